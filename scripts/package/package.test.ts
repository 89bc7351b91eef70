// Installs the package as a user would, and uses it: npm run test:package
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';
import { EXPECTED, exportedNames } from './every-entry-point.js';
import { Project, ROOT } from './project.js';

const PROGRAM = readFileSync(new URL('every-entry-point.ts', import.meta.url), 'utf8');
const NEEDED =
  /^(LICENSE|README\.md|package\.json|dist\/(esm|cjs|node|modules(\/[\w-]+)*)\/(package\.json|[\w-]+(\.generated)?\.(js|d\.ts)))$/;
const MANUAL = /^(CONTRIBUTING\.md|docs\/[\w-]+\.(md|svg)|examples\/.+)$/;
const STRICT = ['--strict', '--target', 'es2022', '--lib', 'es2022'];

const LOADERS = {
  import: { extension: 'mjs', load: "import * as program from './program.mjs';" },
  require: { extension: 'cjs', load: "const program = require('./program.cjs');" },
};

function installedFiles(project: Project): string[] {
  const folder = project.path('node_modules/lapack-dropin');
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return entries.filter((entry) => statSync(join(folder, entry)).isFile());
}

/** The paths that a Markdown page links to, or shows as images. */
function localLinks(page: string): string[] {
  const tokens = new MarkdownIt().parse(readFileSync(page, 'utf8'), {}).flatMap(({ children }) => children ?? []);
  const targets = tokens.map((token) => String(token.attrGet('href') ?? token.attrGet('src') ?? '').split('#')[0]);
  return targets.filter((target) => target && !URL.canParse(target)).map((target) => join(dirname(page), target));
}

function checkOtherRuntimes(tarball: string): void {
  const project = new Project();

  before(() => {
    // Their install scripts bring the binaries, which are too large to be dev dependencies.
    const allowScripts = { bun: true, deno: true };
    project.write('package.json', JSON.stringify({ private: true, type: 'module', allowScripts }));
    project.install(tarball, 'emlapack@0.0.3', 'bun@1', 'deno@2');
    project.write('every-entry-point.ts', PROGRAM);
    project.write('threads.mjs', readFileSync(new URL('threads.mjs', import.meta.url)));
    project.write(
      'main.ts',
      `import { write } from 'lapack-dropin/io';
      import { exportedNames, useEveryEntryPoint } from './every-entry-point.ts';
      console.log(JSON.stringify([await useEveryEntryPoint(), exportedNames()]));
      write(6, '(F5.1)', 1.5);
      console.log('end');`,
    );
  });

  for (const [runtime, ...flags] of [['bun'], ['deno', 'run', '--allow-read', '--allow-write']]) {
    const run = (file: string): string => {
      const { stdout, stderr } = project.run(project.path(`node_modules/.bin/${runtime}`), ...flags, file);
      assert.equal(stderr, '');
      return stdout;
    };

    test(`every entry point works in ${runtime}, and output keeps its order`, () => {
      const [results, ...lines] = run('main.ts').split('\n');
      assert.deepEqual(JSON.parse(results), [EXPECTED, exportedNames()]);
      assert.deepEqual(lines, ['  1.5', 'end', '']);
    });

    test(`a file is read back, and is whole without CLOSE, in ${runtime}`, () => {
      project.write(
        'files.mjs',
        `import { open, read, rewind, write } from 'lapack-dropin/io';
        open(10, '${runtime}.dat', { status: 'new' });
        write(10, '(I3)', 21);
        rewind(10);
        write(10, '(I3)', 2 * read(10, '(I3)', (r) => r.integer()));`,
      );
      run('files.mjs');
      assert.equal(readFileSync(project.path(`${runtime}.dat`), 'utf8'), ' 21\n 42\n');
    });

    test(`two threads share the work in ${runtime}`, () => {
      const expected = { threads: 2, kernel: 'simd', sameBits: true, shared: true };
      assert.deepEqual(JSON.parse(run('threads.mjs')), [expected, expected]);
    });
  }
}

function checkInstallation(source: string): void {
  const project = new Project();

  before(() => {
    project.install(source);
    for (const file of ['program.mts', 'program.cts']) project.write(file, PROGRAM);
  });

  test('it holds only what users need, and brings no other package', () => {
    const spare = installedFiles(project).filter((file) => !NEEDED.test(file) && !MANUAL.test(file));
    assert.deepEqual(spare, []);
    const packages = readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(packages, ['lapack-dropin']);
  });

  test('the links in its README and its docs lead somewhere', () => {
    const pages = installedFiles(project).filter((file) => file.endsWith('.md'));
    const links = pages.flatMap((page) => localLinks(project.path(`node_modules/lapack-dropin/${page}`)));
    assert.ok(links.includes(project.path('node_modules/lapack-dropin/docs/fortran.md')));
    const dead = links.filter((link) => !existsSync(link));
    assert.deepEqual(dead, []);
  });

  test("its types resolve for a bundler, without Node's or the DOM's", () => {
    project.run('tsc', ...STRICT, '--module', 'preserve', '--noEmit', 'program.mts');
  });

  describe('in a TypeScript project for Node', () => {
    before(() => {
      project.install('--save-dev', 'emlapack@0.0.3');
      project.run('tsc', ...STRICT, '--module', 'node16', 'program.mts', 'program.cts');
    });

    for (const [name, { extension, load }] of Object.entries(LOADERS)) {
      test(`every entry point works by ${name}`, () => {
        const print = '(results) => console.log(JSON.stringify([results, program.exportedNames()]))';
        project.write(`main.${extension}`, `${load} program.useEveryEntryPoint().then(${print});`);
        const { stdout, stderr } = project.run(process.execPath, `main.${extension}`);
        assert.deepEqual(JSON.parse(stdout), [EXPECTED, exportedNames()]);
        assert.equal(stderr, '');
      });

      test(`every entry point works by ${name} under Jest`, () => {
        const file = `program.test.${extension}`;
        const check = 'expect(program.useEveryEntryPoint()).resolves.toEqual(program.EXPECTED)';
        project.write(file, `${load} test('entry points', () => ${check});`);
        const flags = name === 'import' ? ['--experimental-vm-modules'] : [];
        const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
        project.run(process.execPath, ...flags, jest, '--cacheDirectory', project.path('cache'), file);
      });
    }
  });
}

describe('the tarball', () => {
  const project = new Project();
  const { tarball, files, bytes } = project.pack();

  test('publint has nothing to say', (t) => {
    t.diagnostic(`${files.length} files, ${(bytes / 1000).toFixed(1)} kB packed`);
    assert.match(project.run('publint', 'run', tarball, '--strict').stdout, /All good/);
  });

  test('arethetypeswrong finds no problem', () => {
    assert.match(project.run('attw', tarball, '--no-definitely-typed').stdout, /No problems found/);
  });

  describe('installed', () => checkInstallation(tarball));
  describe('in other runtimes', () => checkOtherRuntimes(tarball));
});

// npm clones the last commit, and builds it with the `prepare` script.
describe('installed from a git URL', () => checkInstallation(`git+${pathToFileURL(ROOT)}`));
