import type { Source } from './data-file.js';
import { run as f04bdf } from './f04bdf.js';
import { run as f04bgf } from './f04bgf.js';
import { run as f04cef } from './f04cef.js';
import { run as f07jpf } from './f07jpf.js';
import { run as f07jvf } from './f07jvf.js';

export interface Program {
  readonly summary: string;
  /** Prints the results for a data file, and returns whether the system has a solution. */
  run(source: Source): boolean;
}

/** The example programs. The data for each is in examples/data, under the same name. */
export const PROGRAMS: ReadonlyMap<string, Program> = new Map([
  ['f04bdf', { summary: 'real, full storage: solution, condition number, error bound', run: f04bdf }],
  ['f04bgf', { summary: 'real, tridiagonal: solution, condition number, error bound', run: f04bgf }],
  ['f04cef', { summary: 'complex, packed storage: solution, condition number, error bound', run: f04cef }],
  ['f07jpf', { summary: 'complex, tridiagonal: the expert driver ZPTSVX', run: f07jpf }],
  ['f07jvf', { summary: 'complex, tridiagonal: factor, solve, then refine with ZPTRFS', run: f07jvf }],
]);
