import { NagError, Nag_RowMajor, nag_zptsv, NE_NOERROR, type Nag_OrderType } from 'lapack-dropin/c';
import { write } from 'lapack-dropin/io';
import { COMPLEX, readTridiagonal, type Source } from '../fortran/data-file.js';
import { NOUT, printFigures } from '../fortran/report.js';

const PAIRS = "(4(1X,'(',F8.4,',',F8.4,')',:))";

/** Solves a complex tridiagonal system, with B stored in either order. Returns whether it has a solution. */
export function run(source: Source, order: Nag_OrderType = Nag_RowMajor): boolean {
  const { n, nrhs, d, e, b: given } = readTridiagonal(source, COMPLEX);
  const pdb = Math.max(1, order === Nag_RowMajor ? nrhs : n);
  const b = new Float64Array(2 * n * nrhs);
  // B(i,j), counting from 0, as its two numbers.
  const element = (i: number, j: number): Float64Array => {
    const at = 2 * (order === Nag_RowMajor ? i * pdb + j : j * pdb + i);
    return b.subarray(at, at + 2);
  };
  const rows = given.toRows().slice(0, n);
  rows.forEach((row, i) => row.forEach(({ re, im }, j) => element(i, j).set([re, im])));

  const fail = new NagError();
  nag_zptsv(order, n, nrhs, d, e, b, pdb, fail);
  if (fail.code !== NE_NOERROR) {
    write(NOUT, '(1X,A)', fail.message);
    return false;
  }

  write(NOUT, '(1X,A)', 'Solution');
  rows.forEach((row, i) => write(NOUT, PAIRS, ...row.map((_, j) => element(i, j))));
  printFigures('Diagonal of D', '(8F9.4)', d);
  if (n > 1) printFigures('Subdiagonal of L', PAIRS, e);
  return true;
}
