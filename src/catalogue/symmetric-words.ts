// Words that the symmetric eigensolvers share with their steps.
import type { Words } from './declare.js';
import { destroyed, dimension, inOut, REAL, value, vector } from './words.js';

export const itype = value('integer', '1 for A x = λ B x, 2 for A B x = λ x, 3 for B A x = λ x.', '$ >= 1 && $ <= 3');

export const bandwidth = dimension('The number of diagonals of A on each side of the main one');

export const TRIDIAGONAL: Words = {
  d: inOut(vector('n'), 'The diagonal; on exit the eigenvalues, in ascending order.', REAL),
  e: destroyed(vector('n - 1'), 'The diagonal beside it.', REAL),
};

export const NOT_FOUND = 'from 1 to N if the matrix is not finite or the iteration fails, and the results are NaN';
