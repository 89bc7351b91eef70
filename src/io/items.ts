import { isComplex, type Complex, type ComplexArray, type IntegerArray, type RealArray } from '../runtime/arrays.js';
import { tagOf, wrongType } from '../runtime/describe.js';

/**
 * An item of an output list. Arrays expand in storage order. A plain number is an `INTEGER` or a real as its edit
 * descriptor needs; an element of a typed or declared array has the type of that array, and a `bigint` is `INTEGER*8`.
 */
export type OutputItem =
  | number
  | bigint
  | boolean
  | string
  | Complex
  | RealArray
  | ComplexArray
  | IntegerArray
  | Float64Array
  | Int32Array
  | readonly OutputItem[];

/** One value of an expanded output list. A `number` has no Fortran type yet. */
export type Scalar =
  | { readonly type: 'number' | 'real'; readonly value: number }
  | { readonly type: 'integer'; readonly value: number | bigint }
  | { readonly type: 'logical'; readonly value: boolean }
  | { readonly type: 'character'; readonly value: string }
  | { readonly type: 'complex'; readonly value: Complex };

/** Whether a value is written as an `INTEGER` where the format does not say, as under `*` and G0. */
export function looksInteger({ type, value }: Scalar): boolean {
  return type === 'integer' || (type === 'number' && Object.is(value, value | 0));
}

export function expandItems(routine: string, items: readonly OutputItem[]): Scalar[] {
  const scalars: Scalar[] = [];
  const open = new Set<unknown>();

  function expand(item: unknown): void {
    if (typeof item === 'number') scalars.push({ type: 'number', value: item });
    else if (typeof item === 'bigint') scalars.push({ type: 'integer', value: item });
    else if (typeof item === 'boolean') scalars.push({ type: 'logical', value: item });
    else if (typeof item === 'string') scalars.push({ type: 'character', value: item });
    else if (isComplex(item)) scalars.push({ type: 'complex', value: item });
    else if (Array.isArray(item)) {
      if (open.has(item)) throw new TypeError(`${routine}: item ${scalars.length + 1} is an array that holds itself.`);
      open.add(item);
      for (const element of item) expand(element);
      open.delete(item);
    } else expandTyped(item);
  }

  function expandTyped(item: unknown): void {
    const tag = tagOf(item);
    const data = (ArrayBuffer.isView(item) ? item : (item as RealArray | undefined)?.data) as Float64Array;
    if (tag === 'Float64Array' || tag === 'RealArray') {
      for (const value of data) scalars.push({ type: 'real', value });
    } else if (tag === 'Int32Array' || tag === 'IntegerArray') {
      for (const value of data) scalars.push({ type: 'integer', value });
    } else if (tag === 'ComplexArray') {
      for (let k = 0; k < data.length; k += 2)
        scalars.push({ type: 'complex', value: { re: data[k], im: data[k + 1] } });
    } else {
      const wanted = "a number, string, boolean or { re, im }, an array of them, or a box's value";
      throw wrongType(routine, `item ${scalars.length + 1}`, item, wanted);
    }
  }

  expand(items);
  return scalars;
}
