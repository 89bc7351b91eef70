// Division by a complex diagonal tile, and its factorization.
import { SIDE } from '../layout';
import { SLICE_BYTES, splat, takeRoot } from './memory';

const COLUMN_BYTES: usize = 2 * SLICE_BYTES;

function divideColumn(x: usize, root: v128): void {
  // unroll
  for (let k = 0; k < 4; k++) {
    v128.store(x, f64x2.div(v128.load(x, 16 * k), root), 16 * k);
  }
}

/** Column c −= column x times conj(l), in the microkernel's order. */
function subtractColumn(c: usize, x: usize, lRe: v128, lIm: v128): void {
  // unroll
  for (let k = 0; k < 2; k++) {
    const re = v128.load(x, 16 * k);
    const im = v128.load(x, 16 * k + SLICE_BYTES);
    const cRe = f64x2.sub(v128.load(c, 16 * k), f64x2.mul(re, lRe));
    const cIm = f64x2.sub(v128.load(c, 16 * k + SLICE_BYTES), f64x2.mul(im, lRe));
    v128.store(c, f64x2.sub(cRe, f64x2.mul(im, lIm)), 16 * k);
    v128.store(c, f64x2.add(cIm, f64x2.mul(re, lIm)), 16 * k + SLICE_BYTES);
  }
}

/** Where the real part of entry (i, j) of a tile lies. */
function entry(tile: usize, i: i32, j: i32): usize {
  return tile + 8 * i + COLUMN_BYTES * j;
}

/** Takes column j of C, which is solved, out of the columns that the sweep has yet to meet. */
function eliminate(c: usize, l: usize, j: i32, backward: bool): void {
  const end = backward ? j : SIDE;
  for (let i = backward ? 0 : j + 1; i < end; i++) {
    const at = backward ? entry(l, j, i) : entry(l, i, j);
    const im = splat(at + SLICE_BYTES);
    inline.always(subtractColumn(entry(c, 0, i), entry(c, 0, j), splat(at), backward ? f64x2.neg(im) : im));
  }
}

/** C ← C L⁻ᴴ or, backward, C ← C L⁻¹, for a diagonal tile L. */
export function divideComplex(c: usize, l: usize, backward: bool): void {
  for (let k = 0; k < SIDE; k++) {
    const j = backward ? SIDE - 1 - k : k;
    inline.always(divideColumn(entry(c, 0, j), splat(entry(l, j, j))));
    inline.always(eliminate(c, l, j, backward));
  }
}

/** Factors a diagonal tile, whose upper half is of no account. Returns the order of a bad minor within it, or 0. */
export function factorComplex(tile: usize): i32 {
  for (let j = 0; j < SIDE; j++) {
    const diagonal = entry(tile, j, j);
    const root = takeRoot(diagonal, load<f64>(diagonal));
    if (root > 0) inline.always(divideColumn(entry(tile, 0, j), f64x2.splat(root)));
    store<f64>(diagonal, root);
    store<f64>(diagonal, 0, SLICE_BYTES);
    if (!(root > 0)) return j + 1;
    inline.always(eliminate(tile, tile, j, false));
  }
  return 0;
}
