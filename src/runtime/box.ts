/** A scalar that a routine can write to, as Fortran does to `INFO`, `IFAIL` or `RCOND`. Any object with a `value` is one. */
export interface Box<T> {
  value: T;
}

/**
 * Makes a box for an output or in/out scalar argument.
 *
 * @param value - What the box holds at first, such as the entry value of `IFAIL`.
 */
export function box<T>(value: T): Box<T> {
  return { value };
}

export function isBox(value: unknown): value is Box<unknown> {
  return typeof value === 'object' && value !== null && 'value' in value;
}
