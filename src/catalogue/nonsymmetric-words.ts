// Words that the nonsymmetric eigensolvers share with their steps.
import type { Type, Words } from './declare.js';
import type { Formula, Term } from './model.js';
import { general, output, vector } from './words.js';

export const SQUARE = general('n', 'n');

export const UNCONVERGED =
  'i from 1 to N if only the eigenvalues after the first i were found, as none are of a matrix that is not finite';

export const PAIRS = 'A conjugate pair takes two columns: the real and the imaginary part of the first vector.';

export function eigenvalues(t: Type): Words {
  if (t.complex) return { w: output(vector('n'), 'The eigenvalues.') };
  return {
    wr: output(vector('n'), 'The real parts of the eigenvalues.'),
    wi: output(vector('n'), 'Their imaginary parts. A conjugate pair is adjacent, the positive part first.'),
  };
}

export function storedEigenvalues(t: Type): Term {
  return t.pick<Term>({ values: 'wr', imaginary: 'wi' }, { values: 'w' });
}

export function onlyIf(condition: Formula, array: string): Formula {
  return `${condition} ? ${array} : undefined`;
}
