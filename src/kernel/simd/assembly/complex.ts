// Arithmetic on complex 2×2 tiles. A slice is two vectors: the real parts of both rows, then their imaginary parts.
import { flipSquare, SLICE_BYTES, splat, takeRoot } from './memory';

const TILE_BYTES: usize = 2 * SLICE_BYTES;

/** The real part of c − a conj(l). */
function minusRe(c: v128, aRe: v128, aIm: v128, lRe: v128, lIm: v128): v128 {
  return f64x2.sub(c, f64x2.add(f64x2.mul(aRe, lRe), f64x2.mul(aIm, lIm)));
}

/** The imaginary part of the same. */
function minusIm(c: v128, aRe: v128, aIm: v128, lRe: v128, lIm: v128): v128 {
  return f64x2.sub(c, f64x2.sub(f64x2.mul(aIm, lRe), f64x2.mul(aRe, lIm)));
}

/** The microkernel: C −= A Lᴴ, with the arguments and the shape of the real one. */
function subtractProduct(c: usize, a: usize, l: usize, tiles: i32, backward: bool): void {
  let re0 = v128.load(c);
  let im0 = v128.load(c, 16);
  let re1 = v128.load(c, 32);
  let im1 = v128.load(c, 48);
  const end = l + tiles * TILE_BYTES;
  if (backward) a -= TILE_BYTES;
  do {
    // unroll
    for (let k = 0; k < 2; k++) {
      const re = backward ? v128.load(a, SLICE_BYTES * (1 - k)) : v128.load(a, SLICE_BYTES * k);
      const im = backward ? v128.load(a, SLICE_BYTES * (1 - k) + 16) : v128.load(a, SLICE_BYTES * k + 16);
      const lRe0 = v128.load64_splat(l);
      const lIm0 = v128.load64_splat(l, 16);
      const lRe1 = v128.load64_splat(l, 8);
      const lIm1 = v128.load64_splat(l, 24);
      re0 = minusRe(re0, re, im, lRe0, lIm0);
      im0 = minusIm(im0, re, im, lRe0, lIm0);
      re1 = minusRe(re1, re, im, lRe1, lIm1);
      im1 = minusIm(im1, re, im, lRe1, lIm1);
      l += SLICE_BYTES;
      if (k === 0 && l === end) break;
    }
    a = backward ? a - TILE_BYTES : a + TILE_BYTES;
  } while (l !== end);
  v128.store(c, re0);
  v128.store(c, im0, 16);
  v128.store(c, re1, 32);
  v128.store(c, im1, 48);
}

export function subtractComplex(c: usize, a: usize, l: usize, tiles: i32): void {
  inline.always(subtractProduct(c, a, l, tiles, false));
}

export function subtractComplexBackward(c: usize, a: usize, l: usize, tiles: i32): void {
  inline.always(subtractProduct(c, a, l, tiles, true));
}

/** C ← C L⁻ᴴ or, backward, C ← C L⁻¹, for a diagonal tile L. */
export function divideComplex(c: usize, l: usize, backward: bool): void {
  const first = c + (backward ? SLICE_BYTES : 0);
  const second = c + (backward ? 0 : SLICE_BYTES);
  const firstRoot = splat(l + (backward ? SLICE_BYTES + 8 : 0));
  const secondRoot = splat(l + (backward ? 0 : SLICE_BYTES + 8));
  const lRe = splat(l + 8);
  const lIm = backward ? f64x2.neg(splat(l + 24)) : splat(l + 24);
  const re = f64x2.div(v128.load(first), firstRoot);
  const im = f64x2.div(v128.load(first + 16), firstRoot);
  v128.store(first, re);
  v128.store(first + 16, im);
  v128.store(second, f64x2.div(minusRe(v128.load(second), re, im, lRe, lIm), secondRoot));
  v128.store(second + 16, f64x2.div(minusIm(v128.load(second + 16), re, im, lRe, lIm), secondRoot));
}

/** Factors a diagonal tile. Returns the order of a bad minor within it, or 0. */
export function factorComplex(tile: usize): i32 {
  store<f64>(tile, 0, 16);
  const root = takeRoot(tile, load<f64>(tile));
  if (!(root > 0)) return 1;
  const re = load<f64>(tile, 8) / root;
  const im = load<f64>(tile, 24) / root;
  store<f64>(tile, re, 8);
  store<f64>(tile, im, 24);
  store<f64>(tile, 0, 56);
  return takeRoot(tile + 40, load<f64>(tile, 40) - (re * re + im * im)) > 0 ? 0 : 2;
}

/** Stores ± the conjugate transpose of a tile, its last slice first. */
export function flipComplex(from: usize, to: usize, sign: v128): void {
  inline.always(flipSquare(from, from + 32, to, sign));
  inline.always(flipSquare(from + 16, from + 48, to + 16, f64x2.neg(sign)));
}
