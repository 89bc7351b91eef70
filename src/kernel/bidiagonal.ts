// The recurrences of a tridiagonal L D Lᴴ. Each step waits for the last, so the running values stay in local variables.
// The real solves are unrolled because V8 checks every array anew on each pass of a loop, which costs more than a step.

/** Overwrites d and e with D and the off-diagonal of the unit factor. Returns the order of a bad minor, or 0. */
export function factorReal(n: number, d: Float64Array, e: Float64Array): number {
  let pivot = d[0];
  for (let i = 1; i < n; i++) {
    if (!(pivot > 0)) return i;
    const entry = e[i - 1];
    const multiplier = entry / pivot;
    e[i - 1] = multiplier;
    d[i] = pivot = d[i] - multiplier * entry;
  }
  return pivot > 0 ? 0 : n;
}

export function factorComplex(n: number, d: Float64Array, e: Float64Array): number {
  let pivot = d[0];
  for (let i = 1; i < n; i++) {
    if (!(pivot > 0)) return i;
    const re = e[2 * i - 2];
    const im = e[2 * i - 1];
    const multiplierRe = (e[2 * i - 2] = re / pivot);
    const multiplierIm = (e[2 * i - 1] = im / pivot);
    d[i] = pivot = d[i] - multiplierRe * re - multiplierIm * im;
  }
  return pivot > 0 ? 0 : n;
}

/** Solves L D Lᵀ x = b for the column that starts at x[p]. */
export function solveReal(n: number, d: Float64Array, e: Float64Array, x: Float64Array, p: number): void {
  let last = x[p];
  let i = 1;
  for (; i + 3 < n; i += 4) {
    x[p + i] = last = x[p + i] - last * e[i - 1];
    x[p + i + 1] = last = x[p + i + 1] - last * e[i];
    x[p + i + 2] = last = x[p + i + 2] - last * e[i + 1];
    x[p + i + 3] = last = x[p + i + 3] - last * e[i + 2];
  }
  for (; i < n; i++) x[p + i] = last = x[p + i] - last * e[i - 1];
  x[p + n - 1] = last /= d[n - 1];
  for (i = n - 2; i >= 3; i -= 4) {
    x[p + i] = last = x[p + i] / d[i] - last * e[i];
    x[p + i - 1] = last = x[p + i - 1] / d[i - 1] - last * e[i - 1];
    x[p + i - 2] = last = x[p + i - 2] / d[i - 2] - last * e[i - 2];
    x[p + i - 3] = last = x[p + i - 3] / d[i - 3] - last * e[i - 3];
  }
  for (; i >= 0; i--) x[p + i] = last = x[p + i] / d[i] - last * e[i];
}

/** {@link solveReal} for four columns at once, so that each fills the time that the others spend waiting. */
export function solveFourReal(
  n: number,
  d: Float64Array,
  e: Float64Array,
  x: Float64Array,
  p: number,
  stride: number,
): void {
  const q = p + stride;
  const r = q + stride;
  const s = r + stride;
  let first = x[p];
  let second = x[q];
  let third = x[r];
  let fourth = x[s];
  for (let i = 1; i < n; i++) {
    let multiplier = e[i - 1];
    x[p + i] = first = x[p + i] - first * multiplier;
    x[q + i] = second = x[q + i] - second * multiplier;
    x[r + i] = third = x[r + i] - third * multiplier;
    x[s + i] = fourth = x[s + i] - fourth * multiplier;
    if (++i === n) break;
    multiplier = e[i - 1];
    x[p + i] = first = x[p + i] - first * multiplier;
    x[q + i] = second = x[q + i] - second * multiplier;
    x[r + i] = third = x[r + i] - third * multiplier;
    x[s + i] = fourth = x[s + i] - fourth * multiplier;
  }
  x[p + n - 1] = first /= d[n - 1];
  x[q + n - 1] = second /= d[n - 1];
  x[r + n - 1] = third /= d[n - 1];
  x[s + n - 1] = fourth /= d[n - 1];
  for (let i = n - 2; i >= 0; i--) {
    let pivot = d[i];
    let multiplier = e[i];
    x[p + i] = first = x[p + i] / pivot - first * multiplier;
    x[q + i] = second = x[q + i] / pivot - second * multiplier;
    x[r + i] = third = x[r + i] / pivot - third * multiplier;
    x[s + i] = fourth = x[s + i] / pivot - fourth * multiplier;
    if (--i < 0) break;
    pivot = d[i];
    multiplier = e[i];
    x[p + i] = first = x[p + i] / pivot - first * multiplier;
    x[q + i] = second = x[q + i] / pivot - second * multiplier;
    x[r + i] = third = x[r + i] / pivot - third * multiplier;
    x[s + i] = fourth = x[s + i] / pivot - fourth * multiplier;
  }
}

/** Solves L D Lᴴ x = b for the column that starts at element p. If `upper`, e holds the conjugates of L's entries. */
export function solveComplex(
  n: number,
  d: Float64Array,
  e: Float64Array,
  x: Float64Array,
  p: number,
  upper: boolean,
): void {
  const sign = upper ? -1 : 1;
  let at = 2 * p;
  let re = x[at];
  let im = x[at + 1];
  for (let i = 1; i < n; i++) {
    const eRe = e[2 * i - 2];
    const eIm = sign * e[2 * i - 1];
    const productIm = re * eIm + im * eRe;
    at += 2;
    x[at] = re = x[at] - (re * eRe - im * eIm);
    x[at + 1] = im = x[at + 1] - productIm;
  }
  x[at] = re /= d[n - 1];
  x[at + 1] = im /= d[n - 1];
  for (let i = n - 2; i >= 0; i--) {
    const eRe = e[2 * i];
    const eIm = sign * e[2 * i + 1];
    const productIm = im * eRe - re * eIm;
    at -= 2;
    x[at] = re = x[at] / d[i] - (re * eRe + im * eIm);
    x[at + 1] = im = x[at + 1] / d[i] - productIm;
  }
}
