// The loops of real-vector.ts for complex numbers. Positions and increments count elements, not doubles.
import { simdFor } from './open.js';
import { rotateReal, scaledSquares, scaleForSquares, scaleReal } from './real-vector.js';
import type { Complex } from './scalar.js';
import { SUMS } from './simd/layout.js';

/** Σ re x re y, Σ im x im y, Σ re x im y and Σ im x re y, as `sumProducts` last left them. */
const sums = /* @__PURE__ */ new Float64Array(4);

function sumProducts(
  n: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  const simd = simdFor(2 * n, x, incx, y, incy);
  if (simd) {
    simd.kernels.dotComplex(n, 2 * p, 2 * q);
    for (let k = 0; k < 4; k++) sums[k] = x[SUMS + k];
    return;
  }
  let reRe = 0;
  let imIm = 0;
  let reIm = 0;
  let imRe = 0;
  for (p *= 2, q *= 2; n > 0; n--, p += 2 * incx, q += 2 * incy) {
    reRe += x[p] * y[q];
    imIm += x[p + 1] * y[q + 1];
    reIm += x[p] * y[q + 1];
    imRe += x[p + 1] * y[q];
  }
  sums[0] = reRe;
  sums[1] = imIm;
  sums[2] = reIm;
  sums[3] = imRe;
}

/** xᵀ y or, with `conjugate`, xᴴ y. */
export function dotComplex(
  n: number,
  conjugate: boolean,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): Complex {
  sumProducts(n, x, p, incx, y, q, incy);
  const sign = conjugate ? -1 : 1;
  return { re: sums[0] - sign * sums[1], im: sums[2] + sign * sums[3] };
}

/** y += α x, with x conjugated if `conjugate`. */
export function axpyComplex(
  n: number,
  { re, im }: Complex,
  conjugate: boolean,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  const sign = conjugate ? -1 : 1;
  const simd = simdFor(2 * n, x, incx, y, incy);
  if (simd) return simd.kernels.axpyComplex(n, re, im, sign, 2 * p, 2 * q);
  for (p *= 2, q *= 2; n > 0; n--, p += 2 * incx, q += 2 * incy) {
    const xRe = x[p];
    const xIm = sign * x[p + 1];
    y[q] += re * xRe - im * xIm;
    y[q + 1] += re * xIm + im * xRe;
  }
}

export function scaleComplex(n: number, { re, im }: Complex, x: Float64Array, p: number, incx: number): void {
  for (p *= 2; n > 0; n--, p += 2 * incx) {
    const xRe = x[p];
    const xIm = x[p + 1];
    x[p] = re * xRe - im * xIm;
    x[p + 1] = re * xIm + im * xRe;
  }
}

/** Scales each part by a real number, so that an infinity in one does not spoil the other. */
export function scaleParts(n: number, alpha: number, x: Float64Array, p: number, incx: number): void {
  if (incx === 1) return scaleReal(2 * n, alpha, x, 2 * p, 1);
  scaleReal(n, alpha, x, 2 * p, 2 * incx);
  scaleReal(n, alpha, x, 2 * p + 1, 2 * incx);
}

export function copyComplex(
  n: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  for (p *= 2, q *= 2; n > 0; n--, p += 2 * incx, q += 2 * incy) {
    y[q] = x[p];
    y[q + 1] = x[p + 1];
  }
}

export function swapComplex(
  n: number,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  for (p *= 2, q *= 2; n > 0; n--, p += 2 * incx, q += 2 * incy) {
    const re = x[p];
    const im = x[p + 1];
    x[p] = y[q];
    x[p + 1] = y[q + 1];
    y[q] = re;
    y[q + 1] = im;
  }
}

/** A rotation whose cosine and sine are both real. */
export function rotateParts(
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
  if (incx === 1 && incy === 1) return rotateReal(2 * n, c, s, x, 2 * p, 1, y, 2 * q, 1);
  rotateReal(n, c, s, x, 2 * p, 2 * incx, y, 2 * q, 2 * incy);
  rotateReal(n, c, s, x, 2 * p + 1, 2 * incx, y, 2 * q + 1, 2 * incy);
}

/** (x, y) ← (c x + s y, c y − conj(s) x) */
export function rotateComplex(
  n: number,
  c: number,
  { re, im }: Complex,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  for (p *= 2, q *= 2; n > 0; n--, p += 2 * incx, q += 2 * incy) {
    const xRe = x[p];
    const xIm = x[p + 1];
    const yRe = y[q];
    const yIm = y[q + 1];
    x[p] = c * xRe + (re * yRe - im * yIm);
    x[p + 1] = c * xIm + (re * yIm + im * yRe);
    y[q] = c * yRe - (re * xRe + im * xIm);
    y[q + 1] = c * yIm - (re * xIm - im * xRe);
  }
}

/** Σ |re| + |im| */
export function sumMagnitudesComplex(n: number, x: Float64Array, p: number, incx: number): number {
  let sum = 0;
  for (p *= 2; n > 0; n--, p += 2 * incx) sum += Math.abs(x[p]) + Math.abs(x[p + 1]);
  return sum;
}

export function normComplex(n: number, x: Float64Array, p: number, incx: number): number {
  sumProducts(n, x, p, incx, x, p, incx);
  const squares = sums[0] + sums[1];
  const scale = scaleForSquares(squares);
  if (scale === 1) return Math.sqrt(squares);
  return (
    Math.sqrt(scaledSquares(n, scale, x, 2 * p, 2 * incx) + scaledSquares(n, scale, x, 2 * p + 1, 2 * incx)) / scale
  );
}

/** Where the first of the largest |re| + |im| is, from 0, for n ≥ 1. */
export function largestComplex(n: number, x: Float64Array, p: number, incx: number): number {
  let at = 0;
  p *= 2;
  let largest = Math.abs(x[p]) + Math.abs(x[p + 1]);
  for (let i = 1; i < n; i++) {
    p += 2 * incx;
    const size = Math.abs(x[p]) + Math.abs(x[p + 1]);
    if (size > largest) {
      largest = size;
      at = i;
    }
  }
  return at;
}
