// A = U Σ Vᴴ, with U and V kept as products, so that a caller forms or applies only what it needs.
import { rescale, setIdentity, spoil } from '../auxiliary/entries.js';
import { sortWithColumns } from '../auxiliary/order.js';
import { scaleIntoRange } from '../auxiliary/range.js';
import { addProduct } from '../blas/product.js';
import { copyView, scaleBy, temporaryCopy } from '../blas/vector.js';
import { real } from '../kernel/real.js';
import { ONE, ZERO } from '../kernel/scalar.js';
import { applyQ, applyShiftedQ, factorQr, householderRoom } from '../qr/householder.js';
import { Pending } from '../qr/pending.js';
import { mergeRoom } from '../secular/merge.js';
import type { General } from '../storage/general.js';
import { diagonalsOf, realParts, realVector, unpackedDiagonals } from '../storage/parts.js';
import { copyStored, roomFor, scoped, temporary, withTemporaries } from '../storage/resident.js';
import { divideBidiagonal } from './divide.js';
import { iterateBidiagonal } from './iteration.js';
import { reduceToBidiagonal } from './reduce.js';

/** From this ratio of rows to columns, a first QR factorization saves work (Chan 1982). */
const TALL = 1.5;

/** The singular vectors of one side: reflectors times the real vectors of the bidiagonal matrix. */
export class Vectors {
  constructor(
    private readonly rows: number,
    private readonly inner: General,
    private readonly reflect: (c: General, adjoint: boolean) => void,
  ) {}

  /** Stores the first so many vectors as the view has columns. */
  store(target: General): void {
    scoped(() => {
      const z = setIdentity(temporary(target.field, target.rows, target.columns));
      copyStored(this.inner, realParts(z));
      this.reflect(z, false);
      copyView(z, target);
    });
  }

  /** Multiplies the top of C by the square matrix of all the vectors, or by its adjoint. */
  apply(c: General, adjoint: boolean): void {
    const whole = c.block(0, 0, this.rows, c.columns);
    const top = c.block(0, 0, this.inner.rows, c.columns);
    if (adjoint) this.reflect(whole, true);
    scoped(() => {
      const before = temporaryCopy(top);
      scaleBy(top, ZERO);
      for (let part = 0; part < c.field.width; part++) {
        addProduct(realParts(top, part), ONE, adjoint ? this.inner.transpose() : this.inner, realParts(before, part));
      }
    });
    if (!adjoint) this.reflect(whole, false);
  }
}

export interface Decomposition {
  /** In descending order. */
  readonly values: Float64Array;
  readonly left?: Vectors;
  readonly right?: Vectors;
}

/** The doubles of temporaries that `decompose` takes, and that applying its vectors does. */
export function decompositionRoom({ field, rows, columns }: General, vectors: boolean): number {
  const [m, n] = [Math.max(rows, columns), Math.min(rows, columns)];
  const reduction = roomFor(field, n, n + 3) + householderRoom(field, m, n) + Pending.room(field, m, n);
  return reduction + (vectors ? 2 * roomFor(real, n, n) + mergeRoom(n) : 0);
}

/** Overwrites a finite A that is scaled into range. Gives nothing if the iteration fails. */
export function decompose(a: General, vectors: boolean): Decomposition | undefined {
  const { field, rows: m, columns: n } = a;
  if (m < n) {
    const found = decompose(a.adjoint(), vectors);
    return found && { values: found.values, left: found.right, right: found.left };
  }
  const [tau, tauQ, tauP] = [temporary(field, n), temporary(field, n), temporary(field, n)];
  const factorsFirst = m > TALL * n;
  if (factorsFirst) factorQr(a, tau);
  const b = factorsFirst ? temporaryCopy(a.block(0, 0, n, n).part('upper')) : a;
  reduceToBidiagonal(b, tauQ, tauP);
  const [d, e] = unpackedDiagonals(...diagonalsOf(b.transpose()));
  // Whatever the job, the values come from the iteration, which keeps the small ones accurate.
  const values = d.slice();
  if (!iterateBidiagonal(values, e.slice(), n)) return undefined;
  sortWithColumns(values, n, true);
  if (!vectors) return { values };

  const [u, v] = [setIdentity(temporary(real, n, n)), setIdentity(temporary(real, n, n))];
  if (!divideBidiagonal(d, e, u, v)) return undefined;
  sortWithColumns(d, n, true, u, v);
  const left = new Vectors(m, u, (c, adjoint) => {
    if (factorsFirst && adjoint) applyQ(a, tau, c, true);
    applyQ(b, tauQ, c.block(0, 0, b.rows, c.columns), adjoint);
    if (factorsFirst && !adjoint) applyQ(a, tau, c, false);
  });
  const right = new Vectors(n, v, (c, adjoint) => applyShiftedQ(b.adjoint(), tauP.columnPart(0, 0, n - 1), c, adjoint));
  return { values, left, right };
}

/** Stores singular values, which are `scale` times those of the caller's matrix. */
export function storeValues(values: Float64Array, scale: number, s: General): void {
  copyStored(realVector(values), s);
  rescale(s, scale, 1);
}

/** ?GESVD and ?GESDD. U and Vᴴ get as many vectors as they have room for, and either may be a part of A. Gives INFO. */
export function findSingular(a: General, s: General, u?: General, vt?: General): number {
  const { field, rows: m, columns: n } = a;
  const vectors = u !== undefined || vt !== undefined;
  const [longest, shortest] = [Math.max(m, n), Math.min(m, n)];
  if (shortest === 0) return 0;
  const stored = vectors ? roomFor(field, longest, Math.max(u?.columns ?? 0, vt?.rows ?? 0)) : 0;
  const spare = roomFor(field, longest, shortest) + decompositionRoom(a, vectors) + stored;
  return withTemporaries(field, 2 * longest * shortest * shortest, spare, () => {
    const copy = m < n ? temporaryCopy(a.adjoint()).adjoint() : temporaryCopy(a);
    const scale = scaleIntoRange(copy);
    const found = Number.isNaN(scale) ? undefined : decompose(copy, vectors);
    if (!found) return ([s, u, vt].forEach(spoil), 1);
    const stores = [() => u && found.left?.store(u), () => vt && found.right?.store(vt.adjoint())];
    // The one that overwrites A goes last, as a second attempt after a worker's death needs A again.
    for (const store of u?.data === a.data ? stores.reverse() : stores) store();
    storeValues(found.values, scale, s);
    return 0;
  });
}
