import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noImportCycles from './scripts/no-import-cycles.js';

/** The folders of src/, from the top. Each imports only from those in later rows. */
const LAYERS = [
  ['action', 'cli'],
  ['pipeline', 'github'],
  ['render', 'results'],
  ['shard', 'rerun', 'replay'],
  ['select'],
  ['git', 'gradle', 'bytecode', 'store', 'secrets'],
  ['model'],
  ['base'],
];
const PURE = ['render', 'shard', 'rerun', 'replay', 'select', 'model', 'base'];
const KNOWS_GITHUB = ['action', 'github'];

const from = (folders, message, allowTypeImports = false) => ({
  regex: `^(\\.\\./)+(${folders.join('|')})/`,
  message,
  allowTypeImports,
});
const GITHUB = {
  regex: '^(@actions/(?!exec$)|@octokit/|(\\.\\./)+github/)',
  message: 'Only src/action and src/github know GitHub.',
};
const IO = {
  regex: '^(node:(?!crypto$|zlib$|path/posix$)|@actions/exec$|cross-spawn$)',
  message: 'Pure code does no I/O.',
};

function rulesFor(folder, layer) {
  const notBelow = LAYERS.slice(0, layer + 1)
    .flat()
    .filter((other) => other !== folder);
  const belowWithIo = LAYERS.slice(layer + 1)
    .flat()
    .filter((other) => !PURE.includes(other));
  const isPure = PURE.includes(folder);
  const patterns = [
    from(notBelow, 'Imports point down: see LAYERS in eslint.config.js.'),
    ...(KNOWS_GITHUB.includes(folder) ? [] : [GITHUB]),
    ...(isPure ? [IO, from(belowWithIo, 'Pure code takes only types from folders that do I/O.', true)] : []),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(isPure ? ['process', 'fetch'] : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { ripple: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: { 'ripple/no-import-cycles': 'error' },
  },
  {
    files: ['{src,scripts,bench}/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }] },
  },
  { files: ['__tests__/**/*.ts'], extends: [tseslint.configs.recommended] },
  LAYERS.flatMap((folders, layer) => folders.map((folder) => rulesFor(folder, layer))),
);
