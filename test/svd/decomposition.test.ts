// The singular value decomposition and its steps, multiplied out again.
import * as lapack from 'lapack-dropin';
import { inChild } from '../support/child.js';
import { Dense } from '../support/matrices.js';
import {
  bandOf,
  blockOf,
  column,
  EPS,
  expectClose,
  expectOrthonormal,
  expectValues,
  identity,
  named,
} from '../support/transforms.js';
import { randomOf, run, TYPES } from '../support/transforms.js';

const SHAPES = [
  [1, 1],
  [1, 4],
  [6, 5],
  [25, 25],
  [26, 31],
  [103, 99],
  [130, 53],
  [53, 130],
];

function expectDecomposition(a: Dense, u: Dense, s: number[], vt: Dense) {
  expect(s).toEqual(s.map(Math.abs).sort((x, y) => y - x));
  expectOrthonormal(u);
  expectOrthonormal(vt.adjoint());
  expectClose(u.times(new Dense(u.columns, vt.rows, (i, j) => (i === j ? s[i] : 0))).times(vt), a);
}

describe.each(TYPES)('%s', (type) => {
  const svd = (a: Dense, jobs: string) =>
    run(
      `${type}ges${jobs.length === 1 ? 'dd' : 'vd'}`,
      { jobz: jobs, jobu: jobs[0], jobvt: jobs[1], m: a.rows, n: a.columns },
      { a },
    );

  describe.each(SHAPES)('of %i by %i', (m, n) => {
    const a = randomOf(type, m, n);
    const k = Math.min(m, n);

    test('every job gives parts of one decomposition', () => {
      const all = svd(a, 'AA');
      const [u, s, vt] = [all.matrix('u'), all.list('s'), all.matrix('vt')];
      expectDecomposition(a, u, s, vt);
      for (const jobs of ['SS', 'NN', 'OS', 'AO', 'ON', 'NO', 'NA', 'A', 'S', 'O', 'N']) {
        const done = svd(a, jobs);
        const [left, right = left] = jobs === 'O' ? (m >= n ? 'OS' : 'SO') : jobs;
        expect([jobs, done.info, done.list('s')]).toEqual([jobs, 0, s]);
        const [columns, rows] = [left === 'A' ? m : k, right === 'A' ? n : k];
        if (left !== 'N') expectClose(done.matrix(left === 'O' ? 'a' : 'u', m, columns), blockOf(u, 0, 0, m, columns));
        if (right !== 'N') expectClose(done.matrix(right === 'O' ? 'a' : 'vt', rows, n), blockOf(vt, 0, 0, rows, n));
      }
    });

    test('the steps give it too', () => {
      const reduced = run(`${type}gebrd`, { m, n }, { a });
      const form = (vect: string, rows: number, columns: number, other: number, tau: string) =>
        run(
          named(type, 'orgbr'),
          { vect, m: rows, n: columns, k: other },
          { a: reduced.matrix('a'), tau: reduced.matrix(tau) },
        ).matrix('a');
      const given = {
        d: reduced.matrix('d'),
        e: reduced.matrix('e', k - 1, 1),
        u: form('Q', m, k, n, 'tauq'),
        vt: form('P', k, n, m, 'taup'),
      };
      const done = run(
        `${type}bdsqr`,
        { uplo: m >= n ? 'U' : 'L', n: k, ncvt: n, nru: m, ncc: k },
        { ...given, c: identity(k) },
      );
      expectDecomposition(a, done.matrix('u'), done.list('d'), done.matrix('vt'));
      expectClose(done.matrix('u').times(done.matrix('c')), given.u);
    });
  });

  test.each([
    ['zero', new Dense(60, 55)],
    ['the identity', identity(55, 60)],
    ['a matrix of rank 3', randomOf(type, 60, 3).times(randomOf(type, 3, 60))],
    ['a matrix of ones', new Dense(70, 70, () => 1)],
    ['a graded matrix', randomOf(type, 70).scaled((i, j) => 10 ** (-2 * (i + j)))],
    ['a shift', new Dense(70, 70, (i, j) => +(j === i + 1))],
    [
      'glued copies of one block',
      new Dense(99, 99, (i, j) => (i === j ? 1 + Math.abs((i % 9) - 4) : j === i + 1 ? (j % 9 ? 1 : 1e-12) : 0)),
    ],
  ])('%s has orthogonal vectors', (_, a) => {
    const done = svd(a, 'A');
    expectDecomposition(a, done.matrix('u'), done.list('s'), done.matrix('vt'));
  });

  test.each([1e300, 1e-300])('a matrix × %d has the scaled answer', (scale) => {
    const a = randomOf(type, 33, 30);
    for (const jobs of ['SS', 'S']) {
      const done = svd(
        a.scaled(() => scale),
        jobs,
      );
      expectDecomposition(
        a,
        done.matrix('u'),
        done.list('s').map((value) => value / scale),
        done.matrix('vt'),
      );
    }
  });

  test.each([NaN, Infinity])('an entry %d fails, with no finite value', (bad) => {
    const a = randomOf(type, 33, 30).set(7, 3, bad);
    const bidiagonal = run(
      `${type}bdsqr`,
      { n: 30, ncvt: 0, nru: 0, ncc: 0 },
      { d: column(Array(30).fill(1)).set(7, 0, bad) },
    );
    const results = [
      ...['AA', 'NN', 'O'].map((jobs) => svd(a, jobs)).map((done) => [done.info, done.list('s')]),
      [bidiagonal.info, bidiagonal.list('d')],
    ];
    expect(results).toEqual(Array(4).fill([1, Array(30).fill(NaN)]));
  });
});

describe.each([
  ['downwards', (i: number) => -7 * i],
  ['upwards', (i: number) => 7 * (i - 40)],
  ['to the middle', (i: number) => 9 * Math.abs(i - 20) - 180],
  ['at random', (i: number) => -((i * i * 37) % 91)],
])('a bidiagonal matrix that is graded %s', (_, exponent) => {
  const n = 40;
  const b = bandOf(randomOf('d', n), 0, 1).scaled((i) => 2 ** exponent(i));
  const [d, e] = [0, 1].map((above) => Array.from({ length: n - above }, (_, i) => b.get(i, i + above)[0]));

  test('keeps every singular value to high relative accuracy', () => {
    // They are the positive eigenvalues of a tridiagonal matrix with a zero diagonal, which bisection finds that well.
    const [beside, w] = [d.flatMap((entry, i) => [entry, e[i] ?? 0]), Array(2 * n).fill(0)];
    const [count, info] = [lapack.box(0), lapack.box(0)];
    lapack.dstevx(
      'N',
      'I',
      2 * n,
      w.slice(),
      beside,
      0,
      0,
      n + 1,
      2 * n,
      1e-307,
      count,
      w,
      null,
      1,
      null,
      null,
      null,
      info,
    );
    const iterated = run('dbdsqr', { n, ncvt: 0, nru: 0, ncc: 0 }, { d: column(d), e: column(e) }).list('d');
    const driven = run('dgesvd', { jobu: 'A', jobvt: 'A', m: n, n }, { a: b }).list('s');
    for (const found of [iterated, driven])
      expectValues(
        found.map((value, k) => value / w[n - 1 - k]),
        Array(n).fill(1),
        60,
      );
    expect(iterated[n - 1] / iterated[0]).toBeLessThan(1e-9 * EPS);
  });
});

test('a thin decomposition of a tall matrix never takes a square of its rows', () => {
  const found = inChild(`
    const [m, n, info] = [200000, 3, lapack.box(-1)];
    const a = new Float64Array(m * n).map((_, k) => Math.cos((2 * Math.PI * (k % m) * Math.floor(k / m)) / m));
    const s = [0, 0, 0];
    lapack.dgesvd('O', 'S', m, n, a, m, s, null, 1, Array(9).fill(0), n, null, 2 * m, info);
    return [info.value, s.map((value) => Math.round(value * value)), process.resourceUsage().maxRSS < 400000];`);
  expect(found).toEqual([0, [200000, 100000, 100000], true]);
});
