// Compares factors and pivots with those of the native reference LAPACK, and has each side solve with the other's.
import type { Box } from 'lapack-dropin';
import type { Routine } from '../src/catalogue/model.js';
import { eachElement, regionOf } from '../src/catalogue/region.js';
import { EPS } from '../src/runtime/machine.js';
import { Arguments, type Chosen, everyOption, type Layout, routineNamed } from '../test/support/arguments.js';
import { type Entries, randomEntries, systemCall, SYSTEMS } from '../test/support/systems.js';
import { loadNativeLapack, WORK_COLUMNS } from './native.js';
import { MissingPackage } from './suite/system.js';

type Side = (call: Arguments) => void;

/** Relative to the largest entry. Rounding errors grow from pivot to pivot, but a wrong factor has no digit right. */
const FACTOR_TOLERANCE = 1e-9;

/** The threshold of LAPACK's own tests, for ‖b − A x‖ / (‖A‖ ‖x‖ n ε). */
const RESIDUAL_THRESHOLD = 30;

/** M, N, KL and KU. LAPACK's blocks have 64 columns, and 32 in a band with KL ≥ 32 and KU > 64. */
const SHAPES = [
  [1, 1, 0, 0],
  [2, 2, 1, 1],
  [7, 7, 2, 1],
  [5, 19, 3, 6],
  [19, 5, 6, 3],
  [33, 33, 40, 40],
  [65, 65, 9, 11],
  [150, 70, 35, 66],
  [70, 150, 35, 66],
  [131, 131, 17, 16],
  [270, 270, 70, 75],
  [531, 531, 140, 130],
];

const library: Side = (call) => void call.run();
/** These store reflectors, whose signs must be LAPACK's too. */
const REFLECTING = ['geqrf', 'gelqf', 'geqp3', 'gebrd', 'gehrd']
  .flatMap((stem) => [`d${stem}`, `z${stem}`])
  .concat('dsytrd', 'zhetrd');

const valueOf = ({ named }: Arguments, name: string): number => (named[name] as Box<number> | undefined)?.value ?? NaN;
const isSemidefinite = ({ name }: Routine): boolean => name.endsWith('pstrf');

/** The numbers of an output. What a factorization leaves beyond the rank is not specified. */
function contentsOf(call: Arguments, name: string): number[] {
  const argument = call.routine.args.find((other) => other.name === name);
  if (argument?.form !== 'array') return [valueOf(call, name)];
  const [data, region] = [call.named[name] as Float64Array, regionOf(argument, call.scalars)];
  const rank = argument.type === 'integer' ? NaN : valueOf(call, 'rank');
  const numbers: number[] = [];
  eachElement(region, (at, i, j) => Math.min(i, j) >= rank || numbers.push(...data.subarray(at, at + region.width)));
  return numbers;
}

/** The largest difference between the factors over their largest entry, or Infinity if a pivot, RANK or INFO differs. */
function gapBetween(ours: Arguments, theirs: Arguments): number {
  let [gap, largest] = [0, Number.MIN_VALUE];
  for (const { name, form, type, writes } of ours.routine.args) {
    if (writes === 'false' || form === 'workspace') continue;
    const [mine, other] = [contentsOf(ours, name), contentsOf(theirs, name)];
    if (type === 'integer' && String(mine) !== String(other)) return Infinity;
    if (type === 'integer') continue;
    other.forEach((value, k) => {
      // NaN on both sides marks an element that neither has set.
      if (!Object.is(value, mine[k])) gap = Math.max(gap, Math.abs(value - mine[k]));
      if (Math.abs(value) > largest) largest = Math.abs(value);
    });
  }
  return gap / largest;
}

/** The whole matrix that a factorization is about to be given, as a function of (i, j). */
function wholeMatrix(
  { routine: { name, complex }, scalars }: Arguments,
  entries: Entries,
): (i: number, j: number) => number[] {
  const family = name.slice(1, 3);
  const { kl = Infinity, ku = Infinity } = (family === 'gt' ? { kl: 1, ku: 1 } : scalars) as Record<string, number>;
  const hermitian = family[0] === 'h' || family === 'ps';
  return (i, j) => {
    const mirrored = scalars.uplo === 'U' ? i > j : scalars.uplo === 'L' && i < j;
    const entry = (i - j > kl || j - i > ku ? 0 : mirrored ? entries(j, i) : entries(i, j)) ?? 0;
    const { re, im } = typeof entry === 'number' ? { re: entry, im: 0 } : entry;
    return [re, !complex || (hermitian && i === j) ? 0 : hermitian && mirrored ? -im : im];
  };
}

/** Solves a system with the factors that a call holds, and gives the residual in the units of the threshold. */
function residualOf(solver: Side, factored: Arguments, entries: Entries): number {
  const { routine, scalars, named } = factored;
  const [n, width] = [scalars.n as number, routine.complex ? 2 : 1];
  const name = isSemidefinite(routine) ? `${routine.name[0]}potrs` : routine.name.replace(/trf$/, 'trs');
  const call = new Arguments(routineNamed(name), { ...named, info: undefined, nrhs: 1 });
  const x = call.named.b as Float64Array;
  const b = x.slice();
  solver(call);
  // A pivoted Cholesky factor is the plain one of the permuted matrix.
  const place = (i: number): number => (named.piv ? (named.piv as Int32Array)[i] - 1 : i);
  const a = wholeMatrix(factored, entries);
  let [residual, norm] = [0, 0];
  for (let i = 0; i < n; i++) {
    let [re, im, sum] = [b[i * width], width === 2 ? b[2 * i + 1] : 0, 0];
    for (let j = 0; j < n; j++) {
      const [[p, q], u, v] = [a(place(i), place(j)), x[j * width], width === 2 ? x[2 * j + 1] : 0];
      re -= p * u - q * v;
      im -= p * v + q * u;
      sum += Math.abs(p) + Math.abs(q);
    }
    residual = Math.max(residual, Math.hypot(re, im));
    norm = Math.max(norm, sum);
  }
  return residual / (norm * Math.max(...x.map(Math.abs)) * n * EPS);
}

/** G Gᴴ, for a G with so many columns. */
function gram(g: ReturnType<typeof randomEntries>, { complex }: Routine, n: number, columns: number): Entries {
  const rows = Array.from({ length: n }, (_, i) => Array.from({ length: columns }, (_, k) => g(i, k)));
  const products = rows.map((left) =>
    rows.map((right) => {
      const sum = { re: 0, im: 0 };
      left.forEach(({ re, im }, k) => {
        sum.re += re * right[k].re + (complex ? im * right[k].im : 0);
        sum.im += im * right[k].re - re * right[k].im;
      });
      return sum;
    }),
  );
  return (i, j) => products[i][j];
}

function* randomProblems(routine: Routine): Generator<[Chosen, Entries]> {
  for (const [seed, [m, n, kl, ku]] of SHAPES.entries()) {
    const random = randomEntries(seed);
    if (!isSemidefinite(routine)) yield [{ m, n, kl, ku }, random];
    else if (n < 500) {
      yield [{ n, tol: -1 }, gram(random, routine, n, 2 * n)];
      yield [{ n, tol: 1e-8 }, gram(random, routine, n, Math.ceil(0.7 * n))];
    }
  }
}

/**
 * Rounding would break the ties of a full integer matrix in a way that depends on the order of the sums. So these are
 * direct sums of blocks of order 3, interleaved, with entries 0, ±1 and ±i, whose elimination is exact where it decides.
 */
function* tiedProblems(routine: Routine): Generator<[Chosen, Entries]> {
  for (let seed = 0; seed < 60; seed++) {
    const [random, blocks] = [randomEntries(seed), seed < 54 ? 1 + (seed % 3) : 15 * (seed - 52)];
    const n = 3 * blocks;
    const entries: Entries = (i, j) => {
      if ((i - j) % blocks !== 0 && !routine.name.endsWith('gttrf')) return 0;
      const { re, im } = random(Math.max(i, j), isSemidefinite(routine) ? Math.min(i, j) : i + 2 * j);
      if (isSemidefinite(routine)) return i === j ? (re > 0 ? 4 : 16) : 2 * Math.round(Math.abs(re));
      const unit = Math.round(1.4 * re);
      return routine.complex && im > 0 ? { re: 0, im: unit } : unit;
    };
    yield [{ m: n, n, kl: 2 * blocks, ku: 2 * blocks, tol: -1 }, entries];
  }
}

/** Prints a line of counts and one for each disagreement, and gives the number of those. */
function compare(routine: Routine, native: Side): number {
  let [matrices, solves, failures, widest, worst] = [0, 0, 0, 0, 0];
  for (const [sizes, entries] of [...randomProblems(routine), ...tiedProblems(routine)]) {
    for (const option of everyOption(routine)) {
      const chosen = { ...sizes, ...option, lwork: WORK_COLUMNS * (sizes.n as number) };
      const factor = (side: Side, more?: Chosen): Arguments => {
        const call = systemCall(routine, { ...chosen, ...more }, entries);
        side(call);
        return call;
      };
      const [ours, blocked] = [factor(library), factor(native)];
      // LAPACK's blocked Bunch-Kaufman leaves old contents in a column that has cancelled to zero. Its unblocked one is right.
      const theirs = 'lwork' in blocked.named && valueOf(blocked, 'info') > 0 ? factor(native, { lwork: 1 }) : blocked;
      const gap = gapBetween(ours, theirs);
      const solvable = valueOf(theirs, 'info') === 0 && (ours.scalars.m ?? sizes.n) === sizes.n;
      const residuals = solvable ? [residualOf(library, theirs, entries), residualOf(native, ours, entries)] : [];
      matrices++;
      solves += residuals.length;
      widest = Math.max(widest, gap);
      worst = Math.max(worst, ...residuals);
      if (gap <= FACTOR_TOLERANCE && residuals.every((residual) => residual < RESIDUAL_THRESHOLD)) continue;
      failures++;
      const factors = gap === Infinity ? 'the pivots or INFO differ' : `the factors differ by ${gap}`;
      console.error(`${routine.name} ${JSON.stringify(chosen)}: ${factors}; residuals [${residuals}]`);
    }
  }
  console.log(
    `${routine.name}: ${matrices} matrices, factors within ${widest.toExponential(0)}; ` +
      `${solves} solves with the other side's, residuals up to ${worst.toFixed(2)}; ${failures} disagreements`,
  );
  return failures;
}

function compareReflectors(routine: Routine, native: Side): number {
  const gaps = SHAPES.slice(0, -2).flatMap(([m, n], seed) =>
    everyOption(routine).map((option) => {
      const chosen = { m, n, ilo: 1, ihi: n, lwork: WORK_COLUMNS * (m + n), ...option };
      const random = randomEntries(seed);
      const entry: Layout['entry'] = (name, i, j) => (name === 'jpvt' ? 0 : random(i, j));
      const [ours, theirs] = [library, native].map((side) => {
        const call = new Arguments(routine, chosen, { entry });
        // ZHETRD leaves one imaginary part of the diagonal as it found it.
        (call.named.a as Float64Array).forEach((value, k, a) => (a[k] = value || 0));
        side(call);
        return call;
      });
      return gapBetween(ours, theirs);
    }),
  );
  const failures = gaps.filter((gap) => !(gap <= FACTOR_TOLERANCE)).length;
  console.log(
    `${routine.name}: ${gaps.length} matrices, reflectors within ${Math.max(...gaps).toExponential(0)}; ${failures} disagreements`,
  );
  return failures;
}

try {
  const { version, run } = loadNativeLapack();
  console.log(`Factors and pivots against LAPACK ${version}`);
  const failures = SYSTEMS.filter(({ name }) => name.endsWith('trf')).map((routine) => compare(routine, run));
  failures.push(...REFLECTING.map((name) => compareReflectors(routineNamed(name), run)));
  if (failures.some((count) => count > 0)) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof MissingPackage)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
