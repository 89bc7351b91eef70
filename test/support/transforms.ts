// Calls of the routines that work by orthogonal transformations, on Dense matrices, and the measures that judge them.
import * as lapack from 'lapack-dropin';
import { eachElement, regionOf } from '../../src/catalogue/region.js';
import { Arguments, type Chosen, routineNamed } from './arguments.js';
import { Dense, randomMatrix, randomSource } from './matrices.js';
import { KERNELS } from './problem.js';

export const EPS = 2 ** -53;

export const TYPES = ['d', 'z'] as const;
export type Type = (typeof TYPES)[number];

/** The complex twin of a real routine's name without its letter. */
export function named(type: Type, stem: string): string {
  const twins = { or: 'un', sy: 'he', sp: 'hp', sb: 'hb' } as Record<string, string>;
  return type === 'd' ? `d${stem}` : `z${twins[stem.slice(0, 2)] ?? stem.slice(0, 2)}${stem.slice(2)}`;
}

/** A call that has run. */
export class Done {
  constructor(readonly call: Arguments) {}

  get info(): number {
    return this.number('info');
  }

  number(name: string): number {
    return (this.call.named[name] as lapack.Box<number>).value;
  }

  list(name: string, length?: number): number[] {
    return Array.from(this.call.named[name] as Float64Array).slice(0, length);
  }

  /** An array's entries, or its leading ones, with zeros where it has none. */
  matrix(name: string, rows?: number, columns?: number): Dense {
    const { routine, scalars, named } = this.call;
    const region = regionOf(routine.args.filter((arg) => arg.name === name)[0], scalars);
    const data = named[name] as Float64Array;
    const a = new Dense(rows ?? region.last(region.columns - 1) + 1, columns ?? region.columns);
    eachElement(
      region,
      (at, i, j) => i < a.rows && j < a.columns && a.set(i, j, [data[at], region.width === 2 ? data[at + 1] : 0]),
    );
    return a;
  }
}

/** The arguments of a call whose arrays hold the given matrices. `a` also stands for `ap` and `ab`, and `b` likewise. */
export function argumentsFor(name: string, chosen: Chosen, given: Record<string, Dense>): Arguments {
  const entry = (array: string, i: number, j: number) => {
    const [re, im] = (given[array] ?? given[array.replace(/(?<=^[ab])[pb]$/, '')])?.get(i, j) ?? [];
    return re === undefined ? undefined : { re, im: im as number };
  };
  return new Arguments(routineNamed(name), chosen, { entry });
}

/** Runs a call on each kernel. They must leave the same numbers, and nothing outside their arrays. */
export function run(name: string, chosen: Chosen, given: Record<string, Dense> = {}): Done {
  const [first, second] = KERNELS.map((kernel) => {
    const call = argumentsFor(name, chosen, given);
    lapack.useKernel(kernel);
    call.run();
    return call;
  });
  lapack.useKernel('auto');
  const differing = Object.entries(first.named).filter(
    ([key, ours]) =>
      ArrayBuffer.isView(ours) &&
      (ours as Float64Array).some((x, k) => !Object.is(x + 0, (second.named[key] as Float64Array)[k] + 0)),
  );
  expect({ name, differing: differing.map(([key]) => key), intact: first.marginsAreIntact() }).toEqual({
    name,
    differing: [],
    intact: true,
  });
  return new Done(first);
}

export function randomOf(type: Type, rows: number, columns = rows, seed = 1): Dense {
  return randomMatrix(rows, columns, type === 'z', randomSource(seed + rows + 7 * columns));
}

export function hermitianOf(type: Type, n: number, kd = n): Dense {
  const a = randomOf(type, n);
  return a.minus(a.adjoint().scaled(() => -1)).scaled((i, j) => +(Math.abs(i - j) <= kd));
}

export function identity(rows: number, columns = rows): Dense {
  return new Dense(rows, columns, (i, j) => +(i === j));
}

export function fromRows(rows: number[][]): Dense {
  return new Dense(rows.length, rows[0].length, (i, j) => rows[i][j]);
}

export function column(entries: readonly number[]): Dense {
  return new Dense(entries.length, 1, (i) => entries[i]);
}

export function blockOf(a: Dense, top: number, left: number, rows: number, columns: number): Dense {
  return new Dense(rows, columns, (i, j) => a.get(top + i, left + j));
}

/** The entries within so many diagonals below and above the main one. */
export function bandOf(a: Dense, below: number, above: number): Dense {
  return new Dense(a.rows, a.columns, (i, j) => (i - j <= below && j - i <= above ? a.get(i, j) : 0));
}

/** Expects two matrices to agree to the rounding error of their longest side, relative to the norm, as LAPACK's tests do. */
export function expectClose(found: Dense, wanted: Dense, norm = wanted.oneNorm()): void {
  const gap = found.minus(wanted).oneNorm();
  expect([found.rows, found.columns]).toEqual([wanted.rows, wanted.columns]);
  expect(gap === 0 ? 0 : gap / norm / (Math.max(found.rows, found.columns) * EPS)).toBeLessThan(20);
}

export function expectOrthonormal(q: Dense): void {
  expectClose(q.adjoint().times(q), identity(q.columns), q.rows / Math.max(1, q.columns));
}

/** Expects numbers to agree to so many rounding errors of the largest. */
export function expectValues(found: readonly number[], wanted: readonly number[], roundings = 50): void {
  const largest = Math.max(Number.MIN_VALUE, ...wanted.map(Math.abs));
  expect(found.length).toBe(wanted.length);
  expect(Math.max(0, ...found.map((value, k) => Math.abs(value - wanted[k]) / largest)) / EPS).toBeLessThanOrEqual(
    roundings,
  );
}
