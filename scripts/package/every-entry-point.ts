// A user's program that touches all five entry points. The checks copy it into projects outside the checkout.
import * as fortran from 'lapack-dropin';
import * as c from 'lapack-dropin/c';
import * as io from 'lapack-dropin/io';
import * as toolbox from 'lapack-dropin/toolbox';
import * as verify from 'lapack-dropin/verify';

/** What {@link useEveryEntryPoint} must give. The system is [4 2; 2 5] x = [8; 12]. */
export const EXPECTED = { fortran: [1, 2], c: [1, 2], toolbox: [[1], [2]], verify: [1, 2], io: ['  1.0  2.0'] };

export async function useEveryEntryPoint(files?: verify.EmlapackFiles): Promise<typeof EXPECTED> {
  const { box } = fortran;
  const [x, y, z] = [0, 1, 2].map(() => [8, 12]);
  fortran.f04bdf('U', 2, 1, [4, 0, 2, 5], 2, x, 2, box(0), box(0), box(0));
  c.f04bdc(c.Nag_RowMajor, c.Nag_Upper, 2, 1, [4, 2, 0, 5], 2, y, 1, box(0), box(0), c.NAGERR_DEFAULT);
  verify.sideBySide(fortran, await verify.loadReference(files)).dposv('U', 2, 1, [4, 0, 2, 5], 2, z, 2, box(0));
  const a = [
    [4, 2],
    [0, 5],
  ];
  const [, rows] = toolbox.f04bd('U', a, [[8], [12]]);

  // The line arrives only if the two entry points share their units.
  const lines: string[] = [];
  fortran.connectUnit(9, (line) => lines.push(line));
  io.write(9, '(2F5.1)', x);
  return { fortran: x, c: y, toolbox: rows, verify: z, io: lines };
}

/** Naming every export also keeps a bundler from dropping any. */
export function exportedNames(): string[][] {
  // TypeScript's CommonJS output adds `default` to each namespace.
  const named = (key: string): boolean => key !== 'default';
  return [fortran, io, c, toolbox, verify].map((entry) => Object.keys(entry).filter(named).sort());
}

/** Compiles only if the declarations were found, and are more than `any`. */
export function misuse(): void {
  // @ts-expect-error INFO is a box.
  fortran.dpotrf('U', 1, [1], 1, 0);
  // @ts-expect-error A format is a string.
  io.format(1);
  // @ts-expect-error Most arguments are missing.
  c.f04bdc(c.Nag_RowMajor);
  // @ts-expect-error Both matrices are missing.
  toolbox.f04bd('U');
  // @ts-expect-error The files come as an object.
  void verify.loadReference('emlapack');
}
