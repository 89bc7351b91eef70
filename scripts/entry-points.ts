/** The package's entry points: the file name in dist/, what users import, and the source without its extension. */
export const ENTRY_POINTS = [
  { name: 'index', specifier: 'lapack-dropin', source: 'src/index' },
  { name: 'io', specifier: 'lapack-dropin/io', source: 'src/io/index' },
  { name: 'c', specifier: 'lapack-dropin/c', source: 'src/c/index' },
  { name: 'toolbox', specifier: 'lapack-dropin/toolbox', source: 'src/toolbox/index' },
  { name: 'verify', specifier: 'lapack-dropin/verify', source: 'src/verify/index' },
] as const;
