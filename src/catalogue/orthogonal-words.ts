// Words that the routines with reflectors share.
import type { Type, Word, Words } from './declare.js';
import type { Formula } from './model.js';
import {
  columns,
  dimension,
  general,
  info,
  inOut,
  input,
  leading,
  option,
  output,
  rows,
  sizedWorkspace,
  vector,
} from './words.js';

/** DORGQR is ZUNGQR. */
export function orthogonalName(t: Type, ending: string): string {
  return t.pick('dor', 'zun') + ending;
}

export function tauOut(count: Formula, of = 'the reflectors'): Word {
  return output(vector(count), `The factors τ of ${of}.`);
}

export function tauIn(count: Formula): Word {
  return input(vector(count), 'The factors τ of the reflectors.');
}

export function adjoint(t: Type, of: string): Word {
  const letter = t.pick('T', 'C');
  return option(`N${letter}`, `\`'N'\` for ${of} itself, \`'${letter}'\` for ${of}${t.H}.`);
}

export const side = option('LR', "`'L'` to multiply C from the left, `'R'` from the right.");

export const SIZES: Words = { m: rows, n: columns };
export const SIZES_OF_C: Words = {
  m: dimension('The number of rows of C'),
  n: dimension('The number of columns of C'),
};

export const ORDER_OF_Q = "side === 'L' ? m : n";
export const OTHER_SIDE = "side === 'L' ? n : m";

/** The end of the list of a routine that multiplies by Q. */
export const MULTIPLIED: Words = {
  c: inOut(general('m', 'n'), 'The matrix C; on exit the product.'),
  ldc: leading,
  ...sizedWorkspace(`max(1, ${OTHER_SIDE})`),
  info: info(),
};

/** B of a least squares problem with so many equations. */
export function sidesAndSolutions(equations: Formula): Words {
  const text =
    'The right-hand sides; on exit the solutions. At full rank, the rows below a solution have the length of its residual.';
  return { b: inOut({ ...general('max(m, n)', 'nrhs'), read: { rows: equations } }, text), ldb: leading };
}
