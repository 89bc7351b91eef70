import { interchangeRows } from '../auxiliary/interchange.js';
import { addProduct } from '../blas/product.js';
import { solveTriangular } from '../blas/triangular.js';
import { copyView, scaleBy } from '../blas/vector.js';
import { MINUS_ONE, ZERO } from '../kernel/scalar.js';
import type { General } from '../storage/general.js';
import { accelerated, roomFor, temporary } from '../storage/resident.js';
import { invertTriangular } from '../triangular/invert.js';
import { Lu } from './dense.js';

/** Columns of L that are set aside at a time. */
const BLOCK = 128;

/**
 * Overwrites LU factors with A⁻¹, by solving X L = U⁻¹ from the last columns to the first (Higham 2002, section 14.3.2).
 * Returns the position of a zero pivot, or 0.
 */
export function invertLu(factors: General, pivots: Int32Array): number {
  const { field, rows: n } = factors;
  const zero = new Lu(factors).zeroPivot();
  if (zero > 0 || n === 0) return zero;
  const block = Math.min(n, BLOCK);
  const plan = { inputs: [], outputs: [factors], multiplications: (2 * n ** 3) / 3, spare: roomFor(field, n, block) };
  accelerated(plan, (a) => {
    const aside = temporary(field, n, block);
    invertTriangular(a.part('upper'), false);
    for (let j = block * Math.floor((n - 1) / block); j >= 0; j -= block) {
      const width = Math.min(block, n - j);
      const rest = n - j - width;
      const l = a.block(j, j, n - j, width).banded(n, -1);
      copyView(l, aside);
      scaleBy(l, ZERO);
      const x = a.block(0, j, n, width);
      addProduct(x, MINUS_ONE, a.block(0, j + width, n, rest), aside.block(width, 0, rest, width));
      solveTriangular(aside.block(0, 0, width, width).part('lower').transpose(), x.transpose(), true);
    }
    interchangeRows(a.transpose(), pivots, 0, n, -1);
  });
  return 0;
}
