// What importing the library and solving a first system adds to the start of Node.
import { execFileSync } from 'node:child_process';

const FIRST_CALL = `
const start = performance.now();
const { box, f04bdf } = await import('lapack-dropin');
const a = [4.16, 0, 0, 0, -3.12, 5.03, 0, 0, 0.56, -0.83, 0.76, 0, -0.1, 1.18, 0.34, 1.18];
const b = [8.7, -13.35, 1.89, -4.14];
f04bdf('U', 4, 1, a, 4, b, 4, box(0), box(0), box(0));
const elapsed = performance.now() - start;
if (!(Math.abs(b[3] + 3) < 1e-12)) throw new Error('The first solve is wrong.');
console.log(elapsed);`;

/** Runs a program in a new Node, and gives the milliseconds that the process took and the number it printed. */
function launch(program: string): [took: number, printed: number] {
  const start = performance.now();
  const printed = Number(execFileSync(process.execPath, ['--input-type=module', '--eval', program]));
  return [performance.now() - start, printed];
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** Medians in milliseconds: what a process takes longer than an empty one, and the part that it sees itself. */
export function measureStartup(pairs = 101): [added: number, inside: number] {
  const runs = Array.from({ length: pairs }, () => {
    const [empty] = launch('console.log(performance.now());');
    const [took, inside] = launch(FIRST_CALL);
    return { added: took - empty, inside };
  });
  return [median(runs.map((run) => run.added)), median(runs.map((run) => run.inside))];
}
