// What importing the library and solving a first system adds to a Node process.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { table } from './report.js';

const RUNS = 101;

const SOLVE = `
const a = [4.16, 0, 0, 0, -3.12, 5.03, 0, 0, 0.56, -0.83, 0.76, 0, -0.1, 1.18, 0.34, 1.18];
const b = [8.7, -13.35, 1.89, -4.14];
f04bdf('U', 4, 1, a, 4, b, 4, box(0), box(0), box(0));
if (!(Math.abs(b[3] + 3) < 1e-12)) throw new Error('The first solve is wrong.');`;

const LOADERS = [
  ['import', 'mjs', `import { box, f04bdf } from 'lapack-dropin';`],
  ['require', 'cjs', `const { box, f04bdf } = require('lapack-dropin');`],
];

/** The environment is empty, because settings such as extra certificates slow Node's start and add noise. */
function launch(file: string): number {
  const start = performance.now();
  execFileSync(process.execPath, [file], { env: {} });
  return performance.now() - start;
}

/** Runs the program and an empty one in turn, and gives the differences of their best and their median times. */
function addedTime(extension: string, program: string): [best: number, median: number] {
  const files = [`build/startup-empty.${extension}`, `build/startup.${extension}`];
  writeFileSync(files[0], '');
  writeFileSync(files[1], program);
  const runs = Array.from({ length: RUNS }, () => files.map(launch));
  const [empty, full] = files.map((_, k) => runs.map((run) => run[k]).sort((a, b) => a - b));
  return [full[0] - empty[0], full[RUNS >> 1] - empty[RUNS >> 1]];
}

export function startupTable(): string {
  const rows = LOADERS.map(([name, extension, load]) => [
    name,
    'under 20',
    ...addedTime(extension, load + SOLVE).map((ms) => ms.toFixed(1)),
  ]);
  return table(['Added to start-up, in ms', 'Target', 'Best', 'Median'], rows);
}
