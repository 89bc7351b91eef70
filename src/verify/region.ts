// Which elements of an array argument a call references. This is kept apart from src/storage, which it helps to check.
import type { Parameter, Signature } from './signatures.js';

/** The referenced part of an array. Rows i and columns j belong to the matrix and count from 0; a vector is a column. */
export interface Region {
  /** The numbers in one element: 2 if it is complex. */
  readonly width: number;
  readonly columns: number;
  first(j: number): number;
  last(j: number): number;
  /** The place of an element in the array, in elements. */
  place(i: number, j: number): number;
  /** Absent for an array that Fortran declares with one dimension. */
  readonly leadingDimension?: number;
}

/** The scalar arguments of a call, by name. */
export interface Scalars {
  /** 0 if the routine has no such argument. */
  number(name: string): number;
  /** The first letter in upper case, or '' if the routine has no such argument. */
  letter(name: string): string;
}

export function regionOf({ family, operation }: Signature, { name, type }: Parameter, scalars: Scalars): Region {
  const [n, nrhs, ld] = [scalars.number('n'), scalars.number('nrhs'), scalars.number(`ld${name}`)];
  const width = type === 'complex' ? 2 : 1;
  const rectangle = (rows: number, columns = 1, leadingDimension?: number): Region => {
    const place = (i: number, j: number): number => i + j * ld;
    return { width, columns: rows > 0 ? columns : 0, first: () => 0, last: () => rows - 1, place, leadingDimension };
  };
  if (name === 'b' || name === 'x') return rectangle(n, nrhs, ld);
  if (name === 'ferr' || name === 'berr') return rectangle(nrhs);
  if (name === 's') {
    const fact = scalars.letter('fact');
    return rectangle(fact === 'N' || (fact === 'F' && scalars.letter('equed') !== 'Y') ? 0 : n);
  }
  if (family === 'pt') return rectangle(name.startsWith('e') ? n - 1 : n);

  const upper = scalars.letter('uplo') !== 'L';
  const kd = scalars.number('kd');
  const reach = operation === 'equ' ? 0 : family === 'pb' ? kd : n;
  const place = {
    po: (i: number, j: number) => i + j * ld,
    pp: (i: number, j: number) => i + (j * (upper ? j + 1 : 2 * n - j - 1)) / 2,
    pb: (i: number, j: number) => (upper ? kd : 0) + i - j + j * ld,
  }[family];
  return {
    width,
    columns: n,
    first: (j) => (upper ? Math.max(0, j - reach) : j),
    last: (j) => (upper ? j : Math.min(n - 1, j + reach)),
    place,
    leadingDimension: family === 'pp' ? undefined : ld,
  };
}

/** How many numbers an array needs to hold the region. */
export function extent(region: Region): number {
  const j = region.columns - 1;
  return j < 0 ? 0 : Math.max(0, region.place(region.last(j), j) + 1) * region.width;
}

/** Visits each element, column by column. `at` is the index of its first number. */
export function eachElement(region: Region, visit: (at: number, i: number, j: number) => void): void {
  for (let j = 0; j < region.columns; j++) {
    const last = region.last(j);
    let i = region.first(j);
    for (let at = region.place(i, j) * region.width; i <= last; i++, at += region.width) visit(at, i, j);
  }
}

export function copyRegion(region: Region, from: ArrayLike<number>, to: Record<number, number>): void {
  eachElement(region, (at) => {
    to[at] = from[at];
    if (region.width === 2) to[at + 1] = from[at + 1];
  });
}

/** The Fortran name of the element that holds a number, such as `B(2,1)`. */
export function elementName(array: string, { width, leadingDimension: ld }: Region, at: number): string {
  const place = Math.floor(at / width);
  return `${array.toUpperCase()}(${ld ? `${(place % ld) + 1},${Math.floor(place / ld) + 1}` : place + 1})`;
}
