// Substitution and factorization, tile by tile, for either type.
import { divideComplex, factorComplex, flipComplex, subtractComplex, subtractComplexBackward } from './complex';
import { endTile, firstTile, origin, scratch, side, SLICE_BYTES, tile } from './memory';
import { divideReal, factorReal, flipReal, subtractReal, subtractRealBackward } from './real';

/** Panels that a sweep up the columns reads side by side: few enough for the processor to prefetch along each. */
const DEPTH = 64;

function subtract(c: usize, a: usize, l: usize, tiles: i32, backward: bool): void {
  if (tiles <= 0) return;
  if (side() === 4) {
    if (backward) subtractRealBackward(c, a, l, tiles);
    else subtractReal(c, a, l, tiles);
  } else if (backward) subtractComplexBackward(c, a, l, tiles);
  else subtractComplex(c, a, l, tiles);
}

/** Subtracts from tile j of a panel the share of the tiles to its left. */
function update(panel: i32, j: i32): void {
  const first = max(firstTile(panel), firstTile(j));
  inline.always(subtract(tile(panel, j), tile(panel, first), tile(j, first), j - first, false));
}

/** Lays out ± the adjoint of tile column j, from panel `bottom - 1` up to panel `top`, as the microkernel reads a row. */
export function gather(j: i32, top: i32, bottom: i32, to: usize, sign: f64): void {
  const tileBytes = side() * SLICE_BYTES;
  const signs = f64x2.splat(sign);
  for (let panel = bottom - 1; panel >= top; panel--, to += tileBytes) {
    const from = origin(panel) + j * tileBytes;
    if (tileBytes === 4 * SLICE_BYTES) inline.always(flipReal(from, to, signs));
    else inline.always(flipComplex(from, to, signs));
  }
}

/** Divides tile j of each panel that has one by L's diagonal tile. In a loop of their own, the divisions overlap. */
function divide(top: i32, bottom: i32, j: i32, backward: bool): void {
  const diagonal = tile(j, j);
  for (let panel = top; panel < bottom && firstTile(panel) <= j; panel++) {
    if (j >= endTile(panel)) continue;
    if (side() === 4) inline.always(divideReal(tile(panel, j), diagonal, backward));
    else inline.always(divideComplex(tile(panel, j), diagonal, backward));
  }
}

export function forward(top: i32, bottom: i32, from: i32, to: i32): void {
  for (let j = from; j < to; j++) {
    for (let panel = top; panel < bottom && firstTile(panel) < j; panel++) update(panel, j);
    inline.always(divide(top, bottom, j, false));
  }
}

export function backward(top: i32, bottom: i32, from: i32, to: i32): void {
  const column = scratch(top);
  for (let limit = endTile(bottom - 1); limit > from; limit -= DEPTH) {
    for (let j = min(limit, to) - 1, high = limit; j >= from; j--) {
      const low = max(j + 1, limit - DEPTH);
      // In a band the lower panels do not reach column j.
      while (high > low && firstTile(high - 1) > j) high--;
      gather(j, low, high, column, 1);
      for (let panel = top; panel < bottom; panel++) {
        const end = min(endTile(panel), high);
        const l = column + (high - end) * side() * SLICE_BYTES;
        inline.always(subtract(tile(panel, j), tile(panel, end), l, end - low, true));
      }
      if (j >= limit - DEPTH) inline.always(divide(top, bottom, j, true));
    }
  }
}

export function multiply(top: i32, bottom: i32, apart: i32, panels: i32): void {
  const column = scratch(top);
  // A panel ends at the diagonal, which tells its row.
  const firstRow = endTile(top) - 1;
  for (let high = panels; high > firstRow; high -= DEPTH) {
    // The microkernel subtracts, so it is given rows of −Lᴴ.
    for (let panel = top, row = firstRow; panel < bottom; panel++, row++) {
      gather(row, max(row, high - DEPTH), high, origin(panel + apart), -1);
    }
    for (let j = 0; j < endTile(bottom - 1); j++) {
      gather(j, max(max(j, firstRow), high - DEPTH), high, column, 1);
      for (let panel = top, row = firstRow; panel < bottom; panel++, row++) {
        const tiles = min(high - row, DEPTH);
        if (j <= row) inline.always(subtract(tile(panel, j), origin(panel + apart), column, tiles, false));
      }
    }
  }
}

export function factor(from: i32, to: i32): i32 {
  for (let j = from; j < to; j++) {
    update(j, j);
    const bad = side() === 4 ? factorReal(tile(j, j)) : factorComplex(tile(j, j));
    if (bad > 0) return j * side() + bad;
    forward(j + 1, to, j, j + 1);
  }
  return 0;
}
