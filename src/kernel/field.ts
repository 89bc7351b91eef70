/** How to move about a lower triangle in a flat array. Steps change as they go only in packed storage. */
export interface Walk {
  readonly n: number;
  readonly bandwidth: number;
  /** Where entry (0, 0) lies. */
  readonly start: number;
  /** The step from row 0 to row 1, and how much longer each next one is. */
  readonly down: number;
  readonly downGrowth: number;
  /** The same from column 0 to column 1. */
  readonly across: number;
  readonly acrossGrowth: number;
}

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

  /** x[p] /= divisor */
  divide(x: Float64Array, p: number, divisor: number): void;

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

  /**
   * Overwrites a lower triangle, or the transpose of an upper one, with its Cholesky factor. Each step takes the root
   * of a pivot, divides the column below by it, and subtracts that column's outer product from the rows that follow.
   * Returns the order of the first minor that is not positive definite, or 0.
   */
  factor(a: Float64Array, walk: Walk): number;

  /** Replaces x[p] by its conjugate. */
  conjugate(x: Float64Array, p: number): void;

  /** Sets x[p] to a real value. */
  setReal(x: Float64Array, p: number, value: number): void;
}
