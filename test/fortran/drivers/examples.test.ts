import * as fortran from 'lapack-dropin';
import * as c from 'lapack-dropin/c';
import * as toolbox from 'lapack-dropin/toolbox';
import { PUBLISHED } from './published.js';
import { DRIVERS, INTERFACES, matrixFor, solve, trianglesOf, type Entry, type Rows } from './support.js';

function parseEntry(text: string): Entry {
  const [, re = '0', im = '0'] = /^(-?[\d.]+(?![\d.]*i))?(?:([+-]?[\d.]+)i)?$/.exec(text) as string[];
  return { re: Number(re), im: Number(im) };
}

const parse = (text: string): Rows => text.split(/;\s+/).map((row) => row.split(' ').map(parseEntry));

const PUBLISHED_PIVOTS: Record<string, number[]> = { f04ba: [2, 2, 3, 4], f04bb: [2, 3, 3, 4] };

describe.each(DRIVERS)('$name', (driver) => {
  const { name, stem, olderStem } = driver;
  const example = PUBLISHED[name.replace('j', 'h')];
  const [given, b, x] = [example.a, example.b, example.x].map(parse);
  const a = matrixFor(driver, b.length, 1, 2, (i, j) => given[i][driver.symmetric ? j - i : j]);

  test.each(INTERFACES)("reproduces NAG's example in %s", (through) => {
    for (const uplo of trianglesOf(driver)) {
      const found = solve(driver, through, { a, b, uplo, kl: 1, ku: 2 });
      expect(found.ifail).toBe(0);
      const near = ({ re, im }: Entry) => ({ re: expect.closeTo(re, 11), im: expect.closeTo(im, 11) });
      expect(found.x).toEqual(x.map((row) => row.map(near)));
      expect((1 / found.rcond).toExponential(1)).toBe(example.condition);
      expect(found.errbnd.toExponential(1)).toBe(example.errbnd);
      if (PUBLISHED_PIVOTS[name]) expect(found.ipiv).toEqual(PUBLISHED_PIVOTS[name]);
    }
  });

  test('is the same function under its long names', () => {
    expect(Reflect.get(fortran, `nagf_linsys_${stem}_solve`)).toBe(Reflect.get(fortran, `${name}f`));
    expect(Reflect.get(c, `nag_linsys_${stem}_solve`)).toBe(Reflect.get(c, `${name}c`));
    expect(Reflect.get(c, `nag_${olderStem}_lin_solve`)).toBe(Reflect.get(c, `${name}c`));
    expect(Reflect.get(toolbox, `nag_linsys_${stem}_solve`)).toBe(Reflect.get(toolbox, name));
  });
});
