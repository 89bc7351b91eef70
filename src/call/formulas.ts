// The functions that the catalogue's formulas may use, beside min, max and abs.
import { numbersBehind, type Complex } from '../runtime/arrays.js';

export function realPart(value: Complex | number): number {
  return typeof value === 'number' ? value : value.re;
}

export function imaginaryPart(value: Complex | number): number {
  return typeof value === 'number' ? 0 : value.im;
}

export function isZero(value: Complex | number): boolean {
  return realPart(value) === 0 && imaginaryPart(value) === 0;
}

/** Where the first of a vector's n elements lies: at the far end if the increment is negative. */
export function firstAt(n: number, increment: number): number {
  return increment < 0 && n > 1 ? (1 - n) * increment : 0;
}

/** How many rows DLASWP reaches, up to `lda`. `ipiv` is as the caller passed it: its own checks come later. */
export function rowsReached(ipiv: unknown, k1: number, k2: number, incx: number, lda: number): number {
  if (incx === 0 || k2 < k1 || k1 < 1) return 0;
  const pivots = (numbersBehind(ipiv) ?? []) as ArrayLike<number>;
  let rows = k2;
  for (let k = k1, p = k1 - 1; k <= k2 && p < pivots.length; k++, p += Math.abs(incx)) {
    if (Number.isInteger(pivots[p]) && pivots[p] <= lda) rows = Math.max(rows, pivots[p]);
  }
  return rows;
}

/** Whether a run of equal pivots that starts at i has an even length, as the pivots of 2×2 blocks do. */
export function pairsUp(all: ArrayLike<number>, i: number, n: number): boolean {
  if (i > 0 && all[i - 1] === all[i]) return true;
  let end = i;
  while (end < n && all[end] === all[i]) end++;
  return (end - i) % 2 === 0;
}

/** How many columns an array has room for. It is as the caller passed it: its own checks come later. */
export function columnsHeld(array: unknown, width: number, rows: number, leading: number): number {
  const { length = 0 } = Object(numbersBehind(array)) as { length?: number };
  return Math.max(0, 1 + Math.floor((length / width - rows) / leading)) || 0;
}

/** The levels of LAPACK's divide and conquer, whose leaves are of order 25, as its workspace formulas count them. */
export function treeLevels(n: number): number {
  return Math.max(0, Math.trunc(Math.log2(n / 26)) + 1);
}
