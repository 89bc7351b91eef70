// What the suite needs from the system: Debian's LAPACK packages and a C compiler.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The system lacks something. The message says what to install. */
export class MissingPackage extends Error {
  constructor(what: string) {
    const install = 'sudo apt-get install liblapack-test liblapack3 libblas3 gcc libc6-dev';
    super(`LAPACK's test suite needs ${what}. On Debian or Ubuntu, run:\n  ${install}`);
  }
}

/** The path of a file that a Debian package has installed. */
export function packageFile(debianPackage: string, name: string): string {
  const listing = spawnSync('dpkg-query', ['--listfiles', debianPackage], { encoding: 'utf8' }).stdout ?? '';
  const path = listing.split('\n').find((line) => basename(line) === name && existsSync(line));
  if (!path) throw new MissingPackage(`${name} from the package ${debianPackage}`);
  return path;
}

export function packageVersion(debianPackage: string): string {
  return spawnSync('dpkg-query', ['--show', '--showformat=${Version}', debianPackage], { encoding: 'utf8' }).stdout;
}

/** The folders of the reference LAPACK and BLAS. The system's defaults may be OpenBLAS or another tuned library. */
export function referenceLibraryPath(): string {
  return [packageFile('liblapack3', 'liblapack.so.3'), packageFile('libblas3', 'libblas.so.3')].map(dirname).join(':');
}

/** Compiles forward.c with the given routines, and returns the path of the shared library. */
export function compileForwarder(definitions: string): string {
  const folder = fileURLToPath(new URL('../../build/suite', import.meta.url));
  const source = fileURLToPath(new URL('forward.c', import.meta.url));
  const library = join(folder, 'forward.so');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'routines.inc'), definitions);
  const flags = ['-O2', '-Wall', '-shared', '-fPIC', '-I', folder, '-o', library, source];
  if (spawnSync('cc', flags, { stdio: 'inherit' }).status !== 0) throw new MissingPackage('a working C compiler, cc');
  return library;
}
