// The solver that every symmetric driver ends in: some or all eigenvalues and vectors of a real tridiagonal matrix.
import { rescale, setIdentity, spoil } from '../auxiliary/entries.js';
import { sortWithColumns } from '../auxiliary/order.js';
import { scaleIntoRange } from '../auxiliary/range.js';
import { copyView } from '../blas/vector.js';
import { real } from '../kernel/real.js';
import { isZero } from '../kernel/scalar.js';
import { allocate, NoRoom } from '../runtime/allocate.js';
import type { Box } from '../runtime/box.js';
import { EPS } from '../runtime/machine.js';
import { mergeRoom } from '../secular/merge.js';
import type { General } from '../storage/general.js';
import { realVector, unpackedDiagonals } from '../storage/parts.js';
import { copyStored, roomFor, temporary, withTemporaries } from '../storage/resident.js';
import { Bisection } from './bisection.js';
import { divideAndConquer } from './divide.js';
import { iterateInversely } from './inverse-iteration.js';
import { iterateQl } from './ql.js';

/** Up to these shares of all, it is quicker to find eigenvalues, and eigenvectors, one by one. */
const FEW_VALUES = 1 / 16;
const FEW_VECTORS = 1 / 8;

/** LAPACK's RANGE with its arguments, and what a driver that has one reports. */
export interface Selection {
  readonly range: string;
  readonly vl: number;
  readonly vu: number;
  readonly il: number;
  readonly iu: number;
  readonly abstol: number;
  readonly found: Box<number>;
  /** IFAIL or ISUPPZ. */
  readonly failed?: Int32Array;
  readonly support?: Int32Array;
}

/** Where the results go. */
export interface Spectrum {
  readonly values: General;
  readonly vectors?: General;
  readonly selection?: Selection;
}

/** T, which is `scale` times the caller's matrix. A scale of NaN says that the matrix is not finite. */
export interface Reduced {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly scale: number;
  /** Turns real eigenvectors of T, which it may overwrite, into those of the caller's matrix. */
  readonly restore?: (y: General) => General;
}

/** The doubles of temporaries for all eigenvectors. */
export function vectorRoom(n: number): number {
  return roomFor(real, n, n) + mergeRoom(n);
}

/** Copies the two diagonals of T, and scales them. `scale` is what they have been multiplied by already. */
export function reducedFrom(diagonal: General, beside: General, scale = 1): Reduced {
  const [d, e] = unpackedDiagonals(diagonal, beside);
  return { d, e, scale: scale * scaleIntoRange(realVector(d), realVector(e)) };
}

/** Overwrites d with all eigenvalues in ascending order, and a real Z with their vectors. Returns whether it converged. */
function solveAll(d: Float64Array, e: Float64Array, z?: General): boolean {
  const converged = z ? divideAndConquer(d, e, setIdentity(z)) : iterateQl(d, e, d.length);
  sortWithColumns(d, d.length, false, z);
  return converged;
}

function deliver({ scale, restore }: Reduced, found: Float64Array, y: General | undefined, to: Spectrum): void {
  if (y && to.vectors) copyView(restore ? restore(y) : y, to.vectors);
  const values = realVector(found);
  rescale(values, scale, 1);
  copyStored(values, to.values);
}

/** Reports that so many eigenvalues could not be found, and gives INFO. */
export function giveUp({ values, vectors, selection }: Spectrum, count: number): number {
  spoil(values.columnPart(0, 0, count));
  spoil(vectors?.block(0, 0, vectors.rows, count));
  if (selection) selection.found.value = count;
  for (let k = 0; k < count && vectors && selection?.failed; k++) selection.failed[k] = k + 1;
  return Math.max(1, count);
}

/** Finds eigenvalues `first` up to `end` from the whole spectrum. Returns whether it converged. */
function solveAmongAll(
  t: Reduced,
  first: number,
  end: number,
  to: Spectrum,
  polish?: (values: Float64Array) => void,
): boolean {
  const { d, e } = t;
  const n = d.length;
  return withTemporaries(real, to.vectors ? n ** 3 : 0, vectorRoom(n), () => {
    // A second attempt, after a worker's death, needs T again.
    const [values, y] = [d.slice(), to.vectors && temporary(real, n, n)];
    if (!solveAll(values, e.slice(), y)) return false;
    const wanted = end - first === n ? values : values.subarray(first, end);
    polish?.(wanted);
    deliver(t, wanted, y?.block(0, first, n, end - first), to);
    return true;
  });
}

/** Finds them one by one, in O(n) memory beside the vectors. Returns whether it converged. */
function solveSingly(t: Reduced, bisection: Bisection, values: Float64Array, to: Spectrum): boolean {
  const [n, count] = [t.d.length, values.length];
  return withTemporaries(real, to.vectors ? n * count * count : 0, roomFor(real, n, count + 1), () => {
    const y = to.vectors && temporary(real, n, count);
    if (y && !iterateInversely(t.d, t.e, bisection.norm, values, y)) return false;
    deliver(t, values, y, to);
    return true;
  });
}

function solveSelected(t: Reduced, selection: Selection, to: Spectrum): number {
  const { d, e, scale } = t;
  const { range, vl, vu, il, iu, abstol, found, failed, support } = selection;
  const n = d.length;
  let [first, end] = range === 'I' ? [il - 1, iu] : [0, range === 'A' ? n : 0];
  if (Number.isNaN(scale)) return giveUp(to, end - first);
  const bisection = new Bisection(d, e);
  if (range === 'V') [first, end] = [bisection.count(scale * vl), bisection.count(scale * vu)];
  const count = end - first;
  if (to.vectors && count > to.vectors.columns) throw new NoRoom(to.vectors.columns, count);

  // Only bisection can give a small eigenvalue more accurately than this.
  const usual = EPS * bisection.norm;
  const tolerance = abstol > 0 ? Math.min(usual, scale * abstol) : usual;
  const polish = (values: Float64Array): void => {
    if (tolerance === usual) return;
    values.set(values.map((guess, k) => bisection.eigenvalue(first + k, tolerance, guess, 8 * usual)).sort());
  };
  const singly = (): Float64Array => allocate(count).map((_, k) => bisection.eigenvalue(first + k, tolerance));
  const few = count <= n * (to.vectors ? FEW_VECTORS : FEW_VALUES);
  const converged = (few && solveSingly(t, bisection, singly(), to)) || solveAmongAll(t, first, end, to, polish);
  if (!converged) return giveUp(to, count);
  found.value = count;
  if (to.vectors) failed?.fill(0, 0, count);
  if (to.vectors && support && range !== 'V' && count === n) noteSupport(to.vectors, support);
  return 0;
}

/** The first and last rows, from 1, in which each vector is not zero. */
function noteSupport(z: General, support: Int32Array): void {
  for (let j = 0; j < z.columns; j++) {
    let [top, bottom] = [1, z.rows];
    while (top < bottom && isZero(z.get(top - 1, j))) top++;
    while (top < bottom && isZero(z.get(bottom - 1, j))) bottom--;
    support.set([top, bottom], 2 * j);
  }
}

/** Gives INFO. */
export function solveReduced(t: Reduced, to: Spectrum): number {
  const n = t.d.length;
  if (to.selection) return solveSelected(t, to.selection, to);
  return !Number.isNaN(t.scale) && solveAmongAll(t, 0, n, to) ? 0 : giveUp(to, n);
}
