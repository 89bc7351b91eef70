// Single eigenvalues of a tridiagonal matrix by counting and halving (Barth, Martin and Wilkinson 1967; Demmel, 5.3.4).
import { EPS, SAFE_MIN } from '../runtime/machine.js';

export class Bisection {
  /** The largest row sum, which bounds every eigenvalue. */
  readonly norm: number = 0;
  private readonly squares: Float64Array;
  /** A pivot that is smaller could overflow the next. */
  private readonly leastPivot: number = SAFE_MIN;

  constructor(
    private readonly d: Float64Array,
    e: Float64Array,
  ) {
    const n = d.length;
    this.squares = d.map((_, i) => (i === 0 ? 0 : e[i - 1] * e[i - 1]));
    for (let i = 0; i < n; i++) {
      const beside = (i > 0 ? Math.abs(e[i - 1]) : 0) + (i < n - 1 ? Math.abs(e[i]) : 0);
      this.norm = Math.max(this.norm, Math.abs(d[i]) + beside);
      this.leastPivot = Math.max(this.leastPivot, SAFE_MIN * this.squares[i]);
    }
  }

  /** How many eigenvalues are at most x: as many as T − x I has pivots that are not positive. */
  count(x: number): number {
    const { d, squares, leastPivot } = this;
    let count = 0;
    for (let i = 0, pivot = 1; i < d.length; i++) {
      pivot = d[i] - x - squares[i] / pivot;
      if (pivot <= 0) count++;
      if (Math.abs(pivot) < leastPivot) pivot = pivot > 0 ? leastPivot : -leastPivot;
    }
    return count;
  }

  /** Eigenvalue k, from 0 and from the least, to within the tolerance or its last bits. A `guess` saves steps. */
  eigenvalue(k: number, tolerance: number, guess = 0, reach = 2 * this.norm): number {
    if (this.norm === 0) return 0;
    while (this.count(guess - reach) > k || this.count(guess + reach) <= k) reach *= 4;
    let low = guess - reach;
    let high = guess + reach;
    while (high - low > Math.max(tolerance, SAFE_MIN, 2 * EPS * Math.abs(high))) {
      const middle = (low + high) / 2;
      if (this.count(middle) > k) high = middle;
      else low = middle;
    }
    return high;
  }
}
