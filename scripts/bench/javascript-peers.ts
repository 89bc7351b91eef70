// The peers that are written in JavaScript. Each starts and ends with its data in the problem's arrays.
import { createRequire } from 'node:module';
import * as ml from 'ml-matrix';
import type { Peer } from './peers.js';

/** With `mirrored`, from the lower triangle. */
function matrixFrom(a: Float64Array, rows: number, columns: number, mirrored = false): ml.Matrix {
  const matrix = new ml.Matrix(rows, columns);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) matrix.set(i, j, mirrored && i < j ? a[j + i * rows] : a[i + j * rows]);
  }
  return matrix;
}

function store(matrix: ml.Matrix, a: Float64Array, lower = false): void {
  const { rows, columns } = matrix;
  for (let j = 0; j < columns; j++) for (let i = lower ? j : 0; i < rows; i++) a[i + j * rows] = matrix.get(i, j);
}

function cholesky(n: number, [a, b]: Float64Array[]): void {
  const factors = new ml.CholeskyDecomposition(matrixFrom(a, n, n, true));
  store(factors.lowerTriangularMatrix, a, true);
  if (b) store(factors.solve(matrixFrom(b, n, b.length / n)), b);
}

/** By routine: its work on the real arrays among the arguments. */
const ML_MATRIX: Partial<Record<string, (n: number, arrays: Float64Array[]) => void>> = {
  dpotrf: cholesky,
  dposv: cholesky,
  dgesv: (n, [a, b]) => store(new ml.LuDecomposition(matrixFrom(a, n, n)).solve(matrixFrom(b, n, 1)), b),
  dsyev(n, [a, w]) {
    const found = new ml.EigenvalueDecomposition(matrixFrom(a, n, n, true), { assumeSymmetric: true });
    store(found.eigenvectorMatrix, a);
    w.set(found.realEigenvalues);
  },
  dgesvd(n, [a, s, u, vt]) {
    const found = new ml.SingularValueDecomposition(matrixFrom(a, n, n));
    store(found.leftSingularVectors, u);
    store(found.rightSingularVectors.transpose(), vt);
    s.set(found.diagonal);
  },
  dgeev(n, [a, re, im, , v]) {
    const found = new ml.EigenvalueDecomposition(matrixFrom(a, n, n));
    store(found.eigenvectorMatrix, v);
    re.set(found.realEigenvalues);
    im.set(found.imaginaryEigenvalues);
  },
};

export const mlMatrix: Peer = {
  name: 'ml-matrix',
  prepare({ routine, args, n, uplo, job }) {
    const work = ML_MATRIX[routine];
    const arrays = args.filter((value) => value instanceof Float64Array);
    return work && uplo !== 'U' && job !== 'N' && n <= 1000 ? () => work(n, arrays) : undefined;
  },
};

/** It takes part where its packages are installed: docs/performance.md has the command. */
export const stdlib: Peer = {
  name: '@stdlib/blas',
  prepare({ routine, args, n }) {
    if (!['ddot', 'daxpy', 'dgemv', 'dgemm'].includes(routine) || (routine === 'dgemm' && n > 100)) return undefined;
    let work: (...list: unknown[]) => unknown;
    try {
      work = createRequire(import.meta.url)(`@stdlib/blas-base-${routine}`);
    } catch {
      return undefined;
    }
    const spelled = args.map((value) => (value === 'N' ? 'no-transpose' : value === 'T' ? 'transpose' : value));
    const list = typeof args[0] === 'string' ? ['column-major', ...spelled] : spelled;
    return () => work(...list);
  },
};
