// Records Fortran programs and replays their ports, with the command of the installed package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { packageFile, referenceLibraryPath } from '../../reference/suite/system.js';
import { Project, ROOT } from '../package/project.js';

const fixture = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');
const SHARED = [packageFile('liblapack3', 'liblapack.so.3'), packageFile('libblas3', 'libblas.so.3')];

const project = new Project();
project.install(project.pack().tarball);
const env = {
  ...process.env,
  NODE_TEST_CONTEXT: undefined,
  LD_LIBRARY_PATH: `${project.folder}:${referenceLibraryPath()}`,
  XDG_CACHE_HOME: project.path('cache'),
};

interface Ran {
  status: number | null;
  stdout: string;
  stderr: string;
}

function run(program: string, ...args: string[]): Ran {
  return spawnSync(program, args, { cwd: project.folder, env, input: '12\n', encoding: 'utf8' });
}

const command = (...args: string[]): Ran => run(project.path('node_modules/.bin/lapack-dropin'), ...args);

/** Compiles a program, with fused multiply-adds where the processor has them, and records it. */
function record(name: string, source: string, options: string[] = SHARED): Ran {
  project.write(`${name}.f90`, source);
  project.run('gfortran', '-O2', '-march=native', '-ffree-line-length-none', `${name}.f90`, '-o', name, ...options);
  return command('record', `${name}.trace`, '--', `./${name}`);
}

function replay(name: string, port: string, file = 'port.mjs', ...launcher: string[]): Ran {
  project.write(file, port);
  return command('replay', `${name}.trace`, '--', ...(launcher.length > 0 ? launcher : ['node']), file);
}

const PORT = fixture('rod.mjs');
const IMPORT = "import * as lapack from 'lapack-dropin';";
const recorded = record('rod', fixture('rod.f90'));

test('recording leaves the output as it is, and holds only the calls of the program', () => {
  assert.deepEqual([recorded.status, recorded.stdout], [0, run('./rod').stdout]);
  assert.equal(recorded.stderr, 'lapack-dropin: recorded 11 calls in rod.trace.\n');
  assert.match(command('needs', 'rod').stdout, /^ddot\n[^]*zgtsv\n7 routines called, 0 lacking\.\n$/);
  assert.equal(command('needs', 'rod.f90').stdout, command('needs', 'rod').stdout);
});

test('a right port prints what the Fortran printed, by import, by require and under tsx', () => {
  const required = PORT.replace(/import (?:\* as )?(.*) from (.*);/g, 'const $1 = require($2);');
  const tsx = join(ROOT, 'node_modules/.bin/tsx');
  for (const replayed of [
    replay('rod', PORT),
    replay('rod', required, 'port.cjs'),
    replay('rod', PORT, 'port.ts', tsx),
  ]) {
    assert.deepEqual([replayed.status, replayed.stdout], [0, recorded.stdout], replayed.stderr);
  }
  assert.notEqual(run('node', 'port.mjs').stdout, recorded.stdout, 'Without the replay, last digits should differ.');
});

const SLIPS: [name: string, right: string, wrong: string, words: RegExp][] = [
  [
    'a loop one short',
    'i <= n; i++',
    'i < n; i++',
    /Call 1, dposv: A\(12,3\) is 0 .* 10 of 78 elements differ\.\n.*port\.mjs:17\n/,
  ],
  [
    'a wrong exponent',
    'x[j] ** 2',
    'x[j] ** 3',
    /Call 4, dpbtrf: AB\(2,1\) is .* 12 of 23 elements differ\.\n.*port\.mjs:27\n/,
  ],
  ['the wrong triangle', 'k.set(i, j,', 'k.set(j, i,', /Call 1, dposv: A\(2,1\) is 0 in the port/],
  [
    'a constant of the wrong precision',
    'im: 0.7',
    'im: Math.fround(0.7)',
    /Call 11, zgtsv: D\(1\) is \(2, 0\.699999988/,
  ],
  ['a band stored one place off', 'ab.set(1, j,', 'ab.set(1, j - 1,', /Call 4, dpbtrf: AB\(1,2\) is /],
  ['another routine', 'lapack.dnrm2', 'lapack.dasum', /Call 3, dasum: the trace has dnrm2 here/],
  ['an extra call', "io.write(6, '(2ES", "lapack.dlapy2(1, 1);io.write(6, '(2ES", /Call 12, dlapy2: an extra call/],
  ['a call left over', 'lapack.zgtsv', '// ', /Call 11, zgtsv: the port ended without making it/],
];

for (const [name, right, wrong, words] of SLIPS) {
  test(`${name} is reported at its first call`, () => {
    const { status, stderr } = replay('rod', PORT.replace(right, wrong));
    assert.match(stderr, words);
    assert.equal(status, 1);
  });
}

test('under tsx the line is that of the TypeScript', () => {
  const port = `type Unused = number;\n\n${PORT.replace('x[j] ** 2', 'x[j] ** 3')}`;
  assert.match(replay('rod', port, 'port.ts', join(ROOT, 'node_modules/.bin/tsx')).stderr, /port\.ts:29\n/);
});

test('eigensolvers and least squares replay, with their selections and whatever is only room for results', () => {
  const { status, stdout, stderr } = record('modes', fixture('modes.f90'));
  assert.deepEqual([status, stderr], [0, 'lapack-dropin: recorded 7 calls in modes.trace.\n']);
  assert.match(stdout, /^ 2 [^]* 2 T F F F F F\n/);
  const port = fixture('modes.mjs');
  const replayed = replay('modes', port);
  assert.deepEqual([replayed.status, replayed.stdout], [0, stdout], replayed.stderr);
  assert.match(
    replay('modes', port.replace('j === 1', 'j === 2')).stderr,
    /Call 6, dtrevc: SELECT\(2\) is 0 in the port/,
  );
  assert.match(replay('modes', port.replace('n, 0, 1, 0', 'n, 0, 2, 0')).stderr, /Call 1, dsyevx: VU is 2 in the port/);
});

test('an F04 driver is recorded without the calls inside it', () => {
  project.write('nag.f90', fixture('stand-in.f90'));
  project.run('gfortran', '-shared', '-fPIC', 'nag.f90', '-o', 'libnag.so', ...SHARED);
  const source = `double precision :: a(2,2) = reshape([1, 7, 3, 2], [2, 2]), b(2) = 1, r, e; integer :: p(2), ifail = 0
    call f04baf(2, 1, a, 2, p, b, 2, r, e, ifail); print *, p, b, r, e; end`;
  const { stdout, stderr } = record('driver', source, ['-L.', '-lnag', `-Wl,-rpath-link,${referenceLibraryPath()}`]);
  assert.match(stderr, /recorded 1 call /);
  const port = `${IMPORT} import { write } from 'lapack-dropin/io';
    const [p, b, r, e] = [[0, 0], [1, 1], lapack.box(0), lapack.box(0)];
    lapack.nagf_linsys_real_square_solve(2, 1, [1, 7, 3, 2], 2, p, b, 2, r, e, lapack.box(0));
    write(6, '*', p, b, r.value, e.value);`;
  const replayed = replay('driver', port);
  assert.deepEqual([replayed.status, replayed.stdout], [0, stdout]);
});

test('a static program is explained, and relinking it is enough', () => {
  const archives = [packageFile('liblapack-dev', 'liblapack.a'), packageFile('libblas-dev', 'libblas.a')];
  project.run('gfortran', '-c', 'rod.f90');
  project.run('gfortran', 'rod.o', '-o', 'fixed', '-static', ...archives);
  const { status, stderr } = command('record', 'fixed.trace', '--', './fixed');
  assert.match(stderr, /nothing was recorded: .* linked in statically.*gfortran \*\.o -o program -llapack -lblas/);
  assert.equal(status, 0);
  project.run('gfortran', 'rod.o', '-o', 'fixed', '-llapack', '-lblas');
  assert.match(command('record', 'fixed.trace', '--', './fixed').stderr, /recorded 11 calls/);
  assert.equal(replay('fixed', PORT).status, 0);
});

const DOT = 'double precision :: x(3) = 1, s; double precision, external :: ddot';
const dots = (count: number): string =>
  `${IMPORT} for (let k = 0; k < ${count}; k++) lapack.ddot(3, [1, 1, 1], 1, [1, 1, 1], 1);`;

test('a routine that is lacking is named, its inner calls are left out, and the exit status is kept', () => {
  const source = `${DOT}; double precision :: b(3,3) = 1, work(30)
    call dtzrzf(2, 3, b, 3, x, work, 30, i); x = 1; s = ddot(3, x, 1, x, 1); print *, s; stop 3; end`;
  const { status, stderr } = record('lacking', source);
  assert.match(stderr, /also calls dtzrzf, which lapack-dropin lacks[^]*recorded 1 call /);
  assert.deepEqual([status, command('needs', 'lacking').status], [3, 1]);
});

test('a crash leaves a trace that replays up to the cut', () => {
  const { status, stderr } = record(
    'crash',
    `${DOT}; s = ddot(3, x, 1, x, 1); print *, s; call kill(getpid(), 9); end`,
  );
  assert.deepEqual([status, stderr], [137, 'lapack-dropin: recorded 1 call in crash.trace, cut short by SIGKILL.\n']);
  const replayed = replay('crash', dots(2));
  assert.match(replayed.stderr, /cut short after call 1/);
  assert.equal(replayed.status, 0);
});

test('a call that XERBLA stops is recorded, and fails in the port too', () => {
  record('illegal', `${DOT}; call dpotrf('U', 2, x, 1, i); end`);
  assert.match(command('show', 'illegal.trace').stdout, /dpotrf .* LDA=1 -> the program ended here/);
  const port = `${IMPORT} lapack.dpotrf('U', 2, [1, 1, 1], 1, lapack.box(0));`;
  assert.match(replay('illegal', port).stderr, /IllegalArgumentError: DPOTRF: argument 4/);
});

test('a run that fails to start, or records nothing, keeps the old trace', () => {
  const before = readFileSync(project.path('rod.trace'));
  assert.deepEqual(
    ['./absent', 'false'].map((name) => command('record', 'rod.trace', '--', name).status),
    [127, 1],
  );
  assert.deepEqual(readFileSync(project.path('rod.trace')), before);
  assert.deepEqual(
    readdirSync(project.folder).filter((file) => file.endsWith('.partial')),
    [],
  );
});

test('the calls of several threads are recorded whole', () => {
  const source = `${DOT}; s = 0
    !$omp parallel do num_threads(4) reduction(+:s)
    do k = 1, 2000; s = s + ddot(3, x, 1, x, 1); end do; print *, s; end`;
  assert.match(record('threads', source, ['-fopenmp', ...SHARED]).stderr, /recorded 2000 calls[^]*several threads/);
  assert.equal(replay('threads', dots(2000)).status, 0);
});

test('many calls replay in a small heap', () => {
  record('many', `${DOT}; s = 0; do k = 1, 300000; s = s + ddot(3, x, 1, x, 1); end do; print *, s; end`);
  const { status, stderr } = replay('many', dots(300_000), 'port.mjs', 'node', '--max-old-space-size=32');
  assert.deepEqual(
    [status, stderr],
    [0, 'lapack-dropin: the port made the 300000 recorded calls, with the same inputs.\n'],
  );
});
