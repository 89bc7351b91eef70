import * as fortran from 'lapack-dropin';
import * as c from 'lapack-dropin/c';
import { randomSource } from '../../support/matrices.js';
import { callC, DRIVERS, flatArguments, INTERFACES, matrixFor, solve, tabulate, trianglesOf } from './support.js';
import type { Driver, Rows, System } from './support.js';

/** Below and above the size at which a row-major matrix is transposed in blocks, and bands wider than the matrix. */
const SIZES = [
  { n: 0, kl: 0, ku: 0, nrhs: 0, padding: 0 },
  { n: 1, kl: 0, ku: 0, nrhs: 1, padding: 0 },
  { n: 1, kl: 1, ku: 0, nrhs: 2, padding: 1 },
  { n: 2, kl: 3, ku: 4, nrhs: 1, padding: 0 },
  { n: 4, kl: 0, ku: 2, nrhs: 0, padding: 1 },
  { n: 7, kl: 2, ku: 0, nrhs: 3, padding: 2 },
  { n: 37, kl: 3, ku: 2, nrhs: 2, padding: 0 },
  { n: 70, kl: 35, ku: 7, nrhs: 1, padding: 3 },
];

function randomSystem(driver: Driver, uplo: string, { n, kl, ku, nrhs }: (typeof SIZES)[number]): System {
  const random = randomSource(n + 1);
  const entry = () => ({ re: random(), im: driver.complex ? random() : 0 });
  return { a: matrixFor(driver, n, kl, ku, entry), b: tabulate(n, nrhs, entry), uplo, kl, ku };
}

const transpose = (a: Rows): Rows => tabulate(a.length, a.length, (i, j) => a[j][i]);

/** What LAPACK's `?trf` gives. */
function factorize(driver: Driver, system: System) {
  const { args, read } = flatArguments(driver, system, false, 0);
  const list = Object.keys(args).flatMap((key) => (['nrhs', 'b', 'ldb'].includes(key) ? [] : [args[key]]));
  if (/g[eb]/.test(driver.lapack)) list.unshift(args.n);
  if (/sy|he/.test(driver.lapack)) list.push(null, 1);
  Reflect.get(fortran, `${driver.lapack}trf`)(...list, fortran.box(0));
  return read();
}

/** The largest |B − A X| / (|A| |X| + |B|) in the ∞-norm, over the right-hand sides. */
function backwardError({ a, b }: System, x: Rows): number {
  const size = (m: Rows) => Math.max(0, ...m.map((row) => row.reduce((sum, z) => sum + Math.hypot(z.re, z.im), 0)));
  const residual = b.map((row, i) =>
    row.map((side, k) =>
      a[i].reduce(
        (r, { re, im }, j) => ({
          re: r.re - re * x[j][k].re + im * x[j][k].im,
          im: r.im - re * x[j][k].im - im * x[j][k].re,
        }),
        side,
      ),
    ),
  );
  return size(residual) === 0 ? 0 : size(residual) / (size(a) * size(x) + size(b));
}

describe.each(DRIVERS)('$name', (driver) => {
  test.each(INTERFACES)("in %s solves, and leaves LAPACK's factors and pivots", (through) => {
    for (const uplo of trianglesOf(driver)) {
      for (const size of SIZES) {
        const system = randomSystem(driver, uplo, size);
        const found = solve(driver, through, system, size.padding);
        expect(found.ifail).toBe(0);
        expect(backwardError(system, found.x)).toBeLessThan(30 * 2 ** -53);

        // A row-major triangle is factored as the other triangle of Aᵀ.
        const mirrored = driver.symmetric && through === 'C by rows';
        const stored = mirrored ? { ...system, a: transpose(system.a), uplo: uplo === 'U' ? 'L' : 'U' } : system;
        const { factors, ipiv } = factorize(driver, stored);
        expect(found.ipiv).toEqual(ipiv);
        expect(JSON.stringify(found.factors)).toBe(JSON.stringify(mirrored ? transpose(factors) : factors));
        expect(found.rcond).toBe(solve(driver, 'Fortran', stored).rcond);
        expect(found.errbnd).toBe(2 ** -53 / found.rcond);
      }
    }
  });

  test('takes plain arrays by rows, and leaves the padding alone', () => {
    const system = randomSystem(driver, 'L', SIZES[5]);
    const [typed, plain, tight] = [2, 2, 0].map((padding) => flatArguments(driver, system, true, padding).args);
    const arrays = Object.keys(typed).filter((key) => ArrayBuffer.isView(typed[key]));
    for (const key of arrays) plain[key] = [...plain[key]];
    for (const args of [typed, plain, tight]) expect(callC(driver, c.Nag_RowMajor, args).fail.code).toBe(c.NE_NOERROR);
    const written = (array: number[]) => [...array].filter((value) => !Number.isNaN(value));
    for (const key of arrays) {
      expect(plain[key]).toEqual([...typed[key]]);
      expect(written(typed[key])).toEqual(written(tight[key]));
    }
  });
});
