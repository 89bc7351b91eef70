// The QR algorithm on an upper Hessenberg matrix: where it splits, which shifts it takes, and early deflation.
import { setIdentity } from '../auxiliary/entries.js';
import { largestPart } from '../auxiliary/range.js';
import { addProduct } from '../blas/product.js';
import { copyView, scaleBy, temporaryCopy } from '../blas/vector.js';
import type { Field } from '../kernel/field.js';
import { type Complex, conjugateOf, magnitude, minus, ONE, plus, times, ZERO } from '../kernel/scalar.js';
import { applyQ } from '../qr/householder.js';
import { EPS, SAFE_MIN } from '../runtime/machine.js';
import type { General } from '../storage/general.js';
import { roomFor, scoped, temporary } from '../storage/resident.js';
import { blockBefore, eigenvalueAt, eigenvaluesOf, eigenvaluesOfPair } from './blocks.js';
import { SchurForm } from './form.js';
import { reduceToHessenberg } from './hessenberg.js';
import { type Shifts, sweep } from './sweep.js';

/** What is negligible beside a neighbour, and what is negligible in a matrix that is scaled into range. */
const ULP = 2 * EPS;
const TINY = SAFE_MIN / EPS;

/** Tries for one eigenvalue, for each row. After every so many, the shifts are exceptional. */
const MAX_TRIES = 30;
const EXCEPTIONAL = 10;

/** After so many tries, small eigenvalues give up their relative accuracy. */
const PATIENCE = 40;

/** The least block that repays early deflation, and the share of its window that repays another look at once. */
const MIN_EARLY = 75;
const GOOD_YIELD = 0.15;

function windowFor(order: number): number {
  return Math.round(2.2 * Math.sqrt(order));
}

/** The doubles of temporaries for a matrix of this order, beside those of its reflectors. */
export function iterationRoom(field: Field, n: number): number {
  return 4 * roomFor(field, n, windowFor(n) + 1);
}

/** Whether entry (k, k − 1) may be dropped, by the test of Ahues and Tisseur (LAPACK Working Note 122). */
function isNegligible(t: General, k: number): boolean {
  const size = (i: number, j: number): number => (j < 0 || i >= t.rows ? 0 : t.field.magnitude(t.data, t.index(i, j)));
  const below = size(k, k - 1);
  if (below <= TINY) return true;
  if (below > ULP * (size(k - 1, k - 1) + size(k, k) || size(k - 1, k - 2) + size(k + 1, k))) return false;
  const [above, corner, gap] = [size(k - 1, k), size(k, k), magnitude(minus(t.get(k - 1, k - 1), t.get(k, k)))];
  const total = Math.max(below, above) + Math.max(corner, gap);
  const share = (x: number, y: number): number => Math.min(x, y) * (Math.max(x, y) / total);
  return share(below, above) <= Math.max(TINY, ULP * share(corner, gap));
}

/**
 * Drops the entries below the diagonal that are negligible beside the whole block, and says whether there were any. In a
 * wildly scaled matrix, the shifts can fail to pass such an entry.
 */
function dropBesideNorm(t: General, low: number, high: number): boolean {
  const least = EPS * largestPart(t.block(low, low, high - low, high - low));
  let dropped = false;
  for (let k = low + 1; k < high; k++) {
    if (magnitude(t.get(k, k - 1)) > least) continue;
    t.set(k, k - 1, ZERO);
    dropped = true;
  }
  return dropped;
}

/** The eigenvalues of the last block of order 2 or, if they are real in a real matrix, the nearer one twice. */
function usualShifts(t: General, high: number): Shifts {
  const { first, second } = eigenvaluesOfPair(t, high - 2);
  return [t.field.width === 2 ? first : conjugateOf(second), second];
}

/** Shifts that break a symmetry which holds the usual ones still. They come from each end in turn. */
function exceptionalShifts(t: General, low: number, high: number, tries: number): Shifts {
  const k = tries % (2 * EXCEPTIONAL) === 0 ? low : high - 3;
  const size = magnitude(t.get(k + 1, k)) + magnitude(t.get(k + 2, k + 1));
  const centre = k === low ? t.get(low, low) : t.get(high - 1, high - 1);
  return [plus(centre, { re: 0.75 * size, im: 0.66 * size }), plus(centre, { re: 0.75 * size, im: -0.66 * size })];
}

/** Eigenvalues of a Schur form, from its top, as shifts. */
function pairedShifts(t: General): Shifts[] {
  const pairs: Shifts[] = [];
  let waiting: Complex | undefined;
  for (const value of eigenvaluesOf(t)) {
    if (t.field.width === 1 && value.im !== 0) {
      if (value.im > 0) pairs.push([value, conjugateOf(value)]);
    } else if (waiting) {
      pairs.push([waiting, value]);
      waiting = undefined;
    } else waiting = value;
  }
  return pairs;
}

/** A ← A V */
function multiplyBy(a: General, v: General): void {
  scoped(() => {
    const before = temporaryCopy(a);
    scaleBy(a, ZERO);
    addProduct(a, ONE, before, v);
  });
}

/**
 * Finds the Schur form of a window at the end of a block. Its last eigenvalues have converged if their share of the one
 * entry that joins it to the rest is negligible (Braman, Byers and Mathias 2002). Gives the others as shifts.
 */
function deflateEarly(form: SchurForm, low: number, high: number): Shifts[] {
  const { t, z, top, right } = form;
  const size = windowFor(high - low);
  const start = high - size;
  const bordered = temporaryCopy(t.block(start - 1, start - 1, size + 1, size + 1));
  const window = bordered.block(1, 1, size, size);
  const v = setIdentity(temporary(t.field, size, size));
  if (iterateQr(new SchurForm(window, v), 0, size) > 0) return [];
  const spike = (j: number): Complex => times(t.get(start, start - 1), conjugateOf(v.get(0, j)));
  let kept = size;
  while (kept > 0) {
    const k = kept - blockBefore(window, kept);
    const negligible = Math.max(TINY, ULP * magnitude(eigenvalueAt(window, k)));
    if (Math.max(magnitude(spike(k)), magnitude(spike(kept - 1))) > negligible) break;
    kept = k;
  }
  const found = size - kept;
  const shifts = found > GOOD_YIELD * size ? [] : pairedShifts(window.block(0, 0, kept, kept));
  if (found === 0) return shifts;

  for (let j = 0; j < size; j++) bordered.set(j + 1, 0, j < kept ? spike(j) : ZERO);
  const tau = temporary(t.field, kept);
  reduceToHessenberg(bordered, 0, kept + 1, tau);
  applyQ(bordered.block(1, 0, kept, kept), tau, v.block(0, 0, size, kept).adjoint(), true);
  copyView(bordered.block(1, 0, size, size + 1).part('upper'), t.block(start, start - 1, size, size + 1));
  multiplyBy(t.block(top, start, start - top, size), v);
  multiplyBy(t.block(start, high, size, right - high).adjoint(), v);
  if (z) multiplyBy(z.block(0, start, z.rows, size), v);
  return shifts;
}

/**
 * Brings rows and columns `first` up to `end` to Schur form. The matrix is finite and scaled into range, and has zeros
 * below its subdiagonal. Gives 0, or the row where the part that has not converged ends.
 */
export function iterateQr(form: SchurForm, first: number, end: number): number {
  const { t } = form;
  let waiting: Shifts[] = [];
  for (let high = end, tries = 0; high > first;) {
    let low = high - 1;
    while (low > first && !isNegligible(t, low)) low--;
    if (low > first) t.set(low, low - 1, ZERO);
    form.focus(low, high);
    if (high - low <= 2) {
      if (high - low === 2) form.standardize(low);
      [high, tries] = [low, 0];
      continue;
    }
    const early = high - low >= MIN_EARLY;
    const shifts = early ? waiting.pop() : undefined;
    if (shifts) sweep(form, low, high, shifts);
    else if (++tries > MAX_TRIES * Math.max(10, end - first)) return high;
    else if (tries > PATIENCE && dropBesideNorm(t, low, high)) tries = 0;
    else if (tries % EXCEPTIONAL === 0) sweep(form, low, high, exceptionalShifts(t, low, high, tries));
    else if (early) waiting = scoped(() => deflateEarly(form, low, high));
    else sweep(form, low, high, usualShifts(t, high));
  }
  return 0;
}
