// Carries a call into emlapack's heap and its outputs back.
import { evaluate } from '../catalogue/evaluate.js';
import type { Argument, ValueType } from '../catalogue/model.js';
import { copyRegion, extent, regionOf } from '../catalogue/region.js';
import { type Call, partsOf } from './call.js';
import { type Emlapack, MAX_MEMORY, MEMORY_STEP } from './emlapack.js';
import { fillInOf } from './fill-in.js';

/** Computes the outputs of a legal call. */
export type Run = (call: Call) => void;

/** The reference has no result for a legal call that divides by zero. In complex arithmetic emlapack aborts. */
export class ReferenceStopped extends Error {
  override readonly name = 'ReferenceStopped';
}

const MAX_INTEGER = 2 ** 31 - 1;

/** The room for any scalar, in 8-byte words. */
const SCALAR_WORDS = 2;

/** The room for an argument, in 8-byte words. */
function wordsFor(call: Call, argument: Argument): number {
  const { name, form } = argument;
  // LAPACK clears the room for fill-in even where it lies below the last row of a wide matrix.
  if (form === 'array')
    return (
      extent(call.query ? call.named(name)[0].region : regionOf(argument, call.scalars)) +
      2 * fillInOf(argument, call.scalars)
    );
  if (form !== 'workspace' || call.query) return SCALAR_WORDS;
  return SCALAR_WORDS + extent(regionOf({ ...argument, writes: 'true' }, call.scalars));
}

function heapAt({ integers, doubles }: Emlapack, type: ValueType, address: number): Int32Array | Float64Array {
  return type === 'integer' || type === 'logical' ? integers.subarray(address / 4) : doubles.subarray(address / 8);
}

function send(emlapack: Emlapack, call: Call, argument: Argument, address: number): void {
  const { name, form, type } = argument;
  const heap = heapAt(emlapack, type, address);
  if (form === 'workspace' || type === 'procedure') heap.set([0, 0]);
  else if (form === 'array') heap.set(call.named(name)[0].data.slice(0, wordsFor(call, argument)));
  else if (type === 'character') emlapack.bytes[address] = call.letter(name).charCodeAt(0);
  else if (type === 'integer') heap[0] = Math.max(-MAX_INTEGER, Math.min(call.number(name), MAX_INTEGER));
  else heap.set(partsOf(call.scalar(name)));
}

function scalarAt(emlapack: Emlapack, type: ValueType, address: number): unknown {
  if (type === 'character') return String.fromCharCode(emlapack.bytes[address]);
  const [re, im] = heapAt(emlapack, type, address);
  return type === 'complex' ? { re, im } : re;
}

function receive(emlapack: Emlapack, call: Call, { name, type, writes }: Argument, address: number): void {
  for (const { data, region, output } of call.named(name)) {
    if (output) copyRegion(region, heapAt(emlapack, type, address), data);
  }
  const scalar = call.boxes.get(name);
  if (scalar && call.holds(writes)) scalar.value = scalarAt(emlapack, type, address);
}

/** Where each argument goes, in bytes from the start of a block, which is kept for a complex function's value. */
function layOut(call: Call): { offsets: number[]; size: number } {
  const { args } = call.routine;
  let size = 8 * SCALAR_WORDS;
  const take = (words: number): number => (size += 8 * words) - 8 * words;
  const offsets = args.map((argument) => take(wordsFor(call, argument)));
  const shift = call.overlap();
  if (shift !== undefined) {
    const [x, y] = ['x', 'y'].map((name) => args.findIndex((argument) => argument.name === name));
    offsets[x] = take(wordsFor(call, args[x]) + wordsFor(call, args[y])) + 8 * Math.max(0, -shift);
    offsets[y] = offsets[x] + 8 * shift;
  }
  return { offsets, size };
}

/**
 * When LAPACK's blocked Bunch-Kaufman meets a column that has cancelled to zero, it leaves the column's old contents in
 * the factors. With the least workspace these routines take the unblocked path, which is right.
 */
const UNBLOCKED = /^[dz]sy(trf|svx?)$/;

/** The caller's LWORK says nothing of what this version of LAPACK needs, so it is asked, and given that much. */
function withOwnWorkspace(run: Run): Run {
  return (call) => {
    const { routine } = call;
    const sized = routine.args.flatMap(({ name, least }, k) =>
      least ? { name, least, work: routine.args[k - 1].name } : [],
    );
    if (sized.length === 0) return run(call);
    const asked = Object.fromEntries(
      sized.flatMap(({ name, work }) => [
        [name, -1],
        [work, [0, 0]],
      ]),
    );
    run(call.related(routine, asked));
    const fewest = sized.map(({ name, least }) => [name, evaluate<number>(least, call.scalars)] as const);
    const lengths = sized.map(({ name, work }, k) => [name, Math.max(asked[work][0], fewest[k][1])]);
    if (!call.query) {
      const roomy = call.related(routine, Object.fromEntries(UNBLOCKED.test(routine.name) ? fewest : lengths));
      run(roomy);
      call.result.value = roomy.result.value;
    }
    sized.forEach(({ work }, k) => {
      for (const { data, region } of call.named(work)) copyRegion(region, [lengths[k][1] as number, 0], data);
    });
  };
}

/** Runs calls in emlapack, which it restarts when it needs more room. */
export function marshaller(start: (memoryBytes: number) => Emlapack): Run {
  let emlapack = start(MEMORY_STEP);
  return withOwnWorkspace((call) => {
    const { name, args, returns } = call.routine;
    const { offsets, size } = layOut(call);
    // Half a step is emlapack's own. Freed memory is reused, as there is one block at a time.
    const needed = size + MEMORY_STEP / 2;
    if (needed > MAX_MEMORY) {
      const megabytes = Math.round(size / 2 ** 20);
      throw new RangeError(`${name}: the arguments take ${megabytes} MB, but the reference holds less than 2 GB.`);
    }
    if (needed > emlapack.bytes.length) emlapack = start(needed);

    const base = emlapack.malloc(size);
    const addresses = offsets.map((offset) => base + offset);
    try {
      args.forEach((argument, k) => send(emlapack, call, argument, addresses[k]));
      // f2c gives a complex function a first argument for its value.
      const hidden = returns?.type === 'complex';
      const value = emlapack.routine(name)(...(hidden ? [base] : []), ...addresses);
      if (returns) call.result.value = hidden ? scalarAt(emlapack, 'complex', base) : value;
      args.forEach((argument, k) => receive(emlapack, call, argument, addresses[k]));
    } catch (cause) {
      // An abort leaves its stack unwound only in part, so that copy is given up.
      emlapack = start(MEMORY_STEP);
      if (typeof cause !== 'string' || !cause.startsWith('abort(')) throw cause;
      throw new ReferenceStopped(`${name}: the reference stopped, as it does on a complex division by zero.`, {
        cause,
      });
    }
    emlapack.free(base);
  });
}
