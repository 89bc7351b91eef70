// The symmetric eigenproblem in each storage scheme. Each is reduced on a copy, and handed to the tridiagonal solver.
import { scaleIntoRange } from '../auxiliary/range.js';
import { addProduct } from '../blas/product.js';
import { temporaryCopy } from '../blas/vector.js';
import type { Field } from '../kernel/field.js';
import { ONE } from '../kernel/scalar.js';
import { applyShiftedQ, householderRoom } from '../qr/householder.js';
import { Pending } from '../qr/pending.js';
import type { General } from '../storage/general.js';
import { diagonalsOf, realParts, splitRows } from '../storage/parts.js';
import { copyStored, roomFor, temporary, withTemporaries } from '../storage/resident.js';
import { Triangle } from '../storage/triangle.js';
import { reduceBand, roomyBand } from './band.js';
import { reduceToTridiagonal } from './reduce.js';
import { solveSmall } from './small.js';
import { reducedFrom, solveReduced, type Spectrum, vectorRoom } from './tridiagonal.js';
import { spread } from './whole.js';

/** Does the work of a dense eigenproblem, with room for so many squares beside the solver's own. */
export function withSquares<Result>(
  { field, n }: { field: Field; n: number },
  squares: number,
  vectors: boolean,
  work: () => Result,
): Result {
  const reduction = Pending.room(field, n, n) + householderRoom(field, n, n);
  const spare = (squares + +vectors) * roomFor(field, n, n + 1) + reduction + (vectors ? vectorRoom(n) : 0);
  return withTemporaries(field, n ** 3, spare, work);
}

/** Real vectors as a temporary of the given type. */
function promoted(y: General, field: Field): General {
  if (field === y.field) return y;
  const z = temporary(field, y.rows, y.columns);
  copyStored(y, realParts(z));
  return z;
}

/** Solves the problem of a whole temporary A, which it overwrites. `finish` may change the vectors. Gives INFO. */
export function solveWhole(a: General, to: Spectrum, finish?: (z: General) => void): number {
  const tau = temporary(a.field, Math.max(0, a.rows - 1));
  const scale = scaleIntoRange(a.part('lower'));
  if (!Number.isNaN(scale)) reduceToTridiagonal(a, tau);
  const restore = (y: General): General => {
    const z = promoted(y, a.field);
    applyShiftedQ(a, tau, z, false);
    finish?.(z);
    return z;
  };
  return solveReduced({ ...reducedFrom(...diagonalsOf(a), scale), restore }, to);
}

/** For full, packed or band storage. A band without vectors stays a band. Gives INFO. */
export function solveHermitian(stored: Triangle, to: Spectrum): number {
  const { field, n } = stored;
  const info = solveSmall(stored, to);
  if (info !== undefined) return info;
  if (to.vectors || stored.dense) {
    return withSquares(stored, 1, !!to.vectors, () => solveWhole(spread(stored, temporary(field, n, n)), to));
  }
  const band = roomyBand(stored);
  const scale = scaleIntoRange(band);
  if (!Number.isNaN(scale)) reduceBand(band);
  return solveReduced(reducedFrom(...diagonalsOf(band), scale), to);
}

/** The triangle of an array that is also to hold the eigenvectors. */
export function storedTriangle(a: General, uplo: string): Triangle {
  return Triangle.of(a, uplo === 'U');
}

/** For a real tridiagonal matrix. The vectors may be complex, and are multiplied into those given if `accumulate`. */
export function solveTridiagonalProblem(d: General, e: General, to: Spectrum, accumulate: boolean): number {
  const t = reducedFrom(d, e);
  const given = to.vectors;
  if (!given) return solveReduced(t, to);
  if (!accumulate) return solveReduced({ ...t, restore: (y) => promoted(y, given.field) }, to);
  const restore = (y: General): General => {
    const z = temporary(given.field, y.rows, y.columns);
    addProduct(splitRows(z), ONE, splitRows(temporaryCopy(given)), y);
    return z;
  };
  return withSquares({ field: given.field, n: d.rows }, 1, true, () => solveReduced({ ...t, restore }, to));
}
