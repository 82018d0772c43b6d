import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { projectPath } from '../scripts/project.js';

test('the lock file names no registry, so that it installs from any', () => {
  const { packages } = JSON.parse(readFileSync(projectPath('package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((name) => 'resolved' in packages[name])).toEqual([]);
});
