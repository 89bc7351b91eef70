// A reduction needs the product of the whole remaining matrix with each new reflector, so it cannot work panel by panel.
// It can still put off its updates, and make those of a panel in one product (Dongarra, Hammarling and Sorensen 1989).
import { addMatrixVector, addProduct } from '../blas/product.js';
import { copyView, scaleBy } from '../blas/vector.js';
import type { Field } from '../kernel/field.js';
import { type Complex, MINUS_ONE, ONE, ZERO } from '../kernel/scalar.js';
import type { General } from '../storage/general.js';
import { roomFor, scoped, temporary } from '../storage/resident.js';
import { makeReflector } from './reflector.js';

/** The steps of a reduction whose updates are put off together. */
export const PANEL = 24;

/** The matrix A − L Rᴴ, of which the first so many `terms`, or columns of L and R, count. */
export class Pending {
  constructor(
    readonly a: General,
    readonly left: General,
    readonly right: General,
    private readonly sums: General,
  ) {}

  /** With room for so many terms. */
  static on(a: General, terms: number): Pending {
    const { field } = a;
    return new Pending(a, temporary(field, a.rows, terms), temporary(field, a.columns, terms), temporary(field, terms));
  }

  /** The doubles that one takes with two terms for each step of a panel. */
  static room(field: Field, rows: number, columns: number): number {
    return roomFor(field, rows + columns + 16, 2 * Math.min(PANEL, rows, columns));
  }

  adjoint(): Pending {
    return new Pending(this.a.adjoint(), this.right, this.left, this.sums);
  }

  /** Makes the updates in a block of A, or in one triangle of it. They must not be made there again. */
  settle(terms: number, i: number, j: number, rows: number, columns: number, part: 'all' | 'lower' = 'all'): void {
    const block = this.a.block(i, j, rows, columns);
    const right = this.right.block(j, 0, columns, terms).adjoint();
    addProduct(part === 'all' ? block : block.part(part), MINUS_ONE, this.left.block(i, 0, rows, terms), right);
  }

  /** Makes them from entry (i, j) to the far corner. */
  settleRest(terms: number, i: number, j: number, part?: 'lower'): void {
    this.settle(terms, i, j, this.a.rows - i, this.a.columns - j, part);
  }

  /** Subtracts from y what the updates would take from the product of x with the block from entry (i, j) on. */
  correct(y: General, terms: number, i: number, j: number, x: General): void {
    if (terms === 0) return;
    const sums = this.sums.columnPart(0, 0, terms);
    scaleBy(sums, ZERO);
    addMatrixVector(sums, ONE, this.right.block(j, 0, x.rows, terms).adjoint(), x);
    addMatrixVector(y, MINUS_ONE, this.left.block(i, 0, y.rows, terms), sums);
  }

  /** Turns column j, from row i down, into a reflector, whose vector is also the next term's left one. Gives τ. */
  takeReflector(terms: number, i: number, j: number): Complex {
    const column = this.a.columnPart(j, i);
    const v = this.left.columnPart(terms, i);
    copyView(column, v);
    const tau = makeReflector(v);
    copyView(v, column);
    v.set(0, 0, ONE);
    return tau;
  }

  /** Completes the term whose left vector is v, from row i down, so that it applies Hᴴ to the columns from j on. */
  reflectColumns(terms: number, i: number, j: number, tau: Complex): void {
    const v = this.left.columnPart(terms, i);
    const y = this.right.columnPart(terms, j);
    addMatrixVector(y, ONE, this.a.block(i, j, v.rows, y.rows).adjoint(), v);
    this.adjoint().correct(y, terms, j, i, v);
    scaleBy(y, tau);
  }

  /** Settles column j from row i down, clears it below that row, and adds the term for the columns to its right. Gives τ. */
  eliminate(terms: number, i: number, j: number): Complex {
    this.settle(terms, i, j, this.a.rows - i, 1);
    const tau = this.takeReflector(terms, i, j);
    this.reflectColumns(terms, i, j + 1, tau);
    return tau;
  }
}

/** Takes so many steps of a reduction, a panel at a time. Each panel sees A from its own corner, and adds two terms a step. */
export function inPanels(
  a: General,
  steps: number,
  reduce: (pending: Pending, first: number, size: number) => void,
): void {
  for (let first = 0; first < steps; first += PANEL) {
    const size = Math.min(PANEL, steps - first);
    scoped(() => reduce(Pending.on(a.block(first, first, a.rows - first, a.columns - first), 2 * size), first, size));
  }
}
