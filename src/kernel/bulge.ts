// A reflector of order 3, applied from the right to n triples: the inner loop of the Hessenberg QR iteration.
// The triples start at element p and lie `along` apart, and their members lie `apart`. The twin is simd/assembly/bulge.ts.
import { open } from './open.js';
import type { Complex } from './scalar.js';

/** H = I − τ v vᴴ, with v = (1, second, third). */
export interface ShortReflector {
  readonly second: Complex;
  readonly third: Complex;
  readonly tau: Complex;
}

export function reflectReal(
  n: number,
  h: ShortReflector,
  x: Float64Array,
  p: number,
  along: number,
  apart: number,
): void {
  const second = h.second.re;
  const third = h.third.re;
  const tau = h.tau.re;
  if (x === open?.doubles) return open.kernels.reflectReal(n, p, along, apart, second, third, tau);
  for (; n > 0; n--, p += along) {
    const sum = tau * (x[p] + second * x[p + apart] + third * x[p + 2 * apart]);
    x[p] -= sum;
    x[p + apart] -= second * sum;
    x[p + 2 * apart] -= third * sum;
  }
}

export function reflectComplex(
  n: number,
  h: ShortReflector,
  x: Float64Array,
  p: number,
  along: number,
  apart: number,
): void {
  const { re: aRe, im: aIm } = h.second;
  const { re: bRe, im: bIm } = h.third;
  const { re: tauRe, im: tauIm } = h.tau;
  if (x === open?.doubles) return open.kernels.reflectComplex(n, p, along, apart, aRe, aIm, bRe, bIm, tauRe, tauIm);
  for (p *= 2; n > 0; n--, p += 2 * along) {
    const q = p + 2 * apart;
    const r = q + 2 * apart;
    const sumRe = x[p] + (aRe * x[q] - aIm * x[q + 1]) + (bRe * x[r] - bIm * x[r + 1]);
    const sumIm = x[p + 1] + (aRe * x[q + 1] + aIm * x[q]) + (bRe * x[r + 1] + bIm * x[r]);
    const re = tauRe * sumRe - tauIm * sumIm;
    const im = tauRe * sumIm + tauIm * sumRe;
    x[p] -= re;
    x[p + 1] -= im;
    x[q] -= aRe * re + aIm * im;
    x[q + 1] -= aRe * im - aIm * re;
    x[r] -= bRe * re + bIm * im;
    x[r + 1] -= bRe * im - bIm * re;
  }
}
