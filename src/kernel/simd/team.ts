// Worker threads that share a workspace. Node only; reached without an import, so that browser bundles stay clean.
import type { Worker } from 'node:worker_threads';
import { offerTeam } from '../select.js';
import { SHARED_BINARY } from './binary.generated.js';
import { compile, FORWARD_GROUP, GROUP, type Sweep } from './kernels.js';
import { KEPT_PAGES, MAX_PAGES, Workspace, WorkspaceLost } from './workspace.js';

// The control words. A sweep is cut into groups of panels; a thread claims one by counting UNCLAIMED down.
const UNCLAIMED = 0;
const FINISHED = 1;
const SWEEP = 2;
const DISMISSED = -1;
const SWEEPS: readonly Sweep[] = ['forward', 'backward', 'multiply'];

/** A worker is taken for dead if it holds a group this long, plus ten times as long as the caller's share took. */
const PATIENCE_MS = 2000;

/** A worker's whole program. It is text so that no bundler or transpiler has to know about it. */
const WORKER = `
const { module, memory, control, sweeps } = require('node:worker_threads').workerData;
const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports;
for (let left; (left = Atomics.load(control, ${UNCLAIMED})) !== ${DISMISSED}; ) {
  if (left === 0) Atomics.wait(control, ${UNCLAIMED}, 0);
  else if (Atomics.compareExchange(control, ${UNCLAIMED}, left, left - 1) === left) {
    const [kernel, group, top, bottom, from, to] = control.slice(${SWEEP});
    const first = top + (left - 1) * group;
    kernels[sweeps[kernel]](first, Math.min(first + group, bottom), from, to);
    Atomics.add(control, ${FINISHED}, 1);
    Atomics.notify(control, ${FINISHED});
  }
}`;

class Team extends Workspace {
  private readonly control = new Int32Array(new SharedArrayBuffer(4 * (SWEEP + 6)));

  constructor(module: WebAssembly.Module, memory: WebAssembly.Memory, Thread: typeof Worker) {
    super(module, memory);
    const workerData = { module, memory, control: this.control, sweeps: SWEEPS };
    try {
      for (let started = 1; started < threads; started++) {
        // Nothing waits for a worker to start: until it does, the others claim its share.
        const worker = new Thread(WORKER, { eval: true, workerData, execArgv: [], env: {} });
        worker.on('error', () => this === kept && setThreads(1)).unref();
      }
    } catch (error) {
      this.dismiss();
      throw error;
    }
  }

  override sweep(kernel: Sweep, top: number, bottom: number, from: number, to: number, other?: () => void): void {
    const { control } = this;
    const group = kernel === 'forward' ? FORWARD_GROUP : GROUP;
    const groups = Math.ceil((bottom - top) / group);
    control.set([SWEEPS.indexOf(kernel), group, top, bottom, from, to], SWEEP);
    Atomics.store(control, FINISHED, 0);
    Atomics.store(control, UNCLAIMED, groups);
    Atomics.notify(control, UNCLAIMED);

    const start = performance.now();
    other?.();
    let theirs = groups;
    for (let left; (left = Atomics.load(control, UNCLAIMED)) > 0;) {
      if (Atomics.compareExchange(control, UNCLAIMED, left, left - 1) !== left) continue;
      const first = top + (left - 1) * group;
      this.sweepAlone(kernel, first, Math.min(first + group, bottom), from, to);
      theirs--;
    }
    // A blocked thread hears no events, so only a time limit can tell it of a worker's death.
    const patience = PATIENCE_MS + 10 * (performance.now() - start);
    for (let finished; (finished = Atomics.load(control, FINISHED)) < theirs;) {
      if (Atomics.wait(control, FINISHED, finished, patience) !== 'timed-out') continue;
      this.dismiss();
      setThreads(1);
      throw new WorkspaceLost();
    }
  }

  override release(): void {
    // A sleeping worker collects no garbage, so only its end lets go of a large memory.
    if (this !== kept) this.dismiss();
  }

  dismiss(): void {
    Atomics.store(this.control, UNCLAIMED, DISMISSED);
    Atomics.notify(this.control, UNCLAIMED);
  }
}

let threads = 1;
let kept: Team | undefined;
let module: WebAssembly.Module | undefined;

function workerClass(): typeof Worker | undefined {
  return globalThis.process?.getBuiltinModule?.('node:worker_threads')?.Worker;
}

function teamWorkspace(pages: number): Workspace | undefined {
  if (kept && pages <= KEPT_PAGES) return kept;
  const Thread = workerClass();
  if (!module || !Thread) return undefined;
  try {
    const memory = new WebAssembly.Memory({ initial: Math.max(pages, KEPT_PAGES), maximum: MAX_PAGES, shared: true });
    const team = new Team(module, memory, Thread);
    return pages > KEPT_PAGES ? team : (kept = team);
  } catch {
    setThreads(1);
    return undefined;
  }
}

/** Sets the number of threads, the caller's included. Where there can be no workers it stays 1. */
export function setThreads(count: number): void {
  if (count === threads) return;
  kept?.dismiss();
  kept = undefined;
  threads = 1;
  if (count > 1 && typeof SharedArrayBuffer === 'function' && workerClass()) {
    module ??= compile(SHARED_BINARY);
    if (module) threads = count;
  }
  offerTeam(threads === 1 ? undefined : teamWorkspace);
}

export function threadCount(): number {
  return threads;
}
