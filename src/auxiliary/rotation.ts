// Plane rotations with LAPACK's signs, which for real data are not those of the BLAS.
import { exactScale, findComplexRotation } from '../blas/rotations.js';
import { rotateParts } from '../kernel/complex-vector.js';
import { rotateReal } from '../kernel/real-vector.js';
import { type Complex, fromReal, hypot, ZERO } from '../kernel/scalar.js';
import type { Box } from '../runtime/box.js';
import type { General } from '../storage/general.js';

/** [c s; −conj(s) c] takes (f, g) to (r, 0). c ≥ 0, so r has the sign or phase of f; if f = 0, r = |g|. */
export interface Rotation<Scalar> {
  readonly c: number;
  readonly s: Scalar;
  readonly r: Scalar;
}

export function realRotation(f: number, g: number): Rotation<number> {
  if (g === 0) return { c: 1, s: 0, r: f };
  if (f === 0) return { c: 0, s: Math.sign(g), r: Math.abs(g) };
  // c and s stay accurate even if r overflows or is subnormal.
  const scale = exactScale(Math.abs(f) + Math.abs(g));
  const r = Math.sign(f) * hypot(scale * f, scale * g);
  return { c: (scale * f) / r, s: (scale * g) / r, r: r / scale };
}

export function complexRotation(f: Complex, g: Complex): Rotation<Complex> {
  const [r, c, s] = [{ value: f }, { value: 1 }, { value: ZERO }];
  findComplexRotation(r, g, c, s);
  return { c: c.value, s: s.value, r: r.value };
}

/** The rotation for data of either type. */
export function planeRotation(f: Complex, g: Complex): Rotation<Complex> {
  if (f.im !== 0 || g.im !== 0) return complexRotation(f, g);
  const { c, s, r } = realRotation(f.re, g.re);
  return { c, s: fromReal(s), r: fromReal(r) };
}

/** (x, y) ← (c x + s y, c y − s x), for columns x and y of a matrix, if there is one. */
export function rotatePair(a: General | undefined, x: number, y: number, c: number, s: number): void {
  if (!a) return;
  const { data, down } = a;
  (a.field.width === 1 ? rotateReal : rotateParts)(a.rows, c, s, data, a.column(x), down, data, a.column(y), down);
}

export function storeRotation<Scalar>(found: Rotation<Scalar>, c: Box<number>, s: Box<Scalar>, r: Box<Scalar>): void {
  c.value = found.c;
  s.value = found.s;
  r.value = found.r;
}

/** When the columns are not contiguous, so many rows take all their rotations together, while they are in the cache. */
const STRIP = 16;

/**
 * Applies a real rotation for each k below the last column: (x, y) ← (c[k] x + s[k] y, c[k] y − s[k] x). For rows, pass
 * the transpose.
 *
 * `pivot` chooses the columns x and y: k and k + 1 for 'V', the first and k + 1 for 'T', k and the last for 'B'.
 */
export function rotateColumns(a: General, c: Float64Array, s: Float64Array, pivot = 'V', backward = false): void {
  const { rows } = a;
  const last = a.columns - 1;
  const strip = a.byRows ? STRIP : rows;
  for (let i = 0; i < rows; i += strip) {
    const part = a.block(i, 0, Math.min(strip, rows - i), a.columns);
    for (let done = 0; done < last; done++) {
      const k = backward ? last - 1 - done : done;
      // The identity must not spread an infinity or a NaN.
      if (c[k] === 1 && s[k] === 0) continue;
      rotatePair(part, pivot === 'T' ? 0 : k, pivot === 'B' ? last : k + 1, c[k], s[k]);
    }
  }
}
