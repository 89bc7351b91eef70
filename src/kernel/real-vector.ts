// Loops over n real numbers x[p], x[p + incx], … and y[q], y[q + incy], …. They allocate nothing.
// Those with a twin in simd/assembly/vector.ts take their operations in its order, whatever the increments.
import { RESCALE } from '../runtime/machine.js';
import { simdFor } from './open.js';

export function dotReal(
  n: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): number {
  const simd = simdFor(n, x, incx, y, incy);
  if (simd) return simd.kernels.dotReal(n, p, q);
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (; n >= 4; n -= 4) {
    first += x[p] * y[q];
    second += x[(p += incx)] * y[(q += incy)];
    third += x[(p += incx)] * y[(q += incy)];
    fourth += x[(p += incx)] * y[(q += incy)];
    p += incx;
    q += incy;
  }
  let sum = first + third + (second + fourth);
  for (; n > 0; n--, p += incx, q += incy) sum += x[p] * y[q];
  return sum;
}

/** y += α x */
export function axpyReal(
  n: number,
  alpha: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  const simd = simdFor(n, x, incx, y, incy);
  if (simd) return simd.kernels.axpyReal(n, alpha, p, q);
  // V8 checks every array anew on each pass, so a pass takes several terms.
  for (; n >= 4; n -= 4) {
    y[q] += alpha * x[p];
    y[(q += incy)] += alpha * x[(p += incx)];
    y[(q += incy)] += alpha * x[(p += incx)];
    y[(q += incy)] += alpha * x[(p += incx)];
    p += incx;
    q += incy;
  }
  for (; n > 0; n--, p += incx, q += incy) y[q] += alpha * x[p];
}

/** y += α a, and gives a · x: a column of a symmetric matrix and its mirror image. The a's adjoin. */
export function axpyAndDotReal(
  n: number,
  alpha: number,
  a: Float64Array,
  at: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): number {
  const simd = simdFor(n, x, incx, y, incy);
  if (simd && a === x) return simd.kernels.axpyAndDot(n, alpha, at, p, q);
  axpyReal(n, alpha, a, at, 1, y, q, incy);
  return dotReal(n, a, at, 1, x, p, incx);
}

export function scaleReal(n: number, alpha: number, x: Float64Array, p: number, incx: number): void {
  const simd = simdFor(n, x, incx, x, incx);
  if (simd) return simd.kernels.scaleReal(n, alpha, p);
  for (; n > 0; n--, p += incx) x[p] *= alpha;
}

export function copyReal(
  n: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  for (; n > 0; n--, p += incx, q += incy) y[q] = x[p];
}

export function swapReal(
  n: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  for (; n > 0; n--, p += incx, q += incy) {
    const held = x[p];
    x[p] = y[q];
    y[q] = held;
  }
}

/** (x, y) ← (c x + s y, c y − s x) */
export function rotateReal(
  n: number,
  c: number,
  s: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  const simd = simdFor(n, x, incx, y, incy);
  if (simd) return simd.kernels.rotateReal(n, c, s, p, q);
  for (; n > 0; n--, p += incx, q += incy) {
    const first = x[p];
    const second = y[q];
    y[q] = c * second - s * first;
    x[p] = c * first + s * second;
  }
}

export function sumMagnitudesReal(n: number, x: Float64Array, p: number, incx: number): number {
  let sum = 0;
  for (; n > 0; n--, p += incx) sum += Math.abs(x[p]);
  return sum;
}

/** The 2-norm, without needless overflow or underflow. */
export function normReal(n: number, x: Float64Array, p: number, incx: number): number {
  const squares = dotReal(n, x, p, incx, x, p, incx);
  const scale = scaleForSquares(squares);
  return scale === 1 ? Math.sqrt(squares) : Math.sqrt(scaledSquares(n, scale, x, p, incx)) / scale;
}

/** 1 if a sum of squares lost nothing to the range. Otherwise a power of two by which to scale, and sum again. */
export function scaleForSquares(squares: number): number {
  return squares < 1e-280 ? RESCALE : squares === Infinity ? 1 / RESCALE : 1;
}

export function scaledSquares(n: number, scale: number, x: Float64Array, p: number, incx: number): number {
  let sum = 0;
  for (; n > 0; n--, p += incx) sum += scale * x[p] * (scale * x[p]);
  return sum;
}

/** Where the first of the largest magnitudes is, from 0, for n ≥ 1. A NaN wins only if it comes first. */
export function largestReal(n: number, x: Float64Array, p: number, incx: number): number {
  const simd = simdFor(n, x, incx, x, incx);
  if (simd) return simd.kernels.largestReal(n, p);
  let at = 0;
  let largest = Math.abs(x[p]);
  for (let i = 1; i < n; i++) {
    const size = Math.abs(x[(p += incx)]);
    if (size > largest) {
      largest = size;
      at = i;
    }
  }
  return at;
}
