import { expect, test } from '@jest/globals';
import { roleOf } from '../../../src/gradle/read-model/task-kinds.js';

test.each([
  ['lint', 'verifies'],
  ['spotlessJavaCheck', 'verifies'],
  ['ktlintMainSourceSetCheck', 'verifies'],
  ['generateCheckData', 'other'],
  ['startDb', 'other'],
  ['checkoutSources', 'other'],
])('a task named %s %s', (name, role) => {
  expect(roleOf({ name, types: [], verification: false, test: null })).toBe(role);
});

test('the verification group makes a task a check, unless tests depend on it', () => {
  const task = { name: 'deployApp', types: [], verification: false, group: 'Verification', test: null };
  expect([roleOf(task, false), roleOf(task, true)]).toEqual(['verifies', 'other']);
});
