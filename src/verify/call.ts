import { columnsHeld } from '../call/formulas.js';
import { evaluate, type Scalars } from '../catalogue/evaluate.js';
import type { Argument, Routine } from '../catalogue/model.js';
import { eachElement, extent, type Region, regionOf } from '../catalogue/region.js';
import { checkWorkspace, type ElementType, isComplex, storageOf } from '../runtime/arrays.js';
import { type Box, box, isBox } from '../runtime/box.js';
import { tagOf, wrongType } from '../runtime/describe.js';
import { optionLetter } from '../runtime/option.js';
import { regionOnEntry } from './fill-in.js';

type Data = Float64Array | Int32Array | number[];

/** An array argument of one call. A workspace counts as one if its first element receives a result. */
export interface ArrayArgument {
  readonly name: string;
  readonly declared: Argument;
  readonly data: Data;
  readonly region: Region;
  /** Whether this call uses what the region holds on entry. */
  readonly input: boolean;
  /** Whether this call may write to the region. */
  readonly output: boolean;
}

/** Whether the region holds no NaN and no infinity. The diagonal of a Hermitian matrix or a factor counts as real. */
export function allFinite({ declared, data, region }: ArrayArgument): boolean {
  const realDiagonal = declared.shape?.hermitian;
  let sum = 0;
  eachElement(region, (at, i, j) => {
    sum += 0 * data[at];
    if (region.width === 2 && !(realDiagonal && i === j)) sum += 0 * data[at + 1];
  });
  return sum === 0;
}

/** The numbers in a real or complex scalar. */
export function partsOf(value: unknown): number[] {
  return isComplex(value) ? [value.re, value.im] : [Number(value), 0];
}

/** One call of a routine, with its arguments by name. Making one throws a `TypeError` for a value of the wrong type. */
export class Call {
  readonly routine: Routine;
  readonly args: readonly unknown[];
  /** The scalars on entry, as the catalogue's formulas take them. */
  readonly scalars: Scalars;
  /** Whether the call only asks how much workspace is wanted. */
  readonly query: boolean;
  readonly arrays: readonly ArrayArgument[];
  /** The output scalars, with INFO or IFAIL last. A function's value is among them, under the function's name. */
  readonly boxes: ReadonlyMap<string, Box<unknown>>;
  /** INFO or IFAIL. For a routine that has neither, minus the position that XERBLA is given. */
  readonly status: Box<number>;
  /** A function's value. */
  readonly result: Box<unknown> = box(undefined);
  private readonly values: ReadonlyMap<string, unknown>;

  constructor(routine: Routine, args: readonly unknown[], scalars: Scalars = scalarsOf(routine, args)) {
    this.routine = routine;
    this.args = args;
    this.scalars = scalars;
    this.query = this.holds(routine.query ?? 'false');
    this.arrays = routine.args.flatMap((declared, k) => this.array(declared, args[k]) ?? []);
    this.values = new Map(routine.args.map(({ name }, k) => [name, this.named(name)[0]?.data ?? args[k]]));
    const boxes = new Map(routine.returns ? [[routine.name, this.result]] : []);
    routine.args.forEach(({ name, form }, k) => form === 'box' && boxes.set(name, args[k] as Box<unknown>));
    this.boxes = boxes;
    this.status = (boxes.get('info') ?? boxes.get('ifail') ?? box(0)) as Box<number>;
  }

  /** INFO or IFAIL, if the routine has one. */
  get statusName(): string | undefined {
    return ['info', 'ifail'].find((name) => this.boxes.has(name));
  }

  /** The position of the pivot that a factorization found to be zero, or not positive. Infinity if there is none. */
  get failedPivot(): number {
    const code = this.status.value;
    return code > 0 && code <= this.number('n') ? code : Infinity;
  }

  holds(formula: string): boolean {
    return evaluate(formula, this.scalars);
  }

  /** The argument as it was passed, but for a declared array its storage. */
  argument(name: string): unknown {
    return this.values.get(name);
  }

  /** The present value of a scalar or a box. */
  scalar(name: string): unknown {
    const value = this.values.get(name);
    return isBox(value) ? value.value : value;
  }

  /** 0 if the routine has no such argument. */
  number(name: string): number {
    return (this.scalar(name) ?? 0) as number;
  }

  /** The first letter in upper case, or '' if the routine has no such argument. */
  letter(name: string): string {
    return optionLetter(String(this.scalar(name) ?? ''));
  }

  /** The arrays that have any of these names, in order. */
  named(...names: string[]): ArrayArgument[] {
    return this.arrays.filter(({ name }) => names.includes(name));
  }

  /** The call of a routine on this call's arguments of the same names, unless others are given. LWORK is 1 if new. */
  related(routine: Routine, given: Readonly<Record<string, unknown>> = {}): Call {
    const args = routine.args.map(({ name, least }) => given[name] ?? this.argument(name) ?? (least ? 1 : null));
    return new Call(routine, args);
  }

  /**
   * How many numbers Y starts after X, if they are level 1 vectors in the same memory. Those are taken element by element,
   * so their overlap is a part of the problem. All other arrays count as separate.
   */
  overlap(): number | undefined {
    const [x, y] = this.named('x', 'y');
    if (!this.routine.direct || !y) return undefined;
    if (x.data === y.data) return 0;
    if (Array.isArray(x.data) || Array.isArray(y.data) || x.data.buffer !== y.data.buffer) return undefined;
    const shift = (y.data.byteOffset - x.data.byteOffset) / 8;
    return shift < extent(x.region) && -shift < extent(y.region) ? shift : undefined;
  }

  /** The same call on copies of the arrays and boxes. `change` may replace the value of each scalar. */
  copy(change: (value: unknown, argument: Argument) => unknown = (value) => value): Call {
    const shared = this.copyOverlapping();
    const args = this.routine.args.map((declared) => {
      const { name, form } = declared;
      if (form === 'array' || form === 'workspace') return shared[name] ?? this.named(name)[0]?.data.slice() ?? null;
      const value = change(this.scalar(name), declared);
      return form === 'box' ? box(value) : value;
    });
    const copy = new Call(this.routine, args, this.scalars);
    copy.result.value = this.result.value;
    copy.status.value = this.statusName ? copy.status.value : this.status.value;
    return copy;
  }

  /** Whether NaN or an infinity is among the numbers that a legal call reads. */
  hasNonFiniteInput(): boolean {
    const scalars = this.routine.args.filter((declared) => this.isMeasured(declared));
    return (
      !scalars.every(({ name }) => partsOf(this.scalars[name]).every(Number.isFinite)) ||
      this.arrays.some(
        (array) =>
          array.input && !allFinite({ ...array, region: regionOnEntry(array.region, array.declared, this.scalars) }),
      )
    );
  }

  /** Whether an argument is a real or complex scalar that the call reads. */
  isMeasured({ name, type, reads }: Argument): boolean {
    return name in this.scalars && (type === 'real' || type === 'complex') && this.holds(reads);
  }

  private copyOverlapping(): Record<string, Data | undefined> {
    const shift = this.overlap();
    if (shift === undefined) return {};
    const [x, y] = this.named('x', 'y').map(({ data }) => data);
    if (x === y) {
      const both = x.slice();
      return { x: both, y: both };
    }
    const [xAt, yAt] = [Math.max(0, -shift), Math.max(0, shift)];
    const whole = new Float64Array(Math.max(xAt + x.length, yAt + y.length));
    whole.set(x, xAt);
    whole.set(y, yAt);
    return { x: whole.subarray(xAt, xAt + x.length), y: whole.subarray(yAt, yAt + y.length) };
  }

  private array(declared: Argument, value: unknown): ArrayArgument | undefined {
    const { name, form, type, reads, writes } = declared;
    if (form === 'value' || form === 'box' || (form === 'workspace' && value === null)) return undefined;
    const storage = (as = type): Data => storageOf(this.routine.name, name, value, as as ElementType);
    if (form === 'workspace') {
      checkWorkspace(this.routine.name, name, value, type as ElementType);
      if (!this.holds(writes)) return undefined;
      const data = storage(/Float64|Real/.test(tagOf(value)) && type === 'integer' ? 'real' : type);
      const rows = data.length < (type === 'complex' ? 2 : 1) ? '0' : '1';
      const region = regionOf({ ...declared, shape: { layout: 'vector', rows, columns: '1' } }, this.scalars);
      return { name, declared, data, region, input: false, output: true };
    }
    const [input, output] = [reads, writes].map((formula) => !this.query && this.holds(formula));
    const region = regionOf({ ...declared, reads: `${input}`, writes: `${output}` }, this.scalars);
    const given = input || output ? storage() : unreferenced(value, storage);
    const data = type === 'logical' ? asNumbers(given) : given;
    if (!this.holds(declared.shape?.open ?? 'false')) return { name, declared, data, region, input, output };
    const held = columnsHeld(data, region.width, region.last(0) + 1, region.leadingDimension ?? 1);
    return { name, declared, data, region: { ...region, columns: Math.min(region.columns, held) }, input, output };
  }
}

/** A `boolean[]` whose elements read and write as 0 and 1. Its methods are the array's own. */
function asNumbers(logicals: Data): Data {
  return new Proxy(logicals, {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' ? value.bind(target) : typeof value === 'boolean' ? +value : value;
    },
    set: (target, key, value) => Reflect.set(target, key, Boolean(value)),
  });
}

/** An array that the call does not reference may be anything. If it has the right type, it is watched for changes. */
function unreferenced(value: unknown, storage: () => Data): Data {
  try {
    return value === null ? [] : storage();
  } catch {
    return [];
  }
}

/** Checks the types of the scalars and boxes, and gives their values. */
function scalarsOf(routine: Routine, args: readonly unknown[]): Scalars {
  const scalars: Record<string, unknown> = {};
  routine.args.forEach(({ name, form, type, reads }, k) => {
    if (form === 'array' || form === 'workspace') return;
    const given = args[k];
    if (type === 'procedure') {
      if (typeof given === 'function' || (given === null && !evaluate(reads, scalars))) return;
      throw wrongType(routine.name, name, given, 'a function');
    }
    const primitive = type === 'character' || type === 'string' ? 'string' : 'number';
    if (form === 'box' && !isBox(given)) throw wrongType(routine.name, name, given, 'a box, made by box(value)');
    if (form === 'value' && typeof given !== primitive && !(type === 'complex' && isComplex(given))) {
      throw wrongType(routine.name, name, given, type === 'complex' ? '{ re, im } or a number' : `a ${primitive}`);
    }
    const value = form === 'box' ? (given as Box<unknown>).value : given;
    scalars[name] = type === 'character' ? optionLetter(String(value)) : value;
  });
  return scalars;
}
