// Parts of the core that no BLAS routine reaches, tested from the source.
import { addMatrixVector } from '../../src/blas/product.js';
import { addMultiple, dotVectors, rotateVectors, scaleBy, twoNorm } from '../../src/blas/vector.js';
import { complex } from '../../src/kernel/complex.js';
import { real } from '../../src/kernel/real.js';
import { fromReal, ONE } from '../../src/kernel/scalar.js';
import { WorkspaceLost } from '../../src/kernel/simd/workspace.js';
import { Cholesky } from '../../src/cholesky/cholesky.js';
import { General } from '../../src/storage/general.js';
import { accelerated, scoped, temporary } from '../../src/storage/resident.js';
import { Triangle } from '../../src/storage/triangle.js';
import { randomSource } from '../support/matrices.js';

const LARGE = 1e6;

function filled(view, seed) {
  const random = randomSource(seed);
  view.data = new Float64Array(4000).map(() => random());
  return view;
}

describe.each([real, complex])('with $width doubles to an entry', (field) => {
  test.each([5, 16, 37, 43])('the vector kernels give the same bits in the workspace, at length %i', (n) => {
    const [inPlace, resident] = [0, LARGE].map((multiplications) => {
      const x = filled(General.strided(field, n, -2), 1).vector(n, -2);
      const y = filled(General.vector(field, n), 2);
      const a = filled(General.band(field, n, n, 11, 9, 23), 3);
      const sums = accelerated({ inputs: [a], outputs: [x, y], multiplications }, (band, u, v) => {
        expect(u.data === v.data).toBe(multiplications === LARGE);
        const dots = [dotVectors(u, v), dotVectors(u.conjugate(), v)];
        addMultiple(v, dots[0], u);
        addMultiple(u, dots[1], v.conjugate());
        rotateVectors(u, v, 0.6, { re: 0.8, im: 0 });
        scaleBy(u, fromReal(0.3));
        addMatrixVector(u, ONE, band, v);
        addMatrixVector(v, ONE, band.adjoint(), u);
        return [...dots, twoNorm(u)];
      });
      return [sums, x.data, y.data];
    });
    expect(resident).toEqual(inPlace);
  });

  test('work whose workspace is lost starts again from the originals', () => {
    const x = filled(General.vector(field, 2000 / field.width), 1);
    const expected = x.data.map((entry, k) => (k < 2000 ? 2 * entry : entry));
    let attempts = 0;
    accelerated({ inputs: [], outputs: [x], multiplications: LARGE }, (copy) => {
      scaleBy(copy, fromReal(2));
      if (++attempts === 1) throw new WorkspaceLost();
    });
    expect([attempts, x.data]).toEqual([2, expected]);
  });
});

test('temporaries are zeros, in the workspace while it has room', () => {
  accelerated({ inputs: [], outputs: [General.vector(real, 1)], multiplications: LARGE, spare: 100 }, (x) => {
    const used = scoped(() => temporary(real, 10, 10));
    used.set(9, 9, ONE);
    const again = temporary(real, 10, 10);
    expect([again.data === x.data, again.start, again.get(9, 9).re]).toEqual([true, used.start, 0]);
    expect(temporary(real, x.data.length).data === x.data).toBe(false);
  });
});

test('a Cholesky factor outlives other work in its workspace', () => {
  const n = 40;
  const wipe = () =>
    accelerated({ inputs: [], outputs: [General.vector(real, 1)], multiplications: LARGE }, (x) =>
      x.data.fill(NaN, 200),
    );
  // The kept workspace is then large enough for both.
  wipe();
  const [alone, disturbed] = [() => {}, wipe].map((meanwhile) => {
    const a = filled(Triangle.full(real, false, n, n), 1);
    for (let j = 0; j < n; j++) a.data[j * (n + 1)] = 2 * n;
    const [factor, b] = [new Cholesky(a, 3), filled(new General(real, n, 3, n), 2)];
    expect(factor.compute()).toBe(0);
    meanwhile();
    factor.solve(b);
    return b.data;
  });
  expect(disturbed).toEqual(alone);
});
