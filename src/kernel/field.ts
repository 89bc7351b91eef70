/**
 * The inner loops that differ between real and complex data. Positions and counts are in elements.
 *
 * Every sum is taken term by term in the stated order, here and in the SIMD kernels. That is why the two agree exactly.
 * The two fields are classes, not object literals, because V8 then inlines both wherever either may be called.
 */
export interface Field {
  /** Doubles per element. */
  readonly width: 1 | 2;

  /** The absolute value of x[p]. */
  modulus(x: Float64Array, p: number): number;

  /** |re| + |im| of x[p]: the cheap stand-in for the modulus that LAPACK's error bounds use. */
  magnitude(x: Float64Array, p: number): number;

  /** Adds the moduli of a[p .. p+count) to the real sums[r .. r+count), and returns their total. */
  spreadModuli(sums: Float64Array, r: number, a: Float64Array, p: number, count: number): number;

  /** x[p .. p+count) /= divisor */
  divide(x: Float64Array, p: number, count: number, divisor: number): void;

  /** y[r] -= conj(a[p]) x[q] + conj(a[p+step]) x[q+step] + …, for `count` terms. */
  subtractDot(
    y: Float64Array,
    r: number,
    a: Float64Array,
    p: number,
    x: Float64Array,
    q: number,
    count: number,
    step: 1 | -1,
  ): void;

  /** y[r .. r+count) -= a[p .. p+count) x[q], with x[q] conjugated if `conjugate`. */
  subtractMultiple(
    y: Float64Array,
    r: number,
    a: Float64Array,
    p: number,
    x: Float64Array,
    q: number,
    count: number,
    conjugate: boolean,
  ): void;

  /** Replaces x[p] by its conjugate. */
  conjugate(x: Float64Array, p: number): void;

  /** Sets x[p] to a real value. */
  setReal(x: Float64Array, p: number, value: number): void;
}
