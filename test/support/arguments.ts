// The argument list of any routine, laid out from its entry in the catalogue, with NaN in all that it must not read.
import * as lapack from 'lapack-dropin';
import { evaluate } from '../../src/catalogue/evaluate.js';
import { CATALOGUE } from '../../src/catalogue/index.js';
import type { Argument, Routine } from '../../src/catalogue/model.js';
import { eachElement, extent, regionOf } from '../../src/catalogue/region.js';
import { regionOnEntry } from '../../src/verify/fill-in.js';
import { randomSource } from './matrices.js';

export type Chosen = Record<string, unknown>;

export interface Layout {
  seed?: number;
  /** Rows added to each leading dimension. */
  padding?: number;
  /** Pass null for each array that the call does not reference. */
  nulls?: boolean;
  /** Entry (i, j), from 0, of an array that is read. By default it is random, and a square matrix is well conditioned. */
  entry?: (name: string, i: number, j: number) => number | lapack.Complex | undefined;
}

/** Numbers before and after each array in its buffer. Odd, so that no array is aligned for SIMD. */
const MARGIN = 3;

/** What stands for NaN in an integer array or box. */
const UNSET = -77;

export function routineNamed(name: string): Routine {
  const routine = CATALOGUE.find((candidate) => candidate.name === name);
  if (!routine) throw new Error(`The catalogue has no ${name}.`);
  return routine;
}

/** Every way to take one value from each list. */
export function combinations(lists: Record<string, readonly unknown[]>): Chosen[] {
  return Object.entries(lists).reduce<Chosen[]>(
    (sofar, [name, values]) => sofar.flatMap((chosen) => values.map((value) => ({ ...chosen, [name]: value }))),
    [{}],
  );
}

/** Every legal choice of a routine's options. */
export function everyOption({ args }: Routine): Chosen[] {
  const options = args.filter(({ letters }) => letters);
  const all = combinations(Object.fromEntries(options.map(({ name, letters = '' }) => [name, [...letters]])));
  return all.filter((chosen) => options.every((option) => keepsRules(option, chosen)));
}

/** Whether a scalar argument keeps its rules. */
export function keepsRules({ rules }: Argument, scalars: Chosen): boolean {
  return rules.every(({ holds, when = 'true' }) => !evaluate(when, scalars) || evaluate(holds, scalars));
}

/**
 * One call's arguments. `chosen` gives scalars, the entry values of boxes, or whole arrays, by name; names that the routine
 * lacks are ignored. Left out, an option is its first letter, an integer the least legal one from 1, and a number random.
 */
export class Arguments {
  /** As the catalogue's formulas take them. */
  readonly scalars: Chosen = {};
  /** Each argument by name. An array has the least legal length. */
  readonly named: Chosen = {};
  private readonly random: () => number;

  constructor(
    readonly routine: Routine,
    chosen: Chosen = {},
    private readonly layout: Layout = {},
  ) {
    this.random = randomSource(layout.seed ?? 1);
    const isScalar = ({ form }: Argument) => form === 'value' || form === 'box';
    // A leading dimension may depend on later scalars, and a shape on an integer array.
    const last = (list: Argument[], isLate: (arg: Argument) => boolean) => list.sort((a, b) => +isLate(a) - +isLate(b));
    const scalars = last(routine.args.filter(isScalar), ({ name }) => name.startsWith('ld'));
    const arrays = last(
      routine.args.filter((arg) => !isScalar(arg)),
      ({ type }) => type !== 'integer',
    );
    for (const { name } of scalars) if (name in chosen) this.scalars[name] = chosen[name];
    for (const arg of scalars) {
      this.scalars[arg.name] ??= this.scalar(arg);
      this.named[arg.name] = arg.form === 'box' ? lapack.box(this.scalars[arg.name]) : this.scalars[arg.name];
    }
    for (const arg of arrays) {
      this.named[arg.name] = arg.name in chosen ? chosen[arg.name] : this.array(arg);
      if (arg.type === 'integer') this.scalars[arg.name] = this.named[arg.name];
    }
  }

  /** The list in Fortran's order, with some arguments replaced. */
  list(replaced: Chosen = {}): unknown[] {
    return this.routine.args.map(({ name }) => (name in replaced ? replaced : this.named)[name]);
  }

  /** Calls the routine, and gives a function's value. */
  run(library: object = lapack, replaced: Chosen = {}): unknown {
    return Reflect.get(library, this.routine.name)(...this.list(replaced));
  }

  /** Every bit of every array and its margins, and every box but INFO or IFAIL, to compare two states. */
  state(): string {
    return Object.entries(this.named)
      .filter(([name]) => name !== 'info' && name !== 'ifail')
      .map(([, value]) =>
        ArrayBuffer.isView(value) ? Buffer.from(value.buffer).toString('base64') : JSON.stringify(value),
      )
      .join();
  }

  /** Whether the memory on both sides of every array is as it was. */
  marginsAreIntact(): boolean {
    return Object.values(this.named).every((array) => {
      if (!(array instanceof Float64Array || array instanceof Int32Array) || array.byteOffset === 0) return true;
      const whole = array instanceof Int32Array ? new Int32Array(array.buffer) : new Float64Array(array.buffer);
      return [...whole.subarray(0, MARGIN), ...whole.subarray(-MARGIN)].every(
        (value) => value !== value || value === UNSET,
      );
    });
  }

  private scalar(arg: Argument): unknown {
    const { name, type, letters, reads, rules } = arg;
    if (type === 'character' || type === 'string') return letters?.[0] ?? 'A';
    if (type === 'procedure')
      return (value: number | lapack.Complex) => (typeof value === 'number' ? value : value.re) > 0;
    if (reads === 'false') return type === 'integer' ? UNSET : NaN;
    if (type === 'complex') return { re: this.random(), im: this.random() };
    if (type === 'real') {
      const value = rules.length > 0 ? Math.abs(this.random()) : this.random();
      return keepsRules(arg, { ...this.scalars, [name]: value }) ? value : value + 1;
    }
    if (arg.least) return evaluate(arg.least, this.scalars);
    for (let least = 1; least < 1e7; least++) {
      if (!keepsRules(arg, { ...this.scalars, [name]: least })) continue;
      return least + (name.startsWith('ld') ? (this.layout.padding ?? 2) : 0);
    }
    throw new Error(`${this.routine.name}: choose a value for ${name}.`);
  }

  private array(arg: Argument): Float64Array | Int32Array | boolean[] | null {
    const { name, form, type, shape, reads, writes } = arg;
    const [read, written] = [reads, writes].map((formula) => evaluate(formula, this.scalars));
    if (!read && !written && (form === 'workspace' || this.layout.nulls)) return null;
    const region = regionOf({ ...arg, reads: 'true' }, this.scalars);
    if (type === 'logical') return Array.from({ length: extent(region) }, () => this.random() > 0);
    const length = extent(region) + 2 * MARGIN;
    const whole = type === 'integer' ? new Int32Array(length).fill(UNSET) : new Float64Array(length).fill(NaN);
    const data = whole.subarray(MARGIN, -MARGIN);
    if (!read) return data;
    const shrink = shape?.upper ? region.columns : 1;
    eachElement(regionOnEntry(region, arg, this.scalars), (at, i, j) => {
      const [re, im] = [this.random() / shrink, this.random() / shrink];
      const usual = type === 'integer' ? i + 1 : { re: shape?.upper && i === j ? 2 + re : re, im };
      const entry = this.layout.entry?.(name, i, j) ?? usual;
      data[at] = typeof entry === 'number' ? entry : entry.re;
      if (region.width === 2 && !(shape?.hermitian && i === j)) data[at + 1] = typeof entry === 'number' ? 0 : entry.im;
    });
    return data;
  }
}
