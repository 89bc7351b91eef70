// Tolerances found by experiment: a right result lies about as far from the reference's as the reference itself moves when
// its inputs are moved by a rounding error. docs/verification.md states the rule for users.
import { evaluate } from '../catalogue/evaluate.js';
import { GROUPS } from '../catalogue/index.js';
import { eachElement } from '../catalogue/region.js';
import { EPS, SAFE_MIN } from '../runtime/machine.js';
import { type Call, partsOf } from './call.js';
import { compareStatus, exceeds, NO_DIGITS, type Outcomes, type Verdict } from './compare.js';
import { regionOnEntry } from './fill-in.js';
import { type Recasting, recastingOf } from './invariants/index.js';
import type { Run } from './marshal.js';
import { type Output, outputsOf } from './outputs.js';
import type { Disagreement } from './report.js';

/** The most reruns. They stop as soon as they explain every difference. */
const RERUNS = 12;

/** How many times its movement an output may differ by. */
const MARGIN = 8;

/** The roundings that even the smallest problem is allowed. */
const LEAST_ROUNDINGS = 64;

/** These come from an estimator, which rounding can send down another path. */
const ESTIMATES = ['rcond', 'ferr', 'errbnd'];

/** The BLAS is accurate in each entry. LAPACK promises accuracy only against an array's norm. */
const ENTRYWISE = new Set(Object.entries(GROUPS).flatMap(([title, group]) => (title.startsWith('BLAS') ? group : [])));

/** The error of the longest sum. Less would leave the roundings of its partial sums, and so their bias, as they were. */
function roundingOf({ arrays, scalars }: Call): number {
  const sides = arrays.flatMap(({ declared: { shape }, input }) => (input && shape ? [shape.rows, shape.columns] : []));
  return (LEAST_ROUNDINGS + Math.max(0, ...sides.map((side) => evaluate<number>(side, scalars)))) * EPS;
}

/**
 * A copy with a seeded relative error in each input. Two trials in a row move opposite ways, so one tips any tie.
 * Reflectors and rotations mix the entries, so for a routine that has a `recasting` the error is relative to the largest.
 */
function perturbed(entry: Call, rounding: number, trial: number, recasting?: Recasting): Call {
  let state = Math.imul((trial >> 1) + 1, 0x9e3779b9);
  const step = (trial % 2 ? rounding : -rounding) / 2 ** 31;
  const move = (value: number, size = value): number => {
    // Marsaglia's xorshift.
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return value + size * (step * state);
  };
  const call = entry.copy((value, argument) => {
    if (!entry.isMeasured(argument)) return value;
    const [re, im] = partsOf(value).map((part) => move(part));
    return argument.type === 'complex' ? { re, im } : re;
  });
  call.arrays.forEach(({ name, declared, data, region, input }, k) => {
    if (!input || (declared.type !== 'real' && declared.type !== 'complex')) return;
    const original = entry.arrays[k].data;
    const read = regionOnEntry(region, declared, entry.scalars);
    let largest = 0;
    eachElement(
      read,
      (at) => (largest = Math.max(largest, Math.abs(original[at]), Math.abs(original[at + region.width - 1]) || 0)),
    );
    const sizeFor = (value: number): number => (!recasting || (recasting.keepsZeros && value === 0) ? value : largest);
    eachElement(read, (at) => {
      // DROTM's flag is a code, and SCALE holds row numbers.
      if ((name === 'param' && at === 0) || name === 'scale') return;
      for (let part = at; part < at + region.width; part++) data[part] = move(original[part], sizeFor(original[part]));
    });
  });
  return call;
}

/** One real or complex output of both sides, and how far each of its elements has been seen to move. */
class Comparison {
  /** Whether the reference has overflowed, and so sets no standard. */
  readonly overflowed: boolean;
  private readonly moved: Float64Array;
  private readonly largest: number;
  /** Whether the output is itself of the size of a rounding error, or an estimate. */
  private readonly rough: boolean;

  constructor(
    private readonly ours: Output,
    private readonly theirs: Output,
    private readonly rule: { rounding: number; entrywise: boolean; estimateFactor: number },
  ) {
    this.moved = new Float64Array(theirs.length);
    const sizes = this.moved.map((_, k) => theirs.size(k));
    // A NaN on both sides is an element that neither has set.
    this.overflowed = sizes.some((size, k) => size === Infinity || (size !== size && ours.gap(theirs, k) !== 0));
    this.largest = sizes.reduce((most, size) => (size > most ? size : most), 0);
    this.rough = theirs.name === 'berr' || ESTIMATES.includes(theirs.name);
  }

  /** Whether rounding may leave no digit right. */
  get lost(): boolean {
    return this.overflowed || (!this.rough && this.moved.some((gap) => !(MARGIN * gap <= NO_DIGITS * this.largest)));
  }

  /** Whether some element is no more than rounding noise, like a pivot that may as well be 0. */
  get hasNoise(): boolean {
    return !this.rough && this.moved.some((gap, k) => gap > this.theirs.size(k));
  }

  observe(rerun: Output): void {
    this.moved.forEach((most, k) => (this.moved[k] = Math.max(most, rerun.gap(this.theirs, k))));
  }

  /** The first element that differs by more than its tolerance. */
  disagreement(): Disagreement[] {
    const { ours, theirs } = this;
    const k = this.lost ? -1 : this.moved.findIndex((_, k) => exceeds(ours.gap(theirs, k), this.tolerance(k)));
    return k < 0 ? [] : [ours.difference(theirs, k, this.tolerance(k))];
  }

  private tolerance(k: number): number {
    const { ours, theirs, rule } = this;
    const scale = theirs.name === 'berr' ? 1 : rule.entrywise ? theirs.size(k) : this.largest;
    const detour = this.rough ? (rule.estimateFactor - 1) * Math.min(ours.size(k), theirs.size(k)) : 0;
    return MARGIN * this.moved[k] + rule.rounding * Math.max(scale, SAFE_MIN) + detour;
  }
}

/** Whether the reference gave up on RCOND because ‖A⁻¹‖ is near overflow, where the library did not. */
function estimateIsLost({ entry, actual, expected }: Outcomes): boolean {
  if (expected.scalar('rcond') !== 0 || !(actual.number('rcond') > 0) || expected.failedPivot < Infinity) return false;
  let norm = entry.number('anorm');
  for (const { data, region } of norm > 0 ? [] : entry.named('a', 'ap', 'ab', 'dl', 'd', 'du')) {
    eachElement(region, (at) => (norm = Math.max(norm, Math.abs(data[at]), Math.abs(data[at + region.width - 1]))));
  }
  return actual.number('rcond') * Math.min(norm, 1) < SAFE_MIN / EPS;
}

/** Compares every output of a legal call with the reference's, which `run` computes. */
export function compareByPerturbation(outcomes: Outcomes, run: Run, estimateFactor: number): Verdict {
  const { entry, actual, expected } = outcomes;
  const rule = { rounding: roundingOf(entry), entrywise: ENTRYWISE.has(entry.routine), estimateFactor };
  if (estimateIsLost(outcomes)) return { disagreements: [], conclusive: false };
  const recasting = recastingOf(entry.routine);
  const rank = expected.boxes.has('rank') && !recasting ? expected.number('rank') : Infinity;
  const model = recasting?.recast(expected, undefined, entry);
  const resultsOf = (call: Call): ReturnType<typeof outputsOf> =>
    outputsOf(call, rank, recasting?.recast(call, model, entry));
  const [ours, theirs] = [resultsOf(actual), outputsOf(expected, rank, model)];
  // Such a routine promises little of its outputs once it has failed.
  if (recasting && expected.status.value > 0) theirs.numbers = theirs.choices = [];
  const comparisons = theirs.numbers.map((output, k) => new Comparison(ours.numbers[k], output, rule));
  const otherChoices = (choices: Output[]): Disagreement[] =>
    theirs.choices.flatMap((output, k) => choices[k].unlike(output));
  const chosen = [...otherChoices(ours.choices), ...compareStatus(outcomes)];
  const failedAlone = actual.failedPivot < expected.failedPivot;

  // After another choice of pivot the numbers are not comparable.
  const compare = (): Disagreement[] => (chosen.length > 0 ? chosen : comparisons.flatMap((one) => one.disagreement()));
  let disagreements = compare();
  let forks = 0;
  for (let trial = 0; trial < RERUNS && disagreements.length > 0; trial++) {
    const call = perturbed(entry, rule.rounding, trial, recasting);
    run(call);
    const rerun = resultsOf(call);
    if ((recasting && call.status.value !== expected.status.value) || otherChoices(rerun.choices).length > 0) forks++;
    else comparisons.forEach((one, k) => one.observe(rerun.numbers[k]));
    // A rerun that differs only in INFO still has factors to compare: those of a singular matrix are complete.
    const zeroInDoubt =
      call.failedPivot !== expected.failedPivot || (failedAlone && comparisons.some((one) => one.hasNoise));
    const inDoubt = chosen.length > 0 ? forks > 0 || zeroInDoubt : forks > RERUNS / 2;
    if (inDoubt) return { disagreements: [], conclusive: false };
    disagreements = compare();
  }
  return { disagreements, conclusive: !comparisons.some((one) => one.lost) };
}
