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
  'self-test': ['model', 'files', 'build', 'rules', 'convention', 'engine', 'report'],
};

/** The folders of src/analysis/, lowest first. Each may import only those before it. */
const analysisLayers = [
  'ast',
  'library',
  'preprocessor',
  'text',
  'expressions',
  'statements',
  'symbols',
  'classes',
  'memory',
  'layout',
  'summaries',
  'graph',
  'domains',
  'interpreter',
  'guarantees',
  'lowering',
  'recording',
  'linking',
  'execution',
  'effects',
  'concurrency',
];

const forbid = (layer, folders) => ({
  regex: `^(\\.\\./)+(${folders.join('|')})/`,
  message: `${layer}/ may not import this folder.`,
});
const restrict = (folder, patterns) => ({
  files: [`src/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

function forbiddenTo(layer) {
  const others = [...Object.keys(layers), 'cli', 'lsp'].filter(
    (name) => name !== layer && !layers[layer].includes(name),
  );
  const native = layer === 'clang' ? [] : [{ regex: '^koffi$', message: 'Only clang/ calls native code.' }];
  return [forbid(layer, others), ...native];
}

const oneWayImports = [
  ...Object.keys(layers).map((layer) => restrict(layer, forbiddenTo(layer))),
  ...analysisLayers
    .slice(0, -1)
    .map((layer, index) =>
      restrict(`analysis/${layer}`, [...forbiddenTo('analysis'), forbid(layer, analysisLayers.slice(index + 1))]),
    ),
];

export default defineConfig(
  { ignores: ['**/dist/', '.corpus/', '.tests-*/', 'src/*/registry.ts'] },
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
