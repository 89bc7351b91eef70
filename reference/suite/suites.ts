// The test programs that are run, the routines that each forwards, and how its output is read.
import { readFileSync } from 'node:fs';
import { GROUPS } from '../../src/catalogue/index.js';
import type { Routine } from '../../src/catalogue/model.js';
import { packageFile } from './system.js';

/** It writes to standard output, or to a file called `summary`. */
export interface Program {
  readonly path: string;
  readonly input: string;
}

/** What a program's output says. Its exit status is 0 even when tests fail. */
export interface Tally {
  readonly tests: number;
  /** The groups of tests, and of error exits, that passed. */
  readonly groups: number;
  readonly exits: number;
  readonly complaints: string[];
  /** Lines that give errors without judging them. They must be those that the native libraries get. */
  readonly figures: string;
}

export interface Suite {
  readonly name: string;
  /** Everything else stays native, so that it can judge these. */
  readonly routines: readonly Routine[];
  /** Those of them that the programs never call. */
  readonly uncalled?: readonly string[];
  /** Those that only inputs without larger orders call. */
  readonly stockOnly?: readonly string[];
  /** With the stock input, or with orders that cross the library's block sizes. */
  programs(larger: boolean): Program[];
  tally(output: string): Tally;
}

/** An input file with other lists, by the names that it gives them. */
function withValues(input: string, values: Record<string, number[]>): string {
  const lines = input.split('\n');
  for (const [name, list] of Object.entries(values)) {
    const at = lines.findIndex((line) =>
      new RegExp(`(?<!number of )values of ${name}\\b|(?<!number of )matrix dimensions`, 'i').test(line),
    );
    if (at < 0) throw new Error(`The stock input has no values of ${name}.`);
    lines[at] = list.join(' ');
    // Some lists share the count of the one before.
    if (/number of/i.test(lines[at - 1])) lines[at - 1] = `${list.length} is the number of them`;
  }
  return lines.join('\n');
}

function tallyOf(output: string, passed: RegExp, exits: RegExp, complaint: RegExp): Tally {
  const counts = [...output.matchAll(passed)].map((match) => Number(match[1] ?? 1));
  return {
    tests: counts.reduce((total, count) => total + count, 0),
    groups: counts.length,
    exits: output.match(exits)?.length ?? 0,
    complaints: output.split('\n').filter((line) => complaint.test(line)),
    figures: output.match(/^.*(largest test error|where info is not|ILO or IHI wrong).*$/gm)?.join('\n') ?? '',
  };
}

function inGroups(title: RegExp): Routine[] {
  const groups = Object.entries(GROUPS).flatMap(([name, routines]) => (title.test(name) ? routines : []));
  return groups.filter(({ explain }) => !explain);
}

const BLAS: Suite = {
  name: 'BLAS',
  routines: inGroups(/BLAS/),
  uncalled: ['zrotg', 'zdrot'],
  programs: (larger) =>
    ['d', 'z'].flatMap((type) =>
      [1, 2, 3].map((level) => {
        const path = packageFile('libblas-test', `xblat${level}${type}`);
        if (level === 1) return { path, input: '' };
        const stock = readFileSync(packageFile('libblas-test', `${type}blat${level}.in`), 'utf8');
        // The programs hold matrices up to order 65.
        const input = larger ? withValues(stock, { N: [18, 65] }) : stock;
        return { path, input: input.replace(/^'.*'/, "'summary'") };
      }),
    ),
  tally: (output) =>
    tallyOf(
      output,
      /-- PASS --|PASSED THE COMPUTATIONAL TESTS \( *(\d+) CALLS/g,
      /PASSED THE TESTS OF ERROR-EXITS/g,
      /FAIL|SUSPECT|\*\*\*/,
    ),
};

/** Every remainder of a tile, on both sides of one block and two. The library has no use for the suite's NB. */
const LARGER = { N: [13, 18, 31, 63, 64, 65, 98, 127, 129, 132], NRHS: [1, 6], NB: [1], NX: [1] };

/** Some paths of LAPACK's tests of linear equations. */
function linear(paths: string, routines: Routine[], values: Record<string, number[]> = LARGER): Suite {
  const wanted = (line: string): boolean => !/^[DZ]\w\w\b/.test(line) || paths.includes(line.slice(1, 3));
  return {
    name: paths,
    routines,
    programs: (larger) =>
      ['d', 'z'].map((type) => {
        const stock = readFileSync(packageFile('liblapack-test', `${type}test.in`), 'utf8');
        const input = withValues(stock.split('\n').filter(wanted).join('\n'), larger ? values : {});
        return { path: packageFile('liblapack-test', `xlintst${type}`), input };
      }),
    tally: (output) =>
      tallyOf(
        output,
        /passed the threshold(?: \( *(\d+) tests run\))?/g,
        /passed the tests of the error exits/g,
        /failed|error messages recorded|\*\*\*/,
      ),
  };
}

/** What xeigtst prints when a group of tests passes, and when one does not. */
function eigenTally(output: string): Tally {
  return tallyOf(
    output,
    /passed the threshold(?: \( *(\d+) tests run\))?/g,
    /passed the tests of the error exits/g,
    /fail|error messages recorded|\*\*\*|returned INFO/,
  );
}

/** Inputs of LAPACK's tests of eigenproblems, with the lists for larger orders. A `?` in a name is the type. */
function eigen(name: string, routines: Routine[], inputs: Record<string, Record<string, number[]>>): Suite {
  return {
    name,
    routines,
    stockOnly: ['dlanv2'],
    programs: (larger) =>
      ['d', 'z'].flatMap((type) =>
        Object.entries(inputs).flatMap(([file, values]) => {
          if (larger && Object.keys(values).length === 0) return [];
          const stock = readFileSync(packageFile('liblapack-test', file.replace('?', type)), 'utf8');
          return {
            path: packageFile('liblapack-test', `xeigtst${type}`),
            input: withValues(stock, larger ? values : {}),
          };
        }),
      ),
    tally: eigenTally,
  };
}

const ORTHOGONAL = inGroups(/^Least squares/);
const [SINGULAR, NONSYMMETRIC] = [/^Singular/, /^Eigenvalues of general/].map(inGroups);
const BY_SINGULAR_VALUES = SINGULAR.filter(({ name }) => name.includes('gels'));

export const SUITES: readonly Suite[] = [
  BLAS,
  linear('GE', inGroups(/^General systems$/), { ...LARGER, M: [17, 64, 131], N: [17, 64, 131] }),
  linear(
    'GB GT EQ',
    [...inGroups(/^General (band|tridiagonal)/), ...inGroups(/./).filter(({ name }) => /^.(ge|p.)equ$/.test(name))],
    { ...LARGER, M: [45, 70], N: [45, 70], NRHS: [5] },
  ),

  linear('PO PP PB PT', inGroups(/^Positive definite/)),
  // PS judges a factor only if its rank is full.
  linear('PS', inGroups(/^Positive semidefinite/), { ...LARGER, RANK: [50, 100] }),
  // With a small NB the native ?LATRS3 needs more workspace than the program gives it.
  linear('TR TP TB', inGroups(/^Triangular/), { ...LARGER, N: [18, 65, 131], NB: [64] }),
  linear('SY HE SP HP', inGroups(/^Symmetric and Hermitian indefinite/), {
    ...LARGER,
    N: [13, 33, 66, 99],
    NRHS: [1, 9],
  }),
  // Q3 is called QP in the input.
  linear('QR LQ QP LS', [...ORTHOGONAL, ...BY_SINGULAR_VALUES], {
    ...LARGER,
    M: [30, 53, 107],
    N: [30, 53, 107],
    NRHS: [9],
    NB: [20],
  }),
  eigen('SEP SG SB', inGroups(/eigenproblem/), {
    'sep.in': { N: [2, 27, 70], NB: [3] },
    '?sg.in': { N: [27, 70], NB: [3] },
    '?sb.in': { N: [70], K: [3, 20] },
  }),
  eigen(
    'SVD',
    SINGULAR.filter((routine) => !BY_SINGULAR_VALUES.includes(routine)),
    { 'svd.in': { N: [55, 27, 90], M: [57, 60, 53], NB: [3] } },
  ),
  eigen('NEP ED BAL BAK EC', NONSYMMETRIC, {
    'nep.in': { N: [27, 110], NB: [3] },
    '?ed.in': { N: [27, 110] },
    '?bal.in': {},
    '?bak.in': {},
    '?ec.in': {},
  }),
];
