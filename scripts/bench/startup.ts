// What importing the library and solving a first system adds to the start of Node.
import { execFileSync } from 'node:child_process';

const FIRST_CALL = `
import { box, f04bdf } from 'lapack-dropin';
const a = [4.16, 0, 0, 0, -3.12, 5.03, 0, 0, 0.56, -0.83, 0.76, 0, -0.1, 1.18, 0.34, 1.18];
const b = [8.7, -13.35, 1.89, -4.14];
f04bdf('U', 4, 1, a, 4, b, 4, box(0), box(0), box(0));
if (!(Math.abs(b[3] + 3) < 1e-12)) process.exit(1);`;

/** Milliseconds, from the best of many runs with and without the library. */
export function measureStartup(runs = 40): number {
  const best = [Infinity, Infinity];
  for (let run = 0; run < runs; run++) {
    ['', FIRST_CALL].forEach((program, k) => {
      const start = performance.now();
      execFileSync(process.execPath, ['--input-type=module', '--eval', `${program};`]);
      best[k] = Math.min(best[k], performance.now() - start);
    });
  }
  return best[1] - best[0];
}
