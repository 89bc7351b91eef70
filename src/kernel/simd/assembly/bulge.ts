// The twins of ../../bulge.ts. Here positions and steps count elements.

/** Two doubles that lie `along` bytes apart, which may be none. */
function loadTwo(p: usize, along: usize, adjacent: bool): v128 {
  return adjacent ? v128.load(p) : v128.load64_lane(p + along, v128.load64_zero(p), 1);
}

function storeTwo(p: usize, along: usize, adjacent: bool, value: v128): void {
  if (adjacent) v128.store(p, value);
  else {
    v128.store64_lane(p, value, 0);
    v128.store64_lane(p + along, value, 1);
  }
}

function reflectTwo(p: usize, along: usize, apart: usize, adjacent: bool, second: v128, third: v128, tau: v128): void {
  const x = inline.always(loadTwo(p, along, adjacent));
  const y = inline.always(loadTwo(p + apart, along, adjacent));
  const z = inline.always(loadTwo(p + 2 * apart, along, adjacent));
  const sum = f64x2.mul(tau, f64x2.add(f64x2.add(x, f64x2.mul(second, y)), f64x2.mul(third, z)));
  inline.always(storeTwo(p, along, adjacent, f64x2.sub(x, sum)));
  inline.always(storeTwo(p + apart, along, adjacent, f64x2.sub(y, f64x2.mul(second, sum))));
  inline.always(storeTwo(p + 2 * apart, along, adjacent, f64x2.sub(z, f64x2.mul(third, sum))));
}

export function reflectReal(n: i32, p: usize, along: usize, apart: usize, v1: f64, v2: f64, factor: f64): void {
  const second = f64x2.splat(v1);
  const third = f64x2.splat(v2);
  const tau = f64x2.splat(factor);
  p <<= 3;
  along <<= 3;
  apart <<= 3;
  if (along === 8) for (; n >= 2; n -= 2, p += 16) inline.always(reflectTwo(p, 8, apart, true, second, third, tau));
  // Where the members of a triple adjoin, their addresses are constant offsets.
  else if (apart === 8)
    for (; n >= 2; n -= 2, p += 2 * along) inline.always(reflectTwo(p, along, 8, false, second, third, tau));
  // An odd one out goes in both lanes.
  for (; n > 0; n--, p += along) inline.always(reflectTwo(p, 0, apart, false, second, third, tau));
}

/** x times re + i im, or times its conjugate, where `turn` is (−im, im). */
function multiplied(x: v128, re: v128, turn: v128, conjugate: bool): v128 {
  const crossed = f64x2.mul(turn, v128.shuffle<f64>(x, x, 1, 0));
  return conjugate ? f64x2.sub(f64x2.mul(re, x), crossed) : f64x2.add(f64x2.mul(re, x), crossed);
}

export function reflectComplex(
  n: i32,
  p: usize,
  along: usize,
  apart: usize,
  aRe: f64,
  aIm: f64,
  bRe: f64,
  bIm: f64,
  tauRe: f64,
  tauIm: f64,
): void {
  const a = f64x2.splat(aRe);
  const b = f64x2.splat(bRe);
  const tau = f64x2.splat(tauRe);
  const aTurn = f64x2(-aIm, aIm);
  const bTurn = f64x2(-bIm, bIm);
  const tauTurn = f64x2(-tauIm, tauIm);
  for (p <<= 4, along <<= 4, apart <<= 4; n > 0; n--, p += along) {
    const x = v128.load(p);
    const y = v128.load(p + apart);
    const z = v128.load(p + 2 * apart);
    const two = f64x2.add(x, inline.always(multiplied(y, a, aTurn, false)));
    const three = f64x2.add(two, inline.always(multiplied(z, b, bTurn, false)));
    const sum = inline.always(multiplied(three, tau, tauTurn, false));
    v128.store(p, f64x2.sub(x, sum));
    v128.store(p + apart, f64x2.sub(y, inline.always(multiplied(sum, a, aTurn, true))));
    v128.store(p + 2 * apart, f64x2.sub(z, inline.always(multiplied(sum, b, bTurn, true))));
  }
}
