// Level 1 BLAS: vectors. No value of an integer argument is illegal here.
import {
  axpyGiven,
  dotGiven,
  indexOfLargestComplex,
  indexOfLargestReal,
  lendComplex,
  lengthUnless,
} from '../blas/level1.js';
import {
  applyModifiedRotation,
  findComplexRotation,
  findModifiedRotation,
  findRealRotation,
} from '../blas/rotations.js';
import {
  axpyComplex,
  copyComplex,
  dotComplex,
  normComplex,
  rotateParts,
  scaleComplex,
  scaleParts,
  sumMagnitudesComplex,
  swapComplex,
} from '../kernel/complex-vector.js';
import { copyReal, normReal, rotateReal, scaleReal, sumMagnitudesReal, swapReal } from '../kernel/real-vector.js';
import { call, routines, type Entry, type Type, type Words } from './declare.js';
import type { Routine } from './model.js';
import { increment, inOut, input, output, result, strided, value, variable, vector } from './words.js';

const n = value('integer', 'The number of elements. 0 or less means none.');
const alpha = value('own', 'The scalar α.');

/** A vector as the kernels take it. */
const X = ['x', 'firstAt(n, incx)', 'incx'] as const;
const Y = ['y', 'firstAt(n, incy)', 'incy'] as const;

function pair(x: typeof input, y: typeof input): Words {
  return { x: x(strided('n'), 'The vector x.'), incx: increment, y: y(strided('n'), 'The vector y.'), incy: increment };
}

/** Some routines of one vector take it as empty unless its increment is positive. */
const LENGTH = 'incx > 0 ? n : 0';

function forward(x: typeof input): Words {
  return { x: x(strided(LENGTH), 'The vector x.'), incx: { ...increment, text: 'If 0 or less, x is taken as empty.' } };
}

function direct(entry: (t: Type) => Entry | undefined): Routine[] {
  return routines(entry).map((routine) => ({ ...routine, direct: true }));
}

/** A routine that has no twin of the other type. */
function only(type: 'real' | 'complex', entry: Entry): Routine[] {
  return direct((t) => (t.word === type ? entry : undefined));
}

const axpy = direct((t) => ({
  name: `${t.letter}axpy`,
  nag: t.pick('f06ecf', 'f06gcf'),
  does: `Adds a multiple of one ${t.word} vector to another: y ← α x + y.`,
  args: { n, alpha, ...pair(input, inOut) },
  run: t.pick(
    call(axpyGiven, 'alpha === 0 ? 0 : n', 'alpha', ...X, ...Y),
    call(axpyComplex, call(lengthUnless, 'n', 'alpha', '0'), call(lendComplex, 'alpha'), 'false', ...X, ...Y),
  ),
}));

const copy = direct((t) => ({
  name: `${t.letter}copy`,
  nag: t.pick('f06eff', 'f06gff'),
  does: `Copies a ${t.word} vector: y ← x.`,
  args: { n, ...pair(input, output) },
  run: call(t.pick(copyReal, copyComplex), 'n', ...X, ...Y),
}));

const swap = direct((t) => ({
  name: `${t.letter}swap`,
  nag: t.pick('f06egf', 'f06ggf'),
  does: `Exchanges two ${t.word} vectors.`,
  args: { n, ...pair(inOut, inOut) },
  run: call(t.pick(swapReal, swapComplex), 'n', ...X, ...Y),
}));

const scal = direct((t) => ({
  name: `${t.letter}scal`,
  nag: t.pick('f06edf', 'f06gdf'),
  does: `Scales a ${t.word} vector: x ← α x. With α = 0, a NaN or an infinity gives NaN.`,
  args: { n, alpha, ...forward(inOut) },
  run: t.pick(
    call(scaleReal, LENGTH, 'alpha', ...X),
    call(scaleComplex, call(lengthUnless, LENGTH, 'alpha', '1'), call(lendComplex, 'alpha'), ...X),
  ),
}));

const zdscal = only('complex', {
  name: 'zdscal',
  nag: 'f06jdf',
  does: 'Scales a complex vector by a real number: x ← α x.',
  args: { n, alpha: { ...alpha, type: 'real' }, ...forward(inOut) },
  run: call(scaleParts, LENGTH, 'alpha', ...X),
});

const dot = direct((t) => ({
  name: t.pick('ddot', 'zdotu'),
  nag: t.pick('f06eaf', 'f06gaf'),
  does: `The dot product of two ${t.word} vectors${t.pick('', ', neither conjugated')}.`,
  args: { n, ...pair(input, input) },
  returns: { type: t.pick('real', 'complex'), text: 'xᵀ y.' },
  run: t.pick(call(dotGiven, 'n', ...X, ...Y), call(dotComplex, 'n', 'false', ...X, ...Y)),
}));

const zdotc = only('complex', {
  name: 'zdotc',
  nag: 'f06gbf',
  does: 'The dot product of two complex vectors, the first conjugated.',
  args: { n, ...pair(input, input) },
  returns: { type: 'complex', text: 'xᴴ y.' },
  run: call(dotComplex, 'n', 'true', ...X, ...Y),
});

const nrm2 = direct((t) => ({
  name: t.pick('dnrm2', 'dznrm2'),
  nag: t.pick('f06ejf', 'f06jjf'),
  does: `The Euclidean norm of a ${t.word} vector, without needless overflow or underflow.`,
  args: { n, x: input(strided('n'), 'The vector x.'), incx: increment },
  returns: { type: 'real', text: '‖x‖₂.' },
  run: call(t.pick(normReal, normComplex), 'n', ...X),
}));

const magnitude = (t: Type): string => t.pick('|x(i)|', '|Re x(i)| + |Im x(i)|');

const asum = direct((t) => ({
  name: t.pick('dasum', 'dzasum'),
  nag: t.pick('f06ekf', 'f06jkf'),
  does: `Sums the magnitudes in a ${t.word} vector.`,
  args: { n, ...forward(input) },
  returns: { type: 'real', text: `The sum of ${magnitude(t)}.` },
  run: call(t.pick(sumMagnitudesReal, sumMagnitudesComplex), LENGTH, ...X),
}));

const amax = direct((t) => ({
  name: `i${t.letter}amax`,
  nag: t.pick('f06jlf', 'f06jmf'),
  does: `Finds the element of largest magnitude in a ${t.word} vector. A NaN is passed over unless it comes first.`,
  args: { n, ...forward(input) },
  returns: { type: 'integer', text: `The first i, from 1, with the largest ${magnitude(t)}; 0 if x is empty.` },
  run: call(t.pick(indexOfLargestReal, indexOfLargestComplex), 'n', 'x', 'incx'),
}));

const rot = direct((t) => ({
  name: t.pick('drot', 'zdrot'),
  nag: t.pick('f06epf', undefined),
  does: `Applies a real plane rotation to two ${t.word} vectors: (x, y) ← (c x + s y, c y − s x).`,
  args: { n, ...pair(inOut, inOut), c: value('real', 'The cosine.'), s: value('real', 'The sine.') },
  run: call(t.pick(rotateReal, rotateParts), 'n', 'c', 's', ...X, ...Y),
}));

const rotg = direct((t) => ({
  name: `${t.letter}rotg`,
  nag: t.pick('f06aaf', undefined),
  does: `Finds the ${t.word} plane rotation [c s; −${t.pick('s', 'conj(s)')} c] that takes (a, b) to (r, 0).`,
  args: {
    a: variable('own', 'a; on exit r.'),
    b: t.pick(variable('own', 'b; on exit s if |a| > |b|, or else 1/c, or 1 if c = 0.'), value('own', 'b.')),
    c: result('real', 'The cosine.'),
    s: result('own', 'The sine.'),
  },
  run: t.pick(
    call(findRealRotation, 'a', 'b', 'c', 's'),
    call(findComplexRotation, 'a', { re: 'realPart(b)', im: 'imaginaryPart(b)' }, 'c', 's'),
  ),
}));

const PARAM =
  'A flag, then h11, h21, h12 and h22. With flag −1 all four are stored; with 0, h11 = h22 = 1; ' +
  'with 1, h12 = 1 and h21 = −1; with −2, H is the identity.';

const drotm = only('real', {
  name: 'drotm',
  does: 'Applies a modified plane rotation to two real vectors: (x, y) ← H (x, y).',
  args: { n, ...pair(inOut, inOut), param: input(vector('5'), PARAM) },
  run: call(applyModifiedRotation, 'n', 'param', ...X, ...Y),
});

const drotmg = only('real', {
  name: 'drotmg',
  does: 'Finds the modified plane rotation H that zeroes the second component of (√d1 x1, √d2 y1).',
  args: {
    d1: variable('real', 'The first weight; on exit the new one.'),
    d2: variable('real', 'The second weight; on exit the new one.'),
    x1: variable('real', 'The first component; on exit the rotated one.'),
    y1: value('real', 'The second component.'),
    param: output(vector('5'), PARAM),
  },
  run: call(findModifiedRotation, 'd1', 'd2', 'x1', 'y1', 'param'),
});

export const BLAS_LEVEL_1: Routine[] = [
  [axpy, copy, swap, scal, zdscal],
  [dot, zdotc, nrm2, asum, amax],
  [rot, rotg, drotm, drotmg],
].flat(2);
