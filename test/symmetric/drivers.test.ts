// Every symmetric driver, judged by its residuals and by the orthogonality of its vectors.
import * as lapack from 'lapack-dropin';
import { SYMMETRIC_DRIVERS } from '../../src/catalogue/symmetric-drivers.js';
import type { Chosen } from '../support/arguments.js';
import { inChild } from '../support/child.js';
import { Dense, positiveDefinite, randomSource } from '../support/matrices.js';
import {
  argumentsFor,
  bandOf,
  column,
  EPS,
  expectClose,
  expectOrthonormal,
  expectValues,
} from '../support/transforms.js';
import { hermitianOf, identity, run, type Type } from '../support/transforms.js';

const NAMES = SYMMETRIC_DRIVERS.map(({ name }) => name);
const [STANDARD, GENERALIZED] = ['ev', 'gv'].map((kind) => NAMES.filter((name) => name.includes(kind)));
const selects = (name: string) => /[rx]$/.test(name);

/** Gives a driver a matrix with so many diagonals, in whatever form it takes, and collects what it finds. */
function solve(name: string, a: Dense, kd: number, chosen: Chosen = {}, b = a) {
  const n = a.rows;
  const diagonals = {
    d: new Dense(n, 1, (i) => a.get(i, i)),
    e: new Dense(Math.max(0, n - 1), 1, (i) => a.get(i + 1, i)),
  };
  const done = run(
    name,
    { jobz: 'V', n, kd, ka: kd, kb: Math.min(kd, 3), abstol: 0, ...chosen },
    { a, b, ...diagonals },
  );
  const has = (array: string) => array in done.call.named;
  const count = selects(name) ? done.number('m') : n;
  const values = done.list(has('w') ? 'w' : 'd', count);
  return { done, values, z: done.matrix(has('z') ? 'z' : 'a', n, count) };
}

function expectEigensystem(a: Dense, { done, values, z }: ReturnType<typeof solve>) {
  expect([done.info, values]).toEqual([0, [...values].sort((x, y) => x - y)]);
  expectClose(
    a.times(z),
    z.scaled((_, j) => values[j]),
    a.oneNorm(),
  );
  expectOrthonormal(z);
}

function matrixFor(name: string, n: number): [Dense, number] {
  const kd = { t: 1, b: 6 }[name[2]] ?? n;
  return [hermitianOf(name[0] as Type, n, kd), kd];
}

describe.each(STANDARD)('%s', (name) => {
  test.each([0, 1, 2, 7, 26, 101])('solves order %i, with vectors and without', (n) => {
    const [a, kd] = matrixFor(name, n);
    const all = solve(name, a, kd, { uplo: n % 2 ? 'U' : 'L' });
    expectEigensystem(a, all);
    expectValues(solve(name, a, kd, { jobz: 'N', uplo: n % 2 ? 'L' : 'U' }).values, all.values, 100);
  });

  test.each([1e300, 1e-300])('gives the scaled answer for a matrix × %d', (scale) => {
    const [a, kd] = matrixFor(name, 30);
    const { values, z, done } = solve(
      name,
      a.scaled(() => scale),
      kd,
    );
    expectEigensystem(a, { done, z, values: values.map((value) => value / scale) });
    expectValues(
      solve(
        name,
        a.scaled(() => scale),
        kd,
        { jobz: 'N' },
      ).values,
      values,
      100,
    );
  });

  test.each([NaN, Infinity])('fails, with no finite eigenvalue, on an entry %d', (bad) => {
    const [a, kd] = matrixFor(name, 30);
    for (const jobz of 'NV') {
      const { done, values } = solve(name, a.set(4, 3, bad).set(3, 4, bad), kd, { jobz });
      expect([done.info > 0, values]).toEqual([true, Array(30).fill(NaN)]);
    }
  });
});

describe.each(STANDARD.filter(selects))('%s', (name) => {
  const [a, kd] = matrixFor(name, 70);

  test.each([
    [1, 1],
    [30, 33],
    [64, 70],
    [11, 50],
  ])('finds eigenvalues %i to %i, by index and by value', (il, iu) => {
    const all = [-Infinity, ...solve(name, a, kd, { jobz: 'N' }).values, Infinity];
    const [vl, vu] = [il - 1, iu].map((k) => (all[k] + all[k + 1]) / 2);
    for (const chosen of [
      { range: 'I', il, iu },
      { range: 'V', vl, vu },
    ]) {
      const found = solve(name, a, kd, chosen);
      expectEigensystem(a, found);
      for (const { values } of [found, solve(name, a, kd, { ...chosen, jobz: 'N' })]) {
        expectValues([...values, all[70]], [...all.slice(il, iu + 1), all[70]]);
      }
      if (name.endsWith('x')) expect(found.done.list('ifail', iu - il + 1)).toEqual(Array(iu - il + 1).fill(0));
    }
  });

  test('leaves out the lower bound and takes in the upper', () => {
    const steps = new Dense(5, 5, (i, j) => (i === j ? 5 - i : 0));
    expect(solve(name, steps, 1, { range: 'V', vl: 1, vu: 3 }).values).toEqual([2, 3]);
    expect(solve(name, steps, 1, { range: 'V', vl: 5, vu: 9 }).values).toEqual([]);
  });
});

/** Copies of Wilkinson's W21+, whose eigenvalues come in close pairs, joined by the glue. */
function wilkinson(copies: number, glue: number): Dense {
  const beside = (k: number) => (k % 21 === 20 ? glue : 1);
  return new Dense(21 * copies, 21 * copies, (i, j) =>
    i === j ? Math.abs((i % 21) - 10) : Math.abs(i - j) === 1 ? beside(Math.min(i, j)) : 0,
  );
}

describe.each([
  ['the identity', identity(60)],
  ['zero', new Dense(60, 60)],
  ['W21+', wilkinson(1, 0)],
  ['ten copies of W21+ glued by 1e-10', wilkinson(10, 1e-10)],
  ['six copies glued by 1e-15', wilkinson(6, 1e-15)],
  ['a graded matrix', bandOf(new Dense(80, 80, (i, j) => 10 ** (-2 * (i + j))), 1, 1)],
])('%s', (_, a) => {
  test.each(['dsyev', 'zheevd', 'dsbev', 'dstevr', 'dsyevx'])(
    'gets vectors from %s that are orthogonal to rounding',
    (name) => {
      expectEigensystem(a, solve(name, a, 1));
      const n = a.rows;
      if (selects(name)) expectEigensystem(a, solve(name, a, 1, { range: 'I', il: n - (n >> 3) + 1, iu: n }));
    },
  );
});

describe.each(GENERALIZED)('%s', (name) => {
  const banded = name[2] === 'b';

  test.each([1, 5, 60].flatMap((n) => (banded ? [1] : [1, 2, 3]).map((itype) => [n, itype])))(
    'solves order %i of type %i',
    (n, itype) => {
      const [a, kd] = matrixFor(name, n);
      const b = positiveDefinite(n, banded ? 3 : n, name[0] === 'z', randomSource(n));
      for (const uplo of 'UL') {
        const { done, values, z } = solve(name, a, kd, { itype, uplo }, b);
        const scaled = z.scaled((_, j) => values[j]);
        const [left, right] = [
          [a.times(z), b.times(scaled)],
          [a.times(b.times(z)), scaled],
          [b.times(a.times(z)), scaled],
        ][itype - 1];
        expectClose(left, right, a.oneNorm() * b.oneNorm() * z.oneNorm());
        // For type 3, Zᴴ B⁻¹ Z = I says that Z Zᴴ = B.
        if (itype === 3) expectClose(z.times(z.adjoint()), b);
        else expectClose(z.adjoint().times(b.times(z)), identity(n));

        const stored = done.matrix({ b: 'bb', p: 'bp' }[name[2]] ?? 'b', n, n);
        const upper = uplo === 'U' ? stored : stored.adjoint();
        // A split factor is upper triangular down to the middle row, and lower triangular from there on.
        const middle = banded ? (n + Math.min(kd, 3)) >> 1 : n;
        const s = new Dense(n, n, (i, j) =>
          i < middle ? (j < middle ? upper.get(i, j) : 0) : upper.adjoint().get(i, j),
        );
        expectClose(s.adjoint().times(s), b);
      }
    },
  );

  test.each([1e300, 1e-300])('gives the scaled answer for A or B × %d', (scale) => {
    const [a, kd] = matrixFor(name, 30);
    const b = positiveDefinite(30, 3, name[0] === 'z', randomSource(1));
    const found = (p: number, q: number) =>
      solve(
        name,
        a.scaled(() => p),
        kd,
        {},
        b.scaled(() => q),
      ).values.map((value) => value * (q / p));
    for (const [p, q] of [
      [scale, 1],
      [1, scale],
      [scale, scale],
    ])
      expectValues(found(p, q), found(1, 1), 100);
  });

  test.each([NaN, Infinity])('fails, with no finite eigenvalue, on an entry %d of A or B', (bad) => {
    const [a, kd] = matrixFor(name, 9);
    const spoilt = identity(9).set(4, 4, bad);
    for (const { done, values } of [solve(name, spoilt, kd, {}, identity(9)), solve(name, a, kd, {}, spoilt)]) {
      expect([done.info > 0, values.some(Number.isFinite)]).toEqual([true, false]);
    }
  });

  test('says where B is not positive definite', () => {
    const [a, kd] = matrixFor(name, 9);
    expect([2, 7].map((k) => solve(name, a, kd, {}, identity(9).set(k, k, -1)).done.info)).toEqual([12, 17]);
  });
});

describe('a range of values', () => {
  const steps = new Dense(5, 5, (i, j) => (i === j ? i + 1 : 0));
  afterEach(() => lapack.setXerbla());

  test.each(['dsyevx', 'dsygvx'])(
    'needs only as many columns of Z as %s finds, and is refused untouched with fewer',
    (name) => {
      const call = argumentsFor(
        name,
        { jobz: 'V', range: 'V', n: 5, vl: 0, vu: 0.8, ldz: 5, abstol: 0 },
        { a: steps.scaled(() => 0.25), b: identity(5) },
      );
      const before = call.state();
      expect(() => call.run(lapack, { z: new Float64Array(14) })).toThrow(/Z gives room for 2 columns.*take 3/);
      expect(call.state() === before).toBe(true);
      const z = Array(15).fill(NaN);
      call.run(lapack, { z });
      expect(z.map(Math.abs)).toEqual(Array.from(identity(5, 3).re));
    },
  );
});

test('a tiny ABSTOL gives the small eigenvalues of a graded matrix to full relative accuracy', () => {
  // The small ones are at the middle, where neither direction of QL keeps them. Their product is the determinant.
  const sizes = Array.from({ length: 41 }, (_, i) => 2 ** (2 * Math.abs(i - 20) - 40));
  const a = bandOf(new Dense(41, 41, (i, j) => (i === j ? 2 : -1) * sizes[i] * sizes[j]), 1, 1);
  const { values } = solve('dstevx', a, 1, { abstol: 2 * lapack.dlamch('S') });
  const sorted = [...sizes].sort((x, y) => x - y);
  expect(Math.abs(values.reduce((product, value, k) => product * (value / sorted[k] ** 2), 1) / 42 - 1)).toBeLessThan(
    1000 * EPS,
  );
});

test('ISUPPZ holds the rows where each vector is not zero', () => {
  const a = new Dense(3, 3, (i, j) => (i === j ? [9, 2, 2][i] : +(i + j === 3)));
  expect(solve('dsyevr', a, 1).done.list('isuppz')).toEqual([2, 3, 2, 3, 1, 1]);
});

test('the second difference has its known eigenvalues', () => {
  const wanted = Array.from({ length: 300 }, (_, k) => 4 * Math.sin((Math.PI * (k + 1)) / 602) ** 2);
  expectValues(
    run('dsterf', { n: 300 }, { d: column(Array(300).fill(2)), e: column(Array(299).fill(-1)) }).list('d'),
    wanted,
  );
});

test('eigenvalues of a band or a tridiagonal matrix, and a few vectors of one, take no square array', () => {
  const largest = inChild(`
    let largest = 0;
    const note = (bytes) => (largest = Math.max(largest, bytes));
    const watched = (Class, bytes) => new Proxy(Class, { construct: (_, args) => (note(bytes(args[0])), new Class(...args)) });
    const [n, info, m] = [3000, lapack.box(-1), lapack.box(0)];
    const filled = (length) => new Float64Array(length).map((_, k) => Math.sin(k * k));
    const [ab, d, e, w, z] = [3 * n, n, n, n, 4 * n].map(filled);
    globalThis.Float64Array = watched(Float64Array, (length) => 8 * length || 0);
    WebAssembly.Memory = watched(WebAssembly.Memory, ({ initial }) => 65536 * initial);
    const codes = [
      () => lapack.dsbev('N', 'L', n, 2, ab, 3, w, null, 1, null, info),
      () => lapack.dstevx('V', 'I', n, d, e, 0, 0, 1, 4, 0, m, w, z, n, null, null, new Int32Array(n), info),
      () => lapack.dstev('N', n, d, e, null, 1, null, info),
    ].map((call) => (call(), info.value));
    return { codes, small: largest > 0 && largest < n * n };`);
  expect(largest).toEqual({ codes: [0, 0, 0], small: true });
});
