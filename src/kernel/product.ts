// C += α A B in TypeScript. As in the SIMD kernels, each entry takes its terms a (α b) one by one, in order.
import { simdFor } from './open.js';
import { dotReal } from './real-vector.js';
import type { Complex } from './scalar.js';
import { SUMS } from './simd/layout.js';
import type { View } from './view.js';

/** Columns of A that serve all of C before the next are read, so that they stay in the cache. */
const DEPTH = 32;

/** A and B are dense, and C is not conjugated. */
export function addProductScalar(c: View, alpha: Complex, a: View, b: View): void {
  for (let from = 0; from < a.columns; from += DEPTH) {
    const depth = Math.min(DEPTH, a.columns - from);
    for (let j = 0; j < c.columns; j++) {
      if (c.field.width === 1) addRealColumn(c, alpha, a, b, j, from, depth);
      else addComplexColumn(c, alpha, a, b, j, from, depth);
    }
  }
}

/** Adds to column j the share of so many columns of A. Four rows at a time share each entry of B. */
function addRealColumn(
  c: View,
  { re: alpha }: Complex,
  a: View,
  b: View,
  j: number,
  from: number,
  depth: number,
): void {
  const { data: left, down, across } = a;
  const { data: right, down: step } = b;
  const { data, down: next } = c;
  const column = b.index(from, j);
  const top = c.top(j);
  let rows = c.bottom(j) - top;
  let row = a.index(top, from);
  let r = c.index(top, j);
  for (; rows >= 4; rows -= 4, row += 4 * down, r += 4 * next) {
    let first = data[r];
    let second = data[r + next];
    let third = data[r + 2 * next];
    let fourth = data[r + 3 * next];
    for (let k = 0, p = row, q = column; k < depth; k++, p += across, q += step) {
      const factor = alpha * right[q];
      first += left[p] * factor;
      second += left[p + down] * factor;
      third += left[p + 2 * down] * factor;
      fourth += left[p + 3 * down] * factor;
    }
    data[r] = first;
    data[r + next] = second;
    data[r + 2 * next] = third;
    data[r + 3 * next] = fourth;
  }
  for (; rows > 0; rows--, row += down, r += next) {
    let sum = data[r];
    for (let k = 0, p = row, q = column; k < depth; k++, p += across, q += step) sum += left[p] * (alpha * right[q]);
    data[r] = sum;
  }
}

/** y += α A x for the four real columns of A from j on. The sums are those of four axpys, with a quarter of the stores. */
export function addFourColumns(y: View, alpha: number, a: View, j: number, x: View): void {
  const { data: left, down, across } = a;
  const { data, down: next } = y;
  const q = x.index(j);
  const first = alpha * x.data[q];
  const second = alpha * x.data[q + x.down];
  const third = alpha * x.data[q + 2 * x.down];
  const fourth = alpha * x.data[q + 3 * x.down];
  const simd = simdFor(a.rows, left, down, data, next);
  if (simd) return simd.kernels.addFour(a.rows, first, second, third, fourth, a.index(0, j), across, y.start);
  for (let rows = a.rows, p = a.index(0, j), r = y.start; rows > 0; rows--, p += down, r += next) {
    data[r] =
      data[r] +
      first * left[p] +
      second * left[p + across] +
      third * left[p + 2 * across] +
      fourth * left[p + 3 * across];
  }
}

/** Adds to y, from its row j on, α times the dot products of x with the four real columns of A from j on. */
export function dotFourColumns(y: View, alpha: number, a: View, j: number, x: View): void {
  const { data: left, down, across, rows } = a;
  const p = a.index(0, j);
  const simd = simdFor(rows, left, down, x.data, x.down);
  simd?.kernels.dotFour(rows, p, across, x.start);
  for (let k = 0, r = y.index(j); k < 4; k++, r += y.down) {
    y.data[r] +=
      alpha * (simd ? left[SUMS + k] : dotReal(rows, left, a.index(0, j + k), down, x.data, x.start, x.down));
  }
}

/** α times a piece of a column of B. */
const factors = /* @__PURE__ */ new Float64Array(2 * DEPTH);

function addComplexColumn(c: View, alpha: Complex, a: View, b: View, j: number, from: number, depth: number): void {
  for (let k = 0, q = 2 * b.index(from, j); k < 2 * depth; k += 2, q += 2 * b.down) {
    const re = b.data[q];
    const im = b.conjugated ? -b.data[q + 1] : b.data[q + 1];
    factors[k] = alpha.im === 0 ? alpha.re * re : alpha.re * re - alpha.im * im;
    factors[k + 1] = alpha.im === 0 ? alpha.re * im : alpha.re * im + alpha.im * re;
  }
  const { data: left, across } = a;
  const { data } = c;
  const sign = a.conjugated ? -1 : 1;
  for (let i = c.top(j), end = c.bottom(j); i < end; i++) {
    const r = 2 * c.index(i, j);
    let re = data[r];
    let im = data[r + 1];
    for (let k = 0, p = 2 * a.index(i, from); k < 2 * depth; k += 2, p += 2 * across) {
      const aRe = left[p];
      const aIm = sign * left[p + 1];
      re = re + aRe * factors[k] - aIm * factors[k + 1];
      im = im + aIm * factors[k] + aRe * factors[k + 1];
    }
    // The zeros that pad a complex tile can turn −0 into +0, so both kernels always do.
    data[r] = re + 0;
    data[r + 1] = im + 0;
  }
}
