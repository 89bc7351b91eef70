// What the leading arguments of the printers mean, for each storage scheme.
import { optionLetter } from '../../runtime/option.js';
import { atLeast, oneOf } from './constraints.js';
import type { StoredMatrix } from './print.js';

function triangle(uplo: string, diag: string): Pick<StoredMatrix, 'below' | 'above' | 'diagonal'> {
  const upper = optionLetter(uplo) === 'U';
  const letter = optionLetter(diag);
  const diagonal = letter === 'U' ? 'unit' : letter === 'B' ? 'blank' : 'stored';
  return { below: upper ? 0 : Infinity, above: upper ? Infinity : 0, diagonal };
}

export function general(leading: { matrix: string; diag: string; m: number; n: number; lda: number }): StoredMatrix {
  const { matrix, diag, m, n, lda } = leading;
  const part = optionLetter(matrix);
  const [lastRow, lastColumn] = [part === 'U' ? Math.min(m, n) : m, part === 'L' ? Math.min(m, n) : n];
  return {
    rows: m,
    columns: n,
    ...(part === 'G' ? { below: Infinity, above: Infinity, diagonal: 'stored' } : triangle(matrix, diag)),
    constraints: [
      oneOf('MATRIX', matrix, 'GLU'),
      part === 'G' ? [true, ''] : oneOf('DIAG', diag, 'NUB'),
      atLeast('LDA', lda, Number.isInteger(m) ? m : 0),
    ],
    length: lda * (lastColumn - 1) + lastRow,
    offset: (i, j) => i + j * lda,
  };
}

export function packed({ uplo, diag, n }: { uplo: string; diag: string; n: number }): StoredMatrix {
  const upper = optionLetter(uplo) === 'U';
  return {
    rows: n,
    columns: n,
    ...triangle(uplo, diag),
    constraints: [oneOf('UPLO', uplo, 'LU'), oneOf('DIAG', diag, 'NUB')],
    length: (n * (n + 1)) / 2,
    offset: (i, j) => i + ((upper ? j + 1 : 2 * n - j - 1) * j) / 2,
  };
}

export function band({ m, n, kl, ku, lda }: Record<'m' | 'n' | 'kl' | 'ku' | 'lda', number>): StoredMatrix {
  const offset = (i: number, j: number): number => ku + i - j + j * lda;
  const lastColumn = Math.min(n, m + ku) - 1;
  return {
    rows: m,
    columns: n,
    below: kl,
    above: ku,
    diagonal: 'stored',
    constraints: [atLeast('KL', kl, 0), atLeast('KU', ku, 0), atLeast('LDA', lda, kl + ku + 1)],
    length: offset(Math.min(m - 1, lastColumn + kl), lastColumn) + 1,
    offset,
  };
}
