import type { Dense } from './matrices.js';
import { Problem, type Settings } from './problem.js';

/** Rows and columns scaled over twelve orders of magnitude, so that an expert driver equilibrates. */
export function badlyScaled(a: Dense): Dense {
  const scales = Array.from({ length: a.rows }, (_, i) => 10 ** (((i * 5) % 7) - 3));
  return a.scaled((i, j) => scales[i] * scales[j]);
}

/**
 * Calls every routine of a storage scheme, with each value of FACT, in the orders in which programs call them.
 * `after` sees each call's problem and its INFO or IFAIL.
 */
export function exerciseAll(
  settings: Settings,
  library: object,
  after: (step: string, code: number, problem: Problem) => void = () => undefined,
): Problem[] {
  const problems = [new Problem(settings)];
  const [{ a, b }] = problems;
  const fresh = (matrix = a): void => void problems.push(new Problem({ ...settings, a: matrix, b }));
  const step = (operation: Parameters<Problem['run']>[0], given: Record<string, unknown> = {}): number => {
    const problem = problems[problems.length - 1];
    if (!problem.has(operation)) return 0;
    const code = problem.run(operation, given, library);
    after([operation, ...Object.values(given)].join(' '), code, problem);
    return code;
  };
  const factored = (code: number): boolean => code === 0 || code > settings.n;

  step('equ');
  if (factored(step('trf'))) {
    step('con');
    step('trs');
    if (settings.family === 'pt') step('trs', { uplo: 'U' });
    step('tri');
  }
  for (const operation of ['tf2', 'sv', 'f04'] as const) {
    if (!problems[0].has(operation)) continue;
    fresh();
    step(operation);
  }
  fresh();
  if (factored(step('svx', { fact: 'N' }))) {
    step('svx', { fact: 'F' });
    // A solution that is right to five digits needs refining.
    const { x } = problems[problems.length - 1].stored;
    const rough = x.read(b.rows, b.columns).scaled((i) => 1 + 1e-5 * Math.cos(i));
    x.write(rough, false);
    step('rfs');
    if (settings.family === 'pt') step('rfs', { uplo: 'U' });
  }
  if (settings.family === 'pt') return problems;
  fresh(badlyScaled(a));
  if (factored(step('svx', { fact: 'E' }))) step('svx', { fact: 'F' });
  return problems;
}
