import { swapVectors } from '../blas/vector.js';
import { swapComplex } from '../kernel/complex-vector.js';
import { swapReal } from '../kernel/real-vector.js';
import type { General } from '../storage/general.js';

/** So many columns take all their interchanges together, while they are in the cache. */
const STRIP = 16;

/**
 * Exchanges row i with row `pivots[i] - 1`, for i from `from` up to `to`: the pivots count from 1, as LAPACK stores them,
 * and must be in range. For columns, pass the transpose.
 *
 * A `step` of −1 goes backwards, which undoes the interchanges. With any step, the pivots from `pivots[from]` on lie
 * |step| apart.
 */
export function interchangeRows(a: General, pivots: Int32Array, from: number, to: number, step = 1): void {
  if (step === 0) return;
  const { data, across, columns } = a;
  const swap = a.field.width === 1 ? swapReal : swapComplex;
  const strip = a.byRows ? columns : STRIP;
  for (let j = 0; j < columns; j += strip) {
    const length = Math.min(strip, columns - j);
    for (let k = from; k < to; k++) {
      const i = step > 0 ? k : from + to - 1 - k;
      const other = pivots[from + (i - from) * Math.abs(step)] - 1;
      if (other !== i) swap(length, data, a.index(i, j), across, data, a.index(other, j), across);
    }
  }
}

/** Exchanges rows i ≤ p, and those columns, in the lower triangle of a symmetric or Hermitian matrix from column `from` on. */
export function exchangeSymmetric(a: General, hermitian: boolean, i: number, p: number, from = 0): void {
  if (i === p) return;
  swapVectors(a.rowPart(i, from, i), a.rowPart(p, from, i));
  swapVectors(a.columnPart(i, i + 1, p), a.rowPart(p, i + 1, p));
  swapVectors(a.columnPart(i, p + 1), a.columnPart(p, p + 1));
  const held = a.get(i, i);
  a.set(i, i, a.get(p, p));
  a.set(p, p, held);
  if (!hermitian || a.field.width === 1) return;
  // These entries have crossed the diagonal.
  for (let j = i + 1; j <= p; j++) a.field.conjugate(a.data, a.index(j, i));
  for (let j = i + 1; j < p; j++) a.field.conjugate(a.data, a.index(p, j));
}
