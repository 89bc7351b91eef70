// Times every case on every library, interleaved in one process.
import { box, x06aaf } from 'lapack-dropin';
import { CATALOGUE } from '../../src/catalogue/index.js';
import { Arguments, everyOption } from '../../test/support/arguments.js';
import { CASES, operations, title, type Case } from './cases.js';
import { microkernel } from './ceiling.js';
import { generalProblem } from './general-problems.js';
import { factorFirst, loadPeers, prepareOwn, type Peer } from './peers.js';
import { makeProblem } from './problems.js';

interface Contender {
  readonly name: string;
  readonly threads?: number;
  reset(): void;
  run(): unknown;
  check(value: unknown): void;
}

/** For each contender in a case, the milliseconds per call in each round. */
export type Times = Map<string, number[]>;

/** Shared code slows down once it has seen several types, so the figures are taken in that state. */
function useEverything(): void {
  for (const routine of ['po', 'pp', 'pb', 'pt'].flatMap((scheme) => [`d${scheme}sv`, `z${scheme}sv`])) {
    for (const uplo of routine.includes('pt') ? (['L'] as const) : (['U', 'L'] as const)) {
      for (const [n, kd] of [
        [4, 2],
        [9, 3],
        [70, 20],
      ]) {
        const problem = makeProblem({ routine, n, kd, uplo, nrhs: n % 3 }, factorFirst);
        const run = prepareOwn(routine, problem.args);
        for (let repeat = 0; repeat < 200; repeat++) {
          problem.reset();
          run();
        }
      }
    }
  }
  for (const routine of CATALOGUE.filter(({ name }) => /^[dz](ge[^c]|[sh][ye]ev$|tr[sm][mv]|axpy|dot)/.test(name))) {
    for (const options of everyOption(routine).slice(0, 9)) {
      for (const n of [3, 30]) {
        for (let repeat = 0; repeat < 300 / n; repeat++) {
          new Arguments(routine, { m: n, n, k: n, nrhs: 2, ilo: 1, ihi: n, ...options, fact: 'N' }).run();
        }
      }
    }
  }
}

function contenders(task: Case, peers: Peer[]): Contender[] {
  const problem = generalProblem(task) ?? makeProblem(task, factorFirst);
  const { reset, check, args, routine } = problem;
  const own = { name: 'lapack-dropin', threads: task.threads, reset, check, run: prepareOwn(routine, args) };
  if (task.targets['one thread']) return [own, { ...own, name: 'one thread', threads: 1 }];
  if (task.targets['own dposv']) return [own, { ...own, name: 'own dposv', run: prepareOwn('dposv', args) }];
  const ceiling = task.targets.microkernel ? [{ name: 'microkernel', ...microkernel(operations(task)) }] : [];
  // Here the slow peers would take most of the run.
  const others = peers.flatMap(({ name, prepare }) => {
    const run = ceiling.length > 0 && name !== 'OpenBLAS' ? undefined : prepare(problem);
    return run ? [{ name, reset, check, run }] : [];
  });
  return [own, ...ceiling, ...others];
}

function time({ threads = 1, reset, run, check }: Contender, calls: number): number {
  x06aaf(threads, box(0));
  if (threads > 1) {
    // The first call starts the workers.
    reset();
    run();
  }
  reset();
  const start = performance.now();
  let value = run();
  for (let call = 1; call < calls; call++) {
    reset();
    value = run();
  }
  const elapsed = performance.now() - start;
  check(value);
  return elapsed / calls;
}

/** Each round goes through all cases, so that a busy spell of the machine spoils one sample of each and no more. */
export async function measureSpeed(rounds: number, only?: string): Promise<Map<Case, Times>> {
  useEverything();
  const peers = await loadPeers();
  const cases = CASES.filter((task) => only === undefined || new RegExp(only).test(title(task)));
  const fields = cases.map((task) => contenders(task, peers));
  const times = fields.map((field): Times => new Map(field.map(({ name }) => [name, []])));
  for (let round = 1; round <= rounds; round++) {
    process.stderr.write(`Round ${round} of ${rounds}\r`);
    fields.forEach((field, k) => {
      for (const contender of field) times[k].get(contender.name)?.push(time(contender, cases[k].calls ?? 1));
    });
  }
  return new Map(cases.map((task, k) => [task, times[k]]));
}
