import type { Field } from '../kernel/field.js';
import type { Columns } from './columns.js';

/** A Hermitian tridiagonal matrix, or its L D Lᴴ factors: a real diagonal, and one off-diagonal as an array of its own. */
export class Tridiagonal {
  readonly field: Field;
  readonly n: number;

  constructor(
    readonly d: Columns,
    readonly e: Columns,
    /** Whether e lies above the diagonal. */
    readonly upper: boolean,
  ) {
    this.field = e.field;
    this.n = d.rows;
  }
}
