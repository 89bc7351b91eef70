// The printers for packed storage.
import type { ComplexData, RealData } from '../../runtime/arrays.js';
import type { Box } from '../../runtime/box.js';
import { printMatrix } from './print.js';
import { packed } from './storage.js';

/**
 * Prints a real triangular matrix in packed storage on the advisory unit, with numbered rows and columns and a format
 * chosen to suit the entries.
 *
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param diag - In. The diagonal: `'N'` as stored, `'U'` as ones, `'B'` left blank.
 * @param n - In. The order. If it is below 1, only the title is printed.
 * @param a - In. `A(N*(N+1)/2)`: the triangle, column by column.
 * @param title - In. Printed above the matrix, unless it is blank.
 * @param ifail - In: on a fault, 0 prints a message and throws, -1 prints and returns, 1 just returns. Out: 0 success;
 *   1 bad `uplo`; 2 bad `diag`; -i if argument i is too short or is no integer.
 */
export function x04ccf(uplo: string, diag: string, n: number, a: RealData, title: string, ifail: Box<number>): void {
  printMatrix('x04ccf', 'real', packed, { uplo, diag, n, a }, { title }, ifail);
}

/**
 * Prints a real triangular matrix in packed storage on the advisory unit, with the format, labels and width given.
 *
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param diag - In. The diagonal: `'N'` as stored, `'U'` as ones, `'B'` left blank.
 * @param n - In. The order. If it is below 1, only the title is printed.
 * @param a - In. `A(N*(N+1)/2)`: the triangle, column by column.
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
 *   1 bad `uplo`; 2 bad `diag`; 3 `form` over 80 characters; 4 `form` cannot print an entry; 5 bad `labrow` or
 *   `labcol`; 6 no room for one column; -i if argument i is too short or is no integer.
 */
export function x04cdf(
  uplo: string,
  diag: string,
  n: number,
  a: RealData,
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
  printMatrix('x04cdf', 'real', packed, { uplo, diag, n, a }, options, ifail);
}

/**
 * Prints a complex triangular matrix in packed storage on the advisory unit, with numbered rows and columns and a
 * format chosen to suit the entries. Each imaginary part goes below its real part.
 *
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param diag - In. The diagonal: `'N'` as stored, `'U'` as ones, `'B'` left blank.
 * @param n - In. The order. If it is below 1, only the title is printed.
 * @param a - In. `A(N*(N+1)/2)`: the triangle, column by column.
 * @param title - In. Printed above the matrix, unless it is blank.
 * @param ifail - In: on a fault, 0 prints a message and throws, -1 prints and returns, 1 just returns. Out: 0 success;
 *   1 bad `uplo`; 2 bad `diag`; -i if argument i is too short or is no integer.
 */
export function x04dcf(uplo: string, diag: string, n: number, a: ComplexData, title: string, ifail: Box<number>): void {
  printMatrix('x04dcf', 'complex', packed, { uplo, diag, n, a }, { title }, ifail);
}

/**
 * Prints a complex triangular matrix in packed storage on the advisory unit, with the format, labels and width given.
 *
 * @param uplo - In. `'U'` or `'L'`: the triangle that is stored.
 * @param diag - In. The diagonal: `'N'` as stored, `'U'` as ones, `'B'` left blank.
 * @param n - In. The order. If it is below 1, only the title is printed.
 * @param a - In. `A(N*(N+1)/2)`: the triangle, column by column.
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
 *   1 bad `uplo`; 2 bad `diag`; 3 bad `usefrm`; 4 `form` over 80 characters; 5 `form` cannot print an entry; 6 bad
 *   `labrow` or `labcol`; 7 no room for one column; -i if argument i is too short or is no integer.
 */
export function x04ddf(
  uplo: string,
  diag: string,
  n: number,
  a: ComplexData,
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
  printMatrix('x04ddf', 'complex', packed, { uplo, diag, n, a }, options, ifail);
}
