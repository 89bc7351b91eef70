// Memory as a ported program meets it: in a process with a small heap, an event loop that never turns, and `ulimit -v`.
import { inChild } from '../support/child.js';

const flags = ['--max-old-space-size=64'];

const TOOLS = `
  const use = (count) => lapack.x06aaf(count, lapack.box(0));
  const resident = () => process.memoryUsage.rss() / 2 ** 20;
  // An upper triangle is copied whole before the first pivot fails, so this costs memory but little time.
  const zeros = new Float64Array(3300 * 3300);
  const occupy = (n) => lapack.dpotrf('U', n, zeros, n, lapack.box(0));`;

test.each([
  ['one large order', 'occupy(3000)'],
  ['growing orders', 'occupy(3000 + 10 * k)'],
  ['threads turned off and on', 'use(1); use(2); occupy(3000)'],
  ['a changing number of threads', 'use(2 + (k % 2)); occupy(2500)'],
  ['an event loop that does turn', 'occupy(3000); await sleep(5)'],
])('memory stays bounded on threads with %s', (_, step) => {
  const [growth, threads] = inChild(
    `${TOOLS}
    zeros.fill(0);
    use(2);
    occupy(3000);
    const before = resident();
    for (let k = 0; k < 12; k++) { ${step}; }
    // Workers that are starting or ending get time to do so, but the event loop gets no turn.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
    return [resident() - before, lapack.x06acf()];`,
    { flags },
  );
  expect(threads).toBeGreaterThan(1);
  expect(growth).toBeLessThan(100);
});

test('changing the number of threads starts no worker twice', () => {
  const started = inChild(`${TOOLS}
    const threads = require('node:worker_threads');
    let started = 0;
    threads.Worker = new Proxy(threads.Worker, { construct: (Worker, args) => (started++, new Worker(...args)) });
    for (let k = 0; k < 12; k++) { use(1 + (k % 3)); occupy(600); }
    return started;`);
  expect(started).toBe(2);
});

(process.platform === 'linux' ? describe : describe.skip)('under ulimit -v', () => {
  const GIB = 2 ** 20;
  const COUNT_REFUSALS = `
    let refusals = 0;
    WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct(Memory, args) {
      try { return new Memory(...args); } catch (error) { refusals++; throw error; }
    } });`;

  /** What is in use, in KiB, once so many WebAssembly memories exist. It depends on the version of Node. */
  const spaceWith = (memories: number): number =>
    inChild(`
      const held = Array.from({ length: ${memories} }, () => new WebAssembly.Memory({ initial: 1 }));
      return Number(/VmSize:\\s+(\\d+)/.exec(require('node:fs').readFileSync('/proc/self/status', 'utf8'))[1]);`);

  test('a refused memory is not asked for again, at any size or for threads', () => {
    const calls = `const results = [];
      for (let k = 0; k < 100; k++) results.push(digest('dpotrf', 132 - k));
      for (let k = 0; k < 3; k++) { use(2); results.push(digest('dpotrf', 500)); }`;
    const program = `${TOOLS} ${COUNT_REFUSALS} ${calls} return [results, refusals];`;
    const [expected] = inChild(program);
    const [results, refusals] = inChild(program, { addressSpace: 4 * GIB, flags });
    expect(results).toEqual(expected);
    // Node 20 refuses. Node 26 sees the limit and reserves less.
    expect(refusals).toBeLessThanOrEqual(1);
  });

  test('with room for one memory, it serves every size', () => {
    const program = `${TOOLS} ${COUNT_REFUSALS}
      let calls = 0;
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct(Instance, args) {
        const { exports } = new Instance(...args);
        return { exports: { ...exports, factor: (...panels) => (calls++, exports.factor(...panels)) } };
      } });
      const results = [40, 300, 600, 100].map((n) => { use(4); return [digest('dpotrf', n), calls]; });
      for (const n of [3000, 3100, 3000]) { occupy(n); results.push(calls); }
      return [results, refusals];`;
    const [results, refusals] = inChild(program, { addressSpace: spaceWith(1) + GIB, flags });
    expect(results).toEqual(inChild(program)[0]);
    expect(refusals).toBeLessThanOrEqual(2);
  });

  test.each([
    [1, 0.75, 1, 1],
    [2, 0.5, 1, 1],
    [2, 1.5, 2, 5],
  ])('with room for %i memories and %f GiB, 64 threads become %i to %i', (memories, spare, least, most) => {
    const [one, many, threads] = inChild(
      `lapack.useKernel('scalar');
      const one = digest('dpotrf', 600);
      lapack.useKernel('auto');
      lapack.x06aaf(64, lapack.box(0));
      const many = digest('dpotrf', 600);
      await sleep(500);
      return [one, many, lapack.x06acf()];`,
      { addressSpace: spaceWith(memories) + spare * GIB, flags },
    );
    expect(many).toBe(one);
    expect(threads).toBeGreaterThanOrEqual(least);
    expect(threads).toBeLessThanOrEqual(most);
  });
});
