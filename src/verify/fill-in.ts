// An array may hold more on exit than on entry, as a band does that is factored in place. Until then, the rest may be anything.
import { evaluate, type Scalars } from '../catalogue/evaluate.js';
import type { Argument } from '../catalogue/model.js';
import type { Region } from '../catalogue/region.js';

/** How many of an array's diagonals are only room for fill-in. */
export function fillInOf({ shape }: Argument, scalars: Scalars): number {
  return shape?.layout === 'band' && shape.read ? evaluate<number>(`${shape.above} - ${shape.read.above}`, scalars) : 0;
}

/** The part of an array's region that has a meaning on entry. */
export function regionOnEntry(region: Region, { shape }: Argument, scalars: Scalars): Region {
  const read = shape?.read;
  if (!read) return region;
  const limit = (formula?: string): number => (formula ? evaluate(formula, scalars) : Infinity);
  const [rows, columns, below, above] = [read.rows, read.columns, read.below, read.above].map(limit);
  return {
    ...region,
    columns: Math.min(region.columns, columns),
    first: (j) => Math.max(region.first(j), j - above),
    last: (j) => Math.min(region.last(j), rows - 1, j + below),
  };
}
