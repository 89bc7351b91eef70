// Balancing (Parlett and Reinsch 1969), by 2-norms that include the diagonal (James, Langou and Lowery 2014).
import { largestPart } from '../auxiliary/range.js';
import { scaleBy, swapVectors, twoNorm } from '../blas/vector.js';
import { fromReal } from '../kernel/scalar.js';
import { EPS, SAFE_MIN } from '../runtime/machine.js';
import type { General } from '../storage/general.js';

/** No factor, and no largest entry of a row or column, is taken beyond this or its reciprocal. */
const SMALLEST = SAFE_MIN / EPS;

/** A scaling must shrink the two norms to this share of their sum. */
const WORTHWHILE = 0.95;

/** Outside rows and columns `low` up to `high` the matrix is triangular. */
export interface Balance {
  readonly low: number;
  readonly high: number;
  /** Within them the scale factors. Outside, the row, from 1, that each was exchanged with. */
  readonly scale: Float64Array;
}

/** Whether row i has nothing off the diagonal in these columns. */
function isolated(a: General, i: number, low: number, high: number): boolean {
  for (let j = low; j < high; j++) if (j !== i && a.field.magnitude(a.data, a.index(i, j)) !== 0) return false;
  return true;
}

/** Moves rows that give an eigenvalue away to the bottom, and then such columns to the left. */
function permute(a: General, scale: Float64Array): Balance {
  const transposed = a.transpose();
  const exchange = (from: number, to: number): void => {
    scale[to] = from + 1;
    if (from !== to) for (const side of [a, transposed]) swapVectors(side.columnPart(from), side.columnPart(to));
  };
  let [low, high] = [0, a.rows];
  for (let i = high - 1; i >= 0 && high > 1; i--) {
    if (!isolated(a, i, low, high)) continue;
    exchange(i, --high);
    i = high;
  }
  for (let j = low; j < high && high - low > 1; j++) {
    if (!isolated(transposed, j, low, high)) continue;
    exchange(j, low);
    j = low++;
  }
  return { low, high, scale };
}

/** The power of two by which to multiply column k and divide row k. */
function factorFor(a: General, k: number, { low, high, scale }: Balance): number {
  const column = twoNorm(a.columnPart(k, low, high));
  const row = twoNorm(a.rowPart(k, low, high));
  if (column === 0 || row === 0 || (2 * column >= row && column < 2 * row)) return 1;
  const [inColumn, inRow] = [largestPart(a.columnPart(k)), largestPart(a.rowPart(k))];
  const fits = (f: number): boolean =>
    f > 1
      ? Math.max(f, scale[k] * f, inColumn * f) < 1 / SMALLEST && row / f > SMALLEST
      : Math.min(f, scale[k] * f, column * f) > SMALLEST && inRow / f < 1 / SMALLEST;
  let factor = 1;
  while (column * factor < row / factor / 2 && fits(2 * factor)) factor *= 2;
  while ((column * factor) / 2 >= row / factor && fits(factor / 2)) factor /= 2;
  return column * factor + row / factor < WORTHWHILE * (column + row) ? factor : 1;
}

/** `job` is 'P' to permute, 'S' to scale, 'B' for both or 'N' for neither. */
export function balance(job: string, a: General, scale: Float64Array): Balance {
  scale.fill(1, 0, a.rows);
  const found = job === 'P' || job === 'B' ? permute(a, scale) : { low: 0, high: a.rows, scale };
  for (let changed = job === 'S' || job === 'B'; changed;) {
    changed = false;
    for (let k = found.low; k < found.high; k++) {
      const factor = factorFor(a, k, found);
      if (factor === 1) continue;
      const diagonal = a.get(k, k);
      scaleBy(a.columnPart(k), fromReal(factor));
      scaleBy(a.rowPart(k), fromReal(1 / factor));
      // It may have passed out of range on the way.
      a.set(k, k, diagonal);
      scale[k] *= factor;
      changed = true;
    }
  }
  return found;
}

/** Turns right or left eigenvectors of the balanced matrix into those of the original. */
export function undoBalance(job: string, { low, high, scale }: Balance, left: boolean, v: General): void {
  if (job === 'S' || job === 'B') {
    const factors = scale.slice(low, high);
    v.block(low, 0, high - low, v.columns).scaleRows(left ? factors.map((factor) => 1 / factor) : factors);
  }
  if (job !== 'P' && job !== 'B') return;
  const exchange = (i: number): void => swapVectors(v.rowPart(i), v.rowPart(scale[i] - 1));
  for (let i = low - 1; i >= 0; i--) exchange(i);
  for (let i = high; i < v.rows; i++) exchange(i);
}
