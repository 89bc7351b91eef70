// Level 3 BLAS. With α = 0 the factors are not read, and with β = 0 neither is C.
import { type Complex, conjugateOf, isOne, isZero, ONE } from '../kernel/scalar.js';
import type { General } from '../storage/general.js';
import { accelerated, fitsKeptWorkspace, isSlight, roomFor, scoped, temporary } from '../storage/resident.js';
import { addProduct } from './product.js';
import { halfOf, multiplyTriangular, solveTriangular } from './triangular.js';
import { copyView, makeDiagonalReal, scaleBy } from './vector.js';

/** The largest symmetric block that is written out in full. */
const MIRRORED = 128;

/** The fewest columns that repay another copy of the triangle that they share. */
const MIN_PIECE = 200;

/** C ← α A B + β C, where C may be a trapezoid. A large product goes in pieces, so it takes little extra memory. */
export function multiplyGeneral(alpha: Complex, a: General, b: General, beta: Complex, c: General): void {
  const { rows: m, columns: n } = c;
  const k = a.columns;
  if (isZero(alpha) || k === 0 || c.count === 0 || c.bottom(n - 1) === 0) return scaleBy(c, beta);
  if (isSlight(c.field, m * n * k)) return scaleAndAdd(alpha, a, b, beta, c);
  if (fitsKeptWorkspace(doubles(a) + doubles(b) + doubles(c))) {
    const plan = { inputs: [a, b], outputs: [c], multiplications: m * n * k };
    return accelerated(plan, (a, b, c) => scaleAndAdd(alpha, a, b, beta, c));
  }
  const longest = Math.max(m, n, k);
  for (const [from, size] of halves(longest)) {
    if (longest === n) multiplyGeneral(alpha, a, b.block(0, from, k, size), beta, c.block(0, from, m, size));
    else if (longest === m) multiplyGeneral(alpha, a.block(from, 0, size, k), b, beta, c.block(from, 0, size, n));
    else multiplyGeneral(alpha, a.block(0, from, m, size), b.block(from, 0, size, n), from === 0 ? beta : ONE, c);
  }
}

/** C ← α A B + β C, where the view A is one triangle of a symmetric or Hermitian matrix. For B A, transpose all three. */
export function multiplySymmetric(
  alpha: Complex,
  a: General,
  hermitian: boolean,
  b: General,
  beta: Complex,
  c: General,
): void {
  const { rows: m, columns: n } = c;
  if (isZero(alpha) || n === 0) return scaleBy(c, beta);
  const spare = roomFor(a.field, Math.min(m, MIRRORED), Math.min(m, MIRRORED));
  if (worthHalving(doubles(a) + spare, doubles(b) + doubles(c), n)) {
    for (const [j, size] of halves(n))
      multiplySymmetric(alpha, a, hermitian, b.block(0, j, m, size), beta, c.block(0, j, m, size));
    return;
  }
  accelerated({ inputs: [a, b], outputs: [c], multiplications: m * m * n, spare }, (a, b, c) => {
    scaleBy(c, beta);
    addSymmetricProduct(c, alpha, a.above > 0 ? mirror(a, hermitian) : a, hermitian, b);
  });
}

/** C ← α A Aᵀ + β C, or with Aᴴ if `hermitian`, where the view C is one triangle. */
export function updateRankK(alpha: Complex, a: General, beta: Complex, c: General, hermitian: boolean): void {
  if (changesNothing(alpha, a, beta)) return;
  multiplyGeneral(alpha, a, mirror(a, hermitian), beta, c);
  if (hermitian) makeDiagonalReal(c);
}

/** C ← α A Bᵀ + α B Aᵀ + β C or, if `hermitian`, α A Bᴴ + conj(α) B Aᴴ + β C. */
export function updateRank2K(
  alpha: Complex,
  a: General,
  b: General,
  beta: Complex,
  c: General,
  hermitian: boolean,
): void {
  if (changesNothing(alpha, a, beta)) return;
  multiplyGeneral(alpha, a, mirror(b, hermitian), beta, c);
  multiplyGeneral(hermitian ? conjugateOf(alpha) : alpha, b, mirror(a, hermitian), ONE, c);
  if (hermitian) makeDiagonalReal(c);
}

/** B ← α T⁻¹ B if `solve`, or else α T B. */
export function applyTriangular(alpha: Complex, t: General, unit: boolean, b: General, solve: boolean): void {
  const { rows: m, columns: n } = b;
  if (isZero(alpha) || n === 0) return scaleBy(b, alpha);
  if (worthHalving(doubles(t), doubles(b), n)) {
    for (const [j, size] of halves(n)) applyTriangular(alpha, t, unit, b.block(0, j, m, size), solve);
    return;
  }
  accelerated({ inputs: [t], outputs: [b], multiplications: (m * m * n) / 2 }, (t, b) => {
    scaleBy(b, alpha);
    (solve ? solveTriangular : multiplyTriangular)(t, b, unit);
  });
}

function scaleAndAdd(alpha: Complex, a: General, b: General, beta: Complex, c: General): void {
  scaleBy(c, beta);
  addProduct(c, alpha, a, b);
}

function doubles(a: General): number {
  return a.field.width * a.rows * a.columns;
}

/** Where each half of so many rows or columns starts, and its size. */
function halves(n: number): [from: number, size: number][] {
  const half = halfOf(n);
  return [
    [0, half],
    [half, n - half],
  ];
}

/** Whether n columns are too many for the kept workspace, beside the doubles that they share, and a fair piece is not. */
function worthHalving(shared: number, columns: number, n: number): boolean {
  return !fitsKeptWorkspace(shared + columns) && fitsKeptWorkspace(shared + (columns * MIN_PIECE) / n);
}

/** Such an update leaves even the imaginary parts of a Hermitian diagonal alone. */
function changesNothing(alpha: Complex, a: General, beta: Complex): boolean {
  return (isZero(alpha) || a.columns === 0) && isOne(beta);
}

function mirror(a: General, hermitian: boolean): General {
  return hermitian ? a.adjoint() : a.transpose();
}

/** C += α A B, given the lower triangle of A. */
function addSymmetricProduct(c: General, alpha: Complex, lower: General, hermitian: boolean, b: General): void {
  const { rows: n, columns } = c;
  if (n <= MIRRORED) {
    return scoped(() => {
      const whole = temporary(c.field, n, n);
      copyView(mirror(lower, hermitian), whole);
      copyView(lower, whole);
      if (hermitian) makeDiagonalReal(whole);
      addProduct(c, alpha, whole, b);
    });
  }
  const half = halfOf(n);
  const rest = n - half;
  const corner = lower.block(half, 0, rest, half);
  const [cTop, bTop] = [c, b].map((x) => x.block(0, 0, half, columns));
  const [cLow, bLow] = [c, b].map((x) => x.block(half, 0, rest, columns));
  addSymmetricProduct(cTop, alpha, lower.block(0, 0, half, half), hermitian, bTop);
  addProduct(cTop, alpha, mirror(corner, hermitian), bLow);
  addProduct(cLow, alpha, corner, bTop);
  addSymmetricProduct(cLow, alpha, lower.block(half, half, rest, rest), hermitian, bLow);
}
