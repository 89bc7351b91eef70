// The parts of the nonsymmetric eigenproblem as LAPACK offers them. ILO and IHI count from 1.
import { rescale, setIdentity } from '../auxiliary/entries.js';
import { scaleIntoRange } from '../auxiliary/range.js';
import { copyView, scaleBy, temporaryCopy } from '../blas/vector.js';
import { real } from '../kernel/real.js';
import { magnitude, ZERO } from '../kernel/scalar.js';
import { transforming } from '../qr/tasks.js';
import { NoRoom } from '../runtime/allocate.js';
import type { Box } from '../runtime/box.js';
import { General } from '../storage/general.js';
import { temporary } from '../storage/resident.js';
import { balance, undoBalance } from './balance.js';
import { blockAt, blockBefore, eigenvaluesOf } from './blocks.js';
import { type Eigenvalues, refuseNonFinite, storeConverged, unscale, withSchurRoom } from './drivers.js';
import { SchurForm } from './form.js';
import { formHessenbergQ, reduceToHessenberg } from './hessenberg.js';
import { iterateQr } from './iteration.js';
import { moveBlock } from './reorder.js';
import { type Eigenvector, findEigenvectors } from './vectors.js';

/** ?GEBAL */
export function balanceStored(job: string, a: General, ilo: Box<number>, ihi: Box<number>, scale: General): void {
  const { low, high } = balance(job, a, scale.data);
  ilo.value = low + 1;
  ihi.value = high;
}

/** ?GEBAK */
export function undoStoredBalance(
  job: string,
  side: string,
  ilo: number,
  ihi: number,
  scale: General,
  v: General,
): void {
  undoBalance(job, { low: ilo - 1, high: ihi, scale: scale.data }, side === 'L', v);
}

/** ?GEHRD */
export function reduceStoredSquare(matrix: General, ilo: number, ihi: number, tau: General): void {
  transforming(matrix, 2 * (ihi - ilo + 1), (a) => reduceToHessenberg(a, ilo - 1, ihi, tau));
}

/** ?ORGHR */
export function formStoredQ(matrix: General, ilo: number, ihi: number, tau: General): void {
  transforming(matrix, ihi - ilo + 1, (a) => formHessenbergQ(a, ilo - 1, ihi, tau));
}

/** ?HSEQR. `compz` is 'N' for no Z, 'I' for a new one, and 'V' to multiply the given matrix by it. Gives INFO. */
export function solveHessenberg(
  job: string,
  compz: string,
  ilo: number,
  ihi: number,
  h: General,
  to: Eigenvalues,
  vectors: General,
): number {
  const n = h.rows;
  const low = ilo - 1;
  const given = compz === 'N' ? undefined : vectors;
  return withSchurRoom(h, given ? 2 : 1, () => {
    const t = temporaryCopy(h.banded(1, n));
    for (let k = 1; k < n; k++) if (k <= low || k >= ihi) t.set(k, k - 1, ZERO);
    const scale = scaleIntoRange(t);
    if (Number.isNaN(scale)) return refuseNonFinite(to, h, given);
    const z = given && (compz === 'V' ? temporaryCopy(given) : setIdentity(temporary(h.field, n, n)));
    const form = new SchurForm(t, z?.block(low, 0, ihi - low, n), job === 'S');
    const failed = iterateQr(form, low, ihi);
    form.focus(0, n);
    unscale(form, scale);
    storeConverged(t, low, failed, to, 1);
    copyView(t, h);
    if (z && given) copyView(z, given);
    return failed;
  });
}

/** Makes the largest |re| + |im| of a vector 1. */
function normalize(x: Eigenvector): void {
  rescale(x.columns, magnitude(x.get(x.largestRow(magnitude))), 1);
}

/** ?TREVC. `howmny` is 'A' for all, 'B' for all times the given matrices, and 'S' for those selected. */
export function findStoredEigenvectors(
  howmny: string,
  select: boolean[],
  t: General,
  count: Box<number>,
  sides: { left?: General; right?: General },
): void {
  const n = t.rows;
  const chosen = howmny === 'S' ? select.slice(0, n) : undefined;
  const seconds: number[] = [];
  for (let k = 0; k < n && chosen; k += blockAt(t, k)) {
    if (blockAt(t, k) === 1) continue;
    chosen[k] = chosen[k + 1] = chosen[k] || chosen[k + 1];
    seconds.push(k + 1);
  }
  const needed = chosen?.filter(Boolean).length ?? n;
  for (const [side, v] of Object.entries(sides)) {
    if (!v) continue;
    if (v.columns < needed) throw new NoRoom(v.columns, needed);
    const wanted = { left: side === 'left', chosen, multiplies: howmny === 'B' };
    withSchurRoom(t, 2, () => findEigenvectors(t, wanted, v.block(0, 0, n, needed), normalize));
  }
  count.value = needed;
  for (const k of seconds) [select[k - 1], select[k]] = [select[k - 1] || select[k], false];
}

/** ?TREXC. For a real T the two places are boxes, which receive the rows where the block started and ended. Gives INFO. */
export function moveStoredBlock(t: General, q: General | undefined, first: Box<number>, last: Box<number>): number {
  if (t.rows <= 1) return 0;
  const startOf = ({ value }: Box<number>): number => value - blockBefore(t, value);
  const [from, other] = [startOf(first), startOf(last)];
  const to = from < other ? other + blockAt(t, other) - blockAt(t, from) : other;
  // Rotations fill in the subdiagonal for a moment. That of a complex T is no part of it, so it is only borrowed.
  const borrowed = t.block(1, 0, t.rows - 1, t.field.width === 2 ? t.rows - 1 : 0).diagonal();
  const saved = temporaryCopy(borrowed);
  scaleBy(borrowed, ZERO);
  const reached = moveBlock(new SchurForm(t.rectangle(), q), from, to);
  copyView(saved, borrowed);
  [first.value, last.value] = [from + 1, reached + 1];
  return reached === to ? 0 : 1;
}

/** DLANV2 */
export function standardizeBoxes(
  entries: Record<'a' | 'c' | 'b' | 'd', Box<number>>,
  results: Record<'re1' | 'im1' | 're2' | 'im2' | 'cs' | 'sn', Box<number>>,
): void {
  const boxes = [entries.a, entries.c, entries.b, entries.d];
  const [t, z] = [boxes.map(({ value }) => value), [1, 0, 0, 1]].map(
    (list) => new General(real, 2, 2, 2, Float64Array.from(list)),
  );
  new SchurForm(t, z).standardize(0);
  boxes.forEach((box, k) => (box.value = t.data[k]));
  const [first, second] = eigenvaluesOf(t);
  [results.re1.value, results.im1.value, results.re2.value, results.im2.value] = [
    first.re,
    first.im,
    second.re,
    second.im,
  ];
  [results.cs.value, results.sn.value] = z.data;
}
