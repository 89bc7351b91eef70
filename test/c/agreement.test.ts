import * as c from 'lapack-dropin/c';
import { Problem } from '../support/problem.js';
import { cArguments, callC, ORDERS, snapshot, SOLVERS } from './support.js';

/** Below and above the sizes at which factors are tiled and right-hand sides are transposed in blocks. */
const SIZES = [
  { n: 0, kd: 0, nrhs: 2, padding: 0 },
  { n: 1, kd: 2, nrhs: 1, padding: 1 },
  { n: 4, kd: 1, nrhs: 0, padding: 1 },
  { n: 5, kd: 2, nrhs: 1, padding: 0 },
  { n: 7, kd: 3, nrhs: 3, padding: 2 },
  { n: 41, kd: 0, nrhs: 35, padding: 0 },
  { n: 141, kd: 37, nrhs: 5, padding: 3 },
];

describe.each(SOLVERS)('$short', (solver) => {
  const { complex, family, operation, short } = solver;
  const triangles = solver.parameters.some(({ name }) => name === 'uplo') ? (['U', 'L'] as const) : (['L'] as const);

  function compare(problem: Problem, order: number, { plain = false, factored = false } = {}) {
    if (operation === 'trs' || operation === 'con') problem.run('trf');
    if (operation === 'rfs' || factored) problem.run('svx');
    // Spoils the solutions, so that refinement has work to do, and the factors, so that their use shows.
    if (operation === 'rfs')
      problem.stored.x.write(
        problem.solution('x').scaled(() => 1.001),
        false,
      );
    if (factored) problem.stored.df.data.forEach((value, k, df) => (df[k] = value * 1.001));

    const fact = factored ? { fact: c.Nag_Factored } : {};
    const args: Record<string, unknown> = { ...cArguments(problem, solver, order), ...fact };
    for (const [name, value] of Object.entries(args))
      if (plain && value instanceof Float64Array) args[name] = [...value];
    expect(callC(short, args).code).toBe(c.NE_NOERROR);
    expect(problem.run(operation, factored ? { fact: 'F' } : {})).toBe(0);
    if (operation === 'f04' && family !== 'pt' && order === c.Nag_RowMajor) {
      // ‖A‖₁ is summed in storage order, so the estimates have the last bits of the other column-major triangle.
      const mirror = new Problem({ ...problem.settings, uplo: problem.settings.uplo === 'U' ? 'L' : 'U' });
      mirror.run(operation);
      Object.assign(problem.boxes, mirror.boxes);
    }
    expect(snapshot(args)).toEqual(snapshot({ ...cArguments(problem, solver, order), ...fact }));
  }

  test.each(ORDERS.flatMap((order) => triangles.map((uplo) => ({ order, uplo }))))(
    'gives the very numbers of the Fortran routine with order $order and triangle $uplo',
    ({ order, uplo }) => {
      const problem = (size: (typeof SIZES)[number]) => new Problem({ complex, family, uplo, ...size });
      for (const size of SIZES) compare(problem(size), order);
      compare(problem(SIZES[4]), order, { plain: true });
      if (operation === 'svx') compare(problem(SIZES[4]), order, { factored: true });
    },
  );

  test('is the same function under its long names', () => {
    const stem = `posdef${{ po: '', pp: '_packed', pb: '_band', pt: '_tridiag' }[family]}`;
    const names =
      operation === 'f04'
        ? [`nag_${complex ? 'herm' : 'real_sym'}_${stem}_lin_solve`, solver.alias?.replace('nagf', 'nag')]
        : [`nag_${solver.name}`, `nag_lapacklin_${solver.name}`];
    for (const name of names) expect(Reflect.get(c, String(name))).toBe(Reflect.get(c, short));
  });
});

test('a row-major complex solution has no negative zeros', () => {
  const b = [4, 0, 8, 0];
  c.nag_zposv(c.Nag_RowMajor, c.Nag_Upper, 1, 2, [4, 0], 1, b, 2, c.NAGERR_DEFAULT);
  expect(b).toEqual([1, 0, 2, 0]);
});

test('an input-only B is never written', () => {
  const [b, x] = [Object.freeze([2, 4, 4, 8]) as number[], new Array<number>(4)];
  const [df, ef, rcond] = [[0, 0], [0], c.box(0)];
  c.nag_dptsvx(c.Nag_RowMajor, c.Nag_NotFactored, 2, 2, [2, 4], [0], df, ef, b, 2, x, 2, rcond, [0, 0], [0, 0], null);
  expect(x).toEqual([1, 2, 1, 2]);
});
