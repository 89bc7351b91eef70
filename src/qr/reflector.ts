// One Householder reflector H = I − τ v vᴴ, with v(0) = 1 and LAPACK's signs (Lehoucq, LAPACK Working Note 72).
import { addOuterProduct } from '../blas/level2.js';
import { addMatrixVector } from '../blas/product.js';
import { addMultiple, copyView, dotVectors, scaleBy } from '../blas/vector.js';
import { normComplex } from '../kernel/complex-vector.js';
import { normReal, scaleReal } from '../kernel/real-vector.js';
import { type Complex, fromReal, hypot, isZero, negated, ONE, over, times, ZERO } from '../kernel/scalar.js';
import type { Box } from '../runtime/box.js';
import { RESCALE } from '../runtime/machine.js';
import { General } from '../storage/general.js';
import { scoped, temporary } from '../storage/resident.js';

/** Finds the H for which Hᴴ x = (β, 0, …, 0) with β real. Overwrites x with β and the rest of v, and gives τ. */
export function makeReflector(x: General, rescaled = false): Complex {
  // A QR sweep makes one of order 3 at every step, so real data takes no views or complex numbers here.
  const { field, data, start, down, rows } = x;
  const real = field.width === 1;
  const re = data[field.width * start];
  const im = real ? 0 : x.get(0).im;
  const rest = (real ? normReal : normComplex)(rows - 1, data, start + down, down);
  if (rest === 0 && im === 0) return ZERO;
  const length = hypot(im === 0 ? re : hypot(re, im), rest);
  if (!rescaled && (length < 1e-280 || length > 1e280)) {
    const scale = length < 1 ? RESCALE : 1 / RESCALE;
    scaleBy(x, fromReal(scale));
    const tau = makeReflector(x, true);
    data[field.width * start] /= scale;
    return tau;
  }
  // As for Fortran's SIGN, −0 is negative.
  const beta = re < 0 || Object.is(re, -0) ? length : -length;
  if (real) scaleReal(rows - 1, 1 / (re - beta), data, start + down, down);
  else scaleBy(x.columnPart(0, 1), over(ONE, { re: re - beta, im }));
  field.setReal(data, start, beta);
  return { re: (beta - re) / beta, im: im === 0 ? 0 : -im / beta };
}

/** C ← (I − τ v vᴴ) C, for any vector v. For C H, pass the transpose of C and the conjugate of v. */
export function reflect(c: General, v: General, tau: Complex): void {
  if (isZero(tau) || c.rows === 0) return;
  const factor = negated(tau);
  const adjoint = v.conjugate();
  if (c.byRows) {
    return scoped(() => {
      const sums = temporary(c.field, c.columns);
      addMatrixVector(sums, ONE, c.transpose(), adjoint);
      addOuterProduct(factor, sums, v, c.transpose());
    });
  }
  for (let j = 0; j < c.columns; j++) {
    const column = c.columnPart(j);
    addMultiple(column, times(factor, dotVectors(adjoint, column)), v);
  }
}

/** ?LARF */
export function reflectFrom(side: string, c: General, stored: General, increment: number, tau: Complex): void {
  if (side === 'L') reflect(c, stored.vector(c.rows, increment), tau);
  else reflect(c.transpose(), stored.vector(c.columns, increment).conjugate(), tau);
}

/** ?LARFG, whose vector has its first entry in a box. */
export function makeReflectorOf<Scalar extends number | Complex>(
  n: number,
  alpha: Box<Scalar | number>,
  stored: General,
  increment: number,
  tau: Box<Scalar>,
): void {
  const { field } = stored;
  const own = ({ re, im }: Complex): Scalar => (field.width === 1 ? re : { re, im }) as Scalar;
  if (n <= 0) return void (tau.value = own(ZERO));
  const x = General.vector(field, n);
  const tail = stored.vector(n - 1, increment);
  x.set(0, 0, typeof alpha.value === 'number' ? fromReal(alpha.value) : alpha.value);
  copyView(tail, x.columnPart(0, 1));
  tau.value = own(makeReflector(x));
  alpha.value = own(x.get(0));
  copyView(x.columnPart(0, 1), tail);
}
