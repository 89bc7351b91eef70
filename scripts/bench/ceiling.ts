// The bare microkernel, on panels that stay in the first-level cache: the most that the blocked code could reach.
import { plainBinary } from '../../src/kernel/simd/binary.generated.js';

const TILES = 100;
const FLOPS_PER_CALL = 2 * 4 * 4 * 4 * TILES;

/** Indices of doubles: the tile that is updated, and the two panels. */
const [C, A, L] = [128, 256, 2048];

/** Work of so many floating-point operations, and a check of its result. */
export function microkernel(flops: number): { reset(): void; run(): void; check(): void } {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const module = new WebAssembly.Module(Buffer.from(plainBinary(), 'base64'));
  const { subtractReal } = new WebAssembly.Instance(module, { env: { memory } }).exports as {
    subtractReal(c: number, a: number, l: number, tiles: number): void;
  };
  const doubles = new Float64Array(memory.buffer);
  const calls = Math.round(flops / FLOPS_PER_CALL);
  return {
    reset: () => doubles.fill(1).fill(0, C, A),
    run() {
      for (let call = 0; call < calls; call++) subtractReal(8 * C, 8 * A, 8 * L, TILES);
    },
    check() {
      if (doubles.subarray(C, C + 16).some((sum) => sum !== -4 * TILES * calls))
        throw new Error('The microkernel is wrong.');
    },
  };
}
