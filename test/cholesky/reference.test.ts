// Every output of every solver against the Emscripten reference. A Problem pads each leading dimension, puts NaN in all
// that is unreferenced, and places each array at an odd offset in a larger buffer.
import * as lapack from 'lapack-dropin';
import { loadReference, type Reference, Report, sideBySide } from 'lapack-dropin/verify';
import { allSignatures } from '../support/signatures.js';
import { exerciseAll } from '../support/exercise.js';
import { exactSystem, randomSource } from '../support/matrices.js';
import { bandwidth, KERNELS, Problem, SCHEMES, type Settings } from '../support/problem.js';

let reference: Reference;
beforeAll(async () => {
  reference = await loadReference();
});
afterEach(() => lapack.useKernel('auto'));

/** Runs every routine side by side, and returns the code that each step gave. */
function compareAll(settings: Settings): Map<string, number> {
  const report = new Report();
  const codes = new Map<string, number>();
  const checked = sideBySide(lapack, reference, { report, estimateFactor: 1 });
  const problems = exerciseAll(settings, checked, (step, code) => codes.set(step, code));
  const { n, kd, nrhs } = settings;
  const found = [...report.disagreements.map(({ message }) => message), ...problems.flatMap((p) => p.damaged())];
  expect({ n, kd, nrhs, found, inconclusive: report.inconclusive }).toEqual({
    n,
    kd,
    nrhs,
    found: [],
    inconclusive: 0,
  });
  expect(report.calls).toBeGreaterThanOrEqual(codes.size);
  return codes;
}

/** N, KD (for band storage) and NRHS. Blocks have 64 columns. */
const SHAPES = [
  [0, 0, 2],
  [1, 0, 1],
  [1, 3, 3],
  [2, 1, 0],
  [3, 3, 2],
  [5, 2, 1],
  [9, 0, 2],
  [14, 9, 5],
  [23, 30, 9],
  [64, 3, 1],
  [65, 17, 2],
  [131, 70, 3],
];

/** N, KD and the order of the first minor that is not positive definite. */
const FAILURES = [
  [1, 0, 1],
  [4, 2, 1],
  [4, 2, 4],
  [21, 12, 15],
  [70, 40, 65],
];

describe.each(KERNELS)('on the %s kernel', (kernel) => {
  beforeEach(() => lapack.useKernel(kernel));

  test.each(SCHEMES)('$title agrees with the reference', (scheme) => {
    for (const [n, kd, nrhs] of SHAPES) {
      expect(new Set(compareAll({ ...scheme, n, kd, nrhs }).values())).toEqual(new Set([0]));
    }
  });

  test.each(SCHEMES)('$title gives the same FERR to rounding error when no residual blurs it', (scheme) => {
    for (const n of [1, 2, 7, 30]) {
      const settings = { ...scheme, n, kd: 9 };
      const { a, x, b } = exactSystem(n, bandwidth(settings), 6, scheme.complex, randomSource(n));
      const problem = new Problem({ ...settings, a, b });
      problem.run('svx');
      problem.stored.x.write(x, false);
      problem.run('rfs', {}, sideBySide(lapack, reference, { estimateFactor: 1 }));
      expect([...problem.stored.berr.data]).toEqual(Array(6).fill(0));
    }
  });

  test.each(SCHEMES)('$title fails at the same minor as the reference', (scheme) => {
    for (const [n, kd, minor] of FAILURES) {
      // A small positive entry fails only once the earlier columns have been subtracted from it.
      const a = new Problem({ ...scheme, n, kd }).a.set(minor - 1, minor - 1, minor === 1 ? -2 : 1e-9);
      for (const [step, code] of compareAll({ ...scheme, n, kd, a })) {
        expect([step, code]).toEqual([step, step === 'equ' && minor > 1 ? 0 : minor]);
      }
    }
  });
});

test.each(SCHEMES.filter(({ family }) => family === 'po' || family === 'pp'))(
  '$title finds a zero on the diagonal of a factor that it is to invert',
  (scheme) => {
    const a = new Problem({ ...scheme, n: 5 }).a.set(3, 3, 0);
    const problem = new Problem({ ...scheme, n: 5, a, filler: 0 });
    expect(problem.run('tri', {}, sideBySide(lapack, reference))).toBe(4);
  },
);

test.each(SCHEMES.filter(({ family }) => family !== 'pt'))('$title equilibrates only when it should', (scheme) => {
  const { a } = new Problem({ ...scheme, n: 6, kd: 2 });
  for (const [scale, equed] of [
    [1, 'N'],
    [1e-300, 'Y'],
    [1e300, 'Y'],
  ] as const) {
    const problem = new Problem({ ...scheme, n: 6, kd: 2, a: a.scaled(() => scale) });
    expect(problem.run('svx', { fact: 'E' }, sideBySide(lapack, reference, { estimateFactor: 1 }))).toBe(0);
    expect(problem.boxes.equed.value).toBe(equed);
  }
});

test('the comparisons reach all 70 solvers, and each NAG name is one of them', () => {
  const called = new Set<string>();
  const spy = new Proxy(lapack, { get: (target, name: string) => (called.add(name), Reflect.get(target, name)) });
  for (const scheme of SCHEMES) exerciseAll({ ...scheme, n: 3 }, spy);
  const exported = Object.entries(lapack).filter(([name]) =>
    /^((nagf_lapacklin_)?[dz]p[opbt]|f04[bc][d-g]|f07[fghj]|nagf_linsys_\w+_posdef)/.test(name),
  );
  expect(called.size).toBe(70);
  expect(Object.keys(reference)).toEqual(expect.arrayContaining(exported.map(([name]) => name)));
  for (const { name, alias = name } of allSignatures()) {
    expect(Reflect.get(lapack, alias)).toBe(Reflect.get(lapack, name));
  }
});
