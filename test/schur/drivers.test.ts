// The nonsymmetric eigenproblem, judged by residuals and by the forms that LAPACK documents.
import * as lapack from 'lapack-dropin';
import type { Chosen } from '../support/arguments.js';
import { Dense } from '../support/matrices.js';
import {
  argumentsFor,
  bandOf,
  Done,
  EPS,
  expectClose,
  expectOrthonormal,
  expectValues,
  fromRows,
} from '../support/transforms.js';
import { identity, named, randomOf, run, type Type, TYPES } from '../support/transforms.js';

type Value = [re: number, im: number];

function eigenvaluesOf(done: Done): Value[] {
  if (done.call.routine.complex)
    return done.list('w').flatMap((re, k, all) => (k % 2 ? [] : [[re, all[k + 1]] as Value]));
  const im = done.list('wi');
  return done.list('wr').map((re, k) => [re, im[k]]);
}

/** Complex columns, for vectors that a real routine stores in pairs. */
function unpacked(stored: Dense, values: Value[], type: Type): Dense {
  return new Dense(stored.rows, values.length, (i, j) => {
    const side = type === 'd' ? Math.sign(values[j][1]) : 0;
    const first = side < 0 ? j - 1 : j;
    return side ? [stored.get(i, first)[0], side * stored.get(i, first + 1)[0]] : stored.get(i, j);
  });
}

function expectEigenvectors(a: Dense, values: Value[], left: Dense, right: Dense) {
  const lambda = new Dense(values.length, values.length, (i, j) => (i === j ? values[i] : 0));
  expectClose(a.times(right), right.times(lambda), a.oneNorm() * right.oneNorm());
  expectClose(a.adjoint().times(left), left.times(lambda.adjoint()), a.oneNorm() * left.oneNorm());
}

/** T is triangular but for standard blocks, and has these eigenvalues in this order. */
function expectSchurForm(t: Dense, values: Value[], type: Type) {
  expect(t.minus(bandOf(t, type === 'd' ? 1 : 0, t.rows)).oneNorm()).toBe(0);
  values.forEach(([re, im], k) => {
    expect(t.get(k, k)).toEqual([re, type === 'd' ? 0 : im]);
    if (type === 'z' || k === values.length - 1) return;
    const [above, below] = [t.get(k, k + 1)[0], t.get(k + 1, k)[0]];
    if (im > 0) expect([values[k + 1], Math.abs((above / im) * (below / im) + 1) < 8 * EPS]).toEqual([[re, -im], true]);
    else expect(below + 0).toBe(0);
  });
}

function expectSimilar(a: Dense, z: Dense, t: Dense) {
  expectOrthonormal(z);
  expectClose(z.times(t).times(z.adjoint()), a);
}

const cyclic = (n: number) => new Dense(n, n, (i, j) => +(i === (j + 1) % n));
const jordan = (n: number, value: number) => new Dense(n, n, (i, j) => (i === j ? value : +(j === i + 1)));
const isRight = (value: number | lapack.Complex) => (typeof value === 'number' ? value : value.re) > 0;

describe.each(TYPES)('%s', (type) => {
  const geev = (a: Dense, jobs = 'VV') => run(`${type}geev`, { jobvl: jobs[0], jobvr: jobs[1], n: a.rows }, { a });
  const gees = (a: Dense, chosen: Chosen = {}) => run(`${type}gees`, { jobvs: 'V', n: a.rows, ...chosen }, { a });

  function expectSolved(a: Dense, scale = 1) {
    const done = geev(a.scaled(() => scale));
    const values = eigenvaluesOf(done);
    const [left, right] = ['vl', 'vr'].map((name) => unpacked(done.matrix(name), values, type));
    expect([
      done.info,
      eigenvaluesOf(
        geev(
          a.scaled(() => scale),
          'NN',
        ),
      ),
    ]).toEqual([0, values]);
    expectEigenvectors(
      a,
      values.map(([re, im]) => [re / scale, im / scale]),
      left,
      right,
    );
    for (const vectors of [left, right]) {
      expectValues(
        values.map((_, j) => Math.hypot(...vectors.moduli(j))),
        values.map(() => 1),
      );
      const largestReal = (j: number) => Math.max(...vectors.moduli(j).filter((_, i) => vectors.get(i, j)[1] === 0));
      expectValues(
        values.map((_, j) => largestReal(j)),
        values.map((_, j) => Math.max(...vectors.moduli(j))),
      );
    }
    return values;
  }

  describe.each([1, 2, 3, 10, 27, 130])('of order %i', (n) => {
    const a = randomOf(type, n);

    test('geev gives unit vectors on both sides', () => void expectSolved(a));

    test('gees gives a Schur form, with the chosen eigenvalues first', () => {
      const done = gees(a, { sort: 'S', select: isRight });
      const [t, values] = [done.matrix('a'), eigenvaluesOf(done)];
      expect([done.info, values.map(([re]) => re > 0)]).toEqual([0, values.map((_, k) => k < done.number('sdim'))]);
      expectSchurForm(t, values, type);
      expectSimilar(a, done.matrix('vs'), t);
    });

    test('the steps give the eigenvectors of a matrix that needs balancing', () => {
      const sizes = (i: number) => 2 ** (((5 * i) % 7) * 6);
      const plain = a.scaled((i, j) => +(i === j || (i !== 1 && j !== 4)));
      const balanced = run(`${type}gebal`, { job: 'B', n }, { a: plain.scaled((i, j) => sizes(i) / sizes(j)) });
      const bounds = { n, ilo: balanced.number('ilo'), ihi: balanced.number('ihi') };
      if (n >= 10) expect([bounds.ilo, bounds.ihi]).toEqual([2, n - 1]);
      const reduced = run(`${type}gehrd`, bounds, { a: balanced.matrix('a') });
      const h = bandOf(reduced.matrix('a'), 1, n);
      const q = run(named(type, 'orghr'), bounds, {
        a: reduced.matrix('a'),
        tau: reduced.matrix('tau', n - 1, 1),
      }).matrix('a');
      expectSimilar(balanced.matrix('a'), q, h);

      const schur = run(`${type}hseqr`, { job: 'S', compz: 'V', ...bounds }, { h, z: q });
      const [t, z, values] = [schur.matrix('h'), schur.matrix('z'), eigenvaluesOf(schur)];
      expectSchurForm(t, values, type);
      expectSimilar(balanced.matrix('a'), z, t);

      const found = run(`${type}trevc`, { side: 'B', howmny: 'B', n, mm: n }, { t, vl: z, vr: z });
      const [left, right] = [...'LR'].map((side) => {
        const given = { scale: balanced.matrix('scale'), v: found.matrix(`v${side.toLowerCase()}`) };
        return unpacked(run(`${type}gebak`, { job: 'B', side, m: n, ...bounds }, given).matrix('v'), values, type);
      });
      const unit = (v: Dense) =>
        v.scaled(
          (
            (lengths) => (_, j) =>
              1 / lengths[j]
          )(values.map((_, j) => Math.max(...v.moduli(j)))),
        );
      expectEigenvectors(
        plain.scaled((i, j) => sizes(i) / sizes(j)),
        values,
        unit(left),
        unit(right),
      );
    });
  });

  test('trevc gives the selected vectors, with 1 as their largest |re| + |im|, and is refused too few columns', () => {
    const schur = gees(randomOf(type, 12));
    const [t, all] = [schur.matrix('a'), eigenvaluesOf(schur)];
    // A pair is selected by its second eigenvalue.
    const select = all.map(([, im], k) => (type === 'd' && im !== 0 ? im < 0 && k > 3 : k % 2 === 0));
    const values = all.filter(([, im], k) => select[type === 'd' && im > 0 ? k + 1 : k]);
    const chosen = { side: 'B', howmny: 'S', n: 12, mm: values.length };
    const call = argumentsFor(`${type}trevc`, { ...chosen, select: [...select] }, { t });
    expect(() => call.run(lapack, { mm: values.length - 1 })).toThrow(/MM gives room/);
    expect(call.named.select).toEqual(select);
    call.run();
    const done = new Done(call);
    const [left, right] = ['vl', 'vr'].map((name) => unpacked(done.matrix(name), values, type));
    expect([done.number('m'), call.named.select]).toEqual([
      values.length,
      all.map(([, im], k) => (type === 'z' || im === 0 ? select[k] : im > 0 && select[k + 1])),
    ]);
    expectEigenvectors(t, values, left, right);
    const largest = (v: Dense, j: number) =>
      Math.max(...all.map((_, i) => Math.abs(v.get(i, j)[0]) + Math.abs(v.get(i, j)[1])));
    for (const v of [left, right])
      expectValues(
        values.map((_, j) => largest(v, j)),
        values.map(() => 1),
      );
  });

  test('trexc moves each block to each place', () => {
    const schur = gees(randomOf(type, 8));
    const [t, values] = [schur.matrix('a'), eigenvaluesOf(schur)];
    for (let ifst = 1; ifst <= 8; ifst++) {
      for (let ilst = 1; ilst <= 8; ilst++) {
        const done = run(`${type}trexc`, { compq: 'V', n: 8, ifst, ilst }, { t, q: identity(8) });
        const row = type === 'd' ? done.number('ilst') : ilst;
        expect([done.info, Math.abs(row - ilst) <= 1]).toEqual([0, true]);
        expect(done.matrix('t').get(row - 1, row - 1)[0]).toBeCloseTo(values[ifst - 1][0], 13);
        expectSimilar(t, done.matrix('q'), done.matrix('t'));
      }
    }
  });

  test.each([2, 3, 4, 17, 110])('a cyclic permutation of order %i has the roots of unity', (n) => {
    const turns = expectSolved(cyclic(n)).map(([re, im]) => [
      Math.hypot(re, im),
      (n * Math.atan2(im, re)) / (2 * Math.PI),
    ]);
    expectValues(
      turns.map(([size]) => size),
      Array(n).fill(1),
      200,
    );
    expectValues(
      turns.map(([, turn]) => ((turn + n + 0.5) % n) - 0.5).sort((x, y) => x - y),
      turns.map((_, k) => k),
      200,
    );
  });

  test.each([
    ['a Jordan block', jordan(60, 2)],
    ['a nilpotent block', jordan(60, 0)],
    ['a transposed block', jordan(60, 1).adjoint()],
    ['a chain of equal rotations', new Dense(60, 60, (i, j) => (j === i + 2 ? 1 : (i ^ 1) === j ? j - i : 0))],
    ['zero', new Dense(5, 5)],
    [
      'a matrix on which the usual shifts stall',
      fromRows([
        [0, 1, 0, 0],
        [1, 0, 1e-10, 0],
        [0, -1e-10, 0, 1],
        [0, 0, 1, 0],
      ]),
    ],
  ])('%s has finite unit vectors', (_, a) => void expectSolved(a));

  test('the iteration converges on tridiagonal matrices whose entries span the whole range', () => {
    for (let seed = 0; seed < 300; seed++) {
      const exponents = randomOf('d', 28, 28, seed);
      const a = bandOf(randomOf(type, 28, 28, -seed), 1, 1).scaled((i, j) => 10 ** (160 * exponents.get(i, j)[0]));
      const call = argumentsFor(`${type}gees`, { jobvs: 'V', n: 28 }, { a });
      call.run();
      const done = new Done(call);
      expect([seed, done.info]).toEqual([seed, 0]);
      expectSimilar(a, done.matrix('vs'), done.matrix('a'));
    }
  });

  test('sorting a subnormal matrix keeps its Schur vectors orthogonal', () => {
    for (let seed = 0; seed < 20; seed++) {
      const a = randomOf(type, 9, 9, seed).scaled(() => 1e-312);
      expectOrthonormal(gees(a, { sort: 'S', select: isRight }).matrix('vs'));
    }
  });

  test.each([1e300, 1e-300])('a matrix × %d has the scaled answer', (scale) => {
    const a = randomOf(type, 20);
    expectSolved(a, scale);
    const done = gees(
      a.scaled(() => scale),
      { sort: 'S', select: isRight },
    );
    expectSchurForm(done.matrix('a'), eigenvaluesOf(done), type);
    expectSimilar(
      a,
      done.matrix('vs'),
      done.matrix('a').scaled(() => 1 / scale),
    );
  });

  test.each([NaN, Infinity])('an entry %d fails, with no finite eigenvalue, and balancing it ends', (bad) => {
    const a = randomOf(type, 20).set(3, 7, bad);
    for (const done of [geev(a), gees(a), run(`${type}hseqr`, { n: 20, ilo: 1, ihi: 20 }, { h: a })]) {
      expect([done.info, eigenvaluesOf(done).flat().some(Number.isFinite)]).toEqual([20, false]);
    }
    expect(run(`${type}gebal`, { job: 'B', n: 20 }, { a }).list('scale').every(Number.isFinite)).toBe(true);
  });

  test('a SELECT that throws, or that calls the library, harms neither that call nor later ones', () => {
    const a = randomOf(type, 40);
    const sorted = (select: unknown) => gees(a, { sort: 'S', select }).call.state();
    const usual = sorted(isRight);
    const failure = new Error('No choice.');
    expect(() =>
      sorted(() => {
        throw failure;
      }),
    ).toThrow(failure);
    lapack.useKernel('auto');
    expect(sorted(isRight) === usual).toBe(true);
    const other = randomOf(type, 20);
    const busy = (value: number) => (
      argumentsFor(`${type}geev`, { jobvr: 'V', n: 20 }, { a: other }).run(),
      isRight(value)
    );
    expect(sorted(busy) === usual).toBe(true);
  });
});

test('dgees gives N + 2 if the chosen eigenvalues no longer lead', () => {
  let calls = 0;
  const call = argumentsFor('dgees', { sort: 'S', n: 3, select: () => ++calls % 5 === 1 }, { a: jordan(3, 1) });
  call.run();
  expect(new Done(call).info).toBe(5);
});

test.each([
  [[1, 2, 3, 4]],
  [[1, -2, 3, 4]],
  [[1, -5, 3, 4]],
  [[2, 0, 1, 2]],
  [[0, 1, -1, 0]],
  [[1e300, -3e300, 2e300, 0]],
  [[1, 1e-300, -1e300, 2]],
])('dlanv2 brings %j to standard form', (entries) => {
  const done = run('dlanv2', Object.fromEntries([...'abcd'].map((name, k) => [name, entries[k]])));
  const [a, b, c, d, cs, sn, ...parts] = ['a', 'b', 'c', 'd', 'cs', 'sn', 'rt1r', 'rt1i', 'rt2r', 'rt2i'].map((name) =>
    done.number(name),
  );
  const t = fromRows([
    [a, b],
    [c, d],
  ]);
  expectSchurForm(t, [parts.slice(0, 2), parts.slice(2)] as Value[], 'd');
  expectSimilar(
    fromRows([entries.slice(0, 2), entries.slice(2)]),
    fromRows([
      [cs, -sn],
      [sn, cs],
    ]),
    t,
  );
});
