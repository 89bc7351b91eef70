// What the catalogue says about a routine. The public functions, the comparison and the tests are all made from this.

/**
 * A formula in the scalar arguments, in the part of the syntax that TypeScript and C share, such as
 * `trans === 'N' ? m : max(1, n)`. An option stands for its upper-case letter, and a box for its value on entry.
 * The functions are `min`, `max`, `abs` and those of call/formulas.ts.
 */
export type Formula = string;

export type ValueType = 'integer' | 'real' | 'complex' | 'character' | 'string' | 'logical' | 'procedure';

/** A documented constraint. For an array it binds each `value`, whose index from 0 is `i`, among `all` of them. */
export interface Rule {
  readonly holds: Formula;
  /** When it applies, if not always. */
  readonly when?: Formula;
  /** What a message calls it, if `holds` does not read well. */
  readonly says?: string;
}

/** Which entries an array holds, and where. */
export interface Shape {
  /** `strided` is a vector with an increment. */
  readonly layout: 'vector' | 'strided' | 'full' | 'packed' | 'band';
  readonly rows: Formula;
  readonly columns: Formula;
  /** The diagonals on each side of the main one, if not all. In a band, `above` is also the main one's row. */
  readonly below?: Formula;
  readonly above?: Formula;
  /** The part that is read, if the rest is only room for results. */
  readonly read?: Partial<Pick<Shape, 'rows' | 'columns' | 'below' | 'above'>>;
  /** The output scalar that says how many columns, or rows of a vector, have received results. */
  readonly used?: string;
  /** Whether the caller, who cannot know that number, may pass fewer columns than there could be. */
  readonly open?: Formula;
  /** The argument that is its leading dimension or increment: always the next one. */
  readonly stride?: string;
  /** For one triangle of a square matrix: whether it is the upper one, and in a band how many diagonals it has. */
  readonly upper?: Formula;
  readonly bandwidth?: Formula;
  /** Whether the diagonal is taken as ones, and not referenced. */
  readonly unit?: Formula;
  /** The imaginary parts of the diagonal are not read. */
  readonly hermitian?: boolean;
  /** Nothing but the diagonal is referenced. */
  readonly diagonalOnly?: boolean;
}

export interface Argument {
  readonly name: string;
  /** How it is passed. Of a workspace nothing is read, and at most the first element is written. */
  readonly form: 'value' | 'box' | 'array' | 'workspace';
  readonly type: ValueType;
  /** Whether its type is the routine's own. The algorithm then receives a value as a `Complex`, even a real one. */
  readonly generic: boolean;
  readonly text: string;
  /** Whether the call needs its contents, and whether it may change them. If neither, an array may be anything. */
  readonly reads: Formula;
  readonly writes: Formula;
  readonly rules: readonly Rule[];
  /** The letters that an option may start with, if not any. */
  readonly letters?: string;
  /** The parameters of a procedure, which gives a `LOGICAL`. */
  readonly parameters?: Readonly<Record<string, 'real' | 'complex'>>;
  /** An array's shape. For a workspace, the length that LAPACK would need. */
  readonly shape?: Shape;
  /** Whether some options leave an array unreferenced, so that its type admits `null`. */
  readonly optional?: boolean;
  /** For the length of the workspace before it: the least legal value, which a query gives. */
  readonly least?: Formula;
  /** For a workspace without such a length: what its first element receives. */
  readonly gives?: Formula;
  /** Whether what the call leaves in an array means nothing. */
  readonly scratch?: Formula;
  /** Whether it is the argument at fault if the results turn out to need more columns than there are. */
  readonly room?: boolean;
}

/** The code that does a routine's work. In its formulas an array is its view, and a box is the box. */
export type Term = Formula | Invocation | { readonly [field: string]: Term };

export class Invocation {
  constructor(
    readonly callee: object,
    readonly terms: readonly Term[],
    readonly constructs: boolean,
  ) {}
}

/** What a routine's function in NAG's C library has of its own. */
export interface CTwin {
  /** Its name before the present long ones, if not `nag_` and the LAPACK name. */
  readonly olderName?: string;
  /** The `NE_` code of a failed factorization, and its words. */
  readonly code: string;
  readonly explain: (info: number) => string[];
}

export interface Routine {
  /** The LAPACK name, or the short name of an F04 driver. */
  readonly name: string;
  /** Its other names: for a LAPACK routine the short NAG name comes first. */
  readonly aliases: readonly string[];
  readonly complex: boolean;
  readonly does: string;
  /** In Fortran's order. The routine's INFO or IFAIL, if it has one, is called just that. */
  readonly args: readonly Argument[];
  readonly returns?: { readonly type: 'integer' | 'real' | 'complex'; readonly text: string };
  /** Gives the function's value, or else INFO or nothing. */
  readonly run: Invocation;
  /** Checked in line and run on the raw arrays, so that a call allocates nothing. Only for vectors and scalars. */
  readonly direct?: boolean;
  /** Whether the call only asks how much workspace is wanted. It then references no array. */
  readonly query?: Formula;
  /** Present if the C interface has it too. The Toolbox has every F04 driver. */
  readonly c?: CTwin;
  /** For an F04 driver: puts a failed factorization into words. */
  readonly explain?: (info: number) => string[];
}
