import { COMPLEX_TRIDIAGONAL } from '../../fortran/call/kinds.js';
import {
  estimateCondition,
  factorize,
  refineSolutions,
  solveExpertly,
  solveFactored,
  solveSimply,
} from '../../fortran/call/tasks.js';
import type { ComplexData, RealData } from '../../runtime/arrays.js';
import type { Box } from '../../runtime/box.js';
import { CCall } from '../c-call.js';
import type { Nag_FactoredFormType, Nag_OrderType, Nag_UploType } from '../enums.js';
import type { NagError } from '../nag-error.js';

/**
 * Solves A X = B for a complex Hermitian positive definite tridiagonal matrix A, by factoring it as L D Lᴴ. Also named
 * `nag_zptsv` and `nag_lapacklin_zptsv`. A complex element is two numbers, re then im; sizes and strides count
 * elements.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how `b` is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param d - In/out, n elements. The diagonal of A; on exit the diagonal of D.
 * @param e - In/out, n−1 elements. The subdiagonal of A; on exit the subdiagonal of L.
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive
 *   definite; `NE_ALLOC_FAIL`.
 */
export function f07jnc(
  order: Nag_OrderType,
  n: number,
  nrhs: number,
  d: RealData,
  e: ComplexData,
  b: ComplexData,
  pdb: number,
  fail: NagError | null,
): void {
  solveSimply(new CCall('f07jnc', COMPLEX_TRIDIAGONAL, { order, n, nrhs, d, e, b, ldb: pdb, fail }));
}

/**
 * Solves A X = B for a complex Hermitian positive definite tridiagonal matrix A, with its condition number, refinement
 * and error bounds. Also named `nag_zptsvx` and `nag_lapacklin_zptsvx`. A complex element is two numbers, re then im;
 * sizes and strides count elements.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how `b` and `x` are stored.
 * @param fact - In. `Nag_NotFactored` to factor A, `Nag_Factored` if the factors are given.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param d - In, n elements. The diagonal of A.
 * @param e - In, n−1 elements. The subdiagonal of A.
 * @param df - In if `fact` is `Nag_Factored`, else out; n elements. The diagonal of D.
 * @param ef - In if `fact` is `Nag_Factored`, else out; n−1 elements. The subdiagonal of L.
 * @param b - In, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param x - Out, n×pdx (row-major) or pdx×nrhs (column-major). The solutions.
 * @param pdx - In. The stride of `x`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param rcond - Out. The reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param ferr - Out, nrhs elements. For each solution, an estimated bound on its largest error over its largest entry.
 * @param berr - Out, nrhs elements. For each solution, the least relative change to the entries of A and B that makes
 *   it exact.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive
 *   definite; `NE_SINGULAR_WP` if A is singular to working precision (the solutions are still computed);
 *   `NE_ALLOC_FAIL`.
 */
export function f07jpc(
  order: Nag_OrderType,
  fact: Nag_FactoredFormType,
  n: number,
  nrhs: number,
  d: RealData,
  e: ComplexData,
  df: RealData,
  ef: ComplexData,
  b: ComplexData,
  pdb: number,
  x: ComplexData,
  pdx: number,
  rcond: Box<number>,
  ferr: RealData,
  berr: RealData,
  fail: NagError | null,
): void {
  const values = { order, fact, n, nrhs, d, e, df, ef, b, ldb: pdb, x, ldx: pdx, rcond, ferr, berr, fail };
  solveExpertly(new CCall('f07jpc', COMPLEX_TRIDIAGONAL, values));
}

/**
 * Factors a complex Hermitian positive definite tridiagonal matrix A as L D Lᴴ. Also named `nag_zpttrf` and
 * `nag_lapacklin_zpttrf`. A complex element is two numbers, re then im; sizes and strides count elements.
 *
 * @param n - In. The order of A, 0 or more.
 * @param d - In/out, n elements. The diagonal of A; on exit the diagonal of D.
 * @param e - In/out, n−1 elements. The subdiagonal of A; on exit the subdiagonal of L.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT` for an
 *   illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive definite;
 *   `NE_ALLOC_FAIL`.
 */
export function f07jrc(n: number, d: RealData, e: ComplexData, fail: NagError | null): void {
  factorize(new CCall('f07jrc', COMPLEX_TRIDIAGONAL, { n, d, e, fail }));
}

/**
 * Solves A X = B for a complex Hermitian positive definite tridiagonal matrix A, given its factors. Also named
 * `nag_zpttrs` and `nag_lapacklin_zpttrs`. A complex element is two numbers, re then im; sizes and strides count
 * elements.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how `b` is stored.
 * @param uplo - In. `Nag_Upper` if the off-diagonal lies above the diagonal (A = Uᴴ D U), `Nag_Lower` if below (A = L D
 *   Lᴴ).
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param d - In, n elements. The diagonal of D, from `nag_zpttrf`.
 * @param e - In, n−1 elements. The super- or subdiagonal of the unit factor, from `nag_zpttrf`.
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_ALLOC_FAIL`.
 */
export function f07jsc(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  nrhs: number,
  d: RealData,
  e: ComplexData,
  b: ComplexData,
  pdb: number,
  fail: NagError | null,
): void {
  solveFactored(new CCall('f07jsc', COMPLEX_TRIDIAGONAL, { order, uplo, n, nrhs, d, e, b, ldb: pdb, fail }));
}

/**
 * Computes the reciprocal condition number of a complex Hermitian positive definite tridiagonal matrix A, given its
 * factors. Also named `nag_zptcon` and `nag_lapacklin_zptcon`. A complex element is two numbers, re then im; sizes and
 * strides count elements.
 *
 * @param n - In. The order of A, 0 or more.
 * @param d - In, n elements. The diagonal of D, from `nag_zpttrf`.
 * @param e - In, n−1 elements. The subdiagonal of L, from `nag_zpttrf`.
 * @param anorm - In. The 1-norm of the original A, 0 or more.
 * @param rcond - Out. The reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_REAL` for an illegal argument; `NE_ALLOC_FAIL`.
 */
export function f07juc(
  n: number,
  d: RealData,
  e: ComplexData,
  anorm: number,
  rcond: Box<number>,
  fail: NagError | null,
): void {
  estimateCondition(new CCall('f07juc', COMPLEX_TRIDIAGONAL, { n, d, e, anorm, rcond, fail }));
}

/**
 * Refines the solutions of A X = B for a complex Hermitian positive definite tridiagonal matrix A, and bounds their
 * errors. Also named `nag_zptrfs` and `nag_lapacklin_zptrfs`. A complex element is two numbers, re then im; sizes and
 * strides count elements.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how `b` and `x` are stored.
 * @param uplo - In. `Nag_Upper` if the off-diagonal lies above the diagonal (A = Uᴴ D U), `Nag_Lower` if below (A = L D
 *   Lᴴ).
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param d - In, n elements. The diagonal of A.
 * @param e - In, n−1 elements. The super- or subdiagonal of A.
 * @param df - In, n elements. The diagonal of D, from `nag_zpttrf`.
 * @param ef - In, n−1 elements. The super- or subdiagonal of the unit factor, from `nag_zpttrf`.
 * @param b - In, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param x - In/out, n×pdx (row-major) or pdx×nrhs (column-major). The solutions from `nag_zpttrs`; on exit the refined
 *   ones.
 * @param pdx - In. The stride of `x`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param ferr - Out, nrhs elements. For each solution, an estimated bound on its largest error over its largest entry.
 * @param berr - Out, nrhs elements. For each solution, the least relative change to the entries of A and B that makes
 *   it exact.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_ALLOC_FAIL`.
 */
export function f07jvc(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  nrhs: number,
  d: RealData,
  e: ComplexData,
  df: RealData,
  ef: ComplexData,
  b: ComplexData,
  pdb: number,
  x: ComplexData,
  pdx: number,
  ferr: RealData,
  berr: RealData,
  fail: NagError | null,
): void {
  const values = { order, uplo, n, nrhs, d, e, df, ef, b, ldb: pdb, x, ldx: pdx, ferr, berr, fail };
  refineSolutions(new CCall('f07jvc', COMPLEX_TRIDIAGONAL, values));
}

export {
  f07jnc as nag_zptsv,
  f07jnc as nag_lapacklin_zptsv,
  f07jpc as nag_zptsvx,
  f07jpc as nag_lapacklin_zptsvx,
  f07jrc as nag_zpttrf,
  f07jrc as nag_lapacklin_zpttrf,
  f07jsc as nag_zpttrs,
  f07jsc as nag_lapacklin_zpttrs,
  f07juc as nag_zptcon,
  f07juc as nag_lapacklin_zptcon,
  f07jvc as nag_zptrfs,
  f07jvc as nag_lapacklin_zptrfs,
};
