// All work but the positive definite solvers. Each result is checked by products with a random vector.
import { box, dgetrf, dsptrs, dsytrs } from 'lapack-dropin';
import { Dense } from './dense.js';
import { declared } from './peers.js';
import { expectClose, type Argument, type Problem, type Shape } from './problems.js';

interface Work {
  readonly args: Argument[];
  /** Two vectors that are equal if the result is right. `value` is a function's. */
  sides(value: number): [Float64Array, Float64Array];
}

/** `fresh` makes a matrix, by default a square of order n. `probe` has n entries. */
type Maker = (shape: Shape, fresh: (rows?: number, columns?: number) => Dense, probe: Float64Array) => Work;

const isLower = (i: number, j: number): boolean => i >= j;
const isUpper = (i: number, j: number): boolean => i <= j;
const isBelow = (i: number, j: number): boolean => i > j;

/** 2 x + y */
function twicePlus(x: Float64Array, y: Float64Array): Float64Array {
  return x.map((value, k) => 2 * value + y[k]);
}

/** WORK and LWORK, with room for a peer's blocked code. */
function roomy(length: number): Argument[] {
  return [new Float64Array(100 * length + 5000), 100 * length + 5000];
}

function triangular(solves: boolean): Maker {
  return ({ n }, fresh, probe) => {
    const [t, b] = [fresh(), fresh()];
    for (let k = 0; k < n; k++) t.data[k * (n + 1)] = n;
    const before = b.times(probe);
    const image = (x: Float64Array): Float64Array => t.times(x, 'N', isLower);
    const args = [...'LLNN', n, n, 1, t.data, n, b.data, n];
    return { args, sides: () => (solves ? [image(b.times(probe)), before] : [b.times(probe), image(before)]) };
  };
}

/** The factors are judged by the residual of a solve with them. */
function indefinite(packed: boolean): Maker {
  return ({ n }, fresh, probe) => {
    const original = fresh().symmetric();
    const a = original.data.filter((_, k) => !packed || k % n >= Math.floor(k / n));
    const pivots = new Int32Array(n);
    const sides = (): [Float64Array, Float64Array] => {
      const x = probe.slice();
      if (packed) dsptrs('L', n, 1, a, pivots, x, n, box(0));
      else dsytrs('L', n, 1, a, n, pivots, x, n, box(0));
      return [original.times(x), probe];
    };
    return { args: packed ? ['L', n, a, pivots] : ['L', n, a, n, pivots, ...roomy(n)], sides };
  };
}

/** A x for a band, given entry (i, j) by its column and its distance below the diagonal. */
function bandTimes(x: Float64Array, reach: number, entry: (j: number, below: number) => number): Float64Array {
  return x.map((_, i) => {
    let sum = 0;
    for (let j = Math.max(0, i - reach); j <= Math.min(x.length - 1, i + reach); j++) sum += entry(j, i - j) * x[j];
    return sum;
  });
}

/** By the name of the routine without its type. */
const WORK: Partial<Record<string, Maker>> = {
  dot({ n }, fresh, probe) {
    const x = fresh(n, 1);
    return { args: [n, x.data, 1, probe, 1], sides: (value) => [Float64Array.of(value), x.times(probe, 'T')] };
  },
  axpy({ n }, fresh, probe) {
    const y = fresh(n, 1).data;
    const expected = twicePlus(probe, y);
    return { args: [n, 2, probe, 1, y, 1], sides: () => [y, expected] };
  },
  gemv({ n, trans = 'N' }, fresh, probe) {
    const [a, y] = [fresh(), fresh(n, 1).data];
    const expected = twicePlus(a.times(probe, trans), y);
    return { args: [trans, n, n, 2, a.data, n, probe, 1, 1, y, 1], sides: () => [y, expected] };
  },
  gemm({ n, trans = 'NN' }, fresh, probe) {
    const [a, b, c] = [fresh(), fresh(), fresh()];
    const expected = twicePlus(a.times(b.times(probe, trans[1]), trans[0]), c.times(probe));
    return {
      args: [...trans, n, n, n, 2, a.data, n, b.data, n, 1, c.data, n],
      sides: () => [c.times(probe), expected],
    };
  },
  syrk({ n }, fresh, probe) {
    const [a, c] = [fresh(), fresh().symmetric()];
    const expected = twicePlus(a.times(a.times(probe, 'T')), c.times(probe));
    return {
      args: [...'LN', n, n, 2, a.data, n, 1, c.data, n],
      sides: () => [c.copy().symmetric().times(probe), expected],
    };
  },
  trsm: triangular(true),
  trmm: triangular(false),
  getrf({ n }, fresh, probe) {
    const a = fresh();
    const pivots = new Int32Array(n);
    const image = a.times(probe);
    const sides = (): [Float64Array, Float64Array] => {
      const upper = a.times(probe, 'N', isUpper);
      const product = a.times(upper, 'N', isBelow).map((value, k) => value + upper[k]);
      const order = Array.from(pivots, (_, i) => i);
      pivots.forEach((pivot, i) => ([order[i], order[pivot - 1]] = [order[pivot - 1], order[i]]));
      return [product, image.map((_, k) => image[a.width * order[Math.floor(k / a.width)] + (k % a.width)])];
    };
    return { args: [n, n, a.data, n, pivots], sides };
  },
  getri({ n }, fresh, probe) {
    const a = fresh();
    const [image, pivots] = [a.times(probe), new Int32Array(n)];
    dgetrf(n, n, a.data, n, pivots, box(0));
    return { args: [n, a.data, n, pivots, ...roomy(n)], sides: () => [a.times(image), probe] };
  },
  gesv({ n }, fresh, probe) {
    const [a, b] = [fresh(), probe.slice()];
    return { args: [n, 1, a.copy().data, n, new Int32Array(n), b, n], sides: () => [a.times(b), probe] };
  },
  sytrf: indefinite(false),
  sptrf: indefinite(true),
  gbsv({ n, kd = 0 }, fresh, probe) {
    const ab = fresh(3 * kd + 1, n);
    const times = (x: Float64Array): Float64Array =>
      bandTimes(x, kd, (j, below) => ab.data[2 * kd + below + j * ab.rows]);
    const [b, image] = [times(probe), times(probe)];
    return { args: [n, kd, kd, 1, ab.copy().data, ab.rows, new Int32Array(n), b, n], sides: () => [times(b), image] };
  },
  gtsv({ n }, fresh, probe) {
    const [dl, d, du] = [0, 1, 2].map(() => fresh(n, 1).data);
    const times = (x: Float64Array): Float64Array =>
      bandTimes(x, 1, (j, below) => (below > 0 ? dl[j] : below ? du[j - 1] : d[j]));
    const [b, image] = [times(probe), times(probe)];
    return { args: [n, 1, dl.slice(), d.slice(), du.slice(), b, n], sides: () => [times(b), image] };
  },
  geqrf({ n }, fresh, probe) {
    const [a, tau] = [fresh(), new Float64Array(n)];
    const image = a.times(probe);
    const sides = (): [Float64Array, Float64Array] => {
      const x = a.times(probe, 'N', isUpper);
      for (let k = n - 1; k >= 0; k--) {
        const v = a.data.slice(k * (n + 1), (k + 1) * n).fill(1, 0, 1);
        const share = tau[k] * v.reduce((sum, entry, i) => sum + entry * x[k + i], 0);
        v.forEach((entry, i) => (x[k + i] -= share * entry));
      }
      return [x, image];
    };
    return { args: [n, n, a.data, n, tau, ...roomy(n)], sides };
  },
  gels({ n, m = n }, fresh) {
    const [a, b] = [fresh(m, n), fresh(m, 1).data];
    const image = a.times(b, 'T');
    return {
      args: ['N', m, n, 1, a.copy().data, m, b, m, ...roomy(n)],
      sides: () => [a.times(a.times(b), 'T'), image],
    };
  },
  syev({ n, job = 'V' }, fresh, probe) {
    const [a, w] = [fresh().symmetric(), new Float64Array(n)];
    const squares = (x: Float64Array): Float64Array =>
      Float64Array.of(x.reduce((sum, entry) => sum + entry * entry, 0));
    const expected = job === 'V' ? a.times(probe) : squares(a.data);
    const found = (): Float64Array => (job === 'V' ? a.times(a.times(probe, 'T').map((x, k) => x * w[k])) : squares(w));
    return { args: [job, 'L', n, a.data, n, w, ...roomy(n)], sides: () => [found(), expected] };
  },
  gesvd({ n }, fresh, probe) {
    const [a, u, vt, s] = [fresh(), fresh(), fresh(), new Float64Array(n)];
    const image = a.times(probe);
    const args = [...'AA', n, n, a.data, n, s, u.data, n, vt.data, n, ...roomy(n)];
    return { args, sides: () => [u.times(vt.times(probe).map((x, k) => x * s[k])), image] };
  },
  geev({ n }, fresh, probe) {
    const [a, v] = [fresh(), fresh()];
    const [re, im] = [new Float64Array(n), new Float64Array(n)];
    const turned = (): Float64Array => probe.map((x, k) => re[k] * x + im[k] * probe[k + Math.sign(im[k])]);
    const args = [...'NV', n, a.copy().data, n, re, im, new Float64Array(1), 1, v.data, n, ...roomy(n)];
    return { args, sides: () => [a.times(v.times(probe)), v.times(turned())] };
  },
};

/** Gives nothing for a routine that is not here. */
export function generalProblem(shape: Shape): Problem | undefined {
  const { routine, n, m = n } = shape;
  const width = routine[0] === 'z' ? 2 : 1;
  let seed = 0;
  const fresh = (rows = n, columns = n): Dense => new Dense(rows, columns, width, seed++);
  const work = WORK[routine.slice(1)]?.(shape, fresh, new Dense(n, 1, width, -2).data);
  if (!work) return undefined;
  const changed = work.args.filter((_, k) => {
    const { form, reads, writes } = declared(routine).args[k];
    return form === 'array' && reads !== 'false' && writes !== 'false';
  }) as Float64Array[];
  const inputs = changed.map((array) => array.slice());
  return {
    ...shape,
    args: work.args,
    bytes: 8 * width * m * n,
    reset() {
      for (let k = 0; k < inputs.length; k++) changed[k].set(inputs[k]);
    },
    check: (value) => expectClose(...work.sides(value as number), routine),
  };
}
