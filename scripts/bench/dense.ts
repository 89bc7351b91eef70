// A matrix of noise for the benchmarks, and its products with a vector, in code that shares nothing with the library.
import { noise } from './problems.js';

/** In column-major order. `width` is 2 if it is complex. */
export class Dense {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly width: number,
    seed: number,
    readonly data = new Float64Array(width * rows * columns).map((_, k) => noise(k, seed, 0)),
  ) {}

  copy(): Dense {
    return new Dense(this.rows, this.columns, this.width, 0, this.data.slice());
  }

  /** Mirrors the lower triangle of a real square. */
  symmetric(): this {
    const { rows: n, data } = this;
    data.forEach((_, k) => (data[k] = data[Math.min(k, Math.floor(k / n) + (k % n) * n)]));
    return this;
  }

  /** op(A) x, for the entries that `keep` chooses. */
  times(x: Float64Array, trans = 'N', keep = (i: number, j: number): boolean => i + j >= 0): Float64Array {
    const { rows, columns, width, data } = this;
    const y = new Float64Array(width * (trans === 'N' ? rows : columns));
    for (let j = 0; j < columns; j++) {
      for (let i = 0; i < rows; i++) {
        if (!keep(i, j)) continue;
        const to = width * (trans === 'N' ? i : j);
        const from = width * (trans === 'N' ? j : i);
        const re = data[width * (i + j * rows)];
        y[to] += re * x[from];
        if (width === 1) continue;
        const im = (trans === 'C' ? -1 : 1) * data[2 * (i + j * rows) + 1];
        y[to] -= im * x[from + 1];
        y[to + 1] += re * x[from + 1] + im * x[from];
      }
    }
    return y;
  }
}
