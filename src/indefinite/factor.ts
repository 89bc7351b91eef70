// A = L D Lᴴ or L D Lᵀ by the partial pivoting of Bunch and Kaufman (1977), in panels (Anderson and Dongarra 1989).
import { addMatrixVector, addProduct } from '../blas/product.js';
import { copyView, largestRow, scaleBy } from '../blas/vector.js';
import { conjugateOf, MINUS_ONE, ZERO } from '../kernel/scalar.js';
import type { General } from '../storage/general.js';
import { temporary } from '../storage/resident.js';
import { divideRow, divideRows } from './diagonal.js';
import { blockSize, eachBlockBackwards, exchangeBoth, exchangeRows } from './pivots.js';

/** The columns in a panel: one more if it ends in a 2×2 block. */
export const PANEL = 48;

/** (1 + √17) / 8, which makes the bound on growth the same for a 2×2 block as for two of 1×1. */
const ALPHA = 0.6403882032022076;

/**
 * Overwrites a lower triangle with its factors. Within a panel the rest of A is left as it was, and W holds the panel's L D,
 * from which any one column can be brought up to date when the search for a pivot needs it.
 */
export class Elimination {
  private readonly n: number;
  private readonly w: General;
  /** The first column of the panel. */
  private from = 0;

  constructor(
    private readonly a: General,
    private readonly hermitian: boolean,
    private readonly pivots: Int32Array,
    /** Whether the last of equally large entries is chosen, as the first is when an upper triangle has been reversed. */
    private readonly lastWins: boolean,
  ) {
    this.n = a.rows;
    this.w = temporary(a.field, this.n, Math.min(this.n, PANEL + 1));
  }

  /** Returns the position of the first pivot that is zero or NaN, or 0. */
  run(): number {
    const { n, pivots } = this;
    let failed = 0;
    for (let k = 0; k < n; this.from = k) {
      for (const end = Math.min(n, k + PANEL); k < end; k += blockSize(pivots, k)) {
        if (!this.step(k)) failed ||= k + 1;
      }
      this.finishPanel(k);
    }
    return failed;
  }

  /** Chooses and eliminates the block at k. Returns false if there is no pivot to divide by. */
  private step(k: number): boolean {
    const { a, w, n, pivots, from } = this;
    const slot = k - from;
    const usable = this.choose(k);
    const size = blockSize(pivots, k);
    exchangeBoth(a, this.hermitian, pivots, k, from);
    exchangeRows(w, pivots, k, 0, slot + size);
    for (let j = 0; j < size; j++) copyView(w.columnPart(slot + j, k + j), a.columnPart(k + j, k + j));

    // L = W D⁻¹, so Lᵀ = D⁻ᵀ Wᵀ.
    const multipliers = a.block(k + size, k, n - k - size, size).transpose();
    if (!usable) scaleBy(w.columnPart(slot), ZERO);
    else if (size === 1) divideRow(multipliers, 0, a.get(k, k));
    else {
      const below = a.get(k + 1, k);
      divideRows(multipliers, 0, a.get(k, k), below, this.hermitian ? conjugateOf(below) : below, a.get(k + 1, k + 1));
    }
    return usable;
  }

  /** Records the pivot at k, and leaves its one or two columns in W. Returns false if the column is zero or the diagonal NaN. */
  private choose(k: number): boolean {
    const { w, n, pivots } = this;
    const slot = k - this.from;
    this.bringUpToDate(k, k, slot);
    pivots[k] = k + 1;
    const diagonal = this.size(k, slot);
    if (Number.isNaN(diagonal)) return false;
    if (k === n - 1) return diagonal > 0;
    const r = this.largest(slot, k + 1, n);
    const inColumn = this.size(r, slot);
    if (diagonal >= ALPHA * inColumn) return diagonal > 0;

    this.bringUpToDate(k, r, slot + 1);
    let inRow = this.size(this.largest(slot + 1, k, r), slot + 1);
    if (r + 1 < n) inRow = Math.max(inRow, this.size(this.largest(slot + 1, r + 1, n), slot + 1));
    // The threshold may underflow, and must not then admit a zero.
    if (diagonal > 0 && diagonal >= ALPHA * inColumn * (inColumn / inRow)) return true;
    if (this.size(r, slot + 1) >= ALPHA * inRow) {
      pivots[k] = r + 1;
      copyView(w.columnPart(slot + 1, k), w.columnPart(slot, k));
      return this.size(r, slot) > 0;
    }
    pivots[k] = pivots[k + 1] = -(r + 1);
    return true;
  }

  /** Puts column j of what remains to be factored at step k, on both sides of the diagonal, into a column of W. */
  private bringUpToDate(k: number, j: number, slot: number): void {
    const { a, w, n, from } = this;
    if (j > k) copyView(this.mirrored(a.rowPart(j, k, j)), w.columnPart(slot, k, j));
    copyView(a.columnPart(j, j), w.columnPart(slot, j));
    if (k > from) {
      const done = a.block(k, from, n - k, k - from);
      addMatrixVector(w.columnPart(slot, k), MINUS_ONE, done, this.mirrored(w.rowPart(j, 0, k - from)));
    }
    if (this.hermitian) w.data[2 * w.index(j, slot) + 1] = 0;
  }

  /** Updates all that follows the panel. Then takes back its interchanges from earlier columns, which LAPACK stores without them. */
  private finishPanel(to: number): void {
    const { a, w, pivots, from } = this;
    const rest = this.n - to;
    if (rest > 0) {
      const scaled = this.mirrored(w.block(to, 0, rest, to - from)).transpose();
      addProduct(a.block(to, to, rest, rest), MINUS_ONE, a.block(to, from, rest, to - from), scaled);
    }
    eachBlockBackwards(pivots, from, to, (k) => exchangeRows(a, pivots, k, from, k));
  }

  private mirrored(part: General): General {
    return this.hermitian ? part.conjugate() : part;
  }

  private size(i: number, slot: number): number {
    return this.w.field.magnitude(this.w.data, this.w.index(i, slot));
  }

  private largest(slot: number, from: number, to: number): number {
    const part = this.w.columnPart(slot, from, to);
    return this.lastWins ? to - 1 - largestRow(part.reversed()) : from + largestRow(part);
  }
}
