import type { Field } from '../kernel/field.js';
import type { Complex } from '../kernel/scalar.js';
import { allocate } from '../runtime/allocate.js';
import { asIndex } from '../runtime/as-index.js';
import { NO_DATA, type Storage } from './storage.js';

/**
 * A view of a matrix or a vector: entry (i, j) is element `start + i * down + j * across` of the data, and exists only
 * if `-above <= i - j <= below`.
 *
 * ```text
 *               down       across   start   below   above
 *   rectangle   1          ld       0       m       n
 *   transposed  ld         1        0       n       m
 *   upper       1          ld       0       0       n
 *   band        1          ld - 1   ku      kl      ku
 *   vector      any step   (one column)
 * ```
 * Views share the data that their parent has when they are taken. With `down = 1` a view is also a `Storage`.
 */
export class General implements Storage {
  constructor(
    readonly field: Field,
    readonly rows: number,
    readonly columns: number,
    readonly across: number,
    public data: Float64Array = NO_DATA,
    readonly start: number = 0,
    readonly down: number = 1,
    readonly below: number = rows,
    readonly above: number = columns,
    /** Whether the entries are the conjugates of what is stored. Never so for real data. */
    readonly conjugated: boolean = false,
  ) {}

  /** LAPACK's band storage, with kl subdiagonals and ku superdiagonals. */
  static band(field: Field, rows: number, columns: number, kl: number, ku: number, leading: number): General {
    return new General(field, rows, columns, leading - 1, NO_DATA, ku, 1, kl, ku);
  }

  /** The elements that a BLAS vector argument occupies, as one row. {@link vector} puts them in order. */
  static strided(field: Field, length: number, increment: number): General {
    return new General(field, 1, increment === 0 ? Math.min(length, 1) : length, Math.abs(increment));
  }

  /** A vector on the given data, or a new one of zeros. */
  static vector(field: Field, length: number, data = allocate(field.width * length)): General {
    return new General(field, length, 1, length, data);
  }

  get count(): number {
    return this.rows === 0 ? 0 : Math.max(0, Math.min(this.columns, this.rows + this.above));
  }

  /** Whether every entry of the rectangle exists. */
  get dense(): boolean {
    return this.below >= this.rows - 1 && this.above >= this.columns - 1;
  }

  /** Whether it is best walked row by row. A copy in the workspace gives the same answer, and so the same rounding. */
  get byRows(): boolean {
    return this.columns > 1 && (this.rows === 1 || Math.abs(this.across) < Math.abs(this.down));
  }

  column(j: number): number {
    return asIndex(this.start + j * this.across);
  }

  top(j: number): number {
    return Math.min(this.rows, Math.max(0, j - this.above));
  }

  bottom(j: number): number {
    return Math.max(0, Math.min(this.rows, j + this.below + 1));
  }

  /** The element that holds entry (i, j). */
  index(i: number, j = 0): number {
    return asIndex(this.start + i * this.down + j * this.across);
  }

  get(i: number, j = 0): Complex {
    const { data } = this;
    const { width } = this.field;
    const p = width * this.index(i, j);
    return { re: data[p], im: width === 1 ? 0 : this.conjugated ? 0 - data[p + 1] : data[p + 1] };
  }

  set(i: number, j: number, value: Complex): void {
    const { width } = this.field;
    const p = width * this.index(i, j);
    this.data[p] = value.re;
    if (width === 2) this.data[p + 1] = this.conjugated ? 0 - value.im : value.im;
  }

  /** So many rows and columns from entry (i, j) on. */
  block(i: number, j: number, rows: number, columns: number): General {
    const { field, across, data, down, below, above, conjugated } = this;
    const start = this.index(i, j);
    return new General(field, rows, columns, across, data, start, down, below - i + j, above + i - j, conjugated);
  }

  /** Only so many diagonals below and above the main one. −1 leaves out the main one too. */
  banded(below: number, above: number): General {
    const { field, rows, columns, across, data, start, down, conjugated } = this;
    below = Math.min(below, this.below);
    above = Math.min(above, this.above);
    return new General(field, rows, columns, across, data, start, down, below, above, conjugated);
  }

  /** All the entries, also those that this view leaves out. */
  rectangle(): General {
    const { field, rows, columns, across, data, start, down, conjugated } = this;
    return new General(field, rows, columns, across, data, start, down, rows, columns, conjugated);
  }

  /** The trapezoid on one side of the diagonal, which it includes, or all. */
  part(which: 'all' | 'upper' | 'lower'): General {
    return this.banded(which === 'upper' ? 0 : this.rows, which === 'lower' ? 0 : this.columns);
  }

  transpose(): General {
    const { field, rows, columns, across, data, start, down, below, above, conjugated } = this;
    return new General(field, columns, rows, down, data, start, across, above, below, conjugated);
  }

  conjugate(): General {
    const { field, rows, columns, across, data, start, down, below, above, conjugated } = this;
    if (field.width === 1) return this;
    return new General(field, rows, columns, across, data, start, down, below, above, !conjugated);
  }

  adjoint(): General {
    return this.transpose().conjugate();
  }

  /** A, Aᵀ or Aᴴ, for 'N', 'T' or 'C'. */
  applied(trans: string): General {
    return trans === 'N' ? this : trans === 'T' ? this.transpose() : this.adjoint();
  }

  /** Rows and columns both in the opposite order, which makes an upper triangle a lower one. */
  reversed(): General {
    const { field, rows, columns, across, data, down, conjugated } = this;
    const start = this.index(rows - 1, columns - 1);
    const below = this.above + rows - columns;
    const above = this.below + columns - rows;
    return new General(field, rows, columns, 0 - across, data, start, 0 - down, below, above, conjugated);
  }

  /** Rows `from` up to `to` of column j, as a vector. */
  columnPart(j: number, from = 0, to = this.rows): General {
    return this.line(this.index(from, j), to - from, this.down);
  }

  /** General `from` up to `to` of row i, as a vector: like every vector, it is one column. */
  rowPart(i: number, from = 0, to = this.columns): General {
    return this.line(this.index(i, from), to - from, this.across);
  }

  diagonal(): General {
    return this.line(this.start, Math.min(this.rows, this.columns), this.down + this.across);
  }

  /** The BLAS vector on this data, which starts at the far end if its increment is negative. */
  vector(length: number, increment: number): General {
    return this.line(
      asIndex(this.start + (increment < 0 && length > 1 ? (1 - length) * increment : 0)),
      length,
      increment,
    );
  }

  /** Column j as a vector whose data starts at its first entry. It needs `down = 1`. */
  rebasedColumn(j: number): General {
    return General.vector(this.field, this.rows, this.data.subarray(this.field.width * this.column(j)));
  }

  /** Multiplies row i by `factors[i]`. */
  scaleRows(factors: Float64Array): void {
    const { data } = this;
    const { width } = this.field;
    for (let j = 0; j < this.columns; j++) {
      for (let i = this.top(j), end = this.bottom(j); i < end; i++) {
        const p = width * this.index(i, j);
        data[p] *= factors[i];
        if (width === 2) data[p + 1] *= factors[i];
      }
    }
  }

  private line(start: number, length: number, step: number): General {
    return new General(this.field, length, 1, length, this.data, start, step, length, 1, this.conjugated);
  }
}
