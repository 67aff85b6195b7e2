import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of src/ may import. The front doors (cli, lsp, index.ts) may import all of them. */
const layers = {
  model: [],
  guide: ['model'],
  files: ['model'],
  build: ['model', 'files'],
  clang: ['model', 'files'],
  analysis: ['model'],
  rules: ['guide', 'model', 'analysis'],
  convention: ['guide', 'model', 'files', 'build', 'analysis', 'rules'],
  compliance: ['guide', 'model', 'files', 'rules', 'convention'],
  engine: ['guide', 'model', 'files', 'build', 'clang', 'analysis', 'rules', 'convention', 'compliance'],
  report: ['guide', 'model', 'rules', 'convention', 'compliance'],
};

const oneWayImports = Object.entries(layers).map(([layer, allowed]) => {
  const others = [...Object.keys(layers), 'cli', 'lsp'].filter((name) => name !== layer && !allowed.includes(name));
  const patterns = [{ regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${layer}/ may not import this folder.` }];
  if (layer !== 'clang') patterns.push({ regex: '^koffi$', message: 'Only clang/ calls native code.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['**/dist/', '.corpus/', 'src/*/registry.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  tseslint.configs.stylistic,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  oneWayImports,
);
