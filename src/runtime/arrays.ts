// What may be passed as an array argument.
import type { ComplexArray, IntegerArray, RealArray } from './declared-arrays.js';
import { tagOf, wrongType } from './describe.js';
import type { ArraySection, Section } from './section.js';

/** One `COMPLEX*16` value. */
export interface Complex {
  re: number;
  im: number;
}

/** A section of a `RealArray`. */
export type RealSection = Section<number, RealArray>;

/** A section of a `ComplexArray`. */
export type ComplexSection = Section<Complex, ComplexArray>;

/** A section of an `IntegerArray`. */
export type IntegerSection = Section<number, IntegerArray>;

/** A `DOUBLE PRECISION` array argument, in column-major order. */
export type RealData = RealArray | RealSection | Float64Array | number[];

/** A `COMPLEX*16` array argument, in column-major order. Raw arrays interleave real and imaginary parts. */
export type ComplexData = ComplexArray | ComplexSection | Float64Array | number[];

/** An `INTEGER` array argument. */
export type IntegerData = IntegerArray | IntegerSection | Int32Array | number[];

export function isComplex(value: unknown): value is Complex {
  const { re, im } = (value ?? {}) as Partial<Complex>;
  return typeof re === 'number' && typeof im === 'number';
}

/** The Fortran type of an array's elements. */
export type ElementType = 'real' | 'complex' | 'integer';

/** The same for an argument, which may also be a `LOGICAL` array. */
export type ArrayType = ElementType | 'logical';

const ARRAY_TYPES = {
  real: { declared: 'RealArray', raw: 'Float64Array', layout: 'in column-major order' },
  complex: { declared: 'ComplexArray', raw: 'Float64Array', layout: 'of interleaved re, im in column-major order' },
  integer: { declared: 'IntegerArray', raw: 'Int32Array', layout: 'of integers' },
};

/** The numbers behind an array argument. Throws a `TypeError` if it is no array of that element type. */
export function storageOf<Type extends ArrayType>(
  routine: string,
  argument: string,
  value: unknown,
  type: Type,
): (Type extends 'integer' ? Int32Array : Float64Array) | number[] {
  return (
    value instanceof Float64Array && (type === 'real' || type === 'complex')
      ? value
      : unwrap(routine, argument, value, type)
  ) as number[];
}

function unwrap(routine: string, argument: string, value: unknown, type: ArrayType): ArrayLike<number> {
  if (type === 'logical') {
    if (Array.isArray(value) && typeof value[0] !== 'object') return value as number[];
    throw wrongType(routine, argument, value, 'a boolean[]');
  }
  // Tags also recognise the arrays of another realm, or of the package's other build.
  const { declared, raw, layout } = ARRAY_TYPES[type];
  if (Array.isArray(value)) {
    if (typeof value[0] !== 'object' || value[0] === null) return value as number[];
  } else {
    const tag = (value as RealArray | undefined)?.[Symbol.toStringTag] as string | undefined;
    if (tag === declared) return (value as RealArray).data;
    if (tag === 'Section' && (value as ArraySection).whole.type === type) return (value as ArraySection).flat;
    if (tag === raw) return value as Float64Array;
  }
  const { data, bounds } = Object(value);
  if (tagOf(value) === 'Object' && tagOf(data) === raw && Array.isArray(bounds)) {
    throw new TypeError(`${routine}: ${argument} is a clone of a declared array, without its class; pass its .data.`);
  }
  const article = type === 'integer' ? 'an' : 'a';
  throw wrongType(routine, argument, value, `${article} ${declared}, or a flat ${raw} or number[] ${layout}`);
}

/** Checks the type of a workspace array. Old programs carve their integer workspace out of a real array. */
export function checkWorkspace(routine: string, argument: string, value: unknown, type: ArrayType): void {
  if (value instanceof Float64Array && type !== 'logical') return;
  if (type === 'integer' && ['Float64Array', 'RealArray', 'Section'].includes(tagOf(value))) return;
  storageOf(routine, argument, value, type);
}

/** The numbers behind what may be a declared array or a section, without a check of its type. */
export function numbersBehind(value: unknown): unknown {
  if (value === null || value instanceof Float64Array) return value;
  return tagOf(value) === 'Section' ? (value as ArraySection).flat : (Object(value).data ?? value);
}
