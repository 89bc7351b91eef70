// Level 1 for algorithms: each function serves real and complex vectors, which are views of one column.
import {
  axpyComplex,
  dotComplex,
  largestComplex,
  normComplex,
  rotateComplex,
  rotateParts,
  scaleComplex,
  scaleParts,
  swapComplex,
} from '../kernel/complex-vector.js';
import { axpyReal, dotReal, largestReal, normReal, rotateReal, scaleReal, swapReal } from '../kernel/real-vector.js';
import { type Complex, conjugateOf, isOne, isZero } from '../kernel/scalar.js';
import type { General } from '../storage/general.js';
import { copyStored, temporary } from '../storage/resident.js';

/** Σ a x over rows `from` up to `to` of x. The a's start at `data[p]`, `step` apart, and are conjugated on request. */
export function dotRun(
  data: Float64Array,
  p: number,
  step: number,
  conjugate: boolean,
  x: General,
  from: number,
  to: number,
): Complex {
  const q = x.index(from);
  if (x.field.width === 1) return { re: dotReal(to - from, data, p, step, x.data, q, x.down), im: 0 };
  const sum = dotComplex(to - from, conjugate !== x.conjugated, data, p, step, x.data, q, x.down);
  return x.conjugated ? conjugateOf(sum) : sum;
}

/** Adds α times such a run to rows `from` up to `to` of y. */
export function addRun(
  alpha: Complex,
  data: Float64Array,
  p: number,
  step: number,
  conjugate: boolean,
  y: General,
  from: number,
  to: number,
): void {
  const q = y.index(from);
  if (y.field.width === 1) return axpyReal(to - from, alpha.re, data, p, step, y.data, q, y.down);
  const factor = y.conjugated ? conjugateOf(alpha) : alpha;
  axpyComplex(to - from, factor, conjugate !== y.conjugated, data, p, step, y.data, q, y.down);
}

/** xᵀ y. For xᴴ y, pass `x.conjugate()`. */
export function dotVectors(x: General, y: General): Complex {
  return dotRun(x.data, x.start, x.down, x.conjugated, y, 0, y.rows);
}

/** y += α x */
export function addMultiple(y: General, alpha: Complex, x: General): void {
  addRun(alpha, x.data, x.start, x.down, x.conjugated, y, 0, y.rows);
}

/** Exchanges two vectors, of which both or neither are conjugated. */
export function swapVectors(x: General, y: General): void {
  (x.field.width === 1 ? swapReal : swapComplex)(x.rows, x.data, x.start, x.down, y.data, y.start, y.down);
}

/** (x, y) ← (c x + s y, c y − conj(s) x), for vectors that are not conjugated. */
export function rotateVectors(x: General, y: General, c: number, s: Complex): void {
  const { rows, data, start, down } = x;
  if (s.im !== 0) rotateComplex(rows, c, s, data, start, down, y.data, y.start, y.down);
  else (x.field.width === 1 ? rotateReal : rotateParts)(rows, c, s.re, data, start, down, y.data, y.start, y.down);
}

export function twoNorm(x: General): number {
  return (x.field.width === 1 ? normReal : normComplex)(x.rows, x.data, x.start, x.down);
}

/** The row of the first of the largest |re| + |im|, in a vector that is not empty: LAPACK's choice of pivot. */
export function largestRow(x: General): number {
  return (x.field.width === 1 ? largestReal : largestComplex)(x.rows, x.data, x.start, x.down);
}

/** A ← β A, for any view. With β = 0 the entries are not read, so even a NaN becomes 0. */
export function scaleBy(a: General, beta: Complex): void {
  if (isOne(beta)) return;
  if (a.byRows) return scaleBy(a.transpose(), beta);
  const { field, data, down } = a;
  for (let j = 0, { count } = a; j < count; j++) {
    const top = a.top(j);
    const n = a.bottom(j) - top;
    const p = a.index(top, j);
    if (isZero(beta)) clear(field.width, n, data, p, down);
    else if (field.width === 1) scaleReal(n, beta.re, data, p, down);
    else if (beta.im === 0) scaleParts(n, beta.re, data, p, down);
    else scaleComplex(n, a.conjugated ? conjugateOf(beta) : beta, data, p, down);
  }
}

function clear(width: number, n: number, x: Float64Array, p: number, step: number): void {
  if (step === 1 && n > 32) x.fill(0, width * p, width * (p + n));
  else for (; n > 0; n--, p += step) x[width * p] = x[width * p + width - 1] = 0;
}

/** Copies the entries of any view to the same entries of another. */
export function copyView(from: General, to: General): void {
  copyStored(from, to);
  if (from.conjugated === to.conjugated) return;
  for (let j = 0; j < from.columns; j++) {
    for (let i = from.top(j), end = from.bottom(j); i < end; i++) to.field.conjugate(to.data, to.index(i, j));
  }
}

export function makeDiagonalReal(a: General): void {
  if (a.field.width === 2) for (let j = 0; j < a.rows; j++) a.data[2 * a.index(j, j) + 1] = 0;
}

/** A temporary with the entries of a view, by columns and not conjugated, and with zeros where the view has none. */
export function temporaryCopy(a: General): General {
  const copy = temporary(a.field, a.rows, a.columns);
  copyView(a, copy);
  return copy;
}
