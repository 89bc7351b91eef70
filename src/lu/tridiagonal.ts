// Gaussian elimination with partial pivoting on a tridiagonal matrix. Step k may exchange rows k and k + 1, which gives U a
// second superdiagonal. Every vector here starts its data and has no gaps.
import { generalModuli, tridiagonalModuli, type Moduli } from '../auxiliary/moduli.js';
import { Factorization } from '../solve/factorization.js';
import type { General } from '../storage/general.js';
import type { GeneralTridiagonal } from '../storage/tridiagonal.js';
import { divideComplex, size, store, subtract, swap } from './elements.js';

/** Where a complex multiplier is formed. */
const quotient = /* @__PURE__ */ new Float64Array(2);

/**
 * Reduces A to U, whose second superdiagonal goes to `second`. Given pivots, it keeps each step there and in `a.dl`. Given
 * right-hand sides instead, it applies each step to them and stops at a zero pivot, and `second` may be `a.dl`.
 * Returns the position of the first zero pivot, or 0.
 */
function reduce(a: GeneralTridiagonal, second: General, pivots?: Int32Array, b?: General): number {
  const { n } = a;
  if (n === 0) return 0;
  const zero = (a.field.width === 1 ? takeRealSteps : takeComplexSteps)(a, second.data, pivots, b);
  if (pivots) pivots[n - 1] = n;
  return zero || (a.field.magnitude(a.d.data, n - 1) === 0 ? n : 0);
}

/** Each step waits for the one before, so the row that is left over from it stays in registers. */
function takeRealSteps(a: GeneralTridiagonal, du2: Float64Array, pivots?: Int32Array, b?: General): number {
  const { n } = a;
  const [dl, d, du] = [a.dl.data, a.d.data, a.du.data];
  let zero = 0;
  let diagonal = d[0];
  let beside = n > 1 ? du[0] : 0;
  for (let k = 0; k < n - 1; k++) {
    const below = dl[k];
    const next = d[k + 1];
    const far = k < n - 2 ? du[k + 1] : 0;
    const exchange = !(Math.abs(diagonal) >= Math.abs(below));
    let multiplier = 0;
    d[k] = exchange ? below : diagonal;
    du[k] = exchange ? next : beside;
    if (exchange) {
      multiplier = diagonal / below;
      diagonal = beside - multiplier * next;
      beside = 0 - multiplier * far;
    } else {
      if (diagonal !== 0) multiplier = below / diagonal;
      else if (b) return k + 1;
      else zero ||= k + 1;
      diagonal = diagonal !== 0 ? next - multiplier * beside : next;
      beside = far;
    }
    if (k < n - 2) du2[k] = exchange ? far : 0;
    if (pivots) {
      pivots[k] = exchange ? k + 2 : k + 1;
      dl[k] = multiplier;
    }
    if (!b) continue;
    for (let j = b.columns, p = b.index(k), { data, down } = b; j > 0; j--, p += b.across) {
      const top = data[exchange ? p + down : p];
      data[p + down] = data[exchange ? p : p + down] - multiplier * top;
      data[p] = top;
    }
  }
  d[n - 1] = diagonal;
  return zero;
}

function takeComplexSteps(a: GeneralTridiagonal, du2: Float64Array, pivots?: Int32Array, b?: General): number {
  const { n } = a;
  const [dl, d, du] = [a.dl.data, a.d.data, a.du.data];
  let zero = 0;
  for (let k = 0; k < n - 1; k++) {
    const diagonal = size(true, d, k);
    const exchange = !(diagonal >= size(true, dl, k));
    let re = 0;
    let im = 0;
    if (!exchange && diagonal === 0) {
      zero ||= k + 1;
      if (b) return zero;
    } else {
      const top = exchange ? d : dl;
      const pivot = exchange ? dl : d;
      store(true, quotient, 0, top[2 * k], top[2 * k + 1]);
      divideComplex(quotient, 0, pivot[2 * k], pivot[2 * k + 1]);
      re = quotient[0];
      im = quotient[1];
      if (exchange) {
        store(true, d, k, dl[2 * k], dl[2 * k + 1]);
        swap(true, du, k, d, k + 1);
      }
      subtract(true, d, k + 1, re, im, du, k);
    }
    if (k < n - 2) {
      store(true, du2, k, 0, 0);
      if (exchange) {
        swap(true, du2, k, du, k + 1);
        subtract(true, du, k + 1, re, im, du2, k);
      }
    }
    if (pivots) {
      pivots[k] = exchange ? k + 2 : k + 1;
      store(true, dl, k, re, im);
    }
    if (!b) continue;
    for (let j = 0, p = b.index(k); j < b.columns; j++, p += b.across) {
      if (exchange) swap(true, b.data, p, b.data, p + b.down);
      subtract(true, b.data, p + b.down, re, im, b.data, p);
    }
  }
  return zero;
}

/** x ← op(L)⁻¹ x, where L is the product of the steps and their interchanges. */
function solveLower({ dl, n, field }: GeneralTridiagonal, pivots: Int32Array, x: General, trans: string): void {
  const complex = field.width === 2;
  const { data, down } = x;
  const direct = trans === 'N';
  const sign = trans === 'C' ? -1 : 1;
  for (let step = 0; step < n - 1; step++) {
    const k = direct ? step : n - 2 - step;
    const p = x.index(k);
    const exchange = pivots[k] !== k + 1;
    if (exchange && direct) swap(complex, data, p, data, p + down);
    const im = complex ? sign * dl.data[2 * k + 1] : 0;
    subtract(complex, data, direct ? p + down : p, dl.data[complex ? 2 * k : k], im, data, direct ? p : p + down);
    if (exchange && !direct) swap(complex, data, p, data, p + down);
  }
}

/** x ← op(U)⁻¹ x */
function solveUpper(a: GeneralTridiagonal, second: General, x: General, trans: string): void {
  const { n } = a;
  const direct = trans === 'N';
  const [d, du, du2] = [a.d.data, a.du.data, second.data];
  const { data, down } = x;
  // Row k of U starts at element k of each diagonal. In its transpose, the row's elements lie one and two places back.
  const [first, step, back] = direct ? [n - 1, -1, 0] : [0, 1, 1];
  if (a.field.width === 1) {
    // Each entry waits for the two before it, so they stay in registers.
    const stride = direct ? 0 - down : down;
    for (let i = 0, k = first, p = x.index(first), last = 0, earlier = 0; i < n; i++, k += step, p += stride) {
      let rest = data[p];
      if (i > 0) rest -= du[k - back] * last;
      if (i > 1) rest -= du2[k - 2 * back] * earlier;
      earlier = last;
      data[p] = last = rest / d[k];
    }
    return;
  }
  const sign = trans === 'C' ? -1 : 1;
  for (let i = 0, k = first; i < n; i++, k += step) {
    const p = x.index(k);
    const near = 2 * (k - back);
    const far = 2 * (k - 2 * back);
    if (i > 0) subtract(true, data, p, du[near], sign * du[near + 1], data, p - step * down);
    if (i > 1) subtract(true, data, p, du2[far], sign * du2[far + 1], data, p - 2 * step * down);
    divideComplex(data, p, d[2 * k], sign * d[2 * k + 1]);
  }
}

/** Solves A X = B with no other memory, leaving U's second superdiagonal in `a.dl`. Returns INFO. */
export function solveTridiagonal(a: GeneralTridiagonal, b: General): number {
  const zero = reduce(a, a.dl, undefined, b);
  for (let j = 0; j < b.columns && zero === 0; j++) solveUpper(a, a.dl, b.columnPart(j), 'N');
  return zero;
}

/** A = L U, where L is a product of interchanges and unit lower bidiagonal matrices. */
export class TridiagonalLu extends Factorization {
  constructor(
    private readonly a: GeneralTridiagonal,
    private readonly second: General,
    private readonly pivots: Int32Array,
  ) {
    super(a.field, a.n);
  }

  compute(): number {
    return reduce(this.a, this.second, this.pivots);
  }

  solve(b: General, trans: string): void {
    const { a, second, pivots } = this;
    for (let j = 0; j < b.columns; j++) {
      const x = b.columnPart(j);
      if (trans === 'N') solveLower(a, pivots, x, trans);
      solveUpper(a, second, x, trans);
      if (trans !== 'N') solveLower(a, pivots, x, trans);
    }
  }

  zeroPivot(): number {
    for (let k = 0; k < this.n; k++) if (this.field.magnitude(this.a.d.data, k) === 0) return k + 1;
    return 0;
  }

  protected get stored(): Moduli[] {
    return [tridiagonalModuli(this.a), generalModuli(this.second)];
  }
}
