// The QR iteration on an upper bidiagonal matrix, which finds every singular value to high relative accuracy
// (Golub and Kahan 1965; Demmel and Kahan, LAPACK Working Note 3).
import { realRotation, rotatePair } from '../auxiliary/rotation.js';
import { triangularPair } from '../auxiliary/two-by-two.js';
import { scaleBy } from '../blas/vector.js';
import { MINUS_ONE } from '../kernel/scalar.js';
import { EPS, SAFE_MIN } from '../runtime/machine.js';
import type { General } from '../storage/general.js';

/** The relative change in a singular value that may come of dropping an entry. */
const TOLERANCE = 10 * EPS;

/** A shift costs the least singular value ε times the condition. Past so much for each row, none is used. */
const MAX_SHIFTED_CONDITION = 100;

/** Rotations of each side, in units of n². One is usual. */
const MAX_STEPS = 30;

/** An unreduced block, seen from the end where a chase starts. Upwards it is transposed, so the two sides change places. */
class Chase {
  private readonly step: number;
  /** e(i + back) joins place i to the next. */
  private readonly back: number;

  constructor(
    private readonly d: Float64Array,
    private readonly e: Float64Array,
    private readonly first: number,
    private readonly last: number,
    private readonly left?: General,
    private readonly right?: General,
  ) {
    this.step = first < last ? 1 : -1;
    this.back = first < last ? 0 : -1;
  }

  /** Drops an entry if one is negligible, and otherwise makes a sweep. */
  advance(): void {
    const { d, e, first, last, step, back } = this;
    const end = last - step + back;
    if (Math.abs(e[end]) <= TOLERANCE * Math.abs(d[last])) return void (e[end] = 0);
    let [least, largest] = [Math.abs(d[first]), Math.abs(d[last])];
    for (let i = first, bound = least; i !== last; i += step) {
      const beside = Math.abs(e[i + back]);
      if (beside <= TOLERANCE * bound) return void (e[i + back] = 0);
      bound = Math.abs(d[i + step]) * (bound / (bound + beside));
      least = Math.min(least, bound);
      largest = Math.max(largest, beside, Math.abs(d[i]));
    }
    const { smaller } = triangularPair(d[last - step], e[end], d[last]);
    const graded = largest / (Math.abs(last - first) + 1) > MAX_SHIFTED_CONDITION * least;
    if (graded || (smaller / d[first]) ** 2 < EPS) this.sweepUnshifted();
    else this.sweep(smaller);
  }

  private sweep(shift: number): void {
    const { d, e, first, last, step, back } = this;
    let target = (Math.abs(d[first]) - shift) * (Math.sign(d[first]) + shift / d[first]);
    let bulge = e[first + back];
    for (let i = first; i !== last; i += step) {
      const next = i + step;
      const columns = realRotation(target, bulge);
      if (i !== first) e[i - step + back] = columns.r;
      const beside = columns.c * e[i + back] - columns.s * d[i];
      const below = columns.c * d[next];
      const rows = realRotation(columns.c * d[i] + columns.s * e[i + back], columns.s * d[next]);
      d[i] = rows.r;
      d[next] = rows.c * below - rows.s * beside;
      target = rows.c * beside + rows.s * below;
      if (next !== last) {
        bulge = rows.s * e[next + back];
        e[next + back] *= rows.c;
      }
      rotatePair(this.right, i, next, columns.c, columns.s);
      rotatePair(this.left, i, next, rows.c, rows.s);
    }
    e[last - step + back] = target;
  }

  /** Without a shift there is no subtraction, so each entry keeps its relative accuracy. */
  private sweepUnshifted(): void {
    const { d, e, first, last, step, back } = this;
    let [cosine, rowCosine, rowSine] = [1, 1, 0];
    for (let i = first; i !== last; i += step) {
      const columns = realRotation(cosine * d[i], e[i + back]);
      if (i !== first) e[i - step + back] = rowSine * columns.r;
      const rows = realRotation(rowCosine * columns.r, columns.s * d[i + step]);
      d[i] = rows.r;
      cosine = columns.c;
      rowCosine = rows.c;
      rowSine = rows.s;
      rotatePair(this.right, i, i + step, columns.c, columns.s);
      rotatePair(this.left, i, i + step, rows.c, rows.s);
    }
    e[last - step + back] = rowSine * cosine * d[last];
    d[last] *= rowCosine * cosine;
  }
}

/**
 * Diagonalises the first n rows of a finite matrix, and rotates the columns of U and V along. The singular values are left
 * in no order. Returns whether it converged.
 */
export function iterateBidiagonal(d: Float64Array, e: Float64Array, n: number, u?: General, v?: General): boolean {
  let steps = MAX_STEPS * n * n;
  let downwards = true;
  for (let bottom = n - 1, earlierTop = n; bottom > 0;) {
    let top = bottom;
    while (top > 0 && Math.abs(e[top - 1]) > SAFE_MIN) top--;
    if (top === bottom) {
      bottom--;
      continue;
    }
    // Each new block is chased from its large end, and its parts keep that direction.
    if (bottom < earlierTop) [downwards, earlierTop] = [Math.abs(d[top]) >= Math.abs(d[bottom]), top];
    if ((steps -= bottom - top) < 0) return false;
    (downwards ? new Chase(d, e, top, bottom, u, v) : new Chase(d, e, bottom, top, v, u)).advance();
  }
  for (let j = 0; j < n; j++) {
    if (d[j] < 0 && v) scaleBy(v.columnPart(j), MINUS_ONE);
    d[j] = Math.abs(d[j]);
  }
  return true;
}
