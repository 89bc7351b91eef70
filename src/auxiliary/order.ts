import { swapVectors } from '../blas/vector.js';
import type { General } from '../storage/general.js';

/** Sorts the first n values, and takes the columns of one or two matrices along. Each column moves once at most. */
export function sortWithColumns(d: Float64Array, n: number, decreasing: boolean, a?: General, b?: General): void {
  if (!a && !b && n > 16) {
    const sorted = d.subarray(0, n).sort();
    return void (decreasing && sorted.reverse());
  }
  const sign = decreasing ? -1 : 1;
  for (let i = 0; i < n - 1; i++) {
    let first = i;
    for (let j = i + 1; j < n; j++) if (sign * d[j] < sign * d[first]) first = j;
    if (first === i) continue;
    const held = d[i];
    d[i] = d[first];
    d[first] = held;
    if (a) swapVectors(a.columnPart(i), a.columnPart(first));
    if (b) swapVectors(b.columnPart(i), b.columnPart(first));
  }
}
