// Triangular solves in place. They use the part of T in rows and columns `from` up to `to`; x(i) is x[at + i].
import type { Triangle } from '../storage/triangle.js';

/** x ← T⁻¹ x: each unknown, once found, is taken out of the equations that remain. */
function solveDirect(t: Triangle, from: number, to: number, x: Float64Array, at: number): void {
  const { field, data, upper } = t;
  for (let k = from; k < to; k++) {
    const j = upper ? from + to - 1 - k : k;
    const top = Math.max(from, t.offTop(j));
    const bottom = Math.min(to, t.offBottom(j));
    field.divide(x, at + j, 1, t.diagonal(j));
    field.subtractMultiple(x, at + top, data, t.column(j) + top, x, at + j, bottom - top, false);
  }
}

/** x ← T⁻ᴴ x: each unknown gathers those already found, in the order in which they were found. */
function solveAdjoint(t: Triangle, from: number, to: number, x: Float64Array, at: number): void {
  const { field, data, upper } = t;
  for (let k = from; k < to; k++) {
    const j = upper ? k : from + to - 1 - k;
    const top = Math.max(from, t.offTop(j));
    const bottom = Math.min(to, t.offBottom(j));
    const first = upper ? top : bottom - 1;
    field.subtractDot(x, at + j, data, t.column(j) + first, x, at + first, bottom - top, upper ? 1 : -1);
    field.divide(x, at + j, 1, t.diagonal(j));
  }
}

/** x ← L⁻¹ x, where T is L or Lᴴ. */
export function substituteForward(t: Triangle, from: number, to: number, x: Float64Array, at: number): void {
  if (t.upper) solveAdjoint(t, from, to, x, at);
  else solveDirect(t, from, to, x, at);
}

/** x ← L⁻ᴴ x, where T is L or Lᴴ. */
export function substituteBackward(t: Triangle, from: number, to: number, x: Float64Array, at: number): void {
  if (t.upper) solveDirect(t, from, to, x, at);
  else solveAdjoint(t, from, to, x, at);
}
