/** The exports of assembly/sweeps.ts. They work on the panels from `top` up to `bottom`; L is the leading panels. */
export interface Kernels {
  /** X ← X L⁻ᴴ in the tile columns from `from` up to `to`, those to their left being done. */
  forward(top: number, bottom: number, from: number, to: number): void;
  /** X ← X L⁻¹ in the same columns, those to their right being done. */
  backward(top: number, bottom: number, from: number, to: number): void;
  /** X −= Y L in the tile columns up to `to`. Each panel of Y lies `apart` panels after its panel of X. */
  multiply(top: number, bottom: number, apart: number, to: number): void;
  /** Factors the diagonal block of these panels, the columns to its left being done. Returns a bad minor's order, or 0. */
  factor(top: number, bottom: number): number;
}

/** The kernels in which every panel is independent of the others. */
export type Sweep = 'forward' | 'backward' | 'multiply';

/** Panels swept together: enough to reuse a panel of L while it is in cache, few enough to stay there themselves. */
export const GROUP = 4;

/** Compiles an embedded module. Gives nothing where WebAssembly or its SIMD is missing or forbidden. */
export function compile(base64: string): WebAssembly.Module | undefined {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  } catch {
    return undefined;
  }
}
