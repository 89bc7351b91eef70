import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of src/, top first. Each may import only from the rows below its own. */
const layers = [
  ['verify', 'c', 'toolbox'],
  ['fortran'],
  ['catalogue'],
  ['call'],
  ['symmetric', 'svd', 'schur'],
  ['qr', 'secular'],
  ['lu', 'indefinite', 'cholesky'],
  ['triangular'],
  ['solve'],
  ['auxiliary'],
  ['blas'],
  ['storage'],
  ['kernel', 'io', 'trace'],
  ['runtime'],
];

const layerRules = layers.flatMap((row, depth) =>
  row.map((folder) => {
    const barred = layers.slice(0, depth + 1).flatMap((names) => names.filter((name) => name !== folder));
    const patterns = [
      { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'Imports point down the layers of docs/architecture.md.' },
      { regex: '^node:', allowTypeImports: true, message: 'The library also runs in browsers.' },
    ];
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default defineConfig(
  { ignores: ['build', 'dist', 'coverage', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { eqeqeq: 'error' } },
  {
    files: ['{src,reference,scripts,examples}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.cjs'], languageOptions: { sourceType: 'commonjs' } },
  layerRules,
);
