// Carries a call into emlapack's heap and its outputs back.
import { type Emlapack, MAX_MEMORY, MEMORY_STEP } from '../../reference/emlapack.js';
import type { Call } from './call.js';
import { copyRegion, extent } from './region.js';
import type { Parameter } from './signatures.js';

/** No routine wants more workspace than 2N complex numbers. */
const WORKSPACE_PER_ROW = 4;

const MAX_INTEGER = 2 ** 31 - 1;

/** The room for an argument, in 8-byte words. */
function wordsFor(call: Call, { name, form }: Parameter): number {
  if (form === 'array') return extent(call.named(name)[0].region);
  return form === 'workspace' ? WORKSPACE_PER_ROW * call.number('n') : 1;
}

function send({ bytes, integers, doubles }: Emlapack, call: Call, parameter: Parameter, address: number): void {
  const { name, form, type } = parameter;
  if (form === 'workspace') return;
  if (form === 'array') doubles.set(call.named(name)[0].data.slice(0, wordsFor(call, parameter)), address / 8);
  else if (type === 'character') bytes[address] = call.letter(name).charCodeAt(0);
  else if (type === 'integer') integers[address / 4] = Math.min(call.number(name), MAX_INTEGER);
  else doubles[address / 8] = call.number(name);
}

function receive({ bytes, integers, doubles }: Emlapack, call: Call, { name, type }: Parameter, address: number): void {
  for (const { data, region, output } of call.named(name)) {
    if (output) copyRegion(region, doubles.subarray(address / 8), data);
  }
  const scalar = call.boxes.get(name);
  if (!scalar) return;
  if (type !== 'character') scalar.value = type === 'integer' ? integers[address / 4] : doubles[address / 8];
  else if (call.letter('fact') !== 'F') scalar.value = String.fromCharCode(bytes[address]);
}

/** Gives a function that runs a legal call of a LAPACK routine in emlapack, which it restarts when it needs more room. */
export function marshaller(start: (memoryBytes: number) => Emlapack): (call: Call) => void {
  let emlapack = start(MEMORY_STEP);
  return (call) => {
    const { name, parameters } = call.signature;
    let size = 0;
    const offsets = parameters.map((parameter) => {
      const offset = size;
      size += 8 * wordsFor(call, parameter);
      return offset;
    });
    // Half a step is emlapack's own. Freed memory is reused, as there is one block at a time.
    const needed = size + MEMORY_STEP / 2;
    if (needed > MAX_MEMORY) {
      const megabytes = Math.round(size / 2 ** 20);
      throw new RangeError(`${name}: the arguments take ${megabytes} MB, but the reference holds less than 2 GB.`);
    }
    if (needed > emlapack.bytes.length) emlapack = start(needed);

    const base = emlapack.malloc(size);
    try {
      parameters.forEach((parameter, k) => send(emlapack, call, parameter, base + offsets[k]));
      // emlapack exports no unblocked routine. The blocked one has the same arguments and the same result.
      emlapack.routine(name.replace('tf2', 'trf'))(...offsets.map((offset) => base + offset));
      parameters.forEach((parameter, k) => receive(emlapack, call, parameter, base + offsets[k]));
    } finally {
      emlapack.free(base);
    }
  };
}
