// A call's arrays as matrices, and the turning of one set of vectors onto another.
import { addMultiple, copyView, scaleBy, temporaryCopy } from '../../blas/vector.js';
import { multiplyGeneral } from '../../blas/level3.js';
import { evaluate } from '../../catalogue/evaluate.js';
import type { Shape } from '../../catalogue/model.js';
import { eachElement } from '../../catalogue/region.js';
import { complex } from '../../kernel/complex.js';
import { real } from '../../kernel/real.js';
import { type Complex, hypot, minus, MINUS_ONE, ONE, ZERO } from '../../kernel/scalar.js';
import { factorQr, formQ } from '../../qr/householder.js';
import { solveFullRank } from '../../qr/least-squares.js';
import type { General } from '../../storage/general.js';
import { temporary } from '../../storage/resident.js';
import type { Call } from '../call.js';

/** By name, what stands in for a call's outputs. An output whose name has no matrix is not compared. */
export type Invariants = Record<string, General | undefined>;

/** Gives the invariants of a call that has run. Where there is a choice, it takes that of the `model`, the reference's. */
export type Recast = (call: Call, model: Invariants | undefined, entry: Call) => Invariants;

/** Values that are within this share of the largest count as a cluster. */
export const CLUSTER = 1e-6;

/** A copy of an array, as far as it is filled, or nothing if the call does not reference it. */
export function matrixOf(call: Call, name: string): General | undefined {
  const [array] = call.named(name);
  if (!array?.input && !array?.output) return undefined;
  const { data, region, declared } = array;
  const { rows, columns, layout, used } = declared.shape as Shape;
  const sizes = [rows, columns].map((size) => Math.max(0, evaluate<number>(size, call.scalars)));
  const counted = layout === 'vector' ? 0 : 1;
  if (used) sizes[counted] = Math.max(0, Math.min(sizes[counted], call.number(used)));
  const a = temporary(region.width === 2 ? complex : real, sizes[0], sizes[1]);
  eachElement(region, (at, i, j) => i < a.rows && j < a.columns && a.set(i, j, { re: data[at], im: data[at + 1] }));
  return a;
}

export function entriesOf(x: General): Complex[] {
  return Array.from({ length: x.rows }, (_, i) => x.get(i));
}

export function vectorOf(entries: readonly Complex[], field = real): General {
  const x = temporary(field, entries.length);
  entries.forEach((entry, i) => x.set(i, 0, entry));
  return x;
}

export function productOf(a: General, b: General): General {
  const c = temporary(a.field, a.rows, b.columns);
  multiplyGeneral(ONE, a, b, ZERO, c);
  return c;
}

export function distanceOf(a: Complex, b: Complex): number {
  const { re, im } = minus(a, b);
  return hypot(re, im);
}

/** The places of some values, grouped into clusters. */
export function clustersOf(values: readonly Complex[]): number[][] {
  const reach = CLUSTER * values.reduce((most, value) => Math.max(most, distanceOf(value, ZERO)), 0);
  const left = new Set(values.keys());
  const clusters: number[][] = [];
  for (const first of left) {
    const cluster = [first];
    left.delete(first);
    for (const k of cluster) {
      for (const other of left)
        if (distanceOf(values[k], values[other]) <= reach && left.delete(other)) cluster.push(other);
    }
    clusters.push(cluster);
  }
  return clusters;
}

/** The chosen columns of several matrices, one above the other. */
function stacked(parts: readonly General[], columns: readonly number[]): General {
  const all = temporary(
    parts[0].field,
    parts.reduce((rows, part) => rows + part.rows, 0),
    columns.length,
  );
  columns.forEach((j, k) =>
    parts.reduce((top, part) => (copyView(part.columnPart(j), all.columnPart(k, top)), top + part.rows), 0),
  );
  return all;
}

/** Negates the columns of Q, and the rows of R, where R's diagonal is negative. */
export function makeDiagonalPositive(r: General, q?: General): void {
  for (let k = 0; k < Math.min(r.rows, r.columns); k++) {
    if (!(r.get(k, k).re < 0)) continue;
    scaleBy(r.rowPart(k), MINUS_ONE);
    if (q) scaleBy(q.columnPart(k), MINUS_ONE);
  }
}

/** The orthonormal columns and the triangle, with a diagonal that is not negative, that reflectors stand for. */
export function explicitFactors(a: General, tau: General): { q: General; r: General } {
  const r = temporaryCopy(a.block(0, 0, tau.rows, a.columns).part('upper'));
  const q = temporaryCopy(a.block(0, 0, a.rows, tau.rows));
  formQ(q, tau);
  makeDiagonalPositive(r, q);
  return { q, r };
}

/** The least squares solution of A X = B. */
function fitted(a: General, b: General): General {
  const x = temporaryCopy(b);
  solveFullRank('N', temporaryCopy(a), x);
  return temporaryCopy(x.block(0, 0, a.columns, b.columns));
}

function replaceColumns(a: General, columns: readonly number[], by: General): void {
  columns.forEach((j, k) => copyView(by.columnPart(k), a.columnPart(j)));
}

/**
 * Mixes each group of columns so that they come as near as they can to the model's, in all the parts alike. The mixture
 * is unitary, which for one column is a sign or a phase.
 */
export function align(
  ours: readonly (General | undefined)[],
  theirs: readonly (General | undefined)[],
  groups: readonly number[][],
): void {
  const [parts, models] = [ours, theirs].map((list) => list.filter((part) => part !== undefined));
  if (parts.length === 0 || parts.some((part, k) => part.columns !== models[k]?.columns)) return;
  for (const group of groups) {
    const x = stacked(parts, group);
    if (x.rows < group.length) continue;
    const [mixture, tau] = [fitted(x, stacked(models, group)), temporary(x.field, group.length)];
    factorQr(mixture, tau);
    const { q } = explicitFactors(mixture, tau);
    for (const part of parts) replaceColumns(part, group, productOf(stacked([part], group), q));
  }
}

/** The same for vectors that need not be orthogonal. Those of a cluster keep only what sticks out of the model's span. */
export function alignOblique(ours: General | undefined, model: General | undefined, groups: readonly number[][]): void {
  if (!ours || !model || ours.columns !== model.columns) return;
  align(
    [ours],
    [model],
    groups.filter(({ length }) => length === 1),
  );
  for (const group of groups.filter(({ length }) => length > 1)) {
    const [x, basis] = [stacked([ours], group), stacked([model], group)];
    multiplyGeneral(MINUS_ONE, basis, fitted(basis, x), ONE, x);
    group.forEach((_, k) => addMultiple(x.columnPart(k), ONE, basis.columnPart(k)));
    replaceColumns(ours, group, x);
  }
}

/** Each column by itself. */
export function singly(count: number): number[][] {
  return Array.from({ length: count }, (_, j) => [j]);
}
