/**
 * The same number, held as a small integer if it is one. V8 may hold 4 as a double: when it comes from an object that
 * once held a fraction, or from a sum with −0. One such index makes every loop that it reaches five times slower for good.
 */
export function asIndex(value: number): number {
  return (value | 0) === value ? value | 0 : value;
}
