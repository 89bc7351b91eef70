// Long vectors, and a matrix that multiplies one, pass through WebAssembly memory. That must change no result.
import { box, daxpy, ddot, dgetrf, useKernel } from 'lapack-dropin';
import { randomSource } from '../support/matrices.js';
import { expectClose, randomOf, run, TYPES } from '../support/transforms.js';

/** Level 1 uses a workspace only if an earlier call has left one. */
function onEachKernel<Result>(work: () => Result): Result[] {
  return (['scalar', 'auto'] as const).map((kernel) => {
    useKernel(kernel);
    dgetrf(40, 40, randomOf('d', 40).re, 40, new Int32Array(40), box(0));
    return work();
  });
}

test.each([159, 160, 1001, 32768, 32769])(
  'ddot and daxpy of length %i give the same bits, also on parts of one array',
  (n) => {
    const [scalar, simd] = onEachKernel(() => {
      const all = Float64Array.from({ length: 2 * n + 3 }, randomSource(n));
      const dots = [ddot(n, all, 1, all.subarray(n), 1), ddot(n, all.slice(0, n), 1, all.slice(0, n), 1)];
      for (const shift of [n, n - 1, 1, 0]) daxpy(n, 0.3, all, 1, all.subarray(shift), 1);
      return [dots, Buffer.from(all.buffer).toString('base64')];
    });
    expect(simd).toEqual(scalar);
  },
);

describe.each(TYPES)('%sgemv', (type) => {
  test.each([
    [101, 99, 101],
    [37, 203, 37],
    [131, 49, 140],
    [3001, 9, 3003],
  ])('of %i by %i with LDA = %i', (m, n, lda) => {
    const a = randomOf(type, m, n);
    for (const [trans, op] of [
      ['N', a],
      ['C', a.adjoint()],
    ] as const) {
      const [x, y] = [randomOf(type, op.columns, 1), randomOf(type, op.rows, 1, 2)];
      const done = run(`${type}gemv`, { trans, m, n, lda, alpha: -1, beta: 1, incx: -2, incy: 3 }, { a, x, y });
      expectClose(done.matrix('y'), y.minus(op.times(x)), a.oneNorm() * x.oneNorm());
    }
  });
});
