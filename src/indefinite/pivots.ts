// The pivots of a lower triangle, as LAPACK stores them. A positive p at k is a 1×1 block, for which row and column k were
// exchanged with p − 1. Two entries −p at k and k + 1 are a 2×2 block, for which k + 1 was exchanged with p − 1.
// An upper triangle is a lower one with its rows and columns in the opposite order.
import { exchangeSymmetric } from '../auxiliary/interchange.js';
import { swapComplex } from '../kernel/complex-vector.js';
import { swapReal } from '../kernel/real-vector.js';
import type { General } from '../storage/general.js';

/** Turns the n pivots of a lower triangle into those of an upper one, or back. */
export function reversePivots(pivots: Int32Array, n: number): void {
  for (let k = 0; k < n; k++) pivots[k] = (pivots[k] < 0 ? -(n + 1) : n + 1) - pivots[k];
  for (let k = 0, last = n - 1; k < last; k++, last--) {
    const held = pivots[k];
    pivots[k] = pivots[last];
    pivots[last] = held;
  }
}

/** The caller's pivots as those of a lower triangle. */
export function lowerPivots(given: Int32Array, n: number, upper: boolean): Int32Array {
  const pivots = given.slice(0, n);
  if (upper) reversePivots(pivots, n);
  return pivots;
}

/** The order of the block that row k belongs to. */
export function blockSize(pivots: Int32Array, k: number): 1 | 2 {
  return pivots[k] < 0 ? 2 : 1;
}

/** Makes the interchange of the block that starts at k, in the rows of B and its columns `from` up to `to`. */
export function exchangeRows(b: General, pivots: Int32Array, k: number, from = 0, to = b.columns): void {
  const row = k + blockSize(pivots, k) - 1;
  const other = Math.abs(pivots[k]) - 1;
  if (row === other) return;
  const swap = b.field.width === 1 ? swapReal : swapComplex;
  swap(to - from, b.data, b.index(row, from), b.across, b.data, b.index(other, from), b.across);
}

/** Makes that interchange in both the rows and the columns of a lower triangle, from column `from` on. */
export function exchangeBoth(a: General, hermitian: boolean, pivots: Int32Array, k: number, from: number): void {
  exchangeSymmetric(a, hermitian, k + blockSize(pivots, k) - 1, Math.abs(pivots[k]) - 1, from);
}

/** Visits the first row of each block within `from` up to `to`, last block first. */
export function eachBlockBackwards(pivots: Int32Array, from: number, to: number, visit: (k: number) => void): void {
  for (let k = to; k > from;) visit((k -= blockSize(pivots, k - 1)));
}
