// QR with column pivoting (Businger and Golub 1965), in panels as Quintana-Ortí, Sun and Bischof (1998) arrange it.
import { swapVectors, twoNorm } from '../blas/vector.js';
import { largestReal } from '../kernel/real-vector.js';
import { allocate } from '../runtime/allocate.js';
import { EPS } from '../runtime/machine.js';
import type { General } from '../storage/general.js';
import { scoped } from '../storage/resident.js';
import { applyQ, factorQr } from './householder.js';
import { PANEL, Pending } from './pending.js';

/** The lengths of the columns below the rows that are done. */
class Lengths {
  readonly now: Float64Array;
  /** What each was when it was last measured. */
  private readonly measured: Float64Array;
  private stale: number[] = [];

  constructor(
    private readonly a: General,
    done: number,
  ) {
    this.now = allocate(a.columns);
    this.measured = allocate(a.columns);
    for (let j = done; j < a.columns; j++) this.stale.push(j);
  }

  /** Measures those that cannot be trusted. A must be up to date. */
  refresh(done: number): void {
    for (const j of this.stale) this.now[j] = this.measured[j] = twoNorm(this.a.columnPart(j, done));
    this.stale = [];
  }

  move(from: number, to: number): void {
    this.now[to] = this.now[from];
    this.measured[to] = this.measured[from];
  }

  /** Takes row k out. Returns whether all can still be trusted, by the test of Drmač and Bujanović (Working Note 176). */
  shorten(k: number): boolean {
    const { a, now, measured } = this;
    for (let j = k + 1; j < a.columns; j++) {
      if (now[j] === 0) continue;
      const share = a.field.modulus(a.data, a.index(k, j)) / now[j];
      const left = Math.max(0, 1 - share * share);
      if (left * (now[j] / measured[j]) ** 2 <= Math.sqrt(EPS)) this.stale.push(j);
      else now[j] *= Math.sqrt(left);
    }
    return this.stale.length === 0;
  }
}

/** A P = Q R. The columns that are `fixed` come first. Gives the number, from 1, of the column of A in each place. */
export function factorPivoted(a: General, tau: General, fixed: Int32Array): Int32Array {
  const { rows: m, columns: n } = a;
  const order = new Int32Array(n).map((_, j) => j + 1);
  const exchange = (j: number, k: number): void => {
    if (j !== k) swapVectors(a.columnPart(j), a.columnPart(k));
    [order[j], order[k]] = [order[k], order[j]];
  };
  let leading = 0;
  for (let j = 0; j < n; j++) if (fixed[j] !== 0) exchange(j, leading++);
  let done = Math.min(leading, m);
  factorQr(a.block(0, 0, m, done), tau.columnPart(0, 0, done));
  applyQ(a, tau.columnPart(0, 0, done), a.block(0, done, m, n - done), true);

  const lengths = new Lengths(a, done);
  const factorPanel = (): void => {
    const size = Math.min(PANEL, tau.rows - done);
    const pending = Pending.on(a, size);
    let terms = 0;
    lengths.refresh(done);
    for (let trusted = true; trusted && terms < size; done++) {
      const pivot = done + largestReal(n - done, lengths.now, done, 1);
      exchange(done, pivot);
      swapVectors(pending.right.rowPart(done, 0, terms), pending.right.rowPart(pivot, 0, terms));
      lengths.move(done, pivot);
      tau.set(done, 0, pending.eliminate(terms++, done, done));
      pending.settle(terms, done, done + 1, 1, n - done - 1);
      trusted = lengths.shorten(done);
    }
    pending.settleRest(terms, done, done);
  };
  while (done < tau.rows) scoped(factorPanel);
  return order;
}
