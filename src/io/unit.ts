// A file that is open on a unit.
import { checkUnit, connect, connectionOf, type Connection } from '../runtime/units.js';
import { ByteFile } from './byte-file.js';
import { standardInput } from './disk.js';
import { FileError } from './file-error.js';
import { Input } from './input.js';
import { IOSTAT } from './iostat.js';
import { Lines } from './lines.js';
import type { Store } from './store.js';

const STANDARD_INPUT = 5;

/** What OPEN has settled. */
export interface Settings {
  readonly form: string;
  readonly access: string;
  readonly action: string;
  readonly recl?: number;
  readonly blank?: string;
  readonly scratch?: boolean;
}

export class Unit implements Connection {
  readonly name: string;
  readonly bytes: ByteFile;
  /** For a formatted file. Its `line` and `ended` also serve the records of an unformatted one. */
  readonly input: Input;
  /** Whether closing it deletes the file. */
  doomed: boolean;
  private readonly lines: Lines;
  /** Whether the last statement wrote, and whether it left its line open. */
  private writing = false;
  private midLine = false;

  constructor(
    readonly number: number,
    store: Store,
    readonly settings: Settings,
  ) {
    this.name = store.name;
    this.doomed = settings.scratch === true;
    this.bytes = new ByteFile(store);
    this.lines = new Lines(this.bytes, settings.form === 'formatted' && settings.action !== 'write');
    this.input = new Input(() => this.lines.next(), store.name);
  }

  fail(iostat: number, reason: string): never {
    throw new FileError(this.name, iostat, reason);
  }

  /** Checks that the unit allows a transfer, and makes ready for it. */
  begin(action: 'read' | 'write', form: 'formatted' | 'unformatted'): this {
    const { settings, input } = this;
    if (settings.action !== 'readwrite' && settings.action !== action) {
      this.fail(IOSTAT.badAction, `cannot ${action}: unit ${this.number} is open to ${settings.action} only.`);
    }
    if (settings.form !== form)
      this.fail(IOSTAT.conflict, `unit ${this.number} is ${settings.form}, but this ${action} is ${form}.`);
    if (input.ended && settings.access === 'sequential' && this.bytes.store.seekable) {
      this.fail(IOSTAT.conflict, `cannot ${action} past the end of the file; rewind or backspace first.`);
    }
    if (action === 'read') this.endWriting();
    else if (!this.writing) {
      // A record that is written in sequence becomes the last.
      if (settings.access === 'sequential' || form === 'formatted') this.bytes.truncate();
      input.holding = false;
      this.writing = true;
    }
    return this;
  }

  put(text: string, ends: boolean): void {
    this.begin('write', 'formatted').lines.write(ends ? `${text}\n` : text);
    this.midLine = !ends;
    if (ends) this.input.line++;
    // Someone may be waiting at the other end.
    if (!this.bytes.store.seekable) this.bytes.flush();
  }

  /** Moves to the start of the file or, given a way back, of the record before. */
  reposition(stepBack?: () => void): void {
    const { input, bytes } = this;
    if (this.settings.access === 'direct') this.fail(IOSTAT.conflict, 'a direct file is positioned by rec alone.');
    if (!bytes.store.seekable) this.fail(IOSTAT.conflict, 'a pipe or a terminal cannot be positioned.');
    this.endWriting();
    // Meeting the end counts as passing one more record.
    if (!stepBack) bytes.position = input.line = 0;
    else if (!input.ended && bytes.position > 0) {
      stepBack();
      input.line--;
    }
    input.holding = input.ended = false;
  }

  lineBack(): void {
    this.lines.back();
  }

  disconnect(): void {
    try {
      this.endWriting();
      this.bytes.flush();
    } finally {
      this.bytes.store.close(this.doomed);
    }
  }

  private endWriting(): void {
    if (this.midLine) this.put('', true);
    this.writing = false;
  }
}

export function fileOn(unit: number): Unit | undefined {
  const connection = connectionOf(unit);
  return connection instanceof Unit ? connection : undefined;
}

/** The file on a unit. Unit 5 is standard input until something else is opened on it. */
export function unitFor(routine: string, unit: number): Unit {
  if (checkUnit(routine, unit) === STANDARD_INPUT && !connectionOf(unit)) {
    connect(unit, new Unit(unit, standardInput(), { form: 'formatted', access: 'sequential', action: 'read' }));
  }
  const file = fileOn(unit);
  if (file) return file;
  throw new FileError(
    `unit ${unit}`,
    IOSTAT.badUnit,
    `no file is open on it; call open(${unit}, …) before ${routine}.`,
  );
}
