import { expect, test } from '@jest/globals';
import { outputOf } from '../scripts/command.js';

// In a process of its own, because ESLint loads its configuration in a way that jest does not support.
const LINT = `
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });
for (const [filePath, source] of JSON.parse(process.argv[1])) {
  const [{ messages }] = await eslint.lintText("import '" + source + "';", { filePath });
  console.log(messages.some(({ ruleId }) => ruleId?.endsWith('no-restricted-imports')) ? 'refused' : 'allowed');
}`;

test('the linter keeps imports pointing down, and pure rooms pure', async () => {
  const cases = [
    ['src/pipeline/a.ts', '../cli/main.js', 'refused'],
    ['src/gradle/a.ts', '../pipeline/plan.js', 'refused'],
    ['src/select/rules/a.ts', '../../git/repository.js', 'refused'],
    ['src/render/a.ts', 'node:fs', 'refused'],
    ['src/pipeline/a.ts', '@actions/core', 'refused'],
    ['src/store/a.ts', '../github/client.js', 'refused'],
    ['src/cli/a.ts', '../pipeline/commands.js', 'allowed'],
    ['src/pipeline/a.ts', '../select/plan.js', 'allowed'],
  ];
  const output = await outputOf(process.execPath, [
    '--input-type=module',
    '--eval',
    LINT,
    JSON.stringify(cases),
  ]);
  expect(output.trim().split('\n')).toEqual(cases.map(([, , verdict]) => verdict));
});
