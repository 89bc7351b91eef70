// Kinds of input that have broken other libraries, in every type, triangle and storage scheme and on both kernels.
import * as lapack from 'lapack-dropin';
import { exerciseAll } from '../support/exercise.js';
import { Dense, diagonal } from '../support/matrices.js';
import { KERNELS, Problem, type Scheme, SCHEMES } from '../support/problem.js';

const { box } = lapack;
const M = Number.MAX_VALUE;

function system(scheme: Scheme, a: Dense, kd = 1): Problem {
  return new Problem({ ...scheme, n: a.rows, kd, a });
}

function identity(n: number): Dense {
  return diagonal(...Array(n).fill(1));
}

function rcondOf(problem: Problem, anorm: number): number {
  expect(problem.run('con', { anorm })).toBe(0);
  return problem.boxes.rcond.value;
}

describe.each(KERNELS)('on the %s kernel', (kernel) => {
  beforeEach(() => lapack.useKernel(kernel));
  afterEach(() => lapack.useKernel('auto'));

  describe.each(SCHEMES)('$title', (scheme) => {
    const { complex, family } = scheme;
    /** The diagonal factor of diag(1, root²). A tridiagonal one holds D, which has the squares. */
    const factorWith = (root: number): Problem => system(scheme, diagonal(1, family === 'pt' ? root * root : root));

    test('a NaN pivot is not positive', () => {
      expect(system(scheme, diagonal(4, NaN)).run('trf')).toBe(2);
      expect(system(scheme, identity(70).set(66, 66, NaN), 20).run('trf')).toBe(67);
      expect(system(scheme, identity(70).set(66, 65, NaN).set(65, 66, NaN), 20).run('trf')).toBe(67);
    });

    test('an infinite pivot is positive', () => {
      for (const n of [2, 30]) {
        const a = identity(n).set(0, 0, Infinity).set(0, 1, 1).set(1, 0, 1).set(1, 1, 4);
        expect(system(scheme, a, 20).run('trf')).toBe(0);
      }
    });

    test('NaN in a factor or in ANORM makes RCOND NaN', () => {
      for (const n of [2, 30]) {
        expect(rcondOf(system(scheme, identity(n).set(1, 1, NaN), 20), 1)).toBeNaN();
        expect(rcondOf(system(scheme, identity(n).set(0, 1, NaN).set(1, 0, NaN), 20), 1)).toBeNaN();
        expect(rcondOf(system(scheme, identity(n), 20), NaN)).toBeNaN();
      }
    });

    test('a driver whose RCOND is NaN reports N+1', () => {
      const problem = system(scheme, diagonal(4, 9));
      problem.run('svx');
      const { data, needed } = problem.stored[problem.matrixName];
      data.fill(NaN, 0, needed);
      expect([problem.run('svx', { fact: 'F' }), problem.boxes.rcond.value]).toEqual([3, NaN]);
    });

    test('the largest number is perfectly conditioned', () => {
      const problem = system(scheme, diagonal(M));
      problem.run('trf');
      expect(rcondOf(problem, M)).toBeCloseTo(1, 14);
    });

    test('RCOND is right near underflow, and 0 past it', () => {
      expect(rcondOf(factorWith(1e-150), 1) / 1e-300).toBeCloseTo(1, 14);
      expect(rcondOf(factorWith(1e-160), 1)).toBe(0);
    });

    test('every routine ends on an infinity or a NaN anywhere', () => {
      for (const n of [3, 17]) {
        for (const value of [Infinity, -Infinity, NaN, M]) {
          const problem = new Problem({ ...scheme, n, kd: 12 });
          problem.run('svx');
          problem.stored.s.data.fill(1, 0, n);
          for (const [name, { data, needed }] of Object.entries(problem.stored)) {
            for (const at of [0, needed >> 1, needed - 1]) {
              for (const operation of ['sv', 'svx', 'trf', 'trs', 'con', 'rfs', 'equ', 'tri', 'f04'] as const) {
                if (!problem.has(operation)) continue;
                const copies = Object.entries(problem.stored).map(([key, stored]) => [key, stored.data.slice()]);
                const given = { ...Object.fromEntries(copies), fact: at ? 'N' : 'F', anorm: Math.abs(value) };
                given[name] = data.slice().fill(value, at, at + 1);
                const code = problem.run(operation, given);
                if (!(code >= 0 && code <= n + 1)) throw new Error(`${operation} gave ${code} for ${name}[${at}].`);
              }
            }
          }
        }
      }
    });

    test('order 0 needs no storage, and has RCOND = 1', () => {
      const problem = new Problem({ ...scheme, n: 0, padding: 0 });
      expect(problem.run('trf', { [problem.matrixName]: [] })).toBe(0);
      expect(rcondOf(problem, 0)).toBe(1);
    });

    test('order 1 solves every right-hand side with LDB = 1', () => {
      const b = new Dense(1, 3, (_, j) => 4 * (j + 1));
      const problem = new Problem({ ...scheme, n: 1, a: diagonal(4), b, padding: 0 });
      expect([problem.run('sv'), ...problem.solution('b').re]).toEqual([0, 1, 2, 3]);
    });

    test('a factorization leaves the other triangle, the padding and the band corners alone', () => {
      for (const [n, kd] of [
        [2, 3],
        [67, 9],
        [135, 70],
      ]) {
        const problems = exerciseAll({ ...scheme, n, kd, nrhs: 1, filler: -7.25 }, lapack);
        expect(problems.flatMap((problem) => problem.damaged())).toEqual([]);
      }
    });

    test('a bad minor past the first block is found, and a driver leaves B as it was', () => {
      for (const operation of ['sv', 'svx', 'f04'] as const) {
        const problem = system(scheme, identity(70).set(66, 66, -1), 30);
        const before = problem.bits('b', 'x');
        expect([problem.run(operation), problem.bits('b', 'x') === before]).toEqual([67, true]);
      }
    });

    test('a larger system full of NaN leaves no trace in the next call', () => {
      const solve = (): string => {
        const problem = new Problem({ ...scheme, n: 37, kd: 13, nrhs: 5 });
        expect(problem.run('svx')).toBe(0);
        return problem.bits();
      };
      const first = solve();
      const poisoned = new Problem({ ...scheme, n: 75, kd: 40, nrhs: 9 });
      for (const { data } of Object.values(poisoned.stored)) data.fill(NaN);
      expect([poisoned.run('trs'), poisoned.run('sv')]).toEqual([0, 1]);
      expect(solve() === first).toBe(true);
    });

    if (complex && family !== 'pt') {
      test('the imaginary part of a diagonal entry is ignored, and is 0 in the factor', () => {
        for (const n of [1, 30]) {
          for (const [re, im, info] of [
            [9, 5, 0],
            [9, NaN, 0],
            [-4, 1, n],
          ]) {
            const problem = system(scheme, identity(n), 20);
            const stored = problem.stored[problem.matrixName];
            stored.write(identity(n).set(n - 1, n - 1, [re, im]), false);
            expect(problem.run('trf')).toBe(info);
            if (info === 0) expect(stored.read(n, n).get(n - 1, n - 1)).toEqual([3, 0]);
          }
        }
      });
    }
  });

  test('the Frobenius norm of entries 1e146 is right', () => {
    expect(lapack.dlansy('F', 'U', 3, Array(9).fill(1e146), 3, null) / 3e146).toBeCloseTo(1, 14);
  });

  test('order 0 still needs LDA >= 1', () => {
    const info = box(9);
    expect(() => lapack.dpotrf('L', 0, [], 0, info)).toThrow(lapack.IllegalArgumentError);
    expect(info.value).toBe(-4);
  });

  test('order 1 needs no off-diagonal', () => {
    const b = [2, 4, 6];
    lapack.dptsv(1, 3, [2], [], b, 1, box(0));
    expect(b).toEqual([1, 2, 3]);
  });

  test('a band wider than the matrix keeps its corners', () => {
    const ab = [NaN, NaN, NaN, 4, NaN, NaN, 2, 5];
    lapack.dpbtrf('U', 2, 3, ab, 4, box(0));
    expect(ab).toEqual([NaN, NaN, NaN, 2, NaN, NaN, 1, 2]);
  });

  test('NaN in the other triangle reaches neither the factor nor RCOND', () => {
    const [a, rcond] = [[4, NaN, 2, 5], box(0)];
    lapack.dpotrf('U', 2, a, 2, box(0));
    lapack.dpocon('U', 2, a, 2, 7, rcond, null, null, box(0));
    expect(a).toEqual([2, NaN, 1, 2]);
    expect(rcond.value).toBeCloseTo(0.32653, 5);
  });

  test('UPLO says whether E is the subdiagonal or the superdiagonal', () => {
    const thirds = (uplo?: string): number[] => {
      const [d, e, b] = [
        [2, 2],
        [0, 1],
        [1, 0, 0, 0],
      ];
      if (uplo) {
        lapack.zpttrf(2, d, e, box(0));
        lapack.zpttrs(uplo, 2, 1, d, e, b, 2, box(0));
      } else lapack.zptsv(2, 1, d, e, b, 2, box(0));
      return b.map((value) => 3 * value);
    };
    const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 14));
    expect([thirds('L'), thirds(), thirds('U')]).toEqual([near(2, 0, 0, -1), near(2, 0, 0, -1), near(2, 0, 0, 1)]);
  });
});
