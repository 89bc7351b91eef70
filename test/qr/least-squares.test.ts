// Every least squares driver, judged by the normal equations and by NIST's certified regression.
import { Dense } from '../support/matrices.js';
import { blockOf, column, expectClose, expectValues, fromRows, randomOf, run, TYPES } from '../support/transforms.js';

const ANY_RANK = ['gelsy', 'gelss', 'gelsd'];
const SHAPES = [
  [1, 1],
  [7, 3],
  [3, 7],
  [120, 55],
  [60, 55],
  [55, 120],
];

/** With room below for a longer solution, and with every column free. */
function solve(name: string, a: Dense, b: Dense, trans = 'N') {
  const { rows: m, columns: n } = a;
  const done = run(name, { trans, m, n, nrhs: b.columns, rcond: 1e-10 }, { a, b, jpvt: new Dense(n, 1) });
  return { done, x: done.matrix('b', trans === 'N' ? n : m) };
}

describe.each(TYPES)('%s', (type) => {
  test.each(SHAPES)('gels solves %i by %i and its adjoint', (m, n) => {
    const a = randomOf(type, m, n);
    for (const [trans, op] of [
      ['N', a],
      [type === 'd' ? 'T' : 'C', a.adjoint()],
    ] as const) {
      if (op.rows < op.columns) {
        // The solution of least norm is the one in the range of the adjoint.
        const wanted = op.adjoint().times(randomOf(type, op.rows, 9));
        expectClose(solve(`${type}gels`, a, op.times(wanted), trans).x, wanted);
        continue;
      }
      const b = randomOf(type, op.rows, 9);
      const { done, x } = solve(`${type}gels`, a, b, trans);
      expectClose(op.adjoint().times(op.times(x)), op.adjoint().times(b), a.oneNorm() ** 2 * x.oneNorm());
      const length = (r: Dense, from: number) => Math.hypot(...r.moduli(8).slice(from));
      expect(length(done.matrix('b'), op.columns)).toBeCloseTo(length(b.minus(op.times(x)), 0), 12);
    }
  });

  describe.each(ANY_RANK)('%s', (stem) => {
    test.each(SHAPES)('finds the rank and the least solution of %i by %i', (m, n) => {
      const rank = Math.ceil(0.6 * Math.min(m, n));
      const [left, right] = [randomOf(type, m, rank), randomOf(type, rank, n, 2)];
      const wanted = right.adjoint().times(randomOf(type, rank, 9, 3));
      const a = left.times(right);
      // What is left of a vector when its part in the range is taken away changes no solution.
      const noise = randomOf(type, m, 9, 4);
      const outside = noise.minus(left.times(solve(`${type}gels`, left, noise).x));
      const { done, x } = solve(type + stem, a, a.times(wanted).minus(outside));
      expect([done.info, done.number('rank')]).toEqual([0, rank]);
      expectClose(x, wanted, 10 * wanted.oneNorm());
    });

    test('gives 0 for a matrix of zeros', () => {
      const { done, x } = solve(type + stem, new Dense(3, 4), randomOf(type, 3, 1));
      expect([done.info, done.number('rank'), x.oneNorm()]).toEqual([0, 0, 0]);
    });
  });

  describe.each(['gels', ...ANY_RANK])('%s', (stem) => {
    const [a, b] = [randomOf(type, 8, 4), randomOf(type, 8, 2)];

    test.each([
      [1e300, 1],
      [1e-300, 1],
      [1e300, 1e300],
      [1e-300, 1e-300],
      [1, 1e-300],
    ])('solves A × %d, B × %d', (p, q) => {
      const { x } = solve(
        type + stem,
        a.scaled(() => p),
        b.scaled(() => q),
      );
      expectClose(
        x.scaled(() => p / q),
        solve(type + stem, a, b).x,
      );
    });

    test.each([NaN, Infinity])('gives no finite solution for an entry %d', (bad) => {
      expect(solve(type + stem, a.scaled(() => 1).set(5, 2, bad), b).x.re.some(Number.isFinite)).toBe(false);
    });
  });

  test('gels reports a zero on the diagonal of R', () => {
    expect(
      solve(
        `${type}gels`,
        fromRows([
          [1, 0],
          [1, 0],
          [1, 0],
        ]),
        column([1, 2, 3]),
      ).done.info,
    ).toBe(2);
  });
});

describe("Longley's regression, from NIST's Statistical Reference Datasets", () => {
  /** Employment, and then the price deflator, GNP, unemployment, armed forces, population and year. */
  const data = `
    60323  83.0 234289 2356 1590 107608 1947    61122  88.5 259426 2325 1456 108632 1948
    60171  88.2 258054 3682 1616 109773 1949    61187  89.5 284599 3351 1650 110929 1950
    63221  96.2 328975 2099 3099 112075 1951    63639  98.1 346999 1932 3594 113270 1952
    64989  99.0 365385 1870 3547 115094 1953    63761 100.0 363112 3578 3350 116219 1954
    66019 101.2 397469 2904 3048 117388 1955    67857 104.6 419180 2822 2857 118734 1956
    68169 108.4 442769 2936 2798 120445 1957    66513 110.8 444546 4681 2637 121950 1958
    68655 112.6 482704 3813 2552 123366 1959    69564 114.2 502601 3931 2514 125368 1960
    69331 115.7 518173 4806 2572 127852 1961    70551 116.9 554894 4007 2827 130081 1962`;
  const numbers = data.trim().split(/\s+/).map(Number);
  const table = new Dense(16, 7, (i, j) => numbers[7 * i + j]);
  const certified = [
    -3482258.63459582, 15.0618722713733, -0.35819179292591e-1, -2.02022980381683, -1.03322686717359,
    -0.511041056535807e-1, 1829.15146461355,
  ];

  test.each(['dgels', 'dgelsy', 'dgelss', 'dgelsd'])('%s gives 9 digits of every coefficient', (name) => {
    const given = {
      a: new Dense(16, 7, (i, j) => (j ? table.get(i, j) : 1)),
      b: blockOf(table, 0, 0, 16, 1),
      jpvt: new Dense(7, 1),
    };
    const b = run(name, { m: 16, n: 7, nrhs: 1, rcond: 1e-14 }, given).list('b', 16);
    expectValues(
      certified.map((value, k) => b[k] / value),
      Array(7).fill(1),
      1e-9 * 2 ** 53,
    );
    expect(Math.hypot(...b.slice(7)) / 3).toBeCloseTo(304.854073561965, 7);
  });
});
