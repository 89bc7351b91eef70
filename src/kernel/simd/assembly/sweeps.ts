// Substitution and factorization, tile by tile, for either type. These are the module's exports: see ../kernels.ts.
import { divideComplex, factorComplex, subtractComplex } from './complex';
import { endTile, firstTile, origin, side, SLICE_BYTES } from './memory';
import { divideReal, factorReal, subtractReal } from './real';

function tile(panel: i32, column: i32): usize {
  return origin(panel) + column * side() * SLICE_BYTES;
}

// V8 optimises a function only for its next call, so the microkernels are kept apart, short and often called.
// Inlining into them turns `backward` into a constant.

export function forwardReal(c: usize, a: usize, panel: i32, column: i32, tiles: i32): void {
  inline.always(subtractReal(c, a, panel, column, tiles, false));
}

export function backwardReal(c: usize, a: usize, panel: i32, column: i32, tiles: i32): void {
  inline.always(subtractReal(c, a, panel, column, tiles, true));
}

export function forwardComplex(c: usize, a: usize, panel: i32, column: i32, tiles: i32): void {
  inline.always(subtractComplex(c, a, panel, column, tiles, false));
}

export function backwardComplex(c: usize, a: usize, panel: i32, column: i32, tiles: i32): void {
  inline.always(subtractComplex(c, a, panel, column, tiles, true));
}

/** Subtracts from tile j of a panel the share of the tiles to its left. */
function updateFromLeft(panel: i32, j: i32): void {
  const first = firstTile(panel);
  if (first >= j) return;
  if (side() === 4) forwardReal(tile(panel, j), tile(panel, first), j, first, j - first);
  else forwardComplex(tile(panel, j), tile(panel, first), j, first, j - first);
}

/** Subtracts from tile j of a panel the product of the tiles of `source`, from `first` on, with tile column j. */
function updateFromRight(panel: i32, j: i32, source: i32, first: i32): void {
  const last = endTile(source) - 1;
  if (first > last) return;
  if (side() === 4) backwardReal(tile(panel, j), tile(source, last), last, j, last + 1 - first);
  else backwardComplex(tile(panel, j), tile(source, last), last, j, last + 1 - first);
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
    for (let panel = top; panel < bottom && firstTile(panel) < j; panel++) updateFromLeft(panel, j);
    inline.always(divide(top, bottom, j, false));
  }
}

export function backward(top: i32, bottom: i32, from: i32, to: i32): void {
  for (let j = to - 1; j >= from; j--) {
    for (let panel = top; panel < bottom; panel++) updateFromRight(panel, j, panel, j + 1);
    inline.always(divide(top, bottom, j, true));
  }
}

export function multiply(top: i32, bottom: i32, apart: i32, to: i32): void {
  for (let j = 0; j < to; j++) {
    for (let panel = top; panel < bottom; panel++) {
      if (j < endTile(panel)) updateFromRight(panel, j, panel + apart, firstTile(panel + apart));
    }
  }
}

export function factor(from: i32, to: i32): i32 {
  for (let j = from; j < to; j++) {
    updateFromLeft(j, j);
    const bad = side() === 4 ? factorReal(tile(j, j)) : factorComplex(tile(j, j));
    if (bad > 0) return j * side() + bad;
    forward(j + 1, to, j, j + 1);
  }
  return 0;
}
