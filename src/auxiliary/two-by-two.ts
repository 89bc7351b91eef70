// Closed forms for real matrices of order 2.
import { hypot } from '../kernel/scalar.js';
import type { Box } from '../runtime/box.js';

/** `larger` is so in absolute value, and its eigenvector is (c, s). That of `smaller` is (−s, c). */
export interface SymmetricPair {
  readonly larger: number;
  readonly smaller: number;
  readonly c: number;
  readonly s: number;
}

/** The eigensystem of [a b; b d]. No formula in it cancels, except as the determinant does. */
export function symmetricPair(a: number, b: number, d: number): SymmetricPair {
  // Halving first would lose the last bit of a subnormal number, and adding first may overflow.
  const huge = Math.abs(a) + Math.abs(d) === Infinity;
  const mean = huge ? a / 2 + d / 2 : (a + d) / 2;
  const half = huge ? a / 2 - d / 2 : (a - d) / 2;
  const sign = mean < 0 ? -1 : 1;
  const radius = sign * hypot(half, b);
  const larger = mean + radius;
  const firstLarger = Math.abs(a) > Math.abs(d);
  const smaller = mean === 0 ? 0 - larger : ((firstLarger ? a : d) / larger) * (firstLarger ? d : a) - (b / larger) * b;
  const nearFirst = sign * half >= 0;
  const tangent = b === 0 ? 0 : b / (nearFirst ? radius + half : radius - half);
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  const sine = tangent * cosine;
  return { larger, smaller, c: nearFirst ? cosine : sine, s: nearFirst ? sine : cosine };
}

/** DLAE2 and, given the last two boxes, DLAEV2. */
export function storeSymmetricPair(
  pair: SymmetricPair,
  boxes: Partial<Record<keyof SymmetricPair, Box<number>>>,
): void {
  for (const [name, box] of Object.entries(boxes)) box.value = pair[name as keyof SymmetricPair];
}

/** The singular values of [f g; 0 h], each to high relative accuracy. */
export function triangularPair(f: number, g: number, h: number): { larger: number; smaller: number } {
  const most = Math.max(Math.abs(f), Math.abs(h));
  const least = Math.min(Math.abs(f), Math.abs(h));
  // Their sum and their difference are these two lengths, and their product is the determinant.
  const larger = hypot(most / 2 + least / 2, g / 2) + hypot(most / 2 - least / 2, g / 2);
  return { larger, smaller: least === 0 ? 0 : least * (most / larger) };
}
