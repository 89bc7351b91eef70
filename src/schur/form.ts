// A matrix on its way to Schur form, with the similarities that take it there.
import { planeRotation, realRotation, type Rotation } from '../auxiliary/rotation.js';
import { rotateVectors } from '../blas/vector.js';
import { type Complex, conjugateOf, fromReal, isZero, ZERO } from '../kernel/scalar.js';
import type { General } from '../storage/general.js';
import { eigenvaluesOfPair } from './blocks.js';

export class SchurForm {
  /** A similarity updates the rows from `top` on, and the columns up to `right`. */
  top = 0;
  right: number;

  /** Z collects the similarities. If T is not wanted `whole`, only the block that is being worked on is kept right. */
  constructor(
    readonly t: General,
    readonly z?: General,
    private readonly whole = true,
  ) {
    this.right = t.columns;
  }

  /** Turns to rows and columns `low` up to `high`. */
  focus(low: number, high: number): void {
    if (!this.whole) [this.top, this.right] = [low, high];
  }

  /** Rotates rows k and k + 1 from column `left` on, and those columns down to row `bottom`. */
  rotate(k: number, { c, s }: Omit<Rotation<Complex>, 'r'>, left = k, bottom = k + 2): void {
    const { t, z, top, right } = this;
    rotateVectors(t.rowPart(k, left, right), t.rowPart(k + 1, left, right), c, s);
    rotateVectors(t.columnPart(k, top, bottom), t.columnPart(k + 1, top, bottom), c, conjugateOf(s));
    if (z) rotateVectors(z.columnPart(k), z.columnPart(k + 1), c, conjugateOf(s));
  }

  /** Makes the block of order 2 at row k triangular or, for a conjugate pair of a real matrix, equal in its diagonal. */
  standardize(k: number): void {
    const { t } = this;
    if (this.triangularize(k)) return;
    const [a, d] = [t.get(k, k).re / 2, t.get(k + 1, k + 1).re / 2];
    if (t.get(k, k).re === t.get(k + 1, k + 1).re) return;
    const twice = realRotation(t.get(k, k + 1).re / 2 + t.get(k + 1, k).re / 2, d - a);
    const c = Math.sqrt((1 + twice.c) / 2);
    this.rotate(k, { c, s: fromReal(twice.s / (2 * c)) });
    t.set(k, k, fromReal(a + d));
    t.set(k + 1, k + 1, fromReal(a + d));
    // Rounding may have made a close pair real.
    this.triangularize(k);
  }

  /** Returns false if that would take complex numbers in a real matrix. */
  private triangularize(k: number): boolean {
    const { t } = this;
    const below = t.get(k + 1, k);
    if (isZero(below)) return true;
    const { first, second, offset } = eigenvaluesOfPair(t, k);
    if (t.field.width === 1 && offset.im !== 0) return false;
    this.rotate(k, planeRotation(offset, below));
    t.set(k, k, first);
    t.set(k + 1, k + 1, second);
    t.set(k + 1, k, ZERO);
    return true;
  }
}
