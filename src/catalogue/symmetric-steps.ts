// The parts of the symmetric eigenproblem that programs call by themselves.
import { storeSymmetricPair, symmetricPair } from '../auxiliary/two-by-two.js';
import { solveTridiagonalProblem } from '../symmetric/drivers.js';
import { standardizeStored } from '../symmetric/generalized.js';
import { formReduction, multiplyReduction, reduceStored, reduceStoredBand } from '../symmetric/tasks.js';
import { call, routines, type Entry, type Type, type Words } from './declare.js';
import type { Routine } from './model.js';
import * as shared from './orthogonal-words.js';
import { bandwidth, itype, NOT_FOUND, TRIDIAGONAL } from './symmetric-words.js';
import * as words from './words.js';
import { general, hermitian, info, inOut, input, leading, order, output, REAL, result, uplo, vector } from './words.js';

const REDUCED: Words = {
  d: output(vector('n'), 'The diagonal of T.', REAL),
  e: output(vector('n - 1'), 'The diagonal beside it.', REAL),
};

function reduction(t: Type): string {
  return t.pick('dsytrd', 'zhetrd');
}

function trd(t: Type): Entry {
  return {
    name: reduction(t),
    nag: t.pick('f08fef', 'f08fsf'),
    does: `Reduces a ${t.hermitian} matrix A to a real tridiagonal T = Q${t.H} A Q.`,
    args: {
      uplo,
      n: order,
      a: inOut(hermitian('full', 'n'), 'The chosen triangle of A; on exit T, and beyond it the reflectors.'),
      lda: leading,
      ...REDUCED,
      tau: shared.tauOut('n - 1'),
      ...words.sizedWorkspace('1'),
      info: info(),
    },
    run: call(reduceStored, 'a', 'd', 'e', 'tau'),
  };
}

function gtr(t: Type): Entry {
  const { below, above } = words.triangle('full', 'n');
  return {
    name: shared.orthogonalName(t, 'gtr'),
    nag: t.pick('f08fff', 'f08ftf'),
    does: `Forms the Q that \`${reduction(t)}\` found.`,
    args: {
      uplo,
      n: order,
      a: inOut({ ...general('n', 'n'), read: { below, above } }, 'The reflectors; on exit Q.'),
      lda: leading,
      tau: shared.tauIn('n - 1'),
      ...words.sizedWorkspace('max(1, n - 1)'),
      info: info(),
    },
    run: call(formReduction, 'uplo', 'a', 'tau'),
  };
}

function mtr(t: Type): Entry {
  const size = `(${shared.ORDER_OF_Q})`;
  return {
    name: shared.orthogonalName(t, 'mtr'),
    nag: t.pick('f08fgf', 'f08fuf'),
    does: `Multiplies a matrix C by the Q that \`${reduction(t)}\` found, or by Q${t.H}.`,
    args: {
      side: shared.side,
      uplo,
      trans: shared.adjoint(t, 'Q'),
      ...shared.SIZES_OF_C,
      a: input({ ...words.triangle('full', size), unit: 'true' }, 'The reflectors.'),
      lda: leading,
      tau: shared.tauIn(`${size} - 1`),
      ...shared.MULTIPLIED,
    },
    run: call(multiplyReduction, 'a', 'tau', 'side', "trans !== 'N'", 'c'),
  };
}

function btrd(t: Type): Entry {
  const wanted = "vect !== 'N'";
  return {
    name: t.pick('dsbtrd', 'zhbtrd'),
    nag: t.pick('f08hef', 'f08hsf'),
    does: `Reduces a ${t.hermitian} band matrix A to a real tridiagonal T = Q${t.H} A Q.`,
    args: {
      vect: words.option('NVU', "`'N'` for no Q, `'V'` to form it, `'U'` to multiply the given `q` by it."),
      uplo,
      n: order,
      kd: bandwidth,
      ab: inOut(hermitian('band', 'n', 'kd'), 'The band of A; on exit its first two diagonals are those of T.', {
        scratch: 'true',
      }),
      ldab: leading,
      ...REDUCED,
      q: words.outputIf(wanted, general('n', 'n'), "Q or, for `'U'`, a matrix to be multiplied by it.", {
        reads: "vect === 'U'",
      }),
      ldq: words.leadingIf(wanted, 'n'),
      work: words.workspace('own', 'n'),
      info: info(),
    },
    run: call(reduceStoredBand, 'vect', 'ab', 'd', 'e', 'q'),
  };
}

function steqr(t: Type): Entry {
  const wanted = "compz !== 'N'";
  const to = { values: 'd', vectors: `${wanted} ? z : undefined` };
  return {
    name: `${t.letter}steqr`,
    nag: t.pick('f08jef', 'f08jsf'),
    does: `Finds all eigenvalues, and optionally eigenvectors, of a real symmetric tridiagonal T, or of the ${t.hermitian} matrix that was reduced to it.`,
    args: {
      compz: words.option(
        'NVI',
        "`'N'` for no eigenvectors, `'I'` for those of T, `'V'` for those of the reduced matrix.",
      ),
      n: order,
      ...TRIDIAGONAL,
      z: words.outputIf(wanted, general('n', 'n'), "For `'V'`, the Q of the reduction. On exit the eigenvectors.", {
        reads: "compz === 'V'",
      }),
      ldz: words.leadingIf(wanted, 'n'),
      work: words.workspace('real', '2 * n'),
      info: info(NOT_FOUND),
    },
    run: call(solveTridiagonalProblem, 'd', 'e', to, "compz === 'V'"),
  };
}

const sterf: Entry = {
  name: 'dsterf',
  nag: 'f08jff',
  does: 'Finds all eigenvalues of a real symmetric tridiagonal matrix.',
  args: { n: order, ...TRIDIAGONAL, info: info(NOT_FOUND) },
  run: call(solveTridiagonalProblem, 'd', 'e', { values: 'd' }, 'false'),
};

function gst(t: Type): Entry {
  const { H } = t;
  return {
    name: t.pick('dsygst', 'zhegst'),
    does: `Turns a generalized ${t.hermitian} eigenproblem into an ordinary one, given the Cholesky factor of B.`,
    args: {
      itype,
      uplo,
      n: order,
      a: inOut(
        hermitian('full', 'n'),
        `The chosen triangle of A; on exit that of L⁻¹ A L⁻${H} for type 1, or else of L${H} A L. For \`'U'\`, L is U${H}.`,
      ),
      lda: leading,
      b: input(hermitian('full', 'n'), `The factor of B, from \`${t.letter}potrf\`.`),
      ldb: leading,
      info: info(),
    },
    run: call(standardizeStored, 'itype', 'a', 'b'),
  };
}

function pair(vectors: boolean): Entry {
  const boxes = { larger: 'rt1', smaller: 'rt2', ...(vectors && { c: 'cs1', s: 'sn1' }) };
  return {
    name: vectors ? 'dlaev2' : 'dlae2',
    does: `Finds the eigenvalues${vectors ? ' and eigenvectors' : ''} of the real symmetric matrix [a b; b c].`,
    args: {
      a: words.value('real', 'Entry (1,1).'),
      b: words.value('real', 'Entries (1,2) and (2,1).'),
      c: words.value('real', 'Entry (2,2).'),
      rt1: result('real', 'The eigenvalue of larger absolute value.'),
      rt2: result('real', 'The other eigenvalue.'),
      ...(vectors && {
        cs1: result('real', 'The first component of a unit eigenvector for `rt1`.'),
        sn1: result('real', 'Its second component.'),
      }),
    },
    run: call(storeSymmetricPair, call(symmetricPair, 'a', 'b', 'c'), boxes),
  };
}

export const SYMMETRIC_STEPS: Routine[] = [
  ...[trd, gtr, mtr, btrd, steqr, gst].flatMap(routines),
  ...[sterf, pair(false), pair(true)].flatMap((entry) => routines((t) => t.pick(entry, undefined))),
];
