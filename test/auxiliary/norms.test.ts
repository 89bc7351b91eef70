// emlapack exports no auxiliary routines, so norms and copies are held to their definitions.
import * as lapack from 'lapack-dropin';
import { type Dense, randomSource } from '../support/matrices.js';
import { Problem, SCHEMES } from '../support/problem.js';

const NORMS = {
  po: ['dlansy f06rcf', 'zlanhe f06ucf'],
  pp: ['dlansp f06rdf', 'zlanhp f06udf'],
  pb: ['dlansb f06ref', 'zlanhb f06uef'],
  pt: ['dlanst f06rpf', 'zlanht f06upf'],
};

function definitions(a: Dense): Record<string, number> {
  const moduli = Array.from({ length: a.columns }, (_, j) => a.moduli(j)).flat();
  const [largest, frobenius] = [Math.max(0, ...moduli), Math.hypot(...moduli)];
  return { M: largest, '1': a.oneNorm(), o: a.oneNorm(), Inf: a.adjoint().oneNorm(), F: frobenius, e: frobenius };
}

test.each(SCHEMES)('$title: every norm is its definition, at any scale', (scheme) => {
  const { complex, family, uplo } = scheme;
  for (const [n, kd, scale] of [
    [0, 0, 1],
    [1, 2, 1],
    [2, 0, 1],
    [7, 2, 1e300],
    [7, 9, 1e-300],
    [3, 2, 1e146],
    [70, 11, 1],
  ]) {
    // A negative diagonal and, at odd orders, a large entry off it, so that no norm comes from the obvious place.
    const a = new Problem({ ...scheme, n, kd }).a.scaled((i, j) => (i === j ? -0.5 : n % 2 ? 20 : 1) * scale);
    const problem = new Problem({ ...scheme, n, kd, a });
    const args = problem.argumentsFor('trf').slice(0, -1);
    expect(args[0]).toBe(family === 'pt' ? n : uplo);
    for (const routine of NORMS[family][complex ? 1 : 0].split(' ')) {
      for (const [norm, expected] of Object.entries(definitions(a))) {
        const actual = Reflect.get(lapack, routine)(norm, ...args, ...(family === 'pt' ? [] : [null]));
        expect(Math.abs(actual - expected)).toBeLessThanOrEqual((n + 2) * Number.EPSILON * expected);
      }
    }
    expect(problem.bits() === new Problem({ ...scheme, n, kd, a }).bits()).toBe(true);
  }
});

test.each(['dlacpy', 'f06qff', 'zlacpy', 'f06tff'] as const)('%s copies the part that UPLO names', (routine) => {
  const width = routine === 'dlacpy' || routine === 'f06qff' ? 1 : 2;
  const random = randomSource(1);
  for (const uplo of ['Upper', 'l', 'General', ' ']) {
    for (const [m, n] of [
      [0, 2],
      [2, 0],
      [1, 1],
      [3, 5],
      [5, 3],
    ]) {
      const [lda, ldb] = [m + 1, m + 3];
      const a = new Float64Array(lda * n * width + 1).map(random).subarray(1);
      const b = new Float64Array(ldb * n * width + 1).fill(NaN).subarray(1);
      const expected = b.map((_, at) => {
        const element = Math.floor(at / width);
        const [i, j] = [element % ldb, Math.floor(element / ldb)];
        const copied = i < m && (uplo === 'Upper' ? i <= j : uplo === 'l' ? i >= j : true);
        return copied ? a[(i + j * lda) * width + (at % width)] : NaN;
      });
      lapack[routine](uplo, m, n, a, lda, b, ldb);
      expect(b).toEqual(expected);
    }
  }
});
