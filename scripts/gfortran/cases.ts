// What a comparison case is, and what the library makes of one. Cases survive JSON, so that they can be recorded.
import { format, FormatError, listInput, ReadError, type ItemReader, type OutputItem } from 'lapack-dropin/io';

/** A typed value: integer, real, complex, logical or string. Reals are text, because JSON loses -0 and NaN. */
export type Item = ['i', number] | ['r', string] | ['c', string, string] | ['l', boolean] | ['s', string];

/** One WRITE statement, or the READ statements on one file, each given by the values its variables start with. */
export type Case = { spec: string; items: Item[] } | { file: string; statements: Item[][] };

/** The records written, or each value read as text. Null if a statement failed. */
export type Outcome = string[] | null;

export function realText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

function outputItem(item: Item): OutputItem {
  if (item[0] === 'i') return Int32Array.of(item[1]);
  if (item[0] === 'r') return Float64Array.of(Number(item[1]));
  return item[0] === 'c' ? { re: Number(item[1]), im: Number(item[2]) } : item[1];
}

function readItem(r: ItemReader, item: Item): string {
  switch (item[0]) {
    case 'i':
      return String(r.integer(item[1]));
    case 'r':
      return realText(r.real(Number(item[1])));
    case 'c': {
      const { re, im } = r.complex({ re: Number(item[1]), im: Number(item[2]) });
      return `${realText(re)} ${realText(im)}`;
    }
    case 'l':
      return r.logical(item[1]) ? 'T' : 'F';
    case 's':
      // Fortran pads its variable, so trailing blanks cannot be compared.
      return r.string(item[1]).trimEnd();
  }
}

export function libraryOutcome(test: Case): Outcome {
  try {
    if ('spec' in test) return format(test.spec, test.items.map(outputItem)).split('\n');
    const input = listInput(test.file);
    return test.statements.flatMap((items) => input.read((r) => items.map((item) => readItem(r, item))));
  } catch (error) {
    if (error instanceof FormatError || error instanceof ReadError) return null;
    throw error;
  }
}
