// Turns timings into Markdown tables and a chart.
import { title, type Case } from './cases.js';
import type { Times } from './speed.js';

const OWN = 'lapack-dropin';
const COLUMNS = [OWN, 'emlapack', 'ml-matrix', '@stdlib/blas', 'native LAPACK', 'OpenBLAS'];

export function table(head: string[], rows: string[][]): string {
  const widths = head.map((_, k) => Math.max(...[head, ...rows].map((row) => row[k].length)));
  const line = (cells: string[]): string => `| ${cells.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

export function best(times: Times, name: string): number {
  return Math.min(...(times.get(name) ?? [NaN]));
}

/** The median over the rounds of the rival's time over the library's, which does not depend on one lucky round. */
function medianRatio(times: Times, rival: string): number {
  const ratios = (times.get(OWN) ?? []).map((own, round) => (times.get(rival)?.[round] ?? NaN) / own);
  return ratios.sort((a, b) => a - b)[ratios.length >> 1];
}

export function timeTable(results: Map<Case, Times>): string {
  const cell = (ms: number): string =>
    Number.isNaN(ms) ? '' : ms < 0.1 ? `${(1000 * ms).toPrecision(3)} µs` : String(Number(ms.toPrecision(3)));
  const rows = [...results].map(([task, times]) => [title(task), ...COLUMNS.map((name) => cell(best(times, name)))]);
  return table(['Work, best time in ms', ...COLUMNS], rows);
}

export function targetTable(results: Map<Case, Times>): string {
  const rows = [...results].flatMap(([task, times]) =>
    Object.entries(task.targets).map(([rival, target]) => {
      const ratio = best(times, rival) / best(times, OWN);
      const start = [title(task), rival, String(Number(target.toFixed(2)))];
      if (Number.isNaN(ratio)) return [...start, '', '', 'not installed'];
      return [...start, ratio.toFixed(2), medianRatio(times, rival).toFixed(2), ratio >= target ? 'yes' : 'no'];
    }),
  );
  return table(['Work', 'Times as fast as', 'Target', 'Best', 'Median', 'Met'], rows);
}

/** An SVG bar chart of speed relative to emlapack. */
export function chart(results: Map<Case, Times>): string {
  const series = { [OWN]: '#0969da', 'native LAPACK': '#afb8c1', OpenBLAS: '#bf8700' };
  const cases = [...results].filter(([{ calls }, times]) => times.has('emlapack') && !calls);
  const [left, unit, pitch] = [200, 22, 42];
  const height = 60 + pitch * cases.length;
  const text = (x: number, y: number, words: string, style = ''): string =>
    `<text x="${x}" y="${y}"${style}>${words}</text>`;
  const bar = (x: number, y: number, width: number, fill: string): string =>
    `<rect x="${x}" y="${y}" width="${width}" height="10" fill="${fill}"/>`;
  const legend = Object.entries(series).map(
    ([name, fill], k) => bar(left + 130 * k, 30, 10, fill) + text(left + 130 * k + 15, 39, name),
  );
  const groups = cases.flatMap(([task, times], row) => [
    text(left - 8, 76 + pitch * row, title(task), ' text-anchor="end"'),
    ...Object.entries(series).map(([name, fill], k) => {
      const speed = best(times, 'emlapack') / best(times, name);
      const [y, width] = [56 + pitch * row + 11 * k, Math.round(unit * speed)];
      return times.has(name)
        ? bar(left, y, width, fill) + text(left + width + 4, y + 9, speed.toFixed(1), ' font-size="10"')
        : '';
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 ${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="760" height="${height}" fill="white"/>`,
    text(left, 18, 'Times as fast as emlapack, on one thread', ' font-weight="bold"'),
    ...legend,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
