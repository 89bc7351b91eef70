// The reductions of a symmetric eigenproblem, each multiplied out again.
import { box, dlae2, dlaev2 } from 'lapack-dropin';
import { Dense, positiveDefinite, randomSource } from '../support/matrices.js';
import {
  type Done,
  expectClose,
  expectOrthonormal,
  hermitianOf,
  named,
  randomOf,
  run,
  TYPES,
} from '../support/transforms.js';

function tridiagonalOf(done: Done): Dense {
  const [d, e] = [done.list('d'), done.list('e')];
  return new Dense(d.length, d.length, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0));
}

describe.each(TYPES.flatMap((type) => [...'UL'].map((uplo) => [type, uplo] as const)))('%s, %s', (type, uplo) => {
  describe.each([1, 2, 9, 26, 103])('of order %i', (n) => {
    const a = hermitianOf(type, n);

    test('is reduced by a Q that can be formed, applied, and turned into eigenvectors', () => {
      const reduced = run(named(type, 'sytrd'), { uplo, n }, { a });
      const given = { a: reduced.matrix('a', n, n), tau: reduced.matrix('tau', n - 1, 1) };
      const q = run(named(type, 'orgtr'), { uplo, n }, given).matrix('a');
      expectOrthonormal(q);
      expectClose(q.times(tridiagonalOf(reduced)).times(q.adjoint()), a);

      const c = randomOf(type, n);
      const multiply = (side: string, trans: string) =>
        run(named(type, 'ormtr'), { side, uplo, trans, m: n, n }, { ...given, c }).matrix('c');
      expectClose(multiply('L', 'N'), q.times(c));
      expectClose(multiply('R', type === 'd' ? 'T' : 'C'), c.times(q.adjoint()));

      const solved = run(
        `${type}steqr`,
        { compz: 'V', n },
        { d: reduced.matrix('d'), e: reduced.matrix('e', n - 1, 1), z: q },
      );
      const [z, values] = [solved.matrix('z'), solved.list('d')];
      expectClose(z.scaled((_, j) => values[j]).times(z.adjoint()), a);
    });

    test.each([0, 1, 2, 11])('is reduced as a band with %i diagonals on each side', (kd) => {
      const band = hermitianOf(type, n, kd);
      const reduced = run(named(type, 'sbtrd'), { vect: 'V', uplo, n, kd }, { a: band });
      const q = reduced.matrix('q');
      expectOrthonormal(q);
      expectClose(q.times(tridiagonalOf(reduced)).times(q.adjoint()), band);
      expectClose(run(named(type, 'sbtrd'), { vect: 'U', uplo, n, kd }, { a: band, q: a }).matrix('q'), a.times(q));
    });

    test.each([1, 2, 3])('is made an ordinary problem from type %i', (itype) => {
      const b = run(`${type}potrf`, { uplo, n }, { a: positiveDefinite(n, n, type === 'z', randomSource(n)) }).matrix(
        'a',
        n,
        n,
      );
      const half = run(named(type, 'sygst'), { itype, uplo, n }, { a, b })
        .matrix('a', n, n)
        .scaled((i, j) => (i === j ? 0.5 : 1));
      const [c, l] = [half.minus(half.adjoint().scaled(() => -1)), uplo === 'L' ? b : b.adjoint()];
      if (itype === 1) expectClose(l.times(c).times(l.adjoint()), a);
      else expectClose(c, l.adjoint().times(a).times(l));
    });
  });
});

test.each([
  [
    [2, 1, 2],
    [3, 1, Math.SQRT1_2, Math.SQRT1_2],
  ],
  [
    [1, 0, -4],
    [-4, 1, 0, 1],
  ],
  [
    [0, 0, 0],
    [0, 0, 1, 0],
  ],
  [
    [1, 1e-20, 2e-40],
    [1, 1e-40, 1, 1e-20],
  ],
  [
    [1e308, 0.5e308, 1e308],
    [1.5e308, 0.5e308, Math.SQRT1_2, Math.SQRT1_2],
  ],
])('the eigensystem of order 2 for %j is %j', ([a, b, c], wanted) => {
  const [rt1, rt2, cs1, sn1, first, second] = Array.from({ length: 6 }, () => box(NaN));
  dlaev2(a, b, c, rt1, rt2, cs1, sn1);
  dlae2(a, b, c, first, second);
  [rt1, rt2, cs1, sn1, first, second].forEach(({ value }, k) =>
    expect(Math.abs(value - wanted[k % 4])).toBeLessThanOrEqual(2 ** -51 * Math.abs(wanted[k % 4])),
  );
});
