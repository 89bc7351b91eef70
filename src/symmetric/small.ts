// A problem so small that allocation would cost more than arithmetic: rotations alone, in arrays that are kept.
import { setIdentity } from '../auxiliary/entries.js';
import { sortWithColumns } from '../auxiliary/order.js';
import { largestPart, safeScale } from '../auxiliary/range.js';
import type { Triangle } from '../storage/triangle.js';
import { reduceBand, roomyBand } from './band.js';
import { iterateQl } from './ql.js';
import { giveUp, type Spectrum } from './tridiagonal.js';

const MAX_ORDER = 8;

const room = /* @__PURE__ */ new Float64Array(2 * MAX_ORDER * (MAX_ORDER + 2));
const beside = /* @__PURE__ */ new Float64Array(MAX_ORDER);

/** Gives INFO, or nothing if the problem is not for here: too large, packed, selected or in need of scaling. */
export function solveSmall(stored: Triangle, to: Spectrum): number | undefined {
  const { n, field } = stored;
  if (n > MAX_ORDER || stored.evenStride === 0 || to.selection) return undefined;
  for (let k = field.width * n * (n + 2) - 1; k >= 0; k--) room[k] = 0;
  const band = roomyBand(stored, room);
  if (safeScale(largestPart(band)) !== 1) return undefined;
  const d = to.values.data;
  const z = to.vectors && setIdentity(to.vectors);
  reduceBand(band, z);
  for (let k = 0; k < n; k++) {
    d[k] = room[field.width * band.index(k, k)];
    beside[k] = room[field.width * band.index(k + 1, k)];
  }
  if (!iterateQl(d, beside, n, z)) return giveUp(to, n);
  sortWithColumns(d, n, false, z);
  return 0;
}
