// Answers a port's calls from a trace.
import { CATALOGUE } from '../catalogue/index.js';
import type { Routine } from '../catalogue/model.js';
import { extent } from '../catalogue/region.js';
import { hook, type Hook, type Intercepted } from '../runtime/intercept.js';
import { ReplayError } from '../trace/errors.js';
import type { TraceReader } from '../trace/reader.js';
import { eachEntry, type RecordedCall, valueOf, widthOf } from '../trace/recorded-call.js';
import { Call } from './call.js';
import { Comparison } from './departure.js';
import { illegalPosition } from './legality.js';

/** A hundred times the rounding error of a long computation, and a hundredth of the least slip worth finding. */
export const DEFAULT_TOLERANCE = 1e-12;

const ROUTINES = /* @__PURE__ */ new Map(/* @__PURE__ */ CATALOGUE.map((routine) => [routine.name, routine]));

/** The port's file and line, where the engine can tell them. */
function callerOf(routine: Intercepted): string {
  const holder: { stack?: string } = {};
  Error.captureStackTrace?.(holder, routine);
  // In Node, the call has come through a stand-in of the same name.
  const standIn = new RegExp(`^\\s*at (\\S+\\.)?${routine.name} .*index\\.js:.*$`, 'm');
  const frames = holder.stack?.replace(standIn, '').replace(/^\s*at (async )?/gm, '') ?? '';
  const place = /([^\s(]*[/\\][^(\n]*:\d+):\d+\)?$/m.exec(frames)?.[1];
  return place ? `\n  at ${place.startsWith('file://') ? decodeURI(place.slice(7)) : place}` : '';
}

/** Stores the recorded outputs in the port's arguments, and gives a function's value. */
function deliver(call: Call, { items }: RecordedCall): unknown {
  for (const item of items) {
    if (!item.output) continue;
    const [array] = call.named(item.name);
    const box = call.boxes.get(item.name);
    if (box) box.value = valueOf(item);
    if (!array || extent(array.region) === 0) continue;
    const { data, region } = array;
    const width = widthOf(item);
    eachEntry(item, (at, i, j) => {
      for (let part = 0; part < width; part++) data[region.place(i, j) * width + part] = item.values[at + part];
    });
  }
  return call.result.value;
}

export class Replayer {
  /** The first difference. A port that catches it meets it again at every call. */
  difference: ReplayError | undefined = undefined;
  readonly comparison: Comparison;

  constructor(
    readonly trace: TraceReader,
    tolerance: number,
  ) {
    this.comparison = new Comparison(tolerance);
  }

  readonly take = ((name: string, routine: Intercepted, args: unknown[]): unknown => {
    if (this.difference) throw this.difference;
    const recorded = this.trace.next();
    // Past a cut there is nothing to compare with.
    if (!recorded && !this.trace.complete) return this.compute(routine, args);
    const number = recorded?.number ?? this.trace.calls + 1;
    const depart = (words: string): never => {
      throw (this.difference = new ReplayError(number, `Call ${number}, ${name}: ${words}.${callerOf(routine)}`));
    };
    if (!recorded) return depart(`an extra call; the trace has only ${this.trace.calls}`);
    if (recorded.routine !== name) return depart(`the trace has ${recorded.routine} here`);

    let call: Call;
    try {
      call = new Call(ROUTINES.get(name) as Routine, args);
    } catch (wrongType) {
      // The port should see the library's own words for a value of the wrong type.
      this.compute(routine, args);
      throw wrongType;
    }
    const illegal = illegalPosition(call);
    const found = this.comparison.departure(call, recorded, 'scalars');
    if (found) depart(found);
    if (illegal > 0 && wasAccepted(recorded)) depart(refusal(call, illegal));
    const different = illegal === 0 && this.comparison.departure(call, recorded, 'arrays');
    if (different) depart(different);
    this.comparison.remember(recorded);
    // The library reports an illegal argument or a hard failure itself, as the original's did.
    return illegal > 0 || !recorded.finished ? this.compute(routine, args) : deliver(call, recorded);
  }) as Required<Hook>['take'];

  /** Runs the library's own routine. */
  private compute(routine: Intercepted, args: unknown[]): unknown {
    const { take } = hook;
    hook.take = undefined;
    try {
      return routine(...(args as never[]));
    } finally {
      hook.take = take;
    }
  }
}

/** Why an argument that was legal in the original is not in the port. */
function refusal(call: Call, position: number): string {
  const { name, form } = call.routine.args[position - 1];
  const fault = form === 'array' ? 'is too short, or holds an illegal value' : `= ${call.scalars[name]} is illegal`;
  return `${name.toUpperCase()} ${fault} in the port, but not in the trace`;
}

function wasAccepted({ finished, items }: RecordedCall): boolean {
  return finished && !items.some(({ name, output, values }) => output && /^(info|ifail)$/.test(name) && values[0] < 0);
}

/** The difference that it is for a port to have ended before this call. */
export function leftOver(next: RecordedCall, total: number): ReplayError {
  const left = total - next.number + 1;
  const count = `${left} of ${total} recorded calls ${left === 1 ? 'is' : 'are'} left over`;
  return new ReplayError(
    next.number,
    `Call ${next.number}, ${next.routine}: the port ended without making it; ${count}.`,
  );
}
