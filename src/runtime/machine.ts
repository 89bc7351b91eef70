/** The unit roundoff, 2⁻⁵³: LAPACK's "machine precision", half of `Number.EPSILON`. */
export const EPS = 1.1102230246251565e-16;

/** The smallest normal number, 2⁻¹⁰²². Its reciprocal does not overflow. */
export const SAFE_MIN = 2.2250738585072014e-308;

/** The reciprocal of {@link SAFE_MIN}. */
export const SAFE_MAX = 4.49423283715579e307;

/** 2⁶⁰⁰. Scaling by it is exact, and brings the square of any very large or very small number into range. */
export const RESCALE = 4.149515568880993e180;
