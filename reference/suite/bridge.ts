// The Node end of forward.c: fetches the arguments of each call, runs the built package, and returns what it changed.
import type { Duplex } from 'node:stream';
import * as library from 'lapack-dropin';
import { optionLetter } from '../../src/runtime/option.js';
import { extent, regionOf, type Scalars } from '../../src/verify/region.js';
import { allSignatures, type Parameter, type Signature } from '../../src/verify/signatures.js';

const [SEND_ARGUMENT, RECEIVE_ARGUMENT, CALL_XERBLA, RETURN] = [0, 1, 2, 3];

const SCALAR_BYTES = { character: 1, integer: 4, real: 8, complex: 16 };

/** The routines under test. A routine's index here identifies it on the channel. */
export const forwarded = allSignatures().filter(({ operation }) => operation !== 'f04');

/** The C definitions that forward.c includes. The hidden lengths of CHARACTER arguments come last and are ignored. */
export function routineDefinitions(): string {
  const definitions = forwarded.map(({ name, parameters }, index) => {
    const names = parameters.map((parameter) => parameter.name);
    return `void ${name}_(void *${names.join(', void *')}) { forward(${index}, (void *[]){${names.join(', ')}}); }\n`;
  });
  return definitions.join('');
}

function command(kind: number, position = 0, size = 0): Uint8Array {
  return new Uint8Array(Int32Array.of(kind, position, size).buffer);
}

/** Memory of its own, so that it is aligned for any view. */
type Bytes = Uint8Array<ArrayBuffer>;

/** Gives a function that waits for exactly so many bytes, or for undefined if the channel closes first. */
function reader(channel: Duplex): (size: number) => Promise<Bytes | undefined> {
  const chunks = channel[Symbol.asyncIterator]();
  let pending: Uint8Array = new Uint8Array(0);
  return async (size) => {
    const bytes = new Uint8Array(size);
    for (let filled = 0; filled < size;) {
      if (pending.length === 0) {
        const next = await chunks.next();
        if (next.done) return undefined;
        pending = next.value;
      }
      const part = pending.subarray(0, size - filled);
      bytes.set(part, filled);
      filled += part.length;
      pending = pending.subarray(part.length);
    }
    return bytes;
  };
}

/** A box on the bytes of a scalar. */
function scalarIn(bytes: Bytes, { type }: Parameter): library.Box<number | string> {
  const cell = type === 'character' ? bytes : new (type === 'integer' ? Int32Array : Float64Array)(bytes.buffer);
  return {
    get value() {
      return type === 'character' ? String.fromCharCode(cell[0]) : cell[0];
    },
    set value(value) {
      cell[0] = typeof value === 'string' ? value.charCodeAt(0) : value;
    },
  };
}

/** Fetches every argument but the workspace: the scalars first, as they give the sizes of the arrays. */
async function fetchArguments(
  signature: Signature,
  channel: Duplex,
  read: ReturnType<typeof reader>,
): Promise<Map<Parameter, Bytes>> {
  const { parameters } = signature;
  const memory = new Map<Parameter, Bytes>();
  const fetch = async (forms: Parameter['form'][], sizeOf: (parameter: Parameter) => number): Promise<void> => {
    const wanted = parameters.filter(({ form }) => forms.includes(form));
    channel.write(Buffer.concat(wanted.map((p) => command(SEND_ARGUMENT, parameters.indexOf(p) + 1, sizeOf(p)))));
    for (const parameter of wanted) {
      const bytes = await read(sizeOf(parameter));
      if (!bytes) throw new Error(`The test program ended during a call of ${signature.name}.`);
      memory.set(parameter, bytes);
    }
  };
  await fetch(['value', 'box'], ({ type }) => SCALAR_BYTES[type]);
  const values = new Map([...memory].map(([parameter, bytes]) => [parameter.name, scalarIn(bytes, parameter).value]));
  const scalars: Scalars = {
    number: (name) => Number(values.get(name) ?? 0),
    letter: (name) => optionLetter(String(values.get(name) ?? '')),
  };
  await fetch(['array'], (parameter) => 8 * extent(regionOf(signature, parameter, scalars)));
  return memory;
}

/** Runs one call. The reply carries every argument that changed, inputs too, so that the suite sees any damage. */
function run({ name, parameters }: Signature, memory: Map<Parameter, Bytes>): Uint8Array[] {
  const reply: Uint8Array[] = [];
  const before = new Map([...memory].map(([parameter, bytes]) => [parameter, bytes.slice()]));
  const args = parameters.map((parameter) => {
    const bytes = memory.get(parameter);
    if (!bytes) return null;
    if (parameter.form === 'array') return new Float64Array(bytes.buffer);
    return parameter.form === 'box' ? scalarIn(bytes, parameter) : scalarIn(bytes, parameter).value;
  });
  library.setXerbla((routine, position) => {
    reply.push(command(CALL_XERBLA, position, routine.length), Buffer.from(routine));
  });
  Reflect.get(library, name)(...args);
  for (const [parameter, bytes] of memory) {
    if (Buffer.compare(bytes, before.get(parameter) ?? bytes) === 0) continue;
    reply.push(command(RECEIVE_ARGUMENT, parameters.indexOf(parameter) + 1, bytes.length), bytes);
  }
  return [...reply, command(RETURN)];
}

/** Answers a test program until it ends, counting the calls of each routine. */
export async function serve(channel: Duplex, calls: Map<string, number>): Promise<void> {
  const read = reader(channel);
  for (let header = await read(4); header; header = await read(4)) {
    const signature = forwarded[new Int32Array(header.buffer)[0]];
    calls.set(signature.name, (calls.get(signature.name) ?? 0) + 1);
    channel.write(Buffer.concat(run(signature, await fetchArguments(signature, channel, read))));
  }
}
