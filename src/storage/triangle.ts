import type { Field, Walk } from '../kernel/field.js';
import { General } from './general.js';
import { NO_DATA, type Storage } from './storage.js';

/**
 * One triangle of a Hermitian matrix, or a triangular factor, in full, packed or band storage.
 *
 * The three differ only in where column j starts. For the upper triangle of order 4, with the band's `kd = 1`:
 * ```text
 *   full             packed                                     band
 *   11 12 13 14      11 | 12 22 | 13 23 33 | 14 24 34 44         * 12 23 34
 *    * 22 23 24                                                 11 22 33 44
 *    *  * 33 34
 *    *  *  * 44
 * ```
 * They share one class so that the code that uses them stays monomorphic.
 */
export class Triangle implements Storage {
  data = NO_DATA;

  private constructor(
    readonly field: Field,
    readonly upper: boolean,
    readonly n: number,
    /** Diagonals on each side of the main one, as declared: possibly more than there is room for. */
    readonly bandwidth: number,
    private readonly base: number,
    private readonly stride: number,
    /** By how much each column is longer than the last. */
    private readonly growth: number,
  ) {}

  static full(field: Field, upper: boolean, n: number, leading: number): Triangle {
    return new Triangle(field, upper, n, n, 0, leading, 0);
  }

  static packed(field: Field, upper: boolean, n: number): Triangle {
    return new Triangle(field, upper, n, n, 0, upper ? 0 : n, upper ? 1 : -1);
  }

  static band(field: Field, upper: boolean, n: number, kd: number, leading: number): Triangle {
    return new Triangle(field, upper, n, kd, upper ? kd : 0, leading - 1, 0);
  }

  /** One triangle of a square view whose columns are contiguous. */
  static of({ field, rows, start, across, data }: General, upper: boolean): Triangle {
    const part = new Triangle(field, upper, rows, rows, start, across, 0);
    part.data = data;
    return part;
  }

  get count(): number {
    return this.n;
  }

  /** Whether every entry of the triangle is stored. */
  get dense(): boolean {
    return this.bandwidth >= this.n - 1;
  }

  /** The distance from each column to the next, or 0 if it varies. */
  get evenStride(): number {
    return this.growth === 0 ? this.stride : 0;
  }

  column(j: number): number {
    return this.growth === 0 ? this.base + j * this.stride : (j * (2 * this.stride + this.growth * (j + 1))) / 2;
  }

  top(j: number): number {
    return this.upper ? Math.max(0, j - this.bandwidth) : j;
  }

  bottom(j: number): number {
    return this.upper ? j + 1 : Math.min(this.n, j + this.bandwidth + 1);
  }

  /** Where the rows of column j start and end when the diagonal is left out. */
  offTop(j: number): number {
    return this.upper ? Math.max(0, j - this.bandwidth) : j + 1;
  }

  offBottom(j: number): number {
    return this.upper ? j : Math.min(this.n, j + this.bandwidth + 1);
  }

  /** Entry (j, j). It is real by definition, so its imaginary part is never read. */
  diagonal(j: number): number {
    return this.data[this.field.width * (this.column(j) + j)];
  }

  /** The triangle seen as a lower one: an upper triangle is walked as its transpose. */
  walk(): Walk {
    const { n, bandwidth, base: start, growth } = this;
    const step = this.stride + growth;
    return this.upper
      ? { n, bandwidth, start, down: step, downGrowth: growth, across: 1, acrossGrowth: 0 }
      : { n, bandwidth, start, down: 1, downGrowth: 0, across: step, acrossGrowth: growth };
  }

  /** The same entries as a general matrix. Packed storage has no such view. */
  view(): General {
    const { field, upper, n, bandwidth, stride, data, base } = this;
    return new General(field, n, n, stride, data, base, 1, upper ? 0 : bandwidth, upper ? bandwidth : 0);
  }

  /** Rows and columns `start` up to `end` of a band, on the same data. */
  window(start: number, end: number): Triangle {
    const { field, upper, bandwidth, stride } = this;
    const part = new Triangle(field, upper, end - start, bandwidth, this.column(start) + start, stride, 0);
    part.data = this.data;
    return part;
  }

  /** The layout of the diagonal alone. */
  diagonalOnly(): Triangle {
    return new Triangle(this.field, this.upper, this.n, 0, this.base, this.stride, this.growth);
  }
}
