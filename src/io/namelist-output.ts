// The layout is gfortran's.
import { checkUnit, writeLine } from '../runtime/units.js';
import { allOrNothing } from './all-or-nothing.js';
import { looksInteger, type Scalar } from './items.js';
import { listField } from './list-output.js';
import { checkGroup, componentsOf, elementsOf, scalarIn, scalarsOf, type Variable } from './variables.js';

/** The name takes the place of one. */
const VALUES_IN_A_LINE = 6;

/** A value, with its repeat count if it has one. */
function field(item: Scalar, count: number): string {
  const text = item.type === 'character' ? `"${item.value.replaceAll('"', '""')}"` : listField(item);
  const real = typeof item.value === 'number' && !looksInteger(item);
  if (real && count === 1) return text;
  const left = item.type === 'character' ? text : text.trim().padEnd(item.type === 'complex' ? 0 : text.length);
  return count === 1 ? left : ` ${count}*${left}`;
}

function sendVariable(name: string, variable: Variable, sink: (line: string) => void): void {
  const elements = elementsOf(variable.value);
  const components = componentsOf(variable.value);
  if (components) return components.forEach((component, key) => sendVariable(`${name}%${key}`, component, sink));
  if (elements?.length && componentsOf(elements.at(0).value)) {
    for (let k = 0; k < elements.length; k++) sendVariable(`${name}(${k + 1})`, elements.at(k), sink);
    return;
  }
  let line = ` ${name}=`;
  let [run, count, fields]: [Scalar | undefined, number, number] = [undefined, 0, 1];
  let runText = '';
  const endRun = (item: Scalar): void => {
    line += `${field(item, count)},`;
    if (++fields % VALUES_IN_A_LINE > 0) return;
    sink(line);
    line = ' ';
  };
  for (const scalar of scalarsOf(variable)) {
    const item = scalarIn(scalar, name);
    const text = field(item, 1);
    if (run && text !== runText) count = (endRun(run), 0);
    [run, runText, count] = [item, text, count + 1];
  }
  if (run) endRun(run);
  sink(line);
}

/**
 * `WRITE (unit, NML=name)`.
 *
 * @param unit - The unit number.
 * @param name - The name of the group.
 * @param group - An object with a field for each variable. As under `*`, a plain whole number is an `INTEGER`.
 */
export function writeNamelist(unit: number, name: string, group: object): void {
  checkUnit('writeNamelist', unit);
  const variables = checkGroup('writeNamelist', name, group);
  allOrNothing(
    (sink) => {
      sink(`&${name.toUpperCase()}`);
      variables.forEach((variable, key) => sendVariable(key, variable, sink));
      sink(' /');
    },
    (line) => writeLine(unit, line),
  );
}
