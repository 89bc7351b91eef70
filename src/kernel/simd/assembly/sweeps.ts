// Substitution and factorization, tile by tile, for either type.
import { SIDE } from '../layout';
import { divideComplex, factorComplex } from './complex';
import { gather } from './gather';
import { endTile, firstTile, isComplex, origin, scratch, tile, tileBytes } from './memory';
import { subtractProduct } from './product';
import { divideReal, factorReal } from './real';

/** Panels that a sweep up the columns reads side by side: few enough for the processor to prefetch along each. */
const DEPTH = 64;

/** Subtracts from tile j of a panel the share of the tiles to its left. */
function update(panel: i32, j: i32): void {
  const first = max(firstTile(panel), firstTile(j));
  inline.always(subtractProduct(tile(panel, j), tile(panel, first), tile(j, first), j - first, false));
}

/** Divides tile j of each panel that has one by L's diagonal tile. In a loop of their own, the divisions overlap. */
function divide(top: i32, bottom: i32, j: i32, backward: bool): void {
  const diagonal = tile(j, j);
  for (let panel = top; panel < bottom && firstTile(panel) <= j; panel++) {
    if (j >= endTile(panel)) continue;
    if (isComplex()) inline.always(divideComplex(tile(panel, j), diagonal, backward));
    else inline.always(divideReal(tile(panel, j), diagonal, backward));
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
        const l = column + tileBytes() * (high - end);
        inline.always(subtractProduct(tile(panel, j), tile(panel, end), l, end - low, true));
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
        if (j <= row) inline.always(subtractProduct(tile(panel, j), origin(panel + apart), column, tiles, false));
      }
    }
  }
}

export function factor(from: i32, to: i32): i32 {
  for (let j = from; j < to; j++) {
    update(j, j);
    const bad = isComplex() ? factorComplex(tile(j, j)) : factorReal(tile(j, j));
    if (bad > 0) return j * SIDE + bad;
    forward(j + 1, to, j, j + 1);
  }
  return 0;
}
