// Loops over adjacent doubles. The TypeScript twins in ../../real-vector.ts and complex-vector.ts say what they do.
import { SUMS } from '../layout';

function swapped(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

export function dotComplex(n: i32, x: usize, y: usize): void {
  let like = f64x2.splat(0);
  let unlike = like;
  for (x <<= 3, y <<= 3; n > 0; n--, x += 16, y += 16) {
    like = f64x2.add(like, f64x2.mul(v128.load(x), v128.load(y)));
    unlike = f64x2.add(unlike, f64x2.mul(v128.load(x), swapped(v128.load(y))));
  }
  v128.store(8 * SUMS, like);
  v128.store(8 * SUMS, unlike, 16);
}

export function axpyReal(n: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  for (x <<= 3, y <<= 3; n >= 8; n -= 8, x += 64, y += 64) {
    // unroll
    for (let k = 0; k < 4; k++) {
      v128.store(y, f64x2.add(v128.load(y, 16 * k), f64x2.mul(factor, v128.load(x, 16 * k))), 16 * k);
    }
  }
  for (; n > 0; n--, x += 8, y += 8) store<f64>(y, load<f64>(y) + alpha * load<f64>(x));
}

export function axpyComplex(n: i32, re: f64, im: f64, imSign: f64, x: usize, y: usize): void {
  const like = f64x2(re, imSign * re);
  const unlike = f64x2(-imSign * im, im);
  for (x <<= 3, y <<= 3; n > 0; n--, x += 16, y += 16) {
    const entry = v128.load(x);
    v128.store(y, f64x2.add(v128.load(y), f64x2.add(f64x2.mul(like, entry), f64x2.mul(unlike, swapped(entry)))));
  }
}

export function scaleReal(n: i32, alpha: f64, x: usize): void {
  const factor = f64x2.splat(alpha);
  for (x <<= 3; n >= 2; n -= 2, x += 16) v128.store(x, f64x2.mul(v128.load(x), factor));
  if (n > 0) store<f64>(x, load<f64>(x) * alpha);
}

export function rotateReal(n: i32, c: f64, s: f64, x: usize, y: usize): void {
  const cosine = f64x2.splat(c);
  const sine = f64x2.splat(s);
  for (x <<= 3, y <<= 3; n >= 2; n -= 2, x += 16, y += 16) {
    const first = v128.load(x);
    const second = v128.load(y);
    v128.store(y, f64x2.sub(f64x2.mul(cosine, second), f64x2.mul(sine, first)));
    v128.store(x, f64x2.add(f64x2.mul(cosine, first), f64x2.mul(sine, second)));
  }
  if (n <= 0) return;
  const last = load<f64>(x);
  store<f64>(x, c * last + s * load<f64>(y));
  store<f64>(y, c * load<f64>(y) - s * last);
}

/** Finds the largest magnitude, which a NaN never displaces, and then its first place. */
export function largestReal(n: i32, x: usize): i32 {
  x <<= 3;
  let front = f64x2.abs(v128.load64_splat(x));
  let back = front;
  const last = x + 8 * (n - 4);
  for (let p = x; p < last + 32; p += 32) {
    front = f64x2.pmax(front, f64x2.abs(v128.load(min(p, last))));
    back = f64x2.pmax(back, f64x2.abs(v128.load(min(p, last), 16)));
  }
  const largest = max(
    max(f64x2.extract_lane(front, 0), f64x2.extract_lane(front, 1)),
    max(f64x2.extract_lane(back, 0), f64x2.extract_lane(back, 1)),
  );
  let at = 0;
  if (largest === largest) while (abs(load<f64>(x + 8 * at)) !== largest) at++;
  return at;
}
