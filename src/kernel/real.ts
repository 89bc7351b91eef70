import type { Field } from './field.js';

export const real: Field = {
  width: 1,

  modulus: (x, p) => Math.abs(x[p]),

  magnitude: (x, p) => Math.abs(x[p]),

  spreadModuli(sums, r, a, p, count) {
    let total = 0;
    for (let k = 0; k < count; k++) {
      const modulus = Math.abs(a[p + k]);
      sums[r + k] += modulus;
      total += modulus;
    }
    return total;
  },

  divide(x, p, count, divisor) {
    for (let k = p; k < p + count; k++) x[k] /= divisor;
  },

  subtractDot(y, r, a, p, x, q, count, step) {
    let sum = y[r];
    for (let k = 0; k < count; k++, p += step, q += step) sum -= a[p] * x[q];
    y[r] = sum;
  },

  subtractMultiple(y, r, a, p, x, q, count) {
    const multiple = x[q];
    for (let k = 0; k < count; k++) y[r + k] -= a[p + k] * multiple;
  },

  conjugate() {},

  setReal(x, p, value) {
    x[p] = value;
  },
};
