import type { Complex } from '../runtime/arrays.js';
import { wrongType } from '../runtime/describe.js';
import { plainText } from './decode.js';
import { ListScanner, type Extent } from './list-scanner.js';
import { parseComplex, parseInteger, parseLogical, parseReal, parseString } from './value-parsers.js';

/**
 * Takes the items of one `READ` statement in turn. A null value, or any item after a `/`, leaves a Fortran variable as
 * it was: pass that value as `keep` to get it back. Without `keep`, a null value throws a {@link ReadError}.
 */
export interface ItemReader {
  /** The next item as a 32-bit `INTEGER`. */
  integer(keep?: number): number;
  /** The next item as `DOUBLE PRECISION`: `2`, `-.5`, `1.5D-3`, `1.5-3`, `Inf`, `NaN`. */
  real(keep?: number): number;
  /** The next item as `COMPLEX*16`: `(1.5, -2)`. */
  complex(keep?: Complex): Complex;
  /** The next item as `LOGICAL`: `T`, `F`, `.true.`, `.FALSE.`. */
  logical(keep?: boolean): boolean;
  /** The next item as `CHARACTER`: a word, or any text in single or double quotes. It is not padded or cut. */
  string(keep?: string): string;
}

/** A file open for list-directed input. Make one with {@link listInput}. */
export interface ListInput {
  /** `READ (NIN,*)` with no items: skips one record. At the end of the file it throws a {@link ReadError}. */
  read(): void;
  /**
   * One `READ (NIN,*)` statement: takes items from as many records as it needs, then skips the rest of the last.
   *
   * @param items - Takes the items from the reader it is given, before it returns.
   * @returns What `items` returns.
   * @throws {@link ReadError} for a bad item or an early end of file.
   */
  read<Result>(items: (r: ItemReader) => Result): Result;
}

/**
 * Opens the contents of a data file for list-directed input.
 *
 * ```ts
 * const input = listInput('Heading\n4 2 : N and NRHS');
 * input.read();
 * const [n, nrhs] = input.read((r) => [r.integer(), r.integer()]);
 * ```
 *
 * @param source - The text, or its bytes in UTF-8, UTF-16 or Latin-1. Lines may end in LF, CRLF or CR.
 */
export function listInput(source: string | Uint8Array | ArrayBuffer): ListInput {
  const scanner = new ListScanner(plainText(source));
  let reading = false;

  function take<T>(wanted: string, extent: Extent, parse: (text: string) => T | undefined, keep: T | undefined): T {
    if (!reading) throw new Error('The READ statement has ended; take its items before the function returns.');
    const token = scanner.next(extent, wanted);
    const value = token.text === '' || token.text === '/' ? keep : parse(token.text);
    if (value === undefined) throw scanner.error(token, wanted);
    return value;
  }

  const reader: ItemReader = {
    integer: (keep) => take('a 32-bit integer', 'word', parseInteger, keep),
    real: (keep) => take('a real number', 'word', parseReal, keep),
    complex: (keep) => take('a complex number (re, im)', 'pair', parseComplex, keep),
    logical: (keep) => take('a logical value (T or F)', 'word', parseLogical, keep),
    string: (keep) => take('a string', 'string', parseString, keep),
  };

  function read<Result>(items?: (r: ItemReader) => Result): Result | undefined {
    if (items !== undefined && typeof items !== 'function') {
      throw wrongType('read', 'items', items, 'a function such as (r) => r.integer(), or nothing to skip a record');
    }
    if (reading) throw new Error('A READ statement cannot start inside another on the same input.');
    scanner.startStatement();
    reading = true;
    let result: Result | undefined;
    let hadRecord: boolean;
    try {
      result = items?.(reader);
    } finally {
      reading = false;
      hadRecord = scanner.endStatement();
    }
    if (!hadRecord) throw scanner.error(undefined, 'a record');
    return result;
  }

  return { read };
}
