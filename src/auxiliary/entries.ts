// Setting, scaling and sorting the entries of a view.
import { scaleBy } from '../blas/vector.js';
import { scaleParts } from '../kernel/complex-vector.js';
import { scaleReal } from '../kernel/real-vector.js';
import { type Complex, ONE, ZERO } from '../kernel/scalar.js';
import { SAFE_MAX, SAFE_MIN } from '../runtime/machine.js';
import { General } from '../storage/general.js';
import { copyStored } from '../storage/resident.js';

/** Sets every entry that the view has: `setEntries(a, ZERO, ONE)` makes an identity. */
export function setEntries(a: General, offDiagonal: Complex, diagonal: Complex): void {
  if (a.byRows) return setEntries(a.transpose(), offDiagonal, diagonal);
  for (let j = 0, { count } = a; j < count; j++) {
    for (let i = a.top(j), end = a.bottom(j); i < end; i++) a.set(i, j, i === j ? diagonal : offDiagonal);
  }
}

/** Gives the view that it has made an identity, or the first rows or columns of one. */
export function setIdentity(a: General): General {
  scaleBy(a, ZERO);
  for (let k = Math.min(a.rows, a.columns) - 1; k >= 0; k--) a.set(k, k, ONE);
  return a;
}

/** Sets the entries of a view, if there is one, to NaN: the result of a problem that has none. */
export function spoil(a: General | undefined): void {
  if (a) multiply(a, NaN);
}

/** Multiplies any view by `to / from`, even if that quotient is out of range. `from` is not 0. */
export function rescale(a: General, from: number, to: number): void {
  const ratio = to / from;
  const ordinary = to !== 0 && Number.isFinite(to) && Number.isFinite(from);
  // A power of two takes the entries part of the way, so it cannot carry one past its final size.
  if (ordinary && Math.abs(ratio) > SAFE_MAX) {
    multiply(a, SAFE_MAX);
    rescale(a, from * SAFE_MAX, to);
  } else if (ordinary && Math.abs(ratio) < SAFE_MIN) {
    multiply(a, SAFE_MIN);
    rescale(a, from, to * SAFE_MAX);
  } else if (ratio !== 1) {
    multiply(a, ratio);
  }
}

/** Unlike BLAS's β, a factor of 0 leaves a NaN a NaN. */
function multiply(a: General, factor: number): void {
  if (a.byRows) return multiply(a.transpose(), factor);
  const scale = a.field.width === 1 ? scaleReal : scaleParts;
  for (let j = 0, { count } = a; j < count; j++) {
    const top = a.top(j);
    scale(a.bottom(j) - top, factor, a.data, a.index(top, j), a.down);
  }
}

/** Sorts a real vector. A NaN counts as the largest value. */
export function sortEntries(x: General, decreasing: boolean): void {
  const sorted = General.vector(x.field, x.rows);
  copyStored(x, sorted);
  sorted.data.sort();
  if (decreasing) sorted.data.reverse();
  copyStored(sorted, x);
}
