import { box, f04bgf } from 'lapack-dropin';
import { REAL, readTridiagonal, type Source } from './data-file.js';
import { printReal, printHeading, reportDriver } from './report.js';

/** Solves a real tridiagonal system. Returns whether it has a solution. */
export function run(source: Source): boolean {
  const system = readTridiagonal(source, REAL);
  const { n, nrhs, d, e, b, ldb } = system;
  printHeading('F04BGF');

  const [rcond, errbnd, ifail] = [box(0), box(0), box(1)];
  f04bgf(n, nrhs, d, e, b, ldb, rcond, errbnd, ifail);

  const outcome = { n, ifail: ifail.value, rcond: rcond.value, errbnd: errbnd.value };
  return reportDriver(outcome, '(6X,1P,E9.1)', () => printReal('Solution', system));
}
