// The figures in the examples of NAG's routine documents, reached through the Fortran interface.
import * as lapack from 'lapack-dropin';
import { box, ComplexArray, complexArray, RealArray, realArray } from 'lapack-dropin';

/** Rounded as the documents print them. Adding 0 drops the sign of a zero. */
const fixed = (values: ArrayLike<number>, digits = 4) =>
  Array.from(values, (value) => Number(value.toFixed(digits)) + 0);
const twoFigures = (...values: number[]) => values.map((value) => value.toExponential(1));

/** Rows of re, im, re, im, … */
const complexRows = (...rows: number[][]) =>
  ComplexArray.fromRows(rows.map((row) => row.flatMap((re, k) => (k % 2 ? [] : [{ re, im: row[k + 1] }]))));

const rcond = box(0);
const errbnd = box(0);
const info = box(0);

function expectDriverResults(b: RealArray | ComplexArray, x: number[], condition: string, bound: string) {
  expect(info.value).toBe(0);
  expect(fixed(b.data)).toEqual(x);
  expect(twoFigures(1 / rcond.value, errbnd.value)).toEqual([condition, bound]);
}

const symmetricSides = () =>
  RealArray.fromRows([
    [8.7, 8.3],
    [-13.35, 2.13],
    [1.89, 1.61],
    [-4.14, 5],
  ]);
const SYMMETRIC_SOLUTION = [1, -1, 2, -3, 4, 3, 2, 1];

test('F04BDF', () => {
  const a = realArray(8, 8);
  const upper = [[4.16, -3.12, 0.56, -0.1], [5.03, -0.83, 1.18], [0.76, 0.34], [1.18]];
  upper.forEach((row, i) => row.forEach((value, k) => a.set(i + 1, i + k + 1, value)));
  const b = symmetricSides();
  lapack.f04bdf('Upper', 4, 2, a, 8, b, 4, rcond, errbnd, info);
  expectDriverResults(b, SYMMETRIC_SOLUTION, '9.7e+1', '1.1e-14');
});

test('F04BEF, with the factor', () => {
  const ap = [4.16, -3.12, 5.03, 0.56, -0.83, 0.76, -0.1, 1.18, 0.34, 1.18];
  const b = symmetricSides();
  lapack.f04bef('U', 4, 2, ap, b, 4, rcond, errbnd, info);
  expectDriverResults(b, SYMMETRIC_SOLUTION, '9.7e+1', '1.1e-14');
  expect(fixed(ap)).toEqual([2.0396, -1.5297, 1.6401, 0.2746, -0.25, 0.7887, -0.049, 0.6737, 0.6617, 0.5347]);
  expect(fixed([rcond.value])).toEqual([0.0103]);
  // The five-figure ERRBND fits a machine precision of 2⁻⁵³ (1 + 2⁻¹⁰) rather than 2⁻⁵³.
  expect((errbnd.value * (1 + 2 ** -10)).toExponential(4)).toBe('1.0816e-14');
});

test('F04BFF', () => {
  const ab = RealArray.fromRows([
    [NaN, 2.68, -2.39, -2.22],
    [5.49, 5.63, 2.6, 5.17],
  ]);
  const b = RealArray.fromRows([
    [22.09, 5.1],
    [9.31, 30.81],
    [-5.24, -25.82],
    [11.83, 22.9],
  ]);
  lapack.f04bff('U', 4, 1, 2, ab, 2, b, 4, rcond, errbnd, info);
  expectDriverResults(b, [5, -2, -3, 1, -2, 6, -1, 4], '7.4e+1', '8.2e-15');
});

test('F04BGF', () => {
  const b = RealArray.fromRows([
    [6, 10],
    [9, 4],
    [2, 9],
    [14, 65],
    [7, 23],
  ]);
  lapack.f04bgf(5, 2, [4, 10, 29, 25, 5], [-2, -6, 15, 8], b, 5, rcond, errbnd, info);
  expectDriverResults(b, [2.5, 2, 1, -1, 3, 2, -1, -3, 6, -5], '1.1e+2', '1.2e-14');
  expect((1 / rcond.value).toFixed(1)).toBe('105.0');
});

test('F04CEF', () => {
  const columns = [
    [3.23, 0],
    [1.51, -1.92, 3.58, 0],
    [1.9, 0.84, -0.23, 1.11, 4.09, 0],
    [0.42, 2.5, -1.18, 1.37, 2.33, -0.14, 4.29, 0],
  ];
  const b = complexRows(
    [3.93, -6.14, 1.48, 6.58],
    [6.17, 9.42, 4.65, -4.75],
    [-7.17, -21.83, -4.91, 2.29],
    [1.99, -14.38, 7.64, -10.79],
  );
  lapack.f04cef('U', 4, 2, columns.flat(), b, 4, rcond, errbnd, info);
  expectDriverResults(b, [1, -1, 0, 3, -4, -5, 2, 1, -1, 2, 3, -4, -2, 3, 4, -5], '1.5e+2', '1.7e-14');
});

test('F04CFF', () => {
  const ab = complexRows([0, 0, 1.08, -1.73, -0.04, 0.29, -0.33, 2.24], [9.39, 0, 1.69, 0, 2.65, 0, 2.17, 0]);
  const b = complexRows(
    [-12.42, 68.42, 54.3, -56.56],
    [-9.93, 0.88, 18.32, 4.76],
    [-27.3, -0.01, -4.4, 9.97],
    [5.31, 23.63, 9.43, 1.41],
  );
  lapack.f04cff('U', 4, 1, 2, ab, 2, b, 4, rcond, errbnd, info);
  expectDriverResults(b, [-1, 8, 2, -3, -4, -5, 7, 6, 5, -6, 2, 3, -8, 4, -1, -7], '1.3e+2', '1.5e-14');
  expect((1 / rcond.value).toFixed(1)).toBe('132.2');
});

describe('the Hermitian tridiagonal system', () => {
  const d = () => [16, 41, 46, 21];
  const e = () => [16, 16, 18, -9, 1, -4];
  const sides = () => complexRows([64, 16, -16, -32], [93, 62, 61, -66], [78, -80, 71, -74], [14, -27, 35, 15]);
  const SOLUTION = [2, 1, 1, 1, 1, -2, 1, -1, -3, -2, 1, 1, 1, -2, 2, 1];

  function expectRefined(x: ComplexArray, ferr: RealArray, berr: RealArray) {
    expect(info.value).toBe(0);
    expect(fixed(x.data)).toEqual(SOLUTION);
    expect([...berr.data]).toEqual([0, 0]);
    expect(twoFigures(...ferr.data)).toEqual(['9.0e-12', '6.1e-12']);
  }

  test('F07JNF, with the factors', () => {
    const [df, ef, b] = [d(), e(), sides()];
    lapack.f07jnf(4, 1, df, ef, b, 4, info);
    expect(fixed(b.data.subarray(0, 8))).toEqual(SOLUTION.slice(0, 8));
    expect([info.value, df, ef]).toEqual([0, [16, 9, 1, 4], [1, 1, 2, -1, 1, -4]]);
  });

  test('F07JPF', () => {
    const [x, ferr, berr] = [complexArray(4, 2), realArray(2), realArray(2)];
    lapack.f07jpf(
      'Not factored',
      4,
      2,
      d(),
      e(),
      realArray(4),
      complexArray(3),
      sides(),
      4,
      x,
      4,
      rcond,
      ferr,
      berr,
      complexArray(4),
      realArray(4),
      info,
    );
    expectRefined(x, ferr, berr);
    expect(twoFigures(rcond.value)).toEqual(['1.1e-4']);
  });

  test('F07JVF', () => {
    const [df, ef, x, ferr, berr] = [d(), e(), sides(), realArray(2), realArray(2)];
    lapack.f07jrf(4, df, ef, info);
    lapack.f07jsf('Lower', 4, 2, df, ef, x, 4, info);
    lapack.f07jvf('Lower', 4, 2, d(), e(), df, ef, sides(), 4, x, 4, ferr, berr, null, null, info);
    expectRefined(x, ferr, berr);
  });
});
