import { EPS, SAFE_MIN } from '../../runtime/machine.js';

/** The machine precision, 2⁻⁵³: half of `Number.EPSILON`. */
export function x02ajf(): number {
  return EPS;
}

/** The smallest positive normal number, 2⁻¹⁰²². */
export function x02akf(): number {
  return SAFE_MIN;
}

/** The largest finite number, `Number.MAX_VALUE`. */
export function x02alf(): number {
  return Number.MAX_VALUE;
}

/** The safe range parameter, 2⁻¹⁰²² (1 + 2⁻⁵²): any number from it to its reciprocal can be inverted safely. */
export function x02amf(): number {
  return SAFE_MIN * (1 + 2 * EPS);
}
