import { activeKernel, box, f04bdf } from 'lapack-dropin';

const N = 500;

export interface Answer {
  kernel: string;
  /** The 1-norm of the error in x over that of x, and the solver's estimate of it. */
  error: number;
  errbnd: number;
  /** A digest of the factor, the solution and RCOND. */
  bits: string;
}

/** Solves a dense Toeplitz system of order 500. Its entries are integers, so that x(i) = i is the exact solution. */
export async function solve(): Promise<Answer> {
  const entry = (i: number, j: number): number => Math.round(1e6 / (1 + Math.abs(i - j)));
  const a = Float64Array.from({ length: N * N }, (_, k) => entry(k % N, Math.floor(k / N)));
  const b = new Float64Array(N);
  for (let j = 0; j < N; j++) for (let i = 0; i < N; i++) b[i] += a[i + j * N] * (j + 1);
  const [rcond, errbnd] = [box(0), box(0)];
  f04bdf('Upper', N, 1, a, N, b, N, rcond, errbnd, box(0));

  const error = b.reduce((sum, x, i) => sum + Math.abs(x - (i + 1)), 0) / ((N * (N + 1)) / 2);
  const digest = await crypto.subtle.digest('SHA-256', Float64Array.from([...a, ...b, rcond.value]));
  return { kernel: activeKernel(), error, errbnd: errbnd.value, bits: new Uint32Array(digest).join() };
}
