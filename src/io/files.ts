// OPEN, CLOSE, INQUIRE and the positioning statements.
import { tagOf, wrongType } from '../runtime/describe.js';
import {
  checkUnit,
  connect,
  connectedUnits,
  connectionOf,
  STANDARD_ERROR,
  STANDARD_OUTPUT,
  writeLine,
} from '../runtime/units.js';
import { fileSystem, lookUp, openOnDisk, scratchOnDisk } from './disk.js';
import { FileError } from './file-error.js';
import { IOSTAT } from './iostat.js';
import { recordBack } from './records.js';
import { checkSpecifiers } from './specifiers.js';
import { MemoryStore, type MemoryFile, type Store } from './store.js';
import { fileOn, Unit, unitFor } from './unit.js';

/** The specifiers of {@link open}. The first value of each is the default. */
export interface OpenOptions {
  /** `'new'` never overwrites. A scratch file has no name, and is deleted when it is closed. */
  readonly status?: 'unknown' | 'old' | 'new' | 'replace' | 'scratch';
  readonly access?: 'sequential' | 'direct' | 'stream';
  /** Direct and stream files are unformatted by default. */
  readonly form?: 'formatted' | 'unformatted';
  /** By default, as much as the file allows. */
  readonly action?: 'readwrite' | 'read' | 'write';
  readonly position?: 'asis' | 'rewind' | 'append';
  /** What blanks in a numeric field are, until BN or BZ says otherwise. */
  readonly blank?: 'null' | 'zero';
  /** The bytes in each record of a direct file. */
  readonly recl?: number;
}

const OPEN_SPECIFIERS = {
  status: ['unknown', 'old', 'new', 'replace', 'scratch'],
  access: ['sequential', 'direct', 'stream'],
  form: ['formatted', 'unformatted'],
  action: ['readwrite', 'read', 'write'],
  position: ['asis', 'rewind', 'append'],
  blank: ['null', 'zero'],
  recl: 'count',
} as const;

/** What {@link inquire} tells. All but the first two are there only where they have a meaning. */
export interface Inquiry {
  readonly exist: boolean;
  readonly opened: boolean;
  /** In bytes. */
  readonly size?: number;
  /** The unit. */
  readonly number?: number;
  readonly name?: string;
  readonly form?: string;
  readonly access?: string;
  readonly action?: string;
  readonly recl?: number;
  /** The next byte of a stream file, and the next record of a direct one, from 1. */
  readonly pos?: number;
  readonly nextrec?: number;
}

function openFiles(): Unit[] {
  return connectedUnits().flatMap((unit) => fileOn(unit) ?? []);
}

function unitHolding(file: string | MemoryFile): Unit | undefined {
  const identity = typeof file === 'string' ? lookUp(file)?.identity : file;
  return openFiles().find(({ bytes }) => bytes.store.identity === identity);
}

/** Fortran drops the blanks that pad a name. */
function checkFile(routine: string, file: string | MemoryFile): string | MemoryStore {
  if (typeof file === 'string') return file.replace(/ +$/, '');
  if (tagOf(file) === 'MemoryFile') return file as MemoryStore;
  throw wrongType(routine, 'file', file, 'a name or a memoryFile');
}

function storeFor(file: string | MemoryStore | null, status: string, action?: string): [Store, string] {
  if (typeof file === 'string') return openOnDisk(file, status, action);
  if (!file)
    return [fileSystem() ? scratchOnDisk() : new MemoryStore(new Uint8Array(0), 'a scratch file'), 'readwrite'];
  if (status === 'new' && file.size() > 0)
    throw new FileError(file.name, IOSTAT.exists, 'cannot open it: it has contents.');
  if (status === 'replace') file.truncate(0);
  return [file, action ?? 'readwrite'];
}

let watchingExit = false;

/** A program may end, throw or exit with its files open. */
function closeAll(): void {
  for (const { number } of openFiles()) {
    try {
      connect(number);
    } catch (error) {
      writeLine(STANDARD_ERROR, (error as Error).message);
      process.exitCode ||= 1;
    }
  }
}

/**
 * `OPEN (unit, FILE=file, …)`. A file that was open on the unit is closed first.
 *
 * @param unit - The unit number, 0 or more.
 * @param file - A name, a {@link memoryFile}, or `null` for a scratch file.
 * @param options - Fortran's specifiers, in lower case.
 * @throws {@link FileError} if the file cannot be opened so.
 */
export function open(unit: number, file: string | MemoryFile | null, options: OpenOptions = {}): void {
  checkUnit('open', unit);
  const given = checkSpecifiers('open', options, OPEN_SPECIFIERS);
  const { status = 'unknown', access = 'sequential', recl, blank, position } = given;
  const { form = access === 'sequential' ? 'formatted' : 'unformatted' } = given;
  const scratch = status === 'scratch';
  const target = file === null && scratch ? null : checkFile('open', file as string);
  const refuse = (iostat: number, reason: string): never => {
    throw new FileError(typeof target === 'string' ? target : (target?.name ?? `unit ${unit}`), iostat, reason);
  };
  if (scratch && target !== null) refuse(IOSTAT.conflict, 'a scratch file has no name; pass null.');
  if (access === 'direct' && recl === undefined) refuse(IOSTAT.missingOption, 'a direct file needs recl.');
  if (access === 'direct' && form === 'formatted') refuse(IOSTAT.conflict, 'formatted direct files are not provided.');
  const holder = target === null ? undefined : unitHolding(target);
  const bothRead = holder?.settings.action === 'read' && given.action === 'read';
  if (holder && holder.number !== unit && !bothRead)
    refuse(IOSTAT.alreadyOpen, `it is already open on unit ${holder.number}.`);

  connect(unit);
  const [store, action] = storeFor(target, status, given.action);
  const opened = new Unit(unit, store, { form, access, action, recl, blank, scratch });
  if (position === 'append') opened.bytes.position = store.size();
  if (target !== null && typeof target === 'object') target.flush = () => opened.bytes.flush();
  else if (!watchingExit && fileSystem()) watchingExit = process.on('exit', closeAll) !== undefined;
  connect(unit, opened);
}

/** A unit number that is not in use, as `NEWUNIT=` gives. */
export function newUnit(): number {
  let unit = 1000;
  while (connectionOf(unit)) unit++;
  return unit;
}

/**
 * `CLOSE (unit)`. It does nothing if no file is open on the unit.
 *
 * @param unit - The unit number.
 * @param options - `{ status: 'delete' }` removes the file.
 */
export function close(unit: number, options: { readonly status?: 'keep' | 'delete' } = {}): void {
  const { status } = checkSpecifiers('close', options, { status: ['keep', 'delete'] });
  const file = fileOn(checkUnit('close', unit));
  if (!file) return;
  file.doomed ||= status === 'delete';
  connect(unit);
}

/**
 * `REWIND unit`: moves to the start of the file.
 *
 * @param unit - The unit number.
 */
export function rewind(unit: number): void {
  unitFor('rewind', unit).reposition();
}

/**
 * `BACKSPACE unit`: moves to the start of the record before.
 *
 * @param unit - The unit number.
 */
export function backspace(unit: number): void {
  const file = unitFor('backspace', unit);
  const { form, access } = file.settings;
  if (form === 'unformatted' && access === 'stream')
    file.fail(IOSTAT.conflict, 'an unformatted stream has no records.');
  file.reposition(() => (form === 'formatted' ? file.lineBack() : recordBack(file)));
}

/**
 * `FLUSH unit`: hands what has been written to the system, where other programs see it.
 *
 * @param unit - The unit number.
 */
export function flush(unit: number): void {
  if (fileOn(unit) || !isConnected(unit)) unitFor('flush', unit).bytes.flush();
}

function isConnected(unit: number): boolean {
  return [STANDARD_ERROR, 5, STANDARD_OUTPUT].includes(unit) || connectionOf(unit) !== undefined;
}

/**
 * `INQUIRE`: whether a file exists, and how it is open.
 *
 * @param subject - A unit number, a name or a {@link memoryFile}.
 */
export function inquire(subject: number | string | MemoryFile): Inquiry {
  const file = typeof subject === 'number' ? undefined : checkFile('inquire', subject);
  const unit = file === undefined ? fileOn(checkUnit('inquire', subject as number)) : unitHolding(file);
  if (!unit) {
    if (file === undefined) return { exist: true, opened: isConnected(subject as number) };
    const size = typeof file === 'string' ? lookUp(file)?.size : file.size();
    return { exist: size !== undefined, opened: false, size };
  }
  const { number, name, bytes, settings } = unit;
  const { form, access, action, recl } = settings;
  const pos = access === 'stream' ? bytes.position + 1 : undefined;
  const nextrec = access === 'direct' ? Math.ceil(bytes.position / (recl as number)) + 1 : undefined;
  return { exist: true, opened: true, size: bytes.size, number, name, form, access, action, recl, pos, nextrec };
}
