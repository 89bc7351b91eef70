// The page under test. It runs the check that its query names, and shows the result as JSON.
import { box, x06aaf, x06acf } from 'lapack-dropin';
import { exportedNames, useEveryEntryPoint } from '../../package/every-entry-point.js';
import { solve } from './solve.js';

const CHECKS: Record<string, () => Promise<unknown>> = {
  main: solve,

  worker: () =>
    new Promise((resolve, reject) => {
      const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    }),

  async threads() {
    x06aaf(4, box(0));
    return [x06acf(), await solve()];
  },

  async entries() {
    const script = await (await fetch('/emlapack/wasm.js')).text();
    const binary = await (await fetch('/emlapack/emlapack.wasm')).arrayBuffer();
    return [await useEveryEntryPoint({ script, binary }), exportedNames()];
  },
};

function show(result: unknown): void {
  document.getElementsByTagName('output')[0].textContent = JSON.stringify(result);
}

CHECKS[location.search.slice(1)]().then(show, (error) => show(String(error)));
