// The implicit QL iteration with Wilkinson's shift (Dubrulle, Martin and Wilkinson 1968; Parlett, chapter 8).
import { rotatePair } from '../auxiliary/rotation.js';
import { symmetricPair } from '../auxiliary/two-by-two.js';
import { hypot } from '../kernel/scalar.js';
import { EPS, SAFE_MIN } from '../runtime/machine.js';
import type { General } from '../storage/general.js';

/** Sweeps for each eigenvalue, on average. Two are usual. */
const MAX_SWEEPS = 30;

/** The last place, from `start` toward `limit`, that no negligible entry cuts off. That entry is cleared. */
function blockEnd(d: Float64Array, e: Float64Array, start: number, limit: number, step: number): number {
  for (let i = start; i !== limit; i += step) {
    const edge = step > 0 ? i : i - 1;
    if (e[edge] * e[edge] > EPS * EPS * Math.abs(d[i] * d[i + step]) + SAFE_MIN) continue;
    e[edge] = 0;
    return i;
  }
  return limit;
}

/** Chases a bulge from `far` to `near`, where an eigenvalue is emerging. */
function sweep(d: Float64Array, e: Float64Array, near: number, far: number, step: number, z?: General): void {
  const back = step > 0 ? 0 : -1;
  const coupling = e[near + back];
  const half = (d[near + step] - d[near]) / 2;
  const shift = d[near] - coupling * (coupling / (half + (half < 0 ? -1 : 1) * hypot(half, coupling)));
  let target = d[far] - shift;
  let c = 1;
  let s = 1;
  let change = 0;
  for (let i = far; i !== near; i -= step) {
    const next = i - step;
    const bulge = s * e[next + back];
    const inner = c * e[next + back];
    const length = hypot(bulge, target);
    if (i !== far) e[i + back] = length;
    s = length === 0 ? 0 : bulge / length;
    c = length === 0 ? 1 : target / length;
    const diagonal = d[i] - change;
    const mixed = (d[next] - diagonal) * s + 2 * c * inner;
    change = s * mixed;
    d[i] = diagonal + change;
    target = c * mixed - inner;
    rotatePair(z, i, next, c, s);
  }
  d[near] -= change;
  e[near + back] = target;
}

/**
 * Diagonalises the first n rows of a tridiagonal matrix that is scaled into range, and rotates the columns of Z along.
 * The eigenvalues are left in no order. Returns whether it converged.
 */
export function iterateQl(d: Float64Array, e: Float64Array, n: number, z?: General): boolean {
  let sweeps = MAX_SWEEPS * n;
  for (let top = 0, bottom; top < n; top = bottom + 1) {
    bottom = blockEnd(d, e, top, n - 1, 1);
    // A graded matrix keeps its small eigenvalues if they emerge at its small end.
    const step = Math.abs(d[bottom]) < Math.abs(d[top]) ? -1 : 1;
    const limit = step > 0 ? bottom : top;
    for (let near = top + bottom - limit; near !== limit;) {
      const far = blockEnd(d, e, near, limit, step);
      if (far === near) near += step;
      else if (far === near + step) {
        const k = Math.min(near, far);
        const { larger, smaller, c, s } = symmetricPair(d[k], e[k], d[k + 1]);
        d[k] = larger;
        d[k + 1] = smaller;
        e[k] = 0;
        rotatePair(z, k, k + 1, c, s);
      } else if (sweeps-- > 0) sweep(d, e, near, far, step, z);
      else return false;
    }
  }
  return true;
}
