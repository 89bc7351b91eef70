import { PRODUCT_GROUP } from './layout.js';

/** The exports of assembly/index.ts. They work on the panels from `top` up to `bottom`; L is the leading panels. */
export interface Kernels {
  /** X ← X L⁻ᴴ in the tile columns from `from` up to `to`, those to their left being done. */
  forward(top: number, bottom: number, from: number, to: number): void;
  /** X ← X L⁻¹ in the same columns, those to their right being done. No panel may end earlier than the one before. */
  backward(top: number, bottom: number, from: number, to: number): void;
  /** Fills panels of zeros with the rows of Lᴴ L whose shape they have. It overwrites the panels `apart` further on. */
  multiply(top: number, bottom: number, apart: number, panels: number): void;
  /** Factors the diagonal block of these panels, the columns to its left being done. Returns a bad minor's order, or 0. */
  factor(top: number, bottom: number): number;
  /** Lays out panels of a triangle of order n from the double `start` on: in a ring of so many slots or, given 0, whole. */
  place(top: number, bottom: number, start: number, reach: number, slots: number, n: number): void;
  /** Lays out a panel of zeros outside the triangle. */
  placeSpare(panel: number, origin: number, length: number, scratch: number): void;
  /**
   * Moves the staged columns of a lower triangle, which has `below` subdiagonals, into or out of the tiles. They lie
   * `stride` apart or, given 0, end to end.
   */
  moveLower(inward: boolean, stage: number, from: number, to: number, n: number, below: number, stride: number): void;
  /** The same for an upper triangle, whose columns become rows. */
  moveUpper(inward: boolean, stage: number, from: number, to: number, above: number, stride: number): void;
  /** The same for vectors of length n, which become rows `from` up to `to`. `sign` multiplies imaginary parts. */
  moveVectors(inward: boolean, stage: number, from: number, to: number, n: number, sign: number): void;

  // The general kernels work on the views that the header describes.

  /** Packs B times re + i im. */
  packFactor(re: number, im: number): void;
  /** Adds A times the packed B to one group of C's panels. Groups use slots that lie so many doubles `apart`. */
  product(top: number, bottom: number, apart: number): void;
  /** Cᵀ ← A⁻¹ Cᵀ or A Cᵀ, for a small lower triangle A. */
  applyLower(solve: boolean, unit: boolean): void;

  // The twins of ../real-vector.ts and ../complex-vector.ts. x and y are the indices of doubles.
  dotReal(n: number, x: number, y: number): number;
  dotComplex(n: number, x: number, y: number): void;
  axpyReal(n: number, alpha: number, x: number, y: number): void;
  axpyComplex(n: number, re: number, im: number, imSign: number, x: number, y: number): void;
  axpyAndDot(n: number, alpha: number, a: number, x: number, y: number): number;
  largestReal(n: number, x: number): number;
  scaleReal(n: number, alpha: number, x: number): void;
  rotateReal(n: number, c: number, s: number, x: number, y: number): void;

  // The twins of those in ../product.ts, for four columns that start at `a` and lie `across` apart.
  addFour(n: number, f0: number, f1: number, f2: number, f3: number, a: number, across: number, y: number): void;
  dotFour(n: number, a: number, across: number, x: number): void;

  /** The twin of that in lu/band-narrow.ts, whose view it takes member by member. */
  takeNarrowSteps(...list: number[]): number;

  // The twins of ../bulge.ts, with the parts of v and then of τ.
  reflectReal(n: number, p: number, along: number, apart: number, ...parts: number[]): void;
  reflectComplex(n: number, p: number, along: number, apart: number, ...parts: number[]): void;
}

/** The kernels in which every panel is independent of the others. */
export type Sweep = 'forward' | 'backward' | 'multiply' | 'product';

/** Panels in a forward sweep's group: enough to reuse a panel of L from cache, few enough to stay there themselves. */
const FORWARD_GROUP = 4;

/** The other sweeps gather L anew for each group, so their groups are this large or, on one thread, all the panels. */
export const GROUP = 8;

/** How many panels a thread takes at a time, if it is `alone` with so many or if others share the sweep. */
export function groupSize(kernel: Sweep, alone = GROUP): number {
  return kernel === 'forward' ? FORWARD_GROUP : kernel === 'product' ? PRODUCT_GROUP : alone;
}

/** Below about this many multiplications in a call, waking other threads does not pay. */
export const MIN_SHARED_WORK = 1e7;

/** Compiles an embedded module. Gives nothing where WebAssembly or its SIMD is missing or forbidden. */
export function compile(base64: string): WebAssembly.Module | undefined {
  try {
    const text = atob(base64);
    // Uint8Array.from would take several times as long as the compilation.
    const bytes = new Uint8Array(text.length);
    for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
    return new WebAssembly.Module(bytes);
  } catch {
    return undefined;
  }
}
