// Calls a pivoting F04 driver through each interface, storing its matrices by the documented offsets.
import * as fortran from 'lapack-dropin';
import * as c from 'lapack-dropin/c';
import * as toolbox from 'lapack-dropin/toolbox';
import { linesOn } from '../../support/units.js';

export type Entry = { re: number; im: number };
export type Rows = Entry[][];

export const DRIVERS = [
  ['f04ba', 'dge', 'real_square', 'real_gen'],
  ['f04ca', 'zge', 'complex_square', 'complex_gen'],
  ['f04bb', 'dgb', 'real_band', 'real_band'],
  ['f04cb', 'zgb', 'complex_band', 'complex_band'],
  ['f04bc', 'dgt', 'real_tridiag', 'real_tridiag'],
  ['f04cc', 'zgt', 'complex_tridiag', 'complex_tridiag'],
  ['f04bh', 'dsy', 'real_symm', 'real_sym'],
  ['f04ch', 'zhe', 'complex_herm', 'herm'],
  ['f04dh', 'zsy', 'complex_symm', 'complex_sym'],
  ['f04bj', 'dsp', 'real_symm_packed', 'real_sym_packed'],
  ['f04cj', 'zhp', 'complex_herm_packed', 'herm_packed'],
  ['f04dj', 'zsp', 'complex_symm_packed', 'complex_sym_packed'],
].map(([name, lapack, stem, olderStem]) => ({
  ...{ name, lapack, stem, olderStem },
  complex: lapack[0] === 'z',
  symmetric: lapack[1] !== 'g',
  hermitian: lapack[1] === 'h',
  layout: { b: 'band', t: 'tridiagonal', p: 'packed' }[lapack[2]] ?? 'full',
}));
export type Driver = (typeof DRIVERS)[number];

export const INTERFACES = ['Fortran', 'C by columns', 'C by rows', 'Toolbox'] as const;
export type Interface = (typeof INTERFACES)[number];

export interface System {
  a: Rows;
  b: Rows;
  uplo: string;
  kl: number;
  ku: number;
}

export const conjugate = ({ re, im }: Entry): Entry => ({ re, im: 0 - im });

export function tabulate<T>(rows: number, columns: number, entry: (i: number, j: number) => T): T[][] {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
}

/** The whole of A, from its upper triangle if it is symmetric, or from its band. */
export function matrixFor(driver: Driver, n: number, kl: number, ku: number, entry: (i: number, j: number) => Entry) {
  const [below, above] = driver.layout === 'band' ? [kl, ku] : driver.layout === 'tridiagonal' ? [1, 1] : [n, n];
  const given = tabulate(n, n, (i, j) => (i - j > below || j - i > above ? { re: 0, im: 0 } : entry(i, j)));
  return tabulate(n, n, (i, j) => {
    if (driver.hermitian && i === j) return { re: given[i][i].re, im: 0 };
    if (!driver.symmetric || i <= j) return given[i][j];
    return driver.hermitian ? conjugate(given[j][i]) : given[j][i];
  });
}

/** An array and an element of it, or nothing for an entry that is not stored. */
type Place = (i: number, j: number) => [string, number] | undefined;

/** Where A or its factors lie, and the arguments that describe them, with 0 in place of each array. */
function storage({ layout, symmetric }: Driver, { a, uplo, kl, ku }: System, byRows: boolean, padding: number) {
  const n = a.length;
  const lda = Math.max(1, n) + padding;
  const ldab = 2 * kl + ku + 1 + padding;
  const place: Place = (i, j) => {
    if (symmetric && (uplo === 'U' ? i > j : i < j)) return undefined;
    if (layout === 'tridiagonal')
      return Math.abs(j - i - 0.5) > 1.5 ? undefined : [DIAGONALS[j - i + 1], Math.min(i, j)];
    const [line, along] = byRows ? [i, j] : [j, i];
    if (layout === 'full') return ['a', line * lda + along];
    if (layout === 'packed') {
      return ['ap', along + ((uplo === 'U') === byRows ? line * (2 * n - line - 1) : line * (line + 1)) / 2];
    }
    return i - j > kl || j - i > kl + ku ? undefined : ['ab', line * ldab + (byRows ? kl : kl + ku) + along - line];
  };
  const lengths = {
    full: { a: lda * n },
    packed: { ap: (n * (n + 1)) / 2 },
    band: { ab: ldab * n },
    tridiagonal: { dl: n - 1, d: n, du: n - 1, du2: n - 2 },
  }[layout] as object;
  return { place, lengths, stride: layout === 'full' ? { lda } : layout === 'band' ? { ldab } : {} };
}

const DIAGONALS = ['dl', 'd', 'du', 'du2'];

/** The arguments up to LDB, by name and in order. All that is not an entry of A or B is NaN. */
export function flatArguments(driver: Driver, system: System, byRows: boolean, padding: number) {
  const { a, b, uplo, kl, ku } = system;
  const [n, nrhs, width] = [a.length, b[0]?.length ?? 0, driver.complex ? 2 : 1];
  const { place, lengths, stride } = storage(driver, system, byRows, padding);
  const ldb = Math.max(1, byRows ? nrhs : n) + padding;
  const placeInB: Place = (i, j) => ['b', byRows ? i * ldb + j : j * ldb + i];
  const blank = (length: number) => new Float64Array(width * Math.max(0, length)).fill(NaN);
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each argument has its own type
  const args: Record<string, any> = {
    ...(driver.symmetric && { uplo }),
    n,
    ...(driver.layout === 'band' && { kl, ku }),
    nrhs,
    ...Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, blank(length)])),
    ...stride,
    ipiv: new Int32Array(n),
    b: blank(ldb * (byRows ? n : nrhs)),
    ldb,
  };
  const put = (at: ReturnType<Place>, { re, im }: Entry) =>
    at && args[at[0]].set([re, im].slice(0, width), width * at[1]);
  const get = (at: ReturnType<Place>): Entry =>
    at ? { re: args[at[0]][width * at[1]], im: width === 2 ? args[at[0]][2 * at[1] + 1] : 0 } : { re: 0, im: 0 };
  const above = driver.layout === 'band' ? ku : driver.layout === 'tridiagonal' ? 1 : n;
  tabulate(n, n, (i, j) => j - i <= above && put(place(i, j), a[i][j]));
  tabulate(n, nrhs, (i, j) => put(placeInB(i, j), b[i][j]));
  const read = () => ({
    factors: tabulate(n, n, (i, j) => get(place(i, j))),
    ipiv: [...args.ipiv] as number[],
    x: tabulate(n, nrhs, (i, j) => get(placeInB(i, j))),
  });
  return { args, read };
}

export function callFortran({ name }: Driver, args: object) {
  const [rcond, errbnd, ifail] = [fortran.box(NaN), fortran.box(NaN), fortran.box(1)];
  Reflect.get(fortran, `${name}f`)(...Object.values(args), rcond, errbnd, ifail);
  return { rcond: rcond.value, errbnd: errbnd.value, ifail: ifail.value };
}

export function callC({ name }: Driver, order: number, args: Record<string, unknown>) {
  const [rcond, errbnd, fail] = [c.box(NaN), c.box(NaN), new c.NagError()];
  const uplo = args.uplo && { uplo: { U: c.Nag_Upper, L: c.Nag_Lower }[String(args.uplo)] ?? 0 };
  Reflect.get(c, `${name}c`)(order, ...Object.values({ ...args, ...(uplo as object) }), rcond, errbnd, fail);
  return { rcond: rcond.value, errbnd: errbnd.value, fail };
}

/** Passes the Fortran arrays as rows with `null` for NaN, and puts the results back into them. */
function callToolbox({ name, complex }: Driver, args: ReturnType<typeof flatArguments>['args']) {
  const width = complex ? 2 : 1;
  const arrays = Object.keys(args).filter((key) => ArrayBuffer.isView(args[key]));
  const inputs = Object.keys(args)
    .filter((key) => !/^(n|nrhs|ld.*|ipiv|du2)$/.test(key))
    .map((key) => {
      if (!arrays.includes(key)) return args[key];
      const [data, rows] = [args[key], args[`ld${key}`]];
      const entry = (k: number) =>
        Number.isNaN(data[width * k]) ? null : complex ? { re: data[2 * k], im: data[2 * k + 1] } : data[k];
      const count = data.length / width;
      return rows
        ? tabulate(rows, count / rows, (i, j) => entry(i + j * rows))
        : tabulate(1, count, (_, k) => entry(k))[0];
    });
  let outputs: unknown[] = [];
  toolbox.nag_issue_warnings(true);
  linesOn(0, () => (outputs = Reflect.get(toolbox, name)(...inputs, 'n', args.n)));
  toolbox.nag_issue_warnings(false);
  arrays.forEach((key, k) =>
    (outputs[k] as (number | Entry)[][]).forEach((row, i) =>
      [row].flat().forEach((entry, j) => {
        const parts = typeof entry === 'number' ? [entry] : [entry.re, entry.im];
        args[key].set(parts, parts.length * (i + j * (args[`ld${key}`] ?? 0)));
      }),
    ),
  );
  const [rcond, errbnd, ifail] = outputs.slice(arrays.length) as number[];
  return { rcond, errbnd, ifail };
}

/** Solves a system. A C code comes back as the IFAIL that it stands for. */
export function solve(driver: Driver, through: Interface, system: System, padding = 0) {
  const byRows = through === 'C by rows';
  const { args, read } = flatArguments(driver, system, byRows, padding);
  if (through === 'Fortran') return { ...callFortran(driver, args), ...read() };
  if (through === 'Toolbox') return { ...callToolbox(driver, args), ...read() };
  const { fail, ...estimates } = callC(driver, byRows ? c.Nag_RowMajor : c.Nag_ColMajor, args);
  const ifail = { [c.NE_NOERROR]: 0, [c.NE_SINGULAR]: fail.errnum, [c.NE_RCOND]: args.n + 1 }[fail.code];
  return { ...estimates, ifail, ...read() };
}

export function trianglesOf({ symmetric }: Driver): string[] {
  return symmetric ? ['U', 'L'] : ['U'];
}
