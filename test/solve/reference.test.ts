// Every general, indefinite and triangular solver against the Emscripten reference. Arguments pads each leading
// dimension, puts NaN in all that is unreferenced, and places each array at an odd offset in a larger buffer.
import * as lapack from 'lapack-dropin';
import { loadReference, type Reference, Report, sideBySide } from 'lapack-dropin/verify';
import type { Routine } from '../../src/catalogue/model.js';
import { type Arguments, type Chosen, everyOption, routineNamed } from '../support/arguments.js';
import { KERNELS } from '../support/problem.js';
import { type Entries, randomEntries, systemCall, SYSTEMS } from '../support/systems.js';

/** emlapack has no Hermitian indefinite routines. */
const COVERED = SYSTEMS.filter(({ name }) => !/^(zh|f04c[hj])/.test(name));
const matching = (pattern: RegExp) => COVERED.filter(({ name }) => pattern.test(name));

let reference: Reference;
beforeAll(async () => {
  reference = await loadReference();
});
afterEach(() => lapack.useKernel('auto'));

const sizes = (m: number, n: number, kl: number, ku: number, nrhs: number): Chosen => {
  return { m, n, kl, ku, kd: kl, nrhs, ifail: 1, tol: -1 };
};

const SMALL = [sizes(0, 0, 0, 0, 2), sizes(1, 1, 2, 0, 1), sizes(3, 2, 1, 1, 0), sizes(4, 7, 0, 2, 1)];
const MEDIUM = sizes(17, 14, 4, 3, 2);
/** Past the blocks of both sides: LAPACK's have 64 columns, and 32 in a band that has over 64 diagonals above. */
const LARGE = sizes(140, 133, 34, 66, 2);

/** Triangular and semidefinite matrices are left to Arguments, which makes them well conditioned. */
function usual({ name }: Routine, seed = 1): Entries {
  return /^[dz](t|ps)/.test(name) ? () => undefined : randomEntries(seed);
}

/** EQUED is an option only when the factors are given. */
function optionsOf(routine: Routine): Chosen[] {
  return everyOption(routine).filter(({ fact, equed = 'N' }) => fact === 'F' || equed === 'N');
}

/** What is reported on a call. `damage` follows the library's routine, and may change its outputs. */
function reportOn(call: Arguments, damage?: () => unknown): Report {
  const { name } = call.routine;
  const report = new Report();
  const library = { [name]: (...args: unknown[]) => void [Reflect.get(lapack, name)(...args), damage?.()] };
  call.run(sideBySide(library, reference, { report }));
  return report;
}

function expectAgreement(call: Arguments, conclusive = true): void {
  const report = reportOn(call);
  expect(report.calls).toBe(1);
  if (report.disagreements.length > 0 || (conclusive && report.inconclusive > 0) || !call.marginsAreIntact()) {
    const scalars = JSON.stringify({ ...call.scalars, ipiv: undefined, piv: undefined });
    throw new Error(`${call.routine.name} ${scalars}\n${report}\nMargins intact: ${call.marginsAreIntact()}`);
  }
}

const statusOf = ({ named }: Arguments) => (named.info ?? named.ifail) as lapack.Box<number>;
const outputsNamed = ({ disagreements }: Report) => disagreements.map(({ output }) => output.toLowerCase());

test('the reference has all but the Hermitian ones, under all their names', () => {
  expect([SYSTEMS.length, COVERED.length]).toEqual([129, 112]);
  const offered = Object.keys(reference);
  expect(SYSTEMS.filter(({ name }) => offered.includes(name))).toEqual(COVERED);
  for (const { name, aliases } of COVERED) {
    for (const alias of aliases) expect(Reflect.get(reference, alias)).toBe(Reflect.get(reference, name));
  }
});

describe.each(KERNELS)('on the %s kernel', (kernel) => {
  beforeEach(() => lapack.useKernel(kernel));

  test.each(COVERED)('$name agrees with every option', (routine) => {
    const options = optionsOf(routine);
    options.forEach((option, k) => {
      // The kernels share out the options at the large order, and an expert driver takes only some of its 18.
      const turn =
        options.length === 1 || (k + (k >> 1) + KERNELS.indexOf(kernel)) % (options.length > 6 ? 6 : 2) === 0;
      for (const size of [...(kernel === KERNELS[0] ? SMALL : []), MEDIUM, ...(turn ? [LARGE] : [])]) {
        expectAgreement(systemCall(routine, { ...size, ...option }, usual(routine, k)));
      }
    });
  });
});

const random = randomEntries(7);
const zeroLines: Entries = (i, j) => ([5, 11].some((k) => i === k || j === k) ? 0 : random(i, j));
const times = (scale: (i: number, j: number) => number): Entries => {
  return (i, j) => ({ re: scale(i, j) * random(i, j).re, im: scale(i, j) * random(i, j).im });
};

describe('no false alarm', () => {
  const HARD: [string, Entries][] = [
    ['small integers, full of ties', (i, j) => Math.round(2 * random(i, j).re)],
    ['signs', (i, j) => ({ re: Math.sign(random(i, j).re), im: Math.sign(random(i, j).im) })],
    ['tenths, whose ties rounding breaks', (i, j) => Math.round(3 * random(i, j).re) / 10],
    ["Hilbert's matrix", (i, j) => 1 / (i + j + 1)],
    ['a matrix of rank 2', (i, j) => (i + j + 1) / 7],
    ['a matrix of ones', () => 1],
    ['graded rows', times((i) => 1e-9 ** (i % 5))],
    ['graded rows and columns', times((i, j) => 1e7 ** ((i % 4) + (j % 4)))],
    ['tiny entries', times(() => 1e-300)],
    ['huge entries', times(() => 1e300)],
  ];

  const SIZES = [sizes(6, 6, 2, 1, 1), sizes(9, 12, 11, 11, 1), MEDIUM];

  test.each(HARD)('on %s', (title, entries) => {
    // The sizes and the options take turns.
    COVERED.forEach((routine, k) => {
      const [options, turn] = [optionsOf(routine), k + title.length];
      const option = { ...options[turn % options.length], ...(/g[eb]svx/.test(routine.name) && { fact: 'E' }) };
      expectAgreement(systemCall(routine, { ...SIZES[turn % SIZES.length], ...option }, entries), false);
    });
  });

  test('when the other of two nearly equal pivots is taken', () => {
    const report = new Report();
    const dgetrf: typeof lapack.dgetrf = (m, n, a, ...rest) => {
      (a as number[])[1] = 1 + 2 ** -52;
      lapack.dgetrf(m, n, a, ...rest);
    };
    const ipiv = [0, 0];
    sideBySide({ dgetrf }, reference, { report }).dgetrf(2, 2, [1, 1 - 2 ** -52, 2, 5], 2, ipiv, lapack.box(0));
    expect([ipiv, String(report)]).toEqual([[2, 2], 'Calls: 1. Inconclusive: 1. Disagreements: 0.']);
  });

  test("on a long complex lower band, where LAPACK's own RCOND is wrong", () => {
    const chosen = { uplo: 'L', n: 1200, kd: 2 };
    for (const norm of ['O', 'I']) {
      expectAgreement(systemCall(routineNamed('ztbcon'), { ...chosen, norm }, (i, j) => [1, -2, 1][i - j]));
    }
  });

  test('on a complex division by zero, at which the reference stops', () => {
    const call = (entry: number) => systemCall(routineNamed('zgetrs'), { n: 1 }, () => entry);
    expect(String(reportOn(call(0)))).toBe('Calls: 1. Inconclusive: 1. Disagreements: 0.');
    expect(() => call(0).run(reference)).toThrow(/^zgetrs: the reference stopped/);
    expectAgreement(call(2));
  });

  test.each(matching(/pstrf/))('on what $name leaves beyond the rank', (routine) => {
    const column = (i: number) => Array.from({ length: 70 }, (_, k) => random(i, k).re);
    const columns = Array.from({ length: 100 }, (_, i) => column(i));
    const gram: Entries = (i, j) => columns[i].reduce((sum, value, k) => sum + value * columns[j][k], 0);
    for (const uplo of ['U', 'L']) {
      const call = systemCall(routine, { uplo, n: 100, tol: 1e-8 }, gram);
      expectAgreement(call);
      expect(call.named.rank).toEqual(lapack.box(70));
    }
  });
});

describe('a singular matrix', () => {
  test.each(matching(/(svx?|[^s]trf|tf2|equ|t..rs|t..ri|^f04...)$/))('is compared conclusively by $name', (routine) => {
    for (const option of optionsOf(routine).filter(({ fact, diag }) => fact !== 'F' && diag !== 'U')) {
      const call = () => systemCall(routine, { ...MEDIUM, ...option }, zeroLines);
      const [right, wrong] = [call(), call()];
      expectAgreement(right);
      expect(statusOf(right).value).toBeGreaterThan(0);
      expect(outputsNamed(reportOn(wrong, () => statusOf(wrong).value++))).toEqual([
        right.named.info ? 'info' : 'ifail',
      ]);
    }
  });

  test.each(matching(/sy(trf|svx?)$/))(
    "gives $name no false alarm where LAPACK's blocked code goes wrong",
    (routine) => {
      for (const uplo of ['U', 'L']) {
        const pairs: Entries = (i, j) => +(i >> 1 === j >> 1);
        const call = systemCall(routine, { uplo, n: 70 }, pairs);
        expectAgreement(call);
        expect(statusOf(call).value).toBe(uplo === 'U' ? 69 : 2);
      }
    },
  );

  test('has its factors compared even if the zero pivot comes from cancellation', () => {
    const rows = [
      [4, 2, 1],
      [2, 3, 1],
      [2, 3, 1],
    ];
    const call = systemCall(routineNamed('dgetrf'), { m: 3, n: 3 }, (i, j) => rows[i][j]);
    const report = reportOn(call, () => ((call.named.a as Float64Array)[0] *= 1 + 1e-9));
    expect([statusOf(call).value, outputsNamed(report)]).toEqual([3, ['a']]);
  });
});

describe('a planted error', () => {
  /** An estimate is spoiled by more than its allowance, an integer by 1, and any other number in its ninth digit. */
  function spoiled(name: string, value: number, type: string): number {
    if (type === 'integer') return value + 1;
    if (name === 'berr') return value + 1e-9;
    return value * (['rcond', 'ferr', 'errbnd'].includes(name) ? 1e4 : 1 + 1e-8);
  }

  test.each(COVERED)('is found in each output of $name', (routine) => {
    const chosen = { ...sizes(9, 9, 3, 2, 2), ...(/g[eb]svx/.test(routine.name) && { fact: 'E' }) };
    const outputs = routine.args.filter(({ writes }, k) => writes !== 'false' && !routine.args[k + 1]?.least);
    for (const { name, type, form } of outputs) {
      const growth = form === 'workspace' && { [name]: new Float64Array(1) };
      const call = systemCall(routine, { ...chosen, ...growth }, usual(routine));
      const report = reportOn(call, () => {
        const output = call.named[name] as Float64Array | lapack.Box<number | string>;
        if ('value' in output) output.value = type === 'character' ? 'B' : spoiled(name, Number(output.value), type);
        else {
          const at = output.indexOf(output.reduce((most, x) => (Math.abs(x) >= Math.abs(most) ? x : most), 0));
          output[at] = spoiled(name, output[at], type);
        }
      });
      expect([name, report.inconclusive, outputsNamed(report)]).toEqual([name, 0, expect.arrayContaining([name])]);
    }
  });
});
