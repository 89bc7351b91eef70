import { releaseWorkspace } from '../kernel/select.js';
import { NoRoom } from '../runtime/allocate.js';
import {
  checkWorkspace,
  numbersBehind,
  storageOf,
  type ArrayType,
  type Complex,
  type ElementType,
} from '../runtime/arrays.js';
import { asIndex } from '../runtime/as-index.js';
import type { Box } from '../runtime/box.js';
import { wrongType } from '../runtime/describe.js';
import { optionLetter } from '../runtime/option.js';
import { extent, type Storage } from '../storage/storage.js';
import { withArrays, type ArrayArgument } from './array-arguments.js';
import * as check from './checks.js';
import type { Explanation, Intent } from './checks.js';
import { imaginaryPart, realPart } from './formulas.js';

/** An illegal argument. */
export interface Fault {
  readonly kind: 'option' | 'integer' | 'value' | 'length';
  readonly position: number;
  /** How many arguments the constraint mentions. */
  readonly involved: number;
  readonly explanation: Explanation;
}

const NO_INTEGERS = /* @__PURE__ */ new Int32Array(0);

/**
 * One call of a public routine. Its arguments are first read, each with its position and its name as messages spell it.
 * Then {@link Call.run} does the work, or reports the first illegal one. Subclasses supply the failure convention.
 */
export abstract class Call {
  private fault: Fault | undefined = undefined;
  private readonly arrays: ArrayArgument[] = [];
  /** Stores what is left of the outputs once the work is done. */
  private endings: (() => void)[] | undefined = undefined;

  constructor(readonly routine: string) {}

  protected abstract reject(fault: Fault): void;

  /** Reports the result of the work: LAPACK's INFO. */
  protected abstract finish(info: number): void;

  /** The letter of a `CHARACTER` option, which must be one of `letters` if those are given. */
  option(position: number, name: string, value: string, letters?: string): string {
    return letters && isAmong(value, letters) ? value : this.spelledOption(position, name, value, letters);
  }

  dimension(position: number, name: string, value: number): number {
    return Number.isInteger(value) && value >= 0 ? asIndex(value) : this.illegalDimension(position, name, value);
  }

  /** A scalar of the routine's own type. */
  scalar(name: string, value: Complex | number, type: 'real' | 'complex'): Complex {
    if (type === 'real') return { re: check.checkNumber(this.routine, name, value as number), im: 0 };
    check.checkComplex(this.routine, name, value);
    return { re: realPart(value), im: imaginaryPart(value) };
  }

  /** Attaches an array to its layout. A `number[]` is copied, but only once the call is known to be legal. */
  array<View extends Storage>(
    position: number,
    name: string,
    value: unknown,
    intent: Intent,
    view: View,
    unit = false,
    isRead?: ArrayArgument['isRead'],
  ): View {
    const fits = value instanceof Float64Array && value.length >= extent(view);
    const source = fits ? (view.data = value) : this.attach(position, name, value, intent, view);
    if (intent !== 'unused') this.arrays.push({ name, source, view, intent, unit, isRead });
    return view;
  }

  /** An `INTEGER` array. */
  integers(position: number, name: string, value: unknown, intent: Intent, length: number): Int32Array {
    const source = this.storage(position, name, value, intent, 'integer', length);
    if (intent === 'unused' || this.fault) return NO_INTEGERS;
    if (!Array.isArray(source)) return source as Int32Array;
    const copy = new Int32Array(length);
    for (let k = 0; k < length; k++) {
      copy[k] = check.elementOf(this.routine, name, source, k, intent);
      if (check.isRead(intent) && copy[k] !== source[k]) {
        throw wrongType(this.routine, `${name}[${k}]`, source[k], 'a 32-bit integer');
      }
    }
    if (check.isWritten(intent)) (this.endings ??= []).push(() => copy.forEach((entry, k) => (source[k] = entry)));
    return copy;
  }

  /** A `LOGICAL` array. The work uses it as it is. */
  logicals(position: number, name: string, value: unknown, intent: Intent, length: number): boolean[] {
    const source = this.storage(position, name, value, intent, 'logical', length) as unknown[];
    const wrong = check.isRead(intent) ? source.findIndex((entry, k) => k < length && typeof entry !== 'boolean') : -1;
    if (wrong >= 0) throw wrongType(this.routine, `${name}[${wrong}]`, source[wrong], 'true or false');
    return source as boolean[];
  }

  /** A procedure argument, or nothing if the call does not use it. */
  procedure<Procedure>(name: string, value: Procedure | null, intent: Intent): Procedure | undefined {
    if (typeof value === 'function') return intent === 'unused' ? undefined : value;
    if (value === null && intent === 'unused') return undefined;
    throw wrongType(this.routine, name, value, 'a function');
  }

  /** Holds the first so many elements of an array, whose type has been checked, to a constraint. */
  elements(
    position: number,
    name: string,
    value: unknown,
    type: ElementType,
    length: number,
    constraint: string,
    holds: (value: number, i: number, all: ArrayLike<number>) => boolean,
  ): void {
    const all = storageOf(this.routine, name, value, type);
    for (let i = 0; i < Math.min(length, all.length); i++) {
      if (holds(all[i], i, all)) continue;
      // LAPACK does not check pivots, so a bad one yields to the constraints that it does check.
      const kind = type === 'integer' ? 'length' : 'value';
      return this.violate(position, constraint, { [`${name}(${i + 1})`]: all[i] }, kind);
    }
  }

  /** Checks the type of a workspace. It may have any length. */
  workspace(name: string, value: unknown, type: ArrayType): void {
    if (value === undefined) throw wrongType(this.routine, name, value, 'a workspace array or null');
    if (value !== null) checkWorkspace(this.routine, name, value, type);
  }

  /** A box for a result that goes in the first element of a workspace, if it has one. */
  workspaceResult(name: string, value: unknown, type: ElementType): Box<number> {
    this.workspace(name, value, type);
    const result = { value: 0 };
    const array = numbersBehind(value) as number[] | null;
    if (!array?.length) return result;
    check.checkNotFrozen(this.routine, name, array, 'fill');
    (this.endings ??= []).push(() => {
      array[0] = result.value;
      if (type === 'complex' && array.length > 1) array[1] = 0;
    });
    return result;
  }

  /** Records a broken constraint. `found` has the argument, and then the others that the constraint mentions. */
  violate(position: number, constraint: string, found: Record<string, unknown>, kind: Fault['kind'] = 'value'): void {
    const explanation = check.brokenConstraint(constraint, found);
    this.record({ kind, position, involved: Object.keys(found).length, explanation });
  }

  /** The same for an `INTEGER`. A number that is none breaks whatever constraint it has. */
  violateInteger(position: number, constraint: string, found: Record<string, unknown>): void {
    const whole = Number.isInteger(Object.values(found)[0]);
    this.violate(position, whole ? constraint : `${constraint}, an integer`, found, 'integer');
  }

  /** Like {@link Call.run}, for work that may find the argument at this position too small for its results. */
  runWithin(position: number, name: string, work: () => unknown): void {
    try {
      this.run(work);
    } catch (error) {
      if (!(error instanceof NoRoom)) throw error;
      this.reject({
        kind: 'length',
        position,
        involved: 1,
        explanation: check.tooNarrow(name, error.held, error.needed),
      });
    }
  }

  /** Does the work if every argument is legal. `work` gives LAPACK's INFO, or nothing for 0. */
  run(work: () => unknown): void {
    if (this.fault) return this.reject(this.fault);
    let info: unknown;
    try {
      info = this.perform(work);
    } finally {
      releaseWorkspace();
    }
    this.endings?.forEach((end) => end());
    this.finish(typeof info === 'number' ? info : 0);
  }

  /** The same for a function. It gives `otherwise` if an argument is illegal and XERBLA returns. */
  compute<Result>(work: () => Result, otherwise: Result): Result {
    let result = otherwise;
    this.run(() => void (result = work()));
    return result;
  }

  protected perform(work: () => unknown): unknown {
    return withArrays(this.routine, this.arrays, work);
  }

  // What follows is kept apart from the checks of a legal call, which are then short enough for V8 to inline.

  private attach(
    position: number,
    name: string,
    value: unknown,
    intent: Intent,
    view: Storage,
  ): ArrayArgument['source'] {
    const type = view.field.width === 1 ? 'real' : 'complex';
    const source = this.storage(position, name, value, intent, type, extent(view)) as ArrayArgument['source'];
    if (!Array.isArray(source)) view.data = source;
    return source;
  }

  protected storage(
    position: number,
    name: string,
    value: unknown,
    intent: Intent,
    type: ArrayType,
    needed: number,
  ): Float64Array | Int32Array | number[] {
    if (intent === 'unused' && value === null) return [];
    const source = storageOf(this.routine, name, value, type);
    if (intent === 'unused' || needed === 0) return source;
    check.checkNotFrozen(this.routine, name, source, intent);
    const width = type === 'complex' ? 2 : 1;
    if (source.length < needed) {
      const explanation = check.tooShort(name, source.length / width, needed / width);
      this.record({ kind: 'length', position, involved: 1, explanation });
    }
    return source;
  }

  private spelledOption(position: number, name: string, value: string, letters?: string): string {
    const letter = optionLetter(check.checkString(this.routine, name, value));
    if (letters && !isAmong(letter, letters)) {
      const choices = [...letters].map((choice) => `'${choice}'`).join(' or ');
      this.violate(position, `${name} = ${choices}`, { [name]: value }, 'option');
    }
    return letter;
  }

  private illegalDimension(position: number, name: string, value: number): number {
    this.violateInteger(position, `${name} >= 0`, { [name]: check.checkNumber(this.routine, name, value) });
    return 0;
  }

  /** Keeps the fault that comes first: constraints before lengths, and then by position, which is LAPACK's order. */
  private record(fault: Fault): void {
    const rank = ({ kind, position }: Fault): number => (kind === 'length' ? 100 : 0) + position;
    if (!this.fault || rank(fault) < rank(this.fault)) this.fault = fault;
  }
}

/** A loop, because `includes` is a call that V8 does not inline. */
function isAmong(letter: string, letters: string): boolean {
  for (let k = 0; k < letters.length; k++) if (letters[k] === letter) return true;
  return false;
}
