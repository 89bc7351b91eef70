// Level 1 BLAS goes straight to the vector kernels, with only these between.
import { largestComplex } from '../kernel/complex-vector.js';
import { idle } from '../kernel/open.js';
import { axpyReal, dotReal, largestReal } from '../kernel/real-vector.js';
import type { Complex } from '../kernel/scalar.js';
import { PACKED_B } from '../kernel/simd/layout.js';
import type { Workspace } from '../kernel/simd/workspace.js';

/** The lengths at which block copies and SIMD together beat a loop in TypeScript. The copies must stay in the cache. */
const MIN_STAGED = 160;
const MAX_STAGED = 32768;

/**
 * The idle workspace with copies of x and then y, if that pays. None is made for the purpose, so that a bundle of level 1
 * BLAS needs no WebAssembly.
 */
function staged(n: number, x: Float64Array, y: Float64Array): Workspace | undefined {
  if (!idle || n > MAX_STAGED || PACKED_B + 2 * n > idle.doubles.length) return undefined;
  idle.doubles.set(x.length === n ? x : x.subarray(0, n), PACKED_B);
  idle.doubles.set(y.length === n ? y : y.subarray(0, n), PACKED_B + n);
  return idle;
}

function areApart(n: number, x: Float64Array, y: Float64Array): boolean {
  return Math.abs(x.byteOffset - y.byteOffset) >= 8 * n || x.buffer !== y.buffer;
}

/** DDOT */
export const dotGiven: typeof dotReal = (n, x, p, incx, y, q, incy) => {
  const simd = n >= MIN_STAGED && incx === 1 && incy === 1 && staged(n, x, y);
  return simd ? simd.kernels.dotReal(n, PACKED_B, PACKED_B + n) : dotReal(n, x, p, incx, y, q, incy);
};

/** DAXPY. Vectors that overlap go element by element. */
export const axpyGiven: typeof axpyReal = (n, alpha, x, p, incx, y, q, incy) => {
  const simd = n >= MIN_STAGED && incx === 1 && incy === 1 && areApart(n, x, y) && staged(n, x, y);
  if (!simd) return axpyReal(n, alpha, x, p, incx, y, q, incy);
  simd.kernels.axpyReal(n, alpha, PACKED_B, PACKED_B + n);
  y.set(simd.doubles.subarray(PACKED_B + n, PACKED_B + 2 * n));
};

const lent = { re: 0, im: 0 };

/** A complex argument as an object that is good until the next call. Passed apart, its parts would each be boxed. */
export function lendComplex(value: Complex | number): Complex {
  if (typeof value !== 'number') return value;
  lent.re = value;
  return lent;
}

/** n, or 0 if α has the real value with which the call has nothing to do. */
export function lengthUnless(n: number, alpha: Complex | number, idle: number): number {
  const { re, im } = lendComplex(alpha);
  return re === idle && im === 0 ? 0 : n;
}

export function indexOfLargestReal(n: number, x: Float64Array, incx: number): number {
  return n > 0 && incx > 0 ? 1 + largestReal(n, x, 0, incx) : 0;
}

export function indexOfLargestComplex(n: number, x: Float64Array, incx: number): number {
  return n > 0 && incx > 0 ? 1 + largestComplex(n, x, 0, incx) : 0;
}
