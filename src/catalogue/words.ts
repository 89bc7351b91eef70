// The vocabulary in which entries describe their arguments. In a text, {formula} is shown in Fortran's notation.
import type { Word, Words, Type } from './declare.js';
import type { Formula, Rule, Shape, ValueType } from './model.js';

// Scalars

/** A `CHARACTER` option that starts with one of the letters or, given none, with any. */
export function option(letters: string | undefined, text: string): Word {
  return { type: 'character', letters, text };
}

/** An input scalar. In a rule, `$` is the argument itself. */
export function value(type: Word['type'], text: string, ...rules: (Formula | Rule)[]): Word {
  return { type, text, rules: rules.map((rule) => (typeof rule === 'string' ? { holds: rule } : rule)) };
}

export function dimension(text: string): Word {
  return value('integer', `${text}, 0 or more.`, '$ >= 0');
}

/** An output scalar. */
export function result(type: Word['type'], text: string): Word {
  return { form: 'box', type, text, reads: 'false', writes: 'true' };
}

/** A scalar that is read and then overwritten. */
export function variable(type: Word['type'], text: string): Word {
  return { ...result(type, text), reads: 'true' };
}

/** INFO. `fails` says what a positive value means. */
export function info(fails?: string): Word {
  return result(
    'integer',
    `0 for success; −i if argument i is illegal (see \`setXerbla\`)${fails ? `; ${fails}` : ''}.`,
  );
}

/** The leading dimension of the array before it. Its constraint follows from that array's shape, unless rules are given. */
export const leading: Word = { type: 'integer', stride: true };

/** The same where the array has so many rows only if a condition holds, and is otherwise not referenced. */
export function leadingIf(condition: Formula, rows: Formula): Word {
  return { ...leading, rules: [{ holds: `$ >= (${condition} ? max(1, ${rows}) : 1)` }] };
}

/** The increment of the vector before it. */
export const increment: Word = { ...leading, text: 'If negative, the vector is stored last element first.' };
export const nonzeroIncrement: Word = { ...increment, text: `Not 0. ${increment.text}`, rules: [{ holds: '$ !== 0' }] };

export const uplo = option('UL', "`'U'` or `'L'`: the triangle that is stored.");
export const diag = option('NU', "`'U'` if the diagonal is taken as ones and not referenced, `'N'` if it is stored.");
export const order = dimension('The order of A');
export const rows = dimension('The number of rows');
export const columns = dimension('The number of columns');
export const nrhs = dimension('The number of right-hand sides');

// Shapes

export function vector(length: Formula): Shape {
  return { layout: 'vector', rows: length, columns: '1' };
}

/** A vector that is followed by its increment. */
export function strided(length: Formula): Shape {
  return { ...vector(length), layout: 'strided' };
}

/** A matrix in full storage, or the part of it that lies within so many diagonals of the main one. */
export function general(rows: Formula, columns: Formula, part?: { below: Formula; above: Formula }): Shape {
  return { layout: 'full', rows, columns, ...part };
}

/** The entries on and above the diagonal if UPLO is 'U', those on and below it if 'L', and otherwise all. */
export function trapezoid(rows: Formula, columns: Formula): Shape {
  return general(rows, columns, { below: `uplo === 'U' ? 0 : ${rows}`, above: `uplo === 'L' ? 0 : ${columns}` });
}

export function band(rows: Formula, columns: Formula, below: Formula, above: Formula): Shape {
  return { layout: 'band', rows, columns, below, above };
}

/** The triangle that UPLO chooses. In band storage, `bandwidth` counts its diagonals beside the main one. */
export function triangle(layout: 'full' | 'packed' | 'band', n: Formula, bandwidth?: Formula): Shape {
  const reach = layout === 'band' ? bandwidth : undefined;
  const [below, above] = [`uplo === 'U' ? 0 : ${reach ?? n}`, `uplo === 'U' ? ${reach ?? n} : 0`];
  return { layout, rows: n, columns: n, upper: "uplo === 'U'", bandwidth: reach, below, above };
}

/** The same, of a Hermitian matrix or its Cholesky factor. */
export function hermitian(...stored: Parameters<typeof triangle>): Shape {
  return { ...triangle(...stored), hermitian: true };
}

/** The same, of a triangular matrix whose diagonal DIAG describes. */
export function triangular(...stored: Parameters<typeof triangle>): Shape {
  return { ...triangle(...stored), unit: "diag === 'U'" };
}

// Arrays

/** What may be said of an array beside its shape, such as a `type` other than the routine's, or a condition for `reads`. */
export type Details = Partial<Word>;

export function input(shape: Shape, text: string, details?: Details): Word {
  return { form: 'array', type: 'own', shape, text, ...details };
}

export function output(shape: Shape, text: string, details?: Details): Word {
  return input(shape, text, { reads: 'false', writes: 'true', ...details });
}

export function inOut(shape: Shape, text: string, details?: Details): Word {
  return input(shape, text, { writes: 'true', ...details });
}

/** An output that is referenced only if a condition holds. */
export function outputIf(condition: Formula, shape: Shape, text: string, details?: Details): Word {
  return output(shape, text, { writes: condition, optional: true, ...details });
}

/** An input that LAPACK uses as working storage. */
export function destroyed(shape: Shape, text: string, details?: Details): Word {
  return inOut(shape, `${text} Do not rely on it afterwards.`, { scratch: 'true', ...details });
}

export const REAL: Details = { type: 'real' };
export const INTEGER: Details = { type: 'integer' };

/** `length` is what LAPACK needs. The library keeps its own working storage, so any length will do. */
export function workspace(type: ValueType | 'own', length: Formula): Word {
  return { form: 'workspace', type, shape: vector(length), reads: 'false', text: 'Never touched, so `null` will do.' };
}

/** WORK with LWORK, or the pair of another name. `least` is the documented minimum, which is at least 1. */
export function sizedWorkspace(least: Formula, name = 'work', type: ValueType | 'own' = 'own'): Words {
  const text = `Its first element receives the best \`l${name}\`. The rest is never touched, and \`null\` will do.`;
  return { [name]: { ...workspace(type, `max(1, l${name})`), text }, [`l${name}`]: { type: 'integer', least } };
}

/** RWORK, which only the complex routine has. */
export function realWorkspace(t: Type, length: Formula): Words {
  return { rwork: t.pick(undefined, workspace('real', length)) };
}

/** The workspace of a condition estimate or a refinement: so many times N in WORK, then IWORK or RWORK. */
export function estimatorWorkspace(t: Type, real = 3, complex = 2, rwork = 1): Words {
  return {
    work: workspace('own', `${t.pick(real, complex)} * n`),
    ...t.pick({ iwork: workspace('integer', 'n') }, { rwork: workspace('real', `${rwork} * n`) }),
  };
}
