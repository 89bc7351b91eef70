// Cholesky with complete pivoting, for semidefinite matrices (Higham 2002, section 10.3; in blocks, Lucas 2004).
import { exchangeSymmetric } from '../auxiliary/interchange.js';
import { addMatrixVector, addProduct } from '../blas/product.js';
import { MINUS_ONE } from '../kernel/scalar.js';
import { allocate } from '../runtime/allocate.js';
import type { Box } from '../runtime/box.js';
import { EPS } from '../runtime/machine.js';
import type { General } from '../storage/general.js';
import { accelerated } from '../storage/resident.js';
import type { Triangle } from '../storage/triangle.js';

/** So many columns are finished before the rest of the matrix hears of them. */
const PANEL = 64;

/**
 * Pᵀ A P = L Lᴴ or Uᴴ U, as far as the pivots exceed the tolerance; a negative one stands for n ε max A(k,k).
 * Returns LAPACK's INFO: 1 if the rank is below n.
 */
export function factorSemidefinite(a: Triangle, order: Int32Array, rank: Box<number>, tolerance: number): number {
  const { n } = a;
  // The transpose of an upper triangle is the lower one of conj(A), whose factor is Uᵀ.
  const lower = a.upper ? a.view().transpose() : a.view();
  const plan = { inputs: [], outputs: [lower], multiplications: n ** 3 / 6 };
  const steps = accelerated(plan, (l) => new Elimination(l, order).run(tolerance));
  rank.value = steps;
  return steps < n ? 1 : 0;
}

class Elimination {
  private readonly n: number;
  /** For each row, what the panel's finished columns have yet to take from its diagonal entry. */
  private readonly owed: Float64Array;

  constructor(
    private readonly l: General,
    private readonly order: Int32Array,
  ) {
    this.n = l.rows;
    this.owed = allocate(l.rows);
  }

  /** Returns the number of columns that it finished. */
  run(tolerance: number): number {
    const { l, n, order } = this;
    for (let i = 0; i < n; i++) order[i] = i + 1;
    const largest = n === 0 ? 0 : this.candidate(this.choose(0));
    if (!(largest > 0)) return 0;
    const negligible = tolerance < 0 ? n * EPS * largest : tolerance;

    for (let j = 0, panel = 0; j < n; j++) {
      if (j - panel === PANEL) {
        this.updateRest(panel, j);
        panel = j;
      }
      const row = this.choose(j);
      const pivot = this.candidate(row);
      // As in LAPACK, the first pivot is taken whatever the tolerance, and the one refused is left on the diagonal.
      if (j > 0 && (pivot <= negligible || Number.isNaN(pivot))) {
        l.field.setReal(l.data, l.index(j, j), pivot);
        return j;
      }
      if (row !== j) this.exchange(j, row);
      this.finishColumn(panel, j, Math.sqrt(pivot));
    }
    return n;
  }

  private diagonal(i: number): number {
    const { l } = this;
    return l.data[l.field.width * l.index(i, i)];
  }

  private candidate(i: number): number {
    return this.diagonal(i) - this.owed[i];
  }

  /** The row of the first of the largest candidates. A NaN is chosen only if there is nothing else. */
  private choose(from: number): number {
    let row = from;
    let largest = NaN;
    for (let i = from; i < this.n; i++) {
      const value = this.candidate(i);
      if (value <= largest || Number.isNaN(value)) continue;
      row = i;
      largest = value;
    }
    return row;
  }

  private exchange(j: number, k: number): void {
    const { l, order, owed } = this;
    l.field.setReal(l.data, l.index(j, j), this.diagonal(j));
    exchangeSymmetric(l, true, j, k);
    owed[k] = owed[j];
    [order[j], order[k]] = [order[k], order[j]];
  }

  private finishColumn(panel: number, j: number, root: number): void {
    const { l, n, owed } = this;
    const { field, data } = l;
    field.setReal(data, l.index(j, j), root);
    if (j > panel && j + 1 < n) {
      const earlier = l.block(j + 1, panel, n - j - 1, j - panel);
      addMatrixVector(l.columnPart(j, j + 1), MINUS_ONE, earlier, l.rowPart(j, panel, j).conjugate());
    }
    for (let i = j + 1; i < n; i++) {
      const p = l.index(i, j);
      field.divide(data, p, root);
      const re = data[field.width * p];
      const im = field.width === 1 ? 0 : data[2 * p + 1];
      owed[i] += re * re + im * im;
    }
  }

  /** Takes the panel of columns `from` up to `to` out of all that follows it. */
  private updateRest(from: number, to: number): void {
    const { l, n } = this;
    const panel = l.block(to, from, n - to, to - from);
    addProduct(l.block(to, to, n - to, n - to), MINUS_ONE, panel, panel.adjoint());
    for (let i = to; i < n; i++) l.field.setReal(l.data, l.index(i, i), this.diagonal(i));
    this.owed.fill(0);
  }
}
