// Which workspace an algorithm is running in. This imports no code, so a bundle of level 1 BLAS holds no WebAssembly.
import type { Workspace } from './simd/workspace.js';

/** The workspace that holds the matrices being worked on, if any does. */
export let open: Workspace | undefined;

export function setOpen(workspace: Workspace | undefined): void {
  open = workspace;
}

/** Below this many doubles, a call into WebAssembly costs more than it saves. */
const MIN_SIMD_LENGTH = 16;

/** The open workspace, if its kernels can work on so many doubles of these vectors, and that pays. */
export function simdFor(
  doubles: number,
  x: Float64Array,
  incx: number,
  y: Float64Array,
  incy: number,
): Workspace | undefined {
  if (open === undefined || doubles < MIN_SIMD_LENGTH) return undefined;
  return x === open.doubles && y === x && incx === 1 && incy === 1 ? open : undefined;
}

/** The workspace that is kept between calls, once there is one and unless the TypeScript kernels are chosen. */
export let idle: Workspace | undefined;

export function setIdle(workspace: Workspace | undefined): void {
  idle = workspace;
}
