// Positive definite systems for the benchmarks, and checks on their results that share no code with the library.

export interface Shape {
  /** A LAPACK name, or f04bdf. */
  readonly routine: string;
  /** The rows, if they are not n. */
  readonly m?: number;
  readonly n: number;
  readonly job?: 'N' | 'V';
  readonly uplo?: 'U' | 'L';
  /** TRANSA and TRANSB. */
  readonly trans?: string;
  readonly kd?: number;
  readonly nrhs?: number;
}

export type Argument = string | number | Float64Array | Int32Array;

export interface Problem extends Shape {
  /** The Fortran argument list, less the output scalars at its end. */
  readonly args: readonly Argument[];
  /** The size of the entries of A. */
  readonly bytes: number;
  /** Puts the input back into the arrays. */
  reset(): void;
  /** Throws unless the arrays hold a right result. `value` is a function's. */
  check(value?: unknown): void;
}

type Entry = (i: number, j: number, part: number) => number;

const TOLERANCE = 1e-10;

export function noise(i: number, j: number, part: number): number {
  const hash = Math.imul(i + 1, 0x9e3779b1) ^ Math.imul(2 * j + part + 1, 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35) / 2 ** 31;
}

/** The lower triangle of a diagonally dominant matrix, and its place in the routine's storage. */
class System {
  readonly width: number;
  readonly band: number;
  readonly scheme: string;
  readonly arrays: Float64Array[];

  constructor(readonly shape: Shape) {
    const { routine, n, kd = 0 } = shape;
    this.width = routine[0] === 'z' ? 2 : 1;
    this.scheme = routine === 'f04bdf' ? 'po' : routine.slice(1, 3);
    this.band = { pb: kd, pt: 1 }[this.scheme] ?? n;
    const lengths = { po: [n * n], pp: [(n * (n + 1)) / 2], pb: [(kd + 1) * n] }[this.scheme] ?? [n, n - 1];
    this.arrays = lengths.map((length) => new Float64Array(this.width * length));
    this.forEachEntry((i, j) => {
      const [array, at] = this.place(i, j);
      for (let part = 0; part < this.width; part++) array[at + part] = this.sign(part) * this.original(i, j, part);
    });
  }

  get entries(): number {
    const band = Math.min(this.band, this.shape.n - 1);
    return (band + 1) * (this.shape.n - band / 2);
  }

  get args(): Argument[] {
    const { n, uplo = 'L', kd = 0, nrhs } = this.shape;
    const columns = nrhs === undefined ? [] : [nrhs];
    if (this.scheme === 'pt') return [n, ...columns, ...this.arrays];
    if (this.scheme === 'pb') return [uplo, n, kd, ...columns, this.arrays[0], kd + 1];
    return [uplo, n, ...columns, this.arrays[0], ...(this.scheme === 'po' ? [n] : [])];
  }

  readonly original: Entry = (i, j, part) => (i !== j ? noise(i, j, part) : part === 0 ? 3 * this.band + 1 : 0);

  readonly stored: Entry = (i, j, part) => {
    const [array, at] = this.place(i, j);
    return this.sign(part) * array[at + part];
  };

  /** The product with x of a lower triangle, of its adjoint, or of the Hermitian matrix that it is half of. */
  multiply(entry: Entry, form: 'lower' | 'adjoint' | 'hermitian', x: Float64Array): Float64Array {
    const { width } = this;
    const y = new Float64Array(x.length);
    const add = (to: number, re: number, im: number, from: number): void => {
      y[width * to] += re * x[width * from] - (width === 2 ? im * x[2 * from + 1] : 0);
      if (width === 2) y[2 * to + 1] += re * x[2 * from + 1] + im * x[2 * from];
    };
    this.forEachEntry((i, j) => {
      const re = entry(i, j, 0);
      const im = width === 2 ? entry(i, j, 1) : 0;
      if (form !== 'adjoint') add(i, re, im, j);
      if (form === 'adjoint' || (form === 'hermitian' && i !== j)) add(j, re, -im, i);
    });
    return y;
  }

  private sign(part: number): number {
    return part === 1 && this.shape.uplo === 'U' ? -1 : 1;
  }

  private forEachEntry(visit: (i: number, j: number) => void): void {
    const { n } = this.shape;
    for (let j = 0; j < n; j++) for (let i = j; i < Math.min(n, j + this.band + 1); i++) visit(i, j);
  }

  private place(i: number, j: number): [Float64Array, number] {
    const { n, kd = 0, uplo } = this.shape;
    const upper = uplo === 'U';
    if (this.scheme === 'pt') return [this.arrays[i - j], i === j ? j : this.width * j];
    let at = upper ? j + i * n : i + j * n;
    if (this.scheme === 'pp') at = upper ? j + (i * (i + 1)) / 2 : i + (j * (2 * n - j - 1)) / 2;
    if (this.scheme === 'pb') at = upper ? kd + j + i * kd : i + j * kd;
    return [this.arrays[0], this.width * at];
  }
}

export function expectClose(found: Float64Array, expected: Float64Array, what: string): void {
  const largest = expected.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const error = found.reduce((most, value, k) => Math.max(most, Math.abs(value - expected[k])), 0);
  if (!(error <= TOLERANCE * largest)) throw new Error(`${what} gave a relative error of ${error / largest}.`);
}

/** A factor or an inverse is checked through its product with a random vector; solutions through a random mix of them. */
function checker(system: System, b: Float64Array): () => void {
  const { routine, n, nrhs } = system.shape;
  const length = system.width * n;
  const times = system.multiply.bind(system);
  if (nrhs !== undefined) {
    const mix = (): Float64Array => {
      const sum = new Float64Array(length);
      b.forEach((value, k) => (sum[k % length] += value * (2 + noise(Math.floor(k / length), 0, 0))));
      return sum;
    };
    const expected = mix();
    return () => expectClose(times(system.original, 'hermitian', mix()), expected, routine);
  }
  const probe = Float64Array.from({ length }, (_, k) => noise(k, -2, 0));
  const image = times(system.original, 'hermitian', probe);
  if (routine.endsWith('tri')) return () => expectClose(times(system.stored, 'hermitian', image), probe, routine);
  return () => expectClose(times(system.stored, 'lower', times(system.stored, 'adjoint', probe)), image, routine);
}

/** `factor` is applied first to the input of an inversion. */
export function makeProblem(shape: Shape, factor: (args: Argument[]) => void): Problem {
  const system = new System(shape);
  const { routine, n, nrhs } = shape;
  const b = new Float64Array(system.width * n * (nrhs ?? 0)).map((_, k) => noise(k, -1, 0));
  if (routine.endsWith('tri')) factor(system.args);
  const arrays = nrhs === undefined ? system.arrays : [...system.arrays, b];
  const inputs = arrays.map((array) => array.slice());
  return {
    ...shape,
    args: nrhs === undefined ? system.args : [...system.args, b, n],
    bytes: 8 * system.width * system.entries,
    reset() {
      for (let k = 0; k < inputs.length; k++) arrays[k].set(inputs[k]);
    },
    check: checker(system, b),
  };
}
