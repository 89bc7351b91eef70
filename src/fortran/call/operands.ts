// Reads the matrices of a call. The names in its argument list say which storage scheme it uses.
import { real } from '../../kernel/real.js';
import type { ErrorBounds } from '../../solve/refine.js';
import { Columns } from '../../storage/columns.js';
import type { Matrix } from '../../storage/matrix.js';
import { Triangle } from '../../storage/triangle.js';
import { Tridiagonal } from '../../storage/tridiagonal.js';
import type { Call, Intent } from './call.js';

/** What each scheme calls the arguments for A, and those for its factor when that is a separate array. */
export const MATRIX = { a: 'a', lda: 'lda', ap: 'ap', ab: 'ab', ldab: 'ldab', d: 'd', e: 'e' };
export const FACTOR = { a: 'af', lda: 'ldaf', ap: 'afp', ab: 'afb', ldab: 'ldafb', d: 'df', e: 'ef' };

export function readVector(call: Call, name: string, length: number, intent: Intent, field = real): Columns {
  return call.array(name, field, intent, (data) => new Columns(field, data, length, 1, length));
}

/** Reads a triangle in full, packed or band storage, or only its diagonal. */
export function readTriangle(call: Call, names = MATRIX, intent: Intent = 'read', diagonalOnly = false): Triangle {
  const { field } = call;
  const upper = call.upper();
  const n = call.dimension('n');
  const part = (triangle: Triangle): Triangle => (diagonalOnly ? triangle.diagonalOnly() : triangle);
  if (call.has('a')) {
    const leading = call.leading(names.lda, 'n', n);
    return call.array(names.a, field, intent, (data) => part(Triangle.full(field, data, upper, n, leading)));
  }
  if (call.has('ap'))
    return call.array(names.ap, field, intent, (data) => part(Triangle.packed(field, data, upper, n)));
  const diagonals = call.has('kd') ? 'kd' : 'k';
  const kd = call.dimension(diagonals);
  const leading = call.leading(names.ldab, diagonals, kd, 1);
  return call.array(names.ab, field, intent, (data) => part(Triangle.band(field, data, upper, n, kd, leading)));
}

export function readMatrix(call: Call, names = MATRIX, intent: Intent = 'read'): Matrix {
  if (!call.has('d')) return readTriangle(call, names, intent);
  const n = call.dimension('n');
  const d = readVector(call, names.d, n, intent);
  const e = readVector(call, names.e, Math.max(0, n - 1), intent, call.field);
  return new Tridiagonal(d, e, call.upper());
}

export function readBounds(call: Call): ErrorBounds {
  const nrhs = call.dimension('nrhs');
  return { forward: readVector(call, 'ferr', nrhs, 'fill'), backward: readVector(call, 'berr', nrhs, 'fill') };
}
