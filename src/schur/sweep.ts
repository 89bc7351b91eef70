// One implicit QR step with two shifts (Francis 1961; Golub and Van Loan, section 7.5.5).
import { planeRotation } from '../auxiliary/rotation.js';
import { reflectComplex, reflectReal } from '../kernel/bulge.js';
import { type Complex, conjugateOf, magnitude, minus, plus, scaled, times, ZERO } from '../kernel/scalar.js';
import { makeReflector } from '../qr/reflector.js';
import { General } from '../storage/general.js';
import type { SchurForm } from './form.js';

/** For a real matrix they are both real, or conjugate. */
export type Shifts = readonly [Complex, Complex];

/** A multiple of the first column of (H − first)(H − second), for the block that starts at row k. */
function firstColumn(t: General, k: number, [first, second]: Shifts): General {
  const corner = t.get(k, k);
  const scale = 1 / (magnitude(minus(corner, second)) + magnitude(t.get(k + 1, k)));
  const below = scaled(t.get(k + 1, k), scale);
  const x = General.vector(t.field, 3);
  x.set(0, 0, plus(times(minus(corner, first), scaled(minus(corner, second), scale)), times(t.get(k, k + 1), below)));
  x.set(1, 0, times(below, plus(minus(corner, first), minus(t.get(k + 1, k + 1), second))));
  x.set(2, 0, times(below, t.get(k + 2, k + 1)));
  return x;
}

/** Chases a bulge through rows and columns `low` up to `high`, which are three or more. */
export function sweep(form: SchurForm, low: number, high: number, shifts: Shifts): void {
  const { t, z, top, right } = form;
  const { data, down, across } = t;
  const real = t.field.width === 1;
  const reflect = real ? reflectReal : reflectComplex;
  for (let k = low; k < high - 2; k++) {
    const x = k === low ? firstColumn(t, k, shifts) : t.columnPart(k - 1, k, k + 3);
    const tau = makeReflector(x);
    const h = { tau, second: x.get(1), third: x.get(2) };
    const mirrored = real ? h : { tau: conjugateOf(tau), second: conjugateOf(h.second), third: conjugateOf(h.third) };
    x.set(1, 0, ZERO);
    x.set(2, 0, ZERO);
    reflect(right - k, mirrored, data, t.index(k, k), across, down);
    reflect(Math.min(k + 4, high) - top, h, data, t.index(top, k), down, across);
    if (z) reflect(z.rows, h, z.data, z.index(0, k), z.down, z.across);
  }
  const k = high - 2;
  form.rotate(k, planeRotation(t.get(k, k - 1), t.get(k + 1, k - 1)), k - 1);
  t.set(k + 1, k - 1, ZERO);
}
