import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { ROOT } from '../support/files.js';

const root = mkdtempSync(join(tmpdir(), 'needs-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Runs `needs` on a folder with these files. */
function needs(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(root, 'sources-'));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const options = { encoding: 'utf8', timeout: 60_000 } as const;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, 'dist/cjs/cli.js'), 'needs', folder],
    options,
  );
  return { status, stderr, names: stdout.split('\n').slice(0, -2).join().replace(/ +/g, ' ') };
}

const FIXED = `C     CALL DGESVD(A)
      PROGRAM P
      DOUBLE PRECISION DDOT, DNRM2, DSCAL(3), REALX
      EXTERNAL DDOT, DNRM2, DGETRI
   10 IF (N.GT.0) CALL DPO
     +TRF('CALL DGEES(', N) ! CALL DGELS(A)
${'      C A L L D G E'.padEnd(72)}MAIN0070
     1 M V (A)
\tCALL F04
\t1BDF(A)
      REALX = DSCAL(1) * DDOT(N,X,1,Y,1)
      CALL DGESV(A)
      END
      SUBROUTINE DGESV(A)
      END
`;

const FREE = `#include "kinds.h"
use nag_library, only: solve => f04baf, f04caf
interface
  subroutine dsyev(a)
  end subroutine
end interface
real(8), dimension(3) :: dasum
x = dasum(1); call dsy& ! split
  ! between
  &ev(a)
print *, 'it''s &
  &dnrm2(', model%idamax(2), sdot(n, x, 1, y, 1)
if (x > 0) call solve(a)
`;

test('finds the calls of fixed-form source, however it was saved', () => {
  const found = { status: 0, stderr: '', names: 'ddot,dgemv,dpotrf,f04bdf' };
  expect(needs({ 'main.f': FIXED })).toEqual(found);
  expect(needs({ 'MAIN.FOR': Buffer.from(`\ufeff${FIXED.replaceAll('\n', '\r\n')}`, 'utf16le') })).toEqual(found);
});

test('finds those of free-form source, and marks what is lacking', () => {
  expect(needs({ 'main.f90': FREE })).toMatchObject({ status: 1, names: 'dsyev,f04baf,sdot lacking' });
});

test('ends on arbitrary bytes and on very long lines, and refuses a folder without sources', () => {
  const piece = fc.constantFrom(
    'call ',
    'real',
    '(',
    ')',
    "'",
    '&',
    '!',
    '\n',
    '     1',
    '\t',
    '=',
    'use',
    '=>',
    '\xff',
  );
  const soups = fc.sample(
    fc.array(piece, { maxLength: 200 }).map((pieces) => pieces.join('')),
    { seed: 14, numRuns: 100 },
  );
  const bytes = fc.sample(fc.uint8Array({ maxLength: 300, size: 'max' }), { seed: 14, numRuns: 100 });
  const long = ['a', '(', '1', ' ', 'real('].map((text) => `      ${text.repeat(500_000)}x`);
  const files = [...soups, ...bytes, ...long].flatMap((contents, k) =>
    ['f', 'f90'].map((form) => [`${k}.${form}`, contents]),
  );
  expect(needs(Object.fromEntries(files))).toMatchObject({ status: 0, stderr: '' });
  expect(needs({ 'notes.txt': '' })).toMatchObject({ status: 2, stderr: expect.stringContaining('no Fortran source') });
});
