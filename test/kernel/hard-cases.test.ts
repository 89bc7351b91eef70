// Hard cases that concern the engine. Each loads its own copy of the package, which has not yet met WebAssembly.
import { residualRatio } from '../support/matrices.js';
import { Problem, SCHEMES, type Settings } from '../support/problem.js';

type Library = typeof import('lapack-dropin');

const BLOCKED = SCHEMES.filter(({ family }) => family !== 'pt');
const engine = WebAssembly;

function freshLibrary(): Library {
  let library: Library | undefined;
  jest.isolateModules(() => (library = jest.requireActual<Library>('lapack-dropin')));
  return library as Library;
}

function replaceWebAssembly(members?: object): void {
  const descriptors = Object.getOwnPropertyDescriptors(members ?? {});
  Reflect.set(globalThis, 'WebAssembly', members && Object.create(engine, descriptors));
}

/** Counts the calls of WebAssembly functions, and notes the memories that they work in. */
function watchKernels(): { calls: number; memories: WebAssembly.Memory[] } {
  const seen = { calls: 0, memories: [] as WebAssembly.Memory[] };
  replaceWebAssembly({
    Instance: function (code: WebAssembly.Module, imports: WebAssembly.Imports = {}) {
      const { exports } = new engine.Instance(code, imports);
      const values = [exports, ...Object.values(imports)].flatMap(Object.values);
      seen.memories.push(...values.filter((value) => value instanceof engine.Memory));
      const counted = Object.entries(exports).map(([name, value]) => {
        return [name, typeof value === 'function' ? (...args: number[]) => (seen.calls++, value(...args)) : value];
      });
      return { exports: Object.fromEntries(counted) };
    },
  });
  return seen;
}

function solveAccurately(library: Library, settings: Settings): Problem {
  const problem = new Problem(settings);
  expect(problem.run('sv', {}, library)).toBe(0);
  expect(residualRatio(problem.a, problem.solution('b'), problem.b)).toBeLessThan(10);
  return problem;
}

afterEach(() => {
  Reflect.set(globalThis, 'WebAssembly', engine);
  jest.restoreAllMocks();
});

test.each(BLOCKED)('$title is accurate on both sides of every threshold, and large orders use SIMD', (scheme) => {
  const seen = watchKernels();
  const library = freshLibrary();
  const usedSimd = (n: number, kd: number): boolean => {
    const before = seen.calls;
    solveAccurately(library, { ...scheme, n, kd, nrhs: 1 + (n % 5) });
    return seen.calls > before;
  };
  const small = Array.from({ length: 34 }, (_, k) => usedSimd(k + 1, k));
  expect([small[0], small[33]]).toEqual([false, true]);
  for (const n of [63, 64, 65, 127, 128, 129]) expect(usedSimd(n, n - 1)).toBe(true);
  if (scheme.family !== 'pb') return;
  const narrow = Array.from({ length: 34 }, (_, kd) => usedSimd(70, kd));
  expect([narrow[0], narrow[33]]).toEqual([false, true]);
  for (const kd of [63, 64, 65]) expect(usedSimd(140, kd)).toBe(true);
});

test.each(BLOCKED)('$title gives the same bits after WebAssembly memory has grown', (scheme) => {
  const seen = watchKernels();
  const library = freshLibrary();
  const small = { ...scheme, n: 40, kd: 33 };
  const first = solveAccurately(library, small);
  const bits = first.bits();
  const size = (): number => Math.max(...seen.memories.map(({ buffer }) => buffer.byteLength));
  const before = size();

  const n = Math.ceil(Math.sqrt(before / 4)) + 64;
  const identity = new Float64Array(n * n);
  for (let k = 0; k < n; k++) identity[k * (n + 1)] = 1;
  library.dpotrf('L', n, identity, n, library.box(0));
  expect(size()).toBeGreaterThan(before);

  // A view of WebAssembly's memory would have been emptied or overwritten by now.
  expect([first.bits() === bits, solveAccurately(library, small).bits() === bits]).toEqual([true, true]);
});

test('the first call after loading is synchronous and uses SIMD', () => {
  const seen = watchKernels();
  const library = freshLibrary();
  expect(seen.memories).toEqual([]);
  solveAccurately(library, { ...SCHEMES[0], n: 50 });
  expect([seen.calls > 0, library.activeKernel()]).toEqual([true, 'simd']);
});

function refuse(): never {
  throw new Error('Refused by the engine.');
}

test.each([
  ['is missing', undefined],
  ['may not compile', { Module: refuse }],
  ['may not instantiate', { Instance: refuse }],
  ['has no memory', { Memory: refuse }],
])('the TypeScript kernels take over when WebAssembly %s', (_, members) => {
  replaceWebAssembly(members);
  const library = freshLibrary();
  for (const scheme of SCHEMES) solveAccurately(library, { ...scheme, n: 70, kd: 33 });
  expect(library.activeKernel()).toBe('scalar');
});

test.each(SCHEMES)('$title: an F04 driver that cannot allocate gives IFAIL = -999', (scheme) => {
  const library = freshLibrary();
  const problem = new Problem({ ...scheme, n: 9, kd: 3 });
  const before = problem.bits();
  const failing = jest.spyOn(globalThis, 'Float64Array').mockImplementation(refuse);
  const ifail = problem.run('f04', {}, library);
  failing.mockRestore();
  expect(ifail).toBe(-999);
  // NAG's tridiagonal drivers allocate only for the condition number, once they have solved.
  if (scheme.family !== 'pt') expect(problem.bits() === before).toBe(true);
  else expect(residualRatio(problem.a, problem.solution('b'), problem.b)).toBeLessThan(10);
});
