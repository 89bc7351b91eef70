// The two failure conventions, and the units that their messages go to.
import {
  box,
  connectUnit,
  dposv,
  f04bdf,
  f07faf,
  IllegalArgumentError,
  NagFailure,
  setXerbla,
  x04aaf,
  x04abf,
  xerbla,
} from 'lapack-dropin';

const ABNORMAL = ' ** ABNORMAL EXIT from NAG Library routine f04bdf: IFAIL =     2';
const HARD = [ABNORMAL, ' ** NAG hard failure - execution terminated'];
const SOFT = [ABNORMAL, ' ** NAG soft failure - control returned'];

let printed: string[];

beforeEach(() => {
  printed = [];
  connectUnit(6, (line) => printed.push(line));
});

afterEach(() => {
  for (const unit of [0, 6, 7]) connectUnit(unit);
  x04aaf(1, box(6));
  setXerbla();
  jest.restoreAllMocks();
});

function thrownBy(action: () => void): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

/** Solves with the diagonal matrix diag(1, last). */
function solve(entry: number, last: number, ldb = 2) {
  const result = { b: [1, 1], rcond: box(-1), errbnd: box(-1), ifail: box(entry) };
  const error = thrownBy(() =>
    f04bdf('L', 2, 1, [1, 0, 0, last], 2, result.b, ldb, result.rcond, result.errbnd, result.ifail),
  );
  return { ...result, error };
}

describe('IFAIL', () => {
  test.each([
    [0, HARD],
    [-1, SOFT],
    [-13, []],
    [11, SOFT],
    [111, SOFT],
    [10, HARD],
    [112, HARD],
  ])('%d on entry explains a failure and closes as documented', (entry, closing) => {
    const { ifail, b, error } = solve(entry, -1);
    expect([ifail.value, b]).toEqual([2, [1, 1]]);
    expect(printed[0]).toMatch(/^ \*\* .*minor of order 2/);
    expect(printed.slice(2)).toEqual(closing);
    expect(error instanceof NagFailure).toBe(closing === HARD);
  });

  test.each([1, -2, 5, 100, 101])('%d on entry is silent', (entry) => {
    const { ifail, error } = solve(entry, -1);
    expect([ifail.value, error, printed]).toEqual([2, undefined, []]);
  });

  test.each([0, -1, 1])('%d on entry becomes 0, silently, on success', (entry) => {
    const { ifail, b } = solve(entry, 4);
    expect([ifail.value, b, printed]).toEqual([0, [1, 0.25], []]);
  });

  test('a hard failure names the routine and the code, and an illegal argument its values', () => {
    const { error, rcond } = solve(0, 4, 1);
    expect(error).toMatchObject({ name: 'NagFailure', routine: 'f04bdf', ifail: -7 });
    expect(printed.slice(0, 2)).toEqual([' ** On entry, LDB = 1 and N = 2.', ' ** Constraint: LDB >= max(1,N).']);
    expect(rcond.value).toBe(-1);
  });

  test('N+1 delivers the solution, even as a hard failure', () => {
    const { error, b, rcond, errbnd } = solve(0, 2 ** -60);
    expect(error).toMatchObject({ ifail: 3 });
    expect([b, rcond.value, errbnd.value]).toEqual([[1, 2 ** 60], 2 ** -60, 1]);
  });
});

describe('XERBLA', () => {
  test('the default throws, naming the argument, its value and the constraint', () => {
    const info = box(0);
    const error = thrownBy(() => f07faf('U', 2, 1, [1, 0, 0, 1], 1, [1, 1], 2, info));
    expect(error).toBeInstanceOf(IllegalArgumentError);
    expect(error).toMatchObject({ routine: 'DPOSV', position: 5 });
    expect(String(error)).toContain('LDA = 1 and N = 2. Constraint: LDA >= max(1,N).');
    expect(info.value).toBe(-5);
  });

  test('a handler takes its place, for the caller too, until it is removed', () => {
    const handler = jest.fn();
    setXerbla(handler);
    dposv('X', 0, 0, [], 1, [], 1, box(0));
    xerbla('MINE  ', 3);
    expect(handler.mock.calls).toEqual([
      ['DPOSV', 1],
      ['MINE', 3],
    ]);
    setXerbla();
    expect(() => xerbla('MINE', 3)).toThrow(IllegalArgumentError);
  });
});

describe('units', () => {
  test('both message units start at 6 and are set apart', () => {
    const [error, advisory] = [box(0), box(0)];
    x04aaf(0, error);
    expect(error.value).toBe(6);
    x04aaf(1, box(7));
    x04aaf(0, error);
    x04abf(0, advisory);
    expect([error.value, advisory.value]).toEqual([7, 6]);
    expect(() => x04abf(2, advisory)).toThrow('IFLAG = 2');
  });

  test('messages follow the error unit; a negative one is silent, and an unconnected one is standard error', () => {
    const standardError = jest.spyOn(console, 'error').mockImplementation();
    x04aaf(1, box(-1));
    solve(-1, -1);
    expect(standardError).not.toHaveBeenCalled();
    x04aaf(1, box(7));
    solve(-1, -1);
    expect(standardError).toHaveBeenCalledWith(ABNORMAL);
    const seventh: string[] = [];
    connectUnit(7, (line) => seventh.push(line));
    solve(-1, -1);
    expect([seventh.slice(2), printed]).toEqual([SOFT, []]);
  });

  test('unit 6 returns to standard output', () => {
    const standardOutput = jest.spyOn(console, 'log').mockImplementation();
    connectUnit(6);
    solve(-1, -1);
    expect(standardOutput).toHaveBeenCalledWith(ABNORMAL);
  });
});
