// Signs, phases, bases of a cluster and orders of eigenvalues are each side's own. So these routines are compared by
// what does not depend on them. docs/verification.md lists it.
import type { Routine } from '../../catalogue/model.js';
import type { Recast } from './matrices.js';
import { ofBalance, ofEigensystem, ofSchurForm, ofSchurVectors } from './nonsymmetric.js';
import { ofBandReduction, ofBidiagonal, ofFactors, ofLeastSquares, ofSingular, ofSymmetric } from './orthogonal.js';

/** How a routine that transforms by reflectors and rotations is compared. */
export interface Recasting {
  readonly recast: Recast;
  /** Whether its input's zeros are a structure, which rounding leaves alone. */
  readonly keepsZeros: boolean;
}

const RECASTS: readonly [name: RegExp, recast: Recast, keepsZeros?: boolean][] = [
  [/^.ge(qrf|qr2|qp3|lqf)$/, ofFactors],
  [/^.gels.?$/, ofLeastSquares],
  [/^.([sh].[eg]v.?|steqr|sterf)$/, ofSymmetric],
  [/^..btrd$/, ofBandReduction],
  [/^.(sytrd|hetrd|gebrd|gehrd)$/, () => ({})],
  [/^.ges[vd]d$/, ofSingular],
  [/^.bdsqr$/, ofBidiagonal],
  [/^.geev$/, ofEigensystem],
  [/^.gees$/, ofSchurForm],
  [/^.(hseqr|trexc)$/, ofSchurForm, true],
  [/^.trevc$/, ofSchurVectors, true],
  [/^.gebal$/, ofBalance, true],
];

export function recastingOf({ name }: Routine): Recasting | undefined {
  const [, recast, keepsZeros = false] = RECASTS.find(([pattern]) => pattern.test(name)) ?? [];
  return recast && { recast, keepsZeros };
}
