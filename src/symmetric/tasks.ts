// The reductions to tridiagonal form as LAPACK offers them. An upper triangle is the lower one of the reversed matrix.
import { setIdentity } from '../auxiliary/entries.js';
import { copyView, makeDiagonalReal, temporaryCopy } from '../blas/vector.js';
import { formOrthogonal, multiplyOrthogonal } from '../qr/tasks.js';
import type { General } from '../storage/general.js';
import { diagonalsOf } from '../storage/parts.js';
import { accelerated, copyStored } from '../storage/resident.js';
import type { Triangle } from '../storage/triangle.js';
import { reduceBand, roomyBand } from './band.js';
import { withSquares } from './drivers.js';
import { reduceToTridiagonal } from './reduce.js';

function facingDown(upper: boolean, a: General): General {
  return upper ? a.reversed() : a;
}

/** ?SYTRD */
export function reduceStored(stored: Triangle, d: General, e: General, tau: General): void {
  const { upper } = stored;
  const lower = facingDown(upper, stored.view());
  withSquares(stored, 1, false, () => {
    const a = temporaryCopy(lower);
    makeDiagonalReal(a);
    reduceToTridiagonal(a, facingDown(upper, tau));
    copyView(a.part('lower'), lower);
    diagonalsOf(a).forEach((found, k) => copyStored(found, facingDown(upper, k === 0 ? d : e)));
  });
}

/** ?ORGTR */
export function formReduction(uplo: string, a: General, tau: General): void {
  formOrthogonal(facingDown(uplo === 'U', a), facingDown(uplo === 'U', tau), true);
}

/** ?ORMTR */
export function multiplyReduction(stored: Triangle, tau: General, side: string, adjoint: boolean, c: General): void {
  const [a, factors, target] = [stored.view(), tau, c].map((view) => facingDown(stored.upper, view));
  multiplyOrthogonal(a, factors, true, side, adjoint, target);
}

/** ?SBTRD. `vect` is 'N' for no Q, 'V' for a new one, and 'U' to multiply the given matrix by it. */
export function reduceStoredBand(vect: string, stored: Triangle, d: General, e: General, given: General): void {
  const band = roomyBand(stored);
  if (vect === 'N') reduceBand(band);
  else {
    const plan = { inputs: [], outputs: [given], multiplications: stored.bandwidth > 1 ? 2 * stored.n ** 3 : 0 };
    accelerated(plan, (q) => reduceBand(band, vect === 'V' ? setIdentity(q) : q));
  }
  diagonalsOf(band).forEach((found, k) => copyStored(found, k === 0 ? d : e));
  copyView(band.banded(Math.min(1, stored.bandwidth), 0), stored.upper ? stored.view().adjoint() : stored.view());
}
