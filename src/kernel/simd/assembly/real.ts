// Division by a real diagonal tile, and its factorization.
import { SLICE_BYTES, splat, takeRoot } from './memory';

/** c − a b */
function minus(c: v128, a: v128, b: v128): v128 {
  return f64x2.sub(c, f64x2.mul(a, b));
}

/** Where the k-th slice that a sweep meets lies in its tile. */
function slice(k: usize, backward: bool): usize {
  return SLICE_BYTES * (backward ? 3 - k : k);
}

/** L(i,k) of a diagonal tile. A backward sweep is a forward one on the tile flipped about its antidiagonal. */
function entry(l: usize, i: usize, k: usize, backward: bool): v128 {
  return splat(l + (backward ? SLICE_BYTES * (3 - i) + 8 * (3 - k) : SLICE_BYTES * k + 8 * i));
}

/** Substitution with a diagonal tile, for two rows. */
function divideTwoRows(c: usize, l: usize, backward: bool): void {
  let x0 = v128.load(c + slice(0, backward));
  let x1 = v128.load(c + slice(1, backward));
  let x2 = v128.load(c + slice(2, backward));
  let x3 = v128.load(c + slice(3, backward));
  x0 = f64x2.div(x0, entry(l, 0, 0, backward));
  x1 = minus(x1, x0, entry(l, 1, 0, backward));
  x2 = minus(x2, x0, entry(l, 2, 0, backward));
  x3 = minus(x3, x0, entry(l, 3, 0, backward));
  x1 = f64x2.div(x1, entry(l, 1, 1, backward));
  x2 = minus(x2, x1, entry(l, 2, 1, backward));
  x3 = minus(x3, x1, entry(l, 3, 1, backward));
  x2 = f64x2.div(x2, entry(l, 2, 2, backward));
  x3 = minus(x3, x2, entry(l, 3, 2, backward));
  x3 = f64x2.div(x3, entry(l, 3, 3, backward));
  v128.store(c + slice(0, backward), x0);
  v128.store(c + slice(1, backward), x1);
  v128.store(c + slice(2, backward), x2);
  v128.store(c + slice(3, backward), x3);
}

/** C ← C L⁻ᵀ or, backward, C ← C L⁻¹, for a diagonal tile L. */
export function divideReal(c: usize, l: usize, backward: bool): void {
  inline.always(divideTwoRows(c, l, backward));
  inline.always(divideTwoRows(c + 16, l, backward));
}

/** Factors a diagonal tile. Returns the order of a bad minor within it, or 0. */
export function factorReal(tile: usize): i32 {
  // Each pivot waits for a square root and a division, so nothing else on that path may go through memory.
  const l00 = inline.always(takeRoot(tile, load<f64>(tile)));
  if (!(l00 > 0)) return 1;
  const l10 = load<f64>(tile, 8) / l00;
  const low0 = f64x2.div(v128.load(tile, 16), f64x2.splat(l00));
  store<f64>(tile, l10, 8);
  v128.store(tile, low0, 16);

  const l11 = inline.always(takeRoot(tile + 40, load<f64>(tile, 40) - l10 * l10));
  if (!(l11 > 0)) return 2;
  const low1 = f64x2.div(minus(v128.load(tile, 48), low0, f64x2.splat(l10)), f64x2.splat(l11));
  v128.store(tile, low1, 48);

  const low2 = minus(
    minus(v128.load(tile, 80), low0, v128.shuffle<f64>(low0, low0, 0, 0)),
    low1,
    v128.shuffle<f64>(low1, low1, 0, 0),
  );
  const l22 = inline.always(takeRoot(tile + 80, f64x2.extract_lane(low2, 0)));
  if (!(l22 > 0)) return 3;
  const l32 = f64x2.extract_lane(low2, 1) / l22;
  store<f64>(tile, l32, 88);

  const low3 = minus(minus(v128.load(tile, 112), low0, low0), low1, low1);
  return inline.always(takeRoot(tile + 120, f64x2.extract_lane(low3, 1) - l32 * l32)) > 0 ? 0 : 4;
}
