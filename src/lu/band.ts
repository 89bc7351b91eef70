// Gaussian elimination in band storage. Interchanges widen U to kl + ku superdiagonals, and are not applied to the columns
// of L that came before, so L is the product of its steps: P₁ L₁ P₂ L₂ ….
//
//   * * * + + +      6 × 6 with kl = 2, ku = 1
//   * * + + + +      + is fill-in, which is not read
//   * u u u u u      * is never touched
//   d d d d d d
//   l l l l l *
//   l l l l * *
import { generalModuli, type Moduli } from '../auxiliary/moduli.js';
import { addProduct } from '../blas/product.js';
import { solveTriangular } from '../blas/triangular.js';
import { swapVectors } from '../blas/vector.js';
import { largestComplex } from '../kernel/complex-vector.js';
import { largestReal } from '../kernel/real-vector.js';
import { MINUS_ONE } from '../kernel/scalar.js';
import { Factorization } from '../solve/factorization.js';
import type { General } from '../storage/general.js';
import { accelerated, roomFor, copyStored, scoped, temporary } from '../storage/resident.js';
import { solveNarrow, takeStagedSteps } from './band-narrow.js';
import { solveBand } from './band-solve.js';
import { size } from './elements.js';
import { eliminate } from './eliminate.js';

/** The columns of a panel. */
const PANEL = 16;

/** The doubles below the diagonal from which panels repay their copies. They must hold at least PANEL entries. */
const WIDE = 32;

/** About so many doubles are factored at a time, so that a long band needs no more workspace than a short one. */
const STRETCH = 2 ** 16;

/** Zeros the fill-in of columns `from` up to `to`. */
function clearFillIn(a: General, from: number, to: number): void {
  const { data } = a;
  const { width } = a.field;
  for (let j = from; j < to; j++) {
    const end = width * a.index(Math.min(a.rows, j - a.above + a.below), j);
    for (let p = width * a.index(a.top(j), j); p < end; p++) data[p] = 0;
  }
}

/** The position of the first zero on the diagonal in columns `from` up to `to`, or 0. */
function firstZero(a: General, from: number, to: number): number {
  const { data, across } = a;
  const complex = a.field.width === 2;
  for (let k = from, p = a.index(k, k); k < to; k++, p += across + 1) if (size(complex, data, p) === 0) return k + 1;
  return 0;
}

/** Brings columns `to` up to `end` up to date with the factored columns `from` up to `to`, by one product. */
function update(a: General, pivots: Int32Array, from: number, to: number, end: number): void {
  const [depth, width, height] = [to - from, end - to, a.bottom(to - 1) - to];
  // A corner of each factor lies outside the band, so the product takes dense copies.
  const l = temporary(a.field, depth + height, depth);
  const u = temporary(a.field, depth, width);
  copyStored(a.block(from, from, l.rows, depth), l);
  for (let k = from; k < to; k++) {
    const other = pivots[k] - 1;
    if (other === k) continue;
    swapVectors(l.rowPart(k - from, 0, k - from), l.rowPart(other - from, 0, k - from));
    const last = Math.min(end, k + a.above + 1);
    swapVectors(a.rowPart(k, to, last), a.rowPart(other, to, last));
  }
  const rows = a.block(from, to, depth, width);
  copyStored(rows, u);
  solveTriangular(l.block(0, 0, depth, depth).part('lower'), u, true);
  copyStored(u.banded(rows.below, rows.above), rows);
  addProduct(a.block(to, to, height, width), MINUS_ONE, l.block(depth, 0, height, depth), u);
}

/**
 * Takes steps `from` up to `to` one by one, in the columns before `end`. The pivot rows so far are zero from column `reach`
 * on, which spares a matrix that needs few interchanges most of the fill-in. Returns the new reach.
 */
function takeSteps(a: General, pivots: Int32Array, from: number, to: number, end: number, reach: number): number {
  const largest = a.field.width === 1 ? largestReal : largestComplex;
  for (let k = from; k < to; k++) {
    const pivotRow = k + largest(a.bottom(k) - k, a.data, a.index(k, k), 1);
    reach = Math.max(reach, pivotRow + a.above - a.below + 1);
    eliminate(a, pivots, k, k, Math.min(reach, end));
  }
  return reach;
}

/** Takes the first so many steps in panels, on a copy that the SIMD kernels can reach. */
function takePanels(band: General, pivots: Int32Array, steps: number, reachBefore: number): number {
  const { field, below, above, rows, columns } = band;
  const multiplications = steps * Math.min(below, rows) * Math.min(above, columns);
  const spare = roomFor(field, Math.min(below, rows) + Math.min(above, columns) + 2 * PANEL + 8, PANEL);
  return accelerated({ inputs: [], outputs: [band], multiplications, spare }, (a) => {
    let reach = reachBefore;
    for (let from = 0; from < steps; from += PANEL) {
      const to = Math.min(steps, from + PANEL);
      reach = takeSteps(a, pivots, from, to, to, reach);
      const end = Math.min(reach, columns);
      if (end > to) scoped(() => update(a, pivots, from, to, end));
    }
    return reach;
  });
}

/** A = P L U with partial pivoting, for a band whose `above` counts the fill-in. Only a square A can be solved with. */
export class BandLu extends Factorization {
  constructor(
    private readonly a: General,
    private readonly pivots: Int32Array,
  ) {
    super(a.field, Math.min(a.rows, a.columns));
  }

  compute(): number {
    const { a, n } = this;
    const { below, above, count } = a;
    const { width } = a.field;
    const wide = width * Math.min(below, n) >= WIDE;
    const narrow = !wide && width === 1;
    // Successive stretches share `above` columns, which must be a small part of each.
    const length = PANEL * Math.ceil(Math.max(4 * above, STRETCH / (width * (below + above + 1))) / PANEL);
    let zero = 0;
    clearFillIn(a, 0, Math.min(count, above));
    for (let first = 0, reach = 0; first < n; first += length) {
      const steps = Math.min(length, n - first);
      const end = Math.min(count, first + steps + above);
      if (!narrow) clearFillIn(a, first + above, end);
      const stretch = a.block(first, first, a.bottom(first + steps - 1) - first, end - first);
      const pivots = this.pivots.subarray(first);
      if (wide) reach = takePanels(stretch, pivots, steps, reach);
      else if (narrow) reach = takeStagedSteps(stretch, pivots, steps, reach);
      else reach = takeSteps(stretch, pivots, 0, steps, end - first, reach);
      reach -= steps;
      for (let k = 0; k < steps; k++) pivots[k] += first;
      zero ||= firstZero(a, first, first + steps);
    }
    return zero;
  }

  solve(sides: General, trans: string): void {
    const { a, n, pivots } = this;
    const narrow = a.field.width * Math.min(a.above, n) < 2 * WIDE;
    if (narrow && a.field.width === 1 && trans === 'N' && sides.down === 1) {
      for (let j = 0; j < sides.columns; j++) solveNarrow(a, pivots, sides.data, sides.column(j));
      return;
    }
    const multiplications = narrow ? 0 : n * Math.min(n, a.below + a.above) * sides.columns;
    accelerated({ inputs: [a], outputs: [sides], multiplications }, (lu, b) => solveBand(lu, pivots, b, trans));
  }

  zeroPivot(): number {
    return firstZero(this.a, 0, this.n);
  }

  protected get stored(): Moduli[] {
    return [generalModuli(this.a)];
  }
}
