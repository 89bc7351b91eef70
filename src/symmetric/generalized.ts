// A x = λ B x, A B x = λ x and B A x = λ x (types 1 to 3), by way of B = L Lᴴ (Martin and Wilkinson 1968).
import { spoil } from '../auxiliary/entries.js';
import { interchangeRows } from '../auxiliary/interchange.js';
import { largestPart } from '../auxiliary/range.js';
import { multiplyTriangular, solveTriangular } from '../blas/triangular.js';
import { temporaryCopy } from '../blas/vector.js';
import { Cholesky } from '../cholesky/cholesky.js';
import { allocate } from '../runtime/allocate.js';
import { General } from '../storage/general.js';
import { temporary } from '../storage/resident.js';
import { Triangle } from '../storage/triangle.js';
import { solveWhole, withSquares } from './drivers.js';
import type { Spectrum } from './tridiagonal.js';
import { gather, spread } from './whole.js';

/** A ← L⁻¹ A L⁻ᴴ for type 1, or else Lᴴ A L. */
function standardize(type: number, a: General, l: General): void {
  for (const side of [a, a.adjoint()]) {
    if (type === 1) solveTriangular(l, side, false);
    else multiplyTriangular(l.adjoint(), side, false);
  }
}

/** ?SYGST */
export function standardizeStored(type: number, stored: Triangle, factor: Triangle): void {
  const { field, n } = stored;
  withSquares(stored, 2, false, () => {
    const [a, l] = [stored, factor].map((triangle) => spread(triangle, temporary(field, n, n)));
    standardize(type, a, l.part('lower'));
    // The diagonal has gained imaginary parts of the size of a rounding error.
    gather(spread(Triangle.of(a, false), a), stored);
  });
}

/**
 * The order of elimination that gives the split factor of a band, as interchanges: from the last row up to the middle,
 * and then from the first row down (Crawford 1973; Kaufman 1993).
 */
function splitOrder({ n, bandwidth }: Triangle): { rows: Int32Array; interchanges: Int32Array } {
  const lower = Math.max(0, n - ((n + bandwidth) >> 1));
  const rows = new Int32Array(n).map((_, k) => (k < lower ? n - 1 - k : k - lower));
  const interchanges = rows.map((row, k) => {
    // A row that was in an earlier place has been exchanged away from there.
    while (row < k) row = rows[row];
    return row + 1;
  });
  return { rows, interchanges };
}

/** Overwrites B with its Cholesky factor or, with `split`, the split factor. Gives INFO. */
export function solveGeneralized(type: number, a: Triangle, b: Triangle, to: Spectrum, split: boolean): number {
  const { field, n } = a;
  const order = split ? splitOrder(b) : undefined;
  const reorder = (square: General, step = 1): General => {
    if (order) for (const side of [square, square.transpose()]) interchangeRows(side, order.interchanges, 0, n, step);
    return square;
  };
  // The factor is kept apart until the end, as the call may yet be refused for want of room.
  const factor = reorder(spread(b, new General(field, n, n, n, allocate(field.width * n * n))));
  const minor = new Cholesky(Triangle.of(factor, false), 0).compute();
  if (minor > 0 && to.selection) to.selection.found.value = 0;
  const solve = (): number => {
    const l = temporaryCopy(factor.part('lower')).part('lower');
    const whole = reorder(spread(a, temporary(field, n, n)));
    standardize(type, whole, l);
    // Dividing by an infinite diagonal would leave finite numbers.
    if (largestPart(l.diagonal()) === Infinity) spoil(whole);
    return solveWhole(whole, to, (z) => {
      if (type === 3) multiplyTriangular(l, z, false);
      else solveTriangular(l.adjoint(), z, false);
      if (order) interchangeRows(z, order.interchanges, 0, n, -1);
    });
  };
  const info = minor > 0 ? n + (order ? order.rows[minor - 1] + 1 : minor) : withSquares(a, 2, !!to.vectors, solve);
  gather(order ? reorder(spread(Triangle.of(factor, false), factor), -1) : factor, b);
  return info;
}
