// The drivers for the nonsymmetric eigenproblem.
import { chooserOfParts, findEigensystem, findSchurForm } from '../schur/drivers.js';
import { call, routines, type Entry, type Type, type Word } from './declare.js';
import type { Routine } from './model.js';
import { eigenvalues, onlyIf, PAIRS, SQUARE, storedEigenvalues, UNCONVERGED } from './nonsymmetric-words.js';
import * as words from './words.js';
import { info, inOut, leading, leadingIf, option, order, outputIf, result, sizedWorkspace } from './words.js';

function geev(t: Type): Entry {
  const [left, right] = ["jobvl === 'V'", "jobvr === 'V'"];
  const stored = `one in each column, of length 1 and with the largest entry real. Their order and signs may differ from another LAPACK's.${t.pick(` ${PAIRS}`, '')}`;
  return {
    name: `${t.letter}geev`,
    nag: t.pick('f08naf', 'f08nnf'),
    does: `Finds the eigenvalues, and optionally the left and right eigenvectors, of a ${t.word} square matrix A.`,
    args: {
      jobvl: option('NV', "`'V'` for the left eigenvectors, `'N'` for none."),
      jobvr: option('NV', "`'V'` for the right eigenvectors, `'N'` for none."),
      n: order,
      a: words.destroyed(SQUARE, 'The matrix A.'),
      lda: leading,
      ...eigenvalues(t),
      vl: outputIf(left, SQUARE, `The vectors u with uᴴ A = λ uᴴ, ${stored}`),
      ldvl: leadingIf(left, 'n'),
      vr: outputIf(right, SQUARE, `The vectors v with A v = λ v, ${stored}`),
      ldvr: leadingIf(right, 'n'),
      ...sizedWorkspace(t.pick(`max(1, ${left} || ${right} ? 4 * n : 3 * n)`, 'max(1, 2 * n)')),
      ...words.realWorkspace(t, '2 * n'),
      info: info(UNCONVERGED),
    },
    run: call(findEigensystem, 'a', storedEigenvalues(t), onlyIf(left, 'vl'), onlyIf(right, 'vr')),
  };
}

function gees(t: Type): Entry {
  const wanted = "jobvs === 'V'";
  const select: Word = {
    type: 'procedure',
    parameters: t.pick<Word['parameters']>({ wr: 'real', wi: 'real' }, { w: 'complex' }),
    reads: "sort === 'S'",
    text: `Whether an eigenvalue is to come first${t.pick('; a conjugate pair does if either is', '')}. For \`'N'\`, \`null\` will do.`,
  };
  const unsorted =
    '; N + 1 if two eigenvalues are too close to exchange; N + 2 if rounding has changed which are chosen';
  return {
    name: `${t.letter}gees`,
    nag: t.pick('f08paf', 'f08pnf'),
    does: `Finds the Schur form T = Z${t.H} A Z of a ${t.word} square matrix, optionally with chosen eigenvalues first.`,
    args: {
      jobvs: option('NV', "`'V'` for the Schur vectors, `'N'` for none."),
      sort: option('NS', "`'S'` to bring the eigenvalues that `select` chooses to the top, `'N'` for no order."),
      select,
      n: order,
      a: inOut(
        SQUARE,
        `The matrix A; on exit T, upper triangular${t.pick(' but for a block [a b; c a] with b c < 0 for each conjugate pair', '')}.`,
      ),
      lda: leading,
      sdim: result('integer', 'How many eigenvalues were chosen.'),
      ...eigenvalues(t),
      vs: outputIf(wanted, SQUARE, 'The Schur vectors Z.'),
      ldvs: leadingIf(wanted, 'n'),
      ...sizedWorkspace(`max(1, ${t.pick(3, 2)} * n)`),
      ...words.realWorkspace(t, 'n'),
      bwork: words.workspace('logical', 'n'),
      info: info(UNCONVERGED + t.pick(unsorted, '')),
    },
    run: call(
      findSchurForm,
      'a',
      storedEigenvalues(t),
      'sdim',
      onlyIf(wanted, 'vs'),
      t.pick(call(chooserOfParts, 'select'), 'select'),
    ),
  };
}

export const NONSYMMETRIC_DRIVERS: Routine[] = [geev, gees].flatMap(routines);
