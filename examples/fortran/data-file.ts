// Reads a system AX = B in each storage layout. Nothing here needs Node.
//
// A file holds a heading line, the sizes, A, and then B row by row. Each of these starts on a new line, and what
// follows its last number on a line is a comment.
import { complexArray, packedIdx, realArray, type ComplexArray, type RealArray } from 'lapack-dropin';
import { listInput, type ItemReader, type ListInput } from 'lapack-dropin/io';

/** The contents of a data file. */
export type Source = string | Uint8Array;

/** How to declare arrays of one element type, and how to read an element. */
export interface ElementType<Matrix> {
  declare(rows: number, columns: number): Matrix;
  read(r: ItemReader, array: Matrix, i: number, j: number): void;
}

export const REAL: ElementType<RealArray> = {
  declare: realArray,
  read: (r, array, i, j) => array.set(i, j, r.real()),
};

export const COMPLEX: ElementType<ComplexArray> = {
  declare: complexArray,
  read: (r, array, i, j) => array.set(i, j, r.complex()),
};

/** What every layout has besides A. */
export interface System<Matrix> {
  n: number;
  nrhs: number;
  b: Matrix;
  ldb: number;
}

/** The file gives a size that is negative, or too large to be meant. */
export class SizeError extends RangeError {}

const MOST_ELEMENTS = 100_000_000;

/** Opens a file and skips its heading, which may be empty or may come after blank lines. */
function open(source: Source): ListInput {
  const [input, ahead] = [listInput(source), listInput(source)];
  ahead.read();
  const sizesAreNext = ahead.read((r) => /^[+-]?\d/.test(r.string('')));
  if (sizesAreNext) input.read();
  else input.read((r) => r.string(''));
  return input;
}

function readSizes(input: ListInput, ...names: string[]): number[] {
  return input.read((r) =>
    names.map((name) => {
      const size = r.integer();
      if (size < 0) throw new SizeError(`${name} is ${size}; it must be 0 or more.`);
      return size;
    }),
  );
}

function declare<Matrix>(type: ElementType<Matrix>, sizes: string, rows: number, columns: number): Matrix {
  if (Math.max(1, rows) * Math.max(1, columns) <= MOST_ELEMENTS) return type.declare(rows, columns);
  throw new SizeError(`With ${sizes}, an array would have more than ${MOST_ELEMENTS} elements.`);
}

/** `READ (NIN,*) ((A(I,J), J = I,MIN(N,I+KD)), I = 1,N)`, with `store` placing each entry. */
function readUpper(
  input: ListInput,
  n: number,
  kd: number,
  store: (r: ItemReader, i: number, j: number) => void,
): void {
  input.read((r) => {
    for (let i = 1; i <= n; i++) for (let j = i; j <= Math.min(n, i + kd); j++) store(r, i, j);
  });
}

/** `READ (NIN,*) ((B(I,J), J = 1,COLUMNS), I = 1,ROWS)`. As in Fortran, an empty array still takes a line. */
function readRows<Matrix>(input: ListInput, type: ElementType<Matrix>, array: Matrix, rows: number, columns = 1): void {
  input.read((r) => {
    for (let i = 1; i <= rows; i++) for (let j = 1; j <= columns; j++) type.read(r, array, i, j);
  });
}

function declareSystem<Matrix>(type: ElementType<Matrix>, n: number, nrhs: number): System<Matrix> {
  const ldb = Math.max(1, n);
  return { n, nrhs, b: declare(type, `N = ${n} and NRHS = ${nrhs}`, ldb, nrhs), ldb };
}

/** N and NRHS, then the upper triangle row by row. */
export function readFull<Matrix>(
  source: Source,
  type: ElementType<Matrix>,
): System<Matrix> & { a: Matrix; lda: number } {
  const input = open(source);
  const [n, nrhs] = readSizes(input, 'N', 'NRHS');
  const lda = Math.max(1, n);
  const a = declare(type, `N = ${n}`, lda, n);
  const system = declareSystem(type, n, nrhs);
  readUpper(input, n, n, (r, i, j) => type.read(r, a, i, j));
  readRows(input, type, system.b, n, nrhs);
  return { ...system, a, lda };
}

/** The same file as for full storage, read into an upper packed triangle. */
export function readPacked<Matrix>(source: Source, type: ElementType<Matrix>): System<Matrix> & { ap: Matrix } {
  const input = open(source);
  const [n, nrhs] = readSizes(input, 'N', 'NRHS');
  const ap = declare(type, `N = ${n}`, (n * (n + 1)) / 2, 1);
  const system = declareSystem(type, n, nrhs);
  readUpper(input, n, n, (r, i, j) => type.read(r, ap, packedIdx('U', i, j, n) + 1, 1));
  readRows(input, type, system.b, n, nrhs);
  return { ...system, ap };
}

/** N, KD and NRHS, then the diagonal and the KD diagonals above it, row by row. */
export function readBand<Matrix>(
  source: Source,
  type: ElementType<Matrix>,
): System<Matrix> & { kd: number; ab: Matrix; ldab: number } {
  const input = open(source);
  const [n, kd, nrhs] = readSizes(input, 'N', 'KD', 'NRHS');
  const ab = declare(type, `N = ${n} and KD = ${kd}`, kd + 1, n);
  const system = declareSystem(type, n, nrhs);
  readUpper(input, n, kd, (r, i, j) => type.read(r, ab, kd + 1 + i - j, j));
  readRows(input, type, system.b, n, nrhs);
  return { ...system, kd, ab, ldab: kd + 1 };
}

/** N and NRHS, then the real diagonal, then the subdiagonal. */
export function readTridiagonal<Matrix>(
  source: Source,
  type: ElementType<Matrix>,
): System<Matrix> & { d: RealArray; e: Matrix } {
  const input = open(source);
  const [n, nrhs] = readSizes(input, 'N', 'NRHS');
  const d = declare(REAL, `N = ${n}`, n, 1);
  const e = declare(type, `N = ${n}`, n - 1, 1);
  const system = declareSystem(type, n, nrhs);
  readRows(input, REAL, d, n);
  readRows(input, type, e, n - 1);
  readRows(input, type, system.b, n, nrhs);
  return { ...system, d, e };
}
