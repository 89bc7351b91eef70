// Each case runs in its own process, with a Worker class that reports on its workers or makes them misbehave.
import { box, NagFailure, connectUnit, x06aaf, x06abf, x06acf } from 'lapack-dropin';
import { inChild } from '../support/child.js';

/**
 * Counts in `seen` the groups that workers finish, their looks for work and the workers that end. Once `seen[3]` is
 * set, a worker that has computed a group ruins the shared memory and runs `mishap` instead of reporting.
 */
function watchWorkers(mishap = '', atStart = '') {
  const prelude = `watch: {
    ${atStart};
    const { seen, memory } = require('node:worker_threads').workerData;
    const { add, load } = Atomics;
    process.on('exit', () => add(seen, 2, 1));
    Atomics.load = (...args) => (add(seen, 1, 1), load(...args));
    Atomics.add = (...args) => {
      add(seen, 0, 1);
      if (seen[3]) { new Float64Array(memory.buffer).fill(NaN, 20000); ${mishap}; }
      return add(...args);
    };
  }`;
  return `
    const threads = require('node:worker_threads');
    const seen = new Int32Array(new SharedArrayBuffer(16));
    threads.Worker = class extends threads.Worker {
      constructor(code, options) {
        super(${JSON.stringify(prelude)} + code, { ...options, workerData: { ...options.workerData, seen } });
      }
    };
    const use = (count) => lapack.x06aaf(count, lapack.box(0));
    const until = async (condition) => { while (!condition()) await sleep(10); };
    // Repeats a call until a worker has had a share in it, and gives every different result.
    const repeat = (call) => {
      const results = new Set();
      for (const before = seen[0]; seen[0] === before; ) results.add(call());
      return [...results];
    };
    const shared = (...call) => repeat(() => digest(...call));`;
}

test('X06 sets and reports the count', () => {
  const ifail = box(-1);
  expect([x06acf(), x06abf()]).toEqual([1, 1]);
  x06aaf(3, ifail);
  expect([ifail.value, x06acf(), x06abf()]).toEqual([0, 3, 1]);
  connectUnit(6, () => undefined);
  expect(() => x06aaf(0, ifail)).toThrow(NagFailure);
  expect([ifail.value, x06acf()]).toEqual([1, 3]);
  x06aaf(1e9, ifail);
  expect(x06acf()).toBe(64);
  x06aaf(1, ifail);
  expect(x06acf()).toBe(1);
});

test('workers take part, and the bits do not depend on their number', () => {
  const [one, two, three] = inChild(`${watchWorkers()}
    const calls = [['dpotrf', 701], ['zpotrf', 403, 0, 'U'], ['dposv', 301, 270, 'U'], ['zposv', 203, 99], ['dpotri', 402], ['zpotri', 301, 0, 'U']];
    return [1, 2, 3].map((count) => (use(count), calls.map((call) => (count > 1 ? shared(...call) : [digest(...call)]))));`);
  expect(two).toEqual(one);
  expect(three).toEqual(one);
});

test.each(['L', 'U'])('a wide band, and a bad minor met while workers sweep, give the one-thread bits (%s)', (uplo) => {
  const [one, two] = inChild(`${watchWorkers()}
    const [uplo, n] = ['${uplo}', 600];
    const factor = ([kd, bad]) => {
      const ab = new Float64Array((kd + 1) * n).map((_, k) => Math.sin(k));
      for (let j = 1; j <= n; j++) ab[lapack.bandIdx(uplo, j, j, kd, kd + 1)] = j === bad ? -1 : 2 * n;
      const info = lapack.box(-1);
      lapack.dpbtrf(uplo, n, kd, ab, kd + 1, info);
      return info.value + ' ' + hash(ab);
    };
    const cases = [[550, 0], [550, 65], [599, 259]];
    const one = cases.map(factor);
    use(2);
    return [one, cases.map((shape) => repeat(() => factor(shape)))];`);
  expect(one.map((result: string) => parseInt(result))).toEqual([0, 65, 259]);
  expect(two).toEqual(one.map((result: string) => [result]));
});

test('idle workers sleep, and end when they are no longer wanted', () => {
  const looks = inChild(`${watchWorkers()}
    use(3);
    shared('dpotrf', 600);
    let looks;
    do { looks = seen[1]; await sleep(200); } while (seen[1] !== looks);
    use(1);
    await until(() => seen[2] === 2);
    return seen[1] - looks;`);
  // Each looks once more, to find that it is dismissed.
  expect(looks).toBeLessThanOrEqual(4);
});

test('workers follow their memory as it grows', () => {
  const [one, two] = inChild(`${watchWorkers()}
    const call = ['zpotrf', 2100];
    const one = digest(...call);
    use(2);
    shared('dpotrf', 600);
    return [one, [shared(...call), lapack.x06acf()]];`);
  expect(two).toEqual([[one], 2]);
});

test('a lower count rests workers without the event loop, and a higher one recalls them', () => {
  const onlySecond = "if (require('node:worker_threads').workerData.rank !== 1) break watch";
  const groups = inChild(`${watchWorkers('', onlySecond)}
    use(3);
    shared('dpotrf', 600);
    use(2);
    const before = seen[0];
    for (let k = 0; k < 10; k++) digest('dpotrf', 600);
    const groups = seen[0] - before;
    use(3);
    shared('dpotrf', 600);
    return groups;`);
  expect(groups).toBe(0);
});

test('the workers of a very large call end when the event loop turns', () => {
  expect(
    inChild(
      `${watchWorkers()} use(2); digest('dpotrf', 2900); await until(() => seen[2] > 0); return [seen[2], lapack.x06acf()];`,
    ),
  ).toEqual([1, 2]);
});

test.each([
  ['exits', 'process.exit()', "'dpotrf', 600"],
  ['throws', 'throw new Error()', "'dposv', 60, 4000"],
  ['stalls', 'Atomics.wait(seen, 3, 1)', "'dpotri', 400"],
])('a worker that %s in mid-sweep leaves the one-thread result', (_, mishap, call) => {
  const { expected, results, count } = inChild(`${watchWorkers(mishap)}
    const expected = digest(${call});
    use(2);
    seen[3] = 1;
    return { expected, results: shared(${call}), count: lapack.x06acf() };`);
  expect([results, count]).toEqual([[expected], 1]);
});

test.each([
  ['fails as it starts', watchWorkers('', 'throw new Error()')],
  ['cannot be made', `${watchWorkers()} threads.Worker = class { constructor() { throw new Error(); } };`],
  ['is not to be had', `${watchWorkers()} delete process.getBuiltinModule;`],
])('a worker that %s leaves the one-thread result, and the count at 1', (_, setUp) => {
  const [expected, result] = inChild(`${setUp}
    const expected = digest('dposv', 600, 40);
    use(2);
    const result = digest('dposv', 600, 40);
    await until(() => lapack.x06acf() === 1);
    return [expected, result];`);
  expect(result).toBe(expected);
});

describe.each(['dsyev', 'dgesvd', 'dgeev', 'dgels'])('%s', (routine) => {
  test('gives the one-thread bits with a worker, and when that worker dies', () => {
    const [one, two] = inChild(`${watchWorkers('process.exit()')}
      const n = 260;
      const solve = () => {
        const [a, u, v, w, x] = [n, n, n, 1, 1].map((columns) => new Float64Array(n * columns).map((_, k) => Math.sin(k * k)));
        const lists = {
          dsyev: ['V', 'L', n, a, n, w],
          dgesvd: ['O', 'A', n, n, a, n, w, null, 1, v, n],
          dgeev: ['V', 'V', n, a, n, w, x, u, n, v, n],
          dgels: ['N', n, n, n, a, n, u, n],
        };
        const info = lapack.box(-1);
        lapack.${routine}(...lists.${routine}, null, 5 * n, info);
        return info.value + hash(a, u, v, w, x);
      };
      const one = solve();
      use(2);
      const shares = repeat(solve);
      seen[3] = 1;
      return [one, [...shares, ...repeat(solve), lapack.x06acf()]];`);
    expect([two, one[0]]).toEqual([[one, one, 1], '0']);
  });
});
