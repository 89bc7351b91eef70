// Real views of a matrix of either type, by which a real matrix meets a complex one.
import { real } from '../kernel/real.js';
import { allocate } from '../runtime/allocate.js';
import { General } from './general.js';
import { copyStored } from './resident.js';

/** The real parts of a dense matrix or, given 1, what is stored for its imaginary parts. */
export function realParts(a: General, part = 0): General {
  const { width } = a.field;
  return new General(real, a.rows, a.columns, width * a.across, a.data, width * a.start + part, width * a.down);
}

/** A dense matrix with contiguous columns, each row split into a row of real parts and, if complex, one of imaginary parts. */
export function splitRows(a: General): General {
  const { width } = a.field;
  return new General(real, width * a.rows, a.columns, width * a.across, a.data, width * a.start);
}

export function realVector(data: Float64Array): General {
  return General.vector(real, data.length, data);
}

/** The real diagonal of a reduced matrix, and the one below it. */
export function diagonalsOf(a: General): [d: General, e: General] {
  const t = realParts(a);
  const rest = Math.max(0, Math.min(a.rows, a.columns) - 1);
  return [t.diagonal(), t.block(1, 0, rest, rest).diagonal()];
}

/** Copies of two such diagonals. The second ends in a zero, which makes it as long as the first. */
export function unpackedDiagonals(diagonal: General, beside: General): [d: Float64Array, e: Float64Array] {
  const [d, e] = [allocate(diagonal.rows), allocate(diagonal.rows)];
  copyStored(diagonal, realVector(d));
  copyStored(beside, realVector(e));
  return [d, e];
}
