import { box, realArray, zptrfs, zpttrf, zpttrs } from 'lapack-dropin';
import { COMPLEX, readTridiagonal, type Source } from './data-file.js';
import { printBadMinor, printComplex, printErrorBounds, printHeading } from './report.js';

/** Factors and solves a complex tridiagonal system, then refines the result. Returns whether it has a solution. */
export function run(source: Source): boolean {
  const { n, nrhs, d, e, b, ldb } = readTridiagonal(source, COMPLEX);
  printHeading('F07JVF');

  // Refinement needs A and B as they were, so the factor and the solution go in copies.
  const [df, ef] = [d.data.slice(), e.data.slice()];
  const x = COMPLEX.declare(ldb, nrhs);
  x.data.set(b.data);
  const info = box(0);
  zpttrf(n, df, ef, info);
  if (info.value > 0) {
    printBadMinor(info.value);
    return false;
  }

  const [ferr, berr] = [realArray(nrhs), realArray(nrhs)];
  zpttrs('Lower', n, nrhs, df, ef, x, ldb, info);
  zptrfs('Lower', n, nrhs, d, e, df, ef, b, ldb, x, ldb, ferr, berr, null, null, info);

  printComplex('Solution(s)', { n, nrhs, b: x, ldb });
  printErrorBounds('(3X,1P,7E11.1)', berr, ferr);
  return true;
}
