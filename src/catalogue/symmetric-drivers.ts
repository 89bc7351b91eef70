// The drivers for symmetric and Hermitian eigenproblems. They differ in storage, selection and workspace, not in method.
import { solveHermitian, solveTridiagonalProblem, storedTriangle } from '../symmetric/drivers.js';
import { solveGeneralized } from '../symmetric/generalized.js';
import { call, routines, type Entry, type Type, type Words } from './declare.js';
import type { Formula, Routine, Term } from './model.js';
import { symmetricWorkspace } from './symmetric-workspace.js';
import { bandwidth, itype, NOT_FOUND, TRIDIAGONAL } from './symmetric-words.js';
import * as words from './words.js';
import { destroyed, general, hermitian, inOut, leading, output, outputIf, REAL, value, vector } from './words.js';

/** By the real routine's name without its letter: the endings of NAG's real and complex names, where they are confirmed. */
const DRIVERS: Record<string, string[]> = {
  syev: ['faf', 'fnf'],
  syevd: ['fcf', 'fqf'],
  syevr: ['fdf', 'frf'],
  syevx: ['fbf', 'fpf'],
  spev: ['gaf', 'gnf'],
  spevd: ['gcf', 'gqf'],
  spevx: ['gbf', 'gpf'],
  sbev: ['haf', 'hnf'],
  sbevd: ['hcf', 'hqf'],
  stev: ['jaf'],
  stevd: ['jcf'],
  stevr: ['jdf'],
  stevx: ['jbf'],
  sygv: ['saf', 'snf'],
  sygvd: ['scf', 'sqf'],
  sygvx: ['sbf', 'spf'],
  spgv: ['taf', 'tnf'],
  sbgv: [],
};

const SCHEMES = {
  sy: { layout: 'full', complex: 'he', suffix: '', kind: 'matrix' },
  sp: { layout: 'packed', complex: 'hp', suffix: 'p', kind: 'matrix in packed storage' },
  sb: { layout: 'band', complex: 'hb', suffix: 'b', kind: 'band matrix' },
  st: { layout: undefined, complex: undefined, suffix: '', kind: 'tridiagonal matrix' },
} as const;

const SIGNS = "Their signs may differ from another LAPACK's.";
const VECTORS = "jobz === 'V'";
const [BY_VALUE, BY_INDEX] = ["range === 'V'", "range === 'I'"];

const RANGE = words.option(
  'AVI',
  "`'A'` for all eigenvalues, `'V'` for those above `vl` and up to `vu`, `'I'` for numbers `il` to `iu` from the least.",
);

const SELECTION: Words = {
  vl: { ...value('real', "For `'V'`: the lower bound, which is left out."), reads: BY_VALUE },
  vu: {
    ...value('real', "For `'V'`: the upper bound, above `vl`.", { when: `${BY_VALUE} && n > 0`, holds: '$ > vl' }),
    reads: BY_VALUE,
  },
  il: {
    ...value('integer', "For `'I'`: the first, from 1 to N.", { when: BY_INDEX, holds: '$ >= 1 && $ <= max(1, n)' }),
    reads: BY_INDEX,
  },
  iu: {
    ...value('integer', "For `'I'`: the last, from IL to N.", { when: BY_INDEX, holds: '$ >= min(n, il) && $ <= n' }),
    reads: BY_INDEX,
  },
  abstol: value(
    'real',
    'If positive and below ε‖A‖, the eigenvalues are bisected to this width. Otherwise it has no effect.',
  ),
  m: words.result('integer', 'How many eigenvalues were found.'),
};

class Driver {
  private readonly scheme: (typeof SCHEMES)[keyof typeof SCHEMES];
  private readonly generalized: boolean;
  /** '' for the simple driver, or 'd', 'r' or 'x'. */
  private readonly variant: string;
  private readonly selects: boolean;
  /** Whether the eigenvectors overwrite A. */
  private readonly inPlace: boolean;

  constructor(
    private readonly t: Type,
    private readonly stem: string,
  ) {
    this.scheme = SCHEMES[stem.slice(0, 2) as keyof typeof SCHEMES];
    this.generalized = stem[2] === 'g';
    this.variant = stem.slice(4);
    this.selects = this.variant === 'r' || this.variant === 'x';
    this.inPlace = this.scheme.layout === 'full' && !this.selects;
  }

  entry(): Entry | undefined {
    const { t, stem, scheme, generalized, selects, variant } = this;
    if (t.complex && !scheme.complex) return undefined;
    const ending = DRIVERS[stem][+t.complex];
    const failures = NOT_FOUND + (generalized ? '; N + i if B is found not to be positive definite at row i' : '');
    return {
      name: t.pick(`d${stem}`, `z${scheme.complex}${stem.slice(2)}`),
      nag: ending && `f08${ending}`,
      does: this.description(),
      args: {
        itype: generalized && scheme.layout !== 'band' ? itype : undefined,
        jobz: words.option('NV', "`'N'` for eigenvalues alone, `'V'` for eigenvectors too."),
        range: selects ? RANGE : undefined,
        ...this.matrices(),
        ...(selects && SELECTION),
        ...this.results(),
        ...symmetricWorkspace(t, stem),
        ifail: variant === 'x' ? IFAIL : undefined,
        info: words.info(failures),
      },
      run: this.work(),
    };
  }

  private description(): string {
    const { t, scheme, selects } = this;
    const which = `Finds ${selects ? 'chosen' : 'all'} eigenvalues, and optionally eigenvectors, of`;
    if (!this.generalized) return `${which} a ${t.hermitian} ${scheme.kind}.`;
    const problems = scheme.layout === 'band' ? 'A x = λ B x' : 'A x = λ B x, A B x = λ x or B A x = λ x';
    return `${which} ${problems}, where each of A and B is a ${t.hermitian} ${scheme.kind} and B is positive definite.`;
  }

  private matrices(): Words {
    const { layout, suffix } = this.scheme;
    if (!layout)
      return { n: words.order, ...TRIDIAGONAL, ...(this.selects && { d: destroyed(vector('n'), 'The diagonal.') }) };
    const { generalized, t } = this;
    const ka = generalized ? 'ka' : 'kd';
    const kb = value('integer', 'The same for B, from 0 to KA.', '$ >= 0 && $ <= ka');
    const stride = layout === 'packed' ? undefined : leading;
    const factor = layout === 'band' ? `its split factor S, with B = S${t.H} S` : 'its Cholesky factor';
    return {
      uplo: words.uplo,
      n: words.order,
      ...(layout === 'band' && { [ka]: bandwidth, kb: generalized ? kb : undefined }),
      [`a${suffix}`]: this.inPlace ? OVERWRITTEN : destroyed(hermitian(layout, 'n', ka), 'The chosen triangle of A.'),
      [`lda${suffix}`]: stride,
      ...(generalized && {
        [`b${suffix}`]: inOut(hermitian(layout, 'n', 'kb'), `The chosen triangle of B; on exit ${factor}.`),
        [`ldb${suffix}`]: stride,
      }),
    };
  }

  private results(): Words {
    const { selects, t } = this;
    const used = selects ? 'm' : undefined;
    const columns = selects ? `${BY_INDEX} ? max(0, iu - il + 1) : n` : 'n';
    const shape = { ...general('n', columns), used, open: selects ? BY_VALUE : undefined };
    const normal = this.generalized ? `with Z${t.H} B Z = I or, for B A x = λ x, Z${t.H} B⁻¹ Z = I` : 'orthonormal';
    const room = selects ? " For `'V'`, M columns will do." : '';
    return {
      w:
        this.values === 'w'
          ? output({ ...vector('n'), used }, 'The eigenvalues, in ascending order.', REAL)
          : undefined,
      ...(!this.inPlace && {
        z: outputIf(VECTORS, shape, `The eigenvectors, one in each column and ${normal}. ${SIGNS}${room}`, {
          room: selects,
        }),
        ldz: words.leadingIf(VECTORS, 'n'),
      }),
      isuppz: this.variant === 'r' ? ISUPPZ : undefined,
    };
  }

  private get values(): Formula {
    return this.scheme.layout || this.selects ? 'w' : 'd';
  }

  private work(): Entry['run'] {
    const { layout, suffix } = this.scheme;
    const reports: Record<string, Term> = this.variant === 'x' ? { failed: 'ifail' } : { support: 'isuppz' };
    const selection = {
      range: 'range',
      vl: 'vl',
      vu: 'vu',
      il: 'il',
      iu: 'iu',
      abstol: 'abstol',
      found: 'm',
      ...reports,
    };
    const vectors = `${VECTORS} ? ${this.inPlace ? 'a' : 'z'} : undefined`;
    const to = { values: this.values, vectors, ...(this.selects && { selection }) };
    if (!layout) return call(solveTridiagonalProblem, 'd', 'e', to, 'false');
    const a = this.inPlace ? call(storedTriangle, 'a', 'uplo') : `a${suffix}`;
    if (!this.generalized) return call(solveHermitian, a, to);
    return call(solveGeneralized, layout === 'band' ? '1' : 'itype', a, `b${suffix}`, to, `${layout === 'band'}`);
  }
}

const OVERWRITTEN = inOut(
  {
    ...general('n', 'n', { below: `${VECTORS} || uplo === 'L' ? n : 0`, above: `${VECTORS} || uplo === 'U' ? n : 0` }),
    read: { below: "uplo === 'L' ? n : 0", above: "uplo === 'U' ? n : 0" },
    hermitian: true,
  },
  `The chosen triangle of A. On exit the eigenvectors, one in each column. ${SIGNS} For \`'N'\`, do not rely on that triangle afterwards.`,
  { scratch: "jobz === 'N'" },
);

const IFAIL = outputIf(
  VECTORS,
  { ...vector('n'), used: 'm' },
  'M zeros or, if INFO > 0, the numbers of the eigenvectors that were not found.',
  words.INTEGER,
);

const ISUPPZ = outputIf(
  `${VECTORS} && (range === 'A' || (${BY_INDEX} && iu - il === n - 1))`,
  vector('2 * n'),
  'If all eigenvectors are asked for: the first and the last row in which each is not zero.',
  { ...words.INTEGER, scratch: 'true' },
);

export const SYMMETRIC_DRIVERS: Routine[] = Object.keys(DRIVERS).flatMap((stem) =>
  routines((t) => new Driver(t, stem).entry()),
);
