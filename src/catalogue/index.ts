// Every BLAS and LAPACK routine and every F04 driver, declared once.
import { AUXILIARY } from './auxiliary.js';
import { BLAS_LEVEL_1 } from './blas-level1.js';
import { BLAS_LEVEL_2 } from './blas-level2.js';
import { BLAS_LEVEL_3 } from './blas-level3.js';
import { DRIVERS } from './drivers.js';
import { GENERAL_BAND } from './general-band.js';
import { GENERAL_TRIDIAGONAL } from './general-tridiagonal.js';
import { GENERAL } from './general.js';
import { INDEFINITE } from './indefinite.js';
import type { Routine } from './model.js';
import { NONSYMMETRIC_DRIVERS } from './nonsymmetric-drivers.js';
import { NONSYMMETRIC_STEPS } from './nonsymmetric-steps.js';
import { NORMS } from './norms.js';
import { ORTHOGONAL } from './orthogonal.js';
import { POSITIVE_DEFINITE } from './positive-definite.js';
import { SEMIDEFINITE } from './semidefinite.js';
import { SINGULAR } from './singular.js';
import { SYMMETRIC_DRIVERS } from './symmetric-drivers.js';
import { SYMMETRIC_STEPS } from './symmetric-steps.js';
import { TRIANGULAR } from './triangular.js';

/** The routines under the headings that the manual gives them. */
export const GROUPS: Readonly<Record<string, readonly Routine[]>> = {
  'General systems': GENERAL,
  'General band systems': GENERAL_BAND,
  'General tridiagonal systems': GENERAL_TRIDIAGONAL,
  'Positive definite systems': POSITIVE_DEFINITE,
  'Positive semidefinite matrices': SEMIDEFINITE,
  'Triangular systems': TRIANGULAR,
  'Symmetric and Hermitian indefinite systems': INDEFINITE,
  'F04 drivers for general and indefinite systems': DRIVERS,

  'Least squares, QR and LQ': ORTHOGONAL,
  'Symmetric and Hermitian eigenproblems': SYMMETRIC_DRIVERS,
  'Steps of the symmetric eigenproblem': SYMMETRIC_STEPS,
  'Singular values': SINGULAR,
  'Eigenvalues of general matrices': [...NONSYMMETRIC_DRIVERS, ...NONSYMMETRIC_STEPS],

  'BLAS, level 1': BLAS_LEVEL_1,
  'BLAS, level 2': BLAS_LEVEL_2,
  'BLAS, level 3': BLAS_LEVEL_3,
  Norms: NORMS,
  'Auxiliary routines': AUXILIARY,
};

export const CATALOGUE: readonly Routine[] = Object.values(GROUPS).flat();
