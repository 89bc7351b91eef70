// The singular vectors of an upper bidiagonal matrix by divide and conquer (Gu and Eisenstat 1995).
import { realRotation, rotatePair } from '../auxiliary/rotation.js';
import { LEAF, merge } from '../secular/merge.js';
import type { General } from '../storage/general.js';
import { iterateBidiagonal } from './iteration.js';

/** Clears the column that lies beyond the square, by chasing its one entry up and out. */
function clearLastColumn(d: Float64Array, e: Float64Array, n: number, v: General): void {
  for (let i = n - 1, entry = e[i]; i >= 0; i--) {
    const { c, s, r } = realRotation(d[i], entry);
    d[i] = r;
    rotatePair(v, i, n, c, s);
    if (i === 0) return;
    entry = -s * e[i - 1];
    e[i - 1] *= c;
  }
}

/**
 * U and V are real, and identities on entry. V may be of one order more, and its last column is then the null vector.
 * The singular values are left in no order. Returns whether it converged.
 */
export function divideBidiagonal(d: Float64Array, e: Float64Array, u: General, v: General): boolean {
  const n = u.rows;
  const wide = v.rows > n;
  if (n <= LEAF) {
    if (wide) clearLastColumn(d, e, n, v);
    return iterateBidiagonal(d, e, n, u, v);
  }
  // Without its middle row, the matrix falls into two.
  const middle = n >> 1;
  const split = middle + 1;
  const rest = (a: General): General => a.block(split, split, a.rows - split, a.rows - split);
  if (!divideBidiagonal(d, e, u.block(0, 0, middle, middle), v.block(0, 0, split, split))) return false;
  if (!divideBidiagonal(d.subarray(split), e.subarray(split), rest(u), rest(v))) return false;
  const inRow = (j: number): number =>
    j < split ? d[middle] * v.data[v.index(middle, j)] : e[middle] * v.data[v.index(split, j)];
  const values = d.subarray(0, n);
  const z = values.map((_, j) => inRow(j));
  if (wide) {
    const { c, s, r } = realRotation(z[middle], inRow(n));
    z[middle] = r;
    rotatePair(v, middle, n, c, s);
  }
  d[middle] = 0;
  merge({ d: values, z, weight: 1, split, vectors: v, left: u, straddles: wide });
  return true;
}
