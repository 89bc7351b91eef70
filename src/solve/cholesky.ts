import type { Field } from '../kernel/field.js';
import { WorkspaceLost } from '../kernel/simd/workspace.js';
import { RESCALE, SAFE_MAX } from '../runtime/machine.js';
import type { Columns } from '../storage/columns.js';
import { Tiles } from '../storage/tiles.js';
import type { Triangle } from '../storage/triangle.js';
import { batchSize, factorBlocked, invertBlocked, loadFactor, solveBlocked } from './blocked.js';
import { estimateNorm } from './estimate.js';
import type { Factorization } from './factorization.js';
import { largestEntry } from './norm.js';
import { substituteBackward, substituteForward } from './substitute.js';
import { factorInPlace, invertInPlace } from './unblocked.js';

/** Below this order, or this bandwidth, the copy into tiles costs more than it saves. */
const MIN_ORDER = 12;
const MIN_BANDWIDTH = 1;

/** Below about this many multiplications, waking other threads costs more than it saves. */
const MIN_SHARED_WORK = 1e7;

/** A = L Lᴴ in full, packed or band storage. It chooses between tiles and working in place; the numbers are the same. */
export class Cholesky implements Factorization {
  readonly field: Field;
  readonly n: number;
  /** The factor, while a workspace holds all of it. */
  private tiles: Tiles | undefined = undefined;
  private columnsSolved = 0;

  /** `columns` is how many right-hand sides to expect. */
  constructor(
    private readonly t: Triangle,
    private readonly columns: number,
  ) {
    this.field = t.field;
    this.n = t.n;
  }

  compute(): number {
    const { t } = this;
    return this.onTiles(false, this.n / 6, (tiles) => factorBlocked(t, tiles)) ?? factorInPlace(t);
  }

  solve(b: Columns): void {
    const { t, n } = this;
    // One column alone does not repay a copy of the factor.
    this.columnsSolved += b.count;
    const blocked = t.dense && n >= MIN_ORDER && (this.tiles !== undefined || this.columnsSolved > 1);
    for (let from = 0; from < b.count; from += batchSize(t)) {
      const to = Math.min(from + batchSize(t), b.count);
      if (blocked && this.onTiles(true, 0, (tiles) => (solveBlocked(t, tiles, b, from, to), true))) continue;
      for (let j = from; j < to; j++) {
        substituteForward(t, 0, n, b.data, b.column(j));
        substituteBackward(t, 0, n, b.data, b.column(j));
      }
    }
  }

  /** Overwrites a dense factor with A⁻¹. Returns the position of a zero on its diagonal, or 0. */
  invert(): number {
    const { t, n } = this;
    for (let j = 0; j < n; j++) if (t.diagonal(j) === 0) return j + 1;
    if (!this.onTiles(true, n / 3, (tiles) => (invertBlocked(t, tiles), true))) invertInPlace(t);
    return 0;
  }

  inverseNorm(work: Columns): number {
    const solve = (): void => this.solve(work);
    let norm = estimateNorm(work, solve, solve);
    if (norm < Infinity) return norm > SAFE_MAX ? Infinity : norm;
    if (Number.isNaN(largestEntry(this.t))) return NaN;

    // Something overflowed. The factor of a finite matrix is below 2⁵¹², so after an exact scaling by 2⁻⁶⁰⁰ no
    // product in the substitutions can overflow unless the solution itself is out of range.
    const solveScaled = (): void => {
      this.field.divide(work.data, 0, this.n, RESCALE);
      this.solve(work);
    };
    norm = estimateNorm(work, solveScaled, solveScaled) * RESCALE;
    return norm <= SAFE_MAX ? norm : Infinity;
  }

  errorBound(w: Float64Array, x: Columns, work: Columns): number {
    // ‖ |A⁻¹| w ‖∞ = ‖ diag(w) A⁻¹ ‖₁
    const error = estimateNorm(
      work,
      () => (this.solve(work), work.scaleRows(w)),
      () => (work.scaleRows(w), this.solve(work)),
    );
    let size = 0;
    for (let i = 0; i < this.n; i++) size = Math.max(size, this.field.magnitude(x.data, i));
    return size === 0 ? error : error / size;
  }

  release(): void {
    this.tiles?.workspace.release();
    this.tiles = undefined;
  }

  /** Does work on tiles, or gives nothing if it must be done in place. `effort` is its cost in right-hand sides. */
  private onTiles<Result>(factored: boolean, effort: number, work: (tiles: Tiles) => Result): Result | undefined {
    const { t, n } = this;
    if (n < MIN_ORDER || t.bandwidth < MIN_BANDWIDTH) return undefined;
    if (!this.tiles) {
      this.tiles = Tiles.open(t, (this.field.width * n) ** 2 * (effort + this.columns) >= MIN_SHARED_WORK);
      if (!this.tiles) return undefined;
      if (factored) loadFactor(t, this.tiles);
    }
    try {
      return work(this.tiles);
    } catch (error) {
      if (!(error instanceof WorkspaceLost)) throw error;
      this.release();
      return this.onTiles(factored, effort, work);
    }
  }
}
