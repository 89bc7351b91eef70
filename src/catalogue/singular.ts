// The singular value decomposition, its steps, and least squares by it.
import { findSingular } from '../svd/decomposition.js';
import { solveBySingularValues } from '../svd/least-squares.js';
import { formSide, reduceStoredRectangle, solveBidiagonal } from '../svd/tasks.js';
import { call, routines, type Entry, type Type, type Words } from './declare.js';
import type { Formula, Routine } from './model.js';
import { orthogonalName, sidesAndSolutions, SIZES, tauIn, tauOut } from './orthogonal-words.js';
import * as words from './words.js';
import {
  general,
  info,
  inOut,
  leading,
  leadingIf,
  output,
  outputIf,
  REAL,
  sizedWorkspace,
  value,
  vector,
} from './words.js';

const SHORT = 'min(m, n)';
const VALUES = output(vector(SHORT), 'The singular values, in descending order.', REAL);
const FAILS = info('1 if the matrix is not finite or the iteration fails, and the results are NaN');

/** The least LWORK, which is 1 for an empty matrix. */
function leastWork(length: Formula): Words {
  return sizedWorkspace(`${SHORT} === 0 ? 1 : ${length}`);
}

/** When one side's vectors have their own array, when they overwrite A, and how many there are. */
interface Side {
  readonly apart: Formula;
  readonly inA: Formula;
  readonly count: Formula;
}

function driver(t: Type, jobs: Words, left: Side, right: Side, workspace: Words): Pick<Entry, 'args' | 'run'> {
  const overwritten = "The matrix A. Unless a job `'O'` puts vectors in it, do not rely on it afterwards.";
  return {
    args: {
      ...jobs,
      ...SIZES,
      a: inOut(general('m', 'n'), overwritten, { scratch: `!(${left.inA} || ${right.inA})` }),
      lda: leading,
      s: VALUES,
      u: outputIf(
        left.apart,
        general('m', left.count),
        "The left singular vectors, one in each column. The signs of a pair may differ from another LAPACK's.",
      ),
      ldu: leadingIf(left.apart, 'm'),
      vt: outputIf(right.apart, general(right.count, 'n'), `V${t.H}: the right singular vectors, one in each row.`),
      ldvt: leadingIf(right.apart, right.count),
      ...workspace,
      info: FAILS,
    },
    run: call(
      findSingular,
      'a',
      's',
      `${left.inA} ? a.block(0, 0, m, ${SHORT}) : ${left.apart} ? u : undefined`,
      `${right.inA} ? a.block(0, 0, ${SHORT}, n) : ${right.apart} ? vt : undefined`,
    ),
  };
}

function gesvd(t: Type): Entry {
  const side = (job: string, all: string): Side => ({
    apart: `(${job} === 'A' || ${job} === 'S')`,
    inA: `${job} === 'O'`,
    count: `${job} === 'A' ? ${all} : ${SHORT}`,
  });
  const rules = [{ holds: "$ !== 'O' || jobu !== 'O'", says: "jobu and jobvt are not both 'O'" }];
  const jobs = {
    jobu: words.option(
      'ASON',
      "`'A'` for all of U, `'S'` for its first {min(m, n)} columns, `'O'` for those in A, `'N'` for none.",
    ),
    jobvt: { ...words.option('ASON', `The same for the rows of V${t.H}. Only one job can be \`'O'\`.`), rules },
  };
  const lean = "(jobu === 'N' && m >= 1.6 * n - 1) || (jobvt === 'N' && n >= 1.6 * m - 1)";
  const least = t.pick(
    `${lean} ? 5 * ${SHORT} : max(3 * ${SHORT} + max(m, n), 5 * ${SHORT})`,
    `2 * ${SHORT} + max(m, n)`,
  );
  return {
    name: `${t.letter}gesvd`,
    nag: t.pick('f08kbf', 'f08kpf'),
    does: `Finds the singular values, and optionally the singular vectors, of a ${t.word} matrix A = U Σ V${t.H}.`,
    ...driver(t, jobs, side('jobu', 'm'), side('jobvt', 'n'), {
      ...leastWork(least),
      ...words.realWorkspace(t, `5 * ${SHORT}`),
    }),
  };
}

function gesdd(t: Type): Entry {
  const side = (longer: Formula, all: string): Side => ({
    apart: `(jobz !== 'N' && !(jobz === 'O' && ${longer}))`,
    inA: `(jobz === 'O' && ${longer})`,
    count: `jobz === 'A' ? ${all} : ${SHORT}`,
  });
  const jobz = words.option(
    'ASON',
    `\`'A'\` for all of U and V${t.H}, \`'S'\` for the first {min(m, n)} vectors of each, \`'N'\` for none. \`'O'\` is \`'S'\` with U in A if M ≥ N, and otherwise V${t.H}.`,
  );
  return {
    name: `${t.letter}gesdd`,
    nag: t.pick('f08kdf', 'f08krf'),
    does: `Does the work of \`${t.letter}gesvd\` with one job for both sides. Here the two are equally fast.`,
    ...driver(t, { jobz }, side('m >= n', 'm'), side('m < n', 'n'), {
      ...leastWork(t.pick(`jobz === 'N' ? 8 * ${SHORT} : ${SHORT} * (3 * ${SHORT} + 7)`, `3 * ${SHORT}`)),
      ...words.realWorkspace(t, `${SHORT} * (3 * ${SHORT} + 2 * max(m, n) + 7)`),
      iwork: words.workspace('integer', `8 * ${SHORT}`),
    }),
  };
}

function leastSquares(t: Type, keepsVectors: boolean, workspace: Words): Pick<Entry, 'does' | 'args' | 'run'> {
  const a = general('m', 'n');
  return {
    does: `Finds the least squares solution of least norm of A X = B, for a ${t.word} A of any rank, by its singular values.`,
    args: {
      ...SIZES,
      nrhs: words.nrhs,
      a: keepsVectors
        ? inOut(a, `The matrix A; on exit its first {${SHORT}} rows are those of V${t.H}.`)
        : words.destroyed(a, 'The matrix A.'),
      lda: leading,
      ...sidesAndSolutions('m'),
      s: VALUES,
      rcond: value(
        'real',
        'A singular value that is at most RCOND times the largest counts as 0. If negative, 2⁻⁵² is used.',
      ),
      rank: words.result('integer', 'How many singular values are greater.'),
      ...workspace,
      info: FAILS,
    },
    run: call(solveBySingularValues, 'a', 'b', 's', 'rcond', 'rank', `${keepsVectors}`),
  };
}

function gelss(t: Type): Entry {
  const least = t.pick(`3 * ${SHORT} + max(2 * ${SHORT}, m, n, nrhs)`, `2 * ${SHORT} + max(m, n, nrhs)`);
  const workspace = { ...leastWork(least), ...words.realWorkspace(t, `5 * ${SHORT}`) };
  return { name: `${t.letter}gelss`, nag: t.pick('f08kaf', 'f08knf'), ...leastSquares(t, true, workspace) };
}

function gelsd(t: Type): Entry {
  const levels = `treeLevels(${SHORT})`;
  const reported = (type: 'real' | 'integer', length: Formula): Words[string] => ({
    ...words.workspace(type, `max(1, ${length})`),
    gives: `max(1, ${length})`,
    text: 'Its first element receives the length that LAPACK would need. The rest is never touched, and `null` will do.',
  });
  const workspace = {
    ...leastWork(t.pick(`${SHORT} * (62 + 8 * ${levels} + nrhs) + 676`, `${SHORT} * (2 + nrhs)`)),
    rwork: t.pick(
      undefined,
      reported('real', `${SHORT} * (60 + 8 * ${levels}) + 75 * nrhs + max(676, n * (1 + nrhs) + 2 * nrhs)`),
    ),
    iwork: reported('integer', `${SHORT} * (3 * ${levels} + 11)`),
  };
  return { name: `${t.letter}gelsd`, nag: t.pick('f08kcf', 'f08kqf'), ...leastSquares(t, false, workspace) };
}

function gebrd(t: Type): Entry {
  return {
    name: `${t.letter}gebrd`,
    nag: t.pick('f08kef', undefined),
    does: `Reduces a ${t.word} matrix A to a real bidiagonal B = Q${t.H} A P, which is upper unless M < N.`,
    args: {
      ...SIZES,
      a: inOut(general('m', 'n'), 'The matrix A; on exit B, with the reflectors of Q below it and those of P above.'),
      lda: leading,
      d: output(vector(SHORT), 'The diagonal of B.', REAL),
      e: output(vector(`${SHORT} - 1`), 'The diagonal beside it.', REAL),
      tauq: tauOut(SHORT, 'the reflectors of Q'),
      taup: tauOut(SHORT, 'the reflectors of P'),
      ...sizedWorkspace('max(1, m, n)'),
      info: info(),
    },
    run: call(reduceStoredRectangle, 'a', 'd', 'e', 'tauq', 'taup'),
  };
}

function gbr(t: Type): Entry {
  const isQ = "vect === 'Q'";
  const read = {
    rows: `${isQ} ? m : min(m, k)`,
    columns: `${isQ} ? min(n, k) : n`,
    below: `${isQ} ? m : 0`,
    above: `${isQ} ? 0 : n`,
  };
  const fits = `$ >= 0 && (${isQ} ? $ <= m && $ >= min(m, k) : m <= $ && m >= min($, k))`;
  return {
    name: orthogonalName(t, 'gbr'),
    nag: t.pick('f08kff', undefined),
    does: `Forms the first columns of the Q, or the first rows of the P${t.H}, that \`${t.letter}gebrd\` found.`,
    args: {
      vect: words.option('QP', `\`'Q'\` for Q, \`'P'\` for P${t.H}.`),
      m: words.rows,
      n: value('integer', `The number of columns. For Q, M ≥ N ≥ min(M,K); for P${t.H}, N ≥ M ≥ min(N,K).`, fits),
      k: words.dimension(`The reduced matrix's number of columns for Q, or of rows for P${t.H}`),
      a: inOut({ ...general('m', 'n'), read }, `The reflectors; on exit Q or P${t.H}.`),
      lda: leading,
      tau: tauIn(`min(k, ${isQ} ? m : n)`),
      ...sizedWorkspace(`max(1, ${SHORT})`),
      info: info(),
    },
    run: call(formSide, 'vect', 'k', 'a', 'tau'),
  };
}

function bdsqr(t: Type): Entry {
  const multiplied = (count: string): Partial<Words[string]> => ({
    reads: `${count} > 0`,
    writes: `${count} > 0`,
    optional: true,
  });
  return {
    name: `${t.letter}bdsqr`,
    does: 'Finds the singular values of a real bidiagonal B = Q S Pᵀ to high relative accuracy, and multiplies matrices by Q and P.',
    args: {
      uplo: words.option('UL', "`'U'` if B is upper bidiagonal, `'L'` if lower."),
      n: words.dimension('The order of B'),
      ncvt: words.dimension('The number of columns of `vt`'),
      nru: words.dimension('The number of rows of `u`'),
      ncc: words.dimension('The number of columns of `c`'),
      d: inOut(vector('n'), 'The diagonal of B; on exit the singular values, in descending order.', REAL),
      e: words.destroyed(vector('n - 1'), 'The diagonal beside it.', REAL),
      vt: inOut(general('n', 'ncvt'), 'A matrix; on exit Pᵀ times it.', multiplied('ncvt')),
      ldvt: leadingIf('ncvt > 0', 'n'),
      u: inOut(general('nru', 'n'), 'A matrix; on exit it times Q.', multiplied('nru')),
      ldu: leading,
      c: inOut(general('n', 'ncc'), 'A matrix; on exit Qᵀ times it.', multiplied('ncc')),
      ldc: leadingIf('ncc > 0', 'n'),
      [t.pick('work', 'rwork')]: words.workspace('real', '4 * n'),
      info: FAILS,
    },
    run: call(solveBidiagonal, 'uplo', 'd', 'e', 'vt', 'u', 'c'),
  };
}

export const SINGULAR: Routine[] = [gesvd, gesdd, gelss, gelsd, gebrd, gbr, bdsqr].flatMap(routines);
