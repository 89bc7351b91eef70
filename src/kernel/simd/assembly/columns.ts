// The real dot product, and the loops of a matrix times a vector: several dots and axpys in one pass, each in its own order.
import { SUMS } from '../layout';

function plusProduct(sum: v128, factor: v128, entries: v128): v128 {
  return f64x2.add(sum, f64x2.mul(factor, entries));
}

export function dotReal(n: i32, x: usize, y: usize): f64 {
  let front = f64x2.splat(0);
  let back = front;
  for (x <<= 3, y <<= 3; n >= 4; n -= 4, x += 32, y += 32) {
    front = f64x2.add(front, f64x2.mul(v128.load(x), v128.load(y)));
    back = f64x2.add(back, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
  }
  return inline.always(finishDot(front, back, n, x, y));
}

/** Adds up the four running sums of a dot product, and then its last n terms. */
function finishDot(front: v128, back: v128, n: i32, x: usize, y: usize): f64 {
  const both = f64x2.add(front, back);
  let sum = f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
  for (; n > 0; n--, x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}

export function addFour(n: i32, f0: f64, f1: f64, f2: f64, f3: f64, a: usize, across: usize, y: usize): void {
  const first = f64x2.splat(f0);
  const second = f64x2.splat(f1);
  const third = f64x2.splat(f2);
  const fourth = f64x2.splat(f3);
  for (a <<= 3, across <<= 3, y <<= 3; n >= 4; n -= 4, a += 32, y += 32) {
    // unroll
    for (let k = 0; k < 2; k++) {
      const one = plusProduct(v128.load(y, 16 * k), first, v128.load(a, 16 * k));
      const two = plusProduct(one, second, v128.load(a + across, 16 * k));
      const three = plusProduct(two, third, v128.load(a + 2 * across, 16 * k));
      v128.store(y, plusProduct(three, fourth, v128.load(a + 3 * across, 16 * k)), 16 * k);
    }
  }
  for (; n > 0; n--, a += 8, y += 8) {
    const two = load<f64>(y) + f0 * load<f64>(a) + f1 * load<f64>(a + across);
    store<f64>(y, two + f2 * load<f64>(a + 2 * across) + f3 * load<f64>(a + 3 * across));
  }
}

/** With all four columns in one pass, V8 runs out of registers. */
function dotTwo(n: i32, a: usize, b: usize, x: usize, sums: usize): void {
  let frontA = f64x2.splat(0);
  let backA = frontA;
  let frontB = frontA;
  let backB = frontA;
  for (; n >= 4; n -= 4, a += 32, b += 32, x += 32) {
    const front = v128.load(x);
    const back = v128.load(x, 16);
    frontA = plusProduct(frontA, front, v128.load(a));
    backA = plusProduct(backA, back, v128.load(a, 16));
    frontB = plusProduct(frontB, front, v128.load(b));
    backB = plusProduct(backB, back, v128.load(b, 16));
  }
  store<f64>(sums, inline.always(finishDot(frontA, backA, n, a, x)));
  store<f64>(sums, inline.always(finishDot(frontB, backB, n, b, x)), 8);
}

export function dotFour(n: i32, a: usize, across: usize, x: usize): void {
  dotTwo(n, 8 * a, 8 * (a + across), 8 * x, 8 * SUMS);
  dotTwo(n, 8 * (a + 2 * across), 8 * (a + 3 * across), 8 * x, 8 * SUMS + 16);
}

export function axpyAndDot(n: i32, alpha: f64, a: usize, x: usize, y: usize): f64 {
  const factor = f64x2.splat(alpha);
  let front = f64x2.splat(0);
  let back = front;
  for (a <<= 3, x <<= 3, y <<= 3; n >= 4; n -= 4, a += 32, x += 32, y += 32) {
    const top = v128.load(a);
    const low = v128.load(a, 16);
    front = plusProduct(front, top, v128.load(x));
    back = plusProduct(back, low, v128.load(x, 16));
    v128.store(y, f64x2.add(v128.load(y), f64x2.mul(factor, top)));
    v128.store(y, f64x2.add(v128.load(y, 16), f64x2.mul(factor, low)), 16);
  }
  for (let k = 0; k < n; k++, y += 8) store<f64>(y, load<f64>(y) + alpha * load<f64>(a + 8 * k));
  return inline.always(finishDot(front, back, n, a, x));
}
