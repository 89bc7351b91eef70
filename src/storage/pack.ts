// Copies between the caller's arrays and tiles. JavaScript moves whole runs to or from a staging area, which is fast
// as a block copy, and the kernels rearrange them.
//
// An upper triangle goes in transposed, not conjugated, so the tiles then hold conj(A) or its factor. A right-hand
// side b goes in as the row bᴴ for a lower triangle and as bᵀ for an upper one, which makes up for that.
import type { Columns } from './columns.js';
import type { Storage } from './storage.js';
import type { Tiles } from './tiles.js';
import type { Triangle } from './triangle.js';

export type Direction = 'in' | 'out';

/** Below this many doubles a loop beats making a view to copy from. */
const SHORT_RUN = 48;

function copyRun(source: Float64Array, from: number, target: Float64Array, to: number, length: number): void {
  if (length >= SHORT_RUN) target.set(source.subarray(from, from + length), to);
  else for (let k = 0; k < length; k++) target[to + k] = source[from + k];
}

/** Copies columns to or from the staging area. Those that adjoin, as packed and band columns do, go as one run. */
function copyColumns(a: Storage, tiles: Tiles, from: number, to: number, inward: boolean): void {
  const { data } = a;
  const { doubles } = tiles.workspace;
  const { width } = a.field;
  for (let j = from, staged = tiles.stage; j < to;) {
    const start = a.column(j) + a.top(j);
    let end = start;
    for (; j < to && a.column(j) + a.top(j) === end; j++) end = a.column(j) + a.bottom(j);
    const length = width * (end - start);
    if (inward) copyRun(data, width * start, doubles, staged, length);
    else copyRun(doubles, staged, data, width * start, length);
    staged += length;
  }
}

/** Moves columns of at most `longest` entries, as many at a time as can be staged. */
function moveInBatches(
  a: Storage,
  tiles: Tiles,
  from: number,
  to: number,
  longest: number,
  inward: boolean,
  rearrange: (from: number, to: number) => void,
): void {
  const batch = Math.floor((tiles.stageEnd - tiles.stage) / (a.field.width * longest));
  for (; from < to; from += batch) {
    const end = Math.min(from + batch, to);
    if (!inward) rearrange(from, end);
    copyColumns(a, tiles, from, end, inward);
    if (inward) rearrange(from, end);
  }
}

/** Copies the stored columns from `from` up to `to`. */
export function moveTriangle(a: Triangle, tiles: Tiles, from: number, to: number, direction: Direction): void {
  const { kernels } = tiles.workspace;
  const inward = direction === 'in';
  const diagonals = Math.min(a.bandwidth, a.n - 1);
  moveInBatches(a, tiles, from, to, diagonals + 1, inward, (first, end) => {
    if (a.upper) kernels.moveUpper(inward, tiles.stage, first, end, diagonals);
    else kernels.moveLower(inward, tiles.stage, first, end, a.n, diagonals);
  });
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
  const inward = direction === 'in';
  const shift = tiles.side * tiles.panels - from;
  moveInBatches(b, tiles, from, to, b.rows, inward, (first, end) => {
    tiles.workspace.kernels.moveVectors(inward, tiles.stage, first + shift, end + shift, b.rows, conjugate ? -1 : 1);
  });
}
