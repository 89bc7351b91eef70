// What every generated function is made of. Each argument, once checked, is a constant with its name in upper case.
import { checkBox, checkComplex, checkNumber, checkString, intentOf } from '../../src/call/checks.js';
import * as formulas from '../../src/call/formulas.js';
import { renamed } from '../../src/catalogue/evaluate.js';
import { Invocation, type Argument, type Formula, type Routine, type Term } from '../../src/catalogue/model.js';
import { hook } from '../../src/runtime/intercept.js';
import type { Module } from './module.js';
import { hoverText } from './prose.js';

const ARRAY_TYPES: Partial<Record<string, string>> = {
  integer: 'IntegerData',
  real: 'RealData',
  complex: 'ComplexData',
};

/** What a function gives when an argument is illegal and XERBLA returns. */
const NO_RESULT = { integer: '0', real: 'NaN', complex: '{ re: NaN, im: NaN }' };

export abstract class Front {
  constructor(
    protected readonly routine: Routine,
    protected readonly module: Module,
  ) {}

  protected abstract body(): string[];

  /** The function with its hover text, and its other names. A replay can take over one that is `replayed`. */
  declaration(replayed = false): string {
    const { name, aliases, args, returns } = this.routine;
    const parameters = args.map((arg) => `${arg.name}: ${this.typeOf(arg)}`).join(', ');
    const take = `${replayed && this.module.use(hook)}.take`;
    const handOver = `if (${take}) return ${take}('${name}', ${name}, [${args.map((arg) => arg.name).join(', ')}]);`;
    const body = [...(replayed ? [handOver] : []), ...this.body()].join('\n');
    // A constant that nothing reads would not compile.
    const lean = body.replace(/^const ([A-Z]\w*) = /gm, (whole, local) =>
      body.split(new RegExp(`(?<![\\w'])${local}(?![\\w'])`)).length > 2 ? whole : '',
    );
    return [
      hoverText(this.routine, this.label),
      `export function ${name}(${parameters}): ${returns ? this.scalarType(returns.type) : 'void'} {`,
      lean.replace(/^/gm, '  '),
      '}',
      ...aliases.map((alias) => `export { ${name} as ${alias} };`),
    ].join('\n');
  }

  protected label(name: string): string {
    return name.toUpperCase();
  }

  protected typeOf({ form, type, optional, reads, parameters = {} }: Argument): string {
    if (type === 'logical') return 'boolean[] | null';
    if (type === 'procedure') {
      const list = Object.entries(parameters).map(([name, type]) => `${name}: ${this.scalarType(type)}`);
      return `((${list.join(', ')}) => boolean) | null`;
    }
    if (form === 'value') return type === 'complex' ? `${this.scalarType(type)} | number` : this.scalarType(type);
    if (form === 'box') {
      const held =
        type === 'complex' && reads !== 'false' ? `${this.scalarType(type)} | number` : this.scalarType(type);
      return `${this.module.useType('Box', 'runtime/box.ts')}<${held}>`;
    }
    const types = form === 'workspace' && type === 'integer' ? [type, 'real'] : [type];
    const names = types.map((element) => this.module.useType(ARRAY_TYPES[element] as string, 'runtime/arrays.ts'));
    return [...names, ...(form === 'workspace' || optional ? ['null'] : [])].join(' | ');
  }

  protected get noResult(): string {
    return this.routine.returns ? NO_RESULT[this.routine.returns.type] : '';
  }

  protected position(arg: Argument): number {
    return this.routine.args.indexOf(arg) + 1;
  }

  /** An argument's position and name, as the checks take them. */
  protected named(arg: Argument): string {
    return `${this.position(arg)}, '${this.label(arg.name)}'`;
  }

  /** A formula as code. With `boxes`, a box is itself and an array its view; otherwise each is what the caller gave. */
  protected code(formula: Formula, boxes: 'boxes' | 'values' = 'values'): string {
    return renamed(formula, (name) => {
      const arg = this.routine.args.find((candidate) => candidate.name === name);
      if (arg?.form === 'box' && boxes === 'boxes') return name;
      if (arg?.form === 'array' && boxes === 'values') return name;
      if (arg) return arg.form === 'box' && !arg.letters ? `${name}.value` : name.toUpperCase();
      if (name in formulas) return this.module.use(formulas[name as keyof typeof formulas]);
      return ['min', 'max', 'abs'].includes(name) ? `Math.${name}` : name;
    });
  }

  protected term(term: Term): string {
    if (typeof term === 'string') return this.code(term, 'boxes');
    if (term instanceof Invocation) {
      const terms = term.terms.map((inner) => this.term(inner)).join(', ');
      return `${term.constructs ? 'new ' : ''}${this.module.use(term.callee)}(${terms})`;
    }
    const fields = Object.entries(term).map(([field, inner]) => `${field}: ${this.term(inner)}`);
    return `{ ${fields.join(', ')} }`;
  }

  protected intent({ reads, writes }: Argument): string {
    const fixed = [reads, writes].every((formula) => formula === 'true' || formula === 'false');
    if (fixed) return `'${intentOf(reads === 'true', writes === 'true')}'`;
    return `${this.module.use(intentOf)}(${this.code(reads)}, ${this.code(writes)})`;
  }

  /** Code that checks the type of a scalar or a box, and gives it. */
  protected typeChecked(arg: Argument): string {
    const { name, form, type } = arg;
    const given = `'${this.routine.name}', '${this.label(name)}', ${name}`;
    const text = type === 'character' || type === 'string';
    if (form === 'box') {
      const holds = text ? 'string' : type === 'complex' ? type : 'number';
      return `${this.module.use(checkBox)}(${given}, ${this.intent(arg)}, '${holds}')`;
    }
    return `${this.module.use(text ? checkString : type === 'complex' ? checkComplex : checkNumber)}(${given})`;
  }

  private scalarType(type: Argument['type']): string {
    if (type === 'complex') return this.module.useType('Complex', 'runtime/arrays.ts');
    return type === 'character' || type === 'string' ? 'string' : 'number';
  }
}
