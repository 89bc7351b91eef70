// The step of divide and conquer that joins two solved halves: Cuppen (1981) and Dongarra and Sorensen (1987) for
// eigenvalues, and Gu and Eisenstat (1995) for singular values.
import { largestPart, unitScale } from '../auxiliary/range.js';
import { realRotation, rotatePair } from '../auxiliary/rotation.js';
import { addProduct } from '../blas/product.js';
import { scaleBy } from '../blas/vector.js';
import { normReal, scaleReal } from '../kernel/real-vector.js';
import { real } from '../kernel/real.js';
import { ONE, ZERO } from '../kernel/scalar.js';
import { allocate } from '../runtime/allocate.js';
import { EPS } from '../runtime/machine.js';
import type { General } from '../storage/general.js';
import { realVector } from '../storage/parts.js';
import { copyStored, roomFor, scoped, temporary } from '../storage/resident.js';
import { SecularEquation } from './roots.js';

/** The largest problem that is not divided. */
export const LEAF = 24;

/** The doubles of temporaries that a merge of this order takes. */
export function mergeRoom(n: number): number {
  return 2 * roomFor(real, n + 1, n);
}

/** Which rows of a vector may be nonzero. Products pass over the others. */
const TOP = 0;
const BOTH = 1;
const LOW = 2;

/**
 * The eigenproblem of diag(d) + weight z zᵀ or, given left vectors, the singular value problem of diag(d) with the row
 * weight zᵀ put in at the last place of the first half, where d is 0.
 */
export interface Halves {
  /** In any order, before and after. */
  readonly d: Float64Array;
  readonly z: Float64Array;
  readonly weight: number;
  /** The values in the first half. The vectors are block diagonal, with so many rows and columns in the first block. */
  readonly split: number;
  readonly vectors: General;
  readonly left?: General;
  /** Whether the last vector of the first half reaches into the second. */
  readonly straddles?: boolean;
}

class Merge {
  private readonly bases: General[];
  private readonly reach: Uint8Array;
  /** The place of the added row, or −1. */
  private readonly added: number;

  constructor(private readonly halves: Halves) {
    const { d, split, vectors, left, straddles } = halves;
    this.bases = left ? [vectors, left] : [vectors];
    this.reach = new Uint8Array(d.length).fill(LOW, split).fill(straddles ? BOTH : TOP, split - 1, split);
    this.added = left ? split - 1 : -1;
  }

  run(): void {
    const { d, z, weight, left } = this.halves;
    const n = d.length;
    const length = normReal(n, z, 0, 1);
    const change = weight * length * (left ? 1 : length);
    const largest = Math.max(largestPart(realVector(d)), change);
    if (change === 0) return;
    const scale = unitScale(largest);
    // From here on z(j) is by how much column j is coupled to the rest.
    for (let j = 0; j < n; j++) z[j] = (z[j] / length) * (scale * change);
    scaleReal(n, scale, d, 0, 1);
    const kept = this.deflate(8 * EPS * scale * largest);
    if (!left) scaleReal(n, 1 / Math.sqrt(scale * change), z, 0, 1);
    if (kept.length > 0) this.solve(kept);
    scaleReal(n, 1 / scale, d, 0, 1);
  }

  /** Gives the columns that still need the secular equation, by ascending value. The others are as good as final. */
  private deflate(tolerance: number): number[] {
    const { d, z } = this.halves;
    const { added, reach } = this;
    const kept: number[] = [];
    if (added >= 0) {
      // The pole at 0 always stays, so it is given a weight, and the others keep clear of it.
      if (Math.abs(z[added]) < tolerance) z[added] = tolerance;
      kept.push(added);
    }
    for (const j of ascending(d)) {
      if (j === added || Math.abs(z[j]) < tolerance) continue;
      if (added >= 0) d[j] = Math.max(d[j], tolerance / 2);
      const i = kept.at(-1) ?? added;
      if (i !== added) {
        const { c, s, r } = realRotation(z[j], z[i]);
        const gap = d[j] - d[i];
        if (Math.abs(gap * c * s) <= tolerance) {
          for (const basis of this.bases) rotatePair(basis, j, i, c, s);
          z[j] = r;
          d[i] += gap * s * s;
          d[j] -= gap * s * s;
          if (reach[i] !== reach[j]) reach[j] = BOTH;
          kept.pop();
        }
      }
      kept.push(j);
    }
    return kept;
  }

  /** Replaces the kept columns by the new vectors, which come first. */
  private solve(kept: number[]): void {
    const { d, z, vectors, left } = this.halves;
    const count = kept.length;
    const [poles, entries, numbers] = [allocate(count), allocate(count), allocate(count)];
    kept.forEach((j, k) => ((poles[k] = d[j]), (entries[k] = z[j])));
    const equation = new SecularEquation(poles, entries, left !== undefined);
    const mixtures = temporary(real, count, count);
    const roots = equation.solve(mixtures);
    const fitted = equation.fittedVector(mixtures);

    // The rows of the mixtures are grouped by reach.
    const rows = [TOP, BOTH, LOW].flatMap((reach) => kept.flatMap((j, k) => (this.reach[j] === reach ? k : [])));
    const columns = rows.map((k) => kept[k]);
    const { data } = mixtures;
    const lengths = roots.map((_, i) => {
      const p = mixtures.column(i);
      for (let k = 0; k < count; k++) numbers[k] = fitted[k] / data[p + k];
      for (let k = 0; k < count; k++) data[p + k] = numbers[rows[k]];
      return normalize(count, data, p);
    });
    const moves = vacate(kept, d.length);
    this.mix(vectors, columns, moves, mixtures);
    if (left) {
      for (let i = 0; i < count; i++) {
        const p = mixtures.column(i);
        for (let k = 0; k < count; k++) data[p + k] = rows[k] === 0 ? -1 / lengths[i] : data[p + k] * poles[rows[k]];
        normalize(count, data, p);
      }
      this.mix(left, columns, moves, mixtures);
    }
    for (const [from, to] of moves) d[to] = d[from];
    d.set(roots);
  }

  private mix(basis: General, columns: number[], moves: number[][], mixtures: General): void {
    const { split } = this.halves;
    const count = columns.length;
    scoped(() => {
      const old = temporary(real, basis.rows, count);
      columns.forEach((j, k) => copyStored(basis.columnPart(j), old.columnPart(k)));
      for (const [from, to] of moves) copyStored(basis.columnPart(from), basis.columnPart(to));
      const add = (top: number, rows: number, first: number, depth: number): void => {
        const target = basis.block(top, 0, rows, count);
        scaleBy(target, ZERO);
        addProduct(target, ONE, old.block(top, first, rows, depth), mixtures.block(first, 0, depth, count));
      };
      const [tops, lows] = [TOP, LOW].map((reach) => columns.filter((j) => this.reach[j] === reach).length);
      add(0, split, 0, count - lows);
      add(split, basis.rows - split, tops, count - tops);
    });
  }
}

export function merge(halves: Halves): void {
  scoped(() => new Merge(halves).run());
}

/** The places of an array's values, from the least to the greatest. */
function ascending(d: Float64Array): number[] {
  const order: number[] = [];
  for (let j = 0; j < d.length; j++) order.push(j);
  return order.sort((i, j) => d[i] - d[j]);
}

/** Gives the length that the vector had. */
function normalize(n: number, x: Float64Array, p: number): number {
  const length = normReal(n, x, p, 1);
  scaleReal(n, 1 / length, x, p, 1);
  return length;
}

/** The moves, as [from, to], that clear as many leading columns as are kept, into the places of kept ones. */
function vacate(kept: number[], n: number): number[][] {
  const isKept = new Uint8Array(n);
  for (const j of kept) isKept[j] = 1;
  const places = kept.filter((j) => j >= kept.length);
  return kept.flatMap((_, j) => (isKept[j] ? [] : [[j, places.pop() as number]]));
}
