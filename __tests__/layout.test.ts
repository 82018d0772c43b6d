import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { outputOf } from '../scripts/command.js';
import { projectPath } from '../scripts/project.js';

// In a process of its own, because ESLint loads its configuration in a way that jest does not support.
const LINT = `
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });
for (const [filePath, source] of JSON.parse(process.argv[1])) {
  const [{ messages }] = await eslint.lintText(source, { filePath });
  console.log(messages.map(({ ruleId }) => /restricted|cycle/.exec(ruleId)?.[0]).find(Boolean) ?? 'allowed');
}`;

test('the linter keeps imports pointing down and out of circles, and pure folders pure', async () => {
  const cases = [
    ['src/pipeline/a.ts', "import '../cli/main.js';", 'restricted'],
    ['src/gradle/a.ts', "import '../pipeline/commands.js';", 'restricted'],
    ['src/select/a.ts', "import type { A } from '../results/a.js';", 'restricted'],
    ['src/select/rules/a.ts', "import '../../git/repository.js';", 'restricted'],
    ['src/render/a.ts', "import 'node:fs';", 'restricted'],
    ['src/pipeline/a.ts', "import '@actions/core';", 'restricted'],
    ['src/store/a.ts', "import '../github/api.js';", 'restricted'],
    ['src/model/result.ts', "import type { Report } from './report.js';", 'cycle'],
    ['src/model/task.ts', "export type { Report } from './report.js';", 'cycle'],
    ['src/model/report.ts', "import type { Task } from './task.js';", 'allowed'],
    ['src/cli/a.ts', "import '../pipeline/commands.js';", 'allowed'],
    ['src/pipeline/a.ts', "import '../model/plan.js';", 'allowed'],
  ];
  const output = await outputOf(process.execPath, [
    '--input-type=module',
    '--eval',
    LINT,
    JSON.stringify(cases),
  ]);
  expect(output.trim().split('\n')).toEqual(cases.map(([, , verdict]) => verdict));
});

test.each(['src', '__tests__'])('no folder in %s holds more than 16 files', (top) => {
  const counts = new Map();
  for (const entry of readdirSync(projectPath(top), { recursive: true, withFileTypes: true }))
    if (entry.isFile()) counts.set(entry.parentPath, (counts.get(entry.parentPath) ?? 0) + 1);
  expect([...counts].filter(([folder, count]) => count > 16 && !folder.includes('fixtures'))).toEqual([]);
});
