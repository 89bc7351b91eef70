// Builds dist/: the WebAssembly kernels, then an ESM and a CommonJS copy of every entry point, with types.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { rollup } from 'rollup';
import { buildKernels } from './build-kernels.js';

const ENTRY_POINTS = {
  index: 'build/js/src/index.js',
  io: 'build/js/src/io/index.js',
  c: 'build/js/src/c/index.js',
  toolbox: 'build/js/src/toolbox/index.js',
  verify: 'build/js/src/verify/index.js',
};

function tsc(...options: string[]): void {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.build.json', ...options], { stdio: 'inherit' });
}

for (const folder of ['build/js', 'build/types', 'dist']) rmSync(folder, { recursive: true, force: true });

await buildKernels();

// Doc comments belong in the declarations, where editors find them. In the JavaScript they only slow the start.
tsc('--declaration', '--emitDeclarationOnly', '--outDir', 'build/types');
tsc('--noCheck', '--removeComments', '--outDir', 'build/js');

// Shared chunks give the entry points one copy of the library's state, and Node few files to open.
const bundle = await rollup({ input: ENTRY_POINTS });
for (const [format, type] of [
  ['esm', 'module'],
  ['cjs', 'commonjs'],
] as const) {
  const dir = `dist/${format}`;
  await bundle.write({ dir, format, chunkFileNames: 'shared-[name].js', minifyInternalExports: false });
  cpSync('build/types', `${dir}/types`, { recursive: true });
  writeFileSync(`${dir}/package.json`, `${JSON.stringify({ type, sideEffects: false })}\n`);
}
