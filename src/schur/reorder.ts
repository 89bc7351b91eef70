// Reordering a Schur form by exchanges of neighbouring blocks (Bai and Demmel 1993).
import { rescale } from '../auxiliary/entries.js';
import { largestPart } from '../auxiliary/range.js';
import { planeRotation, type Rotation } from '../auxiliary/rotation.js';
import { rotateVectors, scaleBy, temporaryCopy } from '../blas/vector.js';
import { type Complex, fromReal, minus, ONE, ZERO } from '../kernel/scalar.js';
import { Lu } from '../lu/dense.js';
import { EPS } from '../runtime/machine.js';
import type { General } from '../storage/general.js';
import { scoped, temporary } from '../storage/resident.js';
import { blockAt, blockBefore } from './blocks.js';
import { SchurForm } from './form.js';

/** An exchange is refused if it would drop more than this share of the blocks' largest entry. */
const MAX_DROPPED = 20 * EPS;

/** The columns (X, I) that span the invariant subspace of B in [A C; 0 B], so that A X − X B = −C. A is of order p. */
function lowerSubspace(pair: General, p: number): General {
  const { field, rows: n } = pair;
  const q = n - p;
  const basis = temporary(field, n, q);
  if (n === 2) {
    basis.set(0, 0, pair.get(0, 1));
    basis.set(1, 0, minus(pair.get(1, 1), pair.get(0, 0)));
    return basis;
  }
  const [system, x] = [temporary(field, p * q, p * q), temporary(field, p * q)];
  const add = (i: number, j: number, value: number): number => (system.data[system.index(i, j)] += value);
  for (let j = 0; j < q; j++) {
    for (let i = 0; i < p; i++) {
      for (let k = 0; k < p; k++) add(i + p * j, k + p * j, pair.get(i, k).re);
      for (let k = 0; k < q; k++) add(i + p * j, i + p * k, -pair.get(p + k, p + j).re);
      x.set(i + p * j, 0, fromReal(-pair.get(i, p + j).re));
    }
  }
  const least = EPS * (largestPart(system) + EPS * EPS);
  const factors = new Lu(system, new Int32Array(p * q));
  factors.compute();
  // Blocks with the same eigenvalues make the system singular. One that is a rounding error away will do.
  for (let k = 0; k < p * q; k++) if (Math.abs(system.get(k, k).re) < least) system.set(k, k, fromReal(least));
  factors.solve(x, 'N');
  for (let j = 0; j < q; j++) {
    for (let i = 0; i < p; i++) basis.set(i, j, x.get(i + p * j));
    basis.set(p + j, j, ONE);
  }
  return basis;
}

/** The rotations, each with its upper row, that make a matrix triangular. */
function triangularizing(a: General): [row: number, rotation: Rotation<Complex>][] {
  const rotations: [number, Rotation<Complex>][] = [];
  for (let j = 0; j < a.columns; j++) {
    for (let i = a.rows - 2; i >= j; i--) {
      const rotation = planeRotation(a.get(i, j), a.get(i + 1, j));
      rotateVectors(a.rowPart(i), a.rowPart(i + 1), rotation.c, rotation.s);
      rotations.push([i, rotation]);
    }
  }
  return rotations;
}

/** Exchanges the p rows from k on with the q that follow. Returns false, and changes nothing, if that is not stable. */
function exchange(form: SchurForm, k: number, p: number, q: number): boolean {
  const { t } = form;
  const n = p + q;
  const [upper, lower] = [t.get(k, k), t.get(k + p, k + p)];
  const trial = new SchurForm(temporaryCopy(t.block(k, k, n, n)));
  rescale(trial.t, largestPart(trial.t) || 1, 1);
  const rotations = triangularizing(lowerSubspace(trial.t, p));
  for (const [i, rotation] of rotations) trial.rotate(i, rotation, 0, n);
  if (n > 2 && !(largestPart(trial.t.block(q, 0, p, q)) <= MAX_DROPPED)) return false;
  for (const [i, rotation] of rotations) form.rotate(k + i, rotation, k, k + n);
  scaleBy(t.block(k + q, k, p, q), ZERO);
  if (q === 1) t.set(k, k, lower);
  else form.standardize(k);
  if (p === 1) t.set(k + q, k + q, upper);
  else form.standardize(k + q);
  return true;
}

/**
 * Moves the block that starts at row `from` until it starts at row `to`, and gives the row that it reached. If rounding
 * splits a pair on the way, its two rows still travel together.
 */
export function moveBlock(form: SchurForm, from: number, to: number): number {
  const { t } = form;
  const size = blockAt(t, from);
  const down = to > from;
  let k = from;
  while (down ? k < to : k > to) {
    const other = down ? blockAt(t, k + size) : blockBefore(t, k);
    // Only a matrix that is no Schur form can have a block that runs off its end.
    if (down && k + size + other > t.rows) break;
    if (!scoped(() => (down ? exchange(form, k, size, other) : exchange(form, k - other, other, size)))) break;
    k += down ? other : -other;
  }
  return k;
}

/** Moves the blocks of the chosen rows to the top, in their order. Returns whether all could be moved. */
export function moveToTop(form: SchurForm, chosen: readonly boolean[]): boolean {
  for (let k = 0, top = 0, size; k < chosen.length; k += size) {
    size = blockAt(form.t, k);
    if (!chosen[k]) continue;
    if (moveBlock(form, k, top) !== top) return false;
    top += size;
  }
  return true;
}
