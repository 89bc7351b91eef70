import { REAL_TRIDIAGONAL } from '../../fortran/call/kinds.js';
import {
  estimateCondition,
  factorize,
  refineSolutions,
  solveExpertly,
  solveFactored,
  solveSimply,
} from '../../fortran/call/tasks.js';
import type { RealData } from '../../runtime/arrays.js';
import type { Box } from '../../runtime/box.js';
import { CCall } from '../c-call.js';
import type { Nag_FactoredFormType, Nag_OrderType } from '../enums.js';
import type { NagError } from '../nag-error.js';

/**
 * Solves A X = B for a real symmetric positive definite tridiagonal matrix A, by factoring it as L D Lᵀ. Also named
 * `nag_dptsv` and `nag_lapacklin_dptsv`.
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
export function f07jac(
  order: Nag_OrderType,
  n: number,
  nrhs: number,
  d: RealData,
  e: RealData,
  b: RealData,
  pdb: number,
  fail: NagError | null,
): void {
  solveSimply(new CCall('f07jac', REAL_TRIDIAGONAL, { order, n, nrhs, d, e, b, ldb: pdb, fail }));
}

/**
 * Solves A X = B for a real symmetric positive definite tridiagonal matrix A, with its condition number, refinement and
 * error bounds. Also named `nag_dptsvx` and `nag_lapacklin_dptsvx`.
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
export function f07jbc(
  order: Nag_OrderType,
  fact: Nag_FactoredFormType,
  n: number,
  nrhs: number,
  d: RealData,
  e: RealData,
  df: RealData,
  ef: RealData,
  b: RealData,
  pdb: number,
  x: RealData,
  pdx: number,
  rcond: Box<number>,
  ferr: RealData,
  berr: RealData,
  fail: NagError | null,
): void {
  const values = { order, fact, n, nrhs, d, e, df, ef, b, ldb: pdb, x, ldx: pdx, rcond, ferr, berr, fail };
  solveExpertly(new CCall('f07jbc', REAL_TRIDIAGONAL, values));
}

/**
 * Factors a real symmetric positive definite tridiagonal matrix A as L D Lᵀ. Also named `nag_dpttrf` and
 * `nag_lapacklin_dpttrf`.
 *
 * @param n - In. The order of A, 0 or more.
 * @param d - In/out, n elements. The diagonal of A; on exit the diagonal of D.
 * @param e - In/out, n−1 elements. The subdiagonal of A; on exit the subdiagonal of L.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT` for an
 *   illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive definite;
 *   `NE_ALLOC_FAIL`.
 */
export function f07jdc(n: number, d: RealData, e: RealData, fail: NagError | null): void {
  factorize(new CCall('f07jdc', REAL_TRIDIAGONAL, { n, d, e, fail }));
}

/**
 * Solves A X = B for a real symmetric positive definite tridiagonal matrix A, given its factors. Also named
 * `nag_dpttrs` and `nag_lapacklin_dpttrs`.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how `b` is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param d - In, n elements. The diagonal of D, from `nag_dpttrf`.
 * @param e - In, n−1 elements. The subdiagonal of L, from `nag_dpttrf`.
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_ALLOC_FAIL`.
 */
export function f07jec(
  order: Nag_OrderType,
  n: number,
  nrhs: number,
  d: RealData,
  e: RealData,
  b: RealData,
  pdb: number,
  fail: NagError | null,
): void {
  solveFactored(new CCall('f07jec', REAL_TRIDIAGONAL, { order, n, nrhs, d, e, b, ldb: pdb, fail }));
}

/**
 * Computes the reciprocal condition number of a real symmetric positive definite tridiagonal matrix A, given its
 * factors. Also named `nag_dptcon` and `nag_lapacklin_dptcon`.
 *
 * @param n - In. The order of A, 0 or more.
 * @param d - In, n elements. The diagonal of D, from `nag_dpttrf`.
 * @param e - In, n−1 elements. The subdiagonal of L, from `nag_dpttrf`.
 * @param anorm - In. The 1-norm of the original A, 0 or more.
 * @param rcond - Out. The reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_REAL` for an illegal argument; `NE_ALLOC_FAIL`.
 */
export function f07jgc(
  n: number,
  d: RealData,
  e: RealData,
  anorm: number,
  rcond: Box<number>,
  fail: NagError | null,
): void {
  estimateCondition(new CCall('f07jgc', REAL_TRIDIAGONAL, { n, d, e, anorm, rcond, fail }));
}

/**
 * Refines the solutions of A X = B for a real symmetric positive definite tridiagonal matrix A, and bounds their
 * errors. Also named `nag_dptrfs` and `nag_lapacklin_dptrfs`.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how `b` and `x` are stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param d - In, n elements. The diagonal of A.
 * @param e - In, n−1 elements. The subdiagonal of A.
 * @param df - In, n elements. The diagonal of D, from `nag_dpttrf`.
 * @param ef - In, n−1 elements. The subdiagonal of L, from `nag_dpttrf`.
 * @param b - In, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param x - In/out, n×pdx (row-major) or pdx×nrhs (column-major). The solutions from `nag_dpttrs`; on exit the refined
 *   ones.
 * @param pdx - In. The stride of `x`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param ferr - Out, nrhs elements. For each solution, an estimated bound on its largest error over its largest entry.
 * @param berr - Out, nrhs elements. For each solution, the least relative change to the entries of A and B that makes
 *   it exact.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_ALLOC_FAIL`.
 */
export function f07jhc(
  order: Nag_OrderType,
  n: number,
  nrhs: number,
  d: RealData,
  e: RealData,
  df: RealData,
  ef: RealData,
  b: RealData,
  pdb: number,
  x: RealData,
  pdx: number,
  ferr: RealData,
  berr: RealData,
  fail: NagError | null,
): void {
  const values = { order, n, nrhs, d, e, df, ef, b, ldb: pdb, x, ldx: pdx, ferr, berr, fail };
  refineSolutions(new CCall('f07jhc', REAL_TRIDIAGONAL, values));
}

export {
  f07jac as nag_dptsv,
  f07jac as nag_lapacklin_dptsv,
  f07jbc as nag_dptsvx,
  f07jbc as nag_lapacklin_dptsvx,
  f07jdc as nag_dpttrf,
  f07jdc as nag_lapacklin_dpttrf,
  f07jec as nag_dpttrs,
  f07jec as nag_lapacklin_dpttrs,
  f07jgc as nag_dptcon,
  f07jgc as nag_lapacklin_dptcon,
  f07jhc as nag_dptrfs,
  f07jhc as nag_lapacklin_dptrfs,
};
