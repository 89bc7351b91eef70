import { copyEntries } from './storage.js';
import { Triangle } from './triangle.js';
import type { Tridiagonal } from './tridiagonal.js';

/** A Hermitian matrix, or its factor, in any storage scheme. */
export type Matrix = Triangle | Tridiagonal;

/** Copies a matrix to another of the same scheme and shape. */
export function copyMatrix(from: Matrix, to: Matrix): void {
  if (from instanceof Triangle) return copyEntries(from, to as Triangle);
  copyEntries(from.d, (to as Tridiagonal).d);
  copyEntries(from.e, (to as Tridiagonal).e);
}
