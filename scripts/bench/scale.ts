// How time and memory grow when the data grow tenfold. Each size runs in a process of its own: see scale-one.ts.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { title } from './cases.js';
import type { Shape } from './problems.js';
import { table } from './report.js';
import type { Footprint } from './scale-one.js';

/** Each with the powers of n in its operations and in its data. */
const FAMILIES: readonly [Shape, operations: number, data: number][] = [
  [{ routine: 'f04bdf', n: 1000, nrhs: 1 }, 3, 2],
  [{ routine: 'dgetrf', n: 1000 }, 3, 2],
  [{ routine: 'dgeqrf', n: 1000 }, 3, 2],
  [{ routine: 'dsyev', n: 500, job: 'V' }, 3, 2],
  [{ routine: 'dgesvd', n: 400 }, 3, 2],
  [{ routine: 'dpbsv', n: 100000, kd: 100, nrhs: 1 }, 1, 1],
  [{ routine: 'dptsv', n: 1000000, nrhs: 1 }, 1, 1],
];

function measure(shape: Shape): Footprint {
  const script = fileURLToPath(new URL('scale-one.ts', import.meta.url));
  const options = [...process.execArgv, '--expose-gc', script, JSON.stringify(shape)];
  return JSON.parse(execFileSync(process.execPath, options, { encoding: 'utf8' })) as Footprint;
}

export function scalingTable(): string {
  const rows = FAMILIES.flatMap(([shape, operations, data]) => {
    const shapes = [shape, { ...shape, n: Math.round(10 ** (1 / data) * shape.n) }];
    const [small, large] = shapes.map(measure);
    const growth = `${(large.ms / small.ms).toPrecision(3)} (${(10 ** (operations / data)).toPrecision(3)})`;
    return [small, large].map(({ ms, stored, peak, held }, k) => [
      title(shapes[k]),
      ms.toFixed(0),
      k === 0 ? '' : growth,
      ...[stored, peak, held].map((bytes) => (bytes / 2 ** 20).toFixed(0)),
    ]);
  });
  return table(
    ['Work', 'ms', 'Time grew (operations)', 'Entries of A, MiB', 'Peak extra, MiB', 'Still held, MiB'],
    rows,
  );
}
