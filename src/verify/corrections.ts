// Where emlapack, which is LAPACK 3.2.1, is wrong or differs from the LAPACK 3.11 that the library follows.
import { CATALOGUE } from '../catalogue/index.js';
import type { Routine } from '../catalogue/model.js';
import { eachElement } from '../catalogue/region.js';
import type { Complex } from '../kernel/scalar.js';
import { type Box, box } from '../runtime/box.js';
import { eigenvaluesOf } from '../schur/blocks.js';
import type { General } from '../storage/general.js';
import { type Call, partsOf } from './call.js';
import type { Method } from './coverage.js';
import { matrixOf } from './invariants/matrices.js';
import type { Run } from './marshal.js';

/**
 * LAPACK's overflow-safe solve drops a term in a complex lower band, so that RCOND can be far too large there: 0.25 for
 * the second difference of order 1000, where 2e-6 is right. The transpose, an upper band, has the same RCOND
 * in the other norm.
 */
function conditionOfUpperBand(call: Call, run: Run): void {
  const [lower, driver] = [call.letter('uplo') === 'L', call.routine.name === 'zpbsvx'];
  if (!lower || driver) run(call);
  if (!lower || (driver && call.failedPivot < Infinity)) return;
  run(call.related(call.routine, { ...transposedBands(call), fact: 'F', nrhs: 0, equed: box('N') }));
}

/** The arguments that describe the transpose of a complex lower band. */
function transposedBands(call: Call): Record<string, unknown> {
  const given: Record<string, unknown> = { uplo: 'U', norm: call.letter('norm') === 'I' ? 'O' : 'I' };
  const kd = call.number('kd');
  for (const { name, data, region } of call.named('ab', 'afb')) {
    const ld = call.number(`ld${name}`);
    const upper = new Float64Array(2 * ld * region.columns);
    eachElement(region, (at, i, j) => upper.set(data.slice(at, at + 2), 2 * (kd + j - i + i * ld)));
    given[name] = upper;
  }
  return given;
}

/** The older norms take a vector as empty unless its increment is positive. */
function normOfGathered(call: Call, run: Run): void {
  const [{ data, region }] = call.named('x');
  const x: number[] = [];
  eachElement(region, (at) => x.push(...data.slice(at, at + region.width)));
  const gathered = call.related(call.routine, { x, incx: 1 });
  run(gathered);
  call.result.value = gathered.result.value;
}

/** For a = 0 the older ZROTG gives s = 1 and r = b. The newer one makes r real, and is the identity if b is 0 too. */
function rotationToRealAxis(call: Call, run: Run): void {
  if (partsOf(call.scalar('a')).some((part) => part !== 0)) return run(call);
  const [re, im] = partsOf(call.scalar('b'));
  const r = Math.hypot(re, im);
  const results = { a: { re: r, im: 0 }, c: r > 0 ? 0 : 1, s: r > 0 ? { re: re / r, im: -im / r } : { re: 0, im: 0 } };
  for (const [name, scalar] of call.boxes) scalar.value = results[name as keyof typeof results];
}

/** LAPACK leaves the RANK of an empty matrix unset. */
function rankOfEmpty(call: Call, run: Run): void {
  (call.argument('rank') as Box<number>).value = 0;
  run(call);
}

/** emlapack cannot call a JavaScript function. So the Schur form comes unsorted, and ?TREXC moves the chosen blocks. */
function sortedSchurForm(call: Call, run: Run): void {
  run(call.related(call.routine, { sort: 'N' }));
  if (call.letter('sort') === 'N' || call.status.value !== 0) return;
  const { complex } = call.routine;
  const select = call.argument('select') as (...value: unknown[]) => boolean;
  const chooses = (value: Complex): boolean =>
    complex ? select(value) : select(value.re, value.im) || select(value.re, -value.im);
  const eigenvalues = (): Complex[] => eigenvaluesOf(matrixOf(call, 'a') as General);
  const trexc = CATALOGUE.find(({ name }) => name === (complex ? 'ztrexc' : 'dtrexc')) as Routine;
  const arrays = {
    compq: call.letter('jobvs'),
    t: call.argument('a'),
    ldt: call.number('lda'),
    q: call.argument('vs'),
  };
  const count = call.argument('sdim') as Box<number>;
  eigenvalues().forEach((value, k) => {
    if (!chooses(value)) return;
    const [ifst, ilst] = [k + 1, ++count.value].map((row) => (complex ? row : box(row)));
    if ((!complex && value.im < 0) || call.status.value !== 0) return;
    run(call.related(trexc, { ...arrays, ldq: call.number('ldvs'), ifst, ilst }));
    call.status.value &&= call.number('n') + 1;
  });
  const [first, second = first] = call.named('w', 'wr', 'wi').map(({ data }) => data);
  eigenvalues().forEach(({ re, im }, k) => ([first[complex ? 2 * k : k], second[complex ? 2 * k + 1 : k]] = [re, im]));
}

export const CORRECTIONS: Readonly<Record<string, Method | undefined>> = {
  zpbcon: conditionOfUpperBand,
  zpbsvx: conditionOfUpperBand,
  ztbcon: conditionOfUpperBand,
  dpstrf: rankOfEmpty,
  zpstrf: rankOfEmpty,
  dnrm2: normOfGathered,
  dznrm2: normOfGathered,
  dgees: sortedSchurForm,
  zgees: sortedSchurForm,
  zrotg: rotationToRealAxis,
};
