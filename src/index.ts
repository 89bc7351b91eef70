/**
 * The Fortran interface: LAPACK and NAG routines with their documented argument lists.
 *
 * @module lapack-dropin
 */
export * from './fortran/lapack/auxiliary.js';
export * from './fortran/lapack/band-complex.js';
export * from './fortran/lapack/band-real.js';
export * from './fortran/lapack/full-complex.js';
export * from './fortran/lapack/full-real.js';
export * from './fortran/lapack/machine.js';
export * from './fortran/lapack/packed-complex.js';
export * from './fortran/lapack/packed-real.js';
export * from './fortran/lapack/tridiagonal-complex.js';
export * from './fortran/lapack/tridiagonal-real.js';
export * from './fortran/nag/f04-complex.js';
export * from './fortran/nag/f04-real.js';
export * from './fortran/nag/x02.js';
export * from './fortran/nag/x04.js';
export * from './fortran/nag/x06.js';
export * from './fortran/printers/index.js';

export { activeKernel, useKernel } from './kernel/select.js';
export { complexArray, ComplexArray, integerArray, IntegerArray, realArray, RealArray } from './runtime/arrays.js';
export type { Complex, ComplexData, Dimension, FortranArray, IntegerData, RealData } from './runtime/arrays.js';
export { box, type Box } from './runtime/box.js';
export { NagFailure } from './runtime/ifail.js';
export { bandIdx, idx, packedIdx } from './runtime/index-helpers.js';
export { connectUnit } from './runtime/units.js';
export { IllegalArgumentError, setXerbla } from './runtime/xerbla.js';
