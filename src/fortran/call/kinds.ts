import { complex } from '../../kernel/complex.js';
import type { Field } from '../../kernel/field.js';
import { real } from '../../kernel/real.js';

/** The type and storage scheme of a routine's matrix. */
export interface Kind {
  readonly field: Field;
  readonly scheme: 'full' | 'packed' | 'band' | 'tridiagonal';
}

export const REAL_FULL: Kind = { field: real, scheme: 'full' };
export const REAL_PACKED: Kind = { field: real, scheme: 'packed' };
export const REAL_BAND: Kind = { field: real, scheme: 'band' };
export const REAL_TRIDIAGONAL: Kind = { field: real, scheme: 'tridiagonal' };
export const COMPLEX_FULL: Kind = { field: complex, scheme: 'full' };
export const COMPLEX_PACKED: Kind = { field: complex, scheme: 'packed' };
export const COMPLEX_BAND: Kind = { field: complex, scheme: 'band' };
export const COMPLEX_TRIDIAGONAL: Kind = { field: complex, scheme: 'tridiagonal' };
