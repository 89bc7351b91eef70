import { complex } from '../../kernel/complex.js';
import { real } from '../../kernel/real.js';
import type { Box } from '../../runtime/box.js';
import { reportIllegalArgument } from '../../runtime/xerbla.js';
import { Call, type Arguments, type Fault } from './call.js';

/** A call under LAPACK's convention: INFO, where the routine has one, and XERBLA. */
export class LapackCall extends Call {
  private readonly info: Box<number> | undefined;

  /** The first letter of `routine` gives the type. */
  constructor(routine: string, values: Arguments) {
    super(routine, routine[0] === 'z' ? complex : real, values);
    this.info = this.has('info') ? this.box('info') : undefined;
  }

  protected reject({ position, explanation }: Fault): void {
    this.finish(-position);
    reportIllegalArgument(this.routine.toUpperCase(), position, explanation.join(' '));
  }

  protected finish(info: number): void {
    if (this.info) this.info.value = info;
  }
}
