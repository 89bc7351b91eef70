// Working storage, counted as the bytes of every WebAssembly memory and Float64Array that a call makes.
import { inChild } from '../support/child.js';

const MIB = 2 ** 20;

const WATCH = `
  let bytes = 0;
  const memories = [];
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct(Memory, args) {
    const memory = new Memory(...args);
    bytes += memory.buffer.byteLength;
    memories.push(new WeakRef(memory.buffer));
    return memory;
  } });
  globalThis.Float64Array = new Proxy(Float64Array, { construct(Vector, args) {
    if (typeof args[0] === 'number') bytes += 8 * args[0];
    return new Vector(...args);
  } });
  const filled = (length, entry) => new Float64Array(length).map((_, k) => entry(k));
  const extra = (driver, ...args) => {
    const before = bytes;
    driver(...args, lapack.box(0), lapack.box(0), lapack.box(0));
    return bytes - before;
  };`;

test('dense work takes about one copy of the triangle, and a large one is not kept', () => {
  const n = 3000;
  const [bytes, kept] = inChild(`${WATCH}
    const n = ${n};
    const bytesUsed = extra(lapack.f04bdf, 'L', n, 2, filled(n * n, (k) => (k % (n + 1) ? 1 : n)), n, filled(2 * n, () => 1), n);
    await sleep(0);
    gc();
    return [bytesUsed, memories.filter((memory) => memory.deref()).length];`);
  expect(bytes / (4 * n * n)).toBeGreaterThan(1);
  expect(bytes / (4 * n * n)).toBeLessThan(1.15);
  expect(kept).toBe(0);
});

test('band and tridiagonal work takes a few vectors, and a window that does not grow with n', () => {
  const [n, kd] = [50_000, 60];
  const [band, tridiagonal] = inChild(`${WATCH}
    const [n, kd] = [${n}, ${kd}];
    const ones = () => filled(n, () => 1);
    return [
      extra(lapack.f04bff, 'L', n, kd, 1, filled((kd + 1) * n, (k) => (k % (kd + 1) ? 1 : 3 * kd)), kd + 1, ones(), n),
      extra(lapack.f04bgf, n, 1, filled(n, () => 4), ones(), ones(), n),
    ];`);
  expect(band).toBeGreaterThan(8 * n);
  expect(band).toBeLessThan(16 * n + MIB / 4);
  expect(tridiagonal).toBe(8 * n);
});
