// Addresses in the layout of ../layout.ts.
import { DIRECTORY, END, ENTRY_LENGTH, FIRST, ORIGIN, SCRATCH, SIDE, SLICE } from '../layout';

export const SLICE_BYTES: usize = SLICE * 8;

function entry(panel: i32, word: i32): i32 {
  return load<i32>(4 * ENTRY_LENGTH * panel + 4 * (DIRECTORY + word));
}

export function setEntry(panel: i32, word: i32, value: i32): void {
  store<i32>(4 * ENTRY_LENGTH * panel + 4 * (DIRECTORY + word), value);
}

export function side(): i32 {
  return load<i32>(4 * SIDE);
}

export function origin(panel: i32): usize {
  return (<usize>entry(panel, ORIGIN)) << 3;
}

export function tile(panel: i32, column: i32): usize {
  return origin(panel) + column * side() * SLICE_BYTES;
}

/** Entry (i, j), counting rows through all panels. */
export function address(i: i32, j: i32): usize {
  return origin(i >> (side() >> 1)) + 8 * (i & (side() - 1)) + SLICE_BYTES * j;
}

export function scratch(panel: i32): usize {
  return (<usize>entry(panel, SCRATCH)) << 3;
}

export function firstTile(panel: i32): i32 {
  return entry(panel, FIRST);
}

export function endTile(panel: i32): i32 {
  return entry(panel, END);
}

/** The double at an address, in both lanes. */
export function splat(address: usize): v128 {
  return v128.load64_splat(address);
}

/** Stores ± the transpose of the 2×2 square whose columns lie at `left` and `right`: its second row, then a slice on its first. */
export function flipSquare(left: usize, right: usize, to: usize, sign: v128): void {
  const first = f64x2.mul(sign, v128.load(left));
  const second = f64x2.mul(sign, v128.load(right));
  v128.store(to, v128.shuffle<f64>(first, second, 1, 3));
  v128.store(to + SLICE_BYTES, v128.shuffle<f64>(first, second, 0, 2));
}

/** Stores and returns a diagonal entry of the factor, or else the pivot that has no root. */
export function takeRoot(address: usize, pivot: f64): f64 {
  if (pivot > 0) pivot = Math.sqrt(pivot);
  store<f64>(address, pivot);
  return pivot;
}
