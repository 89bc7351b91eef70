import { box, f04cef } from 'lapack-dropin';
import { COMPLEX, readPacked, type Source } from './data-file.js';
import { printComplex, printHeading, reportDriver } from './report.js';

/** Solves a complex system in packed storage. Returns whether it has a solution. */
export function run(source: Source): boolean {
  const system = readPacked(source, COMPLEX);
  const { n, nrhs, ap, b, ldb } = system;
  printHeading('F04CEF');

  const [rcond, errbnd, ifail] = [box(0), box(0), box(1)];
  f04cef('Upper', n, nrhs, ap, b, ldb, rcond, errbnd, ifail);

  const outcome = { n, ifail: ifail.value, rcond: rcond.value, errbnd: errbnd.value };
  return reportDriver(outcome, '(4X,1P,E9.1)', () => printComplex('Solution', system));
}
