// The forms that a value may take in list-directed input. Each parser gives undefined for any other text.
import type { Complex } from '../runtime/arrays.js';
import { endOfQuoted, isQuote, unquote } from './quotes.js';

/** What typesetting puts in place of a hyphen. 0x96 is the en dash of Windows-1252, which Node 20 decodes as Latin-1. */
const MINUS_SIGNS = /[\x96\u2010-\u2013\u2212\ufe63\uff0d]/g;
const INTEGER = /^[+-]?\d+$/;
const REAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?\d+)|([+-]\d+))?$/i;

export function parseInteger(text: string): number | undefined {
  const plain = text.replace(MINUS_SIGNS, '-');
  const value = Number(plain);
  return INTEGER.test(plain) && value === (value | 0) ? value | 0 : undefined;
}

export function parseReal(text: string): number | undefined {
  const plain = text.replace(MINUS_SIGNS, '-');
  const match = REAL.exec(plain);
  if (match) return Number(`${match[1]}e${match[2] ?? match[3] ?? 0}`);
  if (/^[+-]?inf(inity)?$/i.test(plain)) return plain[0] === '-' ? -Infinity : Infinity;
  return /^[+-]?nan(\(\w*\))?$/i.test(plain) ? NaN : undefined;
}

export function parseComplex(text: string): Complex | undefined {
  const match = /^\(([^,]*),([^,]*)\)$/.exec(text);
  if (!match) return undefined;
  const re = parseReal(match[1].trim());
  const im = parseReal(match[2].trim());
  return re === undefined || im === undefined ? undefined : { re, im };
}

export function parseLogical(text: string): boolean | undefined {
  const match = /^\.?([tf])/i.exec(text);
  return match ? match[1].toUpperCase() === 'T' : undefined;
}

export function parseString(text: string): string | undefined {
  if (!isQuote(text[0])) return text;
  return endOfQuoted(text, 0) === text.length ? unquote(text).replaceAll('\n', '') : undefined;
}
