// Householder reduction to upper Hessenberg form (Golub and Van Loan, section 7.4.2).
import { setIdentity } from '../auxiliary/entries.js';
import { copyView, scaleBy } from '../blas/vector.js';
import { ZERO } from '../kernel/scalar.js';
import { applyShiftedQ, formShiftedQ } from '../qr/householder.js';
import { inPanels } from '../qr/pending.js';
import type { General } from '../storage/general.js';

/** Of the n − 1 factors τ, those that belong to rows and columns `low` up to `high`. */
function factorsWithin(tau: General, low: number, high: number): General {
  return tau.columnPart(0, low, Math.max(low, high - 1));
}

/** Overwrites A, which is triangular outside those rows and columns, with Qᴴ A Q and the reflectors below that. */
export function reduceToHessenberg(a: General, low: number, high: number, tau: General): void {
  const order = high - low;
  const square = a.block(low, low, order, order);
  const factors = factorsWithin(tau, low, high);
  scaleBy(tau, ZERO);
  inPanels(square, order - 1, (pending, first, size) => {
    const rows = pending.adjoint();
    for (let k = 0, terms = 0; k < size; k++, terms += 2) {
      pending.settle(terms, 0, k, order - first, 1);
      const factor = pending.takeReflector(terms, k + 1, k);
      factors.set(first + k, 0, factor);
      pending.reflectColumns(terms, k + 1, k + 1, factor);
      copyView(pending.left.columnPart(terms), rows.left.columnPart(terms + 1));
      rows.reflectColumns(terms + 1, k + 1, 0, factor);
    }
    pending.settleRest(2 * size, 0, size);
    const above = a.block(0, low + first, low + first, order - first);
    applyShiftedQ(pending.a, factors.columnPart(0, first, first + size), above.adjoint(), true);
  });
  applyShiftedQ(square, factors, a.block(low, high, order, a.columns - high), true);
}

/** Overwrites the reflectors with Q. */
export function formHessenbergQ(a: General, low: number, high: number, tau: General): void {
  const n = a.rows;
  setIdentity(a.block(0, 0, n, low));
  setIdentity(a.block(0, high, n, n - high).reversed());
  scaleBy(a.block(0, low, low, high - low), ZERO);
  scaleBy(a.block(high, low, n - high, high - low), ZERO);
  formShiftedQ(a.block(low, low, high - low, high - low), factorsWithin(tau, low, high));
}
