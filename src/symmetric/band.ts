// Reduction of a Hermitian band to real tridiagonal form by rotations that chase each bulge off the end (Schwarz 1968).
import { planeRotation } from '../auxiliary/rotation.js';
import { copyView, makeDiagonalReal, rotateVectors, scaleBy } from '../blas/vector.js';
import { type Complex, conjugateOf, fromReal, hypot, isZero, ONE, times, ZERO } from '../kernel/scalar.js';
import { allocate } from '../runtime/allocate.js';
import { General } from '../storage/general.js';
import type { Triangle } from '../storage/triangle.js';

/** A copy of the band as a lower one, with one more diagonal for the bulge. It may be given zeros to lie on. */
export function roomyBand(stored: Triangle, data?: Float64Array): General {
  const { field, n } = stored;
  const below = Math.min(stored.bandwidth, n) + 1;
  const a = new General(field, n, n, below, data ?? allocate(field.width * (below + 1) * n), 0, 1, below, 0);
  copyView(stored.upper ? stored.view().adjoint() : stored.view(), a);
  makeDiagonalReal(a);
  return a;
}

/** The diagonal block from entry (k, k) on ← G block Gᴴ, where G = [c s; −conj(s) c]. */
function rotateBlock(a: General, k: number, c: number, s: Complex): void {
  const top = a.get(k, k).re;
  const low = a.get(k + 1, k + 1).re;
  const beside = a.get(k + 1, k);
  // With p = s × beside, the diagonal passes an amount from one entry to the other.
  const p = times(s, beside);
  const passed = (s.re * s.re + s.im * s.im) * (low - top) + 2 * c * p.re;
  const turned = times(conjugateOf(s), { re: c * (low - top) - p.re, im: p.im });
  a.set(k, k, fromReal(top + passed));
  a.set(k + 1, k + 1, fromReal(low - passed));
  a.set(k + 1, k, { re: turned.re + c * c * beside.re, im: turned.im + c * c * beside.im });
}

/** Clears entry (i, j) by a rotation of rows i − 1 and i, and then of those columns. */
function clear(a: General, i: number, j: number, q?: General): void {
  const { c, s, r } = planeRotation(a.get(i - 1, j), a.get(i, j));
  const end = Math.min(a.rows, i + a.below);
  a.set(i - 1, j, r);
  a.set(i, j, ZERO);
  rotateVectors(a.rowPart(i - 1, j + 1, i - 1), a.rowPart(i, j + 1, i - 1), c, s);
  rotateBlock(a, i - 1, c, s);
  rotateVectors(a.columnPart(i - 1, i + 1, end), a.columnPart(i, i + 1, end), c, conjugateOf(s));
  if (q) rotateVectors(q.columnPart(i - 1), q.columnPart(i), c, conjugateOf(s));
}

/** Overwrites a roomy band with Qᴴ A Q, and multiplies the given matrix by Q. */
export function reduceBand(a: General, q?: General): void {
  const n = a.rows;
  const bandwidth = a.below - 1;
  for (let column = 0; column < n - 2; column++) {
    for (let row = Math.min(n - 1, column + bandwidth); row > column + 1; row--) {
      for (let i = row, j = column; i < n && !isZero(a.get(i, j)); j = i - 1, i += bandwidth) clear(a, i, j, q);
    }
  }
  if (a.field.width === 1) return;
  // A diagonal of phases makes the subdiagonal real.
  for (let k = 1, phase = ONE; k < n; k++) {
    const entry = times(a.get(k, k - 1), phase);
    const size = hypot(entry.re, entry.im);
    phase = size === 0 ? ONE : { re: entry.re / size, im: entry.im / size };
    a.set(k, k - 1, fromReal(size));
    if (q) scaleBy(q.columnPart(k), phase);
  }
}
