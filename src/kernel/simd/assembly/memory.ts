// Addresses in the layout of ../layout.ts.
import { DIRECTORY, END, ENTRY_LENGTH, FIRST, ORIGIN, SIDE, SLICE } from '../layout';

export const SLICE_BYTES: usize = SLICE * 8;

function entry(panel: i32, word: i32): i32 {
  return load<i32>(4 * ENTRY_LENGTH * panel + 4 * (DIRECTORY + word));
}

export function side(): i32 {
  return load<i32>(4 * SIDE);
}

export function origin(panel: i32): usize {
  return (<usize>entry(panel, ORIGIN)) << 3;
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
