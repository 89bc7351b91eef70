// Householder reduction of a Hermitian matrix to real tridiagonal form (Golub and Van Loan, section 8.3.1).
import { multiplyHermitianVector } from '../blas/level2.js';
import { addMultiple, copyView, dotVectors, makeDiagonalReal, scaleBy } from '../blas/vector.js';
import { ONE, times } from '../kernel/scalar.js';
import { inPanels } from '../qr/pending.js';
import type { General } from '../storage/general.js';
import { Triangle } from '../storage/triangle.js';

/** Overwrites the lower triangle of A, whose columns are contiguous, with Qᴴ A Q and the reflectors below that. */
export function reduceToTridiagonal(a: General, tau: General): void {
  inPanels(a, a.rows - 1, (pending, first, size) => {
    const { left, right } = pending;
    const n = left.rows;
    for (let k = 0, terms = 0; k < size; k++, terms += 2) {
      const next = k + 1;
      pending.settle(terms, k, k, n - k, 1);
      const factor = pending.takeReflector(terms, next, k);
      tau.set(first + k, 0, factor);
      // Hᴴ A H = A − v wᴴ − w vᴴ, where w = p − (τ pᴴ v / 2) v and p = τ A v.
      const v = left.columnPart(terms, next);
      const w = right.columnPart(terms, next);
      multiplyHermitianVector(ONE, Triangle.of(pending.a.block(next, next, v.rows, v.rows), false), v, ONE, w);
      pending.correct(w, terms, next, next, v);
      scaleBy(w, factor);
      addMultiple(w, times({ re: -factor.re / 2, im: -factor.im / 2 }, dotVectors(w.conjugate(), v)), v);
      copyView(w, left.columnPart(terms + 1, next));
      copyView(v, right.columnPart(terms + 1, next));
    }
    pending.settleRest(2 * size, size, size, 'lower');
  });
  makeDiagonalReal(a);
}
