// The secular equation 1 + Σ z(j)² / (p(j) − λ) = 0, whose roots are the eigenvalues of diag(p) + z zᵀ.
import { allocate } from '../runtime/allocate.js';
import { EPS } from '../runtime/machine.js';
import type { General } from '../storage/general.js';

/** Far more than convergence takes, even by halving alone. */
const MAX_STEPS = 200;

/** The values d ascend strictly, and no z is 0. The poles p are the values or, if `squared`, their squares. */
export class SecularEquation {
  private readonly weights: Float64Array;
  /** The poles as seen from the one nearest to the root. Only so are their distances from the root accurate. */
  private readonly shifted: Float64Array;
  // What `evaluate` found: the function, the size of its terms, and the slopes of those on each side of a split.
  private value = 0;
  private size = 0;
  private slopeBelow = 0;
  private slopeAbove = 0;

  constructor(
    private readonly d: Float64Array,
    private readonly z: Float64Array,
    private readonly squared: boolean,
  ) {
    this.weights = z.map((entry) => entry * entry);
    this.shifted = allocate(d.length);
  }

  /** Gives the roots, or their square roots if `squared`, and puts p(j) − λ(i) in entry (j, i) of `gaps`. */
  solve(gaps: General): Float64Array {
    const { d, shifted } = this;
    const { data } = gaps;
    return d.map((_, i) => {
      const { origin, offset } = this.root(i);
      for (let j = 0, p = gaps.column(i); j < d.length; j++) data[p + j] = shifted[j] - offset;
      const from = d[origin];
      return from + (this.squared ? offset / (from + Math.sqrt(from * from + offset)) : offset);
    });
  }

  /** The z for which the computed roots are exact. Vectors made from it are orthogonal (Gu and Eisenstat 1995). */
  fittedVector(gaps: General): Float64Array {
    const { d, z } = this;
    const { data } = gaps;
    const products = allocate(d.length).fill(1);
    for (let i = 0; i < d.length; i++) {
      for (let j = 0, p = gaps.column(i); j < d.length; j++) {
        products[j] *= j === i ? data[p + j] : data[p + j] / this.distance(j, i);
      }
    }
    return products.map((product, j) => Math.sign(z[j]) * Math.sqrt(Math.abs(product)));
  }

  /** p(j) − p(i) */
  private distance(j: number, i: number): number {
    const { d } = this;
    return this.squared ? (d[j] - d[i]) * (d[j] + d[i]) : d[j] - d[i];
  }

  private shiftTo(origin: number): void {
    for (let j = 0; j < this.d.length; j++) this.shifted[j] = this.distance(j, origin);
  }

  /** The poles before `split` are below it. Each side is summed from its far end, where the terms are small. */
  private evaluate(offset: number, split: number): void {
    const { weights, shifted } = this;
    let below = 0;
    let above = 0;
    let slope = 0;
    for (let j = 0; j < split; j++) {
      const reciprocal = 1 / (shifted[j] - offset);
      below += weights[j] * reciprocal;
      slope += weights[j] * reciprocal * reciprocal;
    }
    this.slopeBelow = slope;
    slope = 0;
    for (let j = weights.length - 1; j >= split; j--) {
      const reciprocal = 1 / (shifted[j] - offset);
      above += weights[j] * reciprocal;
      slope += weights[j] * reciprocal * reciprocal;
    }
    this.slopeAbove = slope;
    this.value = 1 + below + above;
    this.size = 1 + Math.abs(below) + Math.abs(above);
  }

  /** Root i, as its nearest pole and its offset from there, by Li's "middle way" (Working Note 89) within a bracket. */
  private root(i: number): { origin: number; offset: number } {
    const { weights, shifted } = this;
    const last = i === weights.length - 1;
    const split = last ? i : i + 1;
    this.shiftTo(i);
    if (split === 0) return { origin: 0, offset: weights[0] };
    let offset = last ? weights.reduce((sum, weight) => sum + weight) : shifted[split] / 2;
    this.evaluate(offset, split);
    const origin = last || this.value < 0 ? split : i;
    const other = origin === split ? split - 1 : split;
    if (origin !== i) {
      this.shiftTo(origin);
      offset = -offset;
    }
    const far = shifted[other];
    let low = Math.min(0, 2 * offset);
    let high = Math.max(0, 2 * offset);
    for (let step = 0; step < MAX_STEPS && Math.abs(this.value) > 4 * EPS * this.size; step++) {
      if (this.value < 0) low = offset;
      else high = offset;
      // The model has only these two poles. They start with their own weights, and then take their sides' slopes.
      const near =
        step === 0 ? weights[origin] : offset * offset * (origin === split ? this.slopeAbove : this.slopeBelow);
      const away =
        step === 0 ? weights[other] : (far - offset) ** 2 * (origin === split ? this.slopeBelow : this.slopeAbove);
      const next = modelRoot(this.value + near / offset - away / (far - offset), near, away, far, last);
      if (step > 0 && Math.min(Math.abs(next - offset), high - low) <= 4 * EPS * Math.abs(offset)) break;
      offset = next > low && next < high ? next : (low + high) / 2;
      this.evaluate(offset, split);
    }
    return { origin, offset };
  }
}

/** The root of constant − near / x + away / (far − x) that lies between 0 and `far`, or else beyond 0. */
function modelRoot(constant: number, near: number, away: number, far: number, beyond: boolean): number {
  const middle = constant * far + near + away;
  const root = (beyond ? -1 : 1) * Math.sqrt(Math.abs(middle * middle - 4 * constant * near * far));
  return middle * root > 0 ? (2 * near * far) / (middle + root) : (middle - root) / (2 * constant);
}
