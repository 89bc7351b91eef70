import type { RealData } from '../../runtime/arrays.js';
import type { Box } from '../../runtime/box.js';
import { REAL_BAND, REAL_FULL, REAL_PACKED, REAL_TRIDIAGONAL } from '../call/kinds.js';
import { NagCall } from '../call/nag-call.js';
import { solveAndEstimate } from '../call/tasks.js';

/**
 * Solves A X = B for a real symmetric positive definite matrix A, and estimates its condition and the error in X. Long
 * name: `nagf_linsys_real_posdef_solve`.
 *
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param a - In/out, LDA×N. The chosen triangle of A; on exit the factor U or L.
 * @param lda - In. The leading dimension of `a`, at least max(1,N).
 * @param b - In/out, LDB×NRHS. The right-hand sides; on exit the solutions.
 * @param ldb - In. The leading dimension of `b`, at least max(1,N).
 * @param rcond - Out. An estimate of the reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param errbnd - Out. An estimated bound on the relative error of each solution, in the 1-norm; 1 if A is singular to
 *   working precision.
 * @param ifail - In/out. On entry 0 to print and throw on failure, -1 to print and return, 1 to return silently. On
 *   exit 0 for success; −i if argument i is illegal; i ≤ N if the leading minor of order i is not positive definite;
 *   N+1 if A is singular to working precision (the solutions are still computed); −999 if memory ran out.
 */
export function f04bdf(
  uplo: string,
  n: number,
  nrhs: number,
  a: RealData,
  lda: number,
  b: RealData,
  ldb: number,
  rcond: Box<number>,
  errbnd: Box<number>,
  ifail: Box<number>,
): void {
  solveAndEstimate(new NagCall('f04bdf', REAL_FULL, { uplo, n, nrhs, a, lda, b, ldb, rcond, errbnd, ifail }));
}

/**
 * Solves A X = B for a real symmetric positive definite matrix A in packed storage, and estimates its condition and
 * the error in X. Long name: `nagf_linsys_real_posdef_packed_solve`.
 *
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param ap - In/out, N(N+1)/2 elements. The chosen triangle of A, column after column; on exit the factor U or L.
 * @param b - In/out, LDB×NRHS. The right-hand sides; on exit the solutions.
 * @param ldb - In. The leading dimension of `b`, at least max(1,N).
 * @param rcond - Out. An estimate of the reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param errbnd - Out. An estimated bound on the relative error of each solution, in the 1-norm; 1 if A is singular to
 *   working precision.
 * @param ifail - In/out. On entry 0 to print and throw on failure, -1 to print and return, 1 to return silently. On
 *   exit 0 for success; −i if argument i is illegal; i ≤ N if the leading minor of order i is not positive definite;
 *   N+1 if A is singular to working precision (the solutions are still computed); −999 if memory ran out.
 */
export function f04bef(
  uplo: string,
  n: number,
  nrhs: number,
  ap: RealData,
  b: RealData,
  ldb: number,
  rcond: Box<number>,
  errbnd: Box<number>,
  ifail: Box<number>,
): void {
  solveAndEstimate(new NagCall('f04bef', REAL_PACKED, { uplo, n, nrhs, ap, b, ldb, rcond, errbnd, ifail }));
}

/**
 * Solves A X = B for a real symmetric positive definite band matrix A, and estimates its condition and the error in X.
 * Long name: `nagf_linsys_real_posdef_band_solve`.
 *
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param kd - In. The number of diagonals on each side of the main one, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param ab - In/out, LDAB×N. The band of A, with A(i,j) at AB(KD+1+i−j,j) for `'U'` or AB(1+i−j,j) for `'L'`; on exit
 *   the factor U or L.
 * @param ldab - In. The leading dimension of `ab`, at least KD+1.
 * @param b - In/out, LDB×NRHS. The right-hand sides; on exit the solutions.
 * @param ldb - In. The leading dimension of `b`, at least max(1,N).
 * @param rcond - Out. An estimate of the reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param errbnd - Out. An estimated bound on the relative error of each solution, in the 1-norm; 1 if A is singular to
 *   working precision.
 * @param ifail - In/out. On entry 0 to print and throw on failure, -1 to print and return, 1 to return silently. On
 *   exit 0 for success; −i if argument i is illegal; i ≤ N if the leading minor of order i is not positive definite;
 *   N+1 if A is singular to working precision (the solutions are still computed); −999 if memory ran out.
 */
export function f04bff(
  uplo: string,
  n: number,
  kd: number,
  nrhs: number,
  ab: RealData,
  ldab: number,
  b: RealData,
  ldb: number,
  rcond: Box<number>,
  errbnd: Box<number>,
  ifail: Box<number>,
): void {
  solveAndEstimate(new NagCall('f04bff', REAL_BAND, { uplo, n, kd, nrhs, ab, ldab, b, ldb, rcond, errbnd, ifail }));
}

/**
 * Solves A X = B for a real symmetric positive definite tridiagonal matrix A, and estimates its condition and the
 * error in X. Long name: `nagf_linsys_real_posdef_tridiag_solve`.
 *
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param d - In/out, N elements. The diagonal of A; on exit the diagonal of D.
 * @param e - In/out, N−1 elements. The subdiagonal of A; on exit the subdiagonal of L.
 * @param b - In/out, LDB×NRHS. The right-hand sides; on exit the solutions.
 * @param ldb - In. The leading dimension of `b`, at least max(1,N).
 * @param rcond - Out. The reciprocal condition number, 1/(‖A‖₁ ‖A⁻¹‖₁).
 * @param errbnd - Out. An estimated bound on the relative error of each solution, in the 1-norm; 1 if A is singular to
 *   working precision.
 * @param ifail - In/out. On entry 0 to print and throw on failure, -1 to print and return, 1 to return silently. On
 *   exit 0 for success; −i if argument i is illegal; i ≤ N if the leading minor of order i is not positive definite;
 *   N+1 if A is singular to working precision (the solutions are still computed); −999 if memory ran out.
 */
export function f04bgf(
  n: number,
  nrhs: number,
  d: RealData,
  e: RealData,
  b: RealData,
  ldb: number,
  rcond: Box<number>,
  errbnd: Box<number>,
  ifail: Box<number>,
): void {
  solveAndEstimate(new NagCall('f04bgf', REAL_TRIDIAGONAL, { n, nrhs, d, e, b, ldb, rcond, errbnd, ifail }));
}

export {
  f04bdf as nagf_linsys_real_posdef_solve,
  f04bef as nagf_linsys_real_posdef_packed_solve,
  f04bff as nagf_linsys_real_posdef_band_solve,
  f04bgf as nagf_linsys_real_posdef_tridiag_solve,
};
