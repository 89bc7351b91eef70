import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { box, x04caf } from 'lapack-dropin';
import * as c from 'lapack-dropin/c';
import { linesOn } from '../support/units.js';
import { callC, ORDERS } from './support.js';

const MATRICES = { G: c.Nag_GeneralMatrix, L: c.Nag_LowerMatrix, U: c.Nag_UpperMatrix };
const DIAGONALS = { N: c.Nag_NonUnitDiag, U: c.Nag_UnitDiag, B: c.Nag_NonRefDiag };

function print(given: Record<string, unknown>) {
  const args = {
    order: c.Nag_RowMajor,
    matrix: c.Nag_GeneralMatrix,
    diag: c.Nag_NonUnitDiag,
    m: 1,
    n: 2,
    a: [1, 2],
    pda: 2,
  };
  const fail = new c.NagError();
  const lines = linesOn(6, () => callC('x04cac', { ...args, title: 'T', outfile: 0, ...given }, fail));
  return { lines, code: fail.code, message: fail.message };
}

test.each(ORDERS)('prints every part of a matrix of order %i as x04caf does', (order) => {
  for (const [m, n] of [
    [3, 9],
    [4, 2],
    [0, 2],
    [2, -1],
  ]) {
    for (const [part, matrix] of Object.entries(MATRICES)) {
      const [byColumns, a] = [new Float64Array(110).fill(NaN), new Float64Array(110).fill(NaN)];
      for (let i = 0; i < m; i++) {
        for (let j = 0; j < n; j++) {
          if ((part === 'L' && j > i) || (part === 'U' && j < i)) continue;
          byColumns[i + 10 * j] = a[order === c.Nag_RowMajor ? 11 * i + j : i + 11 * j] = 10 * i - j - 0.5;
        }
      }
      for (const [letter, diag] of Object.entries(DIAGONALS)) {
        const lines = linesOn(6, () => x04caf(part, letter, m, n, byColumns, 10, 'T', box(0)));
        expect(print({ order, matrix, diag, m, n, a, pda: 11 })).toEqual({ lines, code: c.NE_NOERROR, message: '' });
      }
    }
  }
});

test('writes exponents as C does, and leaves the title alone', () => {
  const { lines } = print({ n: 3, a: [12345, -1e-200, 1e100], pda: 3, title: 'Run 2E' });
  expect([lines[0], lines[2]]).toEqual([' Run 2E', ' 1    1.2345e+04 -1.0000e-200  1.0000e+100']);
});

test.each([
  [{ order: 0 }, c.NE_BAD_PARAM, 'argument 1'],
  [{ matrix: c.Nag_Upper }, c.NE_BAD_PARAM, 'argument 2'],
  [{ matrix: c.Nag_UpperMatrix, diag: 0 }, c.NE_BAD_PARAM, 'argument 3'],
  [{ m: 0.5 }, c.NE_INT, 'm = 0.5'],
  [{ a: [1] }, c.NE_BAD_PARAM, 'a holds 1'],
  [{ pda: 0 }, c.NE_INT, 'pda > 0'],
  [{ pda: 1 }, c.NE_INT_2, 'pda >= max(1,n)'],
  [{ order: c.Nag_ColMajor, m: 3 }, c.NE_INT_2, 'pda >= max(1,m)'],
])('%j fails and prints nothing', (given, code, message) => {
  expect(print(given)).toEqual({ lines: [], code, message: expect.stringContaining(message) });
});

test('refuses a title or file name that is no string', () => {
  expect(() => print({ title: 1 })).toThrow('x04cac: title is the number 1; pass a string.');
  expect(() => print({ outfile: 6 })).toThrow('x04cac: outfile is the number 6; pass a file name');
});

test('appends to a file, or says why it cannot', () => {
  const folder = mkdtempSync(join(tmpdir(), 'x04cac-'));
  try {
    const outfile = join(folder, 'out.txt');
    for (let k = 0; k < 2; k++) expect(print({ outfile })).toMatchObject({ lines: [], code: c.NE_NOERROR });
    expect(readFileSync(outfile, 'utf8')).toBe(`${print({}).lines.join('\n')}\n`.repeat(2));
    expect(print({ outfile: folder })).toEqual({
      lines: [],
      code: c.NE_NOT_WRITE_FILE,
      message: expect.stringContaining(folder),
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('nag_enum_name_to_value knows every exported member, and nothing else', () => {
  const members = Object.entries(c).filter(([name]) => name.startsWith('Nag_'));
  expect(members).toHaveLength(12);
  for (const [name, value] of members) expect(c.nag_enum_name_to_value(name)).toBe(value);
  expect(['Nag_RowMajor', 'Nag_ColMajor', 'Nag_Upper', 'Nag_Lower'].map(c.x04nac)).toEqual([101, 102, 121, 122]);
  expect(['nag_upper', 'NE_INT', 'constructor', ''].map(c.x04nac)).toEqual([-1, -1, -1, -1]);
  expect(() => c.x04nac(121 as never)).toThrow(TypeError);
});
