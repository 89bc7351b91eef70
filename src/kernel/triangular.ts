// B ← L⁻¹ B or B ← L B for a small lower triangle, in TypeScript. Its twin is simd/assembly/triangular.ts.
import type { View } from './view.js';

/** B is not conjugated. With `unit`, the diagonal is taken as ones and not read. */
export function applyLowerScalar(l: View, b: View, solve: boolean, unit: boolean): void {
  const n = l.rows;
  for (let j = 0; j < b.columns; j++) {
    // A solve needs the earlier rows done, and a product needs them untouched.
    for (let k = 0; k < n; k++) {
      if (l.field.width === 1) applyRealRow(l, b, solve ? k : n - 1 - k, j, solve, unit);
      else applyComplexRow(l, b, solve ? k : n - 1 - k, j, solve, unit);
    }
  }
}

function applyRealRow(l: View, b: View, i: number, j: number, solve: boolean, unit: boolean): void {
  const { data: a, across } = l;
  const { data: x, down } = b;
  let p = l.index(i);
  let q = b.index(0, j);
  let sum = x[b.index(i, j)];
  if (solve) {
    for (let k = 0; k < i; k++, p += across, q += down) sum -= x[q] * a[p];
    x[q] = unit ? sum : sum / a[p];
  } else {
    if (!unit) sum *= a[l.index(i, i)];
    for (let k = 0; k < i; k++, p += across, q += down) sum += x[q] * a[p];
    x[q] = sum;
  }
}

function applyComplexRow(l: View, b: View, i: number, j: number, solve: boolean, unit: boolean): void {
  const { data: a, across } = l;
  const { data: x, down } = b;
  const imSign = l.conjugated ? -1 : 1;
  const sign = solve ? -1 : 1;
  let p = 2 * l.index(i);
  let q = 2 * b.index(0, j);
  const c = unit ? 1 : a[2 * l.index(i, i)];
  const d = unit ? 0 : imSign * a[2 * l.index(i, i) + 1];
  let re = x[2 * b.index(i, j)];
  let im = x[2 * b.index(i, j) + 1];
  if (!solve && !unit) {
    const held = re;
    re = re * c - im * d;
    im = im * c + held * d;
  }
  for (let k = 0; k < i; k++, p += 2 * across, q += 2 * down) {
    const lRe = sign * a[p];
    const lIm = sign * imSign * a[p + 1];
    re = re + x[q] * lRe - x[q + 1] * lIm;
    im = im + x[q + 1] * lRe + x[q] * lIm;
  }
  if (solve && !unit) {
    // Smith's division. Halving a large divisor and its dividend keeps their sums in range.
    const larger = Math.abs(c) >= Math.abs(d) ? c : d;
    const half = Math.abs(larger) > 2 ? 0.5 : 1;
    const u = (c / larger) * half;
    const v = (d / larger) * half;
    const divisor = c * u + d * v;
    const held = re;
    re = (re * u + im * v) / divisor;
    im = (im * u - held * v) / divisor;
  }
  x[q] = re + 0;
  x[q + 1] = im + 0;
}
