import { optionLetter } from '../../runtime/option.js';

/** A condition on the arguments, and what to say if it does not hold. */
export type Constraint = readonly [holds: boolean, explanation: string];

/** The constraint that an option starts with one of the letters. */
export function oneOf(name: string, option: string, letters: string): Constraint {
  const allowed = [...letters];
  const list = allowed.map((letter) => `'${letter}'`).join(', ');
  return [allowed.includes(optionLetter(option)), `On entry, ${name} = '${option}'; it must be one of ${list}.`];
}

/** The constraint that a dimension is an integer of at least some value. */
export function atLeast(name: string, value: number, least: number): Constraint {
  const holds = Number.isInteger(value) && value >= least;
  return [holds, `On entry, ${name} = ${value}; it must be an integer, at least ${least}.`];
}

export function whole(name: string, value: unknown): Constraint {
  return [Number.isInteger(value), `On entry, ${name} = ${value}; it must be an integer.`];
}

export function longEnough(name: string, length: number, needed: number): Constraint {
  return [length >= needed, `On entry, ${name} has length ${length}; it must have at least ${needed}.`];
}
