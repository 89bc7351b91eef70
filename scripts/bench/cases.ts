import type { PeerName } from './peers.js';
import type { Shape } from './problems.js';

/** The columns of the table, and the other things that a time can be held against. */
export type Rival = PeerName | 'microkernel' | 'own dposv' | 'one thread';

export interface Case extends Shape {
  /** How many times as fast as each rival the library is meant to be. */
  readonly targets: Partial<Record<Rival, number>>;
  /** Calls in one timing, for problems too small to time singly. */
  readonly calls?: number;
  readonly threads?: number;
}

const SMALL_BLAS = { '@stdlib/blas': 1, emlapack: 1 };
const SMALL_SOLVER = { emlapack: 1, 'ml-matrix': 1 };

export const CASES: readonly Case[] = [
  ...['NN', 'NT', 'TN', 'TT'].map((trans) => ({ routine: 'dgemm', n: 1000, trans, targets: { microkernel: 0.8 } })),
  ...['NN', 'NC', 'CN', 'TT'].map((trans) => ({ routine: 'zgemm', n: 1000, trans, targets: { microkernel: 0.8 } })),
  ...['dsyrk', 'dtrsm', 'dtrmm'].map((routine) => ({ routine, n: 1000, targets: { microkernel: 0.7 } })),
  { routine: 'dgemm', n: 1000, targets: {} },
  { routine: 'dgetrf', n: 1000, targets: { emlapack: 4.5 } },
  { routine: 'dgetri', n: 1000, targets: { emlapack: 4 } },
  { routine: 'zgetrf', n: 600, targets: { emlapack: 2.4 } },
  { routine: 'dsytrf', n: 1000, targets: { emlapack: 3 } },
  { routine: 'dsptrf', n: 1000, targets: { OpenBLAS: 1 } },
  { routine: 'dgeqrf', n: 1000, targets: { emlapack: 4 } },
  { routine: 'dgels', m: 4000, n: 400, targets: { emlapack: 4 } },
  { routine: 'dsyev', n: 500, job: 'V', targets: { OpenBLAS: 1.5, emlapack: 2.5 } },
  { routine: 'dsyev', n: 500, job: 'N', targets: {} },
  { routine: 'dgesvd', n: 400, targets: { OpenBLAS: 1.2 } },
  { routine: 'dgeev', n: 300, targets: { emlapack: 2 } },
  { routine: 'dgbsv', n: 100000, kd: 5, targets: { 'native LAPACK': 0.8 } },
  { routine: 'dgtsv', n: 1000000, targets: { 'native LAPACK': 0.8 } },
  { routine: 'dpotrf', n: 1000, uplo: 'L', targets: {} },
  { routine: 'dpotrf', n: 1000, uplo: 'U', targets: {} },
  { routine: 'dpotrf', n: 777, targets: {} },
  { routine: 'dpotrf', n: 1024, targets: {} },
  { routine: 'dpotrf', n: 2000, targets: { microkernel: 0.8 } },
  { routine: 'zpotrf', n: 600, targets: {} },
  { routine: 'dposv', n: 500, nrhs: 500, targets: {} },
  { routine: 'f04bdf', n: 1000, nrhs: 1, targets: { 'own dposv': 1 / 1.35 } },
  { routine: 'dpotri', n: 1000, targets: { emlapack: 5 } },
  { routine: 'dpptrf', n: 1000, targets: { OpenBLAS: 1.7 } },
  { routine: 'zpptrf', n: 600, targets: {} },
  { routine: 'dpbtrf', n: 10000, kd: 100, targets: { emlapack: 3.5 } },
  { routine: 'dpbtrf', n: 100000, kd: 5, targets: { OpenBLAS: 1 } },
  { routine: 'dptsv', n: 1000000, nrhs: 1, targets: { OpenBLAS: 0.9 } },
  { routine: 'dptsv', n: 100000, nrhs: 16, targets: { OpenBLAS: 1.5 } },
  ...['ddot', 'daxpy'].flatMap((routine) => [
    { routine, n: 10, calls: 500000, targets: SMALL_BLAS },
    { routine, n: 1000, calls: 50000, targets: SMALL_BLAS },
  ]),
  ...['N', 'T'].map((trans) => ({ routine: 'dgemv', n: 100, trans, calls: 5000, targets: SMALL_BLAS })),
  { routine: 'dgemm', n: 4, calls: 200000, targets: SMALL_BLAS },
  { routine: 'dgesv', n: 4, calls: 100000, targets: SMALL_SOLVER },
  { routine: 'dposv', n: 4, nrhs: 1, calls: 200000, targets: SMALL_SOLVER },
  { routine: 'dsyev', n: 3, job: 'V', calls: 50000, targets: SMALL_SOLVER },
  { routine: 'dpotrf', n: 32, calls: 5000, targets: { emlapack: 1.5 } },
  { routine: 'dgemm', n: 2000, threads: 2, targets: { 'one thread': 1.6 } },
  { routine: 'dgetrf', n: 2000, threads: 2, targets: { 'one thread': 1.4 } },
  { routine: 'dpotrf', n: 2000, threads: 2, targets: { 'one thread': 1.6 } },
];

export function title({ routine, m, n, job, uplo, trans, kd, nrhs, threads }: Shape & { threads?: number }): string {
  const details = Object.entries({ m, n, kd, nrhs, job, uplo, trans, threads }).filter(
    ([, value]) => value !== undefined,
  );
  return `${routine} ${details.map(([name, value]) => `${name}=${value}`).join(' ')}`;
}

/** The floating-point operations of a case that is held against the microkernel. */
export function operations({ routine, n }: Shape): number {
  return (routine[0] === 'z' ? 4 : 1) * (routine.endsWith('gemm') ? 2 : routine.endsWith('trf') ? 1 / 3 : 1) * n ** 3;
}
