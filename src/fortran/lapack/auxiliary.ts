import type { ComplexData, RealData } from '../../runtime/arrays.js';
import {
  COMPLEX_BAND,
  COMPLEX_FULL,
  COMPLEX_PACKED,
  COMPLEX_TRIDIAGONAL,
  REAL_BAND,
  REAL_FULL,
  REAL_PACKED,
  REAL_TRIDIAGONAL,
} from '../call/kinds.js';
import { copyPart, measure } from '../call/auxiliary-tasks.js';
import { LapackCall } from '../call/lapack-call.js';

/**
 * A norm of a real symmetric matrix A. NAG name: `f06rcf`.
 *
 * @param norm - In. `'1'`, `'O'` or `'I'` for the largest column or row sum, `'F'` or `'E'` for Frobenius, `'M'` for
 *   the largest modulus.
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param a - In, LDA×N. The chosen triangle of A.
 * @param lda - In. The leading dimension of `a`, at least max(1,N).
 * @param work - Workspace. Never touched, so `null` will do.
 * @returns The norm; NaN if A holds a NaN, or if an argument is illegal and XERBLA returns (see `setXerbla`).
 */
export function dlansy(norm: string, uplo: string, n: number, a: RealData, lda: number, work: RealData | null): number {
  return measure(new LapackCall('dlansy', REAL_FULL, { norm, uplo, n, a, lda, work }));
}

/**
 * A norm of a real symmetric matrix A in packed storage. NAG name: `f06rdf`.
 *
 * @param norm - In. `'1'`, `'O'` or `'I'` for the largest column or row sum, `'F'` or `'E'` for Frobenius, `'M'` for
 *   the largest modulus.
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param ap - In, N(N+1)/2 elements. The chosen triangle of A, column after column.
 * @param work - Workspace. Never touched, so `null` will do.
 * @returns The norm; NaN if A holds a NaN, or if an argument is illegal and XERBLA returns (see `setXerbla`).
 */
export function dlansp(norm: string, uplo: string, n: number, ap: RealData, work: RealData | null): number {
  return measure(new LapackCall('dlansp', REAL_PACKED, { norm, uplo, n, ap, work }));
}

/**
 * A norm of a real symmetric band matrix A. NAG name: `f06ref`.
 *
 * @param norm - In. `'1'`, `'O'` or `'I'` for the largest column or row sum, `'F'` or `'E'` for Frobenius, `'M'` for
 *   the largest modulus.
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param k - In. The number of diagonals on each side of the main one, 0 or more.
 * @param ab - In, LDAB×N. The band of A, with A(i,j) at AB(K+1+i−j,j) for `'U'` or AB(1+i−j,j) for `'L'`.
 * @param ldab - In. The leading dimension of `ab`, at least K+1.
 * @param work - Workspace. Never touched, so `null` will do.
 * @returns The norm; NaN if A holds a NaN, or if an argument is illegal and XERBLA returns (see `setXerbla`).
 */
export function dlansb(
  norm: string,
  uplo: string,
  n: number,
  k: number,
  ab: RealData,
  ldab: number,
  work: RealData | null,
): number {
  return measure(new LapackCall('dlansb', REAL_BAND, { norm, uplo, n, k, ab, ldab, work }));
}

/**
 * A norm of a real symmetric tridiagonal matrix A. NAG name: `f06rpf`.
 *
 * @param norm - In. `'1'`, `'O'` or `'I'` for the largest column or row sum, `'F'` or `'E'` for Frobenius, `'M'` for
 *   the largest modulus.
 * @param n - In. The order of A, 0 or more.
 * @param d - In, N elements. The diagonal of A.
 * @param e - In, N−1 elements. The subdiagonal of A.
 * @returns The norm; NaN if A holds a NaN, or if an argument is illegal and XERBLA returns (see `setXerbla`).
 */
export function dlanst(norm: string, n: number, d: RealData, e: RealData): number {
  return measure(new LapackCall('dlanst', REAL_TRIDIAGONAL, { norm, n, d, e }));
}

/**
 * A norm of a complex Hermitian matrix A. NAG name: `f06ucf`.
 *
 * @param norm - In. `'1'`, `'O'` or `'I'` for the largest column or row sum, `'F'` or `'E'` for Frobenius, `'M'` for
 *   the largest modulus.
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param a - In, LDA×N. The chosen triangle of A.
 * @param lda - In. The leading dimension of `a`, at least max(1,N).
 * @param work - Workspace. Never touched, so `null` will do.
 * @returns The norm; NaN if A holds a NaN, or if an argument is illegal and XERBLA returns (see `setXerbla`).
 */
export function zlanhe(
  norm: string,
  uplo: string,
  n: number,
  a: ComplexData,
  lda: number,
  work: RealData | null,
): number {
  return measure(new LapackCall('zlanhe', COMPLEX_FULL, { norm, uplo, n, a, lda, work }));
}

/**
 * A norm of a complex Hermitian matrix A in packed storage. NAG name: `f06udf`.
 *
 * @param norm - In. `'1'`, `'O'` or `'I'` for the largest column or row sum, `'F'` or `'E'` for Frobenius, `'M'` for
 *   the largest modulus.
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param ap - In, N(N+1)/2 elements. The chosen triangle of A, column after column.
 * @param work - Workspace. Never touched, so `null` will do.
 * @returns The norm; NaN if A holds a NaN, or if an argument is illegal and XERBLA returns (see `setXerbla`).
 */
export function zlanhp(norm: string, uplo: string, n: number, ap: ComplexData, work: RealData | null): number {
  return measure(new LapackCall('zlanhp', COMPLEX_PACKED, { norm, uplo, n, ap, work }));
}

/**
 * A norm of a complex Hermitian band matrix A. NAG name: `f06uef`.
 *
 * @param norm - In. `'1'`, `'O'` or `'I'` for the largest column or row sum, `'F'` or `'E'` for Frobenius, `'M'` for
 *   the largest modulus.
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param n - In. The order of A, 0 or more.
 * @param k - In. The number of diagonals on each side of the main one, 0 or more.
 * @param ab - In, LDAB×N. The band of A, with A(i,j) at AB(K+1+i−j,j) for `'U'` or AB(1+i−j,j) for `'L'`.
 * @param ldab - In. The leading dimension of `ab`, at least K+1.
 * @param work - Workspace. Never touched, so `null` will do.
 * @returns The norm; NaN if A holds a NaN, or if an argument is illegal and XERBLA returns (see `setXerbla`).
 */
export function zlanhb(
  norm: string,
  uplo: string,
  n: number,
  k: number,
  ab: ComplexData,
  ldab: number,
  work: RealData | null,
): number {
  return measure(new LapackCall('zlanhb', COMPLEX_BAND, { norm, uplo, n, k, ab, ldab, work }));
}

/**
 * A norm of a complex Hermitian tridiagonal matrix A. NAG name: `f06upf`.
 *
 * @param norm - In. `'1'`, `'O'` or `'I'` for the largest column or row sum, `'F'` or `'E'` for Frobenius, `'M'` for
 *   the largest modulus.
 * @param n - In. The order of A, 0 or more.
 * @param d - In, N elements. The diagonal of A.
 * @param e - In, N−1 elements. The subdiagonal of A.
 * @returns The norm; NaN if A holds a NaN, or if an argument is illegal and XERBLA returns (see `setXerbla`).
 */
export function zlanht(norm: string, n: number, d: RealData, e: ComplexData): number {
  return measure(new LapackCall('zlanht', COMPLEX_TRIDIAGONAL, { norm, n, d, e }));
}

/**
 * Copies all or part of a real matrix. An illegal argument goes to XERBLA (see `setXerbla`). NAG name: `f06qff`.
 *
 * @param uplo - In. `'U'` for the entries on and above the diagonal, `'L'` for those on and below it, anything else
 *   for all.
 * @param m - In. The number of rows, 0 or more.
 * @param n - In. The number of columns, 0 or more.
 * @param a - In, LDA×N. The matrix to copy.
 * @param lda - In. The leading dimension of `a`, at least max(1,M).
 * @param b - Out, LDB×N. The copy. Its other entries stay as they are.
 * @param ldb - In. The leading dimension of `b`, at least max(1,M).
 */
export function dlacpy(uplo: string, m: number, n: number, a: RealData, lda: number, b: RealData, ldb: number): void {
  copyPart(new LapackCall('dlacpy', REAL_FULL, { uplo, m, n, a, lda, b, ldb }));
}

/**
 * Copies all or part of a complex matrix. An illegal argument goes to XERBLA (see `setXerbla`). NAG name: `f06tff`.
 *
 * @param uplo - In. `'U'` for the entries on and above the diagonal, `'L'` for those on and below it, anything else
 *   for all.
 * @param m - In. The number of rows, 0 or more.
 * @param n - In. The number of columns, 0 or more.
 * @param a - In, LDA×N. The matrix to copy.
 * @param lda - In. The leading dimension of `a`, at least max(1,M).
 * @param b - Out, LDB×N. The copy. Its other entries stay as they are.
 * @param ldb - In. The leading dimension of `b`, at least max(1,M).
 */
export function zlacpy(
  uplo: string,
  m: number,
  n: number,
  a: ComplexData,
  lda: number,
  b: ComplexData,
  ldb: number,
): void {
  copyPart(new LapackCall('zlacpy', COMPLEX_FULL, { uplo, m, n, a, lda, b, ldb }));
}

export {
  dlansy as f06rcf,
  dlansp as f06rdf,
  dlansb as f06ref,
  dlanst as f06rpf,
  zlanhe as f06ucf,
  zlanhp as f06udf,
  zlanhb as f06uef,
  zlanht as f06upf,
  dlacpy as f06qff,
  zlacpy as f06tff,
};
