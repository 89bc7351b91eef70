// The real dot product, and the loops of a matrix times a vector: several dots and axpys in one pass, each in its own order.
import { SUMS } from '../layout';

function plusProduct(sum: v128, factor: v128, at: usize): v128 {
  return f64x2.add(sum, f64x2.mul(factor, v128.load(at)));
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
      const two = plusProduct(plusProduct(v128.load(y + 16 * k), first, a + 16 * k), second, a + across + 16 * k);
      const three = plusProduct(two, third, a + 2 * across + 16 * k);
      v128.store(y + 16 * k, plusProduct(three, fourth, a + 3 * across + 16 * k));
    }
  }
  for (; n > 0; n--, a += 8, y += 8) {
    const two = load<f64>(y) + f0 * load<f64>(a) + f1 * load<f64>(a + across);
    store<f64>(y, two + f2 * load<f64>(a + 2 * across) + f3 * load<f64>(a + 3 * across));
  }
}

export function dotFour(n: i32, a: usize, across: usize, x: usize): void {
  let front0 = f64x2.splat(0);
  let front1 = front0;
  let front2 = front0;
  let front3 = front0;
  let back0 = front0;
  let back1 = front0;
  let back2 = front0;
  let back3 = front0;
  for (a <<= 3, across <<= 3, x <<= 3; n >= 4; n -= 4, a += 32, x += 32) {
    const front = v128.load(x);
    const back = v128.load(x, 16);
    front0 = plusProduct(front0, front, a);
    back0 = plusProduct(back0, back, a + 16);
    front1 = plusProduct(front1, front, a + across);
    back1 = plusProduct(back1, back, a + across + 16);
    front2 = plusProduct(front2, front, a + 2 * across);
    back2 = plusProduct(back2, back, a + 2 * across + 16);
    front3 = plusProduct(front3, front, a + 3 * across);
    back3 = plusProduct(back3, back, a + 3 * across + 16);
  }
  store<f64>(8 * SUMS, finishDot(front0, back0, n, a, x));
  store<f64>(8 * SUMS, finishDot(front1, back1, n, a + across, x), 8);
  store<f64>(8 * SUMS, finishDot(front2, back2, n, a + 2 * across, x), 16);
  store<f64>(8 * SUMS, finishDot(front3, back3, n, a + 3 * across, x), 24);
}

export function axpyAndDot(n: i32, alpha: f64, a: usize, x: usize, y: usize): f64 {
  const factor = f64x2.splat(alpha);
  let front = f64x2.splat(0);
  let back = front;
  for (a <<= 3, x <<= 3, y <<= 3; n >= 4; n -= 4, a += 32, x += 32, y += 32) {
    const top = v128.load(a);
    const low = v128.load(a, 16);
    front = plusProduct(front, top, x);
    back = plusProduct(back, low, x + 16);
    v128.store(y, f64x2.add(v128.load(y), f64x2.mul(factor, top)));
    v128.store(y, f64x2.add(v128.load(y, 16), f64x2.mul(factor, low)), 16);
  }
  for (let k = 0; k < n; k++, y += 8) store<f64>(y, load<f64>(y) + alpha * load<f64>(a + 8 * k));
  return inline.always(finishDot(front, back, n, a, x));
}
