import { AllocationError } from '../../runtime/allocate.js';
import type { Box } from '../../runtime/box.js';
import { reportFailure } from '../../runtime/ifail.js';
import { Call, type Arguments, type Fault } from './call.js';
import type { Kind } from './kinds.js';

/** NAG's code for a failed allocation. */
export const NO_MEMORY = -999;

/** Does the work, giving {@link NO_MEMORY} if it cannot get working storage. */
export function catchingAllocation(work: () => number): number {
  try {
    return work();
  } catch (error) {
    if (error instanceof AllocationError) return NO_MEMORY;
    throw error;
  }
}

/** Puts a solver's nonzero result into words. */
export function explainResult(info: number, n: number): string[] {
  if (info === NO_MEMORY) return ['Working storage could not be allocated.'];
  if (info > n)
    return ['RCOND is below the machine precision: A is numerically singular.', 'A solution has still been computed.'];
  return [
    `The leading minor of order ${info} of A is not positive definite.`,
    'The factorization is incomplete, and nothing was solved.',
  ];
}

/** A call under the convention of NAG's Fortran library: IFAIL. */
export class NagCall extends Call {
  private readonly ifail: Box<number>;

  constructor(routine: string, kind: Kind, values: Arguments) {
    super(routine, kind, values);
    this.ifail = this.box('ifail', 'number');
  }

  protected override perform(work: () => number): number {
    return catchingAllocation(() => super.perform(work));
  }

  protected reject({ position, explanation }: Fault): void {
    reportFailure(this.routine, this.ifail, -position, explanation);
  }

  protected finish(info: number): void {
    if (info === 0) this.ifail.value = 0;
    else reportFailure(this.routine, this.ifail, info, explainResult(info, this.n));
  }
}
