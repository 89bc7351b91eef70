/** What the kernels know of a matrix. storage/general.ts explains the members. */
export interface View {
  readonly field: { readonly width: 1 | 2 };
  readonly data: Float64Array;
  readonly start: number;
  readonly down: number;
  readonly across: number;
  readonly rows: number;
  readonly columns: number;
  readonly below: number;
  readonly above: number;
  readonly conjugated: boolean;
  index(i: number, j?: number): number;
  top(j: number): number;
  bottom(j: number): number;
}
