import * as lapack from 'lapack-dropin';

const { box, complexArray, daxpy, dotProduct, dposv, matmul, RealArray, transpose } = lapack;
const square = () =>
  RealArray.fromRows([
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ]);
const numbers = (array) => Array.from(array.data);

test('a section is a view, with any step', () => {
  const a = square();
  expect(numbers(a.section([3, 1, -2], 2).copy())).toEqual([8, 2]);
  a.section(2, ':').fill(0);
  expect(numbers(a)).toEqual([1, 0, 7, 2, 0, 8, 3, 0, 9]);
  expect(a.section([5, 4], 1).size).toBe(0);
  expect(() => a.section([2, 4], 1)).toThrow(RangeError);
});

test('assignment is right when the sides overlap, and checks the shape first', () => {
  const a = square();
  a.section([2, 3], 1).assign(a.section([1, 2], 1));
  a.section(':', 2).assign(a.section([3, 1, -1], 2));
  expect(() => a.section(':', 3).assign([1, 2])).toThrow(/shapes/);
  expect(numbers(a)).toEqual([1, 1, 4, 8, 5, 2, 3, 6, 9]);
});

test('a routine receives a section as adjoining elements, and its results come back', () => {
  const a = square();
  daxpy(3, 10, a.section(1, ':'), 1, a.section(3, ':'), 1);
  expect(numbers(a)).toEqual([1, 4, 17, 2, 5, 28, 3, 6, 39]);
  const b = RealArray.fromRows([
    [4, 2, 10],
    [2, 2, 6],
    [-1, -1, -1],
  ]);
  dposv('L', 2, 1, b.section([1, 2], [1, 2]), 2, b.section([1, 2], 3), 2, box(0));
  expect(numbers(b)).toEqual([2, 1, -1, 2, 1, -1, 2, 1, -1]);
});

test('subscripts can be laid on existing storage', () => {
  const work = new Float64Array(8);
  const a = RealArray.on(work.subarray(2), 2, '*');
  a.set(2, 3, 5);
  expect(work[7]).toBe(5);
  expect(() => a.get(1, 4)).toThrow(RangeError);
});

test('matmul, transpose and dotProduct on real arrays', () => {
  const a = square();
  expect(numbers(matmul(a.section([1, 2], ':'), a.section(':', [2, 3])))).toEqual([36, 81, 42, 96]);
  expect(numbers(matmul(a, [1, 0, -1]))).toEqual([-2, -2, -2]);
  expect(numbers(matmul([1, 0, -1], a))).toEqual([-6, -6, -6]);
  expect(numbers(transpose(a.section([1, 2], ':')))).toEqual([1, 2, 3, 4, 5, 6]);
  expect(dotProduct(a.section(1, ':'), a.section(':', 1))).toBe(30);
  expect(() => matmul(a, [1, 2])).toThrow(RangeError);
});

test('only dotProduct conjugates', () => {
  const z = complexArray(1, 2);
  z.assign(complexArray(1, 2).fill({ re: 1, im: 2 }));
  expect(dotProduct(z.section(1, ':'), z.section(1, ':'))).toEqual({ re: 10, im: 0 });
  expect(matmul(z, transpose(z)).get(1, 1)).toEqual({ re: -6, im: 8 });
  expect(matmul(z, [1, 2]).get(1)).toEqual({ re: 3, im: 6 });
});
