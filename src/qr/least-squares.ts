// Least squares and least norm by orthogonal factors (Golub and Van Loan, sections 5.3, 5.5 and 5.6).
import { rescale, spoil } from '../auxiliary/entries.js';
import { largestPart, scaleIntoRange } from '../auxiliary/range.js';
import { solveTriangular } from '../blas/triangular.js';
import { copyView, scaleBy } from '../blas/vector.js';
import { ZERO } from '../kernel/scalar.js';
import type { Box } from '../runtime/box.js';
import type { General } from '../storage/general.js';
import { accelerated, roomFor, temporary } from '../storage/resident.js';
import { applyQ, factorQr, householderRoom } from './householder.js';
import { Pending } from './pending.js';
import { factorPivoted } from './pivoted.js';
import { estimateRank } from './rank.js';

/**
 * Runs a solver on A and B scaled into range, where B has so many `equations` on entry and `unknowns` on exit. The
 * solver is told A's scale, or NaN if A is not finite.
 */
export function onScaledSystem(
  system: { a: General; b: General; equations: number; unknowns: number; spare: number },
  solve: (a: General, b: General, scale: number) => number,
): number {
  const { equations, unknowns } = system;
  const { field, rows: longest, columns: sides } = system.b;
  const shortest = Math.min(equations, unknowns);
  const plan = {
    inputs: [],
    outputs: [system.a, system.b],
    multiplications: longest * shortest * (shortest + 2 * sides),
    spare: system.spare + householderRoom(field, Math.max(longest, sides), shortest),
  };
  return accelerated(plan, (a, b) => {
    scaleBy(b.block(equations, 0, longest - equations, sides), ZERO);
    const scale = scaleIntoRange(a);
    const sidesScale = scaleIntoRange(b) || 1;
    const info = solve(a, b, scale);
    const solved = info === 0 || Number.isNaN(scale) ? unknowns : 0;
    if (Number.isNaN(scale)) spoil(b);
    else rescale(b.block(0, 0, solved, sides), sidesScale, scale);
    rescale(b.block(solved, 0, longest - solved, sides), sidesScale, 1);
    return info;
  });
}

/** Given the QR factors of a tall F, overwrites the top of B with the X of least norm for which Fᴴ X = B. */
function solveUnderdetermined(f: General, tau: General, b: General): void {
  const n = f.columns;
  solveTriangular(f.block(0, 0, n, n).part('upper').adjoint(), b.block(0, 0, n, b.columns), false);
  scaleBy(b.block(n, 0, f.rows - n, b.columns), ZERO);
  applyQ(f, tau, b.block(0, 0, f.rows, b.columns), false);
}

/** ?GELS. Returns the position of a zero on the diagonal of the triangular factor, or 0. */
export function solveFullRank(trans: string, matrix: General, sides: General): number {
  const { field, rows, columns } = matrix;
  const n = Math.min(rows, columns);
  if (n === 0 || sides.columns === 0 || largestPart(matrix) === 0) return (scaleBy(sides, ZERO), 0);
  const [equations, unknowns] = trans === 'N' ? [rows, columns] : [columns, rows];
  return onScaledSystem({ a: matrix, b: sides, equations, unknowns, spare: roomFor(field, n, 1) }, (a, b, scale) => {
    const tall = rows >= columns ? a : a.adjoint();
    const r = tall.block(0, 0, n, n).part('upper');
    const tau = temporary(field, n);
    factorQr(tall, tau);
    let zero = 0;
    for (let k = n; k > 0; k--) if (field.magnitude(r.data, r.index(k - 1, k - 1)) === 0) zero = k;
    if (zero === 0 && (trans === 'N') === rows >= columns) {
      applyQ(tall, tau, b, true);
      solveTriangular(r, b.block(0, 0, n, b.columns), false);
    } else if (zero === 0) solveUnderdetermined(tall, tau, b);
    rescale(r, scale || 1, 1);
    return zero;
  });
}

/**
 * Overwrites the top of B with the X of least norm for which [R S] X = B, and [R S] with T and the reflectors of
 * [T 0] Z. With each of its two parts reversed, the adjoint has a triangle on top, and its QR factors are those.
 */
function solveTrapezoid(trapezoid: General, b: General): void {
  const { field, rows: k, columns: n } = trapezoid;
  const parts = (a: General): General[] => [a.block(0, 0, k, a.columns), a.block(k, 0, n - k, a.columns)];
  const copyReversed = (from: General, to: General): void =>
    parts(from).forEach((part, which) => copyView(part.reversed(), parts(to)[which]));
  const [tall, tau, x] = [temporary(field, n, k), temporary(field, k), temporary(field, n, b.columns)];
  copyReversed(trapezoid.adjoint(), tall);
  copyReversed(b, x);
  factorQr(tall, tau);
  solveUnderdetermined(tall, tau, x);
  copyReversed(x, b);
  parts(trapezoid.adjoint()).forEach((part, which) =>
    copyView(parts(tall)[which].reversed().banded(part.below, part.above), part),
  );
}

/** ?GELSY: the rows of a pivoted R that count are an underdetermined system. */
export function solveAnyRank(
  matrix: General,
  sides: General,
  pivots: Int32Array,
  rcond: number,
  rank: Box<number>,
): void {
  const { field, rows: m, columns: n } = matrix;
  const shortest = Math.min(m, n);
  rank.value = 0;
  if (shortest === 0 || sides.columns === 0) return scaleBy(sides.block(0, 0, n, sides.columns), ZERO);
  const fixed = pivots.slice(0, n);
  const spare = Pending.room(field, m, n) + roomFor(field, n, shortest + sides.columns + 3);
  onScaledSystem({ a: matrix, b: sides, equations: m, unknowns: n, spare }, (a, b, scale) => {
    const tau = temporary(field, shortest);
    const order = factorPivoted(a, tau, fixed);
    const k = (rank.value = Number.isNaN(scale) ? 0 : estimateRank(a.block(0, 0, shortest, shortest), rcond));
    const r = a.block(0, 0, k, n).part('upper');
    const x = b.block(0, 0, n, b.columns);
    applyQ(a, tau, b.block(0, 0, m, b.columns), true);
    if (k === n) solveTriangular(r, x, false);
    else solveTrapezoid(r, x);
    const column = temporary(field, n);
    for (let j = 0; j < x.columns; j++) {
      for (let i = 0; i < n; i++) column.set(order[i] - 1, 0, x.get(i, j));
      copyView(column, x.columnPart(j));
    }
    rescale(a.block(0, 0, k, k).part('upper'), scale || 1, 1);
    pivots.set(order);
    return 0;
  });
}
