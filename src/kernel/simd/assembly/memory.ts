// Addresses in the layout of ../layout.ts.
import { DIRECTORY, END, ENTRY_LENGTH, FIRST, ORIGIN, SCRATCH, SIDE, WIDTH } from '../layout';

export const SLICE_BYTES: usize = SIDE * 8;

function entry(panel: i32, word: i32): i32 {
  return load<i32>(4 * ENTRY_LENGTH * panel + 4 * (DIRECTORY + word));
}

export function setEntry(panel: i32, word: i32, value: i32): void {
  store<i32>(4 * ENTRY_LENGTH * panel + 4 * (DIRECTORY + word), value);
}

/** Doubles in an entry. */
export function width(): i32 {
  return load<i32>(4 * WIDTH);
}

export function isComplex(): bool {
  return width() === 2;
}

export function columnBytes(): usize {
  return SLICE_BYTES * width();
}

export function tileBytes(): usize {
  return columnBytes() * SIDE;
}

export function origin(panel: i32): usize {
  return (<usize>entry(panel, ORIGIN)) << 3;
}

export function tile(panel: i32, column: i32): usize {
  return origin(panel) + tileBytes() * column;
}

/** Entry (i, j), counting rows through all panels. */
export function address(i: i32, j: i32): usize {
  return origin(i >> 2) + 8 * (i & 3) + columnBytes() * j;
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

/** Stores and returns a diagonal entry of the factor, or else the pivot that has no root. */
export function takeRoot(address: usize, pivot: f64): f64 {
  if (pivot > 0) pivot = Math.sqrt(pivot);
  store<f64>(address, pivot);
  return pivot;
}
