// Runs LAPACK's own test programs, unmodified, with the built package in place of the positive definite routines.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Duplex } from 'node:stream';
import { useKernel } from 'lapack-dropin';
import { forwarded, routineDefinitions, serve } from './bridge.js';
import { compileForwarder, MissingPackage, packageFile, packageVersion, referenceLibraryPath } from './system.js';

interface Pass {
  title: string;
  kernel: 'auto' | 'scalar';
  /** Lists that replace those of the stock input, by the name that it gives them. */
  values: Record<string, number[]>;
}

const PASSES: Pass[] = [
  { title: 'Stock input', kernel: 'auto', values: {} },
  {
    title: 'Orders up to 132',
    kernel: 'auto',
    // Every remainder of a tile, on both sides of one block and two. The library has no use for the suite's NB.
    values: { N: [13, 18, 31, 63, 64, 65, 98, 127, 129, 132], NRHS: [1, 6], NB: [1], NX: [1] },
  },
  { title: 'Stock input on the TypeScript kernels', kernel: 'scalar', values: {} },
];

/** Four paths in two types, each with one group for its routines and one for its drivers. */
const GROUPS = 16;

/** The stock input file without the paths of other matrix types, and with the lists of a pass. */
function inputFor(stock: string, values: Pass['values']): string {
  const lines = stock.split('\n').filter((line) => !/^[DZ]\w\w\b/.test(line) || /^[DZ]P[OPBT]\b/.test(line));
  for (const [name, list] of Object.entries(values)) {
    const at = lines.findIndex((line) => line.includes(`Values of ${name} `));
    if (at < 0) throw new Error(`The stock input has no values of ${name}.`);
    lines[at] = list.join(' ');
    // NX has no count of its own: it goes with NB.
    if (name !== 'NX') lines[at - 1] = String(list.length);
  }
  return lines.join('\n');
}

/** Runs one test program, echoing its output, and returns that. */
async function runProgram(type: string, pass: Pass, forwarder: string, calls: Map<string, number>): Promise<string> {
  const input = inputFor(readFileSync(packageFile('liblapack-test', `${type}test.in`), 'utf8'), pass.values);
  const program = spawn(packageFile('liblapack-test', `xlintst${type}`), {
    // LD_PRELOAD cannot hold a path with a space in it.
    cwd: dirname(forwarder),
    env: { ...process.env, LD_PRELOAD: `./${basename(forwarder)}`, LD_LIBRARY_PATH: referenceLibraryPath() },
    stdio: ['pipe', 'pipe', 'inherit', 'pipe'],
  });
  let output = '';
  program.stdout?.on('data', (text) => {
    output += text;
    process.stdout.write(text);
  });
  program.stdin?.end(input);
  const [[status, signal]] = await Promise.all([once(program, 'close'), serve(program.stdio[3] as Duplex, calls)]);
  if (status !== 0) throw new Error(`xlintst${type} ended with ${signal ?? `status ${status}`}.`);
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

function printCalls(calls: Map<string, number>): void {
  const cells = forwarded.map(({ name }) => name.padEnd(7) + String(calls.get(name) ?? 0).padStart(6));
  console.log('Calls received by the library:');
  for (let k = 0; k < cells.length; k += 6) console.log(`  ${cells.slice(k, k + 6).join('   ')}`);
}

/** Reads a pass's result from the suite's output. The programs exit with status 0 even when tests fail. */
function judge(output: string, calls: Map<string, number>): { summary: string; faults: string[] } {
  const counts = (pattern: RegExp): number[] => [...output.matchAll(pattern)].map((match) => Number(match[1]));
  const sum = (numbers: number[]): number => numbers.reduce((total, count) => total + count, 0);
  const passed = counts(/passed the threshold \( *(\d+) tests run\)/g);
  const failed = sum(counts(/(\d+) out of +\d+ tests failed/g));
  const errors = sum(counts(/(\d+) error messages recorded/g));
  const exits = output.match(/passed the tests of the error exits/g)?.length ?? 0;
  const neverCalled = forwarded.map(({ name }) => name).filter((name) => !calls.has(name));
  const faults = [
    failed > 0 && `${failed} tests failed`,
    errors > 0 && `${errors} calls gave a wrong INFO`,
    passed.length !== GROUPS && `${passed.length} of ${GROUPS} groups of tests passed`,
    exits !== GROUPS && `${exits} of ${GROUPS} groups of error exits passed`,
    output.includes('***') && 'the suite printed a warning',
    neverCalled.length > 0 && `never called: ${neverCalled.join(', ')}`,
  ].filter((fault) => fault !== false);
  return { summary: `${sum(passed)} tests and ${exits} groups of error exits passed`, faults };
}

async function main(): Promise<boolean> {
  const forwarder = compileForwarder(routineDefinitions());
  const simd = watchWebAssembly();
  const results = [];
  for (const pass of PASSES) {
    console.log(`\n===== ${pass.title} =====\n`);
    useKernel(pass.kernel);
    simd.calls = 0;
    const calls = new Map<string, number>();
    let output = '';
    for (const type of ['d', 'z']) output += await runProgram(type, pass, forwarder, calls);
    printCalls(calls);
    const { summary, faults } = judge(output, calls);
    if (pass.kernel === 'auto' && simd.calls === 0) faults.push('the SIMD kernels never ran');
    results.push({ title: pass.title, summary: `${summary}, with ${simd.calls} calls of SIMD kernels`, faults });
  }
  console.log(`\n===== liblapack-test ${packageVersion('liblapack-test')} =====\n`);
  for (const { title, summary, faults } of results) {
    console.log(faults.length === 0 ? `PASS ${title}: ${summary}.` : `FAIL ${title}: ${faults.join('; ')}.`);
  }
  return results.every(({ faults }) => faults.length === 0);
}

try {
  if (!(await main())) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof MissingPackage)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
