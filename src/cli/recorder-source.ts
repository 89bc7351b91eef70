// The C source of the recorder: recorder.c, and a wrapper for each routine of the catalogue.
import { CATALOGUE } from '../catalogue/index.js';
import type { Argument, Formula, Routine, Shape } from '../catalogue/model.js';
import * as format from '../trace/format.js';
import { RECORDER_C } from './recorder.generated.js';

const C_TYPES = { integer: 'int32_t', real: 'double', complex: 'double _Complex' };

/** A formula in C. Each scalar is a constant of the wrapper, with its value on entry. */
function inC(formula: Formula): string {
  return `(${formula.replaceAll('abs(', 'labs(').replaceAll('===', '==').replaceAll('!==', '!=')})`;
}

function constant({ name, form, type }: Argument): string {
  if (form === 'array') return `const void *${name} = ${name}_;`;
  if (form === 'workspace' || type === 'string' || type === 'logical' || type === 'procedure') return '';
  if (type === 'character') return `const int ${name} = toupper(*(unsigned char *)${name}_);`;
  return `const ${type === 'integer' ? 'int64_t' : C_TYPES[type]} ${name} = *(${C_TYPES[type]} *)${name}_;`;
}

function shapeInC(shape: Shape, output: boolean): string {
  const filled =
    shape.used && `min(*(int32_t *)${shape.used}_, ${inC(shape.layout === 'vector' ? shape.rows : shape.columns)})`;
  const part = !output ? shape.read : filled ? { [shape.layout === 'vector' ? 'rows' : 'columns']: filled } : {};
  const { layout, rows, columns, below = rows, above = columns, stride = '0', upper } = { ...shape, ...part };
  const kind = layout === 'packed' ? `${inC(upper ?? '')} ? UPPER_PACKED : LOWER_PACKED` : layout.toUpperCase();
  const reach = shape.diagonalOnly ? ['0', '0'] : [below, above];
  return `(struct shape){${[kind, ...[rows, columns, ...reach, stride, shape.above ?? columns].map(inC)].join(', ')}}`;
}

/** Saves an argument on entry or on exit, if the call reads it or may write it. */
function item({ query = 'false' }: Routine, arg: Argument, output: boolean): string {
  const { name, form, type, shape } = arg;
  const used = output ? arg.writes : arg.reads;
  if (used === 'false' || type === 'procedure') return '';
  const flags = [output ? 'FLAG_OUTPUT' : '0'];
  if (shape?.unit) flags.push(`(${inC(shape.unit)} ? FLAG_UNIT : 0)`);
  // On exit the diagonal's imaginary parts are results.
  if (shape?.hermitian && !output) flags.push('FLAG_HERMITIAN');
  // gfortran's LOGICAL is an integer, 0 or 1.
  const given = `"${name}", TYPE_${type === 'logical' ? 'INTEGER' : type.toUpperCase()}, ${flags.join(' | ')}, ${name}_`;
  if (type === 'string') return `array(${given}, (struct shape){VECTOR, ${name}_length, 1, ${name}_length});`;
  if (form !== 'array') return `if ${inC(used)} scalar(${given});`;
  return `if (${inC(used)} && !${inC(query)}) array(${given}, ${shapeInC(shape as Shape, output)});`;
}

/** `symbol` is the routine's name or its NAG one. gfortran passes the length of each CHARACTER argument last. */
function wrapper(routine: Routine, symbol: string): string {
  const { name, args, returns } = routine;
  const lengths = args
    .filter(({ type }) => type === 'character' || type === 'string')
    .map((arg) => `${arg.name}_length`);
  const pointers = args.map((arg) => `${arg.name}_`);
  const parameters = [...pointers.map((p) => `void *${p}`), ...lengths.map((length) => `size_t ${length}`)].join(', ');
  const type = returns ? C_TYPES[returns.type] : 'void';
  const run = `original(${[...pointers, ...lengths].join(', ')})`;
  return [
    `${type} ${symbol}_(${parameters}) {`,
    `static ${type} (*original)(${parameters});`,
    `void *caller = __builtin_return_address(0);`,
    `if (!original) original = hidden("${symbol}_", caller);`,
    `if (!begin("${name}", caller)) return ${run};`,
    ...args.map(constant),
    ...args.map((arg) => item(routine, arg, false)),
    'enter();',
    returns ? `${type} value = ${run};` : `${run};`,
    ...args.map((arg) => item(routine, arg, true)),
    returns ? `scalar("${name}", TYPE_${returns.type.toUpperCase()}, FLAG_OUTPUT, &value);` : '',
    returns ? 'end(); return value;' : 'end();',
    '}\n',
  ].join('\n');
}

export function recorderSource(): string {
  const prefixed = (prefix: string, values: object): [string, unknown][] =>
    Object.entries(values).map(([name, value]) => [`${prefix}_${name.toUpperCase()}`, value]);
  const constants = [
    ...Object.entries(format).filter(([, value]) => typeof value === 'number'),
    ...prefixed('KIND', format.KINDS),
    ...prefixed('FLAG', format.FLAGS),
    ...format.TYPES.map((type, code) => [`TYPE_${type.toUpperCase()}`, code]),
  ];
  const wrappers = CATALOGUE.flatMap((routine) =>
    // NAG's long names are renamings in a module, and no symbols.
    [routine.name, ...routine.aliases].filter((name) => !name.includes('_')).map((symbol) => wrapper(routine, symbol)),
  );
  return [...constants.map(([name, value]) => `#define ${name} ${value}u`), RECORDER_C, ...wrappers].join('\n');
}
