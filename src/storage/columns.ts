import type { Field } from '../kernel/field.js';
import { allocate } from '../runtime/allocate.js';
import { NO_DATA, type Storage } from './storage.js';

/** A rectangular matrix, such as the right-hand sides, or the trapezoid on one side of its diagonal. */
export class Columns implements Storage {
  data = NO_DATA;
  readonly count: number;

  constructor(
    readonly field: Field,
    readonly rows: number,
    columns: number,
    readonly stride: number,
    private readonly part: 'all' | 'upper' | 'lower' = 'all',
  ) {
    this.count = rows === 0 || part === 'lower' ? Math.min(rows, columns) : columns;
  }

  /** A vector on the given data, or a new one of zeros. */
  static vector(field: Field, length: number, data = allocate(field.width * length)): Columns {
    const vector = new Columns(field, length, 1, length);
    vector.data = data;
    return vector;
  }

  column(j: number): number {
    return j * this.stride;
  }

  top(j: number): number {
    return this.part === 'lower' ? j : 0;
  }

  bottom(j: number): number {
    return this.part === 'upper' ? Math.min(j + 1, this.rows) : this.rows;
  }

  /** Column j as a vector on the same data. */
  vector(j: number): Columns {
    return Columns.vector(this.field, this.rows, this.data.subarray(this.field.width * this.column(j)));
  }

  /** Rows `start` up to `end`, on the same data. */
  window(start: number, end: number): Columns {
    const part = new Columns(this.field, end - start, this.count, this.stride);
    part.data = this.data.subarray(this.field.width * start);
    return part;
  }

  /** Multiplies row i by `factors[i]`. */
  scaleRows(factors: Float64Array): void {
    const { data, rows } = this;
    const { width } = this.field;
    for (let j = 0; j < this.count; j++) {
      let position = width * this.column(j);
      for (let i = 0; i < rows; i++) for (let part = 0; part < width; part++) data[position++] *= factors[i];
    }
  }
}
