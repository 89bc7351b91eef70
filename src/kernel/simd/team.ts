// Worker threads that share a workspace. Node's modules are reached without an import, so browser bundles stay clean.
//
// An ended worker is cleared away only when the event loop turns, and the collector does not feel the weight of a shared
// memory. So a synchronous run has one team, whose memory and workers only grow, and `tidy` gives back the excess later.
import type { Worker } from 'node:worker_threads';
import { offerTeam } from '../select.js';
import { compile, groupSize, type Sweep } from './kernels.js';
import { Allocator, freeAddressSpace } from './room.js';
import { sharedBinary } from './shared-binary.generated.js';
import { KEPT_PAGES, MAX_PAGES, plainWorkspace, Workspace, WorkspaceLost } from './workspace.js';

// The control words. A sweep is cut into groups of panels; a thread claims one by counting UNCLAIMED down.
const UNCLAIMED = 0;
const FINISHED = 1;
/** How many workers may claim groups. The rest sleep. */
const ON_DUTY = 2;
const PAGES = 3;
const SWEEP = 4;
const DISMISSED = -1;
const SWEEPS: readonly Sweep[] = ['forward', 'backward', 'multiply', 'product'];

/** A worker is taken for dead if it holds a group this long, plus ten times as long as the caller's share took. */
const PATIENCE_MS = 2000;

/** The wait before tidying, so that a program that yields between large calls does not start workers for each. */
const TIDY_MS = 1000;

/** By default a worker reserves over half a gigabyte of addresses for compiled JavaScript. Ours has a dozen lines. */
const WORKER_LIMITS = { codeRangeSizeMb: 16 };

/** Bytes of address space: a generous allowance for one worker, and what workers must leave to the caller's program. */
const WORKER_SPACE = 2 ** 28;
const CALLER_SPACE = 2 ** 29;

/**
 * A worker's whole program. It is text so that no bundler or transpiler has to know about it, and a block so that its
 * names cannot clash with those that a runtime declares around it. Growing by nothing makes a thread see a new size.
 */
const WORKER = `{
  const { code, memory, control, sweeps, rank } = require('node:worker_threads').workerData;
  const kernels = new WebAssembly.Instance(code, { env: { memory } }).exports;
  for (let left, pages; (left = Atomics.load(control, ${UNCLAIMED})) !== ${DISMISSED}; ) {
    const onDuty = Atomics.load(control, ${ON_DUTY});
    if (rank >= onDuty) Atomics.wait(control, ${ON_DUTY}, onDuty);
    else if (left === 0) Atomics.wait(control, ${UNCLAIMED}, 0);
    else if (Atomics.compareExchange(control, ${UNCLAIMED}, left, left - 1) === left) {
      if (pages !== control[${PAGES}]) memory.grow(0);
      pages = control[${PAGES}];
      const [kernel, group, top, bottom, from, to] = control.slice(${SWEEP});
      const first = top + (left - 1) * group;
      kernels[sweeps[kernel]](first, Math.min(first + group, bottom), from, to);
      Atomics.add(control, ${FINISHED}, 1);
      Atomics.notify(control, ${FINISHED});
    }
  }
}`;

class Team extends Workspace {
  override readonly threaded = true;
  workers = 0;
  private readonly control = new Int32Array(new SharedArrayBuffer(4 * (SWEEP + 6)));

  /** Puts so many workers on duty, starting those that are missing. Returns how many there was room for. */
  staff(wanted: number, code: WebAssembly.Module, Thread: typeof Worker): number {
    const { memory, control } = this;
    // A worker that finds no addresses aborts the whole process. Those started earlier may not have taken theirs yet.
    const room = wanted > this.workers ? Math.floor((freeAddressSpace() - CALLER_SPACE) / WORKER_SPACE) : 0;
    for (; this.workers < Math.min(wanted, room); this.workers++) {
      const workerData = { code, memory, control, sweeps: SWEEPS, rank: this.workers };
      // Nothing waits for a worker to start: until it does, the others claim its share.
      const worker = new Thread(WORKER, {
        eval: true,
        workerData,
        execArgv: [],
        env: {},
        resourceLimits: WORKER_LIMITS,
      });
      worker.on('error', () => this === team && giveUp()).unref();
    }
    const onDuty = Math.min(wanted, this.workers);
    this.announce(ON_DUTY, onDuty);
    return onDuty;
  }

  override sweep(kernel: Sweep, top: number, bottom: number, from: number, to: number, other?: () => void): void {
    const { control } = this;
    const group = groupSize(kernel);
    const groups = Math.ceil((bottom - top) / group);
    control.set([SWEEPS.indexOf(kernel), group, top, bottom, from, to], SWEEP);
    control[PAGES] = this.pages;
    Atomics.store(control, FINISHED, 0);
    this.announce(UNCLAIMED, groups);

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
      // The worker may only be slow, and write to this memory yet.
      lastMemory = undefined;
      giveUp();
      throw new WorkspaceLost();
    }
  }

  override release(): void {
    if (this.pages > KEPT_PAGES) tidyLater();
  }

  dismiss(): void {
    this.announce(UNCLAIMED, DISMISSED);
    this.announce(ON_DUTY, this.workers);
  }

  private announce(word: number, value: number): void {
    Atomics.store(this.control, word, value);
    Atomics.notify(this.control, word);
  }
}

let threads = 1;
let team: Team | undefined;
let module: WebAssembly.Module | undefined;
let tidying = false;

/** Until the collector takes a team's memory, the next team uses it. So there is never a pile of them. */
let lastMemory: WeakRef<WebAssembly.Memory> | undefined;
const creation = /* @__PURE__ */ new Allocator();

function workerClass(): typeof Worker | undefined {
  return globalThis.process?.getBuiltinModule?.('node:worker_threads')?.Worker;
}

function sharedMemory(): WebAssembly.Memory | undefined {
  // Where there are addresses for only one memory, it must be the one that serves every call.
  if (!plainWorkspace(1)) return undefined;
  const limits = { initial: KEPT_PAGES, maximum: MAX_PAGES, shared: true };
  const memory = lastMemory?.deref() ?? creation.attempt(1, () => new WebAssembly.Memory(limits));
  lastMemory = memory && new WeakRef(memory);
  return memory;
}

function teamWorkspace(pages: number): Workspace | undefined {
  const Thread = workerClass();
  if (!module || !Thread) return undefined;
  try {
    const memory = team ? undefined : sharedMemory();
    if (memory) team = new Team(module, memory);
    setThreads(1 + (team?.staff(threads - 1, module, Thread) ?? 0));
  } catch {
    giveUp();
  }
  return threads > 1 ? team?.grownTo(pages) : undefined;
}

function disband(): void {
  team?.dismiss();
  team = undefined;
}

function giveUp(): void {
  disband();
  setThreads(1);
}

/** Ends a team that holds more than is wanted. A sleeping worker collects no garbage, so only its end frees memory. */
function tidy(): void {
  tidying = false;
  if (team && (threads === 1 || team.workers >= threads || team.pages > KEPT_PAGES)) disband();
}

function tidyLater(): void {
  if (tidying) return;
  tidying = true;
  process.getBuiltinModule('node:timers').setTimeout(tidy, TIDY_MS).unref();
}

/** Sets the number of threads, the caller's included. Where there can be no workers it stays 1. */
export function setThreads(count: number): void {
  if (count === threads) return;
  threads = 1;
  if (count > 1 && typeof SharedArrayBuffer === 'function' && workerClass()) {
    module ??= compile(sharedBinary());
    if (module) threads = count;
  }
  offerTeam(threads === 1 ? undefined : teamWorkspace);
  if (team) tidyLater();
}

export function threadCount(): number {
  return threads;
}
