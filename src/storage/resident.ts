// Runs an algorithm on copies of its matrices in WebAssembly memory, where the SIMD kernels can reach them.
// Each kernel looks where its operands lie, so the algorithm need not know, and gives the same numbers either way.
import { copyComplex } from '../kernel/complex-vector.js';
import type { Field } from '../kernel/field.js';
import { open, setOpen } from '../kernel/open.js';
import { copyReal } from '../kernel/real-vector.js';
import { acquireWorkspace, releaseWorkspace } from '../kernel/select.js';
import { MIN_SHARED_WORK } from '../kernel/simd/kernels.js';
import { MATRICES } from '../kernel/simd/layout.js';
import { KEPT_PAGES, pagesFor, type Workspace, WorkspaceLost } from '../kernel/simd/workspace.js';
import { allocate } from '../runtime/allocate.js';
import { General } from './general.js';
import { NO_DATA } from './storage.js';

/** Copies are not repaid by fewer real multiplications than these: in all, and for each double copied. */
const MIN_RESIDENT_WORK = 1500;
const MIN_WORK_PER_DOUBLE = 2.5;

/** From this many doubles on, a block copy beats a loop. */
const LONG_RUN = 48;

export interface Plan {
  /** Matrices that are only read. */
  readonly inputs: readonly General[];
  /** Matrices that are read and written. None overlaps another matrix of the plan. */
  readonly outputs: readonly General[];
  /** Roughly how many multiplications of entries the work takes. */
  readonly multiplications: number;
  /** Doubles to set aside for temporaries: see {@link roomFor}. */
  readonly spare?: number;
  /** The type of the entries, if there is no output to tell. */
  readonly field?: Field;
}

/** Temporaries that fit in so many doubles share one array, since a new typed array costs as much as a small problem. */
const SMALL_ROOM = 16384;
let smallRoom: Float64Array | undefined;

/** Where temporaries come from, if not from the heap, and its first free double. */
let pool: Float64Array | undefined;
let free = 0;

/** Does some work with its temporaries in an array, from a double on. */
function drawingOn<Result>(array: Float64Array, first: number, work: () => Result): Result {
  const outer = pool;
  const mark = free;
  pool = array;
  free = first;
  try {
    return work();
  } finally {
    pool = outer;
    free = mark;
  }
}

/** Whether so many multiplications of entries are too few to repay copies. Such work need not even make a plan. */
export function isSlight({ width }: Field, multiplications: number): boolean {
  return width * width * multiplications < MIN_RESIDENT_WORK;
}

/**
 * Calls `work` with the inputs and then the outputs: copies if that pays, or else the originals.
 *
 * If a worker dies, `work` is called again on fresh copies. So whatever else it writes, such as pivots, it must not
 * first read.
 */
export function accelerated<Result>(plan: Plan, work: (...matrices: General[]) => Result): Result {
  const { inputs, outputs } = plan;
  const originals = inputs.concat(outputs);
  const { width } = plan.field ?? outputs[0].field;
  const workspace = workspaceFor(originals, width * width * plan.multiplications, plan.spare ?? 0);
  if (!workspace) {
    if (pool || !plan.spare || plan.spare > SMALL_ROOM) return work(...originals);
    return drawingOn((smallRoom ??= allocate(SMALL_ROOM)), 0, () => work(...originals));
  }
  try {
    setOpen(workspace);
    return drawingOn(workspace.doubles, MATRICES, () => {
      const copies = originals.map((a) => copyIn(a, workspace));
      const result = work(...copies);
      outputs.forEach((a, k) => copyStored(copies[inputs.length + k], a));
      return result;
    });
  } catch (error) {
    if (!(error instanceof WorkspaceLost)) throw error;
  } finally {
    setOpen(undefined);
    releaseWorkspace();
  }
  return accelerated(plan, work);
}

/** The same for work that makes its own copies, as temporaries. It writes to the caller's arrays after its last product. */
export function withTemporaries<Result>(
  field: Field,
  multiplications: number,
  spare: number,
  work: () => Result,
): Result {
  return accelerated({ inputs: [], outputs: [], field, multiplications, spare }, () => scoped(work));
}

/**
 * Whether copies of so many doubles, padded, fit the workspace that is kept between calls. A larger one is made afresh,
 * and first touching its pages costs several times the copy. So work that can go in pieces should.
 */
export function fitsKeptWorkspace(doubles: number): boolean {
  return pagesFor(MATRICES + 1.1 * doubles) <= KEPT_PAGES;
}

/** A matrix of zeros: in the room that the plan set aside, until `scoped` or `accelerated` ends, or else on the heap. */
export function temporary(field: Field, rows: number, columns = 1): General {
  const across = columns > 1 ? padded(field, rows) : rows;
  const doubles = field.width * across * columns;
  if (!pool || free + doubles > pool.length) return new General(field, rows, columns, across, allocate(doubles));
  const start = free;
  free += wholeLines(doubles);
  if (doubles >= LONG_RUN) pool.fill(0, start, start + doubles);
  else for (let k = 0; k < doubles; k++) pool[start + k] = 0;
  return new General(field, rows, columns, across, pool, start / field.width);
}

/** The most doubles that such a temporary takes. */
export function roomFor(field: Field, rows: number, columns: number): number {
  return field.width * (rows + 8) * columns + 8;
}

/** Does some work, and then frees the temporaries that it made. */
export function scoped<Result>(work: () => Result): Result {
  const mark = free;
  const result = work();
  free = mark;
  return result;
}

/** Copies what is stored for each entry of `from` to the same entry of `to`. It does not heed `conjugated`. */
export function copyStored(from: General, to: General): void {
  if (from.byRows) return copyStored(from.transpose(), to.transpose());
  const { width } = from.field;
  const adjacent = from.down === 1 && to.down === 1;
  // Whole columns that adjoin on both sides are one run.
  const joined = adjacent && from.across === from.rows && to.across === from.rows && from.dense ? from.count : 1;
  for (let j = 0, { count } = from; j < count; j += joined) {
    const top = from.top(j);
    const n = joined * (from.bottom(j) - top);
    const p = from.index(top, j);
    const q = to.index(top, j);
    if (adjacent && width * n >= LONG_RUN) copyRun(width * n, from.data, width * p, to.data, width * q);
    else if (width === 1) copyReal(n, from.data, p, from.down, to.data, q, to.down);
    else copyComplex(n, from.data, p, from.down, to.data, q, to.down);
  }
}

function copyRun(doubles: number, from: Float64Array, p: number, to: Float64Array, q: number): void {
  if (from === to) to.copyWithin(q, p, p + doubles);
  else to.set(from.subarray(p, p + doubles), q);
}

function workspaceFor(matrices: readonly General[], work: number, spare: number): Workspace | undefined {
  if (open || work < MIN_RESIDENT_WORK) return undefined;
  let doubles = 0;
  for (const a of matrices) doubles += room(layOut(a.byRows ? a.transpose() : a, NO_DATA, 0));
  if (work < MIN_WORK_PER_DOUBLE * doubles) return undefined;
  return acquireWorkspace(MATRICES + doubles + spare, work >= MIN_SHARED_WORK);
}

function copyIn(a: General, workspace: Workspace): General {
  if (a.byRows) return copyIn(a.transpose(), workspace).transpose();
  const copy = layOut(a, workspace.doubles, free / a.field.width);
  free += room(copy);
  copyStored(a, copy);
  return copy;
}

/** The same shape, by columns, from element `first` of the data on. A band stays compact. */
function layOut(a: General, data: Float64Array, first: number): General {
  const { field, rows, columns, below, above, conjugated } = a;
  const band = below >= 0 && above >= 0 && below + above < rows - 1;
  const across = band ? Math.max(1, below + above) : padded(field, rows);
  return new General(field, rows, columns, across, data, first, 1, below, above, conjugated);
}

/** Columns that lay a multiple of a kilobyte apart would compete for the same few places in the cache. */
function padded(field: Field, rows: number): number {
  return (field.width * rows) % 128 === 0 ? rows + 8 : rows;
}

/** The doubles that a copy takes. */
function room(a: General): number {
  const last = a.count - 1;
  return last < 0 ? 0 : wholeLines(a.field.width * (last * a.across + a.bottom(last)));
}

function wholeLines(doubles: number): number {
  return 8 * Math.ceil(doubles / 8);
}
