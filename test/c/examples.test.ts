import { run as f04bfc } from '../../examples/c/f04bfc.js';
import { run as f07jnc } from '../../examples/c/f07jnc.js';
import { bundled } from '../support/files.js';
import { linesOn } from '../support/units.js';
import { ORDERS } from './support.js';

const BAND_RESULTS = ` Solution
             1          2
 1      5.0000    -2.0000
 2     -2.0000     6.0000
 3     -3.0000    -1.0000
 4      1.0000     4.0000

 Condition number
     7.4E+01

 Error bound
     8.2E-15`;

const TRIDIAGONAL_RESULTS = ` Solution
 (  2.0000,  1.0000)
 (  1.0000,  1.0000)
 (  1.0000, -2.0000)
 (  1.0000, -1.0000)

 Diagonal of D
  16.0000   9.0000   1.0000   4.0000

 Subdiagonal of L
 (  1.0000,  1.0000) (  2.0000, -1.0000) (  1.0000, -4.0000)`;

describe.each(ORDERS)('with order %i', (order) => {
  function run(program: typeof f04bfc, source: string) {
    let solved;
    const text = linesOn(6, () => (solved = program(source, order))).join('\n');
    return { solved, text };
  }

  test('f04bfc gives the documented results from either triangle', () => {
    // Row by row, the two triangles of a tridiagonal matrix list the same numbers.
    for (const source of [bundled('f04bfc'), bundled('f04bfc').replace('Nag_Upper', 'Nag_Lower')]) {
      expect(run(f04bfc, source)).toEqual({ solved: true, text: BAND_RESULTS });
    }
  });

  test('f07jnc gives the documented results', () => {
    expect(run(f07jnc, bundled('f07jnc'))).toEqual({ solved: true, text: TRIDIAGONAL_RESULTS });
  });

  test('the programs report failures', () => {
    const failed = (text: string) => ({ solved: false, text: expect.stringContaining(text) });
    expect(run(f04bfc, bundled('f04bfc').replace('5.63', '-5.63'))).toEqual(failed('minor of order 2'));
    expect(run(f04bfc, bundled('f04bfc').replace('Nag_Upper', 'Upper'))).toEqual(failed('uplo = Nag_Upper or'));
    expect(run(f07jnc, bundled('f07jnc').replace('46', '-46'))).toEqual(failed('minor of order 3'));
    expect(() => run(f04bfc, 'Huge\n2000000000 1 1\n')).toThrow('too large');
  });
});
