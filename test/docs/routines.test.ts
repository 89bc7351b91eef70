// Keeps docs/routines.md equal to the exports.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRY_POINTS } from '../../scripts/entry-points.js';
import { ROOT } from '../support/files.js';

const load = (specifier: string): Record<string, unknown> => jest.requireActual(specifier);
const [FORTRAN, C, TOOLBOX] = ['lapack-dropin', 'lapack-dropin/c', 'lapack-dropin/toolbox'];

/** Every row of every table, as a function from a column's heading to the words in that cell. */
const ROWS = (readFileSync(join(ROOT, 'docs/routines.md'), 'utf8').match(/(^\|.*\r?\n)+/gm) ?? []).flatMap((table) => {
  const [headings, , ...rows] = table
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  return rows.map((cells) => (heading: string) => [...(cells[headings.indexOf(heading)]?.match(/[\w/-]+/g) ?? [])]);
});

/** The names that a row gives to one function, for each entry point. Long names follow the page's rules. */
function synonyms(cell: (heading: string) => string[]): Record<string, string[]> {
  const [ending] = cell('Ending');
  if (ending) {
    const stem = cell('Driver')[0].toLowerCase();
    return {
      [FORTRAN]: [`${stem}f`, `nagf_linsys_${ending}`],
      [C]: [`${stem}c`, `nag_linsys_${ending}`, ...cell('Older C name')],
      [TOOLBOX]: [stem, `nag_linsys_${ending}`],
    };
  }
  const chapter = { f07: 'lapacklin', f08: 'lapackeig' }[cell('NAG Fortran')[0]?.slice(0, 3)];
  const [printer] = cell('Printer ending');
  const fortranLongNames = printer
    ? [`nagf_file_print_matrix_${printer}`]
    : chapter
      ? [`nagf_${chapter}_${cell('LAPACK')[0]}`]
      : [];
  const longNames =
    cell('C').length > 0 ? cell('LAPACK').flatMap((name) => [`nag_${name}`, `nag_lapacklin_${name}`]) : [];
  return {
    [FORTRAN]: [...cell('LAPACK'), ...cell('NAG Fortran'), ...fortranLongNames],
    [C]: [...cell('C'), ...longNames],
    [TOOLBOX]: cell('Toolbox'),
  };
}

test.each(ENTRY_POINTS)('the index lists the exports of $specifier, and nothing else', ({ specifier }) => {
  const listed = ROWS.flatMap((cell) => [
    ...(synonyms(cell)[specifier] ?? []),
    ...(cell('Entry point')[0] === specifier ? cell('Names') : []),
    ...(specifier === C ? cell('C constants') : []),
  ]);
  expect(new Set(listed)).toEqual(new Set(Object.keys(load(specifier))));
});

test.each([FORTRAN, C, TOOLBOX])('the names that a row gives for %s are one function', (specifier) => {
  const exported = load(specifier);
  const groups = ROWS.map((cell) => synonyms(cell)[specifier]).filter((names) => names.length > 1);
  expect(groups.length).toBeGreaterThan(0);
  expect(groups.filter((names) => names.some((name) => exported[name] !== exported[names[0]]))).toEqual([]);
});

test('the NAG names on a row differ only in their last letter', () => {
  const stems = ROWS.map((cell) =>
    ['NAG Fortran', 'C', 'Toolbox'].flatMap((column) => cell(column)[0]?.slice(0, 5) ?? []),
  );
  expect(stems.filter((row) => new Set(row).size > 1)).toEqual([]);
});
