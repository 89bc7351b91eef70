// Every BLAS routine against the Emscripten reference. Arguments pads each leading dimension, puts NaN in all that is
// unreferenced, and places each array at an odd offset in a larger buffer.
import * as lapack from 'lapack-dropin';
import { loadReference, type Reference, Report, sideBySide } from 'lapack-dropin/verify';
import { BLAS_LEVEL_1 } from '../../src/catalogue/blas-level1.js';
import { BLAS_LEVEL_2 } from '../../src/catalogue/blas-level2.js';
import { BLAS_LEVEL_3 } from '../../src/catalogue/blas-level3.js';
import type { Routine } from '../../src/catalogue/model.js';
import { Arguments, type Chosen, combinations, everyOption, type Layout, routineNamed } from '../support/arguments.js';
import { randomSource } from '../support/matrices.js';
import { KERNELS } from '../support/problem.js';

const BLAS = [...BLAS_LEVEL_1, ...BLAS_LEVEL_2, ...BLAS_LEVEL_3];

let reference: Reference;
beforeAll(async () => {
  reference = await loadReference();
});
afterEach(() => lapack.useKernel('auto'));

const has = ({ args }: Routine, name: string) => args.some((arg) => arg.name === name);

/** Runs each case with every option, and demands conclusive agreement. Cases that are the same for a routine run once. */
function expectAgreement(routine: Routine, cases: Chosen[], layout: Layout = {}, options = everyOption(routine)): void {
  const report = new Report();
  const checked = sideBySide({ [routine.name]: Reflect.get(lapack, routine.name) }, reference, { report });
  const distinct = new Map(cases.map((one) => [JSON.stringify(routine.args.map(({ name }) => one[name])), one]));
  let seed = 0;
  for (const one of distinct.values()) {
    for (const option of options) {
      // ORDER is that of a triangular or symmetric A, and WIDTH the other side of B.
      const { order, width } = one;
      const sides = option.side === 'R' ? { m: width, n: order } : { m: order, n: width };
      const chosen = { ...one, ...option, ...(order !== undefined && sides) };
      const call = new Arguments(routine, chosen, { seed: ++seed, ...layout });
      call.run(checked);
      if (report.disagreements.length > 0 || report.inconclusive > 0 || !call.marginsAreIntact()) {
        throw new Error(`${JSON.stringify(call.scalars)}\n${report}\nMargins intact: ${call.marginsAreIntact()}`);
      }
    }
  }
  expect(report.calls).toBe(distinct.size * options.length);
}

const both = (first: Chosen[], second: Chosen[]) => first.flatMap((a) => second.map((b) => ({ ...a, ...b })));
const table = (names: string, ...rows: number[][]): Chosen[] =>
  rows.map((row) => Object.fromEntries(names.split(' ').map((name, k) => [name, row[k]])));

/** Undefined is a random value. */
const SCALARS = combinations({ alpha: [0, 1, undefined], beta: [0, 1, undefined] });

test('there are 72, and the reference has each under all its names', () => {
  expect(BLAS).toHaveLength(72);
  const checked = sideBySide(lapack, reference);
  for (const { name, aliases } of BLAS) {
    expect(Object.keys(reference)).toContain(name);
    expect(Reflect.get(checked, name)).not.toBe(Reflect.get(lapack, name));
    for (const alias of aliases) expect(Reflect.get(reference, alias)).toBe(Reflect.get(reference, name));
  }
});

describe.each(KERNELS)('on the %s kernel', (kernel) => {
  beforeEach(() => lapack.useKernel(kernel));

  test.each(BLAS_LEVEL_1.filter((routine) => has(routine, 'n')))('$name', (routine) => {
    const steps = combinations({ n: [-1, 0, 1, 2, 7, 37], incx: [1, 2, -1, -3, 0], incy: [1, 3, -1, -2, 0] });
    const flags = [-2, -1, 0, 1].map((flag) => ({ param: Float64Array.of(flag, 0.3, -0.7, 0.9, 0.6) }));
    const cases = [...steps, { n: 1031 }];
    expectAgreement(routine, both(cases, has(routine, 'param') ? flags : SCALARS));
  });

  test.each(BLAS_LEVEL_2)('$name', (routine) => {
    const small = table(
      'm n k kl ku',
      [0, 3, 1, 1, 0],
      [3, 0, 0, 0, 1],
      [1, 1, 0, 0, 0],
      [5, 4, 6, 7, 5],
      [3, 9, 2, 1, 2],
    );
    const large = table('m n k kl ku', [37, 18, 17, 20, 0], [67, 133, 35, 3, 40], [261, 70, 0, 0, 19]);
    const steps = table('incx incy', [1, 1], [-2, 3], [2, -1]);
    expectAgreement(routine, [...both(small, both(steps, SCALARS)), ...both(large, steps)]);
    expectAgreement(routine, both(small, [{ alpha: 0 }]), { nulls: true, padding: 0 });
  });

  // The block sizes are 4, 16, 32, 64, 128, 256 and 1024.
  test.each(BLAS_LEVEL_3)('$name', (routine) => {
    const small = table('m n k', [0, 3, 2], [3, 0, 2], [3, 2, 0], [1, 1, 1], [2, 3, 5], [9, 7, 6]);
    const [large, longest] = has(routine, 'side')
      ? [table('m order width', [1, 17, 1], [2, 37, 70], [3, 133, 9], [4, 261, 5], [5, 6, 1030]), []]
      : has(routine, 'm')
        ? [table('m n k', [1, 37, 19], [37, 1, 19], [70, 9, 261], [133, 67, 35], [5, 1030, 6], [1030, 5, 6]), []]
        : [table('n k', [37, 1], [18, 261], [133, 35]), table('n k', [1030, 2])];
    expectAgreement(routine, [...both(small, SCALARS), ...large, { ...large[2], beta: 0 }]);
    expectAgreement(routine, both(small, [{ alpha: 0 }]), { nulls: true, padding: 0 });
    if (routine.name === 'dsyrk') expectAgreement(routine, longest, {}, combinations({ uplo: ['U', 'L'] }));
  });
});

test('the rotations, in every branch', () => {
  const values = [0, 0.3, -0.7, 2.9, 1e-9, -1e9];
  expectAgreement(routineNamed('drotg'), combinations({ a: values, b: values }));
  const complex = [...values, { re: 0, im: 2 }, { re: -0.4, im: 1.3 }];
  expectAgreement(routineNamed('zrotg'), combinations({ a: complex, b: complex }));
  const weights = { d1: [-1, 0, 0.6, 3e-9, 2e9, 5e-20], d2: [-0.01, 0, 1.7, 7e-9, 3e9, 4e20] };
  expectAgreement(routineNamed('drotmg'), combinations({ ...weights, x1: [0, 0.8, -5], y1: [0, 0.3, -11] }));
});

describe('a planted error', () => {
  /** What is reported when `damage` follows the routine. It may change the arguments, and gives the function's value. */
  function reportOn(call: Arguments, damage: (value: never) => unknown): Report {
    const { name } = call.routine;
    const report = new Report();
    const faulty = { [name]: (...args: unknown[]) => damage(Reflect.get(lapack, name)(...args) as never) };
    call.run(sideBySide(faulty, reference, { report }));
    return report;
  }

  const FACTOR = 1 + 1e-10;
  const spoil = (value: number | lapack.Complex) =>
    typeof value === 'number' ? value * FACTOR : { re: value.re * FACTOR, im: value.im * FACTOR };

  test.each(BLAS)('of 1e-10 is found in each output of $name', (routine) => {
    const { name: routineName, args, returns } = routine;
    const chosen = { m: 40, n: 50, k: 30, kl: 3, ku: 4, ...(routineName === 'drotmg' && { d1: 2, d2: 3 }) };
    const outputs = args.filter(({ writes }) => writes !== 'false').map(({ name }) => name);
    for (const name of returns ? [routineName] : outputs) {
      const call = new Arguments(routine, chosen);
      const report = reportOn(call, (value: number) => {
        const output = call.named[name] as Float64Array | lapack.Box<number | lapack.Complex>;
        if (returns) return returns.type === 'integer' ? value + 1 : spoil(value);
        if ('value' in output) output.value = spoil(output.value);
        else output[output.findIndex((part) => Math.abs(part) > 0.1)] *= FACTOR;
        return undefined;
      });
      expect([report.inconclusive, report.disagreements.map(({ output }) => output)]).toEqual([
        0,
        [name.toUpperCase()],
      ]);
    }
  });

  test('is found in a tiny entry beside large ones, and in a long sum', () => {
    const rows = new Arguments(
      routineNamed('dgemv'),
      { m: 9, n: 9, beta: 0 },
      { entry: (name, i) => (name === 'a' ? 1e-20 ** i : 1) },
    );
    expect(String(reportOn(rows, () => ((rows.named.y as Float64Array)[8] *= FACTOR)))).toMatch(/dgemv: Y\(9\) is/);
    expect(String(reportOn(new Arguments(routineNamed('dasum'), { n: 100_000 }), spoil))).toMatch(/dasum: DASUM is/);
  });

  test.each([
    ['NaN', 'c', 0, NaN, /C\(1,1\) is NaN/],
    ['a write to the other triangle', 'c', 1, 0, /C\(2,1\) changed from NaN to 0/],
    ['a write to an input', 'a', 0, 0, /A\(1,1\) changed/],
  ])('such as %s is found', (_, name, at, value, message) => {
    const call = new Arguments(routineNamed('dsyrk'), { n: 3, k: 2 });
    expect(String(reportOn(call, () => ((call.named[name] as Float64Array)[at] = value)))).toMatch(message);
  });

  test('in the position given to XERBLA is found', () => {
    const dger = () => lapack.dger(1, -1, 1, [1], 1, [1], 1, [1], 1);
    const checked = sideBySide({ dger } as Pick<Reference, 'dger'>, reference);
    expect(() => checked.dger(1, 1, 1, [1], 0, [1], 1, [1], 1)).toThrow(
      /position is 2 in the library and 5 in the ref/,
    );
  });
});

describe('no false alarm', () => {
  function totals(work: (checked: typeof lapack) => void, library: Partial<Reference> = {}): string {
    const report = new Report();
    work(sideBySide({ ...lapack, ...library }, reference, { report }));
    return String(report);
  }

  test('when an index differs at a near tie', () => {
    const work = ({ idamax }: typeof lapack) => expect(idamax(3, [1, 0.5, -1 + 2 ** -52], 1)).toBe(3);
    expect(totals(work, { idamax: () => 3 })).toBe('Calls: 1. Inconclusive: 1. Disagreements: 0.');
  });

  test('on long sums whose roundings all lean one way, or that cancel', () => {
    const n = 200_000;
    const x = new Float64Array(n).map((_, i) => (i < 0.51 * n ? 0.1 : -0.1));
    const work = ({ ddot, dasum }: typeof lapack) => [ddot(n, [0.1], 0, [1], 0), ddot(n, x, 1, [1], 0), dasum(n, x, 1)];
    expect(totals(work)).toBe('Calls: 3. Inconclusive: 0. Disagreements: 0.');
  });

  test('on ill-conditioned triangles, overflow and NaN', () => {
    const random = randomSource(5);
    const work = (checked: typeof lapack) => {
      for (const n of [10, 30, 60, 300]) {
        new Arguments(routineNamed('dtrsm'), { m: n, n: 7 }, { entry: random }).run(checked);
        new Arguments(routineNamed('ztrsv'), { n, trans: 'C' }, { entry: random }).run(checked);
      }
    };
    expect(totals(work)).toMatch(/Disagreements: 0.$/);
    expect(totals(({ ddot }) => [ddot(1, [1e200], 1, [1e200], 1), ddot(1, [NaN], 1, [1], 1)])).toBe(
      'Calls: 2. Inconclusive: 2. Disagreements: 0.',
    );
  });

  test('on level 1 vectors that overlap', () => {
    const work = ({ dcopy, daxpy, dswap, drot }: typeof lapack) => {
      const [x, plain] = [Float64Array.of(1, 2, 3, 4, 5), [1, 2, 3, 4]];
      dswap(4, x.subarray(1), 1, x, 1);
      dcopy(4, x, 1, x.subarray(1), 1);
      daxpy(4, 1, x, 1, x.subarray(1), 1);
      expect([...x]).toEqual([2, 4, 6, 8, 10]);
      drot(4, plain, 1, plain, -1, 0.6, 0.8);
    };
    expect(totals(work)).toBe('Calls: 4. Inconclusive: 0. Disagreements: 0.');
  });
});
