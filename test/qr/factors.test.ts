// QR and LQ by their definitions, at sizes on both sides of each block.
import { box, dgeqrf, dlarf, dlarfg, zlarfg } from 'lapack-dropin';
import { Dense } from '../support/matrices.js';
import {
  bandOf,
  blockOf,
  column,
  expectClose,
  expectOrthonormal,
  named,
  randomOf,
  run,
  TYPES,
} from '../support/transforms.js';

const SHAPES = [
  [1, 1],
  [5, 3],
  [3, 5],
  [41, 41],
  [103, 57],
  [50, 109],
  [131, 131],
];

describe.each(TYPES)('%s', (type) => {
  const adjoint = type === 'd' ? 'T' : 'C';

  describe.each(['qr', 'lq'])('%s', (kind) => {
    const facing = (a: Dense) => (kind === 'qr' ? a : a.adjoint());

    test.each(SHAPES)('factors %i by %i, and forms and applies the same Q', (long, other) => {
      const a = facing(randomOf(type, long, other));
      const k = Math.min(long, other);
      const factored = run(named(type, `ge${kind}f`), { m: a.rows, n: a.columns }, { a });
      const stored = facing(factored.matrix('a'));
      const given = {
        a: facing(new Dense(long, long, (i, j) => (j < k ? stored.get(i, j) : 0))),
        tau: factored.matrix('tau'),
      };
      const q = run(named(type, `org${kind}`), { m: long, n: long, k }, given).matrix('a');
      expectOrthonormal(q);
      expectClose(facing(q).times(bandOf(stored, 0, other)), facing(a));

      const c = randomOf(type, long, 11);
      for (const [trans, op] of [
        ['N', q],
        [adjoint, q.adjoint()],
      ] as const) {
        const multiply = (side: string, c: Dense) =>
          run(named(type, `orm${kind}`), { side, trans, m: c.rows, n: c.columns, k }, { ...given, c }).matrix('c');
        expectClose(multiply('L', c), op.times(c));
        expectClose(multiply('R', c.adjoint()), c.adjoint().times(op));
      }
    });
  });

  test.each(SHAPES)('pivots %i by %i so that the diagonal falls, after the columns that are fixed', (m, n) => {
    // Nearly dependent columns make the lengths cancel, so that they must be measured again.
    const a = randomOf(type, m, 2)
      .times(randomOf(type, 2, n))
      .minus(randomOf(type, m, n).scaled((_, j) => 1e-9 * (1 + (j % 5))));
    const jpvt = new Dense(n, 1, (j) => +(j === 2));
    const done = run(named(type, 'geqp3'), { m, n }, { a, jpvt });
    const [k, order, r] = [Math.min(m, n), done.list('jpvt'), bandOf(done.matrix('a'), 0, n)];
    const q = run(named(type, 'orgqr'), { m, n: k, k }, { a: done.matrix('a'), tau: done.matrix('tau') }).matrix('a');
    expectClose(q.times(blockOf(r, 0, 0, k, n)), new Dense(m, n, (i, j) => a.get(i, order[j] - 1)));
    expect(order[0]).toBe(n > 2 ? 3 : 1);
    for (let i = 1; i < k; i++) {
      const longest = Math.max(...order.slice(i).map((_, j) => Math.hypot(...r.moduli(i + j).slice(i))));
      expect(Math.abs(r.get(i, i)[0]) / longest).toBeGreaterThan(1 - 1e-6);
    }
  });

  test.each([1e300, 1e-300])('factors a matrix of size %d', (scale) => {
    const a = randomOf(type, 9, 6);
    const [plain, scaled] = [a, a.scaled(() => scale)].map((a) => run(named(type, 'geqrf'), { m: 9, n: 6 }, { a }));
    expectClose(
      scaled.matrix('a').scaled((i, j) => (i <= j ? 1 / scale : 1)),
      plain.matrix('a'),
    );
  });
});

test("R's diagonal has the opposite sign to the entry that it replaces, and a column that is done is left alone", () => {
  const factored = (a: number[]) => {
    const tau = [NaN];
    dgeqrf(2, 1, a, 2, tau, null, 1, box(0));
    return [...a, ...tau];
  };
  expect(
    [
      [3, 4],
      [-3, 4],
      [0, 2],
      [-0, 2],
      [-3, 0],
    ].map(factored),
  ).toEqual([
    [-5, 0.5, 1.6],
    [5, -0.5, 1.6],
    [-2, 1, 1],
    [2, -1, 1],
    [-3, 0, 0],
  ]);
});

test('a single reflector takes any increment, subnormal numbers, and a complex number alone', () => {
  const [alpha, tau, x] = [box(3 * 2 ** -1070), box(0), [4 * 2 ** -1070, NaN, 0]];
  dlarfg(3, alpha, x, 2, tau);
  expect([alpha.value, tau.value, x]).toEqual([-5 * 2 ** -1070, 1.6, [0.5, NaN, 0]]);

  const c = [3, 4];
  dlarf('R', 1, 2, [0.5, 1], -1, 1.6, c, 1, null);
  expectClose(column(c), column([-5, 0]));

  const [entry, factor] = [box({ re: 3, im: 4 }), box({ re: 0, im: 0 })];
  zlarfg(1, entry, [], 1, factor);
  expect([entry.value, factor.value]).toEqual([
    { re: -5, im: 0 },
    { re: 1.6, im: 0.8 },
  ]);
});
