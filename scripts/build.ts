// Builds dist/: the WebAssembly kernels, then an ESM and a CommonJS copy of every entry point, with types.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { buildKernels } from './build-kernels.js';
import { ENTRY_POINTS } from './entry-points.js';

function tsc(...options: string[]): void {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.build.json', ...options], { stdio: 'inherit' });
}

function inputs(folder: string, extension: string): Record<string, string> {
  return Object.fromEntries(ENTRY_POINTS.map(({ name, source }) => [name, `${folder}/${source}${extension}`]));
}

/** The types of /verify are picked from the main entry point. They should import it, and not copy its namespace. */
const keepMainImport: Plugin = {
  name: 'keep-main-import',
  resolveId: (id) => (id === '../index.js' ? { id: './index.js', external: true } : null),
};

/** Node decodes and parses a file about a millisecond sooner if all of it is ASCII. */
const escapeUnicode: Plugin = {
  name: 'escape-unicode',
  renderChunk: (code) =>
    code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
};

/** One chunk under all entry points gives them one copy of the library's state, and Node few files to open. */
function manualChunks(id: string): string | undefined {
  const [folder] = relative('build/js/src', id).split(sep);
  return ['fortran', 'solve', 'storage', 'kernel', 'runtime'].includes(folder) ? 'shared' : undefined;
}

for (const folder of ['build/js', 'build/types', 'dist']) rmSync(folder, { recursive: true, force: true });

await buildKernels();

// Doc comments belong in the declarations, where editors find them. In the JavaScript they only slow the start.
tsc('--declaration', '--emitDeclarationOnly', '--outDir', 'build/types');
tsc('--noCheck', '--removeComments', '--outDir', 'build/js');

const code = await rollup({ input: inputs('build/js', '.js'), plugins: [escapeUnicode] });
// Bundling the declarations drops the internal ones, some of which need the DOM's types.
const types = await rollup({ input: inputs('build/types', '.d.ts'), plugins: [keepMainImport, dts()] });
for (const [format, type] of [
  ['esm', 'module'],
  ['cjs', 'commonjs'],
] as const) {
  const dir = `dist/${format}`;
  await code.write({ dir, format, chunkFileNames: '[name].js', manualChunks, minifyInternalExports: false });
  await types.write({ dir, chunkFileNames: 'shared-[name].ts', minifyInternalExports: false });
  writeFileSync(`${dir}/package.json`, `${JSON.stringify({ type, sideEffects: false })}\n`);
}
