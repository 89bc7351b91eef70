// Declared arrays, index helpers and machine constants.
import * as lapack from 'lapack-dropin';
import {
  bandIdx,
  box,
  ComplexArray,
  complexArray,
  dposv,
  dpotrf,
  idx,
  IntegerArray,
  integerArray,
  packedIdx,
  RealArray,
  realArray,
} from 'lapack-dropin';

describe('declared arrays', () => {
  test('lie in column-major order, from any lower bounds, at any rank', () => {
    const a = realArray([-1, 1], 2, [0, 1]);
    a.set(0, 2, 1, 7);
    expect([a.data.length, a.data.indexOf(7), a.get(0, 2, 1)]).toEqual([12, 10, 7]);
    const z = complexArray(2, 2);
    z.set(2, 1, { re: 1, im: -2 });
    z.set(1, 2, 3);
    expect([...z.data]).toEqual([0, 0, 1, -2, 3, 0, 0, 0]);
    expect(z.get(2, 1)).toEqual({ re: 1, im: -2 });
  });

  test('may be empty, as E(N-1) is for N = 0', () => {
    expect(realArray(-1).data).toHaveLength(0);
    expect(() => realArray(0).get(1)).toThrow(RangeError);
  });

  test('go to and from rows', () => {
    const rows = [
      [1, 2, 3],
      [4, 5, 6],
    ];
    expect([...RealArray.fromRows(rows).data]).toEqual([1, 4, 2, 5, 3, 6]);
    expect(IntegerArray.fromRows(rows).toRows()).toEqual(rows);
    expect(ComplexArray.fromRows([[1, { re: 2, im: 3 }]]).toRows()).toEqual([
      [
        { re: 1, im: 0 },
        { re: 2, im: 3 },
      ],
    ]);
    expect(() => RealArray.fromRows([[1, 2], [3]])).toThrow('row 2 has 1 entries');
  });

  test('pass a submatrix with at(), and an element as a scalar with ref()', () => {
    const a = RealArray.fromRows([
      [9, 9, 9],
      [9, 4, 2],
      [9, 9, 0],
    ]);
    const codes = integerArray(2);
    dpotrf('U', 2, a.at(2, 2), 3, codes.ref(2));
    expect(a.toRows()).toEqual([
      [9, 9, 9],
      [9, 2, 1],
      [9, 9, -1],
    ]);
    expect([...codes.data]).toEqual([0, 2]);
  });

  test.each([
    [() => realArray(2, 3).get(3, 1), RangeError, 'Subscript 1 of (3,1) is 3'],
    [() => realArray(2, [0, 2]).set(1, -1, 5), RangeError, 'integer in 0:2'],
    [() => realArray(2).at(1.5), RangeError, 'is 1.5'],
    [() => realArray(2, 2).ref(1), RangeError, 'rank 2'],
    [() => realArray(2.5), RangeError, 'must be integers'],
    [() => realArray('2' as never), TypeError, 'Dimension 1'],
    [() => realArray(1).set(1, '2' as never), TypeError, 'pass a number'],
    [() => integerArray(1).set(1, 0.5), TypeError, '32-bit integer'],
    [() => complexArray(1).set(1, { re: 1 } as never), TypeError, '{ re, im }'],
  ])('refuse misuse: %s', (action, type, words) => {
    expect(action).toThrow(type);
    expect(action).toThrow(words);
  });
});

describe('plain arrays', () => {
  test('may have holes where they are not referenced, and keep them', () => {
    const a = Object.assign(new Array(4), { 0: 4, 2: 2, 3: 5 });
    dpotrf('U', 2, a, 2, box(0));
    expect(Object.entries(a)).toEqual([
      ['0', 2],
      ['2', 1],
      ['3', 2],
    ]);
  });

  test('with an entry that is no number are refused before anything changes', () => {
    const a = Float64Array.of(4);
    expect(() => dposv('U', 1, 2, a, 1, [1, '2' as never], 1, box(0))).toThrow("dposv: B[1] is the string '2'");
    expect(a[0]).toBe(4);
  });
});

describe('index helpers', () => {
  const entries = (keep: (i: number, j: number) => boolean) =>
    [1, 2, 3].flatMap((j) => [1, 2, 3].filter((i) => keep(i, j)).map((i) => [i, j]));

  test('count through each storage scheme column by column', () => {
    expect(entries(() => true).map(([i, j]) => idx(i, j, 4))).toEqual([0, 1, 2, 4, 5, 6, 8, 9, 10]);
    expect(entries((i, j) => i <= j).map(([i, j]) => packedIdx('upper', i, j, 3))).toEqual([0, 1, 2, 3, 4, 5]);
    expect(entries((i, j) => i >= j).map(([i, j]) => packedIdx('L', i, j, 3))).toEqual([0, 1, 2, 3, 4, 5]);
    expect(entries((i, j) => i === j || i === j - 1).map(([i, j]) => bandIdx('U', i, j, 1, 3))).toEqual([
      1, 3, 4, 6, 7,
    ]);
    expect(entries((i, j) => i === j || i === j + 1).map(([i, j]) => bandIdx('L', i, j, 1, 3))).toEqual([
      0, 1, 3, 4, 6,
    ]);
  });

  test.each([
    () => idx(0, 1, 3),
    () => idx(4, 1, 3),
    () => packedIdx('U', 2, 1, 3),
    () => packedIdx('X', 1, 1, 3),
    () => bandIdx('L', 3, 1, 1, 2),
  ])('refuse an entry that is not stored: %s', (action) => expect(action).toThrow(RangeError));
});

test('machine constants are those of IEEE double precision', () => {
  const { dlamch, x02ajf, x02akf, x02alf, x02amf } = lapack;
  const [eps, tiny, huge] = [2 ** -53, 2 ** -1022, Number.MAX_VALUE];
  expect([x02ajf(), x02akf(), x02alf(), x02amf()]).toEqual([eps, tiny, huge, tiny + Number.MIN_VALUE]);
  expect([...'ESBPNRMULO?'].map(dlamch)).toEqual([eps, tiny, 2, 2 * eps, 53, 1, -1021, tiny, 1024, huge, 0]);
  expect(dlamch('epsilon')).toBe(eps);
});

test('lsame compares first letters in either case', () => {
  expect([lapack.lsame('upper', 'U'), lapack.lsame('U', 'l')]).toEqual([true, false]);
});
