import { hermitianModuli, type Moduli, symmetricModuli } from '../auxiliary/moduli.js';
import { addRun, dotRun } from '../blas/vector.js';
import { type Complex, isZero, minus, negated } from '../kernel/scalar.js';
import { allocate } from '../runtime/allocate.js';
import { Factorization } from '../solve/factorization.js';
import type { General } from '../storage/general.js';
import { accelerated, roomFor } from '../storage/resident.js';
import { copyEntries } from '../storage/storage.js';
import { Triangle } from '../storage/triangle.js';
import { BlockDiagonal } from './diagonal.js';
import { Elimination, PANEL } from './factor.js';
import { PermutedFactors } from './permuted.js';
import { blockSize, eachBlockBackwards, exchangeRows, lowerPivots, reversePivots } from './pivots.js';

/** From so many right-hand sides and rows on, a copy of the factors is repaid. */
const MANY_SIDES = 8;
const MANY_ROWS = 24;

/**
 * A = L D Lᴴ or U D Uᴴ in full or packed storage, with 1×1 and 2×2 blocks in D. Unless it is `hermitian`, A is symmetric and
 * nothing is conjugated. Rows are counted in the order of elimination, which for an upper triangle is from the last.
 */
export class BunchKaufman extends Factorization {
  constructor(
    private readonly a: Triangle,
    private readonly hermitian: boolean,
    private readonly ipiv: Int32Array,
  ) {
    super(a.field, a.n);
  }

  compute(): number {
    const { n, ipiv } = this;
    const { upper } = this.a;
    const failed = this.overwrite((a) => new Elimination(a, this.hermitian, ipiv, upper).run());
    if (upper) reversePivots(ipiv, n);
    return failed && this.position(failed - 1) + 1;
  }

  /** The estimates ask for A⁻ᴴ too. As in LAPACK, a complex symmetric A answers with A⁻¹, so that they come out the same. */
  solve(sides: General): void {
    const { n } = this;
    if (n === 0 || sides.columns === 0) return;
    const pivots = this.pivots();
    if (sides.columns < MANY_SIDES || n < MANY_ROWS) return this.substitute(sides, pivots);
    const inputs = [this.ordered(this.fullCopy().view())];
    const plan = {
      inputs,
      outputs: [this.ordered(sides)],
      multiplications: n * n * sides.columns,
      spare: roomFor(sides.field, n, 2),
    };
    accelerated(plan, (l, b) => new PermutedFactors(l, this.hermitian, pivots).solve(b));
  }

  /** Overwrites the factors with A⁻¹, unless a pivot is zero: then returns its position. */
  invert(): number {
    const zero = this.zeroPivot();
    const pivots = this.pivots();
    if (zero === 0) this.overwrite((l) => new PermutedFactors(l, this.hermitian, pivots).invert());
    return zero;
  }

  zeroPivot(): number {
    const pivots = this.pivots();
    const d = this.diagonal(pivots);
    for (let k = 0; k < this.n; k++) if (blockSize(pivots, k) === 1 && isZero(d.at(k))) return this.position(k) + 1;
    return 0;
  }

  protected get stored(): Moduli[] {
    return [this.hermitian ? hermitianModuli(this.a) : symmetricModuli(this.a)];
  }

  /** Solves with the factors where they lie, a block at a time, with each interchange in its turn. */
  private substitute(sides: General, pivots: Int32Array): void {
    const { n } = this;
    const b = this.ordered(sides);
    for (let k = 0; k < n; k += blockSize(pivots, k)) {
      exchangeRows(b, pivots, k);
      this.applyBlock(sides, k, blockSize(pivots, k), true);
    }
    this.diagonal(pivots).solve(b);
    eachBlockBackwards(pivots, 0, n, (k) => {
      this.applyBlock(sides, k, blockSize(pivots, k), false);
      exchangeRows(b, pivots, k);
    });
  }

  /** Uses the multipliers of the block at k: forwards to update the later rows of B, or backwards to update its own. */
  private applyBlock(b: General, k: number, size: number, forwards: boolean): void {
    const { a, n } = this;
    const top = a.upper ? 0 : k + size;
    const bottom = a.upper ? n - k - size : n;
    for (let side = 0; side < b.columns && top < bottom; side++) {
      const x = side === 0 ? b : b.columnPart(side);
      for (let step = k; step < k + size; step++) {
        const j = this.position(step);
        const p = a.column(j) + top;
        if (forwards) addRun(negated(x.get(j)), a.data, p, 1, false, x, top, bottom);
        else x.set(j, 0, minus(x.get(j), dotRun(a.data, p, 1, this.hermitian, x, top, bottom)));
      }
    }
  }

  /** Runs O(n³) work on the matrix as a lower triangle in full storage. */
  private overwrite<Result>(work: (a: General) => Result): Result {
    const { a, n } = this;
    const full = a.evenStride > 0 ? a : this.fullCopy();
    const spare = roomFor(a.field, n, PANEL + 1) + roomFor(a.field, n, 2);
    const outputs = [this.ordered(full.view())];
    const result = accelerated({ inputs: [], outputs, multiplications: n ** 3 / 6, spare }, work);
    if (full !== a) copyEntries(full, a);
    return result;
  }

  private fullCopy(): Triangle {
    const { field, upper, n } = this.a;
    const copy = Triangle.full(field, upper, n, n);
    copy.data = allocate(field.width * n * n);
    copyEntries(this.a, copy);
    return copy;
  }

  private pivots(): Int32Array {
    return lowerPivots(this.ipiv, this.n, this.a.upper);
  }

  private diagonal(pivots: Int32Array): BlockDiagonal {
    return new BlockDiagonal((i, j) => this.entry(i, j), this.hermitian, pivots);
  }

  private entry(i: number, j: number): Complex {
    const { data, field } = this.a;
    const p = field.width * (this.a.column(this.position(j)) + this.position(i));
    return { re: data[p], im: field.width === 1 ? 0 : data[p + 1] };
  }

  /** Where the row that is eliminated at step k is stored. */
  private position(k: number): number {
    return this.a.upper ? this.n - 1 - k : k;
  }

  private ordered(view: General): General {
    return this.a.upper ? view.reversed() : view;
  }
}

export function invertFactored(factor: BunchKaufman): number {
  return factor.invert();
}
