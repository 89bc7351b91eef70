// The diagonal blocks of a Schur form. Only a real matrix has blocks of order 2, one for each conjugate pair.
import { unitScale } from '../auxiliary/range.js';
import {
  type Complex,
  conjugateOf,
  hypot,
  isZero,
  magnitude,
  minus,
  over,
  plus,
  scaled,
  times,
} from '../kernel/scalar.js';
import type { General } from '../storage/general.js';

/** The order of the block that starts at row k. */
export function blockAt(t: General, k: number): 1 | 2 {
  return t.field.width === 1 && k + 1 < t.rows && t.data[t.index(k + 1, k)] !== 0 ? 2 : 1;
}

/** The order of the block that ends just before row k. */
export function blockBefore(t: General, k: number): 1 | 2 {
  return k > 1 ? blockAt(t, k - 2) : 1;
}

/** The eigenvalue of a block in standard form. Of a pair, it is the one above the real axis. */
export function eigenvalueAt(t: General, k: number): Complex {
  if (blockAt(t, k) === 1) return t.get(k, k);
  const [above, below] = [Math.abs(t.get(k, k + 1).re), Math.abs(t.get(k + 1, k).re)];
  const square = above * below;
  const im = square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.sqrt(above) * Math.sqrt(below);
  return { re: t.get(k, k).re, im };
}

/** The eigenvalues of all blocks, in order. */
export function eigenvaluesOf(t: General): Complex[] {
  const values: Complex[] = [];
  for (let k = 0; k < t.rows; k = values.length) {
    values.push(eigenvalueAt(t, k));
    if (blockAt(t, k) === 2) values.push(conjugateOf(values[k]));
  }
  return values;
}

/** Either square root. That of a real number is real or imaginary. */
function squareRoot({ re, im }: Complex): Complex {
  const larger = Math.sqrt(im === 0 ? Math.abs(re) : Math.abs(re) / 2 + hypot(re, im) / 2);
  const smaller = im === 0 ? 0 : im / (2 * larger);
  return re >= 0 ? { re: larger, im: smaller } : { re: smaller, im: larger };
}

/**
 * The eigenvalues of any block [a b; c d] from entry (k, k) on. Unless b is 0, the second is the nearer to d. The first is d + offset,
 * and has the eigenvector (offset, c).
 */
export function eigenvaluesOfPair(t: General, k: number): { first: Complex; second: Complex; offset: Complex } {
  const [a, b, c, d] = [t.get(k, k), t.get(k, k + 1), t.get(k + 1, k), t.get(k + 1, k + 1)];
  if (isZero(b)) return { first: d, second: a, offset: b };
  const half = minus(scaled(a, 0.5), scaled(d, 0.5));
  const [larger, smaller] = magnitude(b) > magnitude(c) ? [b, c] : [c, b];
  // The discriminant is multiplied by the square of this.
  const scale = unitScale(Math.sqrt(Math.max(magnitude(half), magnitude(larger), 1e-300)));
  const square = plus(times(scaled(half, scale * scale), half), times(scaled(larger, scale * scale), smaller));
  const root = squareRoot(square);
  const alike = half.re * scale * root.re + half.im * scale * root.im >= 0;
  const offset = plus(half, scaled(root, (alike ? 1 : -1) / scale));
  return {
    first: plus(d, offset),
    second: isZero(offset) ? a : minus(d, times(over(smaller, offset), larger)),
    offset,
  };
}
