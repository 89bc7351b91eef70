import { PLAIN_BINARY } from './binary.generated.js';
import { compile, FORWARD_GROUP, type Kernels, type Sweep } from './kernels.js';

const PAGE = 65536;

/** The most that 32-bit addresses reach. */
export const MAX_PAGES = 65536;

/** Up to this size (32 MiB) a workspace is kept for the next call, since fresh pages cost as much as a copy. */
export const KEPT_PAGES = 512;

/** A worker died in mid-sweep, leaving the workspace half written. The work must start again in another. */
export class WorkspaceLost extends Error {}

/** A WebAssembly memory with the kernels that work in it. */
export class Workspace {
  readonly kernels: Kernels;
  readonly doubles: Float64Array;
  readonly words: Int32Array;
  readonly pages: number;

  constructor(module: WebAssembly.Module, memory: WebAssembly.Memory) {
    this.kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
    this.doubles = new Float64Array(memory.buffer);
    this.words = new Int32Array(memory.buffer);
    this.pages = memory.buffer.byteLength / PAGE;
  }

  /**
   * Runs a kernel on the panels from `top` up to `bottom`, and does the caller's `other` work: afterwards or, where
   * there are more threads, meanwhile.
   */
  sweep(kernel: Sweep, top: number, bottom: number, from: number, to: number, other?: () => void): void {
    this.sweepAlone(kernel, top, bottom, from, to);
    other?.();
  }

  /** Runs the kernel on this thread. */
  sweepAlone(kernel: Sweep, top: number, bottom: number, from: number, to: number): void {
    const group = kernel === 'forward' ? FORWARD_GROUP : bottom - top;
    for (; top < bottom; top += group) this.kernels[kernel](top, Math.min(top + group, bottom), from, to);
  }

  /** Ends a call's use of the workspace. */
  release(): void {}
}

let module: WebAssembly.Module | null | undefined;
let kept: Workspace | undefined;

export function pagesFor(doubles: number): number {
  return Math.ceil((8 * doubles) / PAGE);
}

/** A workspace for this thread alone, its contents arbitrary. Gives nothing without WebAssembly or enough memory. */
export function plainWorkspace(pages: number): Workspace | undefined {
  if (kept && kept.pages >= pages) return kept;
  if (module === undefined) module = compile(PLAIN_BINARY) ?? null;
  if (!module) return undefined;
  try {
    if (pages > KEPT_PAGES) return new Workspace(module, new WebAssembly.Memory({ initial: pages }));
    // Doubling spares a run of growing problems from starting afresh each time.
    const initial = Math.min(KEPT_PAGES, Math.max(pages, 2 * (kept?.pages ?? 0)));
    return (kept = new Workspace(module, new WebAssembly.Memory({ initial })));
  } catch {
    return undefined;
  }
}
