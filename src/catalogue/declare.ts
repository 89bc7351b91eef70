// Turns one entry of the catalogue into its real and its complex routine.
import { Invocation, type Argument, type Formula, type Routine, type Shape, type Term } from './model.js';

/** An argument as an entry gives it. `own` is the routine's type. A `stride` takes its meaning from the array before it. */
export type Word = Partial<Omit<Argument, 'name' | 'type' | 'generic'>> & {
  readonly type: Argument['type'] | 'own';
  readonly stride?: boolean;
};

/** The arguments in Fortran's order. One that this type or storage lacks is `undefined`. */
export type Words = Readonly<Record<string, Word | undefined>>;

export interface Entry extends Omit<Routine, 'aliases' | 'complex' | 'args' | 'query'> {
  /** The short NAG name of a LAPACK routine, or the long name of an F04 driver. */
  readonly nag?: string;
  readonly args: Words;
}

/** Real or complex, with the words that differ between the two. */
export class Type {
  readonly letter: string;
  readonly word: string;
  readonly hermitian: string;
  /** The mark of an adjoint. */
  readonly H: string;

  constructor(readonly complex: boolean) {
    this.letter = this.pick('d', 'z');
    this.word = this.pick('real', 'complex');
    this.hermitian = this.pick('real symmetric', 'complex Hermitian');
    this.H = this.pick('ᵀ', 'ᴴ');
  }

  pick<Real, Complex = Real>(real: Real, complex: Complex): Real | Complex {
    return this.complex ? complex : real;
  }
}

type TermsFor<List extends unknown[]> = { [K in keyof List]: Term };

/** A call of an exported function. The compiler checks the terms' types in the generated code. */
export function call<List extends unknown[]>(callee: (...list: List) => unknown, ...terms: TermsFor<List>): Invocation {
  return new Invocation(callee, terms, false);
}

/** The same for a constructor. */
export function create<List extends unknown[]>(
  callee: new (...list: List) => unknown,
  ...terms: TermsFor<List>
): Invocation {
  return new Invocation(callee, terms, true);
}

/** The least leading dimension. */
function height({ layout, rows, bandwidth, below, above }: Shape): Formula {
  if (layout !== 'band') return `max(1, ${rows})`;
  return bandwidth ? `${bandwidth} + 1` : `${below} + ${above} + 1`;
}

/** Completes an argument from its neighbours. */
function resolve(list: [string, Word][], k: number, complex: boolean, query: Formula): Argument {
  const [name, { type, stride, ...word }] = list[k];
  const [previous, array] = list[k - 1] ?? [];
  const [next, follower] = list[k + 1] ?? [];
  const argument: Argument = {
    name,
    form: 'value',
    type: type !== 'own' ? type : complex ? 'complex' : 'real',
    generic: type === 'own',
    text: '',
    reads: 'true',
    writes: 'false',
    ...word,
    rules: (word.rules ?? []).map((rule) => ({
      ...rule,
      holds: rule.holds.replaceAll('$', name),
      says: rule.says?.replaceAll('$', name),
    })),
  };
  if (word.shape && follower?.stride) return { ...argument, shape: { ...word.shape, stride: next } };
  if (follower?.least || word.gives) return { ...argument, writes: 'true' };
  if (word.least) {
    const text = `The length of \`${previous}\`: at least {${word.least}}, or −1 to ask for that length and do nothing else.`;
    return {
      ...argument,
      text,
      rules: [
        { when: `!(${query})`, holds: `${name} >= ${word.least.includes('?') ? `(${word.least})` : word.least}` },
      ],
    };
  }
  if (!stride || !array?.shape) return argument;
  if (array.shape.layout === 'strided') {
    return { ...argument, text: `The step between the elements of \`${previous}\`. ${argument.text}` };
  }
  const [rule = { holds: `${name} >= ${height(array.shape)}` }, ...others] = argument.rules;
  const least = rule.holds.replace(`${name} >= `, '').replace(/^\((.*)\)$/, '$1');
  const text = `The leading dimension of \`${previous}\`, at least {${least}}.`;
  return { ...argument, text, rules: [rule, ...others] };
}

/** The NAG chapters whose long names end in the LAPACK name. */
const LONG_NAMES: Partial<Record<string, string>> = { f07: 'lapacklin', f08: 'lapackeig' };

function declare(complex: boolean, { nag, args, ...entry }: Entry): Routine {
  const list = Object.entries(args).filter((pair): pair is [string, Word] => pair[1] !== undefined);
  const query = list.flatMap(([name, { least }]) => (least ? `${name} === -1` : [])).join(' || ');
  const chapter = LONG_NAMES[nag?.slice(0, 3) ?? ''];
  const aliases = !nag ? [] : chapter ? [nag, `nagf_${chapter}_${entry.name}`] : [nag];
  return {
    ...entry,
    aliases,
    complex,
    query: query || undefined,
    args: list.map((_, k) => resolve(list, k, complex, query)),
  };
}

/** The real and the complex routine of an entry, which gives nothing for a type that it does not have. */
export function routines(entry: (type: Type) => Entry | undefined): Routine[] {
  return [false, true].flatMap((complex) => {
    const found = entry(new Type(complex));
    return found ? declare(complex, found) : [];
  });
}
