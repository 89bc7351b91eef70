// Plane rotations, ordinary and modified, as level 1 BLAS defines them.
import { type Complex, conjugateOf, hypot, isZero, times, ZERO } from '../kernel/scalar.js';
import type { Box } from '../runtime/box.js';
import { RESCALE } from '../runtime/machine.js';

/** Finds c and s that take (a, b) to (r, 0). Then a holds r, and b the one number from which c and s follow. */
export function findRealRotation(a: Box<number>, b: Box<number>, c: Box<number>, s: Box<number>): void {
  const f = a.value;
  const g = b.value;
  const firstLarger = Math.abs(f) > Math.abs(g);
  const scale = exactScale(Math.max(Math.abs(f), Math.abs(g)));
  // r takes the sign of the larger.
  const r = Math.sign(firstLarger ? f : g) * hypot(scale * f, scale * g);
  const cosine = g === 0 ? 1 : f === 0 ? 0 : (scale * f) / r;
  const sine = g === 0 ? 0 : f === 0 ? 1 : (scale * g) / r;
  a.value = g === 0 ? f : f === 0 ? g : r / scale;
  b.value = g === 0 ? 0 : firstLarger ? sine : cosine === 0 ? 1 : 1 / cosine;
  c.value = cosine;
  s.value = sine;
}

/** Finds a real c ≥ 0 and a complex s that take (a, b) to (r, 0), and puts r in a. r has the phase of a. */
export function findComplexRotation(a: Box<Complex | number>, g: Complex, c: Box<number>, s: Box<Complex>): void {
  const f = typeof a.value === 'number' ? { re: a.value, im: 0 } : a.value;
  const scale = exactScale(Math.max(largerPart(f), largerPart(g)));
  const first = hypot(scale * f.re, scale * f.im);
  const length = hypot(first, hypot(scale * g.re, scale * g.im));
  const phase = phaseOf(f);
  const still = isZero(g);
  a.value = still ? { ...f } : { re: (phase.re * length) / scale, im: (phase.im * length) / scale };
  c.value = still ? 1 : first / length;
  s.value = still
    ? { ...ZERO }
    : times(phase, conjugateOf({ re: (scale * g.re) / length, im: (scale * g.im) / length }));
}

/** A power of two that brings a size near either end of the range well inside it. */
export function exactScale(size: number): number {
  return size > 1e300 ? 0.25 : size < 1e-280 ? RESCALE : 1;
}

function largerPart(z: Complex): number {
  return Math.max(Math.abs(z.re), Math.abs(z.im));
}

/** z / |z|, or 1 for zero. */
function phaseOf(z: Complex): Complex {
  const scale = exactScale(largerPart(z));
  const modulus = hypot(scale * z.re, scale * z.im);
  return modulus === 0 ? { re: 1, im: 0 } : { re: (scale * z.re) / modulus, im: (scale * z.im) / modulus };
}

// A modified rotation H is five numbers: one of these forms, and then h11, h21, h12 and h22, as far as it needs them.
const IDENTITY = -2;
const FULL = -1;
const UNIT_DIAGONAL = 0;
/** h12 = 1 and h21 = −1. */
const UNIT_OFF_DIAGONAL = 1;

/** The weights are kept between the square of this and its reciprocal. */
const GAMMA = 4096;

/** (x, y) ← H (x, y) */
export function applyModifiedRotation(
  n: number,
  h: Float64Array,
  x: Float64Array,
  p: number,
  incx: number,
  y: Float64Array,
  q: number,
  incy: number,
): void {
  const form = h[0];
  if (form === IDENTITY) return;
  const h11 = form === UNIT_DIAGONAL ? 1 : h[1];
  const h21 = form <= UNIT_DIAGONAL ? h[2] : -1;
  const h12 = form <= UNIT_DIAGONAL ? h[3] : 1;
  const h22 = form === UNIT_DIAGONAL ? 1 : h[4];
  for (; n > 0; n--, p += incx, q += incy) {
    const first = x[p];
    const second = y[q];
    x[p] = first * h11 + second * h12;
    y[q] = first * h21 + second * h22;
  }
}

/** Finds the H that takes (x, y), with the weights √d1 and √d2, to (x, 0): Lawson, Hanson, Kincaid and Krogh (1979). */
export function findModifiedRotation(
  d1: Box<number>,
  d2: Box<number>,
  x: Box<number>,
  y: number,
  h: Float64Array,
): void {
  const weightedX = d1.value * x.value;
  const weightedY = d2.value * y;
  if (!(d1.value < 0) && weightedY === 0) {
    h[0] = IDENTITY;
    return;
  }
  const keepsOrder = Math.abs(weightedX * x.value) > Math.abs(weightedY * y);
  const h11 = keepsOrder ? 1 : weightedX / weightedY;
  const h21 = keepsOrder ? -y / x.value : -1;
  const h12 = keepsOrder ? weightedY / weightedX : 1;
  const h22 = keepsOrder ? 1 : x.value / y;
  const determinant = h11 * h22 - h12 * h21;
  if (d1.value < 0 || (keepsOrder ? !(determinant > 0) : weightedY * y < 0)) {
    // No real rotation exists.
    h.fill(0, 1, 5)[0] = FULL;
    d1.value = d2.value = x.value = 0;
    return;
  }
  const first = (keepsOrder ? d1 : d2).value / determinant;
  const second = (keepsOrder ? d2 : d1).value / determinant;
  const upper = rowScale(first);
  const lower = rowScale(second);
  d1.value = first / upper / upper;
  d2.value = second / lower / lower;
  x.value = (keepsOrder ? x.value : y) * determinant * upper;
  h[0] = upper !== 1 || lower !== 1 ? FULL : keepsOrder ? UNIT_DIAGONAL : UNIT_OFF_DIAGONAL;
  if (h[0] !== UNIT_DIAGONAL) {
    h[1] = h11 * upper;
    h[4] = h22 * lower;
  }
  if (h[0] !== UNIT_OFF_DIAGONAL) {
    h[2] = h21 * lower;
    h[3] = h12 * upper;
  }
}

/** The power of GAMMA by which to multiply a row of H, so that its weight comes into range. */
function rowScale(weight: number): number {
  let scale = 1;
  let size = Math.abs(weight);
  if (size === 0 || size === Infinity) return scale;
  for (; size >= GAMMA * GAMMA; size /= GAMMA * GAMMA) scale *= GAMMA;
  for (; size <= 1 / (GAMMA * GAMMA); size *= GAMMA * GAMMA) scale /= GAMMA;
  return scale;
}
