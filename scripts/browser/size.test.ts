// The library tree-shakes: a program pays only for the routines that it calls.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Project } from '../package/project.js';
import { BUNDLERS } from './bundlers.js';

const MOST_BYTES = 30_000;
/** How a WebAssembly module starts, in base64. */
const WASM_START = 'AGFzbQ';

const project = new Project();
project.install(project.pack().tarball);
project.write(
  'src/index.js',
  `import { box, f04bdf } from 'lapack-dropin';
const b = [8, 12];
f04bdf('U', 2, 1, [4, 0, 2, 5], 2, b, 2, box(0), box(0), box(0));
console.log(b);`,
);

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name}: a bundle that calls only f04bdf is at most 30 kB gzipped, kernels included`, async (t) => {
    await bundle(project);
    const code = readdirSync(project.path(name), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(project.path(`${name}/${file}`), 'utf8'))
      .join('\n');
    const bytes = gzipSync(code).length;
    t.diagnostic(`${bytes} bytes gzipped, ${Buffer.byteLength(code)} minified`);
    assert.ok(bytes <= MOST_BYTES, `${bytes} bytes`);
    assert.ok(code.includes(WASM_START), 'It should hold the kernels.');
    assert.ok(!code.includes('zposv'), 'It should hold no routine that it does not call.');
    // webpack finds the code for threads unused too, but its minifier leaves it in.
    if (name === 'vite') assert.equal(code.split(WASM_START).length, 2, 'It should hold no kernels for threads.');
  });
}
