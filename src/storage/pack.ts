// Copies between the caller's arrays and tiles.
//
// An upper triangle goes in transposed, not conjugated, so the tiles then hold conj(A) or its factor. A right-hand
// side b goes in as the row bᴴ for a lower triangle and as bᵀ for an upper one, which makes up for that.
import { SLICE } from '../kernel/simd/layout.js';
import type { Columns } from './columns.js';
import type { Tiles } from './tiles.js';
import type { Triangle } from './triangle.js';

/** In a complex slice, how far an imaginary part lies from its real part. */
export const IMAGINARY = SLICE / 2;

export type Direction = 'in' | 'out';

/** Copies `count` doubles that lie `step` apart in the data and a slice apart in the tiles. */
function moveRow(
  data: Float64Array,
  p: number,
  step: number,
  tiles: Float64Array,
  q: number,
  count: number,
  inward: boolean,
): void {
  const end = q + SLICE * count;
  if (inward) for (; q < end; p += step, q += SLICE) tiles[q] = data[p];
  else for (; q < end; p += step, q += SLICE) data[p] = tiles[q];
}

/** Copies the rows of the tiles' triangle from `from` up to `to`. */
export function moveTriangle(a: Triangle, tiles: Tiles, from: number, to: number, direction: Direction): void {
  const { data, bandwidth } = a;
  const { doubles } = tiles.workspace;
  const { width } = a.field;
  const inward = direction === 'in';
  if (a.upper) {
    for (let j = from; j < to; j++) {
      const top = a.top(j);
      const p = width * (a.column(j) + top);
      const q = tiles.row(j) + SLICE * top;
      for (let part = 0; part < width; part++)
        moveRow(data, p + part, width, doubles, q + IMAGINARY * part, j + 1 - top, inward);
    }
    return;
  }
  for (let j = Math.max(0, from - bandwidth); j < to; j++) {
    const bottom = Math.min(to, a.bottom(j));
    const column = a.column(j);
    for (let i = Math.max(from, j); i < bottom; i++) {
      const p = width * (column + i);
      const q = tiles.row(i) + SLICE * j;
      if (inward) {
        doubles[q] = data[p];
        if (width === 2) doubles[q + IMAGINARY] = data[p + 1];
      } else {
        data[p] = doubles[q];
        if (width === 2) data[p + 1] = doubles[q + IMAGINARY];
      }
    }
  }
}

/** Copies the columns from `from` up to `to`, as the rows of the spare panels. */
export function moveColumns(
  b: Columns,
  tiles: Tiles,
  from: number,
  to: number,
  conjugate: boolean,
  direction: Direction,
): void {
  const { doubles } = tiles.workspace;
  const { width } = b.field;
  const inward = direction === 'in';
  for (let j = from; j < to; j++) {
    const p = width * b.column(j);
    const q = tiles.row(tiles.side * tiles.panels + j - from);
    moveRow(b.data, p, width, doubles, q, b.rows, inward);
    if (width === 1) continue;
    if (conjugate && !inward) negateRow(doubles, q + IMAGINARY, b.rows);
    moveRow(b.data, p + 1, width, doubles, q + IMAGINARY, b.rows, inward);
    if (conjugate && inward) negateRow(doubles, q + IMAGINARY, b.rows);
  }
}

function negateRow(tiles: Float64Array, q: number, count: number): void {
  // Subtracting keeps a zero positive, so that it does not print as -0.0000.
  for (const end = q + SLICE * count; q < end; q += SLICE) tiles[q] = 0 - tiles[q];
}
