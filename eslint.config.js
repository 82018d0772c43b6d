import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const entries = ['action', 'cli'];
const pureRooms = ['select', 'shard', 'rerun', 'render'];
const ioRooms = ['git', 'gradle', 'bytecode', 'results', 'store', 'github'];

const folders = (names, message, allowTypeImports = false) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message,
  allowTypeImports,
});
const upward = (names) => folders(names, 'Imports point down: entries, then pipeline, then rooms.');
const gitHub = {
  regex: '^(@actions/(?!exec$)|@octokit/|(\\.\\./)+github/)',
  message: 'Only src/action and src/github know GitHub.',
};
const io = [
  { regex: '^(node:(?!crypto$|path/posix$)|@actions/exec$|cross-spawn$)', message: 'Pure code does no I/O.' },
  folders(ioRooms, 'Pure code takes only types from rooms that do I/O.', true),
];
const aboveRooms = upward([...entries, 'pipeline']);
const restrict = (names, patterns, rules = {}) => ({
  files: names.map((name) => `src/${name}/**`),
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }], ...rules },
});

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,scripts,bench}/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }] },
  },
  { files: ['__tests__/**/*.ts'], extends: [tseslint.configs.recommended] },
  restrict(['action'], [upward(['cli'])]),
  restrict(['cli'], [upward(['action']), gitHub]),
  restrict(['pipeline'], [upward(entries), gitHub]),
  restrict(ioRooms, [aboveRooms, gitHub]),
  restrict(['github'], [aboveRooms]),
  restrict(pureRooms, [aboveRooms, gitHub, ...io], {
    'no-restricted-globals': ['error', 'process', 'fetch'],
  }),
  restrict(['base'], [upward([...entries, 'pipeline', ...pureRooms, ...ioRooms]), gitHub, io[0]]),
);
