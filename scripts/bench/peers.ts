// The libraries that the benchmark times. Each starts and ends with its data in JavaScript arrays.
import koffi from 'koffi';
import * as library from 'lapack-dropin';
import { loadEmlapack } from '../../src/verify/emlapack.js';
import { MissingPackage, packageFile } from '../../reference/suite/system.js';
import { CATALOGUE } from '../../src/catalogue/index.js';
import type { Routine } from '../../src/catalogue/model.js';
import { mlMatrix, stdlib } from './javascript-peers.js';
import type { Argument, Problem } from './problems.js';

export type PeerName = 'emlapack' | 'ml-matrix' | '@stdlib/blas' | 'native LAPACK' | 'OpenBLAS';

export interface Peer {
  readonly name: PeerName;
  /** A function that does the problem's work and gives its value, or nothing if this library lacks the routine. */
  prepare(problem: Problem): (() => unknown) | undefined;
}

function expectSuccess(routine: string, info: number): void {
  if (info !== 0) throw new Error(`${routine} returned INFO = ${info}.`);
}

export function declared(routine: string): Routine {
  return CATALOGUE.find(({ name }) => name === routine) as Routine;
}

export function prepareOwn(routine: string, args: readonly Argument[]): () => unknown {
  const solver = (library as unknown as Record<string, (...values: unknown[]) => unknown>)[routine];
  const outputs = declared(routine)
    .args.slice(args.length)
    .map(() => library.box(0));
  const info = outputs.at(-1) ?? library.box(0);
  const all = [...args, ...outputs];
  return () => {
    const value = solver(...all);
    expectSuccess(routine, info.value);
    return value;
  };
}

/** Each argument in memory, as Fortran passes it, and then INFO. A routine that has none ignores it. */
function inMemory({ routine, args }: Problem): (Float64Array | Int32Array)[] {
  const types = declared(routine).args.map(({ type }) => type);
  return [...args, 0].map((value, k) => {
    if (typeof value !== 'number') return typeof value === 'object' ? value : Int32Array.of(value.charCodeAt(0));
    return types[k] === 'real' || types[k] === 'complex' ? Float64Array.of(value, 0) : Int32Array.of(value);
  });
}

/** The call to dpotrf that the input of dpotri needs. */
export function factorFirst(args: Argument[]): void {
  prepareOwn('dpotrf', args)();
}

async function emlapack(): Promise<Peer> {
  const lapack = await loadEmlapack(2 ** 30);
  return {
    name: 'emlapack',
    prepare(problem) {
      const { routine, args } = problem;
      const memory = inMemory(problem);
      const addresses = memory.map((value) => lapack.malloc(Math.max(8, value.byteLength)));
      const scalars: [word: number, value: number][] = [];
      type Copy = [from: Float64Array | Int32Array, to: Float64Array | Int32Array];
      const [inward, outward]: Copy[][] = [[], []];
      memory.forEach((value, k) => {
        const heap = value instanceof Int32Array ? lapack.integers : lapack.doubles;
        const at = addresses[k] / heap.BYTES_PER_ELEMENT;
        const inside = heap.subarray(at, at + value.length);
        if (value === args[k]) {
          const { form, reads, writes } = declared(routine).args[k];
          if (reads !== 'false') inward.push([value, inside]);
          if (writes !== 'false' && form === 'array') outward.push([inside, value]);
        } else if (heap === lapack.doubles) heap.set(value, at);
        else if (k < args.length) scalars.push([at, value[0]]);
        else heap[at] = 0;
      });
      const solver = lapack.routine(routine);
      return () => {
        for (let k = 0; k < scalars.length; k++) lapack.integers[scalars[k][0]] = scalars[k][1];
        for (let k = 0; k < inward.length; k++) inward[k][1].set(inward[k][0]);
        const value = solver(...addresses);
        for (let k = 0; k < outward.length; k++) outward[k][1].set(outward[k][0]);
        expectSuccess(routine, lapack.integers[addresses[args.length] / 4]);
        return value;
      };
    },
  };
}

/** Loads files of Debian packages in order; the last has the routines. Gives no peer if one is not installed. */
function native(name: PeerName, ...files: [debianPackage: string, file: string][]): Peer[] {
  let loaded: ReturnType<typeof koffi.load>[];
  try {
    loaded = files.map((file) => koffi.load(packageFile(...file)));
  } catch (error) {
    if (error instanceof MissingPackage) return [];
    throw error;
  }
  const prepare: Peer['prepare'] = (problem) => {
    const { routine } = problem;
    const pointers = inMemory(problem);
    const info = pointers[pointers.length - 1];
    // Fortran takes the length of an option last. Routines without one ignore it.
    const returns = declared(routine).returns ? 'double' : 'void';
    const solver = loaded[loaded.length - 1].func(
      `${routine}_`,
      returns,
      pointers.map(() => 'void *').concat('size_t'),
    );
    const all = [...pointers, 1];
    return () => {
      const value = solver(...all);
      expectSuccess(routine, info[0]);
      return value;
    };
  };
  return [{ name, prepare }];
}

export async function loadPeers(): Promise<Peer[]> {
  return [
    await emlapack(),
    mlMatrix,
    stdlib,
    // With the reference BLAS loaded first, LAPACK binds to it and not to the system's default, which may be OpenBLAS.
    ...native('native LAPACK', ['libblas3', 'libblas.so.3'], ['liblapack3', 'liblapack.so.3']),
    ...native('OpenBLAS', ['libopenblas0-serial', 'libopenblas.so.0']),
  ];
}
