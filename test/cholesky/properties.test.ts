import fc from 'fast-check';
import * as lapack from 'lapack-dropin';
import { exerciseAll } from '../support/exercise.js';
import { exactSystem, randomSource, residualRatio } from '../support/matrices.js';
import { bandwidth, KERNELS, Problem, SCHEMES, type Settings } from '../support/problem.js';

const RUNS = { seed: 20_260_101, numRuns: 250 };

const systems = fc.record({
  scheme: fc.constantFrom(...SCHEMES),
  kernel: fc.constantFrom(...KERNELS),
  n: fc.integer({ min: 1, max: 40 }),
  kd: fc.integer({ min: 0, max: 44 }),
  nrhs: fc.integer({ min: 1, max: 5 }),
  padding: fc.integer({ min: 0, max: 3 }),
  seed: fc.nat(),
});

/** 2 to the power ±964 is 1e±290. Scaling by it is exact, so each check can be made on the unscaled system. */
const exponents = fc.oneof(fc.integer({ min: -964, max: 964 }), fc.constantFrom(-964, 964));

/** Checks a property of a system whose matrix and right-hand sides are to be multiplied by `scale`. */
function forAllSystems(property: (settings: Settings, scale: number) => void): void {
  const check = fc.property(systems, exponents, ({ scheme, kernel, ...rest }, exponent) => {
    lapack.useKernel(kernel);
    property({ ...scheme, ...rest }, 2 ** exponent);
  });
  fc.assert(check, RUNS);
}

afterEach(() => lapack.useKernel('auto'));

test('every driver leaves a small residual', () => {
  forAllSystems((settings, scale) => {
    const { a, b } = new Problem(settings);
    const scaled = { ...settings, a: a.scaled(() => scale), b: b.scaled(() => scale) };
    for (const operation of ['sv', 'f04', 'svx'] as const) {
      const problem = new Problem(scaled);
      expect(problem.run(operation, { fact: settings.family !== 'pt' && settings.n % 2 ? 'E' : 'N' })).toBe(0);
      // LAPACK's own tests allow 30.
      expect(residualRatio(a, problem.solution(operation === 'svx' ? 'x' : 'b'), b)).toBeLessThan(10);
    }
  });
});

test('FERR and ERRBND bound the true error', () => {
  let inexact = 0;
  forAllSystems((settings, scale) => {
    const { n, nrhs = 1, complex, seed = 0 } = settings;
    const { a, x, b } = exactSystem(n, bandwidth(settings), nrhs, complex, randomSource(seed));
    const scaled = { ...settings, a: a.scaled(() => scale), b: b.scaled(() => scale) };

    const expert = new Problem(scaled);
    expect(expert.run('svx')).toBe(0);
    const computed = expert.solution('x');
    for (let j = 0; j < nrhs; j++) {
      const error = Math.max(...computed.minus(x).moduli(j)) / Math.max(...computed.moduli(j));
      expect(error).toBeLessThanOrEqual(expert.stored.ferr.data[j]);
      expect(expert.stored.ferr.data[j]).toBeLessThan(1e-8);
      if (error > 0) inexact++;
    }
    // NAG's bound leaves out a modest factor, which shows at the smallest orders.
    const nag = new Problem(scaled);
    expect(nag.run('f04')).toBe(0);
    expect(nag.solution('b').minus(x).oneNorm() / x.oneNorm()).toBeLessThanOrEqual(8 * nag.boxes.errbnd.value);
  });
  expect(inexact).toBeGreaterThan(RUNS.numRuns);
});

test('unreferenced memory keeps its bits and affects no result', () => {
  forAllSystems((settings, scale) => {
    const small = { ...settings, n: Math.min(settings.n, 20) };
    const a = new Problem(small).a.scaled(() => Math.min(scale, 1e290));
    const [withNaN, withNumbers] = [undefined, 1234.5].map((filler) => {
      const results: unknown[] = [];
      const problems = exerciseAll({ ...small, a, filler }, lapack, (step, code, { boxes }) => {
        results.push([step, code, boxes.rcond.value]);
      });
      expect(problems.flatMap((problem) => problem.damaged())).toEqual([]);
      return JSON.stringify([results, problems.map((problem) => [...problem.solution('b').re])]);
    });
    expect(withNaN).toBe(withNumbers);
  });
});

test.each(SCHEMES.filter(({ family }) => family !== 'pt'))(
  '$title: the SIMD and TypeScript kernels give equal values at every order up to past two blocks',
  (scheme) => {
    const shapes = fc.record({ kd: fc.integer({ min: 3, max: 80 }), nrhs: fc.integer({ min: 1, max: 9 }), exponents });
    fc.sample(shapes, { ...RUNS, numRuns: 134 }).forEach(({ kd, nrhs, exponents: exponent }, n) => {
      const problem = new Problem({ ...scheme, n, kd, nrhs, padding: 1, filler: 0 });
      const [simd, scalar] = KERNELS.map((kernel) => {
        lapack.useKernel(kernel);
        const matrix = problem.stored[problem.matrixName].data.slice();
        for (let k = 0, scale = 2 ** exponent; k < matrix.length; k++) matrix[k] *= scale;
        const given = { [problem.matrixName]: matrix, b: problem.stored.b.data.slice() };
        expect(problem.run('sv', given)).toBe(0);
        const results = [given.b, matrix.slice()];
        if (problem.has('tri')) expect(problem.run('tri', given)).toBe(0);
        return [...results, matrix];
      });
      const differing = simd.map((values, k) => values.findIndex((value, at) => value !== scalar[k][at]));
      expect({ n, kd, nrhs, differing }).toEqual({ n, kd, nrhs, differing: [-1, -1, -1] });
    });
  },
);
