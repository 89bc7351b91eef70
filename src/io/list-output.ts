// List-directed output. The standard leaves the widths to the compiler; these are gfortran's.
import type { DataEdit } from './format-parser.js';
import { looksInteger, type Scalar } from './items.js';
import { ALL_DIGITS, generalField, type Modes } from './numeric-fields.js';

const INTEGER_WIDTH = 11;
const LONG_INTEGER_WIDTH = 20;
const COMPLEX_WIDTH = 53;
const REAL: DataEdit = { kind: 'G', width: 25, exponentDigits: 3 };
const COMPLEX_PART: DataEdit = { kind: 'G', width: 0, exponentDigits: 3 };
const MODES: Modes = { scale: 1, plus: false };

function listField(item: Scalar): string {
  const { type, value } = item;
  if (type === 'character') return value;
  if (type === 'logical') return value ? 'T' : 'F';
  if (type === 'complex') {
    const parts = [value.re, value.im].map((part) => generalField(part, COMPLEX_PART, MODES));
    return `(${parts.join(',')})`.padStart(COMPLEX_WIDTH);
  }
  if (typeof value === 'bigint') return String(value).padStart(LONG_INTEGER_WIDTH);
  return looksInteger(item) ? String(value).padStart(INTEGER_WIDTH) : generalField(value, REAL, MODES, ALL_DIGITS - 1);
}

/** The one record of `WRITE (unit,*)`. A blank goes before each item, except between two strings. */
export function listRecord(items: readonly Scalar[]): string {
  const joined = (k: number): boolean => items[k].type === 'character' && items[k - 1]?.type === 'character';
  return items.map((item, k) => (joined(k) ? '' : ' ') + listField(item)).join('');
}
