// The usual public function: it reads its arguments through a Call, which then runs the algorithm or reports a fault.
import { LapackCall } from '../../src/call/lapack-call.js';
import { NagCall } from '../../src/call/nag-call.js';
import { renamed } from '../../src/catalogue/evaluate.js';
import type { Argument, Rule, Shape } from '../../src/catalogue/model.js';
import { complex } from '../../src/kernel/complex.js';
import { real } from '../../src/kernel/real.js';
import { asIndex } from '../../src/runtime/as-index.js';
import { General } from '../../src/storage/general.js';
import { Triangle } from '../../src/storage/triangle.js';
import { Front } from './front.js';
import { spoken } from './prose.js';

export class CheckedFront extends Front {
  protected body(): string[] {
    const { args, query, returns, run } = this.routine;
    const inForm = (...forms: Argument['form'][]): Argument[] =>
      args.filter((arg) => forms.includes(arg.form) && !isStatus(arg));
    const scalars = [...inForm('value'), ...inForm('box')];
    const sizes = inForm('workspace').flatMap((arg) => {
      const size = arg.gives ?? args[this.position(arg)]?.least;
      return size ? this.code(`${arg.name}.value = ${size};`) : [];
    });
    const room = args.find((arg) => arg.room);
    return [
      `const call = ${this.newCall()};`,
      ...scalars.flatMap((arg) => this.scalar(arg)),
      ...scalars.flatMap((arg) => this.constraints(arg)),
      ...inForm('workspace').map((arg) => this.workspace(arg)),
      ...sizes,
      ...(query ? [`if (${this.code(query)}) return call.run(() => 0);`] : []),
      ...inForm('array').flatMap((arg) => [
        `const ${arg.name.toUpperCase()} = ${this.array(arg, arg.shape as Shape)};`,
        ...arg.rules.map((rule) => this.elementConstraint(arg, rule)),
      ]),
      returns
        ? `return call.compute(() => ${this.term(run)}, ${this.noResult});`
        : `call.${room ? `runWithin(${this.named(room)}, ` : 'run('}() => ${this.term(run)});`,
    ];
  }

  protected newCall(): string {
    const { name, args, explain } = this.routine;
    const status = args.filter(isStatus).map((arg) => this.typeChecked(arg));
    const given = [`'${name}'`, ...status, ...(explain ? ['n', this.module.use(explain)] : [])];
    return `new ${this.module.use(explain ? NagCall : LapackCall)}(${given.join(', ')})`;
  }

  protected scalar(arg: Argument): string[] {
    const { name, form, type, letters } = arg;
    const constant = (code: string): string => `const ${name.toUpperCase()} = ${code};`;
    const option = (value: string): string =>
      `call.option(${this.named(arg)}, ${value}${letters ? `, '${letters}'` : ''})`;
    if (form === 'box') {
      const letter = constant(`${this.code(arg.reads)} ? ${option(`${name}.value`)} : ''`);
      return [`${this.typeChecked(arg)};`, ...(letters ? [letter] : [])];
    }
    if (type === 'character') return [constant(option(name))];
    if (type === 'procedure') return [constant(`call.procedure('${this.label(name)}', ${name}, ${this.intent(arg)})`)];
    if (isDimension(arg)) return [constant(`call.dimension(${this.named(arg)}, ${name})`)];
    if (arg.generic || type === 'complex') return [constant(`call.scalar('${this.label(name)}', ${name}, '${type}')`)];
    return [
      constant(type === 'integer' ? `${this.module.use(asIndex)}(${this.typeChecked(arg)})` : this.typeChecked(arg)),
    ];
  }

  protected array(arg: Argument, shape: Shape): string {
    const given = `${this.named(arg)}, ${arg.name}, ${this.intent(arg)}`;
    if (arg.type === 'integer' || arg.type === 'logical') return `call.${arg.type}s(${given}, ${this.length(shape)})`;
    const unread = shape.read
      ? `${this.code(shape.unit ?? 'false')}, ${this.isRead(shape.read)}`
      : shape.unit && this.code(shape.unit);
    return `call.array(${given}, ${this.view(arg, shape)}${unread ? `, ${unread}` : ''})`;
  }

  /** A function of the row and the column. */
  private isRead({ rows, columns, below, above }: NonNullable<Shape['read']>): string {
    const limits = Object.entries({ 'i <': rows, 'j <': columns, 'i - j <=': below, 'j - i <=': above });
    const tests = limits.flatMap(([test, limit]) => (limit ? `${test} (${this.code(limit)})` : []));
    return `(${rows || below || above ? 'i' : '_'}${columns || below || above ? ', j' : ''}) => ${tests.join(' && ')}`;
  }

  protected view({ name, type }: Argument, shape: Shape): string {
    const { layout, rows, below, above, stride, upper, bandwidth, open } = shape;
    const held = `columnsHeld(${name}, ${type === 'complex' ? 2 : 1}, ${rows}, ${stride})`;
    const columns = open ? `min(${shape.columns}, ${open} ? ${held} : Infinity)` : shape.columns;
    const field = this.module.use(type === 'complex' ? complex : real);
    const list = (...terms: (string | undefined)[]): string =>
      `(${[field, ...terms.flatMap((term) => (term ? this.code(term) : []))].join(', ')})`;
    if (upper) {
      const triangle = `${this.module.use(Triangle)}.${layout}${list(upper, rows, bandwidth, stride)}`;
      return shape.diagonalOnly ? `${triangle}.diagonalOnly()` : triangle;
    }
    const general = this.module.use(General);
    if (layout === 'vector') return `new ${general}(${field}, ${this.length(shape)}, 1, ${this.length(shape)})`;
    if (layout === 'strided') return `${general}.strided${list(rows, stride)}`;
    if (layout === 'band') return `${general}.band${list(rows, columns, below, above, stride)}`;
    return `new ${general}${list(rows, columns, stride)}${below ? this.code(`.banded(${below}, ${above})`) : ''}`;
  }

  private length({ rows }: Shape): string {
    return this.code(rows.includes('-') ? `max(0, ${rows})` : rows);
  }

  private workspace({ name, type, writes }: Argument): string {
    const given = `('${this.label(name)}', ${name}, '${type}');`;
    return writes === 'false' ? `call.workspace${given}` : `const ${name.toUpperCase()} = call.workspaceResult${given}`;
  }

  private constraints(arg: Argument): string[] {
    if (isDimension(arg)) return [];
    const integer = arg.form === 'value' && arg.type === 'integer';
    const rules = integer && arg.rules.length === 0 ? [{ holds: '', says: `${arg.name} is whole` }] : arg.rules;
    return rules.map(({ holds, when, says }: Rule) => {
      const mentioned = new Set([arg.name]);
      renamed(holds, (name) => (this.routine.args.some((other) => other.name === name) && mentioned.add(name), name));
      const found = [...mentioned]
        .map((name) => `${this.label(name)}: ${this.code(name)}`.replace(/^(\w+): \1$/, '$1'))
        .join(', ');
      const tests = [integer && `Number.isInteger(${arg.name})`, holds && `(${this.code(holds)})`].filter(Boolean);
      const broken = `${when ? `(${this.code(when)}) && ` : ''}!(${tests.join(' && ')})`;
      const report = `call.violate${integer ? 'Integer' : ''}(${this.position(arg)}, ${this.quoted(says ?? holds)}, { ${found} })`;
      return `if (${broken}) ${report};`;
    });
  }

  private elementConstraint(arg: Argument, { holds, when = arg.reads, says }: Rule): string {
    const parameters = ['value', 'i', 'all'].slice(0, /\ball\b/.test(holds) ? 3 : /\bi\b/.test(holds) ? 2 : 1);
    const list = parameters.map((name) => (new RegExp(`\\b${name}\\b`).test(holds) ? name : `_${name}`)).join(', ');
    const given = `${this.named(arg)}, ${arg.name}, '${arg.type}', ${this.length(arg.shape as Shape)}`;
    const check = `call.elements(${given}, ${this.quoted(says ?? holds)}, (${list}) => ${this.code(holds)});`;
    return when === 'true' ? check : `if (${this.code(when)}) ${check}`;
  }

  private quoted(constraint: string): string {
    return JSON.stringify(spoken(constraint, this.routine, this.label));
  }
}

/** INFO, IFAIL or a `NagError`. Some eigensolvers have an array that is also called IFAIL. */
function isStatus({ name, form }: Argument): boolean {
  return form === 'box' && ['info', 'ifail', 'fail'].includes(name);
}

function isDimension({ name, type, rules }: Argument): boolean {
  return type === 'integer' && rules.length === 1 && rules[0].holds === `${name} >= 0` && !rules[0].when;
}
