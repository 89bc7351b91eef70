// Norms of a Hermitian matrix. A NaN among the entries makes every norm NaN.
import { allocate } from '../runtime/allocate.js';
import { RESCALE } from '../runtime/machine.js';
import type { Matrix } from '../storage/matrix.js';
import { Triangle } from '../storage/triangle.js';

/** Visits the modulus of each stored entry, and says whether it lies on the diagonal. */
function forEachModulus(a: Matrix, visit: (modulus: number, diagonal: boolean) => void): void {
  const { field, n } = a;
  for (let j = 0; j < n; j++) {
    if (a instanceof Triangle) {
      visit(Math.abs(a.diagonal(j)), true);
      const column = a.column(j);
      for (let i = a.offTop(j), end = a.offBottom(j); i < end; i++) visit(field.modulus(a.data, column + i), false);
    } else {
      visit(Math.abs(a.d.data[j]), true);
      if (j > 0) visit(field.modulus(a.e.data, j - 1), false);
    }
  }
}

export function largestEntry(a: Matrix): number {
  let largest = 0;
  forEachModulus(a, (modulus) => (largest = Math.max(largest, modulus)));
  return largest;
}

export function frobeniusNorm(a: Matrix): number {
  const largest = largestEntry(a);
  const scale = largest > 1e140 ? 1 / RESCALE : largest < 1e-140 ? RESCALE : 1;
  let sum = 0;
  forEachModulus(a, (modulus, diagonal) => (sum += (diagonal ? 1 : 2) * (scale * modulus) * (scale * modulus)));
  return Math.sqrt(sum) / scale;
}

/** The largest column sum, which is also the largest row sum. A triangle needs n doubles of work, and gets its own. */
export function oneNorm(a: Matrix, work?: Float64Array): number {
  const { field, n } = a;
  let norm = 0;
  if (!(a instanceof Triangle)) {
    for (let j = 0, above = 0; j < n; j++) {
      const below = j + 1 < n ? field.modulus(a.e.data, j) : 0;
      norm = Math.max(norm, Math.abs(a.d.data[j]) + below + above);
      above = below;
    }
    return norm;
  }

  const sums = work?.fill(0) ?? allocate(n);
  for (let j = 0; j < n; j++) {
    const top = a.offTop(j);
    // Each stored entry also stands in the column that mirrors its row.
    const sum = field.spreadModuli(sums, top, a.data, a.column(j) + top, a.offBottom(j) - top);
    sums[j] += sum + Math.abs(a.diagonal(j));
  }
  for (let j = 0; j < n; j++) norm = Math.max(norm, sums[j]);
  return norm;
}
