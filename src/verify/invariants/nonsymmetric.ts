// What is unique in a nonsymmetric eigenproblem, whose eigenvalues come in no fixed order.
import { frobeniusNorm } from '../../auxiliary/norm.js';
import { generalModuli } from '../../auxiliary/moduli.js';
import { temporaryCopy } from '../../blas/vector.js';
import { complex } from '../../kernel/complex.js';
import { type Complex, conjugateOf, fromReal } from '../../kernel/scalar.js';
import { undoBalance } from '../../schur/balance.js';
import { blockAt, eigenvaluesOf } from '../../schur/blocks.js';
import { Eigenvector } from '../../schur/vectors.js';
import type { General } from '../../storage/general.js';
import { temporary } from '../../storage/resident.js';
import type { Call } from '../call.js';
import { alignOblique, clustersOf, distanceOf, entriesOf, type Invariants, matrixOf } from './matrices.js';
import { productOf, type Recast, singly, vectorOf } from './matrices.js';

/** W, or WR and WI as one. */
function eigenvaluesIn(call: Call): Complex[] {
  const [w, re, im] = ['w', 'wr', 'wi'].map((name) => matrixOf(call, name));
  return w ? entriesOf(w) : entriesOf(re as General).map((value, k) => ({ re: value.re, im: im?.get(k).re ?? 0 }));
}

/** For each of the model's values, the place of the nearest of ours that is still free. The first so many keep apart. */
function matching(values: readonly Complex[], model: General | undefined, leading = 0): number[] {
  const free = [...values.keys()];
  if (!model) return free;
  return entriesOf(model).map((wanted, k) => {
    const gaps = free.map((place) => (place < leading === k < leading ? distanceOf(values[place], wanted) : Infinity));
    return free.splice(Math.max(0, gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b)))), 1)[0];
  });
}

function inOrder(values: readonly Complex[], order: readonly number[]): General {
  return vectorOf(
    order.map((k) => values[k]),
    complex,
  );
}

/** Complex columns, in the given order, for vectors that are stored as these eigenvalues say. */
function complexVectors(
  stored: General | undefined,
  values: readonly Complex[],
  order: readonly number[],
): General | undefined {
  if (!stored || stored.columns !== values.length) return stored;
  const { rows } = stored;
  const all = temporary(complex, rows, order.length);
  order.forEach((k, j) => {
    const side = stored.field.width === 1 ? Math.sign(values[k].im) : 0;
    const x = new Eigenvector(stored.block(0, side < 0 ? k - 1 : k, rows, side ? 2 : 1));
    for (let i = 0; i < rows; i++) all.set(i, j, side < 0 ? conjugateOf(x.get(i)) : x.get(i));
  });
  return all;
}

function vectorsIn(call: Call, values: Complex[], order: number[], groups: number[][], model?: Invariants): Invariants {
  const sides = ['vl', 'vr'].map((name) => {
    const vectors = complexVectors(matrixOf(call, name), values, order);
    alignOblique(vectors, model?.[name], groups);
    return [name, vectors];
  });
  return Object.fromEntries(sides);
}

export const ofEigensystem: Recast = (call, model) => {
  const values = eigenvaluesIn(call);
  const order = matching(values, model?.w);
  const clusters = model?.w ? clustersOf(entriesOf(model.w)) : [];
  return {
    wr: undefined,
    wi: undefined,
    w: inOrder(values, order),
    ...vectorsIn(call, values, order, clusters, model),
  };
};

export const ofSchurVectors: Recast = (call, model) => {
  const t = matrixOf(call, 't') as General;
  const [{ data: select }] = call.named('select');
  const chosen = (k: number): boolean =>
    call.letter('howmny') !== 'S' || !!select[k] || (k > 0 && blockAt(t, k - 1) === 2 && !!select[k - 1]);
  const values = eigenvaluesOf(t).filter((_, k) => chosen(k));
  return vectorsIn(call, values, [...values.keys()], singly(values.length), model);
};

/** T is judged by its shape, its eigenvalues and its norm, and Z by what the two multiply out to. */
export const ofSchurForm: Recast = (call, model) => {
  const [name, vectors] = [
    ['a', 'h', 't'],
    ['vs', 'z', 'q'],
  ].map((names) => call.named(...names)[0].name);
  const found: Invariants = { [name]: undefined, [vectors]: undefined, wr: undefined, wi: undefined };
  const ordered = (values: Complex[], key: string): General =>
    inOrder(values, matching(values, name === 't' ? undefined : model?.[key], call.number('sdim')));
  if (name !== 't') found.w = ordered(eigenvaluesIn(call), 'w');
  if (call.letter('job') === 'E') return found;
  const [t, z] = [matrixOf(call, name) as General, matrixOf(call, vectors)];
  found.diagonal = ordered(eigenvaluesOf(t), 'diagonal');
  found.below = temporaryCopy(t.banded(t.rows, t.field.width === 1 ? -2 : -1));
  found.norm = vectorOf([fromReal(frobeniusNorm(generalModuli(t)))]);
  return z
    ? { ...found, [name]: productOf(productOf(z, t), z.adjoint()), [vectors]: productOf(z, z.adjoint()) }
    : found;
};

/** Versions of LAPACK choose other scale factors. Undone, each gives A again. */
export const ofBalance: Recast = (call) => {
  const [a, scale] = [matrixOf(call, 'a'), matrixOf(call, 'scale') as General];
  if (!a) return {};
  const found = { low: call.number('ilo') - 1, high: call.number('ihi'), scale: scale.data };
  undoBalance(call.letter('job'), found, false, a);
  undoBalance(call.letter('job'), found, true, a.transpose());
  return { a, scale: undefined };
};
