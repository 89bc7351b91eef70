// Householder reduction to real bidiagonal form (Golub and Kahan 1965). A wide matrix is a tall one's adjoint.
import { ZERO } from '../kernel/scalar.js';
import { inPanels } from '../qr/pending.js';
import type { General } from '../storage/general.js';

/** Overwrites a tall A with the upper bidiagonal Qᴴ A P, the reflectors of Q below it and those of P above. */
export function reduceToBidiagonal(a: General, tauQ: General, tauP: General): void {
  inPanels(a, a.columns, (pending, first, size) => {
    const rows = pending.adjoint();
    for (let k = 0; k < size; k++) {
      tauQ.set(first + k, 0, pending.eliminate(2 * k, k, k));
      tauP.set(first + k, 0, k + 1 < rows.a.rows ? rows.eliminate(2 * k + 1, k + 1, k) : ZERO);
    }
    pending.settleRest(2 * size, size, size);
  });
}
