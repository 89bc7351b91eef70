// Runs the test programs of BLAS and LAPACK, unmodified, with the built package in place of the routines under test.
// npm run test:lapack [-- --only BLAS|PO|…] [--pass stock|larger|scalar]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { useKernel } from 'lapack-dropin';
import { routineDefinitions, serve } from './bridge.js';
import { Channel } from './channel.js';
import { SUITES, type Program, type Suite } from './suites.js';
import { MissingPackage, prepareForwarder, referenceLibraryPath } from './system.js';

const PASSES = [
  { name: 'stock', title: 'stock input', larger: false, kernel: 'auto' },
  { name: 'larger', title: 'larger orders', larger: true, kernel: 'auto' },
  { name: 'scalar', title: 'stock input on the TypeScript kernels', larger: false, kernel: 'scalar' },
] as const;

/** Runs a test program and gives its output. Without `answer`, it runs on the native libraries alone. */
async function run({ path, input }: Program, folder: string, answer?: (channel: Channel) => void): Promise<string> {
  // Files, because nothing drains a pipe while this process waits for calls.
  const [inFile, outFile, summary] = ['input', 'output', 'summary'].map((name) => join(folder, name));
  writeFileSync(summary, '');
  writeFileSync(inFile, input);
  const files = [openSync(inFile, 'r'), openSync(outFile, 'w')];
  // LD_PRELOAD cannot hold a path with a space in it.
  const env = { ...process.env, LD_PRELOAD: answer ? './forward.so' : '', LD_LIBRARY_PATH: referenceLibraryPath() };
  const program = spawn(path, { cwd: folder, env, stdio: [...files, 'inherit'] });
  await once(program, 'spawn');
  files.forEach(closeSync);
  if (answer) {
    const channel = new Channel(folder);
    answer(channel);
    channel.close();
  }
  const [status, signal] = await once(program, 'close');
  const output = readFileSync(outFile, 'utf8') + readFileSync(summary, 'utf8');
  if (status !== 0) throw new Error(`${output}\n${path} ended with ${signal ?? `status ${status}`}.`);
  return output;
}

/** Counts the calls into WebAssembly, to show that a pass reached the SIMD kernels. */
function watchWebAssembly(): { calls: number } {
  const seen = { calls: 0 };
  const counted = (value: unknown): unknown =>
    typeof value === 'function' ? (...args: unknown[]) => (seen.calls++, value(...args)) : value;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const exported = Object.entries(Reflect.construct(Instance, args).exports);
      return { exports: Object.fromEntries(exported.map(([name, value]) => [name, counted(value)])) };
    },
  });
  return seen;
}

function printCalls({ routines }: Suite, calls: Map<string, number>): void {
  const cells = routines.map(({ name }) => name.padEnd(7) + String(calls.get(name) ?? 0).padStart(7));
  console.log('Calls received by the library:');
  for (let k = 0; k < cells.length; k += 6) console.log(`  ${cells.slice(k, k + 6).join('   ')}`);
}

const simd = watchWebAssembly();

/** Gives a line for each pass, which starts with PASS or FAIL. */
async function check(suite: Suite, passes: (typeof PASSES)[number][], folder: string): Promise<string[]> {
  const outputOf = async (programs: Program[], answer?: (channel: Channel) => void): Promise<string> => {
    let output = '';
    for (const program of programs) output += await run(program, folder, answer);
    return output;
  };
  const verdicts = [];
  for (const { title, larger, kernel } of passes) {
    console.log(`\n===== ${suite.name}: ${title} =====\n`);
    // The native libraries show how many groups there are to pass. At larger orders they miss one themselves.
    const expected = suite.tally(await outputOf(suite.programs(larger)));
    useKernel(kernel);
    simd.calls = 0;
    const calls = new Map<string, number>();
    const output = await outputOf(suite.programs(larger), (channel) => serve(suite.routines, channel, calls));
    console.log(output.replace(/^ *\n/gm, ''));
    printCalls(suite, calls);

    const { tests, groups, exits, complaints, figures } = suite.tally(output);
    const idle = suite.routines
      .map(({ name }) => name)
      .filter((name) => !calls.has(name) && !suite.uncalled?.includes(name))
      .filter((name) => !(larger && suite.stockOnly?.includes(name)));
    const faults = [
      complaints.length > 0 && `${complaints.length} complaints, the first being "${complaints[0].trim()}"`,
      groups < expected.groups && `${groups} of ${expected.groups} groups of tests passed`,
      exits !== expected.exits && `${exits} of ${expected.exits} groups of error exits passed`,
      figures !== expected.figures && `the errors of balancing are not the native ones:\n${figures}`,
      groups === 0 && 'no test ran',
      idle.length > 0 && `never called: ${idle.join(', ')}`,
      larger && simd.calls === 0 && 'the SIMD kernels never ran',
    ].filter((fault) => fault !== false);
    const summary = `${tests} tests and ${exits} groups of error exits passed, with ${simd.calls} calls of SIMD kernels`;
    verdicts.push(`${faults.length > 0 ? 'FAIL' : 'PASS'} ${suite.name}, ${title}: ${faults.join('; ') || summary}.`);
  }
  return verdicts;
}

/** Runs each suite in a process of its own, as many at a time as there are cores. */
async function checkAll(pass?: string): Promise<boolean> {
  // The last ones take longest.
  const waiting = [...SUITES];
  const verdicts: string[] = [];
  const work = async (): Promise<void> => {
    for (let suite; (suite = waiting.pop());) {
      const options = [...process.execArgv, process.argv[1], '--only', suite.name, ...(pass ? ['--pass', pass] : [])];
      const child = spawn(process.execPath, options, { stdio: ['ignore', 'pipe', 'inherit'] });
      const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
      console.log(output);
      verdicts.push(...(output.match(/^(PASS|FAIL) .*/gm) ?? []), ...(status === 0 ? [] : [`FAIL ${suite.name}.`]));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(verdicts.join('\n'));
  return verdicts.every((verdict) => verdict.startsWith('PASS'));
}

async function main(): Promise<boolean> {
  const { only, pass } = parseArgs({ options: { only: { type: 'string' }, pass: { type: 'string' } } }).values;
  if (only === undefined) return checkAll(pass);
  const passes = PASSES.filter(({ name }) => (pass ?? name) === name);
  const verdicts = [];
  for (const suite of SUITES.filter(({ name }) => name.includes(only))) {
    const folder = prepareForwarder(routineDefinitions(suite.routines));
    verdicts.push(...(await check(suite, passes, folder).finally(() => rmSync(folder, { recursive: true }))));
  }
  console.log(`\n${verdicts.join('\n') || 'No suite or pass has that name.'}`);
  return verdicts.length > 0 && verdicts.every((verdict) => verdict.startsWith('PASS'));
}

try {
  if (!(await main())) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof MissingPackage)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
