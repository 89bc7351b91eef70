// How lapack-dropin/verify finds emlapack, in a project that has the package installed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../support/files.js';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

const emlapack = dirname(createRequire(__filename).resolve('emlapack/package.json'));
const projects: string[] = [];

function project(withEmlapack: boolean): string {
  const folder = mkdtempSync(join(tmpdir(), 'verify-'));
  projects.push(folder);
  for (const part of ['package.json', 'dist']) {
    cpSync(join(ROOT, part), join(folder, 'node_modules/lapack-dropin', part), { recursive: true });
  }
  if (withEmlapack) symlinkSync(emlapack, join(folder, 'node_modules/emlapack'), 'junction');
  return folder;
}

afterAll(() => projects.forEach((folder) => rmSync(folder, { recursive: true })));

const IMPORTS = {
  mjs: "import * as library from 'lapack-dropin'; import * as verify from 'lapack-dropin/verify';",
  cjs: "const library = require('lapack-dropin'), verify = require('lapack-dropin/verify');",
};

const SOLVE = `(reference) => {
  const b = [6, 7];
  verify.sideBySide(library, reference).dposv('U', 2, 1, [4, 0, 2, 5], 2, b, 2, library.box(0));
  return b.join(' ');
}`;

/** Runs a program from another working directory, and gives all that it printed. */
function run(folder: string, extension: keyof typeof IMPORTS, prelude = ''): string {
  const file = join(folder, `program.${extension}`);
  const print = "(b) => console.log(b, process.listenerCount('uncaughtException')), (e) => console.log(e.message)";
  writeFileSync(file, `${IMPORTS[extension]} ${prelude}; verify.loadReference().then(${SOLVE}).then(${print});`);
  const { stdout, stderr } = spawnSync(process.execPath, [file], { cwd: tmpdir(), encoding: 'utf8' });
  return (stdout + stderr).trim();
}

describe.each(['mjs', 'cjs'] as const)('from a .%s file', (extension) => {
  test('it finds emlapack and adds no listener, also in a Node without getBuiltinModule', () => {
    const folder = project(true);
    expect(run(folder, extension)).toBe('1 1 0');
    expect(run(folder, extension, 'delete process.getBuiltinModule')).toBe('1 1 0');
  });

  test('it says what to install', () => {
    expect(run(project(false), extension)).toMatch(/not installed. Run: npm install --save-dev emlapack/);
  });

  test('it bundles for a browser, where it is handed the files', async () => {
    const contents = `${IMPORTS[extension]} globalThis.start = (files) => verify.loadReference(files).then(${SOLVE});`;
    const stdin = { contents, resolveDir: project(false) };
    const bundle = buildSync({ stdin, bundle: true, platform: 'browser', write: false, logLevel: 'silent' });
    const start = runInNewContext(`${bundle.outputFiles[0].text}; start`, { atob });
    const script = readFileSync(join(emlapack, 'wasm.js'), 'utf8');
    await expect(start({ script, binary: readFileSync(join(emlapack, 'emlapack.wasm')) })).resolves.toBe('1 1');
    await expect(start()).rejects.toMatchObject({ message: expect.stringMatching(/Outside Node/) });
  });
});
