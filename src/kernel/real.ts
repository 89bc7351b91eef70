import type { Field, Walk } from './field.js';

// The long loops take several terms a pass, because V8 checks every array anew on each pass.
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
    for (; count >= 2; count -= 2, r += 2, p += 2) {
      const first = Math.abs(a[p]);
      const second = Math.abs(a[p + 1]);
      sums[r] += first;
      sums[r + 1] += second;
      total += first + second;
    }
    if (count === 0) return total;
    sums[r] += Math.abs(a[p]);
    return total + Math.abs(a[p]);
  }

  divide(x: Float64Array, p: number, divisor: number): void {
    x[p] /= divisor;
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
    for (; count >= 4; count -= 4, p += 4 * step, q += 4 * step) {
      sum -= a[p] * x[q];
      sum -= a[p + step] * x[q + step];
      sum -= a[p + 2 * step] * x[q + 2 * step];
      sum -= a[p + 3 * step] * x[q + 3 * step];
    }
    for (; count > 0; count--, p += step, q += step) sum -= a[p] * x[q];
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
    for (; count >= 4; count -= 4, r += 4, p += 4) {
      y[r] -= a[p] * multiple;
      y[r + 1] -= a[p + 1] * multiple;
      y[r + 2] -= a[p + 2] * multiple;
      y[r + 3] -= a[p + 3] * multiple;
    }
    for (; count > 0; count--) y[r++] -= a[p++] * multiple;
  }

  factor(a: Float64Array, walk: Walk): number {
    const { n, bandwidth, downGrowth, acrossGrowth } = walk;
    let { start: diagonal, down, across } = walk;
    for (let j = 0; j < n; j++, diagonal += down + across, down += downGrowth, across += acrossGrowth) {
      if (!(a[diagonal] > 0)) return j + 1;
      const root = (a[diagonal] = Math.sqrt(a[diagonal]));

      // p goes down column j two rows at a time, since in a narrow band starting a loop costs more than running it.
      // For each pair, q goes down the same column as r goes along the pair's first row.
      for (
        let rows = Math.min(bandwidth, n - 1 - j), p = diagonal + down, below = down + downGrowth;
        rows > 0;
        rows -= 2
      ) {
        const first = (a[p] /= root);
        let q = diagonal + down;
        let r = p + across;
        let qStep = down + downGrowth;
        let rStep = across + acrossGrowth;
        if (rows === 1) {
          for (; q <= p; q += qStep, r += rStep, qStep += downGrowth, rStep += acrossGrowth) a[r] -= first * a[q];
          break;
        }
        const second = (a[p + below] /= root);
        for (; q < p; q += qStep, r += rStep, qStep += downGrowth, rStep += acrossGrowth) {
          const entry = a[q];
          a[r] -= first * entry;
          a[r + below] -= second * entry;
        }
        a[r] -= first * first;
        a[r + below] -= second * first;
        a[r + below + rStep] -= second * second;
        p += 2 * below + downGrowth;
        below += 2 * downGrowth;
      }
    }
    return 0;
  }

  conjugate(): void {}

  setReal(x: Float64Array, p: number, value: number): void {
    x[p] = value;
  }
}

export const real: Field = /* @__PURE__ */ new RealField();
