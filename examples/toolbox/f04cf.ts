import { write } from 'lapack-dropin/io';
import { f04cf, NagToolboxError } from 'lapack-dropin/toolbox';
import { COMPLEX, readBand, type Source } from '../fortran/data-file.js';
import { NOUT, printFigures } from '../fortran/report.js';

/** Solves a complex band system given as arrays of rows. Returns whether it has a solution. */
export function run(source: Source): boolean {
  const { n, kd, ab, b } = readBand(source, COMPLEX);
  try {
    const [, x, rcond, errbnd] = f04cf('U', kd, ab.toRows(), b.toRows().slice(0, n));
    write(NOUT, '(1X,A)', 'Solution');
    for (const row of x) write(NOUT, "(4(SS,F11.4,SP,F8.4,'i',:))", row);
    printFigures('Condition number', '(F12.1)', 1 / rcond);
    printFigures('Error bound', '(1P,E12.1)', errbnd);
    return true;
  } catch (error) {
    if (!(error instanceof NagToolboxError)) throw error;
    write(NOUT, '(1X,3A)', error.identifier, ' from ', error.message);
    return false;
  }
}
