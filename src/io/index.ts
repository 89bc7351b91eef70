/**
 * Fortran's list-directed `READ`, and its `WRITE` and `FORMAT`.
 *
 * @module lapack-dropin/io
 */
export { FormatError } from './format-error.js';
export type { OutputItem } from './items.js';
export { listInput, type ItemReader, type ListInput } from './list-input.js';
export { ReadError } from './read-error.js';
export { format, write } from './write.js';
