import type { Field } from './field.js';

class RealField implements Field {
  readonly width = 1;

  modulus(x: Float64Array, p: number): number {
    return Math.abs(x[p]);
  }

  magnitude(x: Float64Array, p: number): number {
    return Math.abs(x[p]);
  }

  spreadModuli(sums: Float64Array, r: number, a: Float64Array, p: number, count: number): number {
    let total = 0;
    for (let k = 0; k < count; k++) {
      const modulus = Math.abs(a[p + k]);
      sums[r + k] += modulus;
      total += modulus;
    }
    return total;
  }

  divide(x: Float64Array, p: number, count: number, divisor: number): void {
    for (let k = p; k < p + count; k++) x[k] /= divisor;
  }

  subtractDot(
    y: Float64Array,
    r: number,
    a: Float64Array,
    p: number,
    x: Float64Array,
    q: number,
    count: number,
    step: number,
  ): void {
    let sum = y[r];
    for (let k = 0; k < count; k++, p += step, q += step) sum -= a[p] * x[q];
    y[r] = sum;
  }

  subtractMultiple(
    y: Float64Array,
    r: number,
    a: Float64Array,
    p: number,
    x: Float64Array,
    q: number,
    count: number,
  ): void {
    const multiple = x[q];
    for (let k = 0; k < count; k++) y[r + k] -= a[p + k] * multiple;
  }

  conjugate(): void {}

  setReal(x: Float64Array, p: number, value: number): void {
    x[p] = value;
  }
}

export const real: Field = /* @__PURE__ */ new RealField();
