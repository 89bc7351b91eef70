// The microkernel, for both types. A slice is two vectors: rows 0 and 1 on top, rows 2 and 3 low.
import { isComplex, SLICE_BYTES } from './memory';

/** The microkernel takes four slices a pass: one real tile, or half a complex one. */
const PASS_BYTES: usize = 4 * SLICE_BYTES;

// Slice k of a pass through L meets slice k ^ order of A.
const IN_ORDER = 0;
const PARTS_SWAPPED = 1;
const COMPLEX_REVERSED = 2;
const REAL_REVERSED = 3;

/**
 * Gives `value`, at the cost of no instruction, but makes the compiler compute `earlier` first. Left to itself, V8 loads
 * a whole pass before it multiplies and runs out of registers.
 */
function after(earlier: v128, value: v128): v128 {
  return v128.shuffle<f64>(earlier, value, 2, 3);
}

/** The compiler folds any constant offset into the instruction except 64, which would cost the loop a register. */
function read(base: usize, offset: usize): v128 {
  return offset === 64 ? v128.load(base, 64) : v128.load(base + offset);
}

function write(base: usize, offset: usize, value: v128): void {
  if (offset === 64) v128.store(base, value, 64);
  else v128.store(base + offset, value);
}

/** c ± a l. It is not fused, so every machine rounds it alike. */
function accumulate(c: v128, a: v128, l: v128, add: bool): v128 {
  return add ? f64x2.add(c, f64x2.mul(a, l)) : f64x2.sub(c, f64x2.mul(a, l));
}

/**
 * Subtracts the outer products of slices of A and L from four slices of C that lie `step` apart. With `alternate`, every
 * second one is added. A starts at `a` or, in a reversed order, ends there.
 */
function accumulateSlices(c: usize, step: usize, a: usize, l: usize, passes: i32, order: i32, alternate: bool): void {
  let top0 = read(c, 0);
  let low0 = read(c, 16);
  let top1 = read(c, step);
  let low1 = read(c, step + 16);
  let top2 = read(c, 2 * step);
  let low2 = read(c, 2 * step + 16);
  let top3 = read(c, 3 * step);
  let low3 = read(c, 3 * step + 16);
  // The loop issues as many instructions as the processor can, so one counter serves both A and L.
  const reversed = order >= COMPLEX_REVERSED;
  const apart = reversed ? a - PASS_BYTES + l : a - l;
  l -= SLICE_BYTES;
  const last = l + PASS_BYTES * passes;
  do {
    a = reversed ? apart - (l + SLICE_BYTES) : apart + (l + SLICE_BYTES);
    // unroll
    for (let k = 0; k < 4; k++) {
      l += SLICE_BYTES;
      const add = alternate && (k & 1) === 1;
      const top = read(a, SLICE_BYTES * (k ^ order));
      const low = read(a, SLICE_BYTES * (k ^ order) + 16);
      // Two products and then two sums keep all four arithmetic units busy; taken in turn, they do not.
      const l0 = after(top3, v128.load64_splat(l));
      low0 = accumulate(low0, low, l0, add);
      top0 = after(low0, accumulate(top0, top, l0, add));
      const l1 = after(top0, v128.load64_splat(l, 8));
      low1 = accumulate(low1, low, l1, add);
      top1 = after(low1, accumulate(top1, top, l1, add));
      const l2 = after(top1, v128.load64_splat(l, 16));
      low2 = accumulate(low2, low, l2, add);
      top2 = after(low2, accumulate(top2, top, l2, add));
      const l3 = after(top2, v128.load64_splat(l, 24));
      low3 = accumulate(low3, low, l3, add);
      top3 = after(low3, accumulate(top3, top, l3, add));
    }
  } while (l !== last);
  write(c, 0, top0);
  write(c, 16, low0);
  write(c, step, top1);
  write(c, step + 16, low1);
  write(c, 2 * step, top2);
  write(c, 2 * step + 16, low2);
  write(c, 3 * step, top3);
  write(c, 3 * step + 16, low3);
}

/** Re C −= Re A Re Lᵀ + Im A Im Lᵀ, and Im C −= Im A Re Lᵀ − Re A Im Lᵀ: two real products. */
function accumulateParts(c: usize, a: usize, l: usize, tiles: i32, order: i32): void {
  const step = SLICE_BYTES * 2;
  inline.always(accumulateSlices(c, step, a, l, 2 * tiles, order, false));
  inline.always(accumulateSlices(c + SLICE_BYTES, step, a, l, 2 * tiles, order ^ PARTS_SWAPPED, true));
}

// One compiled copy for each case makes all offsets constants.
export function subtractReal(c: usize, a: usize, l: usize, tiles: i32): void {
  inline.always(accumulateSlices(c, SLICE_BYTES, a, l, tiles, IN_ORDER, false));
}

export function subtractRealBackward(c: usize, a: usize, l: usize, tiles: i32): void {
  inline.always(accumulateSlices(c, SLICE_BYTES, a, l, tiles, REAL_REVERSED, false));
}

export function subtractComplex(c: usize, a: usize, l: usize, tiles: i32): void {
  inline.always(accumulateParts(c, a, l, tiles, IN_ORDER));
}

export function subtractComplexBackward(c: usize, a: usize, l: usize, tiles: i32): void {
  inline.always(accumulateParts(c, a, l, tiles, COMPLEX_REVERSED));
}

/** C −= A Lᴴ over so many tiles. A starts at `a` or, backward, ends there and is read last column first. */
export function subtractProduct(c: usize, a: usize, l: usize, tiles: i32, backward: bool): void {
  if (tiles <= 0) return;
  if (isComplex()) {
    if (backward) subtractComplexBackward(c, a, l, tiles);
    else subtractComplex(c, a, l, tiles);
  } else if (backward) subtractRealBackward(c, a, l, tiles);
  else subtractReal(c, a, l, tiles);
}
