import * as c from 'lapack-dropin/c';
import * as toolbox from 'lapack-dropin/toolbox';
import { linesOn } from '../../support/units.js';
import { callC, callFortran, DRIVERS, flatArguments, INTERFACES, matrixFor, solve, tabulate } from './support.js';
import type { Driver, System } from './support.js';

afterEach(() => {
  toolbox.nag_issue_warnings(false);
  jest.restoreAllMocks();
});

/** A = [1 2 0; 2 8 0; 0 0 last] with the solutions (1, 1, 1) and (2, 2, 2). */
function systemEndingIn(driver: Driver, last: number): System {
  const rows = [
    [1, 2, 0],
    [2, 8, 0],
    [0, 0, last],
  ];
  const a = matrixFor(driver, 3, 1, 1, (i, j) => ({ re: rows[i][j], im: 0 }));
  return { a, b: tabulate(3, 2, (i, j) => ({ re: [3, 10, last][i] * (j + 1), im: 0 })), uplo: 'U', kl: 1, ku: 1 };
}

function withoutMemory<Result>(action: () => Result): Result {
  const failing = jest.spyOn(globalThis, 'Float64Array').mockImplementation(() => {
    throw new RangeError('Array buffer allocation failed');
  });
  try {
    return action();
  } finally {
    failing.mockRestore();
  }
}

describe.each(DRIVERS)('$name', (driver) => {
  const legal = (byRows: boolean) => flatArguments(driver, systemEndingIn(driver, 1), byRows, 0).args;

  test.each(INTERFACES)('in %s gives complete factors of a singular matrix, and leaves B', (through) => {
    const system = systemEndingIn(driver, 0);
    const { factors, ipiv } = solve(driver, through, systemEndingIn(driver, 1));
    factors[2][2].re = 0;
    const found = solve(driver, through, system);
    expect(found).toMatchObject({ ifail: 3, rcond: 0, errbnd: 1, ipiv, x: system.b });
    expect(JSON.stringify(found.factors)).toBe(JSON.stringify(factors));
  });

  test.each(INTERFACES)('in %s still solves a matrix that is singular to working precision', (through) => {
    const found = solve(driver, through, systemEndingIn(driver, 2 ** -70));
    expect(found).toMatchObject({ ifail: 4, errbnd: 1 });
    expect(found.rcond * 2 ** 70).toBeCloseTo(1 / 10, 14);
    expect(found.x.flat().map(({ re }) => re)).toEqual([1, 2, 1, 2, 1, 2]);
  });

  const illegal: [string, unknown, number][] = [
    ['uplo', 'X', c.NE_BAD_PARAM],
    ['n', -1, c.NE_INT],
    ['kl', -1, c.NE_INT],
    ['ku', 0.5, c.NE_INT],
    ['nrhs', -1, c.NE_INT],
    ['lda', 2, c.NE_INT_2],
    ['ldab', 0, c.NE_INT],
    ['ldab', 3, c.NE_INT_3],
    ['ldb', 1, c.NE_INT_2],
    ...['a', 'ab', 'ap', 'dl', 'd', 'du', 'du2', 'ipiv', 'b'].map((name): [string, unknown, number] => [
      name,
      [],
      c.NE_BAD_PARAM,
    ]),
  ];

  test.each(illegal.filter(([name]) => name in legal(false)))(
    'rejects %s = %j and changes nothing',
    (name, value, code) => {
      for (const order of [undefined, c.Nag_ColMajor, c.Nag_RowMajor]) {
        const spoilt = () => ({ ...legal(order === c.Nag_RowMajor), [name]: value });
        const args = spoilt();
        if (order) expect(callC(driver, order, args).fail.code).toBe(code);
        else expect(callFortran(driver, args).ifail).toBe(-1 - Object.keys(args).indexOf(name));
        expect(args).toEqual(spoilt());
      }
    },
  );

  test('rejects an illegal order', () => {
    expect(callC(driver, 0, legal(false)).fail.code).toBe(c.NE_BAD_PARAM);
  });

  test('reports a lack of memory', () => {
    const [byColumns, byRows] = [legal(false), legal(true)];
    expect(withoutMemory(() => callFortran(driver, byColumns)).ifail).toBe(-999);
    expect(withoutMemory(() => callC(driver, c.Nag_RowMajor, byRows)).fail.code).toBe(c.NE_ALLOC_FAIL);
    expect(byRows).toEqual(legal(true));
  });
});

test('NE_INT_3 names the three integers', () => {
  const fail = new c.NagError();
  c.f04bbc(c.Nag_RowMajor, 1, 1, 2, 1, [0, 1, 0, 0], 4, [0], [1], 1, c.box(0), c.box(0), fail);
  expect(fail.message).toMatch(/^NE_INT_3:\s+On entry, pdab = 4.* kl = 1.* ku = 2/);
});

describe('the Toolbox', () => {
  const thrown = (ifail: number, message: string) =>
    expect.objectContaining({ ifail, message: expect.stringContaining(message) });

  test('throws for a zero pivot', () => {
    expect(() => toolbox.f04ba([[0]], [1])).toThrow(thrown(1, 'U(1,1) is exactly zero'));
    expect(() => toolbox.f04bj('L', [1, 0, 0], [1, 1])).toThrow(thrown(2, 'D(2,2) is exactly zero'));
  });

  test('asks for the rows that fill-in needs, but not for their values', () => {
    expect(() => toolbox.f04bb(1, 0, [[2], [null]], [1])).toThrow(thrown(-6, '= 3 rows'));
    const ab = [
      [null, null],
      [1, 1],
      [2, null],
    ];
    expect(toolbox.f04bb(1, 0, ab, [1, 3]).slice(1, 3)).toEqual([
      [2, 2],
      [1, 1],
    ]);
    expect(() => toolbox.f04bb(1, 0, [ab[0], [1, null], ab[2]], [1, 3])).toThrow('ab(2,2) is null');
  });

  test('numbers illegal arguments as Fortran does', () => {
    expect(() => toolbox.f04cb(-1, 0, [[1]], [1])).toThrow(thrown(-2, 'kl = -1'));
    expect(() => toolbox.f04cc([1], [1, 2], [], [1, 1])).toThrow(thrown(-5, 'du has 0 elements'));
    expect(() => toolbox.f04dh('X', [[1]], [1])).toThrow(thrown(-1, 'uplo'));
    expect(() => toolbox.f04ba([[1]], [1], 'n', 2 ** 40)).toThrow(thrown(-4, 'a has 1 row'));
    expect(() => withoutMemory(() => toolbox.f04ba([[1]], [1]))).toThrow(thrown(-999, 'could not be allocated'));
  });

  test('returns du2 and ipiv at their lengths, and empty after an illegal call', () => {
    expect(toolbox.f04bc([], [2], [], [4]).slice(3, 6)).toEqual([[], [1], [2]]);
    expect(toolbox.f04cc([2, 0], [1, 1, 1], [1, 3], [1, 1, 1]).slice(3, 5)).toEqual([[{ re: 3, im: 0 }], [2, 2, 3]]);
    toolbox.nag_issue_warnings(true);
    linesOn(0, () => expect(toolbox.f04bc([], [1, 1, 1], [], [1, 1, 1]).slice(3, 5)).toEqual([[], []]));
  });
});
