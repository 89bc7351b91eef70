// Which routines of the catalogue the reference has, and how it computes each. The build reads this for the type.
import { CATALOGUE } from '../catalogue/index.js';
import type { Routine } from '../catalogue/model.js';
import { CORRECTIONS } from './corrections.js';
import type { Call } from './call.js';
import { ReferenceStopped, type Run } from './marshal.js';
import { driveLikeNag, stepsOf } from './nag-driver.js';

/** Computes a legal call by way of `run`, which takes a call of any routine that emlapack exports. */
export type Method = (call: Call, run: Run) => void;

export function namesOf({ name, aliases }: Routine): string[] {
  return [name, ...aliases];
}

const exported: Method = (call, run) => (CORRECTIONS[call.routine.name] ?? ((same) => run(same)))(call, run);

/** emlapack exports no unblocked routine. The blocked one has the same result, and at most a workspace more. */
function throughBlocked(blocked: Routine): Method {
  return (call, run) => {
    exported(call.related(blocked), run);
    // But ?TRTRI refuses a zero on the diagonal, by which ?TRTI2 divides.
    if (call.routine.name.endsWith('ti2') && call.status.value > 0) {
      throw new ReferenceStopped(`${call.routine.name}: the reference stopped at a zero on the diagonal.`);
    }
  };
}

/** Nothing if the reference lacks the routine. `has` says whether emlapack exports a name. */
export function methodFor(routine: Routine, has: (name: string) => boolean): Method | undefined {
  if (has(routine.name)) return exported;
  const steps = stepsOf(routine);
  if (steps) {
    const drive: Method = (call, run) => driveLikeNag(call, steps, (step) => exported(step, run));
    return steps.every(({ name }) => has(name)) ? drive : undefined;
  }
  const name = routine.name.replace(/tf2$/, 'trf').replace(/ti2$/, 'tri').replace(/qr2$/, 'qrf').replace(/m2r$/, 'mqr');
  const blocked = has(name) ? CATALOGUE.find((other) => other.name === name) : undefined;
  return blocked && throughBlocked(blocked);
}
