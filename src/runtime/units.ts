import { wrongType } from './describe.js';
import { printLine, printPart } from './standard-streams.js';

export const STANDARD_OUTPUT = 6;
export const STANDARD_ERROR = 0;

/** gfortran's IOSTAT for a unit that is not connected. */
export const BAD_UNIT = 5005;

/** Where NAG routines send their error messages and their advisory output, such as printed matrices. */
export const messageUnits = { error: STANDARD_OUTPUT, advisory: STANDARD_OUTPUT };

/** What a unit is connected to: a function of the caller's, or a file. */
export interface Connection {
  /** Writes some text, and then `ends` the line or leaves it open. */
  put(text: string, ends: boolean): void;
  disconnect(): void;
}

/** The one table of units. Standard output and standard error stand behind 6 and 0 while those have no entry. */
const connections = new Map<number, Connection>();

export function connectionOf(unit: number): Connection | undefined {
  return connections.get(unit);
}

export function connectedUnits(): number[] {
  return [...connections.keys()];
}

/** Ends a unit's connection, and gives it another or none. */
export function connect(unit: number, connection?: Connection): void {
  const old = connections.get(unit);
  connections.delete(unit);
  old?.disconnect();
  if (connection) connections.set(unit, connection);
}

export function checkUnit(routine: string, unit: number): number {
  if (!Number.isInteger(unit) || unit < 0) throw wrongType(routine, 'unit', unit, 'a unit number, 0 or more');
  return unit;
}

/** A function takes only whole lines. */
function toFunction(sink: (line: string) => void): Connection {
  let begun = '';
  const put = (text: string, ends: boolean): void => {
    const line = begun + text;
    begun = ends ? '' : line;
    if (ends) sink(line);
  };
  return { put, disconnect: () => begun && put('', true) };
}

/**
 * Sends the lines written to a Fortran unit to a function. Unit 6 starts as standard output and unit 0 as standard error.
 *
 * @param unit - The unit number, 0 or more.
 * @param sink - Receives each line, without its line ending. Leave it out to return the unit to how it started.
 */
export function connectUnit(unit: number, sink?: (line: string) => void): void {
  checkUnit('connectUnit', unit);
  if (sink !== undefined && typeof sink !== 'function')
    throw wrongType('connectUnit', 'sink', sink, 'a function that takes a line');
  connect(unit, sink && toFunction(sink));
}

function put(unit: number, text: string, ends: boolean): void {
  const connection = connections.get(unit);
  const print = ends ? printLine : printPart;
  if (connection) connection.put(text, ends);
  else if (unit === STANDARD_OUTPUT) print('stdout', text);
  else if (unit === STANDARD_ERROR) print('stderr', text);
  else if (!(unit < 0)) {
    const message = `Unit ${unit} is not connected; call connectUnit(${unit}, (line) => …) first, or open a file on it.`;
    throw Object.assign(new Error(message), { iostat: BAD_UNIT });
  }
}

/** Writes one record, or the end of one. A negative unit is silent, and one that is not connected throws. */
export function writeLine(unit: number, line: string): void {
  put(unit, line, true);
}

/** The same for text that the next will follow on its line. */
export function writePart(unit: number, text: string): void {
  put(unit, text, false);
}

/** Writes to the error message unit, or to standard error if that is not connected, so that a failure stays soft. */
export function writeErrorLine(line: string): void {
  const unit = messageUnits.error;
  writeLine(unit < 0 || unit === STANDARD_OUTPUT || connections.has(unit) ? unit : STANDARD_ERROR, line);
}
