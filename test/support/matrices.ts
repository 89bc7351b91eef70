// Test matrices, held dense and complex so that the checks on them are plain definitions.

/** A seeded generator of numbers in [-1, 1). */
export function randomSource(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 31 - 1;
  };
}

/** Entry (i, j), counted from 0, is at `i + j * rows`. */
export class Dense {
  readonly re: Float64Array;
  readonly im: Float64Array;

  constructor(
    readonly rows: number,
    readonly columns: number,
    entry: (i: number, j: number) => number | readonly number[] = () => 0,
  ) {
    this.re = new Float64Array(rows * columns);
    this.im = new Float64Array(rows * columns);
    for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) this.set(i, j, entry(i, j));
  }

  get(i: number, j: number): [re: number, im: number] {
    return [this.re[i + j * this.rows], this.im[i + j * this.rows]];
  }

  set(i: number, j: number, value: number | readonly number[]): this {
    this.re[i + j * this.rows] = typeof value === 'number' ? value : value[0];
    this.im[i + j * this.rows] = typeof value === 'number' ? 0 : value[1];
    return this;
  }

  /** Each entry times a real factor. */
  scaled(factor: (i: number, j: number) => number): Dense {
    return new Dense(this.rows, this.columns, (i, j) => this.get(i, j).map((part) => part * factor(i, j)));
  }

  adjoint(): Dense {
    return new Dense(this.columns, this.rows, (i, j) => [this.get(j, i)[0], -this.get(j, i)[1]]);
  }

  times(other: Dense): Dense {
    return new Dense(this.rows, other.columns, (i, j) => {
      let [re, im] = [0, 0];
      for (let k = 0, p = i, q = j * other.rows; k < this.columns; k++, p += this.rows, q++) {
        re += this.re[p] * other.re[q] - this.im[p] * other.im[q];
        im += this.re[p] * other.im[q] + this.im[p] * other.re[q];
      }
      return [re, im];
    });
  }

  minus(other: Dense): Dense {
    return new Dense(this.rows, this.columns, (i, j) => this.get(i, j).map((part, k) => part - other.get(i, j)[k]));
  }

  /** The moduli of a column's entries. */
  moduli(j: number): number[] {
    return Array.from({ length: this.rows }, (_, i) => Math.hypot(...this.get(i, j)));
  }

  oneNorm(): number {
    const sums = Array.from({ length: this.columns }, (_, j) => this.moduli(j).reduce((sum, size) => sum + size, 0));
    return Math.max(0, ...sums);
  }
}

export function randomMatrix(rows: number, columns: number, complex: boolean, random: () => number): Dense {
  return new Dense(rows, columns, () => [random(), complex ? random() : 0]);
}

/** A well-conditioned Hermitian positive definite matrix with `kd` diagonals on each side. */
export function positiveDefinite(n: number, kd: number, complex: boolean, random: () => number): Dense {
  const a = new Dense(n, n);
  for (let j = 0; j < n; j++) {
    for (let i = Math.max(0, j - kd); i < j; i++) {
      const [re, im] = [random(), complex ? random() : 0];
      a.set(i, j, [re, im]).set(j, i, [re, -im]);
    }
    // Past the edge of the off-diagonal part's spectrum, yet far from diagonal dominance when the band is wide.
    a.set(j, j, 3 * Math.sqrt(Math.min(2 * kd, n)) + 1.5 + random());
  }
  return a;
}

/**
 * A system whose small integers make A = L Lᴴ + I and B = A X exact. The factor of A is irrational, and A is often
 * ill-conditioned.
 */
export function exactSystem(n: number, kd: number, nrhs: number, complex: boolean, random: () => number) {
  const integer = (): number[] => [Math.round(9 * random()) || 1, complex ? Math.round(9 * random()) : 0];
  const l = new Dense(n, n, (i, j) => (i >= j && i - j <= kd ? integer() : 0));
  const a = l.times(l.adjoint()).minus(new Dense(n, n, (i, j) => (i === j ? -1 : 0)));
  const x = new Dense(n, nrhs, integer);
  return { a, x, b: a.times(x) };
}

export function hilbert(n: number): Dense {
  return new Dense(n, n, (i, j) => 1 / (i + j + 1));
}

export function diagonal(...entries: number[]): Dense {
  return new Dense(entries.length, entries.length, (i, j) => (i === j ? entries[i] : 0));
}

/** ‖B − A X‖₁ / (n ‖A‖₁ ‖X‖₁ ε), which a stable solver keeps near 1. */
export function residualRatio(a: Dense, x: Dense, b: Dense): number {
  const residual = b.minus(a.times(x)).oneNorm();
  return residual === 0 ? 0 : residual / a.oneNorm() / x.oneNorm() / (a.rows * 2 ** -53);
}
