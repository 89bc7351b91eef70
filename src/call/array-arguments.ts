// The array arguments of one call. The algorithms see only typed arrays that do not overlap what they write.
import { allocate } from '../runtime/allocate.js';
import { overlap } from '../storage/overlap.js';
import { extent, type Storage } from '../storage/storage.js';
import { elementOf, isWritten, type Intent } from './checks.js';

export interface ArrayArgument {
  readonly name: string;
  readonly source: Float64Array | number[];
  readonly view: Storage;
  readonly intent: Intent;
  /** Whether the diagonal is unreferenced. */
  readonly unit: boolean;
  /** Whether entry (i, j) is read, if some are only room for results. */
  readonly isRead?: (i: number, j: number) => boolean;
}

/** Visits the position in the data of each double that the call references, with its row and column. */
function forEachDouble({ view, unit }: ArrayArgument, visit: (position: number, i: number, j: number) => void): void {
  const { width } = view.field;
  for (let j = 0; j < view.count; j++) {
    const column = view.column(j);
    for (let i = view.top(j), bottom = view.bottom(j); i < bottom; i++) {
      if (unit && i === j) continue;
      for (let part = 0; part < width; part++) visit(width * (column + i) + part, i, j);
    }
  }
}

/** Whether it is a `number[]`, or an output in memory that another argument also stands for. */
function needsCopy(array: ArrayArgument, all: readonly ArrayArgument[]): boolean {
  const { source, view, intent } = array;
  if (Array.isArray(source)) return true;
  if (!isWritten(intent) || all.length === 1) return false;
  for (let k = 0; k < all.length; k++) {
    const other = all[k];
    // Two arrays that are both updated cannot be one, so small calls are spared that test.
    if (other === array || (intent === 'update' && other.intent === 'update')) continue;
    if (!Array.isArray(other.source) && overlap(view, other.view)) return true;
  }
  return false;
}

/** Does the work, on copies of the arrays that need them. Where outputs overlap, the later argument wins. */
export function withArrays<Result>(routine: string, arrays: readonly ArrayArgument[], work: () => Result): Result {
  let copied: ArrayArgument[] | undefined;
  for (let k = 0; k < arrays.length; k++) if (needsCopy(arrays[k], arrays)) (copied ??= []).push(arrays[k]);
  return copied ? onCopies(routine, copied, work) : work();
}

function onCopies<Result>(routine: string, arrays: readonly ArrayArgument[], work: () => Result): Result {
  for (const array of arrays) {
    const data = (array.view.data = allocate(extent(array.view)));
    const { name, source, intent, isRead } = array;
    forEachDouble(
      array,
      (k, i, j) => (data[k] = elementOf(routine, name, source, k, isRead?.(i, j) === false ? 'fill' : intent)),
    );
  }
  try {
    return work();
  } finally {
    for (const array of arrays) {
      if (isWritten(array.intent)) forEachDouble(array, (k) => (array.source[k] = array.view.data[k]));
    }
  }
}
