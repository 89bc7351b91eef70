// Arguments that share memory, cannot be written, or have crossed a boundary.
import * as lapack from 'lapack-dropin';
import * as c from 'lapack-dropin/c';
import { Problem, SCHEMES } from '../support/problem.js';
import { inChild } from '../support/child.js';

const { box } = lapack;

describe.each(SCHEMES)('one array as input and output: $title', (scheme) => {
  const settings = { ...scheme, n: 20, kd: 3, nrhs: 3, padding: 0, filler: 0 };
  const factors = { po: { af: 'a' }, pp: { afp: 'ap' }, pb: { afb: 'ab' }, pt: { df: 'd', ef: 'e' } }[scheme.family];
  const forms = {
    'one Float64Array': (data) => [data, data],
    'two views of it': (data) => [data, data.subarray(0)],
    'one number[]': (data) => Array(2).fill(Array.from(data)),
  };

  test.each(Object.entries(forms))('%s gives what separate arrays give', (_, share) => {
    const apart = new Problem(settings);
    expect(apart.run('svx')).toBe(0);
    for (const pairs of [{ x: 'b' }, factors, { x: 'b', ...factors }]) {
      const problem = new Problem(settings);
      const given = Object.fromEntries(['x', 'ferr', 'berr'].map((name) => [name, problem.stored[name].data]));
      for (const [output, input] of Object.entries(pairs))
        [given[input], given[output]] = share(problem.stored[input].data);
      expect(problem.run('svx', given)).toBe(0);
      expect(problem.boxes.rcond).toEqual(apart.boxes.rcond);
      for (const name of ['x', 'ferr', 'berr', ...Object.keys(pairs)]) {
        expect(Array.from(given[name])).toEqual(Array.from(apart.stored[name].data));
      }
    }
  });
});

test('B may be X in an expert driver, and a copy may overlap its source', () => {
  const b = Float64Array.of(8, 12);
  const rest = [box(0), Array(1), Array(1), null, null, box(0)] as const;
  lapack.dposvx('N', 'U', 2, 1, [4, 2, 2, 5], 2, [0, 0, 0, 0], 2, box('N'), [], b, 2, b, 2, ...rest);
  expect([...b]).toEqual([1, 2]);
  const shifted = Float64Array.of(1, 2, 3, 4);
  lapack.dlacpy('A', 3, 1, shifted, 3, shifted.subarray(1), 3);
  expect([...shifted]).toEqual([1, 1, 2, 3]);
});

describe('read-only arguments', () => {
  const freeze = (value) => Object.freeze(value);

  test.each(SCHEMES)('$title: a frozen output is named, and nothing changes', (scheme) => {
    const outputs = { sv: ['b', 'info'], f04: ['b', 'rcond', 'errbnd', 'ifail'], svx: ['x', 'ferr', 'berr', 'rcond'] };
    for (const [operation, names] of Object.entries(outputs)) {
      for (const name of names) {
        const problem = new Problem({ ...scheme, n: 3, kd: 1 });
        const before = problem.bits();
        const frozen = freeze(name in problem.stored ? Array.from(problem.stored[name].data) : box(1));
        expect(() => problem.run(operation as 'sv', { [name]: frozen })).toThrow(`${name.toUpperCase()} is read-only`);
        expect(problem.bits()).toBe(before);
      }
    }
  });

  test('so are a box with only a getter, the C interface’s fail, and the boxes of the utilities', () => {
    const a = [4];
    const info = Object.defineProperty(box(0), 'value', { get: () => 0, set: undefined });
    expect(() => lapack.dpotrf('U', 1, a, 1, info)).toThrow('dpotrf: INFO is read-only');
    const fail = freeze(new c.NagError());
    expect(() => c.f07fac(c.Nag_ColMajor, c.Nag_Upper, 1, 1, a, 1, [1], 1, fail)).toThrow('fail is read-only');
    expect(() => lapack.x06aaf(2, freeze(box(0)))).toThrow('IFAIL is read-only');
    expect(() => lapack.x04aaf(0, freeze(box(0)))).toThrow('NERR is read-only');
    expect(() => lapack.x04caf('G', 'N', 1, 1, a, 1, '', freeze(box(0)))).toThrow('IFAIL is read-only');
    expect([a, lapack.x06acf()]).toEqual([[4], 1]);
  });

  test('inputs may be frozen', () => {
    const x = [0];
    const rest = [box(0), Array(1), Array(1), null, null, box(0)] as const;
    lapack.dposvx('F', 'U', 1, 1, freeze([4]), 1, freeze([2]), 1, freeze(box('N')), [], freeze([8]), 1, x, 1, ...rest);
    expect(x).toEqual([2]);
  });
});

test('IWORK may be carved out of a real array', () => {
  const work = lapack.realArray(8);
  for (const iwork of [work.at(7), work]) {
    const rcond = box(0);
    lapack.dpocon('U', 2, [2, 0, 0, 1], 2, 4, rcond, work, iwork, box(0));
    expect(rcond.value).toBe(0.25);
  }
});

test('a structured clone of a declared array is told to pass .data', () => {
  const clone = structuredClone(lapack.RealArray.fromRows([[4]]));
  expect(() => lapack.dpotrf('U', 1, clone, 1, box(0))).toThrow(/A is a clone .* pass its \.data/);
  lapack.dpotrf('U', 1, clone.data, 1, box(0));
  expect(clone.data[0]).toBe(2);
});

test('an error of the require copy is an instance of the ES module copy’s class, and of no other', () => {
  const wrong = inChild(`
    const errors = [];
    for (const entry of ['', '/io', '/c', '/toolbox', '/verify']) {
      const [required, imported] = [require('lapack-dropin' + entry), await import('./dist/esm' + (entry || '/index') + '.js')];
      for (const [name, Class] of Object.entries(required)) {
        if (!(Class?.prototype instanceof Error)) continue;
        errors.push({ name, Twin: imported[name], error: name === 'DisagreementError' ? new Class([]) : new Class('a', 1, 'b', 'c') });
      }
    }
    const wrong = errors.flatMap(({ name, Twin, error }) => [
      ...errors.filter((other) => error instanceof other.Twin !== (other.name === name)).map((other) => name + other.name),
      ...(error instanceof class extends Twin {} || Object.assign(new Error(), { name }) instanceof Twin ? [name] : []),
    ]);
    try {
      lapack.xerbla('MINE', 1);
    } catch (error) {
      return [errors.length, error instanceof (await import('./dist/esm/index.js')).IllegalArgumentError, ...wrong];
    }`);
  expect(wrong).toEqual([expect.any(Number), true]);
  expect(wrong[0]).toBeGreaterThanOrEqual(7);
});

test('an expert driver scales a subnormal matrix without overflow', () => {
  const t = 2 ** -1030;
  const [x, equed, info] = [[0, 0], box('N'), box(-1)];
  const rest = [box(0), Array(1), Array(1), null, null, info] as const;
  lapack.dppsvx('E', 'U', 2, 1, [4 * t, 2 * t, 16 * t], [0, 0, 0], equed, [0, 0], [8 * t, 34 * t], 2, x, 2, ...rest);
  expect([info.value, equed.value, x]).toEqual([0, 'Y', [expect.closeTo(1, 14), expect.closeTo(2, 14)]]);
});
