// The parts of the singular value decomposition as LAPACK offers them.
import { spoil } from '../auxiliary/entries.js';
import { sortWithColumns } from '../auxiliary/order.js';
import { largestPart } from '../auxiliary/range.js';
import { copyView, scaleBy, temporaryCopy } from '../blas/vector.js';
import { ZERO } from '../kernel/scalar.js';
import { formOrthogonal, transforming } from '../qr/tasks.js';
import type { General } from '../storage/general.js';
import { diagonalsOf, unpackedDiagonals } from '../storage/parts.js';
import { copyStored, roomFor, temporary, withTemporaries } from '../storage/resident.js';
import { storeValues } from './decomposition.js';
import { iterateBidiagonal } from './iteration.js';
import { reduceToBidiagonal } from './reduce.js';

/** ?GEBRD */
export function reduceStoredRectangle(matrix: General, d: General, e: General, tauQ: General, tauP: General): void {
  const tall = matrix.rows >= matrix.columns;
  transforming(matrix, 2 * d.rows, (a) =>
    tall ? reduceToBidiagonal(a, tauQ, tauP) : reduceToBidiagonal(a.adjoint(), tauP, tauQ),
  );
  diagonalsOf(tall ? matrix.transpose() : matrix).forEach((found, k) => copyStored(found, k === 0 ? d : e));
}

/** ?ORGBR. The other side of the reduced matrix was k long. The longer side's reflectors start on the diagonal. */
export function formSide(vect: string, k: number, matrix: General, tau: General): void {
  const a = vect === 'Q' ? matrix : matrix.adjoint();
  const shifted = vect === 'Q' ? a.rows < k : a.rows <= k;
  formOrthogonal(a, tau.columnPart(0, 0, shifted ? Math.max(0, a.rows - 1) : k), shifted);
}

/** ?BDSQR: with B = Q S Pᴴ, U ← U Q, Vᴴ ← Pᴴ Vᴴ and C ← Qᴴ C. Gives INFO. */
export function solveBidiagonal(
  uplo: string,
  diagonal: General,
  beside: General,
  vt: General,
  u: General,
  c: General,
): number {
  const { field } = u;
  const n = diagonal.rows;
  const [d, e] = unpackedDiagonals(diagonal, beside);
  const fail = (): number => ([diagonal, vt, u, c].forEach(spoil), 1);
  const largest = Math.max(largestPart(diagonal), largestPart(beside));
  if (!(largest < Infinity)) return fail();
  // Scaling down any further would cost the small singular values their accuracy.
  const scale = largest > 1e300 ? 1 / 16 : largest < 1e-100 ? 2 ** 600 : 1;
  for (const entries of [d, e]) entries.forEach((entry, k) => (entries[k] = scale * entry));
  const rows = u.rows + c.columns;
  const spare = roomFor(field, rows, n) + roomFor(field, vt.columns, n);
  return withTemporaries(field, n * n * (rows + vt.columns), spare, () => {
    const [left, right] = [temporary(field, rows, n), temporaryCopy(vt.transpose())];
    const parts = [left.block(0, 0, u.rows, n), left.block(u.rows, 0, c.columns, n).transpose(), right.transpose()];
    copyView(u, parts[0]);
    copyView(c, parts[1]);
    const [first, second] = uplo === 'U' ? [left, right] : [right, left];
    if (!iterateBidiagonal(d, e, n, first, second)) return fail();
    sortWithColumns(d, n, true, left, right);
    [u, c, vt].forEach((target, k) => copyView(parts[k], target));
    storeValues(d, scale, diagonal);
    scaleBy(beside, ZERO);
    return 0;
  });
}
