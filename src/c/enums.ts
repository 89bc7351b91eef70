// The enumerations of nag.h that these functions take. They are declared, not defined, so that they cost nothing at
// run time, and yet as in C each accepts a plain number and refuses a member of another.
import { wrongType } from '../runtime/describe.js';

/** How a two-dimensional array is stored: {@link Nag_RowMajor} or {@link Nag_ColMajor}. */
export declare enum Nag_OrderType {
  Nag_RowMajor = 101,
  Nag_ColMajor = 102,
}

/** Which triangle is stored: {@link Nag_Upper} or {@link Nag_Lower}. */
export declare enum Nag_UploType {
  Nag_Upper = 121,
  Nag_Lower = 122,
}

/** How a triangle's diagonal is printed: {@link Nag_NonRefDiag}, {@link Nag_NonUnitDiag} or {@link Nag_UnitDiag}. */
export declare enum Nag_DiagType {
  Nag_NonRefDiag = 130,
  Nag_NonUnitDiag = 131,
  Nag_UnitDiag = 132,
}

/** Which part of a matrix is printed: {@link Nag_GeneralMatrix}, {@link Nag_LowerMatrix} or {@link Nag_UpperMatrix}. */
export declare enum Nag_MatrixType {
  Nag_GeneralMatrix = 1606,
  Nag_LowerMatrix = 1607,
  Nag_UpperMatrix = 1608,
}

/** Whether the factors are given: {@link Nag_Factored} or {@link Nag_NotFactored}. */
export declare enum Nag_FactoredFormType {
  Nag_Factored = 2010,
  Nag_NotFactored = 2011,
}

/** Each row is contiguous, as in C. */
export const Nag_RowMajor: Nag_OrderType = 101;
/** Each column is contiguous, as in Fortran. */
export const Nag_ColMajor: Nag_OrderType = 102;
/** The upper triangle is stored. */
export const Nag_Upper: Nag_UploType = 121;
/** The lower triangle is stored. */
export const Nag_Lower: Nag_UploType = 122;
/** The diagonal is left blank. */
export const Nag_NonRefDiag: Nag_DiagType = 130;
/** The diagonal is printed as stored. */
export const Nag_NonUnitDiag: Nag_DiagType = 131;
/** The diagonal is printed as ones. */
export const Nag_UnitDiag: Nag_DiagType = 132;
/** The whole matrix. */
export const Nag_GeneralMatrix: Nag_MatrixType = 1606;
/** The trapezoid on and below the diagonal. */
export const Nag_LowerMatrix: Nag_MatrixType = 1607;
/** The trapezoid on and above the diagonal. */
export const Nag_UpperMatrix: Nag_MatrixType = 1608;
/** The factors of A are given. */
export const Nag_Factored: Nag_FactoredFormType = 2010;
/** A is to be factored. */
export const Nag_NotFactored: Nag_FactoredFormType = 2011;

/** A member of an enumeration, with the letter that stands for it in Fortran. */
interface Member {
  readonly name: string;
  readonly value: number;
  readonly letter: string;
}

/** What each enumerated argument may be. */
export const MEMBERS: Readonly<Record<string, readonly Member[]>> = {
  order: [
    { name: 'Nag_RowMajor', value: Nag_RowMajor, letter: 'R' },
    { name: 'Nag_ColMajor', value: Nag_ColMajor, letter: 'C' },
  ],
  uplo: [
    { name: 'Nag_Upper', value: Nag_Upper, letter: 'U' },
    { name: 'Nag_Lower', value: Nag_Lower, letter: 'L' },
  ],
  diag: [
    { name: 'Nag_NonRefDiag', value: Nag_NonRefDiag, letter: 'B' },
    { name: 'Nag_NonUnitDiag', value: Nag_NonUnitDiag, letter: 'N' },
    { name: 'Nag_UnitDiag', value: Nag_UnitDiag, letter: 'U' },
  ],
  matrix: [
    { name: 'Nag_GeneralMatrix', value: Nag_GeneralMatrix, letter: 'G' },
    { name: 'Nag_LowerMatrix', value: Nag_LowerMatrix, letter: 'L' },
    { name: 'Nag_UpperMatrix', value: Nag_UpperMatrix, letter: 'U' },
  ],
  fact: [
    { name: 'Nag_Factored', value: Nag_Factored, letter: 'F' },
    { name: 'Nag_NotFactored', value: Nag_NotFactored, letter: 'N' },
  ],
};

/**
 * Gives the value of an enumeration member from its name, such as one read from a data file. Also named
 * `nag_enum_name_to_value`.
 *
 * @param enum_string - In. The exact name, such as `'Nag_Upper'`.
 * @returns The value, or −1 if this package has no member of that name.
 */
export function x04nac(enum_string: string): number {
  if (typeof enum_string !== 'string') throw wrongType('x04nac', 'enum_string', enum_string, 'a string');
  const members = Object.values(MEMBERS).flat();
  return members.find(({ name }) => name === enum_string)?.value ?? -1;
}
