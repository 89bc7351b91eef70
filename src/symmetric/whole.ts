// Between one stored triangle, in any scheme, and a whole square matrix.
import { copyView, makeDiagonalReal } from '../blas/vector.js';
import type { General } from '../storage/general.js';
import { copyStored } from '../storage/resident.js';
import { copyEntries } from '../storage/storage.js';
import type { Triangle } from '../storage/triangle.js';

/** Copies one triangle's adjoint over the other. */
function mirror(a: General, fromUpper: boolean): void {
  const lower = fromUpper ? a.adjoint() : a;
  copyView(lower.banded(a.rows, -1), lower.adjoint());
}

/** Fills a square of zeros with the Hermitian matrix, and gives it. */
export function spread(stored: Triangle, a: General): General {
  if (stored.evenStride > 0) copyStored(stored.view(), a);
  else copyEntries(stored, a);
  mirror(a, stored.upper);
  makeDiagonalReal(a);
  return a;
}

/** Stores the lower triangle of a square, or its adjoint, as far as the storage reaches. It may overwrite the other triangle. */
export function gather(a: General, stored: Triangle): void {
  const { upper, bandwidth } = stored;
  if (upper) mirror(a, false);
  copyEntries(a.banded(upper ? 0 : bandwidth, upper ? bandwidth : 0), stored);
}
