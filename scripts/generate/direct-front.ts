// A public function for inner loops: it makes no object, and hands the caller's typed arrays straight to a kernel.
import { isLongEnough, isWhole, repeatOnCopies } from '../../src/call/direct.js';
import type { Argument } from '../../src/catalogue/model.js';
import { storageOf } from '../../src/runtime/arrays.js';
import { asIndex } from '../../src/runtime/as-index.js';
import { Front } from './front.js';

export class DirectFront extends Front {
  /** The usual call, on typed arrays with unit steps, is recognised without any other call, which V8 might not inline. */
  private shortcut(): string[] {
    const { args, run } = this.routine;
    const steps = args.flatMap(({ shape }) => shape?.stride ?? []);
    if (steps.length === 0 || args.some(({ form, type }) => form !== 'array' && (form === 'box' || type === 'complex')))
      return [];
    const tests = args.map(({ name, type, shape }) => {
      if (shape)
        return `${name} instanceof Float64Array && ${name}.length >= ${type === 'complex' ? '2 * ' : ''}(${shape.rows})`;
      return steps.includes(name)
        ? `${name} === 1`
        : `typeof ${name} === 'number'${type === 'integer' ? ` && (${name} | 0) === ${name}` : ''}`;
    });
    const values = args.map(
      ({ name, type }) =>
        `${name.toUpperCase()} = ${steps.includes(name) ? 1 : type === 'integer' ? `${name} | 0` : name}`,
    );
    return [`if (${tests.join(' && ')}) {`, `  const ${values.join(', ')};`, `  return ${this.term(run)};`, '}'];
  }

  protected body(): string[] {
    const { name, args, run } = this.routine;
    const { module } = this;
    const arrays = args.filter(({ form }) => form === 'array');
    const unless = (legal: string): string => `if (!${legal}) ${`return ${this.noResult}`.trim()};`;
    const local = (arg: Argument): string => arg.name.toUpperCase();
    const width = (arg: Argument): number => (arg.type === 'complex' ? 2 : 1);
    const size = ({ shape }: Argument): string => this.code(`${shape?.rows}, ${shape?.stride ?? 1}`);

    const read = (arg: Argument): string[] => {
      if (arg.form === 'box') return [`${this.typeChecked(arg)};`];
      if (arg.form === 'array') {
        return [
          `const ${local(arg)} = ${module.use(storageOf)}('${name}', '${local(arg)}', ${arg.name}, '${arg.type}');`,
        ];
      }
      if (arg.type !== 'integer') return [`const ${local(arg)} = ${this.typeChecked(arg)};`];
      return [
        unless(`${module.use(isWhole)}('${name}', ${this.named(arg)}, ${arg.name})`),
        `const ${local(arg)} = ${module.use(asIndex)}(${arg.name});`,
      ];
    };
    const measure = (arg: Argument): string => {
      const length = `${local(arg)}.length${width(arg) === 2 ? ' / 2' : ''}`;
      return unless(`${module.use(isLongEnough)}('${name}', ${this.named(arg)}, ${length}, ${size(arg)})`);
    };
    const copy = (): string => {
      const plain = arrays.map((arg) => `Array.isArray(${local(arg)})`).join(' || ');
      const vectors = arrays.map((arg) => `[${this.named(arg)}, ${this.intent(arg)}, ${width(arg)}, ${size(arg)}]`);
      const again = `'${name}', ${name}, [${args.map((arg) => (arrays.includes(arg) ? local(arg) : arg.name)).join(', ')}], [${vectors.join(', ')}]`;
      return `if (${plain}) return ${module.use(repeatOnCopies)}(${again});`;
    };
    return [
      ...this.shortcut(),
      ...args.flatMap(read),
      ...arrays.map(measure),
      ...(arrays.length > 0 ? [copy()] : []),
      `return ${this.term(run)};`,
    ];
  }
}
