// The printers for full storage.
import type { ComplexData, RealData } from '../../runtime/arrays.js';
import type { Box } from '../../runtime/box.js';
import { printMatrix } from './print.js';
import { general } from './storage.js';

/**
 * Prints a real matrix, or a trapezoid of it, on the advisory unit, with numbered rows and columns and a format chosen
 * to suit the entries.
 *
 * @param matrix - In. `'G'` for the whole matrix, `'L'` for its lower trapezoid, `'U'` for its upper one.
 * @param diag - In. The diagonal: `'N'` as stored, `'U'` as ones, `'B'` left blank. Not read for `'G'`.
 * @param m - In. The number of rows. If `m` or `n` is below 1, only the title is printed.
 * @param n - In. The number of columns.
 * @param a - In. `A(LDA,N)`: the matrix.
 * @param lda - In. The leading dimension of `a`, at least `m`.
 * @param title - In. Printed above the matrix, unless it is blank.
 * @param ifail - In: on a fault, 0 prints a message and throws, -1 prints and returns, 1 just returns. Out: 0 success;
 *   1 bad `matrix`; 2 bad `diag`; 3 `lda < m`; -i if argument i is too short or is no integer.
 */
export function x04caf(
  matrix: string,
  diag: string,
  m: number,
  n: number,
  a: RealData,
  lda: number,
  title: string,
  ifail: Box<number>,
): void {
  printMatrix('x04caf', 'real', general, { matrix, diag, m, n, a, lda }, { title }, ifail);
}

/**
 * Prints a real matrix, or a trapezoid of it, on the advisory unit, with the format, labels and width given.
 *
 * @param matrix - In. `'G'` for the whole matrix, `'L'` for its lower trapezoid, `'U'` for its upper one.
 * @param diag - In. The diagonal: `'N'` as stored, `'U'` as ones, `'B'` left blank. Not read for `'G'`.
 * @param m - In. The number of rows. If `m` or `n` is below 1, only the title is printed.
 * @param n - In. The number of columns.
 * @param a - In. `A(LDA,N)`: the matrix.
 * @param lda - In. The leading dimension of `a`, at least `m`.
 * @param form - In. A format for one number, such as `'F7.4'` or `'1P,E12.3'`. Blank chooses one to suit the entries,
 *   and `'*'` gives 16 digits.
 * @param title - In. Printed above the matrix, unless it is blank.
 * @param labrow - In. The row labels: `'N'` none, `'I'` integers, `'C'` those in `rlabs`.
 * @param rlabs - In. One label for each row if `labrow` is `'C'`. Otherwise not read, and may be `null`.
 * @param labcol - In. The column labels: `'N'` none, `'I'` integers, `'C'` those in `clabs`.
 * @param clabs - In. One label for each column if `labcol` is `'C'`. Otherwise not read, and may be `null`.
 * @param ncols - In. The longest line, from 1 to 132; any other value means 80.
 * @param indent - In. Extra blanks before each line; 0 if it is negative or not below `ncols`.
 * @param ifail - In: on a fault, 0 prints a message and throws, -1 prints and returns, 1 just returns. Out: 0 success;
 *   1 bad `matrix`; 2 bad `diag`; 3 `lda < m`; 4 `form` over 80 characters; 5 `form` cannot print an entry; 6 bad
 *   `labrow` or `labcol`; 7 no room for one column; -i if argument i is too short or is no integer.
 */
export function x04cbf(
  matrix: string,
  diag: string,
  m: number,
  n: number,
  a: RealData,
  lda: number,
  form: string,
  title: string,
  labrow: string,
  rlabs: readonly string[] | null,
  labcol: string,
  clabs: readonly string[] | null,
  ncols: number,
  indent: number,
  ifail: Box<number>,
): void {
  const options = { form, title, labrow, rlabs, labcol, clabs, ncols, indent };
  printMatrix('x04cbf', 'real', general, { matrix, diag, m, n, a, lda }, options, ifail);
}

/**
 * Prints a complex matrix, or a trapezoid of it, on the advisory unit, with numbered rows and columns and a format
 * chosen to suit the entries. Each imaginary part goes below its real part.
 *
 * @param matrix - In. `'G'` for the whole matrix, `'L'` for its lower trapezoid, `'U'` for its upper one.
 * @param diag - In. The diagonal: `'N'` as stored, `'U'` as ones, `'B'` left blank. Not read for `'G'`.
 * @param m - In. The number of rows. If `m` or `n` is below 1, only the title is printed.
 * @param n - In. The number of columns.
 * @param a - In. `A(LDA,N)`: the matrix.
 * @param lda - In. The leading dimension of `a`, at least `m`.
 * @param title - In. Printed above the matrix, unless it is blank.
 * @param ifail - In: on a fault, 0 prints a message and throws, -1 prints and returns, 1 just returns. Out: 0 success;
 *   1 bad `matrix`; 2 bad `diag`; 3 `lda < m`; -i if argument i is too short or is no integer.
 */
export function x04daf(
  matrix: string,
  diag: string,
  m: number,
  n: number,
  a: ComplexData,
  lda: number,
  title: string,
  ifail: Box<number>,
): void {
  printMatrix('x04daf', 'complex', general, { matrix, diag, m, n, a, lda }, { title }, ifail);
}

/**
 * Prints a complex matrix, or a trapezoid of it, on the advisory unit, with the format, labels and width given.
 *
 * @param matrix - In. `'G'` for the whole matrix, `'L'` for its lower trapezoid, `'U'` for its upper one.
 * @param diag - In. The diagonal: `'N'` as stored, `'U'` as ones, `'B'` left blank. Not read for `'G'`.
 * @param m - In. The number of rows. If `m` or `n` is below 1, only the title is printed.
 * @param n - In. The number of columns.
 * @param a - In. `A(LDA,N)`: the matrix.
 * @param lda - In. The leading dimension of `a`, at least `m`.
 * @param usefrm - In. `'A'` puts each imaginary part below its real part, `'B'` brackets the pair, and `'D'` writes the
 *   pair with a `form` of two descriptors.
 * @param form - In. A format for one number, such as `'F7.4'` or `'1P,E12.3'`. Blank chooses one to suit the entries,
 *   and `'*'` gives 16 digits.
 * @param title - In. Printed above the matrix, unless it is blank.
 * @param labrow - In. The row labels: `'N'` none, `'I'` integers, `'C'` those in `rlabs`.
 * @param rlabs - In. One label for each row if `labrow` is `'C'`. Otherwise not read, and may be `null`.
 * @param labcol - In. The column labels: `'N'` none, `'I'` integers, `'C'` those in `clabs`.
 * @param clabs - In. One label for each column if `labcol` is `'C'`. Otherwise not read, and may be `null`.
 * @param ncols - In. The longest line, from 1 to 132; any other value means 80.
 * @param indent - In. Extra blanks before each line; 0 if it is negative or not below `ncols`.
 * @param ifail - In: on a fault, 0 prints a message and throws, -1 prints and returns, 1 just returns. Out: 0 success;
 *   1 bad `matrix`; 2 bad `diag`; 3 `lda < m`; 4 bad `usefrm`; 5 `form` over 80 characters; 6 `form` cannot print an
 *   entry; 7 bad `labrow` or `labcol`; 8 no room for one column; -i if argument i is too short or is no integer.
 */
export function x04dbf(
  matrix: string,
  diag: string,
  m: number,
  n: number,
  a: ComplexData,
  lda: number,
  usefrm: string,
  form: string,
  title: string,
  labrow: string,
  rlabs: readonly string[] | null,
  labcol: string,
  clabs: readonly string[] | null,
  ncols: number,
  indent: number,
  ifail: Box<number>,
): void {
  const options = { usefrm, form, title, labrow, rlabs, labcol, clabs, ncols, indent };
  printMatrix('x04dbf', 'complex', general, { matrix, diag, m, n, a, lda }, options, ifail);
}
