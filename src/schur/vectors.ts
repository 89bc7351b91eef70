// Eigenvectors of a Schur form by back substitution, rescaled as they grow (Anderson, LAPACK Working Note 36).
import { rescale } from '../auxiliary/entries.js';
import { largestPart, scaleIntoRange } from '../auxiliary/range.js';
import { multiplyTriangular } from '../blas/triangular.js';
import { addRun, copyView, temporaryCopy } from '../blas/vector.js';
import { type Complex, fromReal, magnitude, minus, negated, ONE, over, times } from '../kernel/scalar.js';
import { EPS, SAFE_MIN } from '../runtime/machine.js';
import type { General } from '../storage/general.js';
import { scoped, temporary } from '../storage/resident.js';
import { blockAt, blockBefore, eigenvalueAt } from './blocks.js';

/** Beyond this an entry could overflow the next update. */
const LARGE = 1e50;

/** An eigenvector: one column or, for a conjugate pair of a real matrix, a real and an imaginary one. */
export class Eigenvector {
  constructor(readonly columns: General) {}

  get(i: number): Complex {
    const { columns } = this;
    return columns.columns === 1 ? columns.get(i) : { re: columns.get(i, 0).re, im: columns.get(i, 1).re };
  }

  set(i: number, value: Complex): void {
    this.columns.set(i, 0, value);
    if (this.columns.columns === 2) this.columns.set(i, 1, fromReal(value.im));
  }

  /** The first of the rows that are largest by some measure. */
  largestRow(size: (entry: Complex) => number): number {
    let row = 0;
    let largest = 0;
    for (let i = 0; i < this.columns.rows; i++) {
      const found = size(this.get(i));
      if (found <= largest) continue;
      row = i;
      largest = found;
    }
    return row;
  }
}

/** Solves (T − λ I) x = 0 upwards from the block of λ. */
class Substitution {
  private readonly value: Complex;
  /** A smaller pivot is replaced by this, which changes T by no more than a rounding error. */
  private readonly least: number;

  constructor(
    private readonly t: General,
    private readonly k: number,
    private readonly x: Eigenvector,
  ) {
    this.value = eigenvalueAt(t, k);
    this.least = Math.max(2 * EPS * magnitude(this.value), SAFE_MIN / EPS);
  }

  run(): void {
    const { t, k, x } = this;
    const { columns } = x;
    if (columns.columns === 1) x.set(k, ONE);
    else {
      // One entry is real and the other imaginary, so that the two columns form a triangle.
      const ratio = this.value.im / t.get(k, k + 1).re;
      x.set(k, fromReal(Math.min(1, 1 / Math.abs(ratio))));
      x.set(k + 1, { re: 0, im: Math.max(-1, Math.min(1, ratio)) });
    }
    const parts = columns.columns === 1 ? [columns] : [columns.columnPart(0), columns.columnPart(1)];
    for (let top = k, size = columns.columns; top > 0;) {
      for (let j = top; j < top + size; j++) {
        for (const part of parts) addRun(negated(part.get(j)), t.data, t.column(j), 1, false, part, 0, top);
      }
      size = blockBefore(t, top);
      top -= size;
      if (size === 1) this.divide(top, this.shifted(top));
      else this.solvePair(top);
    }
  }

  private shifted(i: number): Complex {
    return minus(this.t.get(i, i), this.value);
  }

  private floored(pivot: Complex): Complex {
    return magnitude(pivot) < this.least ? fromReal(this.least) : pivot;
  }

  private divide(i: number, divisor: Complex): void {
    const { x } = this;
    const pivot = this.floored(divisor);
    const size = magnitude(x.get(i));
    if (size > LARGE * magnitude(pivot)) rescale(x.columns, size, magnitude(pivot));
    x.set(i, over(x.get(i), pivot));
  }

  /** Eliminates with complete pivoting in the block of order 2 at row k. */
  private solvePair(k: number): void {
    const { x } = this;
    const block = [this.shifted(k), this.t.get(k + 1, k), this.t.get(k, k + 1), this.shifted(k + 1)];
    let best = 0;
    for (let place = 1; place < 4; place++) if (magnitude(block[place]) > magnitude(block[best])) best = place;
    const [i, j] = [k + (best & 1), k + (best >> 1)];
    const [row, column] = [2 * k + 1 - i, 2 * k + 1 - j];
    const pivot = this.floored(block[best]);
    const beside = block[best ^ 2];
    const multiplier = over(block[best ^ 1], pivot);
    const [first, second] = [x.get(i), x.get(row)];
    x.set(j, first);
    x.set(column, minus(second, times(multiplier, first)));
    this.divide(column, minus(block[best ^ 3], times(multiplier, beside)));
    x.set(j, minus(x.get(j), times(beside, x.get(column))));
    this.divide(j, pivot);
  }
}

/**
 * Fills V with the right or left eigenvectors of the chosen rows of T, or of all. With `multiplies`, V holds a matrix on
 * entry, and receives its product with them. `normalize` gets each when it is done.
 */
export function findEigenvectors(
  schur: General,
  side: { left: boolean; chosen?: readonly boolean[]; multiplies: boolean },
  target: General,
  normalize: (x: Eigenvector) => void,
): void {
  const { left, chosen, multiplies } = side;
  const n = schur.rows;
  // Left eigenvectors are the right ones of the reversed adjoint. A reversed pair of columns is the vector times i.
  const facing = (a: General): General => (left ? a.reversed() : a);
  scoped(() => {
    const t = temporaryCopy(left ? schur.adjoint().reversed() : schur);
    const x = temporary(t.field, n, target.columns);
    const places: [column: number, size: number][] = [];
    scaleIntoRange(t);
    for (let k = 0, column = 0, size; k < n; k += size) {
      size = blockAt(t, k);
      if (chosen && !chosen[left ? n - 1 - k : k]) continue;
      // Only in a matrix that is no Schur form can the blocks differ as seen from its two ends.
      if (column + size > x.columns) break;
      const columns = x.block(0, column, k + size, size);
      new Substitution(t, k, new Eigenvector(columns)).run();
      rescale(columns, largestPart(columns), 1);
      places.push([left ? x.columns - column - size : column, size]);
      column += size;
    }
    if (multiplies) {
      copyView(facing(target), t);
      multiplyTriangular(x.part('upper').transpose(), t.transpose(), false);
    }
    copyView(multiplies ? t : x, facing(target));
    for (const [column, size] of places) normalize(new Eigenvector(target.block(0, column, n, size)));
  });
}
