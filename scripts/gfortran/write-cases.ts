// Seeded WRITE statements.
import { realText, type Case, type Item } from './cases.js';
import type { Random } from './random.js';

const SPECIAL = [0, -0, NaN, Infinity, Number.MAX_VALUE, 2 ** -1022, 0.5, 1, 0.1];

/** Favours the values where formatting goes wrong: ties, carries, powers of ten and three-digit exponents. */
function real(random: Random): string {
  const magnitude = random.pick([
    () => random.pick(SPECIAL),
    () => random.between(0, 4000) / 2 ** random.between(0, 8),
    () => Number(`${random.between(0, 999)}5e${random.between(-8, 3)}`),
    () => Number(`.${random.text(1, 17, '9')}${random.pick(['', '4', '5', '6'])}e${random.between(-4, 18)}`),
    () => Number(`1e${random.pick([random.between(-5, 22), random.between(-101, -98), random.between(98, 101)])}`),
    () => random.uniform() * Number(`1e${random.between(-6, 9)}`),
    () => random.uniform() * Number(`1e${random.between(-297, 308)}`),
  ])();
  return realText(random.chance(0.4) ? -magnitude : magnitude);
}

function item(random: Random, type: string): Item {
  if (type === 'i') {
    const typical = random.between(-9, 9) * random.between(0, 10 ** random.between(0, 7));
    return ['i', random.chance(0.05) ? random.pick([2 ** 31 - 1, -(2 ** 31)]) : typical | 0];
  }
  if (type === 'r') return ['r', real(random)];
  if (type === 'c') return ['c', real(random), real(random)];
  return type === 'l' ? ['l', random.chance(0.5)] : ['s', random.text(0, 9, "abcXYZ 01,'")];
}

function realEdit(random: Random, kind = random.pick(['F', 'F', 'E', 'D', 'ES', 'EN', 'G', 'G'])): string {
  if (kind === 'G' && random.chance(0.1)) return 'G0';
  // Past 16 digits, as in EN0.0, gfortran 12's EN truncates a number just below a power of ten.
  const most = kind === 'EN' ? 12 : 40;
  const digits = random.chance(0.1) ? random.between(0, most) : random.between(random.chance(0.2) ? 0 : 2, 8);
  const width = random.chance(0.1) && (kind !== 'EN' || digits > 0) ? 0 : digits + random.between(1, 13);
  const exponent = kind !== 'F' && kind !== 'D' && width > 0 && random.chance(0.25) ? `E${random.between(1, 4)}` : '';
  return `${kind}${width}.${digits}${exponent}`;
}

function dataEdit(random: Random, type: string): string {
  if (type === 'r') return realEdit(random);
  if (random.chance(0.15)) return random.pick(['G0', `G${random.between(3, 12)}.2`]);
  const width = random.between(type === 'i' ? 0 : 1, 12);
  if (type === 'i') return `I${width}${random.chance(0.3) ? `.${random.between(0, width || 5)}` : ''}`;
  return type === 'l' ? `L${width}` : `A${random.chance(0.5) ? width : ''}`;
}

function literal(random: Random): string {
  const text = random.text(1, 6, `ab ,()/'"`);
  if (random.chance(0.3)) return `${text.length}H${text}`;
  const quote = random.pick(`'"`);
  return quote + text.replaceAll(quote, quote + quote) + quote;
}

function tab(random: Random): string {
  return `${random.pick(['T', 'TL'])}${random.between(1, 25)}`;
}

function control(random: Random): string {
  return random.pick([
    () => `${random.between(1, 6)}X`,
    () => `TR${random.between(1, 25)}`,
    // gfortran 12 loses its place when a move to the left directly follows another move, so something comes between.
    () => `${random.chance(0.2) ? '/' : literal(random)},${tab(random)}`,
    () => random.pick(['/', '/', '2/', ':', 'S', 'SP', 'SS', '0P', '1P']),
    () => literal(random),
  ])();
}

/** A list of edits that takes items of one type. */
function editList(random: Random, type: string, depth: number): string {
  const repeat = (): string => random.pick(['', '', '2', '3']);
  const edits = random.several(0, 4, () => {
    if (depth < 3 && random.chance(0.2)) return `${repeat()}(${editList(random, type, depth + 1)})`;
    return random.chance(0.7) ? control(random) : repeat() + dataEdit(random, type);
  });
  edits.splice(random.between(0, edits.length), 0, dataEdit(random, type));
  return edits.join(random.pick([',', ',', ', ']));
}

/** One real under one descriptor. */
export function numberCase(random: Random): Case {
  const scale = random.chance(0.35) ? `${random.between(-3, 5)}P${random.pick(['', ','])}` : '';
  const spec = `(${random.chance(0.15) ? 'SP,' : ''}${scale}${realEdit(random)})`;
  // gfortran 12's EN gives wrong digits for subnormal numbers.
  if (spec.includes('EN') || random.chance(0.97)) return { spec, items: [item(random, 'r')] };
  return { spec, items: [['r', realText(Number.MIN_VALUE * random.between(1, 10 ** random.between(0, 15)))]] };
}

/** Groups, tabs, literals and reversion, with any number of items. */
export function structureCase(random: Random): Case {
  const type = random.pick('iirls');
  const unlimited = random.chance(0.15) ? `,*(${editList(random, type, 2)})` : '';
  const spec = `(${editList(random, type, 0)}${unlimited})`;
  const items = random.several(0, 8, () => item(random, type === 'r' ? random.pick('rc') : type));
  return { spec: random.chance(0.2) ? spec.toLowerCase() : spec, items };
}

/** Several types in one record, now and then under the wrong descriptor. */
export function mixedCase(random: Random): Case {
  const types = random.several(1, 5, () => random.pick('irls'));
  const edits = types.map((type) => dataEdit(random, random.chance(0.05) ? random.pick('ir') : type));
  return {
    spec: `(${edits.join(`,${random.pick([control, tab])(random)},`)})`,
    items: types.map((type) => item(random, type)),
  };
}

export function listOutputCase(random: Random): Case {
  return { spec: '*', items: random.several(0, 5, () => item(random, random.pick('irrclss'))) };
}
