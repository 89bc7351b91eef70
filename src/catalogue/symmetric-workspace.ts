// The workspace that LAPACK documents for each symmetric driver.
import type { Type, Words } from './declare.js';
import type { Formula } from './model.js';
import { sizedWorkspace, workspace } from './words.js';

/** The length of an array, or the least value of the argument that gives it. */
type Length = Formula | { readonly least: Formula };
type Lengths = Partial<Record<'work' | 'rwork' | 'iwork', Length>>;

function atLeast(length: Formula): Length {
  return { least: `max(1, ${length})` };
}

/** A least length that depends on JOBZ. */
function byJob(vectors: Formula, values: Formula): Length {
  return { least: `n <= 1 ? 1 : jobz === 'V' ? ${vectors} : ${values}` };
}

const SIMPLE: Lengths[] = [{ work: atLeast('3 * n - 1') }, { work: atLeast('2 * n - 1'), rwork: '3 * n' }];
const COMPACT: Lengths[] = [{ work: '3 * n' }, { work: '2 * n', rwork: '3 * n' }];

/** For a name that ends in D. */
function dividing(real: Length, complex: Length): Lengths[] {
  const iwork = byJob('3 + 5 * n', '1');
  return [
    { work: real, iwork },
    { work: complex, rwork: byJob('1 + 5 * n + 2 * n * n', 'n'), iwork },
  ];
}

/** For a name that ends in X. */
function expert(work: (length: Formula) => Length): Lengths[] {
  return [
    { work: work('8 * n'), iwork: '5 * n' },
    { work: work('2 * n'), rwork: '7 * n', iwork: '5 * n' },
  ];
}

const DIVIDING = dividing(byJob('1 + 6 * n + 2 * n * n', '2 * n + 1'), byJob('2 * n + n * n', 'n + 1'));

/** By the real routine's name without its letter: the real and the complex lengths. */
const LENGTHS: Record<string, Lengths[]> = {
  syev: SIMPLE,
  syevd: DIVIDING,
  syevr: [
    { work: atLeast('26 * n'), iwork: atLeast('10 * n') },
    { work: atLeast('2 * n'), rwork: atLeast('24 * n'), iwork: atLeast('10 * n') },
  ],
  syevx: expert((length) => ({ least: `n <= 1 ? 1 : ${length}` })),
  spev: COMPACT,
  spevd: dividing(byJob('1 + 6 * n + n * n', '2 * n'), byJob('2 * n', 'n')),
  spevx: expert((length) => length),
  sbev: COMPACT,
  sbevd: dividing(byJob('1 + 5 * n + 2 * n * n', '2 * n'), byJob('2 * n * n', 'n')),
  stev: [{ work: '2 * n' }],
  stevd: [{ work: byJob('1 + 4 * n + n * n', '1'), iwork: byJob('3 + 5 * n', '1') }],
  stevr: [{ work: atLeast('20 * n'), iwork: atLeast('10 * n') }],
  stevx: [{ work: '5 * n', iwork: '5 * n' }],
  sygv: SIMPLE,
  sygvd: DIVIDING,
  sygvx: expert(atLeast),
  spgv: COMPACT,
  sbgv: COMPACT,
};

const TYPES = { work: 'own', rwork: 'real', iwork: 'integer' } as const;

export function symmetricWorkspace(t: Type, stem: string): Words {
  const lists = Object.entries(LENGTHS[stem][+t.complex]).map(([name, length]): Words => {
    const type = TYPES[name as keyof Lengths];
    return typeof length === 'string' ? { [name]: workspace(type, length) } : sizedWorkspace(length.least, name, type);
  });
  return Object.assign({}, ...lists);
}
