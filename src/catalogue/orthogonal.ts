// QR and LQ, their reflectors, and least squares.
import { solveAnyRank, solveFullRank } from '../qr/least-squares.js';
import { makeReflectorOf, reflectFrom } from '../qr/reflector.js';
import { factorOrthogonal, factorWithPivots, formOrthogonal, multiplyOrthogonal } from '../qr/tasks.js';
import { call, routines, type Entry, type Type, type Words } from './declare.js';
import type { Routine } from './model.js';
import * as shared from './orthogonal-words.js';
import { orthogonalName, SIZES, tauIn, tauOut } from './orthogonal-words.js';
import * as words from './words.js';
import { general, info, inOut, input, leading, result, sizedWorkspace, value, vector, workspace } from './words.js';

/** LQ is QR of the adjoint, so it has the other of each pair. */
class Factors {
  readonly letters: string;
  readonly view: string;
  readonly lines: string;

  constructor(
    readonly t: Type,
    readonly lq: boolean,
  ) {
    this.letters = this.pick('qr', 'lq');
    this.view = this.pick('a', 'a.adjoint()');
    this.lines = this.pick('columns', 'rows');
  }

  pick<Value>(qr: Value, lq: Value): Value {
    return this.lq ? lq : qr;
  }

  /** The routine that leaves the reflectors. */
  get source(): string {
    return `\`${this.t.letter}ge${this.letters}f\``;
  }
}

function factor(f: Factors): Entry {
  const { t } = f;
  const parts = f.pick(
    'R on and above the diagonal, and the reflectors below',
    'L on and below the diagonal, and the reflectors above',
  );
  return {
    name: `${t.letter}ge${f.letters}f`,
    nag: f.pick(t.pick('f08aef', 'f08asf'), t.pick('f08ahf', 'f08avf')),
    does: `Factors a ${t.word} matrix A as ${f.pick('Q R', 'L Q')}, where Q is a product of reflectors.`,
    args: {
      ...SIZES,
      a: inOut(general('m', 'n'), `The matrix A; on exit ${parts}.`),
      lda: leading,
      tau: tauOut('min(m, n)'),
      ...sizedWorkspace(f.pick('m === 0 ? 1 : max(1, n)', 'n === 0 ? 1 : max(1, m)')),
      info: info(),
    },
    run: call(factorOrthogonal, f.view, 'tau'),
  };
}

function form(f: Factors): Entry {
  const { t } = f;
  const short = f.pick('n', 'm');
  const read = f.pick({ columns: 'k', above: '0' }, { rows: 'k', below: '0' });
  return {
    name: orthogonalName(t, `g${f.letters}`),
    nag: f.pick(t.pick('f08aff', 'f08atf'), t.pick('f08ajf', 'f08awf')),
    does: `Forms the first ${f.lines} of the Q that ${f.source} found.`,
    args: {
      m: words.rows,
      n: f.pick(
        value('integer', 'The number of columns, from 0 to M.', '$ >= 0 && $ <= m'),
        value('integer', 'The number of columns, M or more.', '$ >= m'),
      ),
      k: value('integer', `The number of reflectors, from 0 to {${short}}.`, `$ >= 0 && $ <= ${short}`),
      a: inOut({ ...general('m', 'n'), read }, `The reflectors, in the first K ${f.lines}; on exit Q.`),
      lda: leading,
      tau: tauIn('k'),
      ...sizedWorkspace(`max(1, ${short})`),
      info: info(),
    },
    run: call(formOrthogonal, f.view, 'tau', 'false'),
  };
}

function multiply(f: Factors): Entry {
  const { t } = f;
  const order = shared.ORDER_OF_Q;
  const shape = f.pick(
    general(order, 'k', { below: order, above: '0' }),
    general('k', order, { below: '0', above: order }),
  );
  return {
    name: orthogonalName(t, `m${f.letters}`),
    nag: f.pick(t.pick('f08agf', 'f08auf'), t.pick('f08akf', 'f08axf')),
    does: `Multiplies a matrix C by the Q that ${f.source} found, or by Q${t.H}.`,
    args: {
      side: shared.side,
      trans: shared.adjoint(t, 'Q'),
      ...shared.SIZES_OF_C,
      k: value('integer', 'The number of reflectors, from 0 to the order of Q.', `$ >= 0 && $ <= (${order})`),
      a: input({ ...shape, unit: 'true' }, `The reflectors, one in each of the ${f.lines}.`),
      lda: leading,
      tau: tauIn('k'),
      ...shared.MULTIPLIED,
    },
    run: call(multiplyOrthogonal, f.view, 'tau', 'false', 'side', `trans ${f.pick('!==', '===')} 'N'`, 'c'),
  };
}

/** LAPACK's unblocked routine has a workspace of fixed length. */
function unblocked(entry: Entry, name: string, length: string): Entry {
  const args: Words = { ...entry.args, work: workspace('own', length), lwork: undefined };
  const does = `${entry.does} LAPACK's unblocked routine; here it is as fast as \`${entry.name}\`.`;
  return { name, does, args, run: entry.run };
}

function geqp3(t: Type): Entry {
  return {
    name: `${t.letter}geqp3`,
    nag: t.pick('f08bff', 'f08btf'),
    does: `Factors a ${t.word} matrix as A P = Q R, with column pivoting, so that the diagonal of R does not grow.`,
    args: {
      ...SIZES,
      a: factor(new Factors(t, false)).args.a,
      lda: leading,
      jpvt: JPVT,
      tau: tauOut('min(m, n)'),
      ...sizedWorkspace(`min(m, n) === 0 ? 1 : ${t.pick('3 * n', 'n')} + 1`),
      ...words.realWorkspace(t, '2 * n'),
      info: info(),
    },
    run: call(factorWithPivots, 'a', 'jpvt', 'tau'),
  };
}

const JPVT = inOut(
  vector('n'),
  'Not 0 for a column that must come first, and 0 for a free one. On exit, column j of A P was column JPVT(j) of A.',
  words.INTEGER,
);

function gels(t: Type): Entry {
  return {
    name: `${t.letter}gels`,
    nag: t.pick('f08aaf', 'f08anf'),
    does: `Finds the least squares or the least norm solution of A X = B or A${t.H} X = B, for a ${t.word} A of full rank.`,
    args: {
      trans: shared.adjoint(t, 'A'),
      ...SIZES,
      nrhs: words.nrhs,
      a: inOut(general('m', 'n'), 'The matrix A; on exit its QR factors or, if M < N, its LQ factors.'),
      lda: leading,
      ...shared.sidesAndSolutions("trans === 'N' ? m : n"),
      ...sizedWorkspace('max(1, min(m, n) + max(min(m, n), nrhs))'),
      info: info('i > 0 if entry (i,i) of the triangular factor is exactly zero, and there is no solution'),
    },
    run: call(solveFullRank, 'trans', 'a', 'b'),
  };
}

function gelsy(t: Type): Entry {
  const least = t.pick(
    'min(m, n, nrhs) === 0 ? 1 : max(min(m, n) + 3 * n + 1, 2 * min(m, n) + nrhs)',
    'min(m, n) + max(2 * min(m, n), n + 1, min(m, n) + nrhs)',
  );
  return {
    name: `${t.letter}gelsy`,
    nag: t.pick(undefined, 'f08bnf'),
    does: `Finds the least squares solution of least norm of A X = B, for a ${t.word} A of any rank, by QR with pivoting.`,
    args: {
      ...SIZES,
      nrhs: words.nrhs,
      a: inOut(
        general('m', 'n'),
        'The matrix A; on exit its complete orthogonal factors, with a triangle of order `rank` first.',
        { scratch: 'true' },
      ),
      lda: leading,
      ...shared.sidesAndSolutions('m'),
      jpvt: JPVT,
      rcond: value(
        'real',
        'The rank is the order of the largest leading triangle of R whose condition is within 1 / RCOND.',
      ),
      rank: result('integer', 'That rank.'),
      ...sizedWorkspace(least),
      ...words.realWorkspace(t, '2 * n'),
      info: info(),
    },
    run: call(solveAnyRank, 'a', 'b', 'jpvt', 'rcond', 'rank'),
  };
}

function larfg(t: Type): Entry {
  return {
    name: `${t.letter}larfg`,
    does: `Finds the reflector H = I − τ v v${t.H}, with v(1) = 1, for which H${t.H} (α, x) = (β, 0) and β is real.`,
    args: {
      n: value('integer', 'The order of H.'),
      alpha: words.variable('own', 'α; on exit β.'),
      x: inOut(words.strided('max(0, n - 1)'), 'The vector x; on exit the rest of v.'),
      incx: words.nonzeroIncrement,
      tau: result('own', 'τ, which is 0 if H = I.'),
    },
    run: call(makeReflectorOf, 'n', 'alpha', 'x', 'incx', 'tau'),
  };
}

function larf(t: Type): Entry {
  return {
    name: `${t.letter}larf`,
    does: `Multiplies a ${t.word} matrix C by the reflector H = I − τ v v${t.H}.`,
    args: {
      side: words.option(undefined, "`'L'` for H C, and otherwise C H."),
      ...shared.SIZES_OF_C,
      v: input(words.strided(shared.ORDER_OF_Q), 'The vector v, with its first element.'),
      incv: words.nonzeroIncrement,
      tau: value('own', 'The scalar τ.'),
      c: shared.MULTIPLIED.c,
      ldc: leading,
      work: workspace('own', shared.OTHER_SIDE),
    },
    run: call(reflectFrom, 'side', 'c', 'v', 'incv', 'tau'),
  };
}

const qr = (t: Type): Factors => new Factors(t, false);
const lq = (t: Type): Factors => new Factors(t, true);

export const ORTHOGONAL: Routine[] = [
  gels,
  gelsy,
  ...[qr, lq].flatMap((kind) => [factor, form, multiply].map((entry) => (t: Type) => entry(kind(t)))),
  geqp3,
  (t: Type) => unblocked(factor(qr(t)), `${t.letter}geqr2`, 'n'),
  (t: Type) => unblocked(multiply(qr(t)), orthogonalName(t, 'm2r'), shared.OTHER_SIDE),
  larfg,
  larf,
].flatMap(routines);
