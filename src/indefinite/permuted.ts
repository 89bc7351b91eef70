// The factors as P A Pᵀ = L D Lᴴ with one triangular L, which lets solves and the inverse run on the matrix product.
import { multiplyTriangular, solveTriangular } from '../blas/triangular.js';
import { copyView, makeDiagonalReal, scaleBy } from '../blas/vector.js';
import { ONE, ZERO } from '../kernel/scalar.js';
import type { General } from '../storage/general.js';
import { temporary } from '../storage/resident.js';
import { invertTriangular } from '../triangular/invert.js';
import { BlockDiagonal } from './diagonal.js';
import { PANEL } from './factor.js';
import { blockSize, eachBlockBackwards, exchangeBoth, exchangeRows } from './pivots.js';

export class PermutedFactors {
  private readonly d: BlockDiagonal;

  /** Takes D out of the stored factors, and leaves L in their place. */
  constructor(
    private readonly l: General,
    private readonly hermitian: boolean,
    private readonly pivots: Int32Array,
  ) {
    const diagonals = temporary(l.field, l.rows, 2);
    copyView(l.diagonal(), diagonals.columnPart(0));
    for (let k = 0; k < l.rows; k += blockSize(pivots, k)) {
      exchangeRows(l, pivots, k, 0, k);
      if (blockSize(pivots, k) === 1) continue;
      diagonals.set(k, 1, l.get(k + 1, k));
      l.set(k + 1, k, ZERO);
    }
    this.d = new BlockDiagonal((i, j) => diagonals.get(j, i - j), hermitian, pivots);
  }

  /** B ← A⁻¹ B */
  solve(b: General): void {
    const { l, pivots } = this;
    for (let k = 0; k < l.rows; k += blockSize(pivots, k)) exchangeRows(b, pivots, k);
    solveTriangular(l, b, true);
    this.d.solve(b);
    solveTriangular(this.mirrored(l), b, true);
    eachBlockBackwards(pivots, 0, l.rows, (k) => exchangeRows(b, pivots, k));
  }

  /** Overwrites L with the lower triangle of A⁻¹ = Pᵀ L⁻ᴴ D⁻¹ L⁻¹ P. A panel of it needs no earlier column of L⁻¹. */
  invert(): void {
    const { l, pivots, hermitian } = this;
    const n = l.rows;
    invertTriangular(l, true);
    for (let k = 0; k < n; k++) l.set(k, k, ONE);
    const room = temporary(l.field, n, Math.min(n, PANEL + 1));
    for (let from = 0, to = 0; from < n; from = to) {
      while (to < Math.min(n, from + PANEL)) to += blockSize(pivots, to);
      const columns = l.block(from, from, n - from, to - from);
      const panel = room.block(0, 0, n - from, to - from);
      scaleBy(panel.part('upper'), ZERO);
      copyView(columns, panel);
      this.d.solve(panel, from);
      multiplyTriangular(this.mirrored(l.block(from, from, n - from, n - from)), panel, true);
      copyView(panel.part('lower'), columns);
    }
    if (hermitian) makeDiagonalReal(l);
    eachBlockBackwards(pivots, 0, n, (k) => exchangeBoth(l, hermitian, pivots, k, 0));
  }

  private mirrored(l: General): General {
    return this.hermitian ? l.adjoint() : l.transpose();
  }
}
