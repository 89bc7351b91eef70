// Checks of a single argument, and the words for what is wrong with it. A wrong type throws at once.
import { isComplex, type Complex } from '../runtime/arrays.js';
import { checkWritable, isBox, type Box } from '../runtime/box.js';
import { describe, notWritable, wrongType } from '../runtime/describe.js';

/** What a call does with an argument's contents. */
export type Intent = 'read' | 'update' | 'fill' | 'unused';

export function intentOf(reads: boolean, writes: boolean): Intent {
  return reads ? (writes ? 'update' : 'read') : writes ? 'fill' : 'unused';
}

export function isRead(intent: Intent): boolean {
  return intent === 'read' || intent === 'update';
}

export function isWritten(intent: Intent): boolean {
  return intent === 'update' || intent === 'fill';
}

/** Two sentences: what was passed, and what is required. */
export type Explanation = readonly [string, string];

/** `found` has the argument and those that its constraint mentions, by name. */
export function brokenConstraint(constraint: string, found: Readonly<Record<string, unknown>>): Explanation {
  const list = Object.entries(found).map(
    ([name, value]) => `${name} = ${typeof value === 'string' ? `'${value}'` : value}`,
  );
  const last = list.pop();
  return [`On entry, ${list.length > 0 ? `${list.join(', ')} and ` : ''}${last}.`, `Constraint: ${constraint}.`];
}

export function tooShort(name: string, length: number, needed: number): Explanation {
  const found = `On entry, ${name} holds ${Math.floor(length)} elements.`;
  return [found, `Constraint: these dimensions need at least ${needed}.`];
}

export function tooNarrow(name: string, held: number, needed: number): Explanation {
  return [`On entry, ${name} gives room for ${held} columns.`, `Constraint: the vectors wanted take ${needed}.`];
}

export function checkNumber(routine: string, name: string, value: number): number {
  if (typeof value !== 'number') throw wrongType(routine, name, value, 'a number');
  return value;
}

export function checkString(routine: string, name: string, value: string): string {
  if (typeof value !== 'string') throw wrongType(routine, name, value, 'a string');
  return value;
}

export function checkComplex(routine: string, name: string, value: Complex | number): Complex | number {
  if (typeof value !== 'number' && !isComplex(value)) throw wrongType(routine, name, value, '{ re, im } or a number');
  return value;
}

/** `holds` is the type that the value must have if the call reads it. */
export function checkBox<T>(
  routine: string,
  name: string,
  value: Box<T>,
  intent: Intent,
  holds: 'number' | 'string' | 'complex',
): Box<T> {
  if (intent !== 'fill' || !isBox(value)) checkContents(routine, name, value, intent, holds);
  if (isWritten(intent)) checkWritable(routine, name, value, 'value');
  return value;
}

function checkContents(routine: string, name: string, value: unknown, intent: Intent, holds: string): void {
  if (!isBox(value)) throw wrongType(routine, name, value, `a box, such as box(${holds === 'string' ? "'N'" : '0'})`);
  if (!isRead(intent) || typeof value.value === holds) return;
  if (holds === 'complex') checkComplex(routine, `${name}.value`, value.value as Complex);
  else throw wrongType(routine, `${name}.value`, value.value, `a box that holds a ${holds}`);
}

/** Refuses a frozen `number[]` for an output. A typed array cannot be frozen. */
export function checkNotFrozen(routine: string, name: string, array: unknown, intent: Intent): void {
  if (isWritten(intent) && Array.isArray(array) && Object.isFrozen(array)) throw notWritable(routine, name);
}

/** Element k of an array that is being copied. An output may start with holes. */
export function elementOf(routine: string, name: string, array: ArrayLike<number>, k: number, intent: Intent): number {
  if (typeof array[k] === 'number') return array[k];
  if (!isRead(intent)) return 0;
  throw new TypeError(`${routine}: ${name}[${k}] is ${describe(array[k])}; pass a flat array of numbers.`);
}
