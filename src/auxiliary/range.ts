// Keeps a matrix where products of its entries neither overflow nor underflow. Every scale is a power of two, so exact.
import type { General } from '../storage/general.js';
import { rescale } from './entries.js';

/** The largest absolute value of a real or imaginary part. It is NaN if one of them is. */
export function largestPart(a: General): number {
  if (a.byRows) return largestPart(a.transpose());
  const { data } = a;
  const { width } = a.field;
  const step = width * a.down;
  let largest = 0;
  for (let j = 0, { count } = a; j < count; j++) {
    const top = a.top(j);
    const n = a.bottom(j) - top;
    for (let part = 0; part < width; part++) {
      for (let k = 0, p = width * a.index(top, j) + part; k < n; k++, p += step) {
        // A comparison is cheaper than a maximum, and is nearly always true.
        if (!(Math.abs(data[p]) <= largest)) largest = Math.max(largest, Math.abs(data[p]));
      }
    }
  }
  return largest;
}

/** The power of two that brings a positive number near 1. */
export function unitScale(size: number): number {
  return 2 ** Math.min(1000, Math.max(-1000, -Math.round(Math.log2(size))));
}

/** The scale for a matrix whose largest part has this size: 1 if it needs none, and NaN if it is not finite. */
export function safeScale(size: number): number {
  if (!(size < Infinity)) return NaN;
  return size > 1e100 || (size < 1e-100 && size > 0) ? unitScale(size) : 1;
}

/** Multiplies one or two views by their safe scale, and gives it. If it is NaN, they stay as they are. */
export function scaleIntoRange(a: General, b?: General): number {
  const scale = safeScale(Math.max(largestPart(a), b ? largestPart(b) : 0));
  if (scale === 1 || Number.isNaN(scale)) return scale;
  rescale(a, 1, scale);
  if (b) rescale(b, 1, scale);
  return scale;
}
