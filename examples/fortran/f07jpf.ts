import { box, complexArray, realArray, zptsvx } from 'lapack-dropin';
import { write } from 'lapack-dropin/io';
import { COMPLEX, readTridiagonal, type Source } from './data-file.js';
import { NOUT, printBadMinor, printComplex, printErrorBounds, printFigures, printHeading } from './report.js';

const FIGURES = '(1X,1P,7E11.1)';

/** Solves a complex tridiagonal system with the expert driver. Returns whether it has a solution. */
export function run(source: Source): boolean {
  const { n, nrhs, d, e, b, ldb } = readTridiagonal(source, COMPLEX);
  printHeading('F07JPF');

  const [df, ef, x] = [realArray(n), complexArray(n - 1), complexArray(ldb, nrhs)];
  const [ferr, berr] = [realArray(nrhs), realArray(nrhs)];
  const [rcond, info] = [box(0), box(0)];
  zptsvx('Not factored', n, nrhs, d, e, df, ef, b, ldb, x, ldb, rcond, ferr, berr, null, null, info);
  if (info.value > 0 && info.value <= n) {
    printBadMinor(info.value);
    return false;
  }

  printComplex('Solution(s)', { n, nrhs, b: x, ldb });
  printErrorBounds(FIGURES, berr, ferr);
  printFigures('Estimate of reciprocal condition number', FIGURES, rcond.value);
  if (info.value === n + 1) write(NOUT, '(/1X,A)', 'The matrix A is singular to working precision');
  return true;
}
