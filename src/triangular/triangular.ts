import { triangularModuli, type Moduli } from '../auxiliary/moduli.js';
import { solveTriangleVector } from '../blas/level2.js';
import { solveTriangular } from '../blas/triangular.js';
import type { Box } from '../runtime/box.js';
import { Factorization } from '../solve/factorization.js';
import { estimateCondition } from '../solve/tasks.js';
import type { General } from '../storage/general.js';
import { accelerated, roomFor, temporary } from '../storage/resident.js';
import { copyEntries } from '../storage/storage.js';
import type { Triangle } from '../storage/triangle.js';
import { invertTriangular } from './invert.js';

/** The fewest right-hand sides that repay copying the triangle. */
const MANY_SIDES = 4;

/** A triangular matrix in full, packed or band storage, which is its own factor. A `unit` diagonal is taken as ones. */
export class Triangular extends Factorization {
  constructor(
    private readonly t: Triangle,
    private readonly unit: boolean,
  ) {
    super(t.field, t.n);
  }

  compute(): number {
    return this.zeroPivot();
  }

  solve(sides: General, trans: string): void {
    const { t, unit, n } = this;
    if (!t.dense || sides.columns < MANY_SIDES) {
      for (let j = 0; j < sides.columns; j++) solveTriangleVector(t, trans, unit, sides.columnPart(j));
      return;
    }
    const solve = (a: General, b: General): void => solveTriangular(a.applied(trans), b, unit);
    const plan = { inputs: [], outputs: [sides], multiplications: (n * n * sides.columns) / 2 };
    if (t.evenStride > 0) accelerated({ ...plan, inputs: [t.view()] }, solve);
    else accelerated({ ...plan, spare: roomFor(t.field, n, n) }, (b) => solve(unpacked(t), b));
  }

  zeroPivot(): number {
    if (this.unit) return 0;
    const { t } = this;
    for (let k = 0; k < t.n; k++) if (t.field.magnitude(t.data, t.column(k) + k) === 0) return k + 1;
    return 0;
  }

  protected get stored(): Moduli[] {
    return [triangularModuli(this.t, this.unit)];
  }
}

/** A temporary copy in full storage. */
function unpacked(t: Triangle): General {
  const copy = temporary(t.field, t.n, t.n).part(t.upper ? 'upper' : 'lower');
  copyEntries(t, copy);
  return copy;
}

/** B ← op(A)⁻¹ B, unless the diagonal has a zero. Returns the position of the first, or 0. */
export function solveIfNonsingular(a: Triangular, trans: string, b: General): number {
  const zero = a.zeroPivot();
  if (zero === 0) a.solve(b, trans);
  return zero;
}

/** Estimates the reciprocal condition number, in the 1-norm or for `letter` 'I' the ∞-norm. */
export function estimateTriangleCondition(t: Triangle, unit: boolean, letter: string, rcond: Box<number>): void {
  const norm = triangularModuli(t, unit).largestSum(letter === 'I' ? 'rows' : 'columns');
  estimateCondition(new Triangular(t, unit), letter, norm, rcond);
}

/** Overwrites a triangle in full or packed storage with its inverse. A zero on the diagonal is divided by. */
export function invertRegardless(t: Triangle, unit: boolean): void {
  const packed = t.evenStride === 0;
  const full = packed ? unpacked(t) : t.view();
  accelerated({ inputs: [], outputs: [full], multiplications: t.n ** 3 / 6 }, (a) => invertTriangular(a, unit));
  if (packed) copyEntries(full, t);
}

/** The same, unless the diagonal has a zero. Returns the position of the first, or 0. */
export function invertIfNonsingular(t: Triangle, unit: boolean): number {
  const zero = new Triangular(t, unit).zeroPivot();
  if (zero === 0) invertRegardless(t, unit);
  return zero;
}
