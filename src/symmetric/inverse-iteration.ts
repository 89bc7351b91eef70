// A few eigenvectors of a tridiagonal matrix from their eigenvalues (Peters and Wilkinson 1971; Ipsen 1997).
import { addMatrixVector } from '../blas/product.js';
import { scaleBy, twoNorm } from '../blas/vector.js';
import { real } from '../kernel/real.js';
import { fromReal, MINUS_ONE, ONE, ZERO } from '../kernel/scalar.js';
import { TridiagonalLu } from '../lu/tridiagonal.js';
import { EPS } from '../runtime/machine.js';
import { General } from '../storage/general.js';
import { temporary } from '../storage/resident.js';
import { GeneralTridiagonal } from '../storage/tridiagonal.js';

const MAX_STEPS = 6;

/** The length of T x − λ x. */
function residual(d: Float64Array, e: Float64Array, value: number, x: General): number {
  const { data, start, rows: n } = x;
  let sum = 0;
  for (let i = 0, p = start; i < n; i++, p++) {
    const beside = (i > 0 ? e[i - 1] * data[p - 1] : 0) + (i < n - 1 ? e[i] * data[p + 1] : 0);
    sum += ((d[i] - value) * data[p] + beside) ** 2;
  }
  return Math.sqrt(sum);
}

/** Makes x a unit vector that is orthogonal to the columns of a matrix. Twice is enough (Parlett, section 6.9). */
function orthonormalize(x: General, earlier: General, sums: General): void {
  scaleBy(x, fromReal(1 / twoNorm(x)));
  for (let pass = 0; pass < 2; pass++) {
    scaleBy(sums, ZERO);
    addMatrixVector(sums, ONE, earlier.transpose(), x);
    addMatrixVector(x, MINUS_ONE, earlier, sums);
    const length = twoNorm(x);
    scaleBy(x, fromReal(1 / length));
    if (length > 0.7) return;
  }
}

/**
 * Fills the columns of Z for the ascending `values`. Each is made orthogonal to all before it, so that no threshold
 * decides what a cluster is. Returns whether every residual came down to the rounding error.
 */
export function iterateInversely(
  d: Float64Array,
  e: Float64Array,
  norm: number,
  values: Float64Array,
  z: General,
): boolean {
  const n = d.length;
  const rounding = EPS * (norm || 1);
  const [below, diagonal, above, second] = [0, 1, 2, 3].map(() => General.vector(real, n));
  const factors = new TridiagonalLu(new GeneralTridiagonal(below, diagonal, above), second, new Int32Array(n));
  const sums = temporary(real, z.columns);
  let seed = 1;
  let shift = -Infinity;
  return values.every((value, j) => {
    // A shift that is far nearer to one eigenvalue of a cluster than to the rest would find that one's vector again.
    shift = j > 0 && value - values[j - 1] < 8 * rounding ? Math.max(shift, value + 4 * rounding) : value;
    for (let i = 0; i < n; i++) diagonal.data[i] = d[i] - shift;
    for (let i = 0; i < n - 1; i++) below.data[i] = above.data[i] = e[i];
    factors.compute();
    diagonal.data.forEach(
      (pivot, i) => Math.abs(pivot) < rounding && (diagonal.data[i] = pivot < 0 ? -rounding : rounding),
    );
    const x = z.columnPart(j);
    // Park and Miller's generator.
    for (let i = 0; i < n; i++) x.data[x.start + i] = (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1;
    for (let step = 0; step < MAX_STEPS; step++) {
      factors.solve(x, 'N');
      orthonormalize(x, z.block(0, 0, n, j), sums.columnPart(0, 0, j));
      if (step > 0 && residual(d, e, value, x) <= 8 * Math.sqrt(n) * rounding) return true;
    }
    return false;
  });
}
