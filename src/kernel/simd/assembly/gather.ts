// Turns a column of tiles into a row, which is how the microkernel reads L.
import { isComplex, SLICE_BYTES, tile, tileBytes } from './memory';

/** Stores ± the transpose of a 2×2 square, its second row first. Columns lie `step` apart. */
function flipSquare(from: usize, to: usize, step: usize, sign: v128): void {
  const first = f64x2.mul(sign, v128.load(from));
  const second = f64x2.mul(sign, v128.load(from + step));
  v128.store(to, v128.shuffle<f64>(first, second, 1, 3));
  v128.store(to + step, v128.shuffle<f64>(first, second, 0, 2));
}

/** The same for four slices. */
function flip(from: usize, to: usize, step: usize, sign: v128): void {
  inline.always(flipSquare(from + 16, to, step, sign));
  inline.always(flipSquare(from + 2 * step + 16, to + 16, step, sign));
  inline.always(flipSquare(from, to + 2 * step, step, sign));
  inline.always(flipSquare(from + 2 * step, to + 2 * step + 16, step, sign));
}

/** Lays out ± the adjoint of tile column j, from panel `bottom - 1` up to panel `top`, last row first. */
export function gather(j: i32, top: i32, bottom: i32, to: usize, sign: f64): void {
  const signs = f64x2.splat(sign);
  for (let panel = bottom - 1; panel >= top; panel--, to += tileBytes()) {
    const from = tile(panel, j);
    if (isComplex()) {
      inline.always(flip(from, to, 2 * SLICE_BYTES, signs));
      inline.always(flip(from + SLICE_BYTES, to + SLICE_BYTES, 2 * SLICE_BYTES, f64x2.neg(signs)));
    } else inline.always(flip(from, to, SLICE_BYTES, signs));
  }
}
