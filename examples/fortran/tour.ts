// What `npm start` shows with no arguments: F04BDF on a small system and on a large one.
import { activeKernel, box, f04bdf, realArray, x04caf, type RealArray } from 'lapack-dropin';
import { write } from 'lapack-dropin/io';
import { readFull, REAL, type Source, type System } from './data-file.js';
import { NOUT } from './report.js';

type FullSystem = System<RealArray> & { a: RealArray; lda: number };

const ORDER = 1000;
const ROWS_SHOWN = 5;

/** A x, for a symmetric A given by its upper triangle. */
function multiply(n: number, a: Float64Array, lda: number, x: Float64Array): Float64Array {
  const y = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i <= j; i++) {
      y[i] += a[i + j * lda] * x[j];
      if (i < j) y[j] += a[i + j * lda] * x[i];
    }
  }
  return y;
}

/** A dense positive definite matrix, with the right-hand side that makes the solution 1, 2, 3 and so on. */
function generate(n: number): FullSystem {
  const [a, b] = [realArray(n, n), realArray(n, 1)];
  for (let j = 0; j < n; j++) for (let i = 0; i <= j; i++) a.data[i + j * n] = 1 / (1 + j - i);
  const x = Float64Array.from({ length: n }, (_, i) => i + 1);
  b.data.set(multiply(n, a.data, n, x));
  return { n, nrhs: 1, a, lda: n, b, ldb: n };
}

/** The largest ‖b − A x‖₁ / ‖b‖₁ over the right-hand sides. */
function relativeResidual({ n, nrhs, a, lda, b, ldb }: FullSystem, x: Float64Array): number {
  const norm = (v: Float64Array): number => v.reduce((sum, entry) => sum + Math.abs(entry), 0);
  let largest = 0;
  for (let k = 0; k < nrhs; k++) {
    const column = b.data.subarray(k * ldb, k * ldb + n);
    const residual = multiply(n, a.data, lda, x.subarray(k * ldb)).map((entry, i) => column[i] - entry);
    largest = Math.max(largest, norm(residual) / norm(column));
  }
  return largest;
}

function solveAndShow(heading: string, system: FullSystem): void {
  const { n, nrhs, lda, ldb } = system;
  const [factor, x] = [system.a.data.slice(), system.b.data.slice()];
  const [rcond, errbnd] = [box(0), box(0)];
  f04bdf('Upper', n, nrhs, factor, lda, x, ldb, rcond, errbnd, box(0));

  write(NOUT, '(1X,A/)', heading);
  const title = n > ROWS_SHOWN ? `Solution (first ${ROWS_SHOWN} of ${n} rows)` : 'Solution';
  x04caf('General', ' ', Math.min(n, ROWS_SHOWN), nrhs, x, ldb, title, box(0));
  const figures = ['RCOND', rcond.value, 'ERRBND', errbnd.value, 'Residual |b-Ax|/|b|', relativeResidual(system, x)];
  write(NOUT, '(/(1X,A,T22,ES9.2))', figures);
  write(NOUT, '(1X,A,T23,A/)', 'Kernel', activeKernel());
}

export function runTour(exampleData: Source): void {
  solveAndShow('F04BDF on its example system', readFull(exampleData, REAL));
  solveAndShow(`F04BDF on a system of order ${ORDER}: A(i,j) = 1/(1+|i-j|), x(i) = i`, generate(ORDER));
  write(NOUT, '*', 'To solve a system from a file of your own: npm start -- --help');
}
