// Q = H(0) H(1) …, stored as LAPACK stores it: v(k) below the diagonal in column k, and τ(k) apart.
// LQ is the same on the adjoint, and the reflectors of an upper triangle are the same on the reversed view.
import { setIdentity } from '../auxiliary/entries.js';
import { addProduct } from '../blas/product.js';
import { solveTriangular } from '../blas/triangular.js';
import { copyView, scaleBy, temporaryCopy } from '../blas/vector.js';
import type { Field } from '../kernel/field.js';
import { conjugateOf, MINUS_ONE, ONE, ZERO } from '../kernel/scalar.js';
import type { General } from '../storage/general.js';
import { roomFor, scoped, temporary } from '../storage/resident.js';
import { makeReflector, reflect } from './reflector.js';

/** Reflectors that are applied together, and those within a panel that is being factored. */
const BLOCK = 48;
const INNER_BLOCK = 8;

/** The fewest reflectors, columns and entries that repay products. */
const MIN_BLOCK = 4;
const MIN_COLUMNS = 8;
const MIN_ENTRIES = 400;

/** The doubles of temporaries that the functions here need, for matrices with no side longer than this. */
export function householderRoom(field: Field, longest: number, reflectors: number): number {
  const block = Math.min(reflectors, BLOCK);
  return roomFor(field, longest, 2 * block + 2 * INNER_BLOCK) + roomFor(field, 2 * BLOCK, block);
}

/** The stored vectors in full, with their ones and zeros. */
function spelledOut(stored: General): General {
  const v = temporaryCopy(stored.banded(stored.rows, -1));
  for (let k = 0; k < v.columns; k++) v.set(k, k, ONE);
  return v;
}

/**
 * C ← Q C or Qᴴ C, for one block. With D = diag(τ) and S the strict upper triangle of Vᴴ V, Q = I − V (I + D S)⁻¹ D Vᴴ
 * (Puglisi 1992; Joffrain and others 2006).
 */
function applyBlock(v: General, tau: General, c: General, adjoint: boolean): void {
  const { field, rows, columns: count } = v;
  const factors = adjoint ? tau.conjugate() : tau;
  if (count < MIN_BLOCK || c.columns < MIN_COLUMNS || rows * c.columns < MIN_ENTRIES) {
    for (let done = 0; done < count; done++) {
      const k = adjoint ? done : count - 1 - done;
      reflect(c.block(k, 0, rows - k, c.columns), v.columnPart(k, k), factors.get(k));
    }
    return;
  }
  const gram = temporary(field, count, count);
  const triangle = gram.part(adjoint ? 'lower' : 'upper');
  const sums = temporary(field, c.columns, count);
  addProduct(triangle, ONE, v.adjoint(), v);
  addProduct(sums, ONE, c.transpose(), v.conjugate());
  for (let k = 0; k < count; k++) {
    scaleBy(gram.rowPart(k), factors.get(k));
    scaleBy(sums.columnPart(k), factors.get(k));
  }
  solveTriangular(triangle, sums.transpose(), true);
  if (c.byRows) addProduct(c.transpose(), MINUS_ONE, sums, v.transpose());
  else addProduct(c, MINUS_ONE, v, sums.transpose());
}

/** Visits the blocks of reflectors, first to last or last to first. `first` is the row and column where one starts. */
function eachBlock(
  a: General,
  tau: General,
  size: number,
  forward: boolean,
  visit: (panel: General, factors: General, first: number) => void,
): void {
  const blocks = Math.ceil(tau.rows / size);
  for (let k = 0; k < blocks; k++) {
    const first = size * (forward ? k : blocks - 1 - k);
    const end = Math.min(first + size, tau.rows);
    scoped(() => visit(a.block(first, first, a.rows - first, end - first), tau.columnPart(0, first, end), first));
  }
}

/** Overwrites A with R and with as many reflectors as τ has rows. */
export function factorQr(a: General, tau: General, size = a.rows * a.columns < 4 * MIN_ENTRIES ? 1 : BLOCK): void {
  if (size === 1) return factorUnblocked(a, tau);
  eachBlock(a, tau, size, true, (panel, factors, first) => {
    scoped(() => {
      const byColumns = panel.byRows ? temporaryCopy(panel) : panel;
      factorQr(byColumns, factors, size > INNER_BLOCK ? INNER_BLOCK : 1);
      if (byColumns !== panel) copyView(byColumns, panel);
    });
    const end = first + panel.columns;
    if (end < a.columns) applyBlock(spelledOut(panel), factors, a.block(first, end, panel.rows, a.columns - end), true);
  });
}

function factorUnblocked(a: General, tau: General): void {
  for (let k = 0; k < tau.rows; k++) {
    const v = a.columnPart(k, k);
    const factor = makeReflector(v);
    const beta = v.get(0);
    tau.set(k, 0, factor);
    v.set(0, 0, ONE);
    reflect(a.block(k, k + 1, v.rows, a.columns - k - 1), v, conjugateOf(factor));
    v.set(0, 0, beta);
  }
}

/** C ← Q C or Qᴴ C. For C Q, pass the adjoint of C and ask for Qᴴ. */
export function applyQ(a: General, tau: General, c: General, adjoint: boolean): void {
  if (c.columns === 0) return;
  eachBlock(a, tau, BLOCK, adjoint, (panel, factors, first) =>
    applyBlock(spelledOut(panel), factors, c.block(first, 0, panel.rows, c.columns), adjoint),
  );
}

/** The same for a reduction whose reflectors start one row below the diagonal, so that Q = diag(1, Q'). */
export function applyShiftedQ(a: General, tau: General, c: General, adjoint: boolean): void {
  const rows = c.rows - 1;
  if (rows > 0) applyQ(a.block(1, 0, rows, tau.rows), tau, c.block(1, 0, rows, c.columns), adjoint);
}

/** Overwrites the reflectors with as many columns of Q as A has. */
export function formQ(a: General, tau: General): void {
  const makeIdentity = (from: number, to: number): void => {
    scaleBy(a.block(0, from, from, to - from), ZERO);
    setIdentity(a.block(from, from, a.rows - from, to - from));
  };
  makeIdentity(tau.rows, a.columns);
  eachBlock(a, tau, BLOCK, false, (panel, factors, first) => {
    const v = spelledOut(panel);
    makeIdentity(first, first + panel.columns);
    applyBlock(v, factors, a.block(first, first, panel.rows, a.columns - first), false);
  });
}

/** The same for a square A whose reflectors start one row below the diagonal. */
export function formShiftedQ(a: General, tau: General): void {
  const n = a.rows;
  if (n === 0) return;
  for (let j = n - 2; j > 0; j--) copyView(a.columnPart(j - 1, j + 1), a.columnPart(j, j + 1));
  setIdentity(a.columnPart(0));
  setIdentity(a.rowPart(0));
  formQ(a.block(1, 1, n - 1, n - 1), tau);
}
