import { expect, test } from '@jest/globals';
import { BuildConsole } from '../../../src/gradle/process/console.js';

test("a failure that is no task's is noticed beside one that is", () => {
  const output = new BuildConsole();
  ['* What went wrong:', "Execution failed for task ':test'."].forEach(output.accept);
  expect(output.sawStrayFailure).toBe(false);
  ['* What went wrong:', 'Deprecated Gradle features were used in this build'].forEach(output.accept);
  expect(output.sawStrayFailure).toBe(true);
});

test("the cause of a failure is Gradle's own account of it", () => {
  const output = new BuildConsole();
  [
    'noise',
    '* What went wrong:',
    'Could not resolve x.',
    '> No repositories.',
    '',
    '* Try:',
    '> Run with --info',
  ].forEach(output.accept);
  expect(output.cause()).toBe('Could not resolve x.\n> No repositories.');
});
