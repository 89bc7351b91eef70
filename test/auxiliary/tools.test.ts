// The general norms and the small tools, against their definitions or results recorded from LAPACK.
import * as lapack from 'lapack-dropin';
import { randomSource } from '../support/matrices.js';
import { COMPLEX_ROTATIONS, REAL_ROTATIONS, SETTINGS, STREAMS } from './recorded.js';

const { box } = lapack;
const random = randomSource(5);
const SIZES = [
  [0, 0],
  [0, 3],
  [3, 0],
  [1, 1],
  [1, 4],
  [4, 1],
  [2, 2],
  [5, 5],
  [4, 7],
  [7, 4],
  [19, 35],
  [35, 35],
];

type Place = (i: number, j: number) => number | false;
type Entries = number[][][];

const range = (n: number) => Array.from({ length: Math.max(0, n) }, (_, k) => k);
const matrix = (m: number, n: number, entry: (i: number, j: number) => number[]): Entries =>
  range(m).map((i) => range(n).map((j) => entry(i, j)));

function expectClose(actual: number, expected: number, roundings: number) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(roundings * Number.EPSILON * Math.abs(expected));
}

/** The position of the argument that a call refuses, or 0. */
function refused(run: () => unknown): number {
  let position = 0;
  lapack.setXerbla((_, found) => void (position = found));
  try {
    run();
  } finally {
    lapack.setXerbla();
  }
  return position;
}

describe.each([
  ['d', 1],
  ['z', 2],
])('%s', (letter, width) => {
  const routine = (name: string) => Reflect.get(lapack, letter + name);
  const draw = (scale = 1) => range(width).map(() => scale * random());

  /** An array with NaN wherever no entry has its place. */
  function store(a: Entries, length: number, place: Place): Float64Array {
    const data = new Float64Array(width * Math.max(0, length)).fill(NaN);
    a.forEach((row, i) =>
      row.forEach((entry, j) => {
        const at = place(i, j);
        if (at !== false) data.set(entry, width * at);
      }),
    );
    return data;
  }

  function expectNorms(name: string, a: Entries, ...args: unknown[]) {
    const moduli = a.map((row) => row.map((entry) => Math.hypot(...entry)));
    const largestSum = (lines: number[][]) => Math.max(0, ...lines.map((line) => line.reduce((x, y) => x + y, 0)));
    const one = largestSum(range(a[0]?.length ?? 0).map((j) => moduli.map((row) => row[j])));
    const [M, F] = [Math.max(0, ...moduli.flat()), Math.hypot(...moduli.flat())];
    for (const [norm, expected] of Object.entries({ M, 1: one, o: one, I: largestSum(moduli), F, e: F })) {
      expectClose(routine(name)(norm, ...args, null), expected, a.length + 4);
      // A NaN in the last referenced place.
      const k = args.findIndex((arg) => arg instanceof Float64Array);
      const spoilt = (args[k] as Float64Array).slice();
      const at = spoilt.reduce((last, x, p) => (Number.isNaN(x) ? last : p), -1);
      if (at >= 0)
        expect(
          routine(name)(norm, ...args.map((arg, p) => (p === k ? spoilt.fill(NaN, at, at + 1) : arg)), null),
        ).toBeNaN();
    }
  }

  test.each([1, 1e300, 1e-300])('norms are their definitions at scale %d', (scale) => {
    for (const [m, n] of SIZES) {
      const ld = m + 6;
      const banded = (kl: number, ku: number, unit = false) => {
        const inside = (i: number, j: number) => i - j <= kl && j - i <= ku && !(unit && i === j);
        const a = matrix(m, n, (i, j) => (inside(i, j) ? draw(scale) : [i === j ? 1 : 0]));
        const as = (place: Place) => store(a, ld * n, (i, j) => inside(i, j) && place(i, j));
        const packed = () => as((i, j) => i + (j * (kl === 0 ? j + 1 : 2 * n - j - 1)) / 2);
        return { a, full: as((i, j) => i + j * ld), band: () => as((i, j) => ku + i - j + j * ld), packed };
      };
      const all = banded(m, n);
      expectNorms('lange', all.a, m, n, all.full, ld);
      for (const uplo of 'UL') {
        const half = (k: number, unit: boolean) => (uplo === 'U' ? banded(0, k, unit) : banded(k, 0, unit));
        for (const diag of 'NU') {
          const [t, b] = [half(99, diag === 'U'), half(2, diag === 'U')];
          expectNorms('lantr', t.a, uplo, diag, m, n, t.full, ld);
          if (m !== n) continue;
          expectNorms('lantp', t.a, uplo, diag, n, t.packed());
          expectNorms('lantb', b.a, uplo, diag, n, 2, b.band(), ld);
        }
        if (m !== n) continue;
        const t = half(99, false);
        const symmetric = matrix(n, n, (i, j) => (i < j === (uplo === 'U') ? t.a[i][j] : t.a[j][i]));
        expectNorms('lansy', symmetric, uplo, n, t.full, ld);
        expectNorms('lansp', symmetric, uplo, n, t.packed());
      }
      if (m !== n) continue;
      const [h, b, t] = [banded(1, n), banded(3, 1), banded(1, 1)];
      expectNorms('lanhs', h.a, n, h.full, ld);
      expectNorms('langb', b.a, n, 3, 1, b.band(), ld);
      const diagonals = [1, 0, -1].map((k) => store(t.a, n - Math.abs(k), (i, j) => i - j === k && Math.min(i, j)));
      expectNorms('langt', t.a, n, ...diagonals);
    }
  });

  test('laset sets the part that UPLO names', () => {
    const [alpha, beta] = [draw(), draw()];
    const scalar = ([re, im]: number[]) => (width === 1 ? re : { re, im });
    for (const [m, n] of SIZES) {
      for (const uplo of 'UlA') {
        const ld = m + 1;
        const a = store([], ld * n, () => false);
        routine('laset')(uplo, m, n, scalar(alpha), scalar(beta), a, ld);
        const place: Place = (i, j) => (uplo === 'U' ? i <= j : uplo === 'A' || i >= j) && i + j * ld;
        expect(a).toEqual(
          store(
            matrix(m, n, (i, j) => (i === j ? beta : alpha)),
            ld * n,
            place,
          ),
        );
      }
    }
  });

  test.each([...'GLUHBQZ'])('lascl scales the entries of type %s and no others', (type) => {
    for (const [m, n] of SIZES.filter(([m, n]) => m === n || !'BQ'.includes(type))) {
      const [kl, ku] = [Math.min(2, m - 1), Math.min(type === 'Z' ? 1 : 2, n - 1)].map((k) => Math.max(0, k));
      const ld = m + 6;
      const [below, above] = { G: [m, n], L: [m, 0], U: [0, n], H: [1, n], B: [kl, 0], Q: [0, ku], Z: [kl, ku] }[
        type
      ] as number[];
      const row = { B: 0, Q: ku, Z: kl + ku }[type];
      const place: Place = (i, j) => i - j <= below && j - i <= above && (row === undefined ? i : row + i - j) + j * ld;
      // Scaling would not show on a NaN, so the other places hold a number.
      const stored = store(
        matrix(m, n, () => draw()),
        ld * n,
        place,
      );
      const a = stored.map((x) => (Number.isNaN(x) ? 7 : x));
      const [plain, info] = [[...a], box(9)];
      for (const array of [a, plain]) routine('lascl')(type, kl, ku, -2, 6, m, n, array, ld, info);
      expect(a).toEqual(stored.map((x) => (Number.isNaN(x) ? 7 : -3 * x)));
      expect([plain, info.value]).toEqual([[...a], 0]);
    }
  });

  test.each([
    [2 ** -1000, 2 ** -1000, 3 * 2 ** 1000, 3 * 2 ** 1000],
    [2 ** 1000, -(2 ** 1000), 3 * 2 ** -1000, -3 * 2 ** -1000],
    [5e-324, 5e-324, Number.MAX_VALUE, Number.MAX_VALUE],
    [2 ** 1023, 2 ** 1023, 5e-324, 5e-324],
    [3, Infinity, 1, 0],
    [3, 1, -Infinity, -Infinity],
    [NaN, 1, 0, NaN],
  ])('lascl takes %d, from %d to %d, to %d', (x, from, to, expected) => {
    const a = new Float64Array(width).fill(x);
    routine('lascl')('G', -1, -1, from, to, 1, 1, a, 1, box(0));
    expect(a).toEqual(new Float64Array(width).fill(expected));
  });

  test.each([
    [1, 'X', 0, 0, 1, 2, 2, 2, 2],
    [2, 'Z', 2, 0, 1, 2, 2, 2, 9],
    [3, 'B', 1, 0, 1, 2, 2, 2, 2],
    [4, 'G', 0, 0, 0, 2, 2, 2, 2],
    [4, 'G', 0, 0, NaN, 2, 2, 2, 2],
    [5, 'G', 0, 0, 1, NaN, 2, 2, 2],
    [6, 'Z', 1, 1, 1, 2, -1, 2, 4],
    [7, 'Q', 0, 0, 1, 2, 2, 3, 2],
    [9, 'Z', 1, 1, 1, 2, 2, 2, 3],
    [9, 'H', 0, 0, 1, 2, 2, 2, 1],
  ])('lascl refuses argument %d', (position, ...args) => {
    const [a, info] = [new Float64Array(40).fill(1), box(0)];
    expect(refused(() => routine('lascl')(...args.slice(0, -1), a, args[7], info))).toBe(position);
    expect([info.value, ...new Set(a)]).toEqual([-position, 1]);
  });

  test.each([1, 2, -1, -3, 0])('laswp with INCX = %d', (incx) => {
    const [m, n, ld, k1, pivots] = [7, 35, 9, 2, [7, 3, 1, 7]];
    const rows = matrix(m, n, () => draw());
    // The array ends with the last row that a pivot names.
    const stored = () => store(rows, ld * (n - 1) + m, (i, j) => i + j * ld);
    const [a, plain] = [stored(), [...stored()]];
    const ipiv = new Int32Array(k1 + 3 * Math.abs(incx)).fill(-99);
    pivots.forEach((pivot, k) => (ipiv[k1 - 1 + k * Math.abs(incx)] = pivot));
    for (const k of incx > 0 ? range(4) : incx < 0 ? range(4).reverse() : []) {
      [rows[k1 - 1 + k], rows[pivots[k] - 1]] = [rows[pivots[k] - 1], rows[k1 - 1 + k]];
    }
    routine('laswp')(n, a, ld, k1, k1 + 3, ipiv, incx);
    routine('laswp')(n, plain, ld, k1, k1 + 3, [...ipiv], incx);
    expect([a, plain]).toEqual([stored(), [...stored()]]);
  });

  test('laswp refuses a pivot outside the matrix or the array, and changes nothing', () => {
    const a = Float64Array.from(range(7 * width));
    const swap = (k1: number, pivot: number) => refused(() => routine('laswp')(2, a, 4, k1, 2, [2, pivot], 1));
    expect([swap(1, 0), swap(1, 5), swap(1, 4), swap(0, 1), swap(3, 9)]).toEqual([6, 6, 2, 4, 0]);
    expect(() => routine('laswp')(2, a, 4, 1, 2, null, 1)).toThrow(/IPIV/);
    expect([...a]).toEqual(range(7 * width));
  });

  test.each(['LV', 'LT', 'LB', 'RV', 'RT', 'RB'])('lasr %s multiplies by each rotation in turn', ([side, pivot]) => {
    for (const [m, n] of SIZES) {
      for (const direct of 'FB') {
        const [z, ld] = [side === 'L' ? m : n, m + 2];
        const angles = range(z - 1).map(() => 3 * random());
        const [c, s] = [angles.map(Math.cos), angles.map(Math.sin)];
        let expected = matrix(m, n, () => draw());
        const a = store(expected, ld * n, (i, j) => i + j * ld);
        for (const k of direct === 'F' ? range(z - 1) : range(z - 1).reverse()) {
          const [p, q] = [pivot === 'T' ? 0 : k, pivot === 'B' ? z - 1 : k + 1];
          const old = expected;
          expected = matrix(m, n, (i, j) => {
            const [line, at] = side === 'L' ? [i, (l: number) => old[l][j]] : [j, (l: number) => old[i][l]];
            if (line !== p && line !== q) return old[i][j];
            return at(line).map((x, part) => c[k] * x + (line === p ? s[k] * at(q)[part] : -s[k] * at(p)[part]));
          });
        }
        routine('lasr')(side, pivot, direct, m, n, c, s, a, ld);
        expect(a).toEqual(store(expected, ld * n, (i, j) => i + j * ld));
      }
    }
  });
});

test('an identity rotation does not spread an infinity', () => {
  const a = [Infinity, 1];
  lapack.dlasr('L', 'V', 'F', 2, 1, [1], [0], a, 2);
  expect(a).toEqual([Infinity, 1]);
});

test.each(REAL_ROTATIONS)("dlartg(%d, %d) is LAPACK's", (f, g, ...expected) => {
  const [c, s, r] = [box(NaN), box(NaN), box(NaN)];
  lapack.dlartg(f, g, c, s, r);
  [c, s, r].forEach(({ value }, k) => expectClose(value, expected[k], 2));
});

test.each(COMPLEX_ROTATIONS)("zlartg((%d, %d), (%d, %d)) is LAPACK's", (fr, fi, gr, gi, ...expected) => {
  const [c, s, r] = [box(NaN), box({ re: NaN, im: NaN }), box({ re: NaN, im: NaN })];
  lapack.zlartg({ re: fr, im: fi }, { re: gr, im: gi }, c, s, r);
  [c.value, s.value.re, s.value.im, r.value.re, r.value.im].forEach((value, k) => expectClose(value, expected[k], 4));
});

test.each(STREAMS)(
  "%s with IDIST = %d gives LAPACK's stream, in one call or two",
  (name, idist, before, after, ends) => {
    const width = name === 'dlarnv' ? 1 : 2;
    for (const first of [0, 77]) {
      const [seed, x] = [[...before], new Float64Array(300 * width)];
      lapack[name](idist, seed, first, x);
      lapack[name](idist, seed, 300 - first, x.subarray(first * width));
      expect(seed).toEqual(after);
      [x[0], x[x.length - 1]].forEach((value, k) => expectClose(value, ends[k], idist < 3 ? 0 : 4));
    }
  },
);

test('dlarnv refuses a distribution or a seed that does not exist', () => {
  expect(refused(() => lapack.dlarnv(4, [0, 0, 0, 1], 1, [0]))).toBe(1);
  expect(refused(() => lapack.dlarnv(1, [0, 4096, 0, 1], 1, [0]))).toBe(2);
});

test.each(SETTINGS)("ilaenv for %s %j from ISPEC = %d is LAPACK's", (name, [n1, n2, n3, n4], first, expected) => {
  expect(expected.map((_, k) => lapack.ilaenv(first + k, name, ' ', n1, n2, n3, n4))).toEqual(expected);
});

test('zlacgv conjugates each element that it steps on', () => {
  const after = (n: number, incx: number, x = [1, 2, 3, 4, 5, 6]) => (lapack.zlacgv(n, x, incx), x);
  expect(after(2, 1)).toEqual([1, -2, 3, -4, 5, 6]);
  expect(after(2, -2)).toEqual([1, -2, 3, 4, 5, -6]);
  expect(after(3, 0)).toEqual([1, -2, 3, 4, 5, 6]);
});

test('dlasrt sorts the first N numbers', () => {
  const after = (id: string, d = [10, -Infinity, NaN, 9, 10, 0]) => (lapack.dlasrt(id, 5, d, box(0)), d);
  expect(after('i')).toEqual([-Infinity, 9, 10, 10, NaN, 0]);
  expect(after('D')).toEqual([NaN, 10, 10, 9, -Infinity, 0]);
});

test.each([1, 2 ** 1020, 2 ** -600, 5e-324, 0, Infinity, NaN])('dlapy2 and dlapy3 at scale %d', (scale) => {
  expect(lapack.dlapy2(-3 * scale, 4 * scale)).toBe(5 * scale);
  expect(lapack.dlapy3(2 * scale, -3 * scale, 6 * scale)).toBe(7 * scale);
});

test('dlabad leaves the thresholds as they are', () => {
  const [small, large] = [box(1e-308), box(1e308)];
  lapack.dlabad(small, large);
  expect([small.value, large.value]).toEqual([1e-308, 1e308]);
});
