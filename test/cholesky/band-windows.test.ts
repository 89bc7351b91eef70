// A band solve with several right-hand sides goes through windows of at least 256 rows.
import { useKernel } from 'lapack-dropin';
import { residualRatio } from '../support/matrices.js';
import { Problem, SCHEMES } from '../support/problem.js';

afterEach(() => useKernel('auto'));

describe.each(SCHEMES.filter(({ family }) => family === 'pb'))('$title', (scheme) => {
  test.each([
    [255, 0, 3],
    [256, 1, 3],
    [257, 5, 131],
    [515, 30, 5],
    [601, 259, 3],
  ])('n = %d, kd = %d, nrhs = %d is accurate, and the same on both kernels', (n, kd, nrhs) => {
    const [simd, scalar] = (['auto', 'scalar'] as const).map((kernel) => {
      useKernel(kernel);
      const problem = new Problem({ ...scheme, n, kd, nrhs });
      expect(problem.run('sv')).toBe(0);
      return problem;
    });
    expect(residualRatio(simd.a, simd.solution('b'), simd.b)).toBeLessThan(10);
    expect(simd.solution('b')).toEqual(scalar.solution('b'));
  });
});
