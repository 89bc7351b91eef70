/** The engine could not provide working storage. */
export class AllocationError extends RangeError {}

/** An output array has too few columns for what the call found. Nothing has been written yet. */
export class NoRoom extends Error {
  constructor(
    readonly held: number,
    readonly needed: number,
  ) {
    super();
  }
}

/** A vector of zeros. Working storage comes from here so that the NAG interfaces can report its lack. */
export function allocate(length: number): Float64Array {
  try {
    return new Float64Array(length);
  } catch (cause) {
    throw new AllocationError(`Could not allocate working storage for ${length} numbers.`, { cause });
  }
}
