// Level 2 BLAS, in the caller's array: a copy would cost as much as the work. One body serves full, band and packed
// storage. As in the reference, the updates and the triangular routines pass over a column whose multiplier is zero.
import { axpyAndDotReal } from '../kernel/real-vector.js';
import { type Complex, conjugateOf, fromReal, isZero, minus, negated, over, plus, times } from '../kernel/scalar.js';
import { General } from '../storage/general.js';
import type { Triangle } from '../storage/triangle.js';
import { addMatrixVector } from './product.js';
import { addMultiple, addRun, dotRun, scaleBy } from './vector.js';

/** y ← α A x + β y. An empty A leaves y alone, whatever β is. */
export function multiplyVector(alpha: Complex, a: General, x: General, beta: Complex, y: General): void {
  if (a.columns === 0) return;
  scaleBy(y, beta);
  if (!isZero(alpha)) addMatrixVector(y, alpha, a, x);
}

/** y ← α A x + β y, for a Hermitian A. */
export function multiplyHermitianVector(alpha: Complex, a: Triangle, x: General, beta: Complex, y: General): void {
  scaleBy(y, beta);
  if (isZero(alpha)) return;
  for (let j = 0; j < a.n; j++) {
    const top = a.offTop(j);
    const bottom = a.offBottom(j);
    const p = a.column(j) + top;
    const factor = times(alpha, x.get(j));
    const mirrored = times(alpha, addAndDot(factor, a.data, p, x, y, top, bottom));
    y.set(j, 0, plus(plus(y.get(j), times(factor, fromReal(a.diagonal(j)))), mirrored));
  }
}

/** A += α x yᵀ, for a dense A. For yᴴ, pass `y.conjugate()`. */
export function addOuterProduct(alpha: Complex, x: General, y: General, a: General): void {
  if (isZero(alpha) || a.rows === 0) return;
  for (let j = 0; j < a.columns; j++) {
    const entry = y.get(j);
    if (!isZero(entry)) addMultiple(a.columnPart(j), times(alpha, entry), x);
  }
}

/** A += α x xᴴ, for a Hermitian A. */
export function updateRank1(alpha: number, x: General, a: Triangle): void {
  if (alpha === 0) return;
  for (let j = 0; j < a.n; j++) {
    const entry = x.get(j);
    if (!isZero(entry)) addToColumn(a, j, { re: alpha * entry.re, im: -alpha * entry.im }, x);
    a.field.setReal(a.data, a.column(j) + j, a.diagonal(j));
  }
}

/** A += α x yᴴ + conj(α) y xᴴ, for a Hermitian A. */
export function updateRank2(alpha: Complex, x: General, y: General, a: Triangle): void {
  if (isZero(alpha)) return;
  for (let j = 0; j < a.n; j++) {
    if (!isZero(x.get(j)) || !isZero(y.get(j))) {
      addToColumn(a, j, times(alpha, conjugateOf(y.get(j))), x);
      addToColumn(a, j, conjugateOf(times(alpha, x.get(j))), y);
    }
    a.field.setReal(a.data, a.column(j) + j, a.diagonal(j));
  }
}

/** x ← op(T) x, where `trans` is 'N', 'T' or 'C'. With `unit` the diagonal is taken as ones. */
export function multiplyTriangleVector(t: Triangle, trans: string, unit: boolean, x: General): void {
  const conjugate = trans === 'C';
  // Each entry of x is used before it is changed.
  const ascending = t.upper === (trans === 'N');
  for (let k = 0; k < t.n; k++) {
    const j = ascending ? k : t.n - 1 - k;
    const top = t.offTop(j);
    const p = t.column(j) + top;
    const entry = x.get(j);
    if (trans === 'N' && isZero(entry)) continue;
    let result = unit ? entry : times(entry, diagonalEntry(t, j, conjugate));
    if (trans === 'N') addRun(entry, t.data, p, 1, false, x, top, t.offBottom(j));
    else result = plus(result, dotRun(t.data, p, 1, conjugate, x, top, t.offBottom(j)));
    x.set(j, 0, result);
  }
}

/** x ← op(T)⁻¹ x, in the same way. */
export function solveTriangleVector(t: Triangle, trans: string, unit: boolean, x: General): void {
  const conjugate = trans === 'C';
  const ascending = t.upper !== (trans === 'N');
  for (let k = 0; k < t.n; k++) {
    const j = ascending ? k : t.n - 1 - k;
    const top = t.offTop(j);
    const p = t.column(j) + top;
    let entry = x.get(j);
    if (trans !== 'N') entry = minus(entry, dotRun(t.data, p, 1, conjugate, x, top, t.offBottom(j)));
    else if (isZero(entry)) continue;
    if (!unit) entry = over(entry, diagonalEntry(t, j, conjugate));
    x.set(j, 0, entry);
    if (trans === 'N') addRun(negated(entry), t.data, p, 1, false, x, top, t.offBottom(j));
  }
}

/** Adds a multiple of a run to rows `from` up to `to` of y, and gives its conjugate's dot product with those of x. */
function addAndDot(
  factor: Complex,
  data: Float64Array,
  p: number,
  x: General,
  y: General,
  from: number,
  to: number,
): Complex {
  if (x.field.width === 1) {
    const n = to - from;
    return fromReal(
      axpyAndDotReal(n, factor.re, data, p, x.data, x.index(from), x.down, y.data, y.index(from), y.down),
    );
  }
  addRun(factor, data, p, 1, false, y, from, to);
  return dotRun(data, p, 1, true, x, from, to);
}

function diagonalEntry(t: Triangle, j: number, conjugate: boolean): Complex {
  const p = t.field.width * (t.column(j) + j);
  return { re: t.data[p], im: t.field.width === 1 ? 0 : conjugate ? -t.data[p + 1] : t.data[p + 1] };
}

/** Adds to the stored part of column j the same rows of α x. */
function addToColumn(a: Triangle, j: number, alpha: Complex, x: General): void {
  const top = a.top(j);
  const column = new General(a.field, a.n, 1, a.n, a.data, a.column(j));
  addRun(alpha, x.data, x.index(top), x.down, x.conjugated, column, top, a.bottom(j));
}
