// The copy of the package that Node loads. Parsing all of it would take 40 ms, so each group of routines is a file of
// its own, which is loaded by its first call. Only CommonJS can do that synchronously, and `import` gets the same copy.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { rollup, type Plugin } from 'rollup';
import { ENTRY_POINTS } from './entry-points.js';

const SOURCE = 'build/js/src';

/** The folders that every call needs, and that hold the state. They share a file, since each file costs a millisecond. */
const CORE_FOLDERS = ['runtime', 'kernel', 'storage', 'blas', 'auxiliary', 'solve', 'call'];
const CORE = 'part-core.js';

/**
 * Any other inner file is a function of the core. Were it to require the core for itself, a test runner that had reset
 * its modules in the meantime would give it a second one.
 */
function takesCore(file: string): boolean {
  return file !== CORE && !ENTRY_POINTS.some(({ name }) => file === `${name}.js`);
}

function required(file: string): string {
  return file === CORE ? '$core' : `require('./${file}')${takesCore(file) ? '($core)' : ''}`;
}

/** A chunk's code without its imports and exports, and what it exports as an object literal. */
function withoutModuleSyntax(code: string): { body: string; exported: string } {
  const fields: string[] = [];
  const body = code
    .replace(
      /^import ({.*}) from '\.\/(.*)';$/gm,
      (_, names, file) => `const ${names.replaceAll(' as ', ': ')} = ${required(file)};`,
    )
    .replace(/^import '\.\/(.*)';$/gm, (_, file) => `${required(file)};`)
    .replace(/^export { (.*) }(?: from '\.\/(.*)')?;$/gm, (_, names: string, file) => {
      for (const [inner, outer = inner] of names.split(', ').map((name) => name.split(' as '))) {
        fields.push(file ? `${outer}:${required(file)}.${inner}` : outer === inner ? outer : `${outer}:${inner}`);
      }
      return '';
    });
  if (/^(import|export) /m.test(body)) throw new Error('A chunk has an import or export of another form.');
  return { body, exported: `{${fields}}` };
}

/**
 * Turns a chunk into CommonJS, without spaces or long local names. Rollup's own form stores each export by itself, which
 * takes 10 ms for ours, and looks each import up at every use. This one copies values, so no variable may be imported.
 */
const compactCommonJs: Plugin = {
  name: 'compact-commonjs',
  resolveImportMeta: () => '__filename',
  async renderChunk(code, { fileName, importedBindings }) {
    if (importedBindings[CORE]?.some((name) => /^(open|idle)$/.test(name))) this.error('A variable is imported.');
    const { body, exported } = withoutModuleSyntax(code);
    const compact = (await transform(body, { minify: true, lineLimit: 120, target: 'es2022' })).code;
    const core = fileName === CORE ? '' : `const $core = require('./${CORE}');\n`;
    if (!takesCore(fileName)) return `'use strict';\n${core}${compact}module.exports = ${exported};`;
    // The brackets tell V8 to compile the function at once, and so to parse it only once.
    return `'use strict';\nconst make = (function ($core) {\n${compact}return ${exported};\n}), made = new WeakMap();
module.exports = (core) => made.get(core) ?? made.set(core, make(core)).get(core);`;
  },
};

function load(file: string): Promise<Record<string, (...list: unknown[]) => unknown>> {
  return import(pathToFileURL(resolve(file)).href);
}

/** For each function of a module, one of the same name and length that loads the real one and calls it. */
async function standIns(chunk: string, file: string, k: number): Promise<string> {
  const lines = Object.entries(await load(file)).map(([exported, { name, length }]) => {
    if (exported !== name) return `export { ${name} as ${exported} };`;
    const list = Array.from({ length }, (_, at) => `a${at}`).join(', ');
    return `export function ${name}(${list}) { return ($${k} || load${k}()).${name}(${list}); }`;
  });
  return [`var $${k};`, `function load${k}() { return ($${k} = ${required(`${chunk}.js`)}); }`, ...lines].join('\n');
}

function manualChunks(id: string): string | undefined {
  const [folder, file] = relative(SOURCE, id).split(sep);
  if (!file || ['fortran', 'io', 'c', 'toolbox', 'verify'].includes(folder)) return undefined;
  return CORE_FOLDERS.includes(folder) ? 'core' : folder;
}

export async function buildForNode(): Promise<void> {
  const groups = readdirSync(`${SOURCE}/fortran/groups`).map((file) => [
    basename(file, '.generated.js'),
    `groups/${file}`,
  ]);
  const lazy = [...groups, ['printers', 'printers/index.js']].map(([chunk, file]) => [
    chunk,
    `${SOURCE}/fortran/${file}`,
  ]);
  const eager = readFileSync(`${SOURCE}/index.js`, 'utf8').replace(/^.*(routines\.generated|printers\/index).*$/gm, '');
  const stubs = await Promise.all(lazy.map(([chunk, file], k) => standIns(chunk, file, k)));
  writeFileSync(`${SOURCE}/lazy-index.js`, [eager, ...stubs].join('\n'));

  const entries = Object.fromEntries(ENTRY_POINTS.map(({ name, source }) => [name, `build/js/${source}.js`]));
  const input = { ...entries, index: `${SOURCE}/lazy-index.js`, ...Object.fromEntries(lazy) };
  const code = await rollup({ input, plugins: [compactCommonJs], preserveEntrySignatures: 'strict' });
  const chunks = { chunkFileNames: 'part-[name].js', manualChunks, hoistTransitiveImports: false };
  await code.write({ dir: 'dist/cjs', minifyInternalExports: false, ...chunks });

  mkdirSync('dist/node', { recursive: true });
  for (const [name, file] of Object.entries(entries)) {
    const names = Object.keys(await load(file));
    const exported = `export const {${names}} = createRequire(import.meta.url)('../cjs/${name}.js');`;
    writeFileSync(`dist/node/${name}.js`, `import { createRequire } from 'node:module';\n${exported}\n`);
  }
}
