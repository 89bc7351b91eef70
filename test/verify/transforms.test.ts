// QR, least squares, eigenproblems and singular values against the Emscripten reference, through sideBySide.
import * as lapack from 'lapack-dropin';
import { loadReference, type Reference, Report, sideBySide } from 'lapack-dropin/verify';
import { GROUPS } from '../../src/catalogue/index.js';
import { type Arguments, type Chosen, everyOption, routineNamed } from '../support/arguments.js';
import { Dense, positiveDefinite, randomSource } from '../support/matrices.js';
import { argumentsFor, hermitianOf, identity, randomOf, run, type Type } from '../support/transforms.js';

const ALL = Object.entries(GROUPS).flatMap(([title, routines]) =>
  /squares|eigen|singular/i.test(title) ? routines : [],
);

/** emlapack has no auxiliaries, and nothing Hermitian or unitary. */
const COVERED = ALL.map(({ name }) => name).filter((name) => !/^(.la|zh[epb]|zun)/.test(name));

let reference: Reference;
beforeAll(async () => {
  reference = await loadReference();
});

/** A call on matrices that suit the routine. Those that take the results of another get them. */
function callOf(name: string, m: number, n: number, options: Chosen = {}): Arguments {
  const type = name[0] as Type;
  const sizes: Chosen = {
    m,
    n,
    k: Math.min(m, n),
    nrhs: 3,
    kd: 4,
    ka: 4,
    kb: 2,
    ilo: 1,
    ihi: n,
    mm: n,
    ifst: 2,
    ilst: n,
  };
  Object.assign(
    sizes,
    { vl: undefined, vu: undefined, il: 2, iu: 4, abstol: 0, rcond: 1e-9, ncvt: n, nru: n, ncc: 2 },
    options,
  );
  const given: Record<string, Dense> = { a: randomOf(type, Math.max(m, n)), jpvt: new Dense(n, 1) };
  if ('range' in options) Object.assign(sizes, { vl: -0.5, vu: 1.5 });
  else delete sizes.vl;
  if (/gv|gst/.test(name)) given.b = positiveDefinite(n, name[2] === 'b' ? 2 : n, false, randomSource(1));
  if (/tre/.test(name)) given.t = run(`${type}gees`, { n }, { a: given.a }).matrix('a');
  if (/^dor/.test(name)) given.a = given.a.scaled(() => 1 / Math.sqrt(m + n));
  if (name === 'dorgqr' || options.vect === 'Q') Object.assign(sizes, { m: Math.max(m, n), n: Math.min(m, n) });
  if (name === 'dorglq' || options.vect === 'P') Object.assign(sizes, { m: Math.min(m, n), n: Math.max(m, n) });
  if (/^.s.ev|^.sygv|trevc/.test(name)) delete sizes.m;
  return argumentsFor(name, sizes, given);
}

/** `damage` follows the library's routine, and may change its outputs. */
function reportOn(call: Arguments, damage?: (named: Record<string, Float64Array>) => unknown): Report {
  const { name } = call.routine;
  const report = new Report();
  const library = {
    [name]: (...args: unknown[]) => void [Reflect.get(lapack, name)(...args), damage?.(call.named as never)],
  };
  call.run(sideBySide(library, reference, { report }));
  return report;
}

const AGREED = 'Calls: 1. Inconclusive: 0. Disagreements: 0.';

test('the reference has all the rest', () => {
  expect([ALL.length, ALL.map(({ name }) => name).filter((name) => Object.keys(reference).includes(name))]).toEqual([
    106,
    COVERED,
  ]);
});

describe.each(COVERED)('%s', (name) => {
  const options = everyOption(routineNamed(name));

  test('agrees with every option, and past the block sizes', () => {
    const shapes = [
      ...options.flatMap(
        (chosen) =>
          [
            [9, 6, chosen],
            [5, 7, chosen],
          ] as const,
      ),
      [70, 55, options.at(-1)] as const,
    ];
    for (const [m, n, chosen] of shapes) {
      expect({ m, chosen, report: String(reportOn(callOf(name, m, n, chosen))) }).toEqual({
        m,
        chosen,
        report: AGREED,
      });
    }
  });
});

describe.each([
  ['dgeqrf', {}, 'a tau'],
  ['zgelqf', {}, 'a tau'],
  ['dgels', {}, 'a b'],
  ['zgelss', {}, 'a b s'],
  ['dsyev', { jobz: 'V' }, 'a w'],
  ['dsygvx', { jobz: 'V', range: 'I' }, 'b w z'],
  ['dsbtrd', { vect: 'V' }, 'd e q'],
  ['zgesvd', { jobu: 'A', jobvt: 'O' }, 'a s u'],
  ['dbdsqr', {}, 'd u vt c'],
  ['dgeev', { jobvl: 'V', jobvr: 'V' }, 'wr vl vr'],
  ['zgees', { jobvs: 'V', sort: 'S' }, 'a w vs'],
  ['dtrevc', { side: 'B' }, 'vl'],
  ['dtrexc', { compq: 'V' }, 't q'],
  ['dgebal', { job: 'B' }, 'a scale'],
])('a small error planted in %s', (name, options, outputs) => {
  test.each(outputs.split(' '))('is caught in %s', (output) => {
    expect(reportOn(callOf(name, 9, 6, options), (named) => (named[output][0] += 1e-8)).disagreements).not.toEqual([]);
  });
});

describe('vectors', () => {
  const negate = (array: Float64Array, start: number, count: number, step = 1) => {
    for (let k = 0; k < count; k++) array[start + k * step] *= -1;
  };

  test('may change sign, but the two singular vectors of a pair only together', () => {
    const svd = () => callOf('dgesvd', 6, 6, { ldu: 6, ldvt: 6 });
    expect(String(reportOn(svd(), ({ u, vt }) => [negate(u, 6, 6), negate(vt, 1, 6, 6)]))).toBe(AGREED);
    expect(reportOn(svd(), ({ u }) => negate(u, 6, 6)).disagreements).not.toEqual([]);
  });

  test('may be any orthonormal basis of a cluster, but not mix with others', () => {
    const q = run('dsyev', { jobz: 'V', n: 5 }, { a: hermitianOf('d', 5) }).matrix('a');
    const a = q.scaled((_, j) => [1, 1, 1, 2, 3][j]).times(q.adjoint());
    const mixed = (other: number, sine: number) =>
      reportOn(argumentsFor('dsyev', { jobz: 'V', n: 5, lda: 5 }, { a }), ({ a }) =>
        lapack.drot(5, a, 1, a.subarray(5 * other), 1, 0.6, sine),
      );
    expect(String(mixed(2, 0.8))).toBe(AGREED);
    expect([mixed(3, 0.8), mixed(2, 0.7)].map(({ disagreements }) => disagreements[0].output)).toEqual(['A', 'A']);
  });
});

test.each([
  'dgeqp3',
  'dgels',
  'dgelsy',
  'dgelsd',
  'dsyevr',
  'dsbev',
  'dsygv',
  'zgesdd',
  'dgeev',
  'zgeev',
  'dgees',
  'dgehrd',
])('%s raises no alarm on a matrix that is singular, defective, graded or extreme', (name) => {
  const random = randomOf(name[0] as Type, 8);
  const matrices = [
    new Dense(8, 8),
    identity(8),
    new Dense(8, 8, () => 1),
    new Dense(8, 8, (i, j) => +(j === i + 1 || j === i)),
    new Dense(8, 8, (i, j) => +(i === (j + 1) % 8)),
    ...[(i: number, j: number) => 10 ** (-2 * (i + j)), () => 1e295, () => 1e-295].map((size) => random.scaled(size)),
  ];
  const chosen = {
    jobz: name.includes('sdd') ? 'A' : 'V',
    jobvl: 'V',
    jobvr: 'V',
    jobvs: 'V',
    m: 8,
    n: 8,
    kd: 3,
    ilo: 1,
    ihi: 8,
    rcond: 1e-9,
  };
  const given = { jpvt: new Dense(8, 1), ...(name === 'dsygv' && { b: identity(8) }) };
  const found = matrices.map((a) =>
    reportOn(argumentsFor(name, chosen, { a, ...given })).disagreements.map(({ message }) => message),
  );
  expect(found).toEqual(matrices.map(() => []));
});
