import { endOfQuoted, isQuote } from './quotes.js';
import { ReadError } from './read-error.js';

const BLANKS = /\s*/y;
const WORD = /[^\s,/]*/y;
const PARENTHESIS = /\([^()]*/y;
const REPEAT_COUNT = /\d+\*/y;

/** What decides where a value ends: only a complex pair and a quoted string may hold separators. */
export type Extent = 'word' | 'pair' | 'string';

/** The text of one value, and its offset in the file. A null value has the text '', or '/' if a slash ended the list. */
export interface Token {
  readonly text: string;
  readonly offset: number;
}

/** Splits list-directed input into values: separators, null values, repeat counts and records. */
export class ListScanner {
  private at = 0;
  private statementStart = 0;
  private started = false;
  /** The value that a repeat count or a slash gives again, and how many more times. */
  private held: Token = { text: '', offset: 0 };
  private repeats = 0;
  /** How far lines have been counted. Only errors need them. */
  private line = 1;
  private lineStart = 0;

  constructor(private readonly text: string) {}

  startStatement(): void {
    this.statementStart = this.at;
    this.started = false;
    this.repeats = 0;
  }

  /** Skips the rest of the record. Returns false if there was no record left for the statement. */
  endStatement(): boolean {
    const end = this.text.indexOf('\n', this.at);
    this.at = end < 0 ? this.text.length : end + 1;
    return this.at > this.statementStart;
  }

  next(extent: Extent, wanted: string): Token {
    if (this.repeats === 0) this.scan(extent, wanted);
    this.repeats--;
    return this.held;
  }

  /** The error for a token, or for the end of the file. */
  error(token: Token | undefined, wanted: string): ReadError {
    const { text } = this;
    const offset = token?.offset ?? text.length;
    for (let end; (end = text.indexOf('\n', this.lineStart)) >= 0 && end < offset; this.line++)
      this.lineStart = end + 1;
    return new ReadError(this.line, offset - this.lineStart + 1, token?.text ?? null, wanted);
  }

  private scan(extent: Extent, wanted: string): void {
    const { text } = this;
    const first = !this.started;
    this.started = true;
    this.skip(BLANKS);
    // A comma closes the value before it. Only in a statement's first record does it mean a null first value.
    if (text[this.at] === ',' && (!first || text.slice(this.statementStart, this.at).includes('\n'))) {
      this.at++;
      this.skip(BLANKS);
    }
    if (this.at === text.length) throw this.error(undefined, wanted);
    const start = this.at;
    if (text[start] === '/') return this.hold('/', start, Infinity);

    const count = this.skip(REPEAT_COUNT) ? Number(text.slice(start, this.at - 1)) : 1;
    const offset = this.at;
    if (extent === 'pair') this.skip(PARENTHESIS);
    if (extent === 'string' && isQuote(text[offset])) {
      const end = endOfQuoted(text, offset);
      this.at = end < 0 ? text.length : end;
    }
    this.skip(WORD);
    if (count === 0) throw this.error({ text: text.slice(start, this.at), offset: start }, wanted);
    this.hold(text.slice(offset, this.at), offset, count);
  }

  private hold(text: string, offset: number, repeats: number): void {
    this.held = { text, offset };
    this.repeats = repeats;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matched = pattern.test(this.text);
    if (matched) this.at = pattern.lastIndex;
    return matched;
  }
}
