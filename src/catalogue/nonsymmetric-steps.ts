// The steps on the way to a Schur form, and from it.
import { box } from '../runtime/box.js';
import * as tasks from '../schur/tasks.js';
import { call, routines, type Entry, type Type, type Word, type Words } from './declare.js';
import type { Formula, Routine, Shape, Term } from './model.js';
import { eigenvalues, onlyIf, PAIRS, SQUARE, storedEigenvalues, UNCONVERGED } from './nonsymmetric-words.js';
import { orthogonalName, tauIn, tauOut } from './orthogonal-words.js';
import * as words from './words.js';
import { general, info, inOut, input, leading, leadingIf, option, order, output, outputIf, REAL } from './words.js';
import { result, sizedWorkspace, value, vector } from './words.js';

const BOUNDS: Words = {
  ilo: value('integer', 'From balancing, or 1: the first row that is not yet triangular.', '$ >= 1 && $ <= max(1, n)'),
  ihi: value('integer', 'From balancing, or N: the last such row.', '$ >= min(ilo, n) && $ <= n'),
};

const JOB = option('NPSB', "`'P'` to permute, `'S'` to scale, `'B'` for both, `'N'` for neither.");

/** A real one is referenced so many diagonals down. */
function schurShape(t: Type, below: number): Shape {
  return general('n', 'n', { below: `${t.pick(below, 0)}`, above: 'n' });
}

const SCALE = 'From ILO to IHI the scale factors. Outside, the row that each was exchanged with.';

function gebal(t: Type): Entry {
  const used = "job !== 'N'";
  return {
    name: `${t.letter}gebal`,
    does: `Balances a ${t.word} square matrix: permutes it to isolate eigenvalues, and scales its rows and columns to like norms.`,
    args: {
      job: JOB,
      n: order,
      a: inOut(SQUARE, 'The matrix A; on exit balanced.', { reads: used, writes: used, optional: true }),
      lda: leading,
      ilo: result('integer', 'The first row that is not triangular on exit.'),
      ihi: result('integer', 'The last such row.'),
      scale: output(vector('n'), SCALE, REAL),
      info: info(),
    },
    run: call(tasks.balanceStored, 'job', 'a', 'ilo', 'ihi', 'scale'),
  };
}

function gebak(t: Type): Entry {
  const rule = {
    when: "job === 'P' || job === 'B'",
    holds: '(i >= ilo - 1 && i < ihi) || (value >= 1 && value <= n && value % 1 === 0)',
    says: 'scale(i) is a row from 1 to n, for i outside ilo to ihi',
  };
  return {
    name: `${t.letter}gebak`,
    does: `Turns the eigenvectors of a matrix that \`${t.letter}gebal\` balanced into those of the original.`,
    args: {
      job: { ...JOB, text: `The job that \`${t.letter}gebal\` was given.` },
      side: option('RL', "`'R'` for right eigenvectors, `'L'` for left ones."),
      n: order,
      ...BOUNDS,
      scale: input(vector('n'), SCALE, { ...REAL, rules: [rule] }),
      m: words.dimension('The number of vectors'),
      v: inOut(general('n', 'm'), "The balanced matrix's eigenvectors; on exit the original's."),
      ldv: leading,
      info: info(),
    },
    run: call(tasks.undoStoredBalance, 'job', 'side', 'ilo', 'ihi', 'scale', 'v'),
  };
}

function gehrd(t: Type): Entry {
  return {
    name: `${t.letter}gehrd`,
    does: `Reduces a ${t.word} square matrix A to an upper Hessenberg H = Q${t.H} A Q.`,
    args: {
      n: order,
      ...BOUNDS,
      a: inOut(SQUARE, 'The matrix A; on exit H, and below it the reflectors.'),
      lda: leading,
      tau: tauOut('n - 1'),
      ...sizedWorkspace('max(1, n)'),
      info: info(),
    },
    run: call(tasks.reduceStoredSquare, 'a', 'ilo', 'ihi', 'tau'),
  };
}

function ghr(t: Type): Entry {
  return {
    name: orthogonalName(t, 'ghr'),
    does: `Forms the Q that \`${t.letter}gehrd\` found.`,
    args: {
      n: order,
      ...BOUNDS,
      a: inOut({ ...SQUARE, read: { above: '0' } }, 'The reflectors; on exit Q.'),
      lda: leading,
      tau: tauIn('n - 1'),
      ...sizedWorkspace('max(1, ihi - ilo)'),
      info: info(),
    },
    run: call(tasks.formStoredQ, 'a', 'ilo', 'ihi', 'tau'),
  };
}

function hseqr(t: Type): Entry {
  const wanted = "compz !== 'N'";
  const text = "The matrix H; on exit T or, for `'E'`, nothing to rely on.";
  return {
    name: `${t.letter}hseqr`,
    does: `Finds the eigenvalues, and optionally the Schur form T = Z${t.H} H Z, of a ${t.word} upper Hessenberg matrix H.`,
    args: {
      job: option('ES', "`'E'` for the eigenvalues alone, `'S'` for T too."),
      compz: option('NIV', "`'N'` for no Z, `'I'` to form it, `'V'` to multiply the given `z` by it."),
      n: words.dimension('The order of H'),
      ...BOUNDS,
      h: inOut({ ...SQUARE, read: { below: '1' } }, text, { scratch: "job === 'E'" }),
      ldh: leading,
      ...eigenvalues(t),
      z: outputIf(wanted, SQUARE, "For `'V'`, the Q of the reduction. On exit the Schur vectors.", {
        reads: "compz === 'V'",
      }),
      ldz: leadingIf(wanted, 'n'),
      ...sizedWorkspace('max(1, n)'),
      info: info(UNCONVERGED),
    },
    run: call(tasks.solveHessenberg, 'job', 'compz', 'ilo', 'ihi', 'h', storedEigenvalues(t), 'z'),
  };
}

function trevc(t: Type): Entry {
  const [left, right, some] = ["side !== 'R'", "side !== 'L'", "howmny === 'S'"];
  const vectors = (wanted: Formula, which: string): Word =>
    outputIf(
      wanted,
      { ...general('n', 'mm'), read: { columns: 'n' }, used: 'm' },
      `For \`'B'\`, the Schur vectors. On exit the ${which} eigenvectors, each with 1 as its largest |re| + |im|.${t.pick(` ${PAIRS}`, '')}`,
      { reads: `${wanted} && howmny === 'B'` },
    );
  const marks = `For \`'S'\`, the eigenvalues whose vectors are wanted.${t.pick(' On exit only the first of a pair is marked.', '')}`;
  return {
    name: `${t.letter}trevc`,
    does: `Finds eigenvectors of a ${t.word} Schur form T, or of the matrix that it came from.`,
    args: {
      side: option('RLB', "`'R'` for right eigenvectors, `'L'` for left ones, `'B'` for both."),
      howmny: option('ABS', "`'A'` for all, `'B'` for all times the given matrices, `'S'` for those selected."),
      select: input(vector('n'), marks, {
        type: 'logical',
        reads: some,
        writes: t.pick(some, 'false'),
        optional: true,
      }),
      n: words.dimension('The order of T'),
      t: input(schurShape(t, 1), 'The Schur form.'),
      ldt: leading,
      vl: vectors(left, 'left'),
      ldvl: leadingIf(left, 'n'),
      vr: vectors(right, 'right'),
      ldvr: leadingIf(right, 'n'),
      mm: {
        ...value('integer', 'The number of columns of `vl` and `vr`, at least M.', `$ >= (${some} ? 0 : n)`),
        room: true,
      },
      m: result('integer', 'How many columns the vectors take.'),
      work: words.workspace('own', '3 * n'),
      ...words.realWorkspace(t, 'n'),
      info: info(),
    },
    run: call(tasks.findStoredEigenvectors, 'howmny', 'select', 't', 'm', {
      left: onlyIf(left, 'vl'),
      right: onlyIf(right, 'vr'),
    }),
  };
}

function trexc(t: Type): Entry {
  const wanted = "compq === 'V'";
  const rule = { when: 'n > 0', holds: '$ >= 1 && $ <= n && $ % 1 === 0', says: '$ is a row from 1 to n' };
  const row = (text: string, after: string): Word =>
    t.complex
      ? value('integer', `${text}.`, rule)
      : { ...words.variable('integer', `${text}; on exit ${after}.`), rules: [rule] };
  const place = (name: string): Term => t.pick(name, call(box, name));
  return {
    name: `${t.letter}trexc`,
    does: `Moves one ${t.pick('diagonal block', 'eigenvalue')} of a ${t.word} Schur form T to another row.`,
    args: {
      compq: option('NV', "`'V'` to update the Schur vectors, `'N'` not to."),
      n: words.dimension('The order of T'),
      t: inOut(schurShape(t, 3), `The Schur form${t.pick(', with its zeros', '')}; on exit reordered.`),
      ldt: leading,
      q: outputIf(wanted, SQUARE, 'The Schur vectors; on exit those of the new T.', { reads: wanted }),
      ldq: leadingIf(wanted, 'n'),
      ifst: row('The row to move', "its block's first row"),
      ilst: row('The row to move it to', 'the row where the block now starts'),
      work: t.pick(words.workspace('own', 'n'), undefined),
      info: info(t.pick('1 if two blocks are too close to exchange, and the block has stopped at ILST', undefined)),
    },
    run: call(tasks.moveStoredBlock, 't', onlyIf(wanted, 'q'), place('ifst'), place('ilst')),
  };
}

function lanv2(t: Type): Entry | undefined {
  if (t.complex) return undefined;
  const entry = (place: string): Word => words.variable('real', `Entry (${place}); on exit that of the Schur form.`);
  return {
    name: 'dlanv2',
    does: 'Rotates the real matrix [a b; c d] to standard Schur form: with c = 0, or with a = d and b c < 0.',
    args: {
      a: entry('1,1'),
      b: entry('1,2'),
      c: entry('2,1'),
      d: entry('2,2'),
      rt1r: result('real', 'The real part of the first eigenvalue.'),
      rt1i: result('real', 'Its imaginary part, which is not negative.'),
      rt2r: result('real', 'The real part of the second eigenvalue.'),
      rt2i: result('real', 'Its imaginary part.'),
      cs: result('real', 'The cosine: the Schur vectors are the columns of [cs −sn; sn cs].'),
      sn: result('real', 'The sine.'),
    },
    run: call(
      tasks.standardizeBoxes,
      { a: 'a', b: 'b', c: 'c', d: 'd' },
      { re1: 'rt1r', im1: 'rt1i', re2: 'rt2r', im2: 'rt2i', cs: 'cs', sn: 'sn' },
    ),
  };
}

export const NONSYMMETRIC_STEPS: Routine[] = [gebal, gebak, gehrd, ghr, hseqr, trevc, trexc, lanv2].flatMap(routines);
