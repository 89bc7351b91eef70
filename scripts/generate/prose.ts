// The catalogue in words: hover text, and the constraints that messages quote.
import { renamed } from '../../src/catalogue/evaluate.js';
import type { Argument, Formula, Routine, Shape } from '../../src/catalogue/model.js';

/** How an interface spells an argument's name. */
export type Label = (name: string) => string;

const OPERATORS: Record<string, string> = {
  '===': '=',
  '!==': '/=',
  '!(': 'not (',
  '&&': 'and',
  '||': 'or',
  ' * ': '*',
  ', ': ',',
};

/** Rewrites each `c ? a : b` as `a if c else b`, from the innermost brackets outwards. */
function withoutChoices(formula: string): string {
  const inList = (list: string): string => list.replace(/(?<=^|, | : )([^,?:]+) \? ([^,?:]+) :/g, '$2 if $1 else');
  const inner = /\(([^()]*)\)/.exec(formula);
  if (!inner) return inList(formula).replaceAll('⟨', '(').replaceAll('⟩', ')').replaceAll(';', ',');
  // What is done is hidden from the next round.
  return withoutChoices(formula.replace(inner[0], () => `⟨${inList(inner[1]).replaceAll(',', ';')}⟩`));
}

/** A formula as a Fortran programmer would write it: `max(1,M if TRANS = 'N' else N)`. */
export function spoken(formula: Formula, { args }: Routine, label: Label): string {
  const labelled = renamed(formula, (name) => (args.some((arg) => arg.name === name) ? label(name) : name));
  return withoutChoices(labelled).replace(/===|!==|!\(|&&|\|\|| \* |, (?=\w)/g, (operator) => OPERATORS[operator]);
}

function size({ layout, rows, columns, stride }: Shape): string {
  const grouped = (formula: Formula): string => (/^\w+$/.test(formula) ? `{${formula}}` : `({${formula}})`);
  if (layout === 'vector') return `{${rows}} elements`;
  if (layout === 'strided') return `${grouped(rows)} elements, |{${stride}}| apart`;
  return layout === 'packed' ? `${grouped(rows)}(${grouped(rows)}+1)/2 elements` : `{${stride}}×${grouped(columns)}`;
}

function described({ form, reads, writes, shape, text }: Argument): string {
  if (form === 'workspace') return `Workspace. ${text}`;
  const intent = writes === 'false' ? 'In' : reads === 'false' ? 'Out' : 'In/out';
  return `${intent}${shape ? `, ${size(shape)}` : ''}. ${text}`;
}

export function hoverText(routine: Routine, label: Label): string {
  const { does, aliases, args, returns } = routine;
  const others = aliases.length > 0 ? ` Also named ${aliases.map((name) => `\`${name}\``).join(' and ')}.` : '';
  const lines = [
    does + others,
    '',
    ...args.map((arg) => `@param ${arg.name} - ${described(arg)}`),
    ...(returns ? [`@returns ${returns.text}`] : []),
  ];
  const text = lines.map((line) => ` * ${line}`.trimEnd()).join('\n');
  return `/**\n${text.replace(/\{(\S[^{}]*)\}/g, (_, formula) => spoken(formula, routine, label))}\n */`;
}
