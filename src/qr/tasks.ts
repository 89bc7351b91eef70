// The public forms of the orthogonal factorizations: each brings its matrices to the fast kernels.
import type { General } from '../storage/general.js';
import { accelerated } from '../storage/resident.js';
import { applyQ, applyShiftedQ, factorQr, formQ, formShiftedQ, householderRoom } from './householder.js';
import { Pending } from './pending.js';
import { factorPivoted } from './pivoted.js';

/** Does some work on a matrix, at about the cost of applying so many reflectors to all of it. */
export function transforming(a: General, reflectors: number, work: (a: General) => void): void {
  const { field, rows, columns } = a;
  const spare = householderRoom(field, Math.max(rows, columns), reflectors) + Pending.room(field, rows, columns);
  accelerated({ inputs: [], outputs: [a], multiplications: rows * columns * reflectors, spare }, work);
}

export function factorOrthogonal(matrix: General, tau: General): void {
  transforming(matrix, tau.rows, (a) => factorQr(a, tau));
}

export function factorWithPivots(matrix: General, pivots: Int32Array, tau: General): void {
  const fixed = pivots.slice(0, matrix.columns);
  transforming(matrix, tau.rows, (a) => pivots.set(factorPivoted(a, tau, fixed)));
}

/** With `shifted`, the reflectors start one row below the diagonal. */
export function formOrthogonal(matrix: General, tau: General, shifted: boolean): void {
  transforming(matrix, tau.rows, (a) => (shifted ? formShiftedQ : formQ)(a, tau));
}

/** Multiplies C on the given side by Q or Qᴴ. The reflectors stay where they are, as each block is copied anyway. */
export function multiplyOrthogonal(
  a: General,
  tau: General,
  shifted: boolean,
  side: string,
  adjoint: boolean,
  matrix: General,
): void {
  const left = side === 'L';
  const apply = shifted ? applyShiftedQ : applyQ;
  transforming(matrix, tau.rows, (c) => apply(a, tau, left ? c : c.adjoint(), adjoint === left));
}
