// Which elements of an array argument a call references. This is kept apart from src/storage, which it helps to check.
import { evaluate, type Scalars } from './evaluate.js';
import type { Argument, Formula, Shape } from './model.js';

/** The referenced part of an array. Rows i and columns j belong to the matrix and count from 0; a vector is a column. */
export interface Region {
  /** The numbers in one element: 2 if it is complex. */
  readonly width: number;
  readonly columns: number;
  first(j: number): number;
  last(j: number): number;
  /** The place of an element in the array, in elements. */
  place(i: number, j: number): number;
  /** Whether the diagonal is left out, being taken as ones. */
  readonly unit: boolean;
  /** Absent for an array that Fortran declares with one dimension. */
  readonly leadingDimension?: number;
}

/** The region of an array, which is empty if the call neither reads nor writes it. */
export function regionOf({ type, shape, reads, writes }: Argument, scalars: Scalars): Region {
  const { layout, stride, diagonalOnly, ...formulas } = shape as Shape;
  const size = (formula: Formula | undefined, absent = 0): number => (formula ? evaluate(formula, scalars) : absent);
  const holds = (formula = 'false'): boolean => evaluate(formula, scalars);
  const [rows, step] = [size(formulas.rows), size(stride, 1)];
  const [below, above] = [size(formulas.below, Infinity), size(formulas.above, Infinity)];
  const upper = holds(formulas.upper);
  const place = {
    vector: (i: number) => i,
    strided: (i: number) => (step < 0 ? (rows - 1 - i) * -step : i * step),
    full: (i: number, j: number) => i + j * step,
    packed: (i: number, j: number) => i + (j * (upper ? j + 1 : 2 * rows - j - 1)) / 2,
    band: (i: number, j: number) => above + i - j + j * step,
  }[layout];
  const used = rows > 0 && (holds(reads) || holds(writes));
  return {
    width: type === 'complex' ? 2 : 1,
    columns: used ? Math.min(size(formulas.columns), rows + above) : 0,
    first: (j) => (diagonalOnly ? j : Math.max(0, j - above)),
    last: (j) => (diagonalOnly ? j : Math.min(rows - 1, j + below)),
    place,
    unit: holds(formulas.unit),
    leadingDimension: layout === 'full' || layout === 'band' ? step : undefined,
  };
}

/** How many numbers an array needs to hold the region. */
export function extent({ columns, first, last, place, width }: Region): number {
  const j = columns - 1;
  return j >= 0 ? Math.max(0, place(first(j), j) + 1, place(last(j), j) + 1) * width : 0;
}

/** Visits each element, column by column. `at` is the index of its first number. */
export function eachElement(region: Region, visit: (at: number, i: number, j: number) => void): void {
  const { columns, place, width, unit } = region;
  for (let j = 0; j < columns; j++) {
    for (let i = region.first(j), last = region.last(j); i <= last; i++) {
      if (!(unit && i === j)) visit(place(i, j) * width, i, j);
    }
  }
}

export function copyRegion(region: Region, from: ArrayLike<number>, to: Record<number, number>): void {
  eachElement(region, (at) => {
    to[at] = from[at];
    if (region.width === 2) to[at + 1] = from[at + 1];
  });
}

/** The Fortran name of the element that holds a number, such as `B(2,1)`. */
export function elementName(
  array: string,
  { width, leadingDimension: ld }: Pick<Region, 'width' | 'leadingDimension'>,
  at: number,
): string {
  const place = Math.floor(at / width);
  return `${array.toUpperCase()}(${ld ? `${(place % ld) + 1},${Math.floor(place / ld) + 1}` : place + 1})`;
}
