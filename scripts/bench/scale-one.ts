// Measures one problem, given as JSON, and prints its Footprint. Needs --expose-gc.
import { setTimeout } from 'node:timers/promises';
import { generalProblem } from './general-problems.js';
import { factorFirst, prepareOwn } from './peers.js';
import { makeProblem, type Shape } from './problems.js';

/** The best time of a few calls, and bytes of resident memory beyond what the process had before the first. */
export interface Footprint {
  readonly ms: number;
  /** The size of the entries of A, for comparison. */
  readonly stored: number;
  readonly peak: number;
  readonly held: number;
}

async function residentAfterCollection(): Promise<number> {
  globalThis.gc?.();
  // V8 hands memory back on a background thread.
  await setTimeout(200);
  return process.memoryUsage.rss();
}

const shape = JSON.parse(process.argv[2]) as Shape;
const problem = generalProblem(shape) ?? makeProblem(shape, factorFirst);
const run = prepareOwn(shape.routine, problem.args);

function timeOneCall(): number {
  problem.reset();
  const start = performance.now();
  run();
  return performance.now() - start;
}

problem.reset();
const before = await residentAfterCollection();
const first = timeOneCall();
// Nothing has been collected since the call, so all that it touched is still resident.
const peak = process.memoryUsage.rss() - before;
const held = (await residentAfterCollection()) - before;
const ms = Math.min(first, ...Array.from({ length: first > 5000 ? 1 : 5 }, timeOneCall));
problem.check();

const footprint: Footprint = { ms, stored: problem.bytes, peak: Math.max(0, peak), held: Math.max(0, held) };
console.log(JSON.stringify(footprint));
