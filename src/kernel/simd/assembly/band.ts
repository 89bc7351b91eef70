// The twin of `takeNarrowSteps` in lu/band-narrow.ts. Pairs of rows would wait on the stores of the step before, so it
// takes single numbers: what it saves is the check of every index.

/** Exchanges the double at an address with the one so many bytes after it, and returns that. */
function raise(at: usize, distance: usize): f64 {
  const value = load<f64>(at + distance);
  store<f64>(at + distance, load<f64>(at));
  store<f64>(at, value);
  return value;
}

function subtractAt(at: usize, amount: f64): void {
  store<f64>(at, load<f64>(at) - amount);
}

/** Exchanges and eliminates in so many columns to the right of the pivot at p, whose multipliers end at `last`. */
function eliminateRight(p: usize, last: usize, shift: usize, across: usize, columns: i32): void {
  let gap = across;
  for (; columns >= 2; columns -= 2, gap += 2 * across) {
    const first = inline.always(raise(p + gap, shift));
    const second = inline.always(raise(p + gap + across, shift));
    for (let i = p + 8; i <= last; i += 8) {
      const multiplier = load<f64>(i);
      subtractAt(i + gap, first * multiplier);
      subtractAt(i + gap + across, second * multiplier);
    }
  }
  if (columns <= 0) return;
  const entry = inline.always(raise(p + gap, shift));
  for (let i = p + 8; i <= last; i += 8) subtractAt(i + gap, entry * load<f64>(i));
}

/** `p` is the index of the first double on the diagonal, and `pivots` that of a word. */
export function takeNarrowSteps(
  p: usize,
  across: usize,
  rows: i32,
  columns: i32,
  below: i32,
  above: i32,
  pivots: usize,
  steps: i32,
  reach: i32,
): i32 {
  p <<= 3;
  across <<= 3;
  for (let k = 0; k < steps; k++, p += across + 8) {
    const last = p + 8 * min(below, rows - 1 - k);
    if (k + above < columns)
      for (let i = min(below, rows - k) - 1; i >= 0; i--) store<f64>(p + across * above + 8 * i, 0);
    let shift: usize = 0;
    let size = abs(load<f64>(p));
    for (let i = p + 8; i <= last; i += 8) {
      const other = abs(load<f64>(i));
      shift = select<usize>(i - p, shift, other > size);
      size = f64x2.extract_lane(f64x2.pmax(f64x2.splat(size), f64x2.splat(other)), 0);
    }
    const row = k + <i32>(shift >> 3);
    store<i32>(4 * (pivots + k), row + 1);
    if (size === 0) continue;
    reach = max(reach, row + above - below + 1);
    const pivot = inline.always(raise(p, shift));
    const scale = 1 / pivot;
    const safe = size >= f64.MIN_NORMAL_VALUE && size <= 1 / f64.MIN_NORMAL_VALUE;
    for (let i = p + 8; i <= last; i += 8) store<f64>(i, safe ? load<f64>(i) * scale : load<f64>(i) / pivot);
    inline.always(eliminateRight(p, last, shift, across, min(reach, columns) - k - 1));
  }
  return reach;
}
