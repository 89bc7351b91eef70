// Gives panels their places in memory and their entries in the directory.
import { END, FIRST, ORIGIN, SCRATCH, SIDE } from '../layout';
import { address, setEntry, SLICE_BYTES, tile, width } from './memory';

function clear(from: usize, to: usize): void {
  for (; from < to; from += 2 * SLICE_BYTES) {
    v128.store(from, f64x2.splat(0));
    v128.store(from, f64x2.splat(0), 16);
    v128.store(from, f64x2.splat(0), 32);
    v128.store(from, f64x2.splat(0), 48);
  }
}

function enter(panel: i32, origin: i32, first: i32, end: i32): void {
  setEntry(panel, ORIGIN, origin);
  setEntry(panel, FIRST, first);
  setEntry(panel, END, end);
}

export function place(top: i32, bottom: i32, start: i32, reach: i32, slots: i32, n: i32): void {
  for (let panel = top; panel < bottom; panel++) {
    const first = max(0, panel - reach);
    const tilesBefore = slots > 0 ? (panel % slots) * (reach + 1) : (panel * (panel + 1)) / 2;
    inline.always(enter(panel, start + SIDE * SIDE * width() * (tilesBefore - first), first, panel + 1));

    // A copy of the matrix leaves out the rows past n, half the diagonal tile, and corners of a band's first two tiles.
    const end = SIDE * (panel + 1);
    inline.always(clear(tile(panel, first), tile(panel, end > n ? panel : min(first + 2, panel))));
    inline.always(clear(tile(panel, panel), tile(panel, panel + 1)));
    for (let i = n; i < end; i++) store<f64>(address(i, i), 1);
  }
}

export function placeSpare(panel: i32, origin: i32, length: i32, scratch: i32): void {
  enter(panel, origin, 0, length);
  setEntry(panel, SCRATCH, scratch);
  clear(tile(panel, 0), tile(panel, length));
}
