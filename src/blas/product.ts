// The one matrix product, which carries all level 3 work.
import { open } from '../kernel/open.js';
import { addFourColumns, addProductScalar, dotFourColumns } from '../kernel/product.js';
import { type Complex, conjugateOf, plus, times } from '../kernel/scalar.js';
import { describeView } from '../kernel/simd/describe.js';
import {
  PACKED_DEPTH,
  PRODUCT_GROUP,
  PRODUCT_SPAN,
  SIDE,
  SLOT_LENGTH,
  VIEW_A,
  VIEW_B,
  VIEW_C,
} from '../kernel/simd/layout.js';
import type { Workspace } from '../kernel/simd/workspace.js';
import type { General } from '../storage/general.js';
import { addRun, dotRun } from './vector.js';

/** The fewest multiplications that repay packing, and that repay handing one sweep to the other threads. */
const MIN_PACKED_WORK = 100;
const MIN_SHARED_SWEEP = 1e6;

/**
 * C += α A B. A and B are dense and do not overlap C, which may be a trapezoid: only its entries are computed.
 * It runs in SIMD if all three lie in the open workspace (see `accelerated`).
 */
export function addProduct(c: General, alpha: Complex, a: General, b: General): void {
  const work = c.rows * c.columns * a.columns;
  if (work === 0) return;
  if (c.columns === 1 && c.dense) return addMatrixVector(c, alpha, a, b);
  if (c.rows === 1 && c.dense) return addMatrixVector(c.transpose(), alpha, b.transpose(), a.transpose());
  if (c.conjugated) return addProduct(c.conjugate(), conjugateOf(alpha), a.conjugate(), b.conjugate());
  // An infinite α would turn the zeros that pad the tiles into NaN.
  const packed = work >= MIN_PACKED_WORK && Number.isFinite(alpha.re + alpha.im);
  if (packed && c.data === open?.doubles && a.data === c.data && b.data === c.data) addPacked(open, c, alpha, a, b);
  else addProductScalar(c, alpha, a, b);
}

/** y += α A x for any view A, bands included: by its rows or by its columns, whichever lie together. */
export function addMatrixVector(y: General, alpha: Complex, a: General, x: General): void {
  const { byRows } = a;
  addLines(y, alpha, byRows ? a.transpose() : a, byRows, x);
}

/** The same, given the rows of A as columns if `byRows`, and otherwise A itself. */
export function addLines(y: General, alpha: Complex, lines: General, byRows: boolean, x: General): void {
  const { count, data, conjugated } = lines;
  let j = 0;
  if (lines.field.width === 1 && lines.dense) {
    for (; j + 4 <= count; j += 4) (byRows ? dotFourColumns : addFourColumns)(y, alpha.re, lines, j, x);
  }
  for (; j < count; j++) {
    const top = lines.top(j);
    const bottom = lines.bottom(j);
    const p = lines.index(top, j);
    if (byRows) y.set(j, 0, plus(y.get(j), times(alpha, dotRun(data, p, lines.down, conjugated, x, top, bottom))));
    else addRun(times(alpha, x.get(j)), data, p, lines.down, conjugated, y, top, bottom);
  }
}

function addPacked(workspace: Workspace, c: General, alpha: Complex, a: General, b: General): void {
  const { width } = c.field;
  for (let j = 0; j < c.columns; j += PRODUCT_SPAN) {
    const columns = Math.min(PRODUCT_SPAN, c.columns - j);
    for (let k = 0; k < a.columns; k += PACKED_DEPTH / width) {
      const depth = Math.min(PACKED_DEPTH / width, a.columns - k);
      describeView(workspace, VIEW_B, b.block(k, j, depth, columns).transpose());
      workspace.kernels.packFactor(alpha.re, alpha.im);
      for (let i = c.top(j), end = c.bottom(j + columns - 1); i < end; i += PRODUCT_SPAN) {
        const rows = Math.min(PRODUCT_SPAN, end - i);
        const panels = Math.ceil(rows / SIDE);
        describeView(workspace, VIEW_A, a.block(i, k, rows, depth));
        describeView(workspace, VIEW_C, c.block(i, j, rows, columns));
        const shared =
          workspace.threaded && panels > PRODUCT_GROUP && width * width * rows * columns * depth >= MIN_SHARED_SWEEP;
        // One thread packs every group into the same slot, which then stays in its cache.
        if (shared) workspace.sweep('product', 0, panels, SLOT_LENGTH, 0);
        else workspace.sweepAlone('product', 0, panels, 0, 0);
      }
    }
  }
}
