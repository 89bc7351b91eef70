import type { Complex } from './arrays.js';
import type { ComplexArray, IntegerArray, RealArray } from './declared-arrays.js';
import { describe, tagOf, wrongType } from './describe.js';
import { extent, offsetOf, pastTheEnd, type Bounds } from './subscripts.js';

/** One subscript of a section: `i`, `':'` for all, `[first, last]` for `first:last`, or `[first, last, step]`. */
export type Subscript = number | ':' | readonly [first: number, last: number, step?: number];

/** A section of any type. */
export type ArraySection = Section<number, RealArray> | Section<Complex, ComplexArray> | Section<number, IntegerArray>;

/** What a section needs of the array that it is a part of. Offsets count numbers of `data`. */
export interface Whole<Element, Declared> {
  readonly type: 'real' | 'complex' | 'integer';
  readonly data: Float64Array | Int32Array;
  read(offset: number): Element;
  write(offset: number, value: Element | number): void;
  declare(extents: number[]): Declared;
}

/** A part of a declared array, such as `A(2:N,J)`: a view, whose own subscripts start at 1. Get one from `section`. */
export class Section<Element, Declared extends { readonly data: Float64Array | Int32Array }> {
  /** The lower and upper bound of each dimension. */
  readonly bounds: readonly (readonly [lower: number, upper: number])[];
  /** @internal */
  readonly whole: Whole<Element, Declared>;
  /** @internal */
  readonly start: number;
  /** @internal */
  readonly strides: readonly number[];

  /** @internal */
  constructor(whole: Whole<Element, Declared>, bounds: Bounds, start: number, strides: readonly number[]) {
    this.whole = whole;
    this.bounds = bounds;
    this.start = start;
    this.strides = strides;
  }

  get [Symbol.toStringTag](): 'Section' {
    return 'Section';
  }

  /** The number of elements. */
  get size(): number {
    return this.bounds.reduce((size, pair) => size * extent(pair), 1);
  }

  /** One element. */
  get(...subscripts: number[]): Element {
    return this.whole.read(this.start + offsetOf(this.bounds, this.strides, subscripts, subscripts.length));
  }

  /** Assigns one element. */
  set(...subscriptsAndValue: [...subscripts: number[], value: Element | number]): void {
    const rank = subscriptsAndValue.length - 1;
    const offset = offsetOf(this.bounds, this.strides, subscriptsAndValue as number[], rank);
    this.whole.write(this.start + offset, subscriptsAndValue[rank]);
  }

  /** A part of this part. */
  section(...subscripts: Subscript[]): Section<Element, Declared> {
    return sectionOf(this, subscripts);
  }

  /** The assignment `A(…) = value`. */
  fill(value: Element | number): this {
    for (let k = 0, { size } = this; k < size; k++) this.whole.write(this.offset(k), value);
    return this;
  }

  /** The assignment `A(…) = B`, for an array or section of the same shape, or a list for a vector. The two may overlap. */
  assign(source: Pick<RealArray, 'bounds'> | ArrayLike<Element | number>): this {
    const from = asSection(source);
    const list = source as ArrayLike<Element | number>;
    if (!from && !Array.isArray(list) && !ArrayBuffer.isView(list))
      throw wrongType('assign', 'the source', source, 'an array or a section');
    const [ours, theirs] = [this.bounds.map(extent), from?.bounds.map(extent) ?? [list.length]];
    if (`${ours}` !== `${theirs}`) throw new RangeError(`assign: the shapes (${ours}) and (${theirs}) differ.`);
    // A copy first, so that neither an overlap nor a bad value can spoil the result.
    const copy = asSection(this.whole.declare(ours)) as unknown as Section<Element, Declared>;
    const { size } = this;
    for (let k = 0; k < size; k++)
      copy.whole.write(copy.offset(k), from ? (from.whole.read(from.offset(k)) as Element) : list[k]);
    for (let k = 0; k < size; k++) this.whole.write(this.offset(k), copy.whole.read(copy.offset(k)));
    return this;
  }

  /** The elements in a new array of their own. */
  copy(): Declared {
    const copy = this.whole.declare(this.bounds.map(extent));
    for (let k = 0; k < copy.data.length; k++) copy.data[k] = this.whole.data[this.place(k)];
    return copy;
  }

  /**
   * The numbers one after another, as a routine receives them: the storage itself if they adjoin. Otherwise it is an array
   * that stands for them, which a call copies in and out as it does any `number[]`, and as Fortran does a section.
   *
   * @internal
   */
  get flat(): Float64Array | Int32Array | number[] {
    const { data } = this.whole;
    let length = this.width;
    const adjoining = this.bounds.every(
      (pair, k) => (extent(pair) === 1 || this.strides[k] === length) && (length *= extent(pair)) >= 0,
    );
    length = this.width * this.size;
    if (adjoining || length === 0) return data.subarray(this.start, this.start + length);
    const indexOf = (key: string | symbol): number => (typeof key === 'string' && +key < length ? +key : NaN);
    return new Proxy<number[]>([], {
      has: (list, key) => indexOf(key) >= 0 || key in list,
      get: (list, key) =>
        indexOf(key) >= 0 ? data[this.place(indexOf(key))] : key === 'length' ? length : Reflect.get(list, key),
      set: (_, key, value) => indexOf(key) >= 0 && Reflect.set(data, this.place(indexOf(key)), value),
    });
  }

  private get width(): number {
    return this.whole.type === 'complex' ? 2 : 1;
  }

  /** Where element k lies, in storage order and from 0. */
  private offset(k: number): number {
    let offset = this.start;
    for (let d = 0; d < this.bounds.length; d++) {
      const length = extent(this.bounds[d]);
      offset += (k % length) * this.strides[d];
      k = Math.floor(k / length);
    }
    return offset;
  }

  /** The same for number k, of which a complex element has two. */
  private place(k: number): number {
    return this.offset(Math.floor(k / this.width)) + (k % this.width);
  }
}

/** The part of an array or section that the subscripts choose. */
export function sectionOf<Element, Declared extends { readonly data: Float64Array | Int32Array }>(
  { whole, bounds, start, strides }: Pick<Section<Element, Declared>, 'whole' | 'bounds' | 'start' | 'strides'>,
  subscripts: readonly Subscript[],
): Section<Element, Declared> {
  if (subscripts.length !== bounds.length)
    throw new RangeError(`An array of rank ${bounds.length} was given ${subscripts.length} subscripts.`);
  const ranges = subscripts.map((subscript, k) => {
    const given = subscript === ':' ? bounds[k] : typeof subscript === 'number' ? [subscript, subscript] : subscript;
    const [first, last, step = 1] = Array.isArray(given) && given.length <= 3 ? (given as number[]) : [];
    if (![first, last, step].every(Number.isInteger) || step === 0) {
      throw new TypeError(
        `Subscript ${k + 1} is ${describe(subscript)}; pass an integer, ':' or [first, last, step], with a step that is not 0.`,
      );
    }
    const length = Math.max(0, Math.floor((last - first) / step) + 1);
    return {
      first,
      last: first + (length - 1) * step,
      length,
      stride: step * strides[k],
      kept: typeof subscript !== 'number',
    };
  });
  // An empty section may have any bounds.
  const empty = ranges.some(({ length }) => length === 0);
  const offset = (pick: (range: (typeof ranges)[number]) => number): number =>
    empty ? 0 : start + offsetOf(bounds, strides, ranges.map(pick), ranges.length);
  const [begin] = [offset(({ first }) => first), offset(({ last }) => last)];
  if (!empty && offset(({ first, last, stride }) => (stride > 0 ? last : first)) >= whole.data.length)
    throw pastTheEnd();
  const kept = ranges.filter((range) => range.kept);
  if (kept.length === 0)
    throw new RangeError("A section needs a range or ':' among its subscripts; use get for one element.");
  return new Section(
    whole,
    kept.map(({ length }) => [1, length]),
    begin,
    kept.map(({ stride }) => stride),
  );
}

/** A section as it is, or all of a declared array. Gives nothing for any other value. */
export function asSection(value: unknown): ArraySection | undefined {
  const tag = tagOf(value);
  if (tag === 'Section') return value as ArraySection;
  if (tag !== 'RealArray' && tag !== 'ComplexArray' && tag !== 'IntegerArray') return undefined;
  return (value as RealArray).section(...(value as RealArray).bounds.map(() => ':' as const));
}
