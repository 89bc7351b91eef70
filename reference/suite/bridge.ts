// Answers forward.c: fetches the arguments of each call, runs the built package, and returns what it changed.
import * as library from 'lapack-dropin';
import { evaluate, type Scalars } from '../../src/catalogue/evaluate.js';
import type { Argument, Routine, ValueType } from '../../src/catalogue/model.js';
import { extent, regionOf } from '../../src/catalogue/region.js';
import {
  CALL_PROCEDURE,
  CALL_XERBLA,
  type Channel,
  FLUSH,
  RECEIVE_ARGUMENT,
  RETURN,
  SEND_ARGUMENT,
} from './channel.js';

const BYTES: Record<ValueType, number> = {
  character: 1,
  string: 1,
  integer: 4,
  logical: 4,
  real: 8,
  complex: 16,
  procedure: 0,
};
const C_TYPES = { integer: 'int32_t', real: 'double', complex: 'double _Complex' };

/**
 * The C definitions that forward.c includes. A routine's index identifies it on the channel, and a function's value is
 * one more argument. The hidden lengths of CHARACTER arguments come last and are ignored.
 */
export function routineDefinitions(routines: readonly Routine[]): string {
  const definitions = routines.map(({ name, args, returns }, index) => {
    const names = args.map((arg) => `${arg.name}_`);
    const head = `${name}_(void *${names.join(', void *')})`;
    if (!returns) return `void ${head} { forward(${index}, (void *[]){${names}}); }\n`;
    const type = C_TYPES[returns.type];
    return `${type} ${head} { ${type} value; forward(${index}, (void *[]){${names}, &value}); return value; }\n`;
  });
  return definitions.join('');
}

function viewOf(memory: ArrayBuffer, type: ValueType): Uint8Array | Int32Array | Float64Array {
  return new (type === 'character' ? Uint8Array : BYTES[type] === 4 ? Int32Array : Float64Array)(memory);
}

/** A box on the bytes of a scalar. */
function scalarIn(memory: ArrayBuffer, type: ValueType): library.Box<number | string | library.Complex> {
  const cell = viewOf(memory, type);
  return {
    get value() {
      if (type === 'complex') return { re: cell[0], im: cell[1] };
      return type === 'character' ? String.fromCharCode(cell[0]) : cell[0];
    },
    set value(value) {
      if (typeof value === 'object') cell.set([value.re, value.im]);
      else cell[0] = typeof value === 'string' ? value.charCodeAt(0) : value;
    },
  };
}

/** The bytes of an array that a call may touch. Of a workspace that is at most the first element. */
function arrayBytes(routine: Routine, arg: Argument, scalars: Scalars): number {
  if (arg.form === 'workspace') return arg.writes === 'false' ? 0 : BYTES[arg.type];
  if (routine.query && evaluate(routine.query, scalars)) return 0;
  return Math.min(BYTES[arg.type], 8) * extent(regionOf(arg, scalars));
}

/** Fetches every argument: the scalars first, as they give the sizes of the arrays. */
function fetchArguments(routine: Routine, channel: Channel): ArrayBuffer[] {
  const memory: ArrayBuffer[] = [];
  const fetch = (arrays: boolean, sizeOf: (arg: Argument) => number): void => {
    const wanted = routine.args.flatMap((arg, k) => (!!arg.shape === arrays ? { k, size: sizeOf(arg) } : []));
    for (const { k, size } of wanted) channel.command(SEND_ARGUMENT, k + 1, 0, size);
    channel.command(FLUSH);
    for (const { k, size } of wanted) {
      const bytes = channel.read(size);
      if (!bytes) throw new Error(`The test program ended during a call of ${routine.name}.`);
      memory[k] = bytes;
    }
  };
  fetch(false, ({ type }) => BYTES[type]);
  const scalars: Record<string, unknown> = {};
  routine.args.forEach(({ name, type, shape }, k) => {
    const value = shape || type === 'procedure' ? undefined : scalarIn(memory[k], type).value;
    scalars[name] = typeof value === 'string' ? value.toUpperCase() : value;
  });
  fetch(true, (arg) => arrayBytes(routine, arg, scalars));
  return memory;
}

/** Returns only the runs that changed, because two arguments may be blocks of one array. */
function returnChanges(channel: Channel, position: number, before: ArrayBuffer, after: ArrayBuffer): void {
  const View = after.byteLength % 8 === 0 ? BigInt64Array : Uint8Array;
  const [old, now] = [new View(before), new View(after)];
  for (let from = 0, to; from < now.length; from = to + 1) {
    for (to = from; to < now.length && old[to] !== now[to];) to++;
    if (to === from) continue;
    const run = new Uint8Array(after, from * View.BYTES_PER_ELEMENT, (to - from) * View.BYTES_PER_ELEMENT);
    channel.command(RECEIVE_ARGUMENT, position, run.byteOffset, run.length, run);
  }
}

/** The test program's SELECT, which takes a complex number or its two parts. */
function procedureAt(channel: Channel, position: number): (value: number | library.Complex, im: number) => boolean {
  return (value, im) => {
    const parts = typeof value === 'number' ? Float64Array.of(value, im) : Float64Array.of(value.re, value.im);
    channel.command(CALL_PROCEDURE, position, 0, parts.byteLength, new Uint8Array(parts.buffer));
    channel.command(FLUSH);
    return new Int32Array(channel.read(4) as ArrayBuffer)[0] !== 0;
  };
}

/** Runs one call. The reply carries every change, to inputs too, so that the suite sees any damage. */
function answer(routine: Routine, channel: Channel): void {
  const { name, args, returns } = routine;
  const memory = fetchArguments(routine, channel);
  const before = memory.map((bytes) => bytes.slice(0));
  const values = args.map(({ form, type, shape }, k) => {
    if (type === 'procedure') return procedureAt(channel, k + 1);
    if (type === 'logical') return Array.from(viewOf(memory[k], type), Boolean);
    if (shape) return viewOf(memory[k], type);
    return form === 'box' ? scalarIn(memory[k], type) : scalarIn(memory[k], type).value;
  });
  library.setXerbla((reporter, position) => {
    // The BLAS tests take the name as six characters, whatever its length.
    const padded = Buffer.from(reporter.padEnd(6));
    channel.command(CALL_XERBLA, position, 0, padded.length, padded);
  });
  const result = Reflect.get(library, name)(...values);
  memory.forEach((bytes, k) => {
    if (args[k].type === 'logical') viewOf(bytes, 'logical').set((values[k] as boolean[]).map(Number));
    if (Buffer.compare(new Uint8Array(bytes), new Uint8Array(before[k])))
      returnChanges(channel, k + 1, before[k], bytes);
  });
  if (returns) {
    const bytes = new Uint8Array(BYTES[returns.type]);
    scalarIn(bytes.buffer, returns.type).value = result;
    channel.command(RECEIVE_ARGUMENT, args.length + 1, 0, bytes.length, bytes);
  }
  channel.command(RETURN);
}

/** Answers a test program until it ends, counting the calls of each routine. */
export function serve(routines: readonly Routine[], channel: Channel, calls: Map<string, number>): void {
  for (let header = channel.read(4); header; header = channel.read(4)) {
    const routine = routines[new Int32Array(header)[0]];
    calls.set(routine.name, (calls.get(routine.name) ?? 0) + 1);
    answer(routine, channel);
  }
}
