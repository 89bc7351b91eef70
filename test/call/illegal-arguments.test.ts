// Every argument of every routine, given each kind of bad value in turn. The code is minus the argument's position.
import * as lapack from 'lapack-dropin';
import { loadReference } from 'lapack-dropin/verify';
import { allSignatures, type Signature } from '../support/signatures.js';
import { evaluate } from '../../src/catalogue/evaluate.js';
import { CATALOGUE } from '../../src/catalogue/index.js';
import type { Argument } from '../../src/catalogue/model.js';
import { Arguments, type Chosen, everyOption, keepsRules } from '../support/arguments.js';
import { Problem } from '../support/problem.js';

const [N, KD] = [4, 2];
const NOT_DIMENSIONS = [-1, 2.5, NaN, Infinity, -Infinity];

/** The values that break each documented constraint when N = 4 and KD = 2. */
function illegalValues({ family }: Signature, name: string): unknown[] {
  if (name === 'uplo') return ['X', '', ' U', 'N'];
  if (name === 'fact') return family === 'pt' ? ['X', '', 'E'] : ['X', ''];
  if (name === 'equed') return [lapack.box('X'), lapack.box('')];
  if (name === 'anorm') return [-1, -Infinity];
  if (['n', 'kd', 'nrhs'].includes(name)) return NOT_DIMENSIONS;
  if (['ldab', 'ldafb'].includes(name)) return [KD, 0, KD + 1.5, ...NOT_DIMENSIONS];
  return name.startsWith('ld') ? [N - 1, 0, N + 0.5, ...NOT_DIMENSIONS] : [];
}

/** A legal call in which every array is referenced. */
function legalCall({ complex, family }: Signature, uplo: 'U' | 'L' = 'L'): [Problem, Record<string, unknown>] {
  const problem = new Problem({ complex, family, uplo: family === 'pt' ? 'L' : uplo, n: N, kd: KD });
  problem.run('svx');
  problem.stored.s.data.fill(1);
  problem.boxes.equed.value = 'Y';
  return [problem, { fact: 'F', anorm: 1 }];
}

let reports: [routine: string, position: number][];
beforeEach(() => {
  reports = [];
  lapack.setXerbla((routine, position) => void reports.push([routine, position]));
});
afterEach(() => lapack.setXerbla());

/** The reference checks arguments by code of its own, so each case tests both. */
const implementations: Record<string, object> = { library: lapack };
beforeAll(async () => {
  implementations.reference = await loadReference();
});

function expectRejected(signature: Signature, problem: Problem, given: Record<string, unknown>, name: string): void {
  const position = signature.parameters.findIndex((parameter) => parameter.name === name) + 1;
  const state = (): string => problem.bits() + JSON.stringify({ ...problem.boxes, info: 0, ifail: 0 });
  for (const [who, library] of Object.entries(implementations)) {
    const before = state();
    reports = [];
    const code = problem.run(signature.operation, given, library);
    expect({ who, name, code, reports, unchanged: state() === before }).toEqual({
      who,
      name,
      code: -position,
      reports: signature.operation === 'f04' ? [] : [[signature.name.toUpperCase(), position]],
      unchanged: true,
    });
  }
}

describe.each(allSignatures())('$name', (signature) => {
  const { name: routine, operation, parameters } = signature;
  const constrained = parameters.map(({ name }) => name).filter((name) => illegalValues(signature, name).length > 0);
  const arrays = parameters.filter(({ form }) => form === 'array').map(({ name }) => name);

  test('gives the code of each broken constraint, and of the first when there are several', () => {
    const [problem, legal] = legalCall(signature);
    constrained.forEach((name, k) => {
      for (const value of illegalValues(signature, name)) {
        expectRejected(signature, problem, { ...legal, [name]: value }, name);
      }
      const later = constrained.slice(k).map((other) => [other, illegalValues(signature, other)[0]]);
      expectRejected(signature, problem, { ...legal, [arrays[0]]: [], ...Object.fromEntries(later) }, name);
      // A leading dimension is at least 1 even when there is nothing to store.
      if (name.startsWith('ld')) expectRejected(signature, problem, { ...legal, n: 0, kd: 0, [name]: 0 }, name);
    });
    if (!constrained.includes('equed')) return;
    for (const scale of [0, -1]) expectRejected(signature, problem, { ...legal, s: [1, 1, 1, scale], ldb: 0 }, 's');
  });

  test('accepts an array of the exact length, and refuses a shorter one', () => {
    for (const uplo of ['U', 'L'] as const) {
      for (const [k, name] of arrays.entries()) {
        const [problem, legal] = legalCall(signature, uplo);
        const { data, needed } = problem.stored[name];
        const emptied = Object.fromEntries(arrays.slice(k).map((later) => [later, []]));
        expectRejected(signature, problem, { ...legal, [name]: data.subarray(0, needed - 1) }, name);
        expectRejected(signature, problem, { ...legal, ...emptied }, name);
        expect(problem.run(operation, { ...legal, [name]: data.subarray(0, needed) })).toBe(0);
      }
    }
  });

  test('refuses absurd dimensions before it allocates anything', () => {
    const [problem, legal] = legalCall(signature);
    const plain = Object.fromEntries(arrays.map((name) => [name, Array.from(problem.stored[name].data)]));
    const allocations = jest.spyOn(globalThis, 'Float64Array');
    const codes = [2 ** 31, 2 ** 53, 1e300].flatMap((n) =>
      [{}, plain].map((form) => problem.run(operation, { ...legal, ...form, n, lda: n, ldaf: n, ldb: n, ldx: n })),
    );
    const allocated = allocations.mock.calls.length;
    allocations.mockRestore();
    const first = parameters.findIndex(({ form }) => form === 'array') + 1;
    expect({ codes, allocated }).toEqual({ codes: Array(6).fill(-first), allocated: 0 });
  });

  test('throws by default, naming the argument and its value', () => {
    lapack.setXerbla();
    lapack.connectUnit(6, () => undefined);
    const [problem, legal] = legalCall(signature);
    const position = parameters.findIndex(({ name }) => name === 'n') + 1;
    const fields = operation === 'f04' ? { routine, ifail: -position } : { routine: routine.toUpperCase(), position };
    const call = () => problem.run(operation, { ...legal, n: -3, ifail: lapack.box(0) });
    try {
      expect(call).toThrow(operation === 'f04' ? lapack.NagFailure : lapack.IllegalArgumentError);
      expect(call).toThrow(expect.objectContaining({ ...fields, message: expect.stringMatching(/N = -3.*N >= 0/) }));
    } finally {
      lapack.connectUnit(6);
    }
  });

  test('throws a TypeError for each argument of the wrong type', () => {
    const [problem, legal] = legalCall(signature);
    const before = problem.bits();
    for (const { name, form, type } of parameters) {
      const declared = type !== 'complex' ? lapack.complexArray(99) : lapack.realArray(99);
      const scalar = type === 'character' ? [1, null] : ['1', lapack.box(1), null];
      const array = [new Float32Array(99), declared, [[1], [2]], 1];
      const wrong = { value: scalar, box: [0, null], array: [...array, null], workspace: array }[form];
      for (const value of [undefined, ...wrong]) {
        let error: Error | undefined;
        try {
          problem.run(operation, { ...legal, [name]: value });
        } catch (thrown) {
          error = thrown as Error;
        }
        expect(String(error)).toMatch(new RegExp(`^TypeError: ${routine}: ${name} is .*; pass `, 'i'));
      }
    }
    expect([problem.bits() === before, reports]).toEqual([true, []]);
  });
});

describe('norms and copies', () => {
  const legal = { norm: 'F', uplo: 'U', m: N, n: N, k: KD, lda: N, ldb: N, ldab: KD + 1, work: null };
  const lengths = { a: N * N, b: N * N, ap: (N * (N + 1)) / 2, ab: (KD + 1) * N, d: N, e: N - 1 };
  const illegal = { norm: ['X', ''], uplo: ['X'], lda: [N - 1], ldb: [N - 1], ldab: [KD] };

  test.each([
    ['dlansy zlanhe', 'norm uplo n a lda work'],
    ['dlansp zlanhp', 'norm uplo n ap work'],
    ['dlansb zlanhb', 'norm uplo n k ab ldab work'],
    ['dlanst zlanht', 'norm n d e'],
    ['dlacpy zlacpy', 'uplo m n a lda b ldb'],
  ])('%s report each illegal argument through XERBLA', (routines, list) => {
    const names = list.split(' ');
    for (const routine of routines.split(' ')) {
      const copies = routine.endsWith('cpy');
      const length = (name: string) => Reflect.get(lengths, name) * (routine[0] === 'z' && name !== 'd' ? 2 : 1);
      const args = names.map((name) => (name in lengths ? Array(length(name)).fill(1) : Reflect.get(legal, name)));
      names.forEach((name, k) => {
        // Any UPLO but U and L asks a copy for the whole matrix.
        if (name === 'work' || (copies && name === 'uplo')) return;
        const numbers = typeof args[k] === 'number' ? NOT_DIMENSIONS : [];
        const values = name in lengths ? [args[k].slice(1)] : [...(Reflect.get(illegal, name) ?? []), ...numbers];
        for (const value of values) {
          reports = [];
          const result = Reflect.get(lapack, routine)(...args.map((arg, at) => (at === k ? value : arg)));
          expect([result, reports]).toEqual([copies ? undefined : NaN, [[routine.toUpperCase(), k + 1]]]);
        }
      });
      reports = [];
      Reflect.get(lapack, routine)(...args);
      expect(reports).toEqual([]);
    }
  });
});

describe.each(CATALOGUE)('$name, by its entry in the catalogue,', (routine) => {
  const { name: routineName, args } = routine;
  const status = args.find(({ name, form }) => form === 'box' && (name === 'info' || name === 'ifail'))?.name;
  const bounds = { ka: KD, k2: 3, ilo: 2, ihi: N, mm: N, ...(status === 'ifail' && { ifail: 1 }) };
  const sizes = { m: N, n: N, k: KD, kd: KD, kl: 1, ku: 1, nrhs: 2, incx: 2, incy: -3, ...bounds };
  const calls = () => everyOption(routine).map((options) => new Arguments(routine, { ...sizes, ...options }));
  const holds = (formula: string, { scalars }: Arguments) => evaluate(formula, scalars);
  const isReferenced = ({ reads, writes }: Argument, call: Arguments) => holds(reads, call) || holds(writes, call);

  /** Position 0 is for a legal call. */
  function expectPosition(call: Arguments, replaced: Chosen, position: number): void {
    for (const [who, library] of Object.entries(implementations)) {
      if (who === 'reference' && !Object.keys(library).includes(routineName)) continue;
      const [before, code] = [call.state(), lapack.box(1)];
      reports = [];
      call.run(library, { ...replaced, ...(status && { [status]: code }) });
      const found = {
        reports,
        code: status && Math.max(0, -code.value),
        unchanged: !position || call.state() === before,
      };
      expect({ who, replaced, ...found }).toEqual({
        who,
        replaced,
        reports: position && status !== 'ifail' ? [[routineName.toUpperCase(), position]] : [],
        code: status && position,
        unchanged: true,
      });
    }
  }

  /** For each rule a value that breaks it, the nearest to a legal one that is tried. */
  function breaking(arg: Argument, call: Arguments): unknown[] {
    const { name, form, type, letters, reads, rules } = arg;
    if (form === 'workspace' || type === 'procedure' || !holds(reads, call)) return [];
    if (letters) return ['', ...[...'XNTCULE'].filter((letter) => !letters.includes(letter))];
    const given = call.named[name] as Float64Array;
    const near = Array.from({ length: 200 }, (_, k) => (k % 2 ? (k + 1) / 2 : -k / 2));
    const broken = rules.flatMap((rule): unknown[] => {
      if (!holds(rule.when ?? 'true', call)) return [];
      const [first] = form === 'array' ? given : [call.scalars[name] as number];
      const keeps = (value: number) =>
        form === 'array'
          ? evaluate(rule.holds, { ...call.scalars, value, i: 0, all: [value, ...given.slice(1)] })
          : keepsRules({ ...arg, rules: [rule] }, { ...call.scalars, [name]: value });
      const value = [...near.map((step) => Math.round(first) + step), -1e6, 1e6, NaN].find((value) => !keeps(value));
      if (value === undefined) throw new Error(`Nothing breaks ${rule.holds}.`);
      return [form === 'array' ? given.map((old, i) => (i === 0 ? value : old)) : value];
    });
    if (form !== 'value') return broken;
    const binds = rules.length === 0 || broken.length > 0;
    const fractions = type === 'integer' && binds ? [Number(call.scalars[name]) + 0.5, NaN, Infinity] : [];
    // A value that breaks the rule of an earlier argument is blamed on that one.
    const earlier = args.slice(0, args.indexOf(arg)).filter((other) => other.form === 'value');
    return [...broken, ...fractions].filter((value) =>
      earlier.every((other) => keepsRules(other, { ...call.scalars, [name]: value })),
    );
  }

  /** Random entries are made to keep the rules that bind them, which for reals means positive. */
  function legalCalls(): Arguments[] {
    return calls().map((call) => {
      for (const { name, form, type, rules } of args) {
        if (form === 'array' && type === 'real' && rules.length > 0) (call.named[name] as Float64Array).fill(1);
      }
      return call;
    });
  }

  test('refuses each broken rule or option and each array that is one short, and changes nothing', () => {
    for (const call of legalCalls()) {
      args.forEach((arg, k) => {
        for (const value of breaking(arg, call)) {
          expectPosition(call, { [arg.name]: arg.form === 'box' ? lapack.box(value) : value }, k + 1);
        }
        const array = call.named[arg.name] as Float64Array;
        if (arg.form !== 'array' || !isReferenced(arg, call) || array.length === 0) return;
        if (holds(arg.shape?.open ?? 'false', call)) return;
        expectPosition(call, { [arg.name]: array.slice(0, -1) }, k + 1);
      });
      expectPosition(call, {}, 0);
    }
  });

  test('throws a TypeError for each argument of the wrong type, and changes nothing', () => {
    for (const arg of args) {
      const { name, form, type } = arg;
      const call = legalCalls().find(
        (call) => (form !== 'array' && type !== 'procedure') || isReferenced(arg, call),
      ) as Arguments;
      const before = call.state();
      const scalar = type === 'character' || type === 'string' ? [1, null] : ['1', lapack.box(1), null, { re: 1 }];
      const array = [
        new Float32Array(99),
        type === 'complex' ? lapack.realArray(99) : lapack.complexArray(99),
        [[1]],
        1,
      ];
      for (const value of [
        undefined,
        ...{ value: scalar, box: [0, null], array: [...array, null], workspace: array }[form],
      ]) {
        const message = expect.stringMatching(new RegExp(`^${routineName}: ${name} is .*; pass `, 'i'));
        expect(() => call.run(lapack, { [name]: value })).toThrow(
          expect.objectContaining({ name: 'TypeError', message }),
        );
      }
      expect([name, call.state() === before, reports]).toEqual([name, true, []]);
    }
  });
});
