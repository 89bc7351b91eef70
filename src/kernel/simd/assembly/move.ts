// Moves between tiles and the staging area, where columns lie end to end as the caller stores them.
import { SIDE } from '../layout';
import { address, columnBytes, isComplex, origin, SLICE_BYTES, width } from './memory';

function move(inward: bool, staged: usize, tiled: usize): void {
  if (inward) store<f64>(tiled, load<f64>(staged));
  else store<f64>(staged, load<f64>(tiled));
}

function movePair(inward: bool, staged: usize, tiled: usize): void {
  if (inward) v128.store(tiled, v128.load(staged));
  else v128.store(staged, v128.load(tiled));
}

/** Adding zero keeps a conjugated zero positive, so that it does not print as -0.0000. */
function moveComplex(inward: bool, staged: usize, tiled: usize, sign: f64): void {
  move(inward, staged, tiled);
  if (inward) store<f64>(tiled + SLICE_BYTES, sign * load<f64>(staged + 8) + 0);
  else store<f64>(staged + 8, sign * load<f64>(tiled + SLICE_BYTES) + 0);
}

/** Two complex entries, one above the other. */
function moveComplexPair(inward: bool, staged: usize, tiled: usize): void {
  const first = v128.load(inward ? staged : tiled);
  const second = inward ? v128.load(staged, 16) : v128.load(tiled, SLICE_BYTES);
  v128.store(inward ? tiled : staged, v128.shuffle<f64>(first, second, 0, 2));
  v128.store(inward ? tiled + SLICE_BYTES : staged + 16, v128.shuffle<f64>(first, second, 1, 3));
}

function row(inward: bool, staged: usize, i: i32, left: i32, right: i32, sign: f64): usize {
  let tiled = address(i, left);
  const end = tiled + columnBytes() * (right - left);
  if (isComplex()) {
    for (; tiled < end; tiled += 2 * SLICE_BYTES, staged += 16) inline.always(moveComplex(inward, staged, tiled, sign));
    return staged;
  }
  for (; end - tiled >= 4 * SLICE_BYTES; tiled += 4 * SLICE_BYTES, staged += 32) {
    inline.always(move(inward, staged, tiled));
    inline.always(move(inward, staged + 8, tiled + SLICE_BYTES));
    inline.always(move(inward, staged + 16, tiled + 2 * SLICE_BYTES));
    inline.always(move(inward, staged + 24, tiled + 3 * SLICE_BYTES));
  }
  for (; tiled < end; tiled += SLICE_BYTES, staged += 8) inline.always(move(inward, staged, tiled));
  return staged;
}

function moveEntry(inward: bool, complex: bool, staged: usize, tiled: usize): void {
  if (complex) inline.always(moveComplex(inward, staged, tiled, 1));
  else inline.always(move(inward, staged, tiled));
}

function column(inward: bool, complex: bool, staged: usize, j: i32, bottom: i32): usize {
  const entryBytes: usize = complex ? 16 : 8;
  const shift = entryBytes * SIDE * j;
  let i = j;
  for (; i < bottom && (i & 3) !== 0; i++, staged += entryBytes) {
    inline.always(moveEntry(inward, complex, staged, origin(i >> 2) + 8 * (i & 3) + shift));
  }
  for (; i + SIDE <= bottom; i += SIDE, staged += entryBytes * SIDE) {
    const tiled = origin(i >> 2) + shift;
    if (complex) {
      inline.always(moveComplexPair(inward, staged, tiled));
      inline.always(moveComplexPair(inward, staged + 32, tiled + 16));
    } else {
      inline.always(movePair(inward, staged, tiled));
      inline.always(movePair(inward, staged + 16, tiled + 16));
    }
  }
  for (; i < bottom; i++, staged += entryBytes) {
    inline.always(moveEntry(inward, complex, staged, origin(i >> 2) + 8 * (i & 3) + shift));
  }
  return staged;
}

/** Moves entries `left` up to `right` of row i, and returns the address after them in the staging area. */
export function moveRow(inward: bool, staged: usize, i: i32, left: i32, right: i32, sign: f64): usize {
  if (inward) return inline.always(row(true, staged, i, left, right, sign));
  return inline.always(row(false, staged, i, left, right, sign));
}

/** The same for column j, from the diagonal up to row `bottom`. */
export function moveColumn(inward: bool, staged: usize, j: i32, bottom: i32): usize {
  if (isComplex()) return inline.always(column(inward, true, staged, j, bottom));
  if (inward) return inline.always(column(true, false, staged, j, bottom));
  return inline.always(column(false, false, staged, j, bottom));
}

/** Where entry (i, j) is staged if the columns lie `stride` apart. */
function strided(stage: usize, i: i32, j: i32, stride: i32): usize {
  return 8 * stage + 8 * width() * (i + j * stride);
}

export function moveLower(inward: bool, stage: usize, from: i32, to: i32, n: i32, below: i32, stride: i32): void {
  for (let j = from, staged = <usize>8 * stage; j < to; j++) {
    if (stride > 0) staged = strided(stage, j, j, stride);
    staged = moveColumn(inward, staged, j, min(n, j + below + 1));
  }
}

export function moveUpper(inward: bool, stage: usize, from: i32, to: i32, above: i32, stride: i32): void {
  for (let j = from, staged = <usize>8 * stage; j < to; j++) {
    const top = max(0, j - above);
    if (stride > 0) staged = strided(stage, top, j, stride);
    staged = moveRow(inward, staged, j, top, j + 1, 1);
  }
}

export function moveVectors(inward: bool, stage: usize, from: i32, to: i32, n: i32, sign: f64): void {
  for (let i = from, staged = <usize>8 * stage; i < to; i++) staged = moveRow(inward, staged, i, 0, n, sign);
}
