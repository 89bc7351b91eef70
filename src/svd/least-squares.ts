// The least squares solution of least norm, X = V Σ⁺ Uᴴ B.
import { rescale, spoil } from '../auxiliary/entries.js';
import { scaleBy } from '../blas/vector.js';
import { ZERO } from '../kernel/scalar.js';
import { onScaledSystem } from '../qr/least-squares.js';
import type { Box } from '../runtime/box.js';
import { EPS, SAFE_MIN } from '../runtime/machine.js';
import type { General } from '../storage/general.js';
import { roomFor } from '../storage/resident.js';
import { decompose, decompositionRoom, storeValues } from './decomposition.js';

/** ?GELSD and, with `keepsVectors`, ?GELSS, which leaves the first rows of Vᴴ in A. Gives INFO. */
export function solveBySingularValues(
  matrix: General,
  sides: General,
  s: General,
  rcond: number,
  rank: Box<number>,
  keepsVectors: boolean,
): number {
  const { field, rows: m, columns: n } = matrix;
  const shortest = Math.min(m, n);
  rank.value = 0;
  if (shortest === 0) return (scaleBy(sides.block(0, 0, n, sides.columns), ZERO), 0);
  const spare = decompositionRoom(matrix, true) + roomFor(field, shortest, sides.columns) + roomFor(field, n, shortest);
  return onScaledSystem({ a: matrix, b: sides, equations: m, unknowns: n, spare }, (a, b, scale) => {
    const { values, left, right } = (Number.isNaN(scale) ? undefined : decompose(a, true)) ?? {};
    if (!values || !left || !right) return (spoil(s), 1);
    const least = Math.max(SAFE_MIN, (rcond < 0 ? 2 * EPS : rcond) * values[0]);
    const k = (rank.value = values.filter((value) => value > least).length);
    left.apply(b, true);
    for (let i = 0; i < k; i++) rescale(b.rowPart(i), values[i], 1);
    scaleBy(b.block(k, 0, n - k, b.columns), ZERO);
    right.apply(b, false);
    if (keepsVectors) right.store(a.block(0, 0, shortest, n).adjoint());
    storeValues(values, scale, s);
    return 0;
  });
}
