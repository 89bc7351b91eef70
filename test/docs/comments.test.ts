// What an editor shows on hover, read from the built declarations.
import { join } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS } from '../../scripts/entry-points.js';
import { ROOT } from '../support/files.js';

const declarations = (name: string) => join(ROOT, `dist/esm/${name}.d.ts`);
const program = ts.createProgram(
  ENTRY_POINTS.map(({ name }) => declarations(name)),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

/** Every overload of every exported function. */
function signatures(entryPoint: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations(entryPoint)) as ts.SourceFile);
  return checker.getExportsOfModule(module as ts.Symbol).flatMap((symbol) =>
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .map((signature) => ({ name: symbol.name, signature })),
  );
}

function faults(signature: ts.Signature) {
  const described = signature
    .getJsDocTags()
    .filter((tag) => tag.name === 'param')
    .map((tag) => /^([\w.]+)\W+\w/.exec(ts.displayPartsToString(tag.text))?.[1] ?? '');
  const parameters = signature.parameters.map(({ name }) => name);
  return [
    ...(signature.getDocumentationComment(checker).length === 0 ? ['no summary'] : []),
    ...parameters.filter((name) => !described.includes(name)).map((name) => `no @param ${name}`),
    ...described.filter((name) => !parameters.includes(name.split('.')[0])).map((name) => `stray @param ${name}`),
  ];
}

test.each(ENTRY_POINTS)('every function of $specifier describes itself and each parameter', (entryPoint) => {
  const functions = signatures(entryPoint.name);
  expect(functions.length).toBeGreaterThan(0);
  expect(functions.flatMap(({ name, signature }) => faults(signature).map((fault) => `${name}: ${fault}`))).toEqual([]);
});
