// Reads the matrices of a call.
import { real } from '../../kernel/real.js';
import type { ErrorBounds } from '../../solve/refine.js';
import { Columns } from '../../storage/columns.js';
import type { Matrix } from '../../storage/matrix.js';
import { Triangle } from '../../storage/triangle.js';
import { Tridiagonal } from '../../storage/tridiagonal.js';
import type { Call, Intent } from './call.js';

/** What each scheme calls the arguments for A, and those for its factor when that is a separate array. */
const MATRIX = { full: 'a', lda: 'lda', packed: 'ap', band: 'ab', ldab: 'ldab', d: 'd', e: 'e' };
export const FACTOR = { full: 'af', lda: 'ldaf', packed: 'afp', band: 'afb', ldab: 'ldafb', d: 'df', e: 'ef' };

export function readVector(call: Call, name: string, length: number, intent: Intent, field = real): Columns {
  return call.array(name, intent, new Columns(field, length, 1, length));
}

/** The layout of a triangle in full, packed or band storage. */
function readLayout(call: Call, names: typeof MATRIX): Triangle {
  const { field, n } = call;
  const upper = call.upper();
  if (call.kind.scheme === 'full') return Triangle.full(field, upper, n, call.leading(names.lda, 'n', n));
  if (call.kind.scheme === 'packed') return Triangle.packed(field, upper, n);
  const diagonals = call.has('kd') ? 'kd' : 'k';
  const kd = call.dimension(diagonals);
  return Triangle.band(field, upper, n, kd, call.leading(names.ldab, diagonals, kd, 1));
}

export function readMatrix(call: Call, names = MATRIX, intent: Intent = 'read'): Matrix {
  const { scheme } = call.kind;
  if (scheme !== 'tridiagonal') return call.array(names[scheme], intent, readLayout(call, names));
  const d = readVector(call, names.d, call.n, intent);
  const e = readVector(call, names.e, Math.max(0, call.n - 1), intent, call.field);
  return new Tridiagonal(d, e, call.upper());
}

/** The diagonal alone of a matrix that is not tridiagonal. */
export function readDiagonal(call: Call): Triangle {
  const name = MATRIX[call.kind.scheme as 'full' | 'packed' | 'band'];
  return call.array(name, 'read', readLayout(call, MATRIX).diagonalOnly());
}

export function readBounds(call: Call): ErrorBounds {
  const nrhs = call.dimension('nrhs');
  return { forward: readVector(call, 'ferr', nrhs, 'fill'), backward: readVector(call, 'berr', nrhs, 'fill') };
}
