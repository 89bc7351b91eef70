// Runs the packed library in Chromium, inside default Vite and webpack apps.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { EXPECTED, exportedNames } from '../package/every-entry-point.js';
import { Project, ROOT } from '../package/project.js';
import { solve } from './app/solve.js';
import { BUNDLERS, serveBuild, serveSources, writeVitePage, type Site } from './bundlers.js';
import { launchChromium, visit } from './chromium.js';

/** ERRBND is ε/RCOND, with no allowance for the order. LAPACK's own tests hold the error to this multiple of it. */
const THRESHOLD = 30;
const NO_WEBASSEMBLY = { 'Content-Security-Policy': "script-src 'self'" };

const inNode = await solve();
const project = new Project();
project.install(project.pack().tarball);
// The app's own files become JavaScript, which is all that a default webpack reads. The library stays an import.
const entryPoints = ['index', 'worker'].map((name) => join(ROOT, `scripts/browser/app/${name}.ts`));
buildSync({ entryPoints, outdir: project.path('src'), bundle: true, format: 'esm', external: ['lapack-dropin'] });
const browser = await launchChromium();

/** Serves a site for the length of the enclosing suite, and gives a function that runs one of the page's checks. */
function open(serve: () => Promise<Site>): (check: string) => Promise<unknown> {
  let site: Site | undefined;
  before(async () => (site = await serve()));
  after(() => site?.close());
  return async (check) => {
    const { page, complaints } = await visit(browser, `${site?.url}?${check}`);
    const result = await page.locator('output:not(:empty)').textContent();
    await page.close();
    assert.deepEqual(complaints, []);
    return JSON.parse(result ?? '');
  };
}

function addEmlapack(folder: string): void {
  for (const file of ['emlapack/wasm.js', 'emlapack/emlapack.wasm']) {
    cpSync(join(ROOT, 'node_modules', file), project.path(`${folder}/${file}`));
  }
}

function checkApp(serve: () => Promise<Site>): void {
  const run = open(serve);
  test('the main thread gets the same bits on the SIMD kernel', async () =>
    assert.deepEqual(await run('main'), inNode));
  test('so does a worker', async () => assert.deepEqual(await run('worker'), inNode));
  test('x06aaf leaves one thread', async () => assert.deepEqual(await run('threads'), [1, inNode]));
  test('every entry point works', async () => assert.deepEqual(await run('entries'), [EXPECTED, exportedNames()]));
}

describe('a system of order 500', () => {
  after(() => browser.close());

  test('Node solves it on the SIMD kernel', () => {
    assert.equal(inNode.kernel, 'simd');
    assert.ok(inNode.error < THRESHOLD * inNode.errbnd && inNode.errbnd < 1e-13, JSON.stringify(inNode));
  });

  describe('vite dev server', () => {
    checkApp(() => {
      writeVitePage(project);
      addEmlapack('public');
      return serveSources(project.folder);
    });
  });

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    describe(`${name} build`, () => {
      checkApp(async () => {
        await bundle(project);
        addEmlapack(name);
        return serveBuild(project, name);
      });

      describe('under a content security policy that forbids WebAssembly', () => {
        const run = open(() => serveBuild(project, name, NO_WEBASSEMBLY));
        for (const thread of ['main', 'worker']) {
          test(`the ${thread} thread gets the same bits on the scalar kernel`, async () => {
            assert.deepEqual(await run(thread), { ...inNode, kernel: 'scalar' });
          });
        }
      });
    });
  }
});
