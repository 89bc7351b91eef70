// npm run bench [-- --rounds N] [--only PATTERN] [--chart FILE] [--scale]
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { activeKernel } from 'lapack-dropin';
import { operations } from './cases.js';
import { best, chart, targetTable, timeTable } from './report.js';
import { scalingTable } from './scale.js';
import { measureSpeed } from './speed.js';
import { startupTable } from './startup.js';

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '21' },
    only: { type: 'string' },
    chart: { type: 'string' },
    scale: { type: 'boolean' },
  },
});

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}, ${activeKernel()} kernels\n`);

if (options.scale) console.log(scalingTable());
else {
  const results = await measureSpeed(Number(options.rounds), options.only);
  console.log(`${timeTable(results)}\n\n${targetTable(results)}\n`);
  const rates = [...results].flatMap(([task, times]) => operations(task) / 1e6 / best(times, 'microkernel') || []);
  if (rates.length > 0) console.log(`Microkernel: ${Math.max(...rates).toFixed(1)} GFLOP/s`);
  if (!options.only) console.log(`\n${startupTable()}`);
  if (options.chart) writeFileSync(options.chart, chart(results));
}
