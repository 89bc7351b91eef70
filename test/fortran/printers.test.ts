import * as library from 'lapack-dropin';
import { box, ComplexArray, connectUnit, NagFailure, RealArray, x04caf, x04cbf, x04daf } from 'lapack-dropin';

type Printer = `x04${'c' | 'd'}${'a' | 'b' | 'c' | 'd' | 'e' | 'f'}f`;

let lines: string[];
beforeEach(() => {
  lines = [];
  connectUnit(6, (line) => lines.push(line));
});
afterAll(() => connectUnit(6));

function call(routine: Printer, ...list: unknown[]): number {
  const ifail = box(1);
  lines = [];
  (library[routine] as (...list: unknown[]) => void)(...list, ifail);
  return ifail.value;
}

function print(routine: Printer, ...list: unknown[]): string[] {
  expect(call(routine, ...list)).toBe(0);
  return lines;
}

const upTo = (count: number) => Array.from({ length: count }, (_, k) => k + 1);
const NUMBERED = ['I', null, 'I', null, 80, 0];
const UNLABELLED = ['N', null, 'N', null, 80, 0];

test('a general matrix, without the rows past M', () => {
  expect(print('x04caf', 'General', ' ', 2, 2, [1.5, -2, NaN, 3, 4], 3, 'Title')).toEqual([
    ' Title',
    '             1          2',
    ' 1      1.5000     3.0000',
    ' 2     -2.0000     4.0000',
  ]);
});

test.each([
  [[0, 0.001, -1], '    0.0000  0.0010 -1.0000'],
  [[0.001, 9999.9999], '       0.0010  9999.9999'],
  [[1, 10000], '     1.0000E+00   1.0000E+04'],
  [[0.0009], '     9.0000E-04'],
  [[1, NaN], '     1.0000E+00          NaN'],
])('a blank form suits %j', (a, line) => {
  expect(print('x04cbf', 'G', ' ', 1, a.length, a, 1, ' ', ' ', ...UNLABELLED)).toEqual([line]);
});

test.each([
  ['*', '     1.250000000000000E+00  -2.000000000000000E+01'],
  ['1P,E10.2', '    1.25E+00 -2.00E+01'],
  ['(1X,F0.2)', '     1.25 -20.00'],
  ['F5.2', '   1.25*****'],
])('the form %s', (form, line) => {
  expect(print('x04cbf', 'G', ' ', 1, 2, [1.25, -20], 1, form, '', ...UNLABELLED)).toEqual([line]);
});

test('trapezoids and their diagonals; what is not shown does not choose the form', () => {
  expect(print('x04caf', 'u', 'Unit', 2, 3, [NaN, NaN, 0.5, NaN, 0.25, 0.75], 2, ' ')).toEqual([
    '          1       2       3',
    ' 1   1.0000  0.5000  0.2500',
    ' 2           1.0000  0.7500',
  ]);
  expect(print('x04caf', 'L', 'Blank', 2, 2, [NaN, 0.5, NaN, NaN], 2, ' ')).toEqual([
    '          1       2',
    ' 1',
    ' 2   0.5000',
  ]);
});

test('blocks of columns, an indent and a wrapped title', () => {
  const options = ['F4.0', 'A title in two', 'I', null, 'I', null, 13, 2];
  expect(print('x04cbf', 'L', 'N', 3, 3, upTo(9), 3, ...options)).toEqual([
    ...['   A title in', '    two'],
    ...['        1   2', '   1   1.', '   2   2.  5.', '   3   3.  6.', ' '],
    ...['        3', '   1', '   2', '   3   9.'],
  ]);
});

test('a width or an indent out of range takes its default', () => {
  const page = (ncols: number, indent: number) =>
    print('x04cbf', 'G', ' ', 1, 12, upTo(12), 1, 'F11.4', 'T', 'I', null, 'I', null, ncols, indent);
  const usual = page(80, 0);
  expect(usual.map((line) => line.length)).toEqual([2, 80, 80, 1, 58, 58]);
  for (const [ncols, indent] of [
    [0, -1],
    [133, 80],
  ]) {
    expect(page(ncols, indent)).toEqual(usual);
  }
});

test('labels are right-aligned, and cut to their column', () => {
  const labels = ['C', ['east  ', 'w'], 'C', ['x', 'velocity'], 80, 0];
  expect(print('x04cbf', 'G', ' ', 2, 2, upTo(4), 2, 'F5.1', ' ', ...labels)).toEqual([
    '          xveloc',
    ' east   1.0  3.0',
    '    w   2.0  4.0',
  ]);
  expect(print('x04caf', 'G', ' ', 10, 1, upTo(10), 10, ' ').slice(-2)).toEqual(['  9      9.0000', ' 10     10.0000']);
});

test('an empty matrix prints its title only', () => {
  expect(print('x04caf', 'G', ' ', 0, 2, [], 1, 'Nothing')).toEqual([' Nothing']);
  expect(print('x04def', 3, -1, 0, 0, [], 1, 'Nothing')).toEqual([' Nothing']);
});

test('the three ways to show a complex entry', () => {
  expect(print('x04daf', 'L', 'U', 2, 2, upTo(8), 2, ' ')).toEqual([
    ...['             1          2', ' 1      1.0000', '        0.0000', ' '],
    ...[' 2      3.0000     1.0000', '        4.0000     0.0000'],
  ]);
  expect(print('x04dbf', 'G', ' ', 1, 2, upTo(4), 1, 'Bracketed', 'F4.1', ' ', ...NUMBERED)).toEqual([
    '              1           2',
    ' 1  ( 1.0, 2.0) ( 3.0, 4.0)',
  ]);
  // SP lasts to the end of the line.
  expect(print('x04dbf', 'G', ' ', 2, 2, upTo(8), 2, 'D', 'F4.0,SP,F4.0', ' ', ...UNLABELLED)).toEqual([
    '    1. +2. +5. +6.',
    '    3. +4. +7. +8.',
  ]);
  // The larger part of each entry chooses the form.
  expect(print('x04dbf', 'G', ' ', 1, 1, [1e-9, 0.5], 1, 'D', ' ', ' ', ...UNLABELLED)).toEqual(['    0.0000  0.5000']);
});

describe.each(['c', 'd'] as const)('packed and band storage print as full storage does: x04%s', (type) => {
  const n = 9;
  const entry = (i: number, j: number) => (type === 'c' ? [10 * i + j] : [10 * i + j, -i]);
  const tail = [...(type === 'd' ? ['B'] : []), 'F6.1', 'T', 'I', null, 'I', null, 50, 1];
  const columns = (rows: (j: number) => number[]) => upTo(n).flatMap((j) => rows(j).flatMap((i) => entry(i, j)));
  const full = columns(() => upTo(n));

  test.each(['U', 'L'])('triangle %s', (uplo) => {
    const packed = columns((j) => (uplo === 'U' ? upTo(j) : upTo(n).slice(j - 1)));
    const [kl, ku] = uplo === 'U' ? [0, n - 1] : [n - 1, 0];
    const band = columns((j) => upTo(n).map((k) => k + j - ku - 1));

    const simple = print(`x04${type}af`, uplo, 'N', n, n, full, n, 'T');
    expect(print(`x04${type}cf`, uplo, 'N', n, packed, 'T')).toEqual(simple);
    expect(print(`x04${type}ef`, n, n, kl, ku, band, n, 'T')).toEqual(simple);
    const comprehensive = print(`x04${type}bf`, uplo, 'N', n, n, full, n, ...tail);
    expect(print(`x04${type}df`, uplo, 'N', n, packed, ...tail)).toEqual(comprehensive);
    expect(print(`x04${type}ff`, n, n, kl, ku, band, n, ...tail)).toEqual(comprehensive);
  });
});

test('a narrow band, without its corners', () => {
  const a = [NaN, 1, 2, 3, 4, 5, 6, 7, NaN, 8];
  expect(print('x04cff', 3, 5, 1, 1, a, 3, 'F3.0', ' ', ...UNLABELLED)).toEqual([
    '   1. 3.',
    '   2. 4. 6.',
    '      5. 7. 8.',
  ]);
  expect(call('x04cef', 3, 5, 1, 1, a.slice(0, -1), 3, ' ')).toBe(-5);
});

describe('IFAIL', () => {
  const a = upTo(8);
  const general = { matrix: 'L', diag: 'N', m: 2, n: 2, a, lda: 2 };
  const packed = { uplo: 'L', diag: 'N', n: 2, a };
  const band = { m: 2, n: 2, kl: 1, ku: 0, a, lda: 2 };
  const simple = { title: 'T' };
  const real = {
    form: 'F8.2',
    title: 'T',
    labrow: 'C',
    rlabs: ['a', 'b'],
    labcol: 'I',
    clabs: [],
    ncols: 80,
    indent: 0,
  };
  const complex = { usefrm: 'B', ...real };

  const faults = {
    general: [{ matrix: 'X' }, { diag: '' }, { lda: 1 }],
    packed: [{ uplo: 'G' }, { diag: 'X' }],
    band: [{ kl: -1 }, { ku: 0.5 }, { lda: 1 }],
    real: [{ form: 'F8.2'.padEnd(81) }, { form: 'I5' }, { labcol: 'X' }, { ncols: 10 }],
  };
  const complexFaults = [{ usefrm: 'X' }, ...faults.real];

  test.each<[Printer, object, object[]]>([
    ['x04caf', { ...general, ...simple }, faults.general],
    ['x04daf', { ...general, ...simple }, faults.general],
    ['x04cbf', { ...general, ...real }, [...faults.general, ...faults.real]],
    ['x04dbf', { ...general, ...complex }, [...faults.general, ...complexFaults]],
    ['x04ccf', { ...packed, ...simple }, faults.packed],
    ['x04dcf', { ...packed, ...simple }, faults.packed],
    ['x04cdf', { ...packed, ...real }, [...faults.packed, ...faults.real]],
    ['x04ddf', { ...packed, ...complex }, [...faults.packed, ...complexFaults]],
    ['x04cef', { ...band, ...simple }, faults.band],
    ['x04def', { ...band, ...simple }, faults.band],
    ['x04cff', { ...band, ...real }, [...faults.band, ...faults.real]],
    ['x04dff', { ...band, ...complex }, [...faults.band, ...complexFaults]],
  ])('%s numbers its faults, and prints no matrix', (routine, good, changes) => {
    const code = (change: object) => call(routine, ...Object.values({ ...good, ...change }));
    const position = (name: string) => Object.keys(good).indexOf(name) + 1;
    expect(code({})).toBe(0);
    changes.forEach((change, k) => expect([code(change), lines]).toEqual([k + 1, []]));
    expect(code({ a: [1, 2] })).toBe(-position('a'));
    expect(code({ n: 1.5 })).toBe(-position('n'));
    if ('rlabs' in good) expect(code({ rlabs: ['a'] })).toBe(-position('rlabs'));
  });

  test.each(['F8', "'text'", 'F8.2/', 'A'])('the form %s cannot print a number', (form) => {
    expect(call('x04cbf', ...Object.values({ ...general, ...real, form }))).toBe(5);
  });

  test('a hard failure explains itself and throws', () => {
    expect(() => x04caf('G', ' ', 2, 2, a, 1, 'T', box(0))).toThrow(NagFailure);
    expect(lines).toEqual([
      ' ** On entry, LDA = 1; it must be an integer, at least 2.',
      ' ** ABNORMAL EXIT from NAG Library routine x04caf: IFAIL =     3',
      ' ** NAG hard failure - execution terminated',
    ]);
  });
});

test('declared arrays are taken, and arguments of the wrong type are named', () => {
  const [real, complex] = [RealArray.fromRows([[2]]), ComplexArray.fromRows([[{ re: 2, im: 3 }]])];
  expect(print('x04ccf', 'U', 'N', 1, real, ' ')[1]).toBe(' 1      2.0000');
  expect(print('x04dcf', 'U', 'N', 1, complex, ' ')[2]).toBe('        3.0000');
  expect(() => x04daf('G', ' ', 1, 1, real as never, 1, 'T', box(0))).toThrow('x04daf: a is a RealArray');
  expect(() => x04caf('G', ' ', 1, 1, real, 1, 'T', 0 as never)).toThrow('x04caf: ifail is the number 0');
  expect(() => x04caf('G', ' ', '1' as never, 1, real, 1, 'T', box(0))).toThrow('x04caf: m is the string');
  expect(() => x04caf('G', ' ', 1, 1, ['2'] as never, 1, 'T', box(0))).toThrow('x04caf: a[0] is the string');
  expect(() => x04cbf('G', ' ', 1, 1, real, 1, ' ', 'T', 'C', [1] as never, 'N', null, 80, 0, box(0))).toThrow(
    'x04cbf: rlabs[0] is the number 1',
  );
});
