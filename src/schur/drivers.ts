// The eigenvalues, Schur form and eigenvectors of a general matrix.
import { rescale, spoil } from '../auxiliary/entries.js';
import { largestPart, scaleIntoRange } from '../auxiliary/range.js';
import { copyView, scaleBy, temporaryCopy, twoNorm } from '../blas/vector.js';
import { type Complex, conjugateOf, fromReal, hypot, scaled, times, ZERO } from '../kernel/scalar.js';
import { householderRoom } from '../qr/householder.js';
import { Pending } from '../qr/pending.js';
import { allocate } from '../runtime/allocate.js';
import type { Box } from '../runtime/box.js';
import type { General } from '../storage/general.js';
import { accelerated, roomFor, temporary, withTemporaries } from '../storage/resident.js';
import { type Balance, balance, undoBalance } from './balance.js';
import { blockAt, eigenvaluesOf } from './blocks.js';
import { SchurForm } from './form.js';
import { formHessenbergQ, reduceToHessenberg } from './hessenberg.js';
import { iterateQr, iterationRoom } from './iteration.js';
import { moveToTop } from './reorder.js';
import { type Eigenvector, findEigenvectors } from './vectors.js';

/** W or, for a real matrix, WR and WI. */
export interface Eigenvalues {
  readonly values: General;
  readonly imaginary?: General;
}

function storeEigenvalues(found: readonly Complex[], { values, imaginary }: Eigenvalues, scale = 1): void {
  found.forEach((value, k) => {
    values.set(k, 0, scaled(value, 1 / scale));
    imaginary?.set(k, 0, fromReal(value.im / scale));
  });
}

/** Does the work of a problem of A's order, with room for so many squares. */
export function withSchurRoom<Result>({ field, rows: n }: General, squares: number, work: () => Result): Result {
  const reduction = Pending.room(field, n, n) + householderRoom(field, n, n) + roomFor(field, n, 1);
  return withTemporaries(field, 4 * n ** 3, squares * roomFor(field, n, n) + reduction + iterationRoom(field, n), work);
}

/** Marks the results of a matrix that is not finite, and gives INFO. */
export function refuseNonFinite({ values, imaginary }: Eigenvalues, ...others: (General | undefined)[]): number {
  [values, imaginary, ...others].forEach(spoil);
  return values.rows;
}

/** Stores the eigenvalues of T, which is `scale` times the caller's, but for rows `low` up to `failed`. */
export function storeConverged(t: General, low: number, failed: number, to: Eigenvalues, scale: number): void {
  const found = eigenvaluesOf(t);
  storeEigenvalues(found.fill({ re: NaN, im: NaN }, low, failed), to, scale);
}

/** Takes T back to the caller's scale. A block in which an entry underflows is then in standard form again. */
export function unscale(form: SchurForm, scale: number): void {
  const { t } = form;
  rescale(t, scale, 1);
  for (let k = 0; k < t.rows && scale > 1; k += blockAt(t, k)) if (blockAt(t, k) === 2) form.standardize(k);
}

/** Balances and scales a copy of A, and brings it to Schur form. `failed` is INFO. */
function reduce(
  a: General,
  job: string,
  wanted: { vectors: boolean; whole: boolean },
): { form: SchurForm; balanced: Balance; scale: number; failed: number } {
  const n = a.rows;
  const t = temporaryCopy(a);
  const tau = temporary(a.field, Math.max(0, n - 1));
  const balanced = balance(job, t, allocate(n));
  const { low, high } = balanced;
  const scale = scaleIntoRange(t);
  reduceToHessenberg(t, low, high, tau);
  const z = wanted.vectors ? temporaryCopy(t) : undefined;
  if (z) formHessenbergQ(z, low, high, tau);
  scaleBy(t.banded(n, -2), ZERO);
  const form = new SchurForm(t, z, wanted.whole);
  return { form, balanced, scale, failed: iterateQr(form, low, high) };
}

/** Gives a vector the length 1, with its largest entry real. */
function normalize(x: Eigenvector): void {
  const { columns } = x;
  const lengths = [0, columns.columns - 1].map((j) => twoNorm(columns.columnPart(j)));
  rescale(columns, columns.columns === 2 ? hypot(lengths[0], lengths[1]) : lengths[0], 1);
  if (columns.columns * columns.field.width === 1) return;
  const row = x.largestRow(({ re, im }) => re * re + im * im);
  const largest = x.get(row);
  const size = hypot(largest.re, largest.im);
  const phase = scaled(conjugateOf(largest), 1 / size);
  for (let i = 0; i < columns.rows; i++) x.set(i, times(x.get(i), phase));
  x.set(row, fromReal(size));
}

/** ?GEEV. Gives INFO. */
export function findEigensystem(a: General, to: Eigenvalues, leftVectors?: General, rightVectors?: General): number {
  if (!(largestPart(a) < Infinity)) return refuseNonFinite(to, leftVectors, rightVectors);
  const vectors = leftVectors !== undefined || rightVectors !== undefined;
  return withSchurRoom(a, vectors ? 4 : 1, () => {
    const { form, balanced, scale, failed } = reduce(a, 'B', { vectors, whole: vectors });
    storeConverged(form.t, balanced.low, failed, to, scale);
    for (const [target, left] of [[leftVectors, true] as const, [rightVectors, false] as const]) {
      if (!target || !form.z || failed > 0) continue;
      copyView(form.z, target);
      findEigenvectors(form.t, { left, multiplies: true }, target, (x) => {
        undoBalance('B', balanced, left, x.columns);
        normalize(x);
      });
    }
    return failed;
  });
}

/** SELECT, on a complex eigenvalue. */
export type Chooser = (value: Complex) => boolean;

/** The SELECT of DGEES takes the two parts. */
export function chooserOfParts(select?: (re: number, im: number) => boolean): Chooser | undefined {
  return select && (({ re, im }) => select(re, im));
}

/** Which rows SELECT chooses. A pair is chosen if either of its eigenvalues is. */
function chosenRows(t: General, select: Chooser): boolean[] {
  const chosen = eigenvaluesOf(t).map((value) => Boolean(select(value)));
  for (let k = 0; k < t.rows; k += blockAt(t, k)) {
    if (blockAt(t, k) === 2) chosen[k] = chosen[k + 1] = chosen[k] || chosen[k + 1];
  }
  return chosen;
}

/** ?GEES. SELECT is called only while no workspace is open, so it may throw, or call the library. Gives INFO. */
export function findSchurForm(
  a: General,
  to: Eigenvalues,
  count: Box<number>,
  vectors?: General,
  select?: Chooser,
): number {
  const n = a.rows;
  count.value = 0;
  if (!(largestPart(a) < Infinity)) return refuseNonFinite(to, a, vectors);
  const failed = withSchurRoom(a, vectors ? 2 : 1, () => {
    const { form, balanced, scale, failed } = reduce(a, 'P', { vectors: vectors !== undefined, whole: true });
    unscale(form, scale);
    storeConverged(form.t, balanced.low, failed, to, 1);
    copyView(form.t, a);
    if (form.z && vectors) {
      undoBalance('P', balanced, false, form.z);
      copyView(form.z, vectors);
    }
    return failed;
  });
  if (failed > 0 || !select) return failed;

  let chosen = chosenRows(a, select);
  const plan = { inputs: [], outputs: vectors ? [a, vectors] : [a], multiplications: n ** 3 };
  const moved = accelerated(plan, (t, z) => moveToTop(new SchurForm(t, z), chosen));
  storeEigenvalues(eigenvaluesOf(a), to);
  // Rounding moves a pair's eigenvalues, so they may be judged otherwise now.
  if (a.field.width === 1 && moved) chosen = chosenRows(a, select);
  count.value = chosen.filter(Boolean).length;
  return !moved ? n + 1 : a.field.width === 1 && chosen.includes(true, count.value) ? n + 2 : 0;
}
