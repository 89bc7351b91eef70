// The demo page's logic. scripts/browser/demo.test.ts uses the page itself.
import { format } from 'node:util';
import { DRIVERS } from '../../examples/fortran/drivers.js';
import { solve } from '../../examples/demo/solve.js';
import { compilePrograms } from '../support/docs.js';
import { bundled } from '../support/files.js';

const [F04BAF, F04BCF, F04BDF] = ['f04baf', 'f04bcf', 'f04bdf'].flatMap((wanted) =>
  DRIVERS.filter(({ name }) => name === wanted),
);
const SINGULAR = 'Nearly singular\n2 1\n1 -0.0 1e-20\n1 1';
const INDEFINITE = 'Indefinite\n2 1\n1 2 1\n1 1';

const CASES = [
  ...DRIVERS.map((driver) => ({ title: driver.name, ifail: 0, ...solve(driver, bundled(driver.name)) })),
  { title: 'a nearly singular matrix', ifail: 3, ...solve(F04BDF, SINGULAR) },
  { title: 'an empty DU2', ifail: 0, ...solve(F04BCF, 'Order 2\n2 1\n2\n1 4\n3\n5 11') },
];

const run = compilePrograms(CASES.map(({ call }) => call?.program ?? ''));

test.each(CASES)('the program shown for $title prints the answer shown', ({ ifail, call, solution, message }) => {
  expect(call?.ifail).toBe(ifail);
  const answer = format(ifail, solution?.rcond, solution?.errbnd, solution?.rows);
  expect(run(call?.program ?? '').replace(/^ +(?=\*\*)/gm, '')).toBe(`${message}\n${answer}\n`.trimStart());
});

test.each(DRIVERS)('the sample for $name was made from round numbers', (driver) => {
  const entries = solve(driver, bundled(driver.name)).solution?.rows.flat() ?? [];
  expect(entries.length).toBeGreaterThan(0);
  for (const entry of entries) {
    for (const part of typeof entry === 'number' ? [entry] : [entry.re, entry.im]) {
      expect(2 * part).toBeCloseTo(Math.round(2 * part), 10);
    }
  }
});

test('a matrix that is not positive definite has a message and no solution', () => {
  const message = expect.stringContaining('minor of order 2');
  expect(solve(F04BDF, INDEFINITE)).toEqual({ message, call: expect.objectContaining({ ifail: 2 }) });
});

test('a singular matrix has a message and no solution', () => {
  const outcome = solve(F04BAF, 'Singular\n2 1\n1 2\n2 4\n1 1');
  expect(outcome).toEqual({ message: expect.stringMatching(/singular/), call: expect.objectContaining({ ifail: 2 }) });
});

test.each([
  ['', /end of/i],
  ['Bad number\n1 1\nfour\n8', /four/],
  ['Whole\n2 1\n4 2\n2 5\n8\n12', /'5' is left unread after A.*only the upper triangle/],
  ['Negative\n-1 1', /N is -1/],
  ['Large\n400 1\n80200*1\n400*1', /A holds more than/],
])('the file %j is refused with a reason', (source, reason) => {
  expect(solve(F04BDF, source)).toEqual({ message: expect.stringMatching(reason) });
});
