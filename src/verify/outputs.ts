// The outputs of a call in one form, whether they are arrays, boxes or a function's value.
import { temporaryCopy } from '../blas/vector.js';
import type { Argument, ValueType } from '../catalogue/model.js';
import { eachElement, elementName } from '../catalogue/region.js';
import type { General } from '../storage/general.js';
import { type ArrayArgument, type Call, partsOf } from './call.js';
import { distance, elementAt } from './compare.js';
import type { Invariants } from './invariants/matrices.js';
import { difference, type Disagreement } from './report.js';

export class Output {
  constructor(
    private readonly routine: string,
    readonly name: string,
    readonly type: ValueType,
    private readonly data: ArrayLike<number>,
    /** The index in `data` of each element. */
    private readonly places: readonly number[],
    private readonly describe: (at: number) => [element: string, value: Disagreement['library']],
  ) {}

  get length(): number {
    return this.places.length;
  }

  size(k: number): number {
    const at = this.places[k];
    return Math.max(Math.abs(this.data[at]), this.type === 'complex' ? Math.abs(this.data[at + 1]) : 0);
  }

  gap({ data }: Output, k: number): number {
    const at = this.places[k];
    return (
      distance(this.data[at], data[at]) + (this.type === 'complex' ? distance(this.data[at + 1], data[at + 1]) : 0)
    );
  }

  difference(theirs: Output, k: number, tolerance: number): Disagreement {
    const [[element, library], [, reference]] = [this, theirs].map((side) => side.describe(this.places[k]));
    return difference({
      routine: this.routine,
      output: this.name.toUpperCase(),
      element,
      library,
      reference,
      tolerance,
    });
  }

  /** The first element that differs at all. */
  unlike(theirs: Output): Disagreement[] {
    const k = this.places.findIndex((_, k) => this.gap(theirs, k) !== 0);
    return k < 0 ? [] : [this.difference(theirs, k, 0)];
  }
}

function ofArray(call: Call, array: ArrayArgument, rank: number): Output {
  const { name, declared, data, region } = array;
  const places: number[] = [];
  const filled = declared.shape?.used ? call.number(declared.shape.used) : Infinity;
  eachElement(
    region,
    (at, i, j) => Math.min(i, j) < rank && (region.leadingDimension ? j : i) < filled && places.push(at),
  );
  return new Output(call.routine.name, name, declared.type, data, places, (at) => [
    elementName(name, region, at),
    elementAt(array, at),
  ]);
}

function ofMatrix({ routine }: Call, name: string, matrix: General): Output {
  const { data, rows, columns, across, field } = temporaryCopy(matrix);
  const { width } = field;
  const places = Array.from({ length: rows * columns }, (_, k) => width * ((k % rows) + across * Math.floor(k / rows)));
  return new Output(routine.name, name, width === 2 ? 'complex' : 'real', data, places, (at) => [
    elementName(name, { width, leadingDimension: columns > 1 ? across : undefined }, at),
    width === 2 ? { re: data[at], im: data[at + 1] } : data[at],
  ]);
}

function ofScalar(call: Call, name: string, value: unknown): Output {
  const { routine } = call;
  const type = (routine.args.find((argument) => argument.name === name) ?? routine.returns)?.type as ValueType;
  const data = type === 'character' ? [call.letter(name).charCodeAt(0)] : partsOf(value);
  return new Output(routine.name, name, type, data, [0], () => [name.toUpperCase(), value as Disagreement['library']]);
}

/**
 * The real and complex outputs, and the choices: pivots, indices and letters. INFO is neither, and the best LWORK is each
 * side's own. So is what a factorization that stops at `rank` leaves in the rest of the matrix, and
 * whatever the `invariants` stand in for.
 */
export function outputsOf(
  call: Call,
  rank: number,
  invariants: Invariants = {},
): { numbers: Output[]; choices: Output[] } {
  const { args } = call.routine;
  const isLength = (declared: Argument): boolean => !!(declared.gives ?? args[args.indexOf(declared) + 1]?.least);
  const arrays = call.arrays.filter(
    ({ name, declared, output }) =>
      output && !isLength(declared) && !call.holds(declared.scratch ?? 'false') && !(name in invariants),
  );
  const outputs = [
    ...Object.entries(invariants).flatMap(([name, matrix]) => (matrix ? ofMatrix(call, name, matrix) : [])),
    ...arrays.map((array) => ofArray(call, array, array.declared.type === 'integer' ? Infinity : rank)),
    ...[...call.boxes].flatMap(([name, { value }]) => (name === call.statusName ? [] : ofScalar(call, name, value))),
  ];
  const isNumber = ({ type }: Output): boolean => type === 'real' || type === 'complex';
  return { numbers: outputs.filter(isNumber), choices: outputs.filter((output) => !isNumber(output)) };
}
