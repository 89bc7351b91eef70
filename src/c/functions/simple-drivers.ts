// The F07 simple drivers for full, packed and band storage.
import {
  COMPLEX_BAND,
  COMPLEX_FULL,
  COMPLEX_PACKED,
  REAL_BAND,
  REAL_FULL,
  REAL_PACKED,
} from '../../fortran/call/kinds.js';
import { solveSimply } from '../../fortran/call/tasks.js';
import type { ComplexData, RealData } from '../../runtime/arrays.js';
import { CCall } from '../c-call.js';
import type { Nag_OrderType, Nag_UploType } from '../enums.js';
import type { NagError } from '../nag-error.js';

/**
 * Solves A X = B for a real symmetric positive definite matrix A, by Cholesky factorization. Also named `nag_dposv` and
 * `nag_lapacklin_dposv`.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how A and B are stored.
 * @param uplo - In. `Nag_Upper` or `Nag_Lower`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param a - In/out, n×pda elements. The chosen triangle of A; on exit the factor U or L.
 * @param pda - In. The stride of `a`, at least max(1,n).
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive
 *   definite; `NE_ALLOC_FAIL`.
 */
export function f07fac(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  nrhs: number,
  a: RealData,
  pda: number,
  b: RealData,
  pdb: number,
  fail: NagError | null,
): void {
  solveSimply(new CCall('f07fac', REAL_FULL, { order, uplo, n, nrhs, a, lda: pda, b, ldb: pdb, fail }));
}

/**
 * Solves A X = B for a real symmetric positive definite matrix A in packed storage, by Cholesky factorization. Also
 * named `nag_dppsv` and `nag_lapacklin_dppsv`.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how A and B are stored.
 * @param uplo - In. `Nag_Upper` or `Nag_Lower`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param ap - In/out, n(n+1)/2 elements. The chosen triangle of A, row after row or column after column as `order`
 *   says; on exit the factor U or L.
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive
 *   definite; `NE_ALLOC_FAIL`.
 */
export function f07gac(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  nrhs: number,
  ap: RealData,
  b: RealData,
  pdb: number,
  fail: NagError | null,
): void {
  solveSimply(new CCall('f07gac', REAL_PACKED, { order, uplo, n, nrhs, ap, b, ldb: pdb, fail }));
}

/**
 * Solves A X = B for a real symmetric positive definite band matrix A, by Cholesky factorization. Also named
 * `nag_dpbsv` and `nag_lapacklin_dpbsv`.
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
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive
 *   definite; `NE_ALLOC_FAIL`.
 */
export function f07hac(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  kd: number,
  nrhs: number,
  ab: RealData,
  pdab: number,
  b: RealData,
  pdb: number,
  fail: NagError | null,
): void {
  solveSimply(new CCall('f07hac', REAL_BAND, { order, uplo, n, kd, nrhs, ab, ldab: pdab, b, ldb: pdb, fail }));
}

/**
 * Solves A X = B for a complex Hermitian positive definite matrix A, by Cholesky factorization. Also named `nag_zposv`
 * and `nag_lapacklin_zposv`. A complex element is two numbers, re then im; sizes and strides count elements.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how A and B are stored.
 * @param uplo - In. `Nag_Upper` or `Nag_Lower`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param a - In/out, n×pda elements. The chosen triangle of A; on exit the factor U or L.
 * @param pda - In. The stride of `a`, at least max(1,n).
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive
 *   definite; `NE_ALLOC_FAIL`.
 */
export function f07fnc(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  nrhs: number,
  a: ComplexData,
  pda: number,
  b: ComplexData,
  pdb: number,
  fail: NagError | null,
): void {
  solveSimply(new CCall('f07fnc', COMPLEX_FULL, { order, uplo, n, nrhs, a, lda: pda, b, ldb: pdb, fail }));
}

/**
 * Solves A X = B for a complex Hermitian positive definite matrix A in packed storage, by Cholesky factorization. Also
 * named `nag_zppsv` and `nag_lapacklin_zppsv`. A complex element is two numbers, re then im; sizes and strides count
 * elements.
 *
 * @param order - In. `Nag_RowMajor` or `Nag_ColMajor`: how A and B are stored.
 * @param uplo - In. `Nag_Upper` or `Nag_Lower`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param nrhs - In. The number of right-hand sides, 0 or more.
 * @param ap - In/out, n(n+1)/2 elements. The chosen triangle of A, row after row or column after column as `order`
 *   says; on exit the factor U or L.
 * @param b - In/out, n×pdb (row-major) or pdb×nrhs (column-major). The right-hand sides; on exit the solutions.
 * @param pdb - In. The stride of `b`: at least max(1,nrhs) if row-major, or max(1,n) if column-major.
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive
 *   definite; `NE_ALLOC_FAIL`.
 */
export function f07gnc(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  nrhs: number,
  ap: ComplexData,
  b: ComplexData,
  pdb: number,
  fail: NagError | null,
): void {
  solveSimply(new CCall('f07gnc', COMPLEX_PACKED, { order, uplo, n, nrhs, ap, b, ldb: pdb, fail }));
}

/**
 * Solves A X = B for a complex Hermitian positive definite band matrix A, by Cholesky factorization. Also named
 * `nag_zpbsv` and `nag_lapacklin_zpbsv`. A complex element is two numbers, re then im; sizes and strides count
 * elements.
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
 * @param fail - In/out. A `NagError`, or `NAGERR_DEFAULT` to throw on failure. Codes: `NE_BAD_PARAM`, `NE_INT`,
 *   `NE_INT_2` for an illegal argument; `NE_MAT_NOT_POS_DEF` if the leading minor of order `errnum` is not positive
 *   definite; `NE_ALLOC_FAIL`.
 */
export function f07hnc(
  order: Nag_OrderType,
  uplo: Nag_UploType,
  n: number,
  kd: number,
  nrhs: number,
  ab: ComplexData,
  pdab: number,
  b: ComplexData,
  pdb: number,
  fail: NagError | null,
): void {
  solveSimply(new CCall('f07hnc', COMPLEX_BAND, { order, uplo, n, kd, nrhs, ab, ldab: pdab, b, ldb: pdb, fail }));
}

export {
  f07fac as nag_dposv,
  f07fac as nag_lapacklin_dposv,
  f07gac as nag_dppsv,
  f07gac as nag_lapacklin_dppsv,
  f07hac as nag_dpbsv,
  f07hac as nag_lapacklin_dpbsv,
  f07fnc as nag_zposv,
  f07fnc as nag_lapacklin_zposv,
  f07gnc as nag_zppsv,
  f07gnc as nag_lapacklin_zppsv,
  f07hnc as nag_zpbsv,
  f07hnc as nag_lapacklin_zpbsv,
};
