// All eigenvectors of a tridiagonal matrix by divide and conquer (Cuppen 1981; Demmel, section 5.3.3).
import { LEAF, merge } from '../secular/merge.js';
import type { General } from '../storage/general.js';
import { iterateQl } from './ql.js';

/** Z is real, and an identity on entry. The eigenvalues are left in no order. Returns whether it converged. */
export function divideAndConquer(d: Float64Array, e: Float64Array, z: General): boolean {
  const n = z.columns;
  if (n <= LEAF) return iterateQl(d, e, n, z);
  const split = n >> 1;
  // The halves are torn apart by a change of rank one.
  const weight = Math.abs(e[split - 1]);
  const sign = e[split - 1] < 0 ? -1 : 1;
  d[split - 1] -= weight;
  d[split] -= weight;
  const converged =
    divideAndConquer(d, e, z.block(0, 0, split, split)) &&
    divideAndConquer(d.subarray(split), e.subarray(split), z.block(split, split, n - split, n - split));
  const values = d.subarray(0, n);
  const tear = values.map((_, j) => (j < split ? z.data[z.index(split - 1, j)] : sign * z.data[z.index(split, j)]));
  if (converged) merge({ d: values, z: tear, weight, split, vectors: z });
  return converged;
}
