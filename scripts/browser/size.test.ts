// The library tree-shakes: a program pays only for the routines that it calls.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { test, type TestContext } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Project } from '../package/project.js';
import { BUNDLERS } from './bundlers.js';

/** How a WebAssembly module starts, in base64. */
const WASM_START = 'AGFzbQ';

const project = new Project();
project.install(project.pack().tarball);

/** The JavaScript that a bundler makes of a program, which must be at most so many bytes gzipped. */
async function bundled(t: TestContext, bundler: keyof typeof BUNDLERS, program: string, most: number): Promise<string> {
  project.write('src/index.js', program);
  rmSync(project.path(bundler), { recursive: true, force: true });
  await BUNDLERS[bundler](project);
  const code = readdirSync(project.path(bundler), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(project.path(`${bundler}/${file}`), 'utf8'))
    .join('\n');
  const bytes = gzipSync(code).length;
  t.diagnostic(`${bytes} bytes gzipped, ${Buffer.byteLength(code)} minified`);
  assert.ok(bytes <= most, `${bytes} bytes`);
  return code;
}

const SOLVE = `import { box, f04bdf } from 'lapack-dropin';
const b = [8, 12];
f04bdf('U', 2, 1, [4, 0, 2, 5], 2, b, 2, box(0), box(0), box(0));
console.log(b);`;

const DOT = `import { ddot } from 'lapack-dropin';
console.log(ddot(2, [1, 2], 1, [3, 4], 1));`;

for (const name of Object.keys(BUNDLERS) as (keyof typeof BUNDLERS)[]) {
  test(`${name}: a bundle that calls only f04bdf is at most 30 kB gzipped, kernels included`, async (t) => {
    const code = await bundled(t, name, SOLVE, 30_000);
    assert.ok(code.includes(WASM_START), 'It should hold the kernels.');
    assert.ok(!code.includes('zposv'), 'It should hold no routine that it does not call.');
    assert.equal(code.split(WASM_START).length, 2, 'It should hold no kernels for threads.');
  });

  test(`${name}: a bundle that calls only ddot is at most 4 kB gzipped`, async (t) => {
    assert.ok((await bundled(t, name, DOT, 4000)).includes('ddot'));
  });
}
