import * as lapack from 'lapack-dropin';
import { DisagreementError, loadReference, type Reference, Report, sideBySide } from 'lapack-dropin/verify';
import { allSignatures, signatureOf } from '../support/signatures.js';
import { badlyScaled, exerciseAll } from '../support/exercise.js';
import { Dense, diagonal, hilbert } from '../support/matrices.js';
import { bandwidth, Problem, type Scheme, SCHEMES } from '../support/problem.js';

const { box, realArray, RealArray } = lapack;

let reference: Reference;
let lines: string[];
beforeAll(async () => {
  reference = await loadReference();
});
beforeEach(() => {
  lines = [];
  lapack.connectUnit(6, (line) => void lines.push(line));
});
afterEach(() => {
  lapack.connectUnit(6);
  lapack.setXerbla();
});

/** The library with a fault: after the named routine has run, `damage` is done to its arguments. */
function faulty(name: string, damage: (args: never[]) => unknown): typeof lapack {
  return { ...lapack, [name]: (...args: never[]) => (Reflect.get(lapack, name)(...args), damage(args)) };
}

describe('the reference', () => {
  test('solves, under each name, with every form of array', () => {
    const [a, b, info] = [
      RealArray.fromRows([
        [4, 2],
        [NaN, 5],
      ]),
      [6, 7],
      box(9),
    ];
    reference.f07faf('Upper', 2, 1, a, 2, b, 2, info);
    expect([a.toRows(), b, info.value]).toEqual([
      [
        [2, 1],
        [NaN, 2],
      ],
      [1, 1],
      0,
    ]);

    const [x, rcond, errbnd, ifail] = [Float64Array.of(9, 6, 7).subarray(1), box(0), box(0), box(0)];
    reference.nagf_linsys_real_posdef_packed_solve('l', 2, 1, [4, 2, 5], x, 2, rcond, errbnd, ifail);
    expect([...x, ifail.value]).toEqual([1, 1, 0]);
    expect([rcond.value * 49, errbnd.value * 2 ** 57]).toEqual([expect.closeTo(16, 12), expect.closeTo(49, 12)]);
  });

  test('fails by the same conventions as the library', () => {
    expect(() => reference.dpotrf('U', 2, [4, 0, 2, 5], 1, box(0))).toThrow(lapack.IllegalArgumentError);
    expect(() => reference.dpotrf('U', 2, [4, 0, 2, 5], 2, 0 as never)).toThrow(/dpotrf: info is the number 0/);
    expect(() => reference.f04bgf(1, 1, [-1], [], [1], 1, box(0), box(0), box(0))).toThrow(lapack.NagFailure);
    expect(lines).toContain(' ** ABNORMAL EXIT from NAG Library routine f04bgf: IFAIL =     1');
  });

  test('takes more memory when a problem needs it, and says when it cannot', () => {
    const n = 1_000_000;
    const [d, e, b] = [4, 0, 8].map((value) => new Float64Array(n).fill(value));
    reference.dptsv(n, 1, d, e, b, n, box(0));
    expect([b[0], b[n - 1]]).toEqual([2, 2]);
    // Pages that are never touched cost nothing.
    const wide = new Float64Array(2 ** 28 + 2);
    expect(() => reference.dpotrf('U', 2, wide, 2 ** 28, box(0))).toThrow(/dpotrf: the arguments take 2048 MB/);
  });

  test('gives the values of functions', () => {
    expect(reference.ddot(2, [1, 2], 1, [3, 4], -1)).toBe(10);
    expect(reference.zdotc(1, [1, 2], 1, [3, 4], 1)).toEqual({ re: 11, im: -2 });
    expect([reference.idamax(3, [1, -5, 2], 1), reference.f06ejf(2, [3, 4], -1)]).toEqual([2, 5]);
  });

  test('says what it lacks, which then goes unchecked', () => {
    // @ts-expect-error The type leaves it out too.
    expect(() => reference.dlanst('M', 1, [1], [])).toThrow('The reference does not have dlanst');
    expect(Object.keys(reference)).not.toContain('dlanst');
    expect(sideBySide(lapack, reference).dlanst).toBe(lapack.dlanst);
  });

  test('refuses files that are not emlapack', async () => {
    await expect(loadReference({ script: '', binary: new Uint8Array(8) })).rejects.toThrow(/not emlapack.wasm/);
    await expect(loadReference({ script: '' } as never)).rejects.toThrow(/binary is missing/);
  });
});

describe('a disagreement', () => {
  const offBy = (error: number) => faulty('dposv', (args) => ((args[5] as number[])[1] += error));
  const solve = (library: typeof lapack, b = [6, 7]) => library.dposv('U', 2, 1, [4, 0, 2, 5], 2, b, 2, box(0));

  test('is thrown with the routine, the element, both values and the tolerance', () => {
    const b = [6, 7];
    expect(() => solve(sideBySide(offBy(1e-8), reference), b)).toThrow(
      /^dposv: B\(2,1\) is 1.00000001 in the library and 1 in the reference; the tolerance is [\d.]+e-1[45]\.$/,
    );
    expect(b).toEqual([1, 1.00000001]);
    expect(() => solve(sideBySide(offBy(NaN), reference))).toThrow(DisagreementError);
  });

  test('is found in X where RCOND is excused, and in an RCOND of 0 at an ordinary scale', () => {
    const tiny = [4e-308, 0, 2e-308, 5e-308];
    const wrong = sideBySide(
      faulty('f04bdf', (args) => ((args[5] as number[])[0] += 1e-8)),
      reference,
    );
    expect(() => wrong.f04bdf('U', 2, 1, tiny, 2, [6e-308, 7e-308], 2, box(0), box(0), box(0))).toThrow('B(1,1)');
    const zero = faulty('dpocon', (args) => ((args[5] as lapack.Box<number>).value = 0));
    const { dpocon } = sideBySide(lapack, zero);
    expect(() => dpocon('U', 2, [2, 0, 1, 2], 2, 7, box(0), null, null, box(0))).toThrow('RCOND');
  });

  test('goes to the report instead, if there is one', () => {
    const report = new Report();
    solve(sideBySide(offBy(1e-8), reference, { report }));
    solve(sideBySide(offBy(1e-15), reference, { report }));
    expect(report.disagreements).toMatchObject([
      { routine: 'dposv', output: 'B', element: 'B(2,1)', library: 1.00000001, reference: 1 },
    ]);
    expect(String(report)).toMatch(/^Calls: 2. Inconclusive: 0. Disagreements: 1.\ndposv: B\(2,1\) is/);
  });

  /** The outputs in which a comparison finds fault after `damage` to one argument. */
  function outputsCaught(problem: Problem, name: string, damage: (value: never) => void): string[] {
    const signature = signatureOf(problem.settings.complex, problem.settings.family, 'svx');
    const position = signature.parameters.findIndex((parameter) => parameter.name === name);
    const report = new Report();
    const library = faulty(signature.name, (args) => damage(args[position]));
    const fact = problem.settings.family === 'pt' ? 'N' : 'E';
    problem.run('svx', { fact }, sideBySide(library, reference, { report, estimateFactor: 1 }));
    return report.disagreements.map(({ output }) => output.toLowerCase());
  }

  test.each(SCHEMES)('$title: is found in each output of a badly scaled system, however small the entry', (scheme) => {
    const settings = { ...scheme, n: 9, kd: 3 };
    const { a, b } = new Problem(settings);
    const system = () =>
      new Problem({
        ...settings,
        a: badlyScaled(a),
        b: badlyScaled(a).times(b),
      });
    for (const { name, form, output } of signatureOf(scheme.complex, scheme.family, 'svx').parameters) {
      if (form === 'array' && output) {
        const last = system().stored[name].needed - (scheme.complex && /^[abex]f?[bp]?$/.test(name) ? 2 : 1);
        const damage = (data: number[]) => {
          data[last] = name === 'berr' ? 1e-8 : data[last] * (name === 'ferr' ? 5 : 1 + 1e-8);
        };
        expect(outputsCaught(system(), name, damage)).toEqual([name]);
      } else if (form === 'box') {
        const wrong = (value: number) => ({ equed: 'N', info: 3, rcond: value * (1 + 1e-8) })[name];
        const damage = (scalar: lapack.Box<never>) => (scalar.value = wrong(scalar.value) as never);
        expect(outputsCaught(system(), name, damage)).toContain(name);
      }
    }
  });

  test('is found in a large well-conditioned solution', () => {
    const problem = new Problem({ ...SCHEMES[0], n: 400, nrhs: 1 });
    const library = faulty('dposv', (args) => ((args[5] as number[])[399] *= 1 + 1e-8));
    expect(() => problem.run('sv', {}, sideBySide(library, reference))).toThrow(/B\(400,1\)/);
  });

  test.each([-1, 1])('is found when INFO is off by %d', (error) => {
    const library = faulty('dpotrf', (args) => ((args[4] as lapack.Box<number>).value += error));
    const problem = new Problem({ ...SCHEMES[0], n: 3, a: diagonal(1, -1, 1) });
    expect(() => problem.run('trf', {}, sideBySide(library, reference))).toThrow(
      `dpotrf: INFO is ${2 + error} in the library and 2 in the reference`,
    );
  });

  test.each([
    ['the other triangle', 3, 1, 'A(2,1) changed from 7 to 0'],
    ['an input', 3, 0, 'A(1,1) changed from 2 to 0'],
    ['the padding', 5, 2, 'B(3,1) changed from 7 to 0'],
    ['a later column', 5, 3, 'B(1,2) changed from 7 to 0'],
  ])('is found when the library writes to %s', (_, position, index, message) => {
    const { dpotrs } = sideBySide(
      faulty('dpotrs', (args) => ((args[position] as number[])[index] = 0)),
      reference,
    );
    expect(() => dpotrs('U', 2, 1, [2, 7, 1, 2], 2, [6, 7, 7, 7], 3, box(0))).toThrow(message);
  });
});

describe('no false alarm', () => {
  /** Runs every routine on the part of a matrix that the scheme stores. */
  function check(scheme: Scheme, full: Dense, b?: Dense, kd = full.rows): Report {
    const report = new Report();
    const settings = { ...scheme, n: full.rows, kd };
    const a = full.scaled((i, j) => (Math.abs(i - j) <= bandwidth(settings) ? 1 : 0));
    exerciseAll({ ...settings, a, b: b && a.times(b) }, sideBySide(lapack, reference, { report }));
    expect(report.disagreements.map(({ message }) => `n = ${full.rows}: ${message}`)).toEqual([]);
    return report;
  }

  test.each(SCHEMES.filter(({ family }) => family !== 'pt'))('$title: on Hilbert matrices', (scheme) => {
    const inconclusive = [4, 8, 11, 12, 13, 14, 20].map((n) => check(scheme, hilbert(n)).inconclusive);
    expect([inconclusive[1], inconclusive[3] > 0]).toEqual([0, true]);
  });

  test.each(SCHEMES)('$title: on structured, singular and extremely scaled matrices', (scheme) => {
    for (const n of [3, 8, 21]) {
      const laplacian = new Dense(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
      const unitVectors = new Dense(n, 2, (i, j) => (i === j ? 1 / 3 : 0));
      check(scheme, laplacian, unitVectors, 1);
      check(
        scheme,
        laplacian.scaled((i, j) => (i === j && i % (n - 1) === 0 ? 0.05 : 0.1)),
        undefined,
        1,
      );
      check(scheme, new Dense(n, n, (i, j) => 0.7 ** Math.abs(i - j)), unitVectors);
      const graded = (i: number): number => 10 ** (140 * Math.cos(i));
      check(
        scheme,
        new Problem({ ...scheme, n, kd: n }).a.scaled((i, j) => graded(i) * graded(j)),
      );
    }
  });

  test('on the deliberate differences in NaN, infinities and overflow', () => {
    const report = new Report();
    const { dpptrf, dpocon } = sideBySide(lapack, reference, { report });
    const [info, rcond] = [box(0), box(0)];
    dpptrf('U', 2, [4, 0, NaN], info);
    dpocon('U', 2, [1, 0, Infinity, 1], 2, 1, rcond, null, null, box(0));
    dpocon('U', 1, [Math.sqrt(Number.MAX_VALUE)], 1, Number.MAX_VALUE, rcond, null, null, box(0));
    expect([info.value, String(report)]).toEqual([2, 'Calls: 3. Inconclusive: 2. Disagreements: 0.']);
  });

  test("on a long complex lower band, where LAPACK's RCOND is wrong", () => {
    const n = 1000;
    const { f04cff, zpbcon } = sideBySide(lapack, reference, { estimateFactor: 1 });
    const ab = new Float64Array(4 * n).map((_, at) => [2, 0, 0, 1][at % 4]);
    const [fromDriver, fromFactor] = [box(0), box(0)];
    f04cff('L', n, 1, 0, ab, 2, [], n, fromDriver, box(0), box(0));
    zpbcon('L', n, 1, ab, 2, 4, fromFactor, null, null, box(0));
    // A unitary scaling makes this the second difference, whose condition number is n (n + 2) / 2.
    for (const rcond of [fromDriver, fromFactor]) expect((rcond.value * n * (n + 2)) / 2).toBeCloseTo(1, 8);
  });

  test('when the reference gives up on RCOND for a tiny matrix', () => {
    const report = new Report();
    const checked = sideBySide(lapack, reference, { report });
    const scaled = (...values: number[]) => values.map((value) => value * 1e-308);
    const rcond = box(0);
    checked.f04bdf('U', 2, 1, scaled(4, 2, 2, 5), 2, scaled(4, 2), 2, rcond, box(0), box(0));
    expect(rcond.value).toBeCloseTo(16 / 49, 12);
    checked.f04cef('U', 2, 1, scaled(4, 0, 2, 0, 5, 0), scaled(4, 0, 2, 0), 2, box(0), box(0), box(0));
    checked.f04bff('U', 2, 1, 1, scaled(0, 4, 2, 5), 2, scaled(4, 2), 2, box(0), box(0), box(0));
    expect(String(report)).toBe('Calls: 3. Inconclusive: 3. Disagreements: 0.');
  });

  test('when the solution overflows', () => {
    const report = new Report();
    sideBySide(lapack, reference, { report }).zppsv('U', 2, 1, [1e-300, 0, 0, 0, 1, 0], [1e300, 0, 1, 0], 2, box(0));
    expect(String(report)).toBe('Calls: 1. Inconclusive: 1. Disagreements: 0.');
  });

  test('when arguments are parts of one array, or outputs are unfilled', () => {
    const { f04bdf, dpoequ } = sideBySide(lapack, reference);
    const w = RealArray.fromRows([
      [4, 2, 6],
      [0, 5, 7],
      [0, 0, 0],
    ]);
    f04bdf('U', 2, 1, w, 3, w.at(1, 3), 3, w.ref(3, 1), w.ref(2, 1), lapack.integerArray(1).ref(1));
    expect([w.get(1, 3), w.get(2, 3), w.get(3, 1)]).toEqual([1, 1, expect.closeTo(16 / 49, 14)]);
    const s = new Array(3);
    dpoequ(2, [4, 0, 0, 16], 2, s, box(0), box(0), box(0));
    expect(s).toEqual([0.5, 0.25, undefined]);
  });
});

describe('a checked library', () => {
  test('has all that the library has, and only the routines of the reference differ', () => {
    const checked = sideBySide(lapack, reference);
    const wrapped = Object.keys(lapack).filter((name) => Reflect.get(checked, name) !== Reflect.get(lapack, name));
    expect(Object.keys(checked)).toEqual(Object.keys(lapack));
    expect(wrapped.sort()).toEqual(Object.keys(reference).sort());
    for (const routines of [checked, reference]) {
      const long = Object.keys(lapack).filter((name) => name.startsWith('nagf_lapacklin_'));
      expect(long.length).toBeGreaterThanOrEqual(58);
      for (const name of long) expect(Reflect.get(routines, name)).toBe(Reflect.get(routines, name.split('_')[2]));
      expect(routines.f07faf).toBe(routines.dposv);
    }
  });

  test.each([0, -1, 1, -13, 110, 111])('reports a failure once, as the library does, with IFAIL = %d', (entry) => {
    const [plain, checked] = [lapack, sideBySide(lapack, reference)].map(({ f04bgf }) =>
      [2, -1].map((n) => {
        const [ifail, outcome] = [box(entry), { thrown: '' }];
        lines = [];
        try {
          f04bgf(n, 1, [1, 1], [2], realArray(2), 2, box(0), box(0), ifail);
        } catch (error) {
          outcome.thrown = String(error);
        }
        return { ...outcome, ifail: ifail.value, lines };
      }),
    );
    expect(checked).toEqual(plain);
    expect(plain.map(({ ifail }) => ifail)).toEqual([2, -1]);
  });

  test('passes on illegal arguments and wrong types', () => {
    const { dpotrf } = sideBySide(lapack, reference);
    const [info, handler] = [box(0), jest.fn()];
    expect(() => dpotrf('U', 2 ** 31, [1], 2 ** 31, info)).toThrow(/DPOTRF: argument 3.*A holds 1 elements/);
    expect(() => dpotrf('U', 1, new Float32Array(1) as never, 1, info)).toThrow(/dpotrf: A is a Float32Array/);
    lapack.setXerbla(handler);
    dpotrf('U', NaN, [1], 1, info);
    expect([info.value, handler.mock.calls]).toEqual([-2, [['DPOTRF', 2]]]);
  });

  test('can have any set of the routines as its reference', () => {
    const { f04bgf, dpttrf } = sideBySide(reference, lapack);
    f04bgf(2, 1, [1, 1], [2], [1, 1], 2, box(0), box(0), box(-1));
    expect(lines.filter((line) => line.includes('ABNORMAL'))).toHaveLength(1);
    expect(() => dpttrf(-1, [], [], box(0))).toThrow(lapack.IllegalArgumentError);
  });

  test('needs only the 70 solvers of its reference', () => {
    const solvers = Object.fromEntries(allSignatures().map(({ name }) => [name, Reflect.get(reference, name)]));
    const checked = sideBySide(lapack, solvers);
    expect([checked.dposv === lapack.dposv, checked.ddot === lapack.ddot]).toEqual([false, true]);
  });

  test('is refused for arguments that cannot work', () => {
    expect(() => sideBySide(lapack, Promise.resolve(reference) as never)).toThrow(/a Promise.*await loadReference/);
    expect(() => sideBySide({}, reference)).toThrow(/library is an object/);
    expect(() => sideBySide(lapack, reference, { report: true as never })).toThrow(/new Report\(\)/);
    expect(() => sideBySide(lapack, reference, { estimateFactor: 0 })).toThrow(/1 or more/);
    expect(() => sideBySide(lapack, reference, { tolerance: 1 } as never)).toThrow(/no option 'tolerance'/);
  });
});
