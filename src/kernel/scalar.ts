// Arithmetic on single numbers, for algorithms that serve real and complex data alike. Inner loops do not use it.
import type { Complex as Parts } from '../runtime/arrays.js';
import { RESCALE } from '../runtime/machine.js';

/** A scalar of either type: a real one has `im = 0`. */
export type Complex = Readonly<Parts>;

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };
export const MINUS_ONE: Complex = { re: -1, im: 0 };

export function fromReal(re: number): Complex {
  return { re, im: 0 };
}

export function isZero(a: Complex): boolean {
  return a.re === 0 && a.im === 0;
}

export function isOne(a: Complex): boolean {
  return a.re === 1 && a.im === 0;
}

export function conjugateOf(a: Complex): Complex {
  return { re: a.re, im: 0 - a.im };
}

export function negated(a: Complex): Complex {
  return { re: -a.re, im: 0 - a.im };
}

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function minus(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function scaled(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im === 0 ? 0 : a.im * factor };
}

/** |re| + |im| */
export function magnitude(a: Complex): number {
  return Math.abs(a.re) + Math.abs(a.im);
}

/** a b. The product of real numbers stays real, even if one is infinite. */
export function times(a: Complex, b: Complex): Complex {
  const real = a.im === 0 && b.im === 0;
  return { re: real ? a.re * b.re : a.re * b.re - a.im * b.im, im: real ? 0 : a.re * b.im + a.im * b.re };
}

/** a / b by Smith's method, with the scaling and the care for underflow of Baudin and Smith (2012). */
export function over(a: Complex, b: Complex): Complex {
  if (b.im === 0) return { re: a.re / b.re, im: a.im === 0 ? 0 : a.im / b.re };
  const up = intoRange(a);
  const down = intoRange(b);
  // Multiplying both by −i exchanges the parts, so that the divisor's real part is the larger.
  const turn = Math.abs(b.im) > Math.abs(b.re);
  const p = up * (turn ? a.im : a.re);
  const q = up * (turn ? -a.re : a.im);
  const c = down * (turn ? b.im : b.re);
  const d = down * (turn ? -b.re : b.im);
  return { re: smith(p, q, c, d) * (down / up), im: smith(q, -p, c, d) * (down / up) };
}

/** A power of two that keeps a number clear of overflow and of the subnormal range. */
function intoRange(a: Complex): number {
  const size = Math.max(Math.abs(a.re), Math.abs(a.im));
  return size > 8e307 ? 0.5 : size < 1e-291 ? 2 ** 107 : 1;
}

/** (p c + q d) / (c² + d²), for |d| ≤ |c|. */
function smith(p: number, q: number, c: number, d: number): number {
  const ratio = d / c;
  const divisor = c + d * ratio;
  if (ratio === 0) return (p + d * (q / c)) / divisor;
  return q * ratio === 0 ? p / divisor + (q / divisor) * ratio : (p + q * ratio) / divisor;
}

/** √(re² + im²). `Math.hypot` is slow, and engines round it differently. */
export function hypot(re: number, im: number): number {
  const square = re * re + im * im;
  if (square > 1e-280 && square < 1e280) return Math.sqrt(square);
  const scale = square > 1 ? 1 / RESCALE : RESCALE;
  re *= scale;
  im *= scale;
  return Math.sqrt(re * re + im * im) / scale;
}
