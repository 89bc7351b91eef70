// Builds dist/: the WebAssembly kernels, the public functions, then an ESM and a CommonJS copy of every entry point.
// With --quick it leaves out the types and their check, and compiles the kernels only if they have changed.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { buildForNode } from './build-node.js';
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

/** One chunk under all entry points gives them one copy of the library's state, and a browser few files to open. */
function manualChunks(id: string): string | undefined {
  const [folder] = relative('build/js/src', id).split(sep);
  return ['index.js', 'io', 'c', 'toolbox', 'verify', 'catalogue', 'trace', 'cli', '..'].includes(folder)
    ? undefined
    : 'shared';
}

/** Whether the embedded kernels are newer than all that they are made from. */
function kernelsAreCurrent(): boolean {
  const changed = (file: string): number =>
    statSync(`src/kernel/simd/${file}`, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = ['layout.ts', ...readdirSync('src/kernel/simd/assembly').map((file) => `assembly/${file}`)];
  return sources.every((file) => changed(file) < changed('binary.generated.ts'));
}

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values;
const FORMATS = [
  ['esm', 'module'],
  ['cjs', 'commonjs'],
] as const;

for (const folder of quick ? ['build/js'] : ['build/js', 'build/types', 'dist']) {
  rmSync(folder, { recursive: true, force: true });
}

if (!quick || !kernelsAreCurrent()) await (await import('./build-kernels.js')).buildKernels();
// The catalogue imports the algorithms, and they the kernels. The path is computed so that the two are checked apart.
await import(new URL('generate/index.ts', import.meta.url).href);

// Doc comments belong in the declarations, where editors find them. In the JavaScript they only slow the start.
tsc('--noCheck', '--removeComments', '--outDir', 'build/js');
const code = await rollup({ input: inputs('build/js', '.js') });
await code.write({ dir: 'dist/esm', chunkFileNames: '[name].js', manualChunks, minifyInternalExports: false });
await buildForNode();
for (const [format, type] of FORMATS) {
  writeFileSync(`dist/${format}/package.json`, `${JSON.stringify({ type, sideEffects: false })}\n`);
}

// The command is CommonJS, because Node 20.0 can preload nothing else. It has its own copy of the library.
const command = await rollup({
  input: { cli: 'build/js/src/cli/main.js', preload: 'build/js/src/cli/preload.js' },
  external: /^node:/,
});
await command.write({
  dir: 'dist/cjs',
  format: 'cjs',
  chunkFileNames: 'cli-shared.js',
  banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
});
chmodSync('dist/cjs/cli.js', 0o755);

if (!quick) {
  // Bundlers take this copy. webpack drops an unused module, but not all that is unused within one.
  await code.write({ dir: 'dist/modules', preserveModules: true, preserveModulesRoot: 'build/js/src' });
  copyFileSync('dist/esm/package.json', 'dist/modules/package.json');

  tsc('--declaration', '--emitDeclarationOnly', '--outDir', 'build/types');
  // Bundling the declarations drops the internal ones, some of which need the DOM's types.
  const types = await rollup({ input: inputs('build/types', '.d.ts'), plugins: [keepMainImport, dts()] });
  for (const [format] of FORMATS) {
    await types.write({ dir: `dist/${format}`, chunkFileNames: 'shared-[name].ts', minifyInternalExports: false });
  }
}
