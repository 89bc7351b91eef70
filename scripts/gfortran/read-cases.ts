// Seeded data files, each with the READ statements that consume it.
import type { Case, Item } from './cases.js';
import type { Random } from './random.js';

const DIGITS = '0123456789';
const SEPARATORS = [' ', ' ', '   ', '\t', ',', ', ', ' , ', '\n', ' \n ', ',\n', '\n,', '\n\n', '\r\n'];
const BAD_VALUES = ['x', '1.2.3', '--1', '1e', '2:3', '0*1', '(1)', '99999999999x'];

/** What each type of variable holds before it is read, which a null value must leave. */
const INITIAL: Item[] = [
  ['i', -77],
  ['r', '-7.5'],
  ['r', '7.5'],
  ['c', '7', '-7'],
  ['l', true],
  ['s', 'kept'],
];

function realValue(random: Random): string {
  const sign = random.pick(['', '', '-', '+']);
  if (random.chance(0.05)) return sign + random.pick(['Inf', 'infinity', 'NaN', 'nan']);
  const digits = (): string => random.text(1, random.pick([3, 3, 20]), DIGITS);
  const mantissa = random.pick([digits(), `${digits()}.`, `.${digits()}`, `${digits()}.${digits()}`]);
  const marker = random.pick(['e', 'E-', 'D', 'd+', 'D-', 'Q', 'q-', '+', '-']);
  return sign + mantissa + (random.chance(0.5) ? marker + String(random.between(0, random.pick([9, 330]))) : '');
}

function value(random: Random, type: Item[0]): string {
  if (type === 'i') return random.pick(['', '-', '+']) + random.text(1, random.pick([3, 3, 3, 10]), DIGITS);
  if (type === 'r') return realValue(random);
  // No bare word such as `false`: gfortran 12 sees a null value in the ' ,' after one.
  if (type === 'l') return random.pick(['T', 'F', 't', 'f', '.true.', '.FALSE.', '.T']);
  if (type === 'c') {
    const part = (): string => random.pick(['', '', ' ', '\n']) + realValue(random) + random.pick(['', '', ' ', '\n']);
    return `(${part()},${part()})`;
  }
  if (random.chance(0.4)) return random.text(1, 8, 'abcXYZ019.-');
  const quote = random.pick(`'"`);
  return quote + random.text(0, 10, `abc ,/*'"\n`).replaceAll(quote, quote + quote) + quote;
}

/** The text for one statement, and its variables. */
function statement(random: Random): [text: string, items: Item[]] {
  const items: Item[] = [];
  let text = random.pick(['', '', '  ', '\n', ' \n ']);
  const count = random.between(0, 6);
  if (count === 0) return [random.pick(['', 'A heading, 2*3 / "']), items];
  const slash = random.chance(0.15);
  for (let k = 0; k < count; k++) {
    const variable = random.pick(INITIAL);
    const repeat = random.chance(0.2) ? random.between(1, 4) : 0;
    const last = k === count - 1;
    // The last repeat count may be larger than the statement needs.
    for (let n = last && !slash ? random.between(1, repeat || 1) : repeat || 1; n > 0; n--) items.push(variable);
    const isNull = random.chance(0.1);
    if (isNull && repeat === 0) {
      text += k === 0 || text.trimEnd().endsWith(',') ? ',' : ',,';
      if (k === 0) text = text.replace('\n', '');
      continue;
    }
    if (repeat > 0) text += `${repeat}*`;
    if (!isNull) text += random.chance(0.01) ? random.pick(BAD_VALUES) : value(random, variable[0]);
    if (!last) text += random.pick(SEPARATORS);
  }
  if (slash) {
    text += random.pick(['/', ' /', ' / 1 2', '\n/']);
    items.push(...random.several(1, 3, () => random.pick(INITIAL)));
  } else text += random.pick(['', '', ' ', ',', ' : a comment', ' 5 6']);
  return [text, items];
}

export function readCase(random: Random): Case {
  const parts = random.several(1, 4, () => statement(random));
  const file = parts.map(([text]) => `${text}\n`).join('');
  const statements = parts.map(([, items]) => items);
  if (random.chance(0.03)) statements.push([random.pick(INITIAL)]);
  return { file, statements };
}
