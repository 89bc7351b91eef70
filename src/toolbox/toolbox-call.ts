import { Call, type Fault, type Intent } from '../fortran/call/call.js';
import { catchingAllocation, explainResult } from '../fortran/call/nag-call.js';
import type { Storage } from '../storage/storage.js';
import { raise } from './failures.js';
import type { Operand } from './operand.js';

/** A call under the Toolbox's conventions. Its values are the Fortran argument list, with operands for the arrays. */
export class ToolboxCall extends Call {
  ifail = 0;
  private readonly operands: [Operand, Storage][] = [];

  override label(name: string): string {
    return name === 'nrhs' ? 'nrhs_p' : name;
  }

  /** Checks no length: the sizes of an operand are checked one by one, where they can be named. */
  override array<View extends Storage>(name: string, _intent: Intent, view: View): View {
    this.operands.push([this.values[name] as Operand, view]);
    return view;
  }

  protected override perform(work: () => number): number {
    return catchingAllocation(() => {
      for (const [operand, view] of this.operands) view.data = operand.load();
      return work();
    });
  }

  protected reject({ position, explanation }: Fault): void {
    this.ifail = -position;
    raise(this.routine, this.ifail, explanation);
  }

  protected finish(info: number): void {
    this.ifail = info;
    if (info !== 0) raise(this.routine, info, explainResult(info, this.n), info > this.n);
  }
}
