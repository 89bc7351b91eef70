import { REAL_BAND, REAL_FULL, REAL_PACKED, REAL_TRIDIAGONAL } from '../../fortran/call/kinds.js';
import { solveAndEstimate } from '../../fortran/call/tasks.js';
import type { RealData } from '../../runtime/arrays.js';
import type { Box } from '../../runtime/box.js';
import { CCall } from '../c-call.js';
import type { Nag_OrderType, Nag_UploType } from '../enums.js';
import type { NagError } from '../nag-error.js';

/**
 * Solves A X = B for a real symmetric positive definite matrix A, and estimates its condition and the error in X. Also
 * named `nag_real_sym_posdef_lin_solve` and `nag_linsys_real_posdef_solve`.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how A and B are stored.
 * @param uplo - In. `Nag_Upper` or `Nag_Lower`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param a - In/out, n×pda elements. The chosen triangle of A; on exit the factor U or L.
 * @param pda - In. The stride of `a`, at least max(1,n).
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param rcond - Out. An estimate of the reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param errbnd - Out. An estimated bound on the relative error of each solution, in the 1-norm; 1 if A is singular to
 *   working precision.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_POS_DEF` if the leading minor of order `errnum` is not positive definite;
 *   `NE_RCOND` if A is singular to working precision (the solutions are still computed); `NE_ALLOC_FAIL`.
 */
export function f04bdc(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  nrhs: number,
  a: RealData,
  pda: number,
  b: RealData,
  pdb: number,
  rcond: Box<number>,
  errbnd: Box<number>,
  fail: NagError | null,
): void {
  const values = { order, uplo, n, nrhs, a, lda: pda, b, ldb: pdb, rcond, errbnd, fail };
  solveAndEstimate(new CCall('f04bdc', REAL_FULL, values));
}

/**
 * Solves A X = B for a real symmetric positive definite matrix A in packed storage, and estimates its condition and the
 * error in X. Also named `nag_real_sym_posdef_packed_lin_solve` and `nag_linsys_real_posdef_packed_solve`.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how A and B are stored.
 * @param uplo - In. `Nag_Upper` or `Nag_Lower`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param ap - In/out, n(n+1)/2 elements. The chosen triangle of A, row after row or column after column as `order`
 *   says; on exit the factor U or L.
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param rcond - Out. An estimate of the reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param errbnd - Out. An estimated bound on the relative error of each solution, in the 1-norm; 1 if A is singular to
 *   working precision.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_POS_DEF` if the leading minor of order `errnum` is not positive definite;
 *   `NE_RCOND` if A is singular to working precision (the solutions are still computed); `NE_ALLOC_FAIL`.
 */
export function f04bec(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  nrhs: number,
  ap: RealData,
  b: RealData,
  pdb: number,
  rcond: Box<number>,
  errbnd: Box<number>,
  fail: NagError | null,
): void {
  solveAndEstimate(new CCall('f04bec', REAL_PACKED, { order, uplo, n, nrhs, ap, b, ldb: pdb, rcond, errbnd, fail }));
}

/**
 * Solves A X = B for a real symmetric positive definite band matrix A, and estimates its condition and the error in X.
 * Also named `nag_real_sym_posdef_band_lin_solve` and `nag_linsys_real_posdef_band_solve`.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how A and B are stored.
 * @param uplo - In. `Nag_Upper` or `Nag_Lower`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param kd - In. The number of diagonals on each side of the main one, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param ab - In/out, n×pdab elements. The band of A; on exit the factor U or L. Counting from 0, A(i,j) is element
 *   i·pdab+j−i (row-major upper), i·pdab+kd+j−i (row-major lower), j·pdab+kd+i−j (column-major upper) or j·pdab+i−j
 *   (column-major lower).
 * @param pdab - In. The stride of `ab`, at least kd+1.
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param rcond - Out. An estimate of the reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param errbnd - Out. An estimated bound on the relative error of each solution, in the 1-norm; 1 if A is singular to
 *   working precision.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_POS_DEF` if the leading minor of order `errnum` is not positive definite;
 *   `NE_RCOND` if A is singular to working precision (the solutions are still computed); `NE_ALLOC_FAIL`.
 */
export function f04bfc(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  kd: number,
  nrhs: number,
  ab: RealData,
  pdab: number,
  b: RealData,
  pdb: number,
  rcond: Box<number>,
  errbnd: Box<number>,
  fail: NagError | null,
): void {
  const values = { order, uplo, n, kd, nrhs, ab, ldab: pdab, b, ldb: pdb, rcond, errbnd, fail };
  solveAndEstimate(new CCall('f04bfc', REAL_BAND, values));
}

/**
 * Solves A X = B for a real symmetric positive definite tridiagonal matrix A, and estimates its condition and the error
 * in X. Also named `nag_real_sym_posdef_tridiag_lin_solve` and `nag_linsys_real_posdef_tridiag_solve`.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how `b` is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param d - In/out, n elements. The diagonal of A; on exit the diagonal of D.
 * @param e - In/out, n−1 elements. The subdiagonal of A; on exit the subdiagonal of L.
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param rcond - Out. The reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param errbnd - Out. An estimated bound on the relative error of each solution, in the 1-norm; 1 if A is singular to
 *   working precision.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_POS_DEF` if the leading minor of order `errnum` is not positive definite;
 *   `NE_RCOND` if A is singular to working precision (the solutions are still computed); `NE_ALLOC_FAIL`.
 */
export function f04bgc(
  order: Nag_OrderType,
  n: number,
  nrhs: number,
  d: RealData,
  e: RealData,
  b: RealData,
  pdb: number,
  rcond: Box<number>,
  errbnd: Box<number>,
  fail: NagError | null,
): void {
  solveAndEstimate(new CCall('f04bgc', REAL_TRIDIAGONAL, { order, n, nrhs, d, e, b, ldb: pdb, rcond, errbnd, fail }));
}

export {
  f04bdc as nag_real_sym_posdef_lin_solve,
  f04bdc as nag_linsys_real_posdef_solve,
  f04bec as nag_real_sym_posdef_packed_lin_solve,
  f04bec as nag_linsys_real_posdef_packed_solve,
  f04bfc as nag_real_sym_posdef_band_lin_solve,
  f04bfc as nag_linsys_real_posdef_band_solve,
  f04bgc as nag_real_sym_posdef_tridiag_lin_solve,
  f04bgc as nag_linsys_real_posdef_tridiag_solve,
};
