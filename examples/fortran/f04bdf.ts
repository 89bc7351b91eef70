import { box, f04bdf } from 'lapack-dropin';
import { REAL, readFull, type Source } from './data-file.js';
import { printReal, printHeading, reportDriver } from './report.js';

/** Solves a real system in full storage. Returns whether it has a solution. */
export function run(source: Source): boolean {
  const system = readFull(source, REAL);
  const { n, nrhs, a, lda, b, ldb } = system;
  printHeading('F04BDF');

  const [rcond, errbnd, ifail] = [box(0), box(0), box(-1)];
  f04bdf('Upper', n, nrhs, a, lda, b, ldb, rcond, errbnd, ifail);

  const outcome = { n, ifail: ifail.value, rcond: rcond.value, errbnd: errbnd.value };
  return reportDriver(outcome, '(6X,1P,E9.1)', () => printReal('Solution', system));
}
