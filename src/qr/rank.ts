// The numerical rank of a pivoted R, by incremental condition estimation (Bischof 1990).
import { symmetricPair, triangularPair } from '../auxiliary/two-by-two.js';
import { dotVectors, scaleBy } from '../blas/vector.js';
import { type Complex, fromReal, hypot, ONE } from '../kernel/scalar.js';
import { General } from '../storage/general.js';

/** An estimate of the largest or the smallest singular value of a leading triangle: the length of xᴴ R for a unit x. */
class Extreme {
  value: number;
  private readonly x: General;

  constructor(
    private readonly r: General,
    private readonly largest: boolean,
  ) {
    this.value = r.field.modulus(r.data, r.start);
    this.x = General.vector(r.field, r.columns);
    this.x.set(0, 0, ONE);
  }

  /** Takes in column k. The best mixture of x and the new row is a singular vector of a triangle of order 2. */
  extend(k: number): void {
    const x = this.x.columnPart(0, 0, k);
    const overlap = dotVectors(x.conjugate(), this.r.columnPart(k, 0, k));
    const corner = this.r.get(k, k);
    const sizes = [this.value, hypot(overlap.re, overlap.im), hypot(corner.re, corner.im)];
    const { larger, smaller } = triangularPair(sizes[0], sizes[1], sizes[2]);
    const [f, g, h] = sizes.map((size) => size / larger);
    const { c, s } = symmetricPair(f * f + g * g, g * h, h * h);
    scaleBy(x, withPhaseOf(overlap, sizes[1], this.largest ? c : -s));
    this.x.set(k, 0, withPhaseOf(corner, sizes[2], this.largest ? s : c));
    this.value = this.largest ? larger : smaller;
  }
}

function withPhaseOf({ re, im }: Complex, modulus: number, size: number): Complex {
  return modulus === 0 ? fromReal(size) : { re: size * (re / modulus), im: size * (im / modulus) };
}

/** The order of the largest leading triangle of a square R whose estimated condition number is at most 1 / `rcond`. */
export function estimateRank(r: General, rcond: number): number {
  const [largest, smallest] = [new Extreme(r, true), new Extreme(r, false)];
  if (largest.value === 0) return 0;
  for (let rank = 1; rank < r.columns; rank++) {
    largest.extend(rank);
    smallest.extend(rank);
    if (!(largest.value * rcond <= smallest.value && smallest.value > 0)) return rank;
  }
  return r.columns;
}
