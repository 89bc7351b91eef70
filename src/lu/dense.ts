import { interchangeRows } from '../auxiliary/interchange.js';
import { generalModuli, type Moduli } from '../auxiliary/moduli.js';
import { addProduct } from '../blas/product.js';
import { halfOf, solveTriangular } from '../blas/triangular.js';
import { swapReal } from '../kernel/real-vector.js';
import { MINUS_ONE } from '../kernel/scalar.js';
import { Factorization } from '../solve/factorization.js';
import type { General } from '../storage/general.js';
import { accelerated, isSlight } from '../storage/resident.js';
import { takeNarrowSteps } from './band-narrow.js';
import { eliminate } from './eliminate.js';

/** The most columns that are eliminated one by one. */
const LEAF = 8;

/** The most rows that are not worth halving, or copying. */
const SMALL = 20;

/** Brings columns `to` up to `end` up to date with the factored columns `from` up to `to`. */
function update(a: General, pivots: Int32Array, from: number, to: number, end: number): void {
  const [depth, width, height] = [to - from, end - to, a.rows - to];
  const u = a.block(from, to, depth, width);
  interchangeRows(a.block(0, to, a.rows, width), pivots, from, to);
  solveTriangular(a.block(from, from, depth, depth).part('lower'), u, true);
  addProduct(a.block(to, to, height, width), MINUS_ONE, a.block(to, from, height, depth), u);
}

/** Factors columns `from` up to `to` by halves (Toledo 1997). Returns the position of the first zero pivot, or 0. */
function factorColumns(a: General, pivots: Int32Array, from: number, to: number): number {
  let zero = 0;
  if (to - from <= LEAF) {
    for (let k = from; k < to; k++) if (!eliminate(a, pivots, k, from, to)) zero ||= k + 1;
    return zero;
  }
  const middle = from + halfOf(to - from);
  zero = factorColumns(a, pivots, from, middle);
  update(a, pivots, from, middle, to);
  const later = factorColumns(a, pivots, middle, to);
  interchangeRows(a.block(0, from, a.rows, middle - from), pivots, middle, to);
  return zero || later;
}

/** A few real rows are a narrow band, except that a band's interchanges leave the earlier columns alone. */
function factorSmall(a: General, pivots: Int32Array, n: number): number {
  const { data, across } = a;
  let zero = 0;
  takeNarrowSteps(a, pivots, n, a.columns);
  for (let k = 0; k < n; k++) {
    if (pivots[k] > k + 1) swapReal(k, data, a.index(k), across, data, a.index(pivots[k] - 1), across);
    if (data[a.index(k, k)] === 0) zero ||= k + 1;
  }
  return zero;
}

/** A = P L U in full storage, with partial pivoting. Only a square A can be solved with. Without pivots, P = I. */
export class Lu extends Factorization {
  constructor(
    private readonly a: General,
    private readonly pivots?: Int32Array,
  ) {
    super(a.field, Math.min(a.rows, a.columns));
  }

  compute(): number {
    const { n } = this;
    const pivots = this.pivots as Int32Array;
    const multiplications = n * n * (Math.max(this.a.rows, this.a.columns) / 2 - n / 6);
    if (this.field.width === 1 && this.a.rows <= SMALL && this.a.down === 1) return factorSmall(this.a, pivots, n);
    return accelerated({ inputs: [], outputs: [this.a], multiplications }, (a) => {
      const zero = factorColumns(a, pivots, 0, n);
      if (n > 0 && n < a.columns) update(a, pivots, 0, n, a.columns);
      return zero;
    });
  }

  solve(sides: General, trans: string): void {
    const multiplications = this.n * this.n * sides.columns;
    if (isSlight(this.field, multiplications)) return this.substitute(this.a, sides, trans);
    accelerated({ inputs: [this.a], outputs: [sides], multiplications }, (a, b) => this.substitute(a, b, trans));
  }

  private substitute(a: General, b: General, trans: string): void {
    const { n, pivots } = this;
    const direct = trans === 'N';
    const factors = a.applied(trans);
    if (pivots && direct) interchangeRows(b, pivots, 0, n);
    solveTriangular(factors.part('lower'), b, direct);
    solveTriangular(factors.part('upper'), b, !direct);
    if (pivots && !direct) interchangeRows(b, pivots, 0, n, -1);
  }

  zeroPivot(): number {
    const { a } = this;
    for (let k = 0; k < this.n; k++) if (a.field.magnitude(a.data, a.index(k, k)) === 0) return k + 1;
    return 0;
  }

  /** P changes no norm. Leaving it out makes a driver's estimate that of ?GECON, which is not given P. */
  override inverseNorm(work: General, trans: string): number {
    return this.pivots ? new Lu(this.a).inverseNorm(work, trans) : super.inverseNorm(work, trans);
  }

  protected get stored(): Moduli[] {
    return [generalModuli(this.a)];
  }
}
