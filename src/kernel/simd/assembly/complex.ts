// Arithmetic on complex 2×2 tiles. A slice is two vectors: the real parts of both rows, then their imaginary parts.
import { origin, SLICE_BYTES, splat } from './memory';

const TILE_BYTES: usize = 2 * SLICE_BYTES;

/** The real part of c − a conj(l) or, backward, of c − a l. */
function minusRe(c: v128, aRe: v128, aIm: v128, lRe: v128, lIm: v128, backward: bool): v128 {
  const main = f64x2.mul(aRe, lRe);
  const cross = f64x2.mul(aIm, lIm);
  return f64x2.sub(c, backward ? f64x2.sub(main, cross) : f64x2.add(main, cross));
}

/** The imaginary part of the same. */
function minusIm(c: v128, aRe: v128, aIm: v128, lRe: v128, lIm: v128, backward: bool): v128 {
  const main = f64x2.mul(aIm, lRe);
  const cross = f64x2.mul(aRe, lIm);
  return f64x2.sub(c, backward ? f64x2.add(main, cross) : f64x2.sub(main, cross));
}

/** The microkernel, with the arguments of the real one. Forward, C −= A Lᴴ; backward, C −= A L. */
export function subtractComplex(c: usize, a: usize, panel: i32, column: i32, tiles: i32, backward: bool): void {
  const across: usize = backward ? SLICE_BYTES : 8;
  let re0 = v128.load(c);
  let im0 = v128.load(c + 16);
  let re1 = v128.load(c + 32);
  let im1 = v128.load(c + 48);
  if (backward) a += SLICE_BYTES;
  do {
    let l = origin(panel--) + column * TILE_BYTES + (backward ? 8 : 0);
    const stop = backward ? a - TILE_BYTES : a + tiles * TILE_BYTES;
    // unroll 4
    do {
      const re = v128.load(a);
      const im = v128.load(a + 16);
      const lRe0 = splat(l);
      const lIm0 = splat(l + 16);
      const lRe1 = splat(l + across);
      const lIm1 = splat(l + (across + 16));
      re0 = inline.always(minusRe(re0, re, im, lRe0, lIm0, backward));
      im0 = inline.always(minusIm(im0, re, im, lRe0, lIm0, backward));
      re1 = inline.always(minusRe(re1, re, im, lRe1, lIm1, backward));
      im1 = inline.always(minusIm(im1, re, im, lRe1, lIm1, backward));
      a += backward ? -SLICE_BYTES : SLICE_BYTES;
      l += backward ? -8 : SLICE_BYTES;
    } while (a !== stop);
  } while (backward && --tiles > 0);
  v128.store(c, re0);
  v128.store(c + 16, im0);
  v128.store(c + 32, re1);
  v128.store(c + 48, im1);
}

/** C ← C L⁻ᴴ or, backward, C ← C L⁻¹, for a diagonal tile L. */
export function divideComplex(c: usize, l: usize, backward: bool): void {
  const first = c + (backward ? SLICE_BYTES : 0);
  const second = c + (backward ? 0 : SLICE_BYTES);
  const firstRoot = splat(l + (backward ? SLICE_BYTES + 8 : 0));
  const secondRoot = splat(l + (backward ? 0 : SLICE_BYTES + 8));
  const lRe = splat(l + 8);
  const lIm = splat(l + 24);
  const re = f64x2.div(v128.load(first), firstRoot);
  const im = f64x2.div(v128.load(first + 16), firstRoot);
  v128.store(first, re);
  v128.store(first + 16, im);
  v128.store(second, f64x2.div(minusRe(v128.load(second), re, im, lRe, lIm, backward), secondRoot));
  v128.store(second + 16, f64x2.div(minusIm(v128.load(second + 16), re, im, lRe, lIm, backward), secondRoot));
}

/** Stores a diagonal entry of the factor, or else the pivot that has no root, and says which. */
function takeRoot(address: usize, pivot: f64): bool {
  store<f64>(address, pivot > 0 ? Math.sqrt(pivot) : pivot);
  store<f64>(address + 16, 0);
  return pivot > 0;
}

/** Factors a diagonal tile. Returns the order of a bad minor within it, or 0. */
export function factorComplex(tile: usize): i32 {
  if (!takeRoot(tile, load<f64>(tile))) return 1;
  const re = load<f64>(tile + 8) / load<f64>(tile);
  const im = load<f64>(tile + 24) / load<f64>(tile);
  store<f64>(tile + 8, re);
  store<f64>(tile + 24, im);
  const last = tile + SLICE_BYTES + 8;
  return takeRoot(last, load<f64>(last) - (re * re + im * im)) ? 0 : 2;
}
