import { plainBinary } from './binary.generated.js';
import { compile, groupSize, type Kernels, type Sweep } from './kernels.js';
import { Allocator } from './room.js';

const PAGE = 65536;

/** The most that 32-bit addresses reach. */
export const MAX_PAGES = 65536;

/** Up to this size (32 MiB) a workspace is kept for the next call, since fresh pages cost as much as a copy. */
export const KEPT_PAGES = 512;

/** A worker died in mid-sweep, leaving the workspace half written. The work must start again in another. */
export class WorkspaceLost extends Error {}

const creation = /* @__PURE__ */ new Allocator();
const growth = /* @__PURE__ */ new Allocator();

/** A WebAssembly memory with the kernels that work in it. */
export class Workspace {
  readonly kernels: Kernels;
  doubles!: Float64Array;
  words!: Int32Array;
  pages!: number;
  /** How many times it has been acquired. What was put in it stays only until the next time. */
  leases = 0;
  /** Whether other threads share its sweeps. */
  readonly threaded: boolean = false;
  protected readonly memory: WebAssembly.Memory;

  constructor(module: WebAssembly.Module, memory: WebAssembly.Memory) {
    this.kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
    this.memory = memory;
    this.view();
  }

  /** Makes the memory at least so large, and returns the workspace. Gives nothing if there is no room. */
  grownTo(pages: number): this | undefined {
    if (pages <= this.pages) return this;
    if (growth.attempt(pages, () => this.memory.grow(pages - this.pages)) === undefined) return undefined;
    this.view();
    return this;
  }

  private view(): void {
    const { buffer } = this.memory;
    this.doubles = new Float64Array(buffer);
    this.words = new Int32Array(buffer);
    this.pages = buffer.byteLength / PAGE;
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
    const group = groupSize(kernel, bottom - top);
    for (; top < bottom; top += group) this.kernels[kernel](top, Math.min(top + group, bottom), from, to);
  }

  /** Ends a call's use of the workspace. */
  release(): void {}
}

let compiled: WebAssembly.Module | null | undefined;
let kept: Workspace | undefined;

export function pagesFor(doubles: number): number {
  return Math.ceil((8 * doubles) / PAGE);
}

/** A workspace for this thread alone, its contents arbitrary. Gives nothing without WebAssembly or enough memory. */
export function plainWorkspace(pages: number): Workspace | undefined {
  if (kept && kept.pages >= pages) return kept;
  if (compiled === undefined) compiled = compile(plainBinary()) ?? null;
  const code = compiled;
  if (!code) return undefined;
  const large = pages > KEPT_PAGES;
  // Doubling spares a run of growing problems from starting afresh each time.
  const initial = large ? pages : Math.min(KEPT_PAGES, Math.max(pages, 2 * (kept?.pages ?? 0)));
  // A memory of any size reserves gigabytes of addresses, so one refusal stands for all small sizes or all large ones.
  const fresh = creation.attempt(
    large ? KEPT_PAGES : 1,
    () => new Workspace(code, new WebAssembly.Memory({ initial })),
  );
  // Growing needs no more addresses. It is the last resort, as it detaches a buffer, after which V8 checks every array.
  if (!fresh) return kept?.grownTo(initial);
  return large ? fresh : (kept = fresh);
}
