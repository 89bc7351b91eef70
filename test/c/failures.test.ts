import * as c from 'lapack-dropin/c';
import { diagonal } from '../support/matrices.js';
import { Problem, type Settings } from '../support/problem.js';
import { linesOn } from '../support/units.js';
import { cArguments, callC, ORDERS, snapshot, SOLVERS } from './support.js';

afterEach(() => jest.restoreAllMocks());

describe.each(SOLVERS.flatMap((solver) => ORDERS.map((order) => ({ ...solver, order }))))(
  '$short, order $order',
  (solver) => {
    const { complex, family, operation, short, order } = solver;
    const f04 = operation === 'f04';
    const problemWith = (settings: Partial<Settings> = {}) =>
      new Problem({ complex, family, uplo: 'L', n: 4, kd: 2, nrhs: 3, padding: 0, ...settings });

    test('names each illegal argument, and changes nothing', () => {
      const args = cArguments(problemWith(), solver, order);
      const size = order === c.Nag_RowMajor ? 'nrhs' : 'n';
      const refuses = (name: string, value: unknown, code: keyof typeof c, ...lines: string[]) => {
        if (!(name in args)) return;
        const given = { ...args, [name]: value };
        const before = snapshot(given);
        const message = [`${code}:`, ...lines].join('\n  ');
        expect(callC(short, given)).toMatchObject({ code: Reflect.get(c, code), errnum: 0, message });
        expect(snapshot(given)).toEqual(before);
      };
      const illegal = (name: string) =>
        `On entry, argument ${Object.keys(args).indexOf(name) + 1} had an illegal value.`;

      const enums = {
        order: 'Nag_RowMajor or Nag_ColMajor',
        uplo: 'Nag_Upper or Nag_Lower',
        fact: 'Nag_Factored or Nag_NotFactored',
      };
      for (const [name, legal] of Object.entries(enums)) {
        refuses(name, 7, 'NE_BAD_PARAM', illegal(name), `On entry, ${name} = 7.`, `Constraint: ${name} = ${legal}.`);
      }
      for (const name of ['n', 'kd', 'nrhs']) {
        refuses(name, -1, 'NE_INT', `On entry, ${name} = -1.`, `Constraint: ${name} >= 0.`);
        refuses(name, 1.5, 'NE_INT', `On entry, ${name} = 1.5.`, `Constraint: ${name} >= 0, an integer.`);
      }
      for (const [name, related] of Object.entries({ pda: 'n', pdab: 'kd', pdb: size, pdx: size })) {
        refuses(name, 0, 'NE_INT', `On entry, ${name} = 0.`, `Constraint: ${name} > 0.`);
        refuses(name, NaN, 'NE_INT', `On entry, ${name} = NaN.`, `Constraint: ${name} > 0, an integer.`);
        const constraint = `Constraint: ${name} >= ${related === 'kd' ? 'kd + 1' : `max(1,${related})`}.`;
        refuses(name, 2, 'NE_INT_2', `On entry, ${name} = 2 and ${related} = ${args[related]}.`, constraint);
      }
      refuses('anorm', -2, 'NE_REAL', 'On entry, anorm = -2.', 'Constraint: anorm >= 0.');
      for (const { name, form, type } of solver.parameters) {
        if (form !== 'array') continue;
        const width = type === 'complex' ? 2 : 1;
        const whole = args[name] as Float64Array;
        const needed = whole.length / width;
        const lines = [
          `On entry, ${name} holds ${needed - 1} elements.`,
          `Constraint: these dimensions need at least ${needed}.`,
        ];
        refuses(name, whole.subarray(width), 'NE_BAD_PARAM', illegal(name), ...lines);
      }
    });

    test('throws a TypeError for each argument of the wrong type', () => {
      const args = cArguments(problemWith(), solver, order);
      for (const name of Object.keys(args)) {
        const call = () => callC(short, { ...args, [name]: 'U' });
        expect(call).toThrow(TypeError);
        expect(call).toThrow(`${short}: ${name} is the string 'U'; pass `);
      }
      expect(() => Reflect.get(c, short)(...Object.values(args))).toThrow(`${short}: fail is missing; pass a NagError`);
    });

    if (['f04', 'sv', 'svx', 'trf'].includes(operation)) {
      test('gives the order of a minor that is not positive definite, and solves nothing', () => {
        const args = cArguments(problemWith({ a: diagonal(1, 2, -3, 4) }), solver, order);
        const { b, x } = snapshot(args);
        const fail = callC(short, args);
        expect(fail).toMatchObject({ code: f04 ? c.NE_POS_DEF : c.NE_MAT_NOT_POS_DEF, errnum: 3 });
        expect(fail.message).toContain('minor of order 3');
        expect([snapshot(args).b, snapshot(args).x]).toEqual([b, x]);
      });
    }

    if (f04 || operation === 'svx') {
      test('still solves a system that is singular to working precision', () => {
        const problem = problemWith({ a: diagonal(1, 1, 1, 1e-20) });
        const args = cArguments(problem, solver, order);
        expect(callC(short, args)).toMatchObject({ code: f04 ? c.NE_RCOND : c.NE_SINGULAR_WP, errnum: 0 });
        expect(problem.run(operation)).toBe(5);
        expect(snapshot(args)).toEqual(snapshot(cArguments(problem, solver, order)));
      });
    }

    if (f04 || (order === c.Nag_RowMajor && operation === 'sv')) {
      test('reports a lack of memory', () => {
        const args = cArguments(problemWith(), solver, order);
        const before = snapshot(args);
        const failing = jest.spyOn(globalThis, 'Float64Array').mockImplementation(() => {
          throw new RangeError('Array buffer allocation failed');
        });
        const { code } = callC(short, args);
        failing.mockRestore();
        expect(code).toBe(c.NE_ALLOC_FAIL);
        // A tridiagonal driver allocates only for the condition number, unless it has B to transpose.
        if (family !== 'pt' || order === c.Nag_RowMajor) expect(snapshot(args)).toEqual(before);
      });
    }
  },
);

describe('fail', () => {
  const factor = (last: number, fail: c.NagError | null) => c.nag_dpttrf(2, [1, last], [0], fail);
  const PRINTED = ['f07jdc: NE_MAT_NOT_POS_DEF:', expect.stringContaining('minor of order 2'), expect.any(String)];

  test('is silent when new, and is cleared by the next success', () => {
    const fail = new c.NagError();
    expect(linesOn(0, () => factor(-1, fail))).toEqual([]);
    expect(fail.errnum).toBe(2);
    factor(1, fail);
    expect(fail).toEqual({ code: c.NE_NOERROR, print: false, message: '', handler: null, errnum: 0 });
  });

  test('prints after SET_FAIL, and is as new after INIT_FAIL', () => {
    const fail = new c.NagError();
    c.SET_FAIL(fail);
    expect(linesOn(0, () => factor(1, fail))).toEqual([]);
    expect(linesOn(0, () => factor(-1, fail))).toEqual(PRINTED);
    fail.handler = () => {};
    c.INIT_FAIL(fail);
    expect(fail).toEqual(new c.NagError());
    expect(() => c.INIT_FAIL(null as never)).toThrow('INIT_FAIL: fail is null; pass a NagError.');
  });

  test('has its handler called for a failure only', () => {
    const fail = Object.assign(new c.NagError(), { handler: jest.fn() });
    factor(1, fail);
    factor(-1, fail);
    expect(fail.handler.mock.calls).toEqual([[fail.message, c.NE_MAT_NOT_POS_DEF, 'f07jdc']]);
    expect(() => factor(1, Object.assign(fail, { handler: 3 as never }))).toThrow('fail.handler is the number 3');
  });

  test('prints and throws as NAGERR_DEFAULT', () => {
    let thrown: unknown;
    const lines = linesOn(0, () => {
      try {
        factor(-1, c.NAGERR_DEFAULT);
      } catch (error) {
        thrown = error;
      }
    });
    expect(lines).toEqual(PRINTED);
    expect(thrown).toBeInstanceOf(c.NagCFailure);
    expect(thrown).toMatchObject({
      routine: 'f07jdc',
      code: c.NE_MAT_NOT_POS_DEF,
      errnum: 2,
      message: lines.join('\n'),
    });
  });

  test('has distinct codes, with the numbers that are known', () => {
    const codes = Object.entries(c).flatMap(([name, value]) => (name.startsWith('NE_') ? [value] : []));
    expect(new Set(codes).size).toBe(codes.length);
    expect([c.NE_NOERROR, c.NE_BAD_PARAM]).toEqual([0, 70]);
  });
});
