// Level 2 BLAS. One body serves full, band and packed storage.
// As in the reference, the updates and the triangular routines pass over a column whose multiplier is zero.
import { open } from '../kernel/open.js';
import { axpyAndDotReal } from '../kernel/real-vector.js';
import { type Complex, conjugateOf, fromReal, isZero, minus, negated, over, plus, times } from '../kernel/scalar.js';
import { asIndex } from '../runtime/as-index.js';
import { General } from '../storage/general.js';
import { copyStored, roomFor, temporary, withTemporaries } from '../storage/resident.js';
import type { Triangle } from '../storage/triangle.js';
import { addLines, addMatrixVector } from './product.js';
import { addMultiple, addRun, copyView, dotRun, scaleBy, temporaryCopy } from './vector.js';

/** The doubles of A that are staged at a time: they stay in the first-level cache. */
const STAGE = 3000;

/** The fewest doubles in a line that repay staging, if the lines adjoin and if not; and the fewest lines. */
const MIN_LINE = 32;
const MIN_GAPPED_LINE = 128;
const MIN_LINES = 8;

/** y ← α A x + β y. An empty A leaves y alone, whatever β is. */
export function multiplyVector(alpha: Complex, a: General, x: General, beta: Complex, y: General): void {
  if (a.columns === 0) return;
  scaleBy(y, beta);
  if (isZero(alpha)) return;
  const lines = a.byRows ? a.transpose() : a;
  const length = a.field.width * lines.rows;
  const long = length >= (lines.across === lines.rows ? MIN_LINE : MIN_GAPPED_LINE);
  if (a.dense && long && lines.columns >= MIN_LINES && length * lines.columns >= STAGE) addStaged(y, alpha, a, x);
  else addMatrixVector(y, alpha, a, x);
}

/** Passes A through the workspace a few lines at a time. A block copy and SIMD together beat a loop in TypeScript. */
function addStaged(y: General, alpha: Complex, a: General, x: General): void {
  const { field, byRows } = a;
  const lines = byRows ? a.transpose() : a;
  const { rows: length, columns: count } = lines;
  const step = 4 * Math.ceil(STAGE / (4 * field.width * length));
  withTemporaries(field, length * count, roomFor(field, length, step + 1) + roomFor(field, count, 1), () => {
    if (!open) return addMatrixVector(y, alpha, a, x);
    const [sums, factors, room] = [temporaryCopy(y), temporaryCopy(x), temporary(field, length, step)];
    for (let j = 0; j < count; j += step) {
      const end = Math.min(count, j + step);
      const staged = (lines.conjugated ? room.conjugate() : room).block(0, 0, length, end - j);
      copyStored(lines.block(0, j, length, end - j), staged);
      if (byRows) addLines(sums.columnPart(0, j, end), alpha, staged, true, factors);
      else addLines(sums, alpha, staged, false, factors.columnPart(0, j, end));
    }
    copyView(sums, y);
  });
}

/** y ← α A x + β y, for a Hermitian A. */
export function multiplyHermitianVector(alpha: Complex, a: Triangle, x: General, beta: Complex, y: General): void {
  scaleBy(y, beta);
  if (isZero(alpha)) return;
  if (a.field.width === 1) return addSymmetricVector(alpha.re, a, x, y);
  for (let j = 0; j < a.n; j++) {
    const top = a.offTop(j);
    const bottom = a.offBottom(j);
    const p = a.column(j) + top;
    const factor = times(alpha, x.get(j));
    addRun(factor, a.data, p, 1, false, y, top, bottom);
    const mirrored = times(alpha, dotRun(a.data, p, 1, true, x, top, bottom));
    y.set(j, 0, plus(plus(y.get(j), times(factor, fromReal(a.diagonal(j)))), mirrored));
  }
}

/** The same sums in plain numbers, as they are half of a reduction to tridiagonal form. */
function addSymmetricVector(alpha: number, a: Triangle, x: General, y: General): void {
  const { data, n } = a;
  for (let j = 0, p = x.start, q = y.start; j < n; j++, p += x.down, q += y.down) {
    const top = a.offTop(j);
    const column = a.column(j);
    const factor = alpha * x.data[p];
    const from = asIndex(p + (top - j) * x.down);
    const to = asIndex(q + (top - j) * y.down);
    const sum = axpyAndDotReal(
      a.offBottom(j) - top,
      factor,
      data,
      column + top,
      x.data,
      from,
      x.down,
      y.data,
      to,
      y.down,
    );
    y.data[q] = y.data[q] + factor * data[column + j] + alpha * sum;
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
