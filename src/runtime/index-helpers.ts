import { wrongType } from './describe.js';
import { optionLetter } from './option.js';

function isUpper(helper: string, uplo: string): boolean {
  if (typeof uplo !== 'string') throw wrongType(helper, 'uplo', uplo, "'U' or 'L'");
  const letter = optionLetter(uplo);
  if (letter !== 'U' && letter !== 'L') throw new RangeError(`${helper}: uplo is '${uplo}'; it must be 'U' or 'L'.`);
  return letter === 'U';
}

/** Whether (i, j) are subscripts with `first <= i <= last`. */
function inColumn(i: number, j: number, first: number, last: number): boolean {
  return Number.isInteger(i) && Number.isInteger(j) && j >= 1 && i >= Math.max(1, first) && i <= last;
}

/**
 * The 0-based element offset of `A(I,J)` in full storage. In a raw complex array the real part lies at twice this.
 * A subscript outside the storage throws a `RangeError`.
 *
 * @param i - The row, from 1 to `lda`.
 * @param j - The column, from 1.
 * @param lda - The leading dimension.
 */
export function idx(i: number, j: number, lda: number): number {
  if (!inColumn(i, j, 1, lda)) throw new RangeError(`idx: (${i},${j}) is not in an array with LDA = ${lda}.`);
  return i - 1 + (j - 1) * lda;
}

/**
 * The 0-based element offset of `A(I,J)` in packed storage. An element outside the triangle throws a `RangeError`.
 *
 * @param uplo - `'U'` or `'L'`: the triangle that is stored.
 * @param i - The row, from 1.
 * @param j - The column, from 1.
 * @param n - The order of the matrix.
 */
export function packedIdx(uplo: string, i: number, j: number, n: number): number {
  const upper = isUpper('packedIdx', uplo);
  if (!(j <= n && inColumn(i, j, upper ? 1 : j, upper ? j : n))) {
    throw new RangeError(`packedIdx: (${i},${j}) is not in the ${upper ? 'upper' : 'lower'} triangle of order ${n}.`);
  }
  return i - 1 + ((upper ? j : 2 * n - j) * (j - 1)) / 2;
}

/**
 * The 0-based element offset of `A(I,J)` in band storage. An element outside the band throws a `RangeError`.
 *
 * @param uplo - `'U'` or `'L'`: the triangle that is stored.
 * @param i - The row of the matrix, from 1.
 * @param j - The column, from 1.
 * @param kd - The number of diagonals on each side of the main one.
 * @param ldab - The leading dimension, at least `kd + 1`.
 */
export function bandIdx(uplo: string, i: number, j: number, kd: number, ldab: number): number {
  const upper = isUpper('bandIdx', uplo);
  const first = upper ? j - kd : j;
  if (!(ldab > kd && inColumn(i, j, first, first + kd))) {
    const band = `the ${upper ? 'upper' : 'lower'} band with KD = ${kd} and LDAB = ${ldab}`;
    throw new RangeError(`bandIdx: (${i},${j}) is not in ${band}.`);
  }
  return i - first + (j - 1) * ldab;
}
