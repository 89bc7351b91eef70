import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { activeKernel, box, f04bff } from 'lapack-dropin';
import { readBand, REAL } from '../../examples/fortran/data-file.js';
import { PROGRAMS } from '../../examples/programs.js';
import { bundled, ROOT } from '../support/files.js';
import { linesOn } from '../support/units.js';

function run(name: string, source = bundled(name)) {
  let solved: boolean | undefined;
  const lines = linesOn(6, () => (solved = PROGRAMS.get(name)?.run(source)));
  return { solved, text: lines.map((line) => `${line}\n`).join('') };
}

const TRIDIAGONAL_SOLUTION = ` Solution(s)
                    1                 2
 1  ( 2.0000, 1.0000) (-3.0000,-2.0000)
 2  ( 1.0000, 1.0000) ( 1.0000, 1.0000)
 3  ( 1.0000,-2.0000) ( 1.0000,-2.0000)
 4  ( 1.0000,-1.0000) ( 2.0000, 1.0000)`;

const DOCUMENTED = {
  f04bdf: ` Solution
             1          2
 1      1.0000     4.0000
 2     -1.0000     3.0000
 3      2.0000     2.0000
 4     -3.0000     1.0000

 Estimate of condition number
        9.7E+01

 Estimate of error bound for computed solutions
        1.1E-14`,
  f04bgf: ` Solution
             1          2
 1      2.5000     2.0000
 2      2.0000    -1.0000
 3      1.0000    -3.0000
 4     -1.0000     6.0000
 5      3.0000    -5.0000

 Estimate of condition number
        1.1E+02

 Estimate of error bound for computed solutions
        1.2E-14`,
  f04cef: ` Solution
                    1                 2
 1  ( 1.0000,-1.0000) (-1.0000, 2.0000)
 2  (-0.0000, 3.0000) ( 3.0000,-4.0000)
 3  (-4.0000,-5.0000) (-2.0000, 3.0000)
 4  ( 2.0000, 1.0000) ( 4.0000,-5.0000)

 Estimate of condition number
      1.5E+02

 Estimate of error bound for computed solutions
      1.7E-14`,
  f07jpf: `${TRIDIAGONAL_SOLUTION}

 Backward errors (machine-dependent)
     0.0E+00    0.0E+00

 Estimated forward error bounds (machine-dependent)
     9.0E-12    6.1E-12

 Estimate of reciprocal condition number
     1.1E-04`,
  f07jvf: `${TRIDIAGONAL_SOLUTION}

 Backward errors (machine-dependent)
       0.0E+00    0.0E+00

 Estimated forward error bounds (machine-dependent)
       9.0E-12    6.1E-12`,
};

test.each(Object.entries(DOCUMENTED))('%s prints the documented results', (name, results) => {
  expect(run(name)).toEqual({ solved: true, text: ` ${name.toUpperCase()} Example Program Results\n\n${results}\n` });
});

/** NAG's published condition number, error bound and X. */
const PUBLISHED = [
  ['f04baf', '1.5E+02', '1.7E-14', '1 3; -1 2; 3 4; -5 1'],
  ['f04bbf', '5.6E+01', '6.3E-15', '-2 1; 3 -4; 1 7; -4 -2'],
  ['f04bcf', '9.3E+01', '1.0E-14', '-4 5; 7 -4; 3 -3; -4 -2; -3 1'],
  ['f04bhf', '7.6E+01', '8.4E-15', '-5 2; -2 3; 1 4; 4 1'],
  ['f04bjf', '7.6E+01', '8.4E-15', '-5 2; -2 3; 1 4; 4 1'],
  ['f04caf', '1.5E+02', '1.7E-14', '1,1 -1,-2; 2,-3 5,1; -4,-5 -3,4; 0,6 2,-3'],
  ['f04cbf', '1.0E+02', '1.2E-14', '-3,2 1,6; 1,-7 -7,-4; -5,4 3,5; 6,-8 -8,2'],
  ['f04ccf', '1.8E+02', '2.0E-14', '1,1 2,-1; 3,-1 1,2; 4,5 -1,1; -1,-2 2,1; 1,-1 2,-2'],
  ['f04chf', '6.7E+00', '7.4E-16', '2,1 -8,6; 3,-2 7,-2; -1,2 -1,5; 1,-1 3,-4'],
  ['f04cjf', '6.7E+00', '7.4E-16', '2,1 -8,6; 3,-2 7,-2; -1,2 -1,5; 1,-1 3,-4'],
  ['f04dhf', '2.1E+01', '2.3E-15', '-4,3 -1,1; 3,-2 3,2; -2,5 1,-3; 1,-1 -2,-1'],
  ['f04djf', '2.1E+01', '2.3E-15', '-4,3 -1,1; 3,-2 3,2; -2,5 1,-3; 1,-1 -2,-1'],
];

test.each(PUBLISHED)('%s prints the published results', (name, condition, bound, x) => {
  const { text } = run(name);
  // Adding 0 drops the sign of a part that was rounded to zero.
  expect(text.match(/-?\d+\.\d{4}/g)?.map((entry) => Number(entry) + 0)).toEqual(x.split(/[ ,;]+/).map(Number));
  expect(text.match(/\S+E[+-]\d+/g)).toEqual([condition, bound]);
});

test.each([
  ['f04baf', [2, 2, 3, 4]],
  ['f04bbf', [2, 3, 3, 4]],
])('%s prints the published pivots', (name, pivots) => {
  expect(run(name).text.split('Pivot indices')[1].trim().split(/\s+/).map(Number)).toEqual(pivots);
});

describe.each(PUBLISHED.map(([name]) => name))('%s, which pivots,', (name) => {
  const layout = name[4];
  const sizes = (n: number) => `Heading\n${n} ${layout === 'b' ? '1 1 ' : ''}1\n`;
  const entries = (text: string) => (name[3] === 'b' ? text : text.replace(/\S+/g, '($&,0)'));
  /** diag(1, last). */
  const diagonal = (last: number) => {
    const a = layout === 'c' ? `0\n1 ${last}\n0` : 'ab'.includes(layout) ? `1 0 0 ${last}` : `1 0 ${last}`;
    return sizes(2) + entries(`${a}\n1 1`);
  };

  test('names the zero pivot of a singular matrix', () => {
    const text = ` ${name.toUpperCase()} Example Program Results\n\n The matrix A is singular: pivot 2 is exactly zero\n`;
    expect(run(name, diagonal(0))).toEqual({ solved: false, text });
  });

  test('solves a nearly singular system, and gives RCOND', () => {
    expect(run(name, diagonal(1e-20))).toEqual({
      solved: true,
      text: expect.stringMatching(/reciprocal.*\n +1\.0E-20\n/),
    });
  });

  test('takes orders 0 and 1, and refuses an absurd one', () => {
    expect(run(name, `${sizes(0)}\n\n\n\n`).solved).toBe(true);
    expect(run(name, sizes(1) + entries(layout === 'c' ? '\n4\n\n-8' : '4\n-8')).text).toContain('-2.0000');
    expect(() => run(name, sizes(2000000000))).toThrow('With N = 2000000000,');
  });
});

test('a band file is refused if it holds the zeros outside the band, or an absurd width', () => {
  expect(() => run('f04bbf', 'Whole\n2 0 1 1\n4 2\n0 5\n8\n10')).toThrow(/'5' is left unread after A.*only the band/);
  expect(() => run('f04bbf', 'Wide\n2 2000000000 1 1\n')).toThrow('KL = 2000000000');
  expect(() => run('f04bbf', 'Negative\n2 1 -1 1\n')).toThrow('KU is -1');
});

describe('systems that are not well behaved', () => {
  /** diag(1, last) in the layout of each program. */
  const diagonal = (last: number) => {
    const tridiagonal = `\n2 1\n1 ${last}\n(0,0)\n2*(1,0)`;
    return Object.entries({
      f04bdf: `\n2 1\n1 0 ${last}\n1 1`,
      f04bgf: `\n2 1\n1 ${last}\n0\n1 1`,
      f04cef: `\n2 1\n(1,0) (0,0) (${last},0)\n2*(1,0)`,
      f07jpf: tridiagonal,
      f07jvf: tridiagonal,
    });
  };

  test.each(diagonal(-1))('%s names the minor that is not positive definite', (name, source) => {
    const message = ' The leading minor of order   2 is not positive definite\n';
    expect(run(name, source)).toEqual({ solved: false, text: expect.stringContaining(message) });
  });

  test.each(diagonal(1e-20).slice(0, 4))('%s solves a nearly singular system, and gives RCOND', (name, source) => {
    expect(run(name, source)).toEqual({ solved: true, text: expect.stringMatching(/reciprocal.*\n +1\.0E-20\n/) });
  });

  test.each(Object.keys(DOCUMENTED))('%s takes an empty system, and refuses absurd sizes', (name) => {
    expect(run(name, 'Empty\n0 1\n\n\n\n').solved).toBe(true);
    expect(() => run(name, 'Huge\n2000000000 1\n')).toThrow('With N = 2000000000,');
    expect(() => run(name, 'Huge\n0 2000000000\n')).toThrow('NRHS = 2000000000');
    expect(() => run(name, 'Negative\n-1 1\n')).toThrow('N is -1');
  });
});

test('the heading may be empty, or come after blank lines', () => {
  const clean = bundled('f04bgf');
  expect(run('f04bgf', clean.replace(/.*/, ''))).toEqual(run('f04bgf'));
  expect(run('f04bgf', `\n \n${clean}`)).toEqual(run('f04bgf'));
});

test('every data file has a program, and every program a data file', () => {
  expect(readdirSync(join(ROOT, 'examples/data')).sort()).toEqual(
    [...PROGRAMS.keys()].map((name) => `${name}.d`).sort(),
  );
});

describe.each([...PROGRAMS.keys()])('%s', (name) => {
  const lines = bundled(name).trimEnd().split('\n');

  test('solves its own data', () => {
    expect(run(name)).toEqual({ solved: true, text: expect.stringMatching(/^[^*]*Solution[^*]*$/) });
  });

  test('refuses a number after any part of the file, or on a further line', () => {
    const ends = lines.flatMap((line, k) => (line.includes(' : ') ? [k] : []));
    expect(ends.length).toBeGreaterThan(2);
    for (const k of ends) {
      const source = lines.map((line, i) => (i === k ? line.replace(' : ', ' 77 : ') : line)).join('\n');
      expect(() => run(name, source)).toThrow(`Line ${k + 1}: '77' is left unread`);
    }
    expect(() => run(name, `${lines.join('\n')}\n\n(7, 7)`)).toThrow(
      `Line ${lines.length + 2}: '(7,7)' is left unread`,
    );
  });
});

test.each([
  ['the whole matrix', '2 1\n4 2\n2 5\n8\n12', "Line 4: '5' is left unread after A. The file should hold a heading"],
  ['decimal commas', '2 1\n4,5 2,5\n5,5\n8\n12', "Line 3: '5' is left unread after A."],
  ['more columns than NRHS', '2 1\n4 2\n5\n8 1\n12 3', "Line 6: '12 3' is left unread after B."],
  ['a repeat count that is too large', '2 1\n4 2 5\n4*8', "Line 4: '2*8' is left unread after B."],
  ['the sizes of a band', '2 1 1\n4 2 5\n8 12', "Line 2: '1' is left unread after the sizes."],
  ['a long row', '1 1\n1 2 3 4 5 6 7 8 9\n1', "'2 3 4 5 6 7 …' is left unread"],
])('a file with %s is refused', (_, data, message) => {
  expect(() => run('f04bdf', `Heading\n${data}`)).toThrow(message);
});

test('comments may hold numbers, and text may follow the data', () => {
  const source = 'Heading\n2, 1, : 2 by 2\n4 2 5 ! 3 entries\n8 12 1st column\n\nThe answer is\n1 2';
  expect(run('f04bdf', source).text).toContain(' 1      1.0000\n 2      2.0000\n');
});

test('a band file is read into band storage', () => {
  const { n, kd, nrhs, ab, ldab, b, ldb } = readBand('Band\n3 1 1\n4 2\n5 2\n5\n8 18 19', REAL);
  f04bff('U', n, kd, nrhs, ab, ldab, b, ldb, box(0), box(0), box(0));
  expect([...b.data]).toEqual([1, 2, 3].map((x) => expect.closeTo(x, 14)));
});

describe('npm start', () => {
  let folder: string;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'examples-'));
    writeFileSync(join(folder, 'mine.d'), 'Mine\r\n2 1\r\n2 2\r\n1\r\n4 5\r\n');
    writeFileSync(join(folder, 'typo.d'), 'Typo\n2 1\n2 2.O\n');
    writeFileSync(join(folder, 'whole.d'), 'Whole\n2 1\n4 2\n2 5\n8\n12\n');
    writeFileSync(join(folder, 'huge.d'), 'Huge\n999999999 1\n');
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  function start(...args: string[]) {
    const options = {
      cwd: ROOT,
      input: bundled('f04bff'),
      env: { ...process.env, INIT_CWD: folder },
      encoding: 'utf8',
    } as const;
    return spawnSync(process.execPath, ['--import', 'tsx', 'examples/start.ts', ...args], options);
  }

  test('with no arguments solves the example and a system of order 1000', () => {
    const { status, stdout } = start();
    expect(status).toBe(0);
    expect(stdout).toContain(
      ' 4     -3.0000     1.0000\n\n RCOND                1.03E-02\n ERRBND               1.08E-14',
    );
    expect(stdout).toMatch(/order 1000[^]* 5 {6}5\.0000\n/);
    expect(stdout.match(/(?<=Kernel +)\w+/g)).toEqual([activeKernel(), activeKernel()]);
    const residuals = stdout.match(/(?<=Residual \S+ +)\S+/g)?.map(Number);
    expect(residuals?.map((residual) => residual < 1e-14)).toEqual([true, true]);
  });

  test("runs a program on its own data, or on a file in the user's folder", () => {
    expect(start('F07JVF')).toMatchObject({ status: 0, stdout: run('f07jvf').text });
    const solution = expect.stringContaining(' 1      1.0000\n 2      2.0000\n');
    expect(start('f04bgf', 'mine.d')).toMatchObject({ status: 0, stdout: solution });
  });

  test('reads standard input for -', () => {
    expect(start('f04bff', '-')).toMatchObject({ status: 0, stdout: run('f04bff').text });
  });

  test('--help lists the programs', () => {
    expect(start('--help').stdout.match(/(?<= {2})f0\w+/g)).toEqual([...PROGRAMS.keys()]);
  });

  test.each([
    [['f04xyz'], 2, "There is no program 'f04xyz'"],
    [['f04bgf', 'absent.d'], 1, 'absent.d: No such file.'],
    [['f04bgf', 'typo.d'], 1, "typo.d: Line 3, column 3: expected a real number, but found '2.O'."],
    [['f04bdf', 'whole.d'], 1, "whole.d: Line 4: '5' is left unread after A."],
    [['f04bdf', 'huge.d'], 1, 'huge.d: With N = 999999999,'],
  ])('%j fails with one line', (args, status, message) => {
    const result = start(...args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr.trimEnd()).not.toContain('\n');
  });
});
