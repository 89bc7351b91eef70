// What is unique in QR factors, least squares solutions, and symmetric eigenvectors and singular vectors.
import { largestPart } from '../../auxiliary/range.js';
import { temporaryCopy, twoNorm } from '../../blas/vector.js';
import { fromReal } from '../../kernel/scalar.js';
import type { General } from '../../storage/general.js';
import type { Call } from '../call.js';
import { align, CLUSTER, clustersOf, entriesOf, explicitFactors, type Invariants } from './matrices.js';
import { makeDiagonalPositive, matrixOf, type Recast, singly, vectorOf } from './matrices.js';

function present(call: Call, name: string): General {
  return matrixOf(call, name) as General;
}

/** emlapack makes R's diagonal positive, as later versions of LAPACK do not, so its reflectors are others. */
export const ofFactors: Recast = (call) => {
  const lq = call.routine.name.includes('lq');
  const a = present(call, 'a');
  const { q, r } = explicitFactors(lq ? a.adjoint() : a, present(call, 'tau'));
  return { a: lq ? r.adjoint() : r, q: lq ? q.adjoint() : q, tau: undefined };
};

/** Turns singular vectors onto the model's: the two sides together, but apart where the values vanish. */
function alignSingular(values: General, sides: (General | undefined)[][], models: (General | undefined)[][]): void {
  const entries = entriesOf(values);
  const clusters = clustersOf(entries);
  const vanishing =
    entries.length > 0 && !(entries[entries.length - 1].re > CLUSTER * entries[0].re) ? clusters.pop() : [];
  align(sides.flat(), models.flat(), clusters);
  sides.forEach((side, k) => {
    const all = singly(side.find((part) => part !== undefined)?.columns ?? 0).flat();
    const rest = all.filter((j) => j >= entries.length - (vanishing?.length ?? 0));
    if (rest.length > 0) align(side, models[k], [rest]);
  });
}

export const ofSingular: Recast = (call, model) => {
  const [m, n] = [call.number('m'), call.number('n')];
  const short = Math.min(m, n);
  const [a, s] = [present(call, 'a'), present(call, 's')];
  const inA = (job: string, longer: boolean): boolean =>
    call.letter(job) === 'O' || (call.letter('jobz') === 'O' && longer);
  const u = inA('jobu', m >= n) ? a.block(0, 0, m, short) : matrixOf(call, 'u');
  const vt = inA('jobvt', m < n) ? a.block(0, 0, short, n) : matrixOf(call, 'vt');
  if (model) alignSingular(model.s as General, [[u], [vt?.adjoint()]], [[model.u], [model.vt?.adjoint()]]);
  return { a: undefined, s, u, vt };
};

export const ofBidiagonal: Recast = (call, model) => {
  const found = Object.fromEntries(['d', 'u', 'c', 'vt'].map((name) => [name, matrixOf(call, name)]));
  const sides = ({ u, c, vt }: Invariants): (General | undefined)[][] => [[u, c?.adjoint()], [vt?.adjoint()]];
  if (model) alignSingular(model.d as General, sides(found), sides(model));
  return found;
};

/** The solutions, and the lengths of the residuals. Near the ends of the range LAPACK leaves all else scaled. */
export const ofLeastSquares: Recast = (call, model, entry) => {
  const [m, n] = [call.number('m'), call.number('n')];
  const short = Math.min(m, n);
  const [a, b] = [present(call, 'a'), present(call, 'b')];
  const unknowns = 'TC'.includes(call.letter('trans') || 'N') ? m : n;
  const given = [present(entry, 'a'), present(entry, 'b').block(0, 0, m + n - unknowns, b.columns)];
  const unscaled = given.map(largestPart).every((size) => size > 1e-290 && size < 1e290);
  const fullRank = !call.boxes.has('rank') || call.number('rank') === n;
  const lengths = singly(b.columns).map(([j]) => fromReal(fullRank ? twoNorm(b.columnPart(j, unknowns)) : 0));
  const found: Invariants = { a: undefined, jpvt: undefined, b: b.block(0, 0, unknowns, b.columns) };
  if (!unscaled) return found;
  found.residual = vectorOf(lengths);
  if (call.routine.name.endsWith('gels')) {
    const r = temporaryCopy((m >= n ? a : a.adjoint()).block(0, 0, short, short).part('upper'));
    makeDiagonalPositive(r);
    found.a = m >= n ? r : r.adjoint();
  } else if (call.routine.name.endsWith('gelss')) {
    found.a = a.block(0, 0, short, n);
    if (model) alignSingular(present(call, 's'), [[found.a.adjoint()]], [[model.a?.adjoint()]]);
  }
  return found;
};

export const ofSymmetric: Recast = (call, model) => {
  const values = call.named('w').length > 0 ? 'w' : 'd';
  const vectors = call.named('z').length > 0 ? 'z' : call.letter('jobz') === 'V' ? 'a' : 'z';
  const found = { [values]: present(call, values), [vectors]: matrixOf(call, vectors) };
  if (model) align([found[vectors]], [model[vectors]], clustersOf(entriesOf(model[values] as General)));
  return found;
};

/** The rotations that reduce a band leave the signs of T's second diagonal open. */
export const ofBandReduction: Recast = (call, model) => {
  const q = matrixOf(call, 'q');
  if (model) align([q], [model.q], singly(call.number('n')));
  return { e: vectorOf(entriesOf(present(call, 'e')).map(({ re }) => fromReal(Math.abs(re)))), q };
};
