// The loops for a real band so narrow that a call for each column would cost more than its arithmetic.
import { acquireWorkspace } from '../kernel/select.js';
import { PACKED_B } from '../kernel/simd/layout.js';
import { SAFE_MAX, SAFE_MIN } from '../runtime/machine.js';
import type { General } from '../storage/general.js';

/** The fewest multipliers that repay the copies. */
const MIN_STAGED = 200;

/**
 * The first so many steps of the elimination, with the results of `eliminate`. Returns the new reach: see `takeSteps`.
 * Step k zeros the fill-in of column k + `above`, so that the wait for that memory overlaps the arithmetic.
 */
export function takeNarrowSteps(a: General, pivots: Int32Array, steps: number, reach: number): number {
  const { data, across, below, above, rows, columns } = a;
  const ku = above - below;
  for (let k = 0, p = a.start; k < steps; k++, p += across + 1) {
    const count = Math.min(below, rows - 1 - k);
    if (k + above < columns) {
      for (let i = Math.min(below, rows - k) - 1, top = p + above * across; i >= 0; i--) data[top + i] = 0;
    }
    let shift = 0;
    let size = Math.abs(data[p]);
    for (let i = 1; i <= count; i++) {
      const other = Math.abs(data[p + i]);
      if (other > size) {
        size = other;
        shift = i;
      }
    }
    pivots[k] = k + shift + 1;
    if (size === 0) continue;
    reach = Math.max(reach, k + shift + ku + 1);

    const pivot = data[p + shift];
    data[p + shift] = data[p];
    data[p] = pivot;
    if (size >= SAFE_MIN && size <= SAFE_MAX) for (let i = 1, scale = 1 / pivot; i <= count; i++) data[p + i] *= scale;
    else for (let i = 1; i <= count; i++) data[p + i] /= pivot;

    // V8 checks the array anew on each pass, so a pass takes four columns.
    const end = p + count;
    let left = Math.min(reach, columns) - k - 1;
    let gap = across;
    for (; left >= 4; left -= 4, gap += 4 * across) {
      const first = raise(data, p + gap, shift);
      const second = raise(data, p + gap + across, shift);
      const third = raise(data, p + gap + 2 * across, shift);
      const fourth = raise(data, p + gap + 3 * across, shift);
      for (let i = p + 1; i <= end; i++) {
        const multiplier = data[i];
        let q = i + gap;
        data[q] -= first * multiplier;
        q += across;
        data[q] -= second * multiplier;
        q += across;
        data[q] -= third * multiplier;
        q += across;
        data[q] -= fourth * multiplier;
      }
    }
    for (; left > 0; left--, gap += across) {
      const entry = raise(data, p + gap, shift);
      for (let i = p + 1; i <= end; i++) data[i + gap] -= entry * data[i];
    }
  }
  return reach;
}

/** The same in WebAssembly, on a block copy of all that the band spans, if that is mostly the band and is long. */
export function takeStagedSteps(a: General, pivots: Int32Array, steps: number, reach: number): number {
  const { data, start, across, rows, columns, below, above } = a;
  const span = a.index(a.bottom(columns - 1) - 1, columns - 1) + 1 - start;
  const pays = steps * below >= MIN_STAGED && across <= 2 * (below + above);
  const workspace = pays ? acquireWorkspace(PACKED_B + span + steps, false) : undefined;
  if (!workspace) return takeNarrowSteps(a, pivots, steps, reach);
  const { doubles, words, kernels } = workspace;
  const found = 2 * (PACKED_B + span);
  doubles.set(data.subarray(start, start + span), PACKED_B);
  reach = kernels.takeNarrowSteps(PACKED_B, across, rows, columns, below, above, found, steps, reach);
  data.set(doubles.subarray(PACKED_B, PACKED_B + span), start);
  pivots.set(words.subarray(found, found + steps));
  return reach;
}

/** Exchanges x[p] with the element so far after it, and returns that. */
function raise(x: Float64Array, p: number, distance: number): number {
  if (distance === 0) return x[p];
  const value = x[p + distance];
  x[p + distance] = x[p];
  return (x[p] = value);
}

/** Overwrites the vector that starts at x[start] with its product by A⁻¹, in the order of operations of `solveBand`. */
export function solveNarrow(a: General, pivots: Int32Array, x: Float64Array, start: number): void {
  const { data, across, below, above, rows: n } = a;
  for (let k = 0, p = a.start, q = start; k < n - 1 && below > 0; k++, q++, p += across + 1) {
    const entry = raise(x, q, pivots[k] - 1 - k);
    if (entry !== 0) for (let i = Math.min(below, n - 1 - k); i > 0; i--) x[q + i] -= entry * data[p + i];
  }
  // By rows, which keeps the sum in a register.
  for (let k = n - 1, p = a.index(k, k), q = start + k; k >= 0; k--, q--, p -= across + 1) {
    let rest = x[q];
    let j = Math.min(above, n - 1 - k);
    let r = p + j * across;
    for (; j > 1; j -= 2, r -= 2 * across) rest = rest - x[q + j] * data[r] - x[q + j - 1] * data[r - across];
    if (j === 1) rest -= x[q + 1] * data[r];
    x[q] = rest === 0 ? rest : rest / data[p];
  }
}
