import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { projectPath } from '../../../scripts/project.js';
import { RULES } from '../../../src/select/rules/table.js';
import { testCases } from '../../support/class-selection.js';
import { CLASS_PATH } from './cases-class-path.js';
import { CONTAINERS } from './cases-containers.js';
import { FILES } from './cases-files.js';
import { HOOKS } from './cases-hooks.js';
import { REFLECTION } from './cases-reflection.js';
import { REPOSITORY } from './cases-repository.js';
import { SCANNING } from './cases-scanning.js';
import { TOOL_FILES } from './cases-tool-files.js';

// One table, so that all cases share two runs of javac.
const CASES = {
  ...REFLECTION,
  ...SCANNING,
  ...CONTAINERS,
  ...REPOSITORY,
  ...CLASS_PATH,
  ...HOOKS,
  ...FILES,
  ...TOOL_FILES,
};

describe('widening', () => {
  testCases(CASES);
});

describe('the table of rules', () => {
  test('has a case for each rule', () => {
    const shown = Object.values(CASES).flatMap(({ selects }) => Object.values(selects));
    expect(RULES.map(({ name }) => name).filter((name) => !shown.includes(name))).toEqual([]);
  });

  test('is the one in the docs', () => {
    const page = readFileSync(projectPath('docs/selection.md'), 'utf8');
    const section = page.split(/^## /m).find((text) => text.startsWith('Widening rules')) ?? '';
    const rows = [...section.matchAll(/^\| `([\w-]+)` +\| (.*?) +\|/gm)];
    expect(rows.map(([, name, says]) => ({ name, says }))).toEqual(
      RULES.map(({ name, says }) => ({ name, says })),
    );
  });
});
