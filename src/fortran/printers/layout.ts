// Lays out a matrix as lines. It knows nothing of storage, units or IFAIL.
import { fit } from '../../io/numeric-fields.js';
import { EntryWriter, type Entry, type PairStyle } from './entry-writer.js';

/** A matrix to print, with subscripts from 0. */
export interface PrintedMatrix {
  readonly rows: number;
  readonly columns: number;
  /** How many diagonals are shown below and above the main one. `Infinity` shows them all. */
  readonly below: number;
  readonly above: number;
  readonly diagonal: 'stored' | 'unit' | 'blank';
  /** Set for a complex matrix only. */
  readonly pairs?: PairStyle;
  /** Called only for stored entries that are shown. */
  entry(i: number, j: number): Entry;
}

/** No labels, the numbers from 1, or the caller's own. */
export type Labels = 'none' | 'numbers' | readonly string[];

export interface PageStyle {
  /** A format for one number; blank to have one chosen; `*` for full precision. */
  readonly form: string;
  readonly title: string;
  readonly rowLabels: Labels;
  readonly columnLabels: Labels;
  /** The longest line. Outside 1 to 132 it is 80. */
  readonly lineWidth: number;
  readonly indent: number;
}

/** Not even one column fits on a line. */
export class NoRoomError extends RangeError {}

/** The entries shown in one row, from column `first` on. */
interface Row {
  readonly first: number;
  readonly entries: readonly Entry[];
}

function shownRow(matrix: PrintedMatrix, i: number): Row {
  const { below, above, diagonal } = matrix;
  const first = diagonal === 'blank' && below === 0 ? i + 1 : Math.max(0, i - below);
  const last = Math.min(matrix.columns - 1, diagonal === 'blank' && above === 0 ? i - 1 : i + above);
  const one = matrix.pairs ? { re: 1, im: 0 } : 1;
  const entries = [];
  for (let j = first; j <= last; j++) entries.push(i === j && diagonal === 'unit' ? one : matrix.entry(i, j));
  return { first, entries };
}

function label(labels: Labels, index: number): string {
  if (labels === 'none') return '';
  return labels === 'numbers' ? String(index + 1) : labels[index].trimEnd();
}

/** A word is cut to fit its column. A number would then mislead, so it turns into asterisks. */
function columnLabel(labels: Labels, index: number, width: number): string {
  const text = label(labels, index);
  return fit(labels === 'numbers' ? text : text.slice(0, width), width);
}

function titleLines(title: string, room: number): string[] {
  const lines = [];
  for (let start = 0; start < title.length; start += room) lines.push(title.slice(start, start + room));
  return lines;
}

/** The blocks of columns, each `room` wide at most. */
function tableLines(matrix: PrintedMatrix, style: PageStyle, room: number): string[] {
  const rowCount = matrix.columns < 1 ? 0 : Math.max(0, matrix.rows);
  const rows = Array.from({ length: rowCount }, (_, i) => shownRow(matrix, i));
  const everyEntry = rows.flatMap((row) => row.entries);
  const writer = new EntryWriter(style.form, matrix.pairs, everyEntry);
  if (rowCount === 0) return [];

  const { width, height } = writer;
  const rowLabels = rows.map((_, i) => label(style.rowLabels, i));
  const labelWidth = rowLabels.reduce((most, text) => Math.max(most, text.length), 0);
  const perBlock = Math.floor((room - labelWidth - 1) / width);
  if (perBlock < 1) {
    throw new NoRoomError(`A column needs ${labelWidth + 1 + width} characters with its labels, but ${room} are free.`);
  }

  const lines: string[] = [];
  for (let start = 0; start < matrix.columns; start += perBlock) {
    const addLine = (rowLabel: string, cell: (j: number) => string): void => {
      let line = `${rowLabel.padStart(labelWidth)} `;
      for (let j = start; j < Math.min(start + perBlock, matrix.columns); j++) line += cell(j).padStart(width);
      lines.push(line);
    };
    if (start > 0) lines.push('');
    if (style.columnLabels !== 'none') addLine('', (j) => columnLabel(style.columnLabels, j, width));
    rows.forEach(({ first, entries }, i) => {
      if (height > 1 && i > 0) lines.push('');
      for (let part = 0; part < height; part++) {
        writer.startLine();
        addLine(part === 0 ? rowLabels[i] : '', (j) =>
          j - first in entries ? writer.text(entries[j - first], part) : '',
        );
      }
    });
  }
  return lines;
}

/** The lines of a printed matrix. Throws a `FormatError` for a bad form, or a `NoRoomError`. */
export function layOut(matrix: PrintedMatrix, style: PageStyle): string[] {
  const lineWidth = style.lineWidth >= 1 && style.lineWidth <= 132 ? style.lineWidth : 80;
  const indent = style.indent >= 0 && style.indent < lineWidth ? style.indent : 0;
  // Every line starts with a blank, once read by line printers as carriage control.
  const margin = ' '.repeat(indent + 1);
  const room = lineWidth - margin.length;
  const lines = [...titleLines(style.title.trimEnd(), Math.max(1, room)), ...tableLines(matrix, style, room)];
  return lines.map((line) => (margin + line).trimEnd() || ' ');
}
