import { expect, test } from '@jest/globals';
import { terminalProgress } from '../../src/cli/progress.js';
import { watching } from '../../src/pipeline/run/live.js';

const finish = (task, ms) => ({ event: 'finish', task, outcome: 'executed', ms, messages: [] });
const BUILD = [
  ...['> Task :a:compileJava', finish(':a:compileJava', 2500), '> Task :a:classes', finish(':a:classes', 0)],
  ...['> Task :a:jar', finish(':a:jar', 20), '> Task :a:build', 'Built by hand'],
  { event: 'start', task: ':a:test' },
  { event: 'class', task: ':a:test', className: 'A', ms: 10 },
  ...[finish(':a:test', 700), '> Task :a:test FAILED', 'A > holds FAILED'],
  ...['> Task :b:jar', '> Task :b:check', 'FAILURE: Build failed with an exception.'],
];

const play = (progress) =>
  watching(progress, async (observer) => {
    for (const each of BUILD) observer[typeof each === 'string' ? 'output' : 'event'](each);
  });

test('the terminal names the tasks that take a while, print something, run tests or fail', async () => {
  const lines = [];
  await play(terminalProgress((line) => lines.push(line.trim())));
  expect(lines).toEqual([
    ':a:compileJava took 2.5 s',
    ...['> Task :a:build', 'Built by hand'],
    ...[':a:test ran 1 class in 0.7 s', '> Task :a:test FAILED', 'A > holds FAILED'],
    'FAILURE: Build failed with an exception.',
  ]);
});

test("a log gets every heading but those of Gradle's lifecycle tasks that print nothing", async () => {
  const headings = [];
  await play({ task: (heading) => headings.push(heading.slice('> Task '.length)), note() {}, output() {} });
  expect(headings).toEqual([':a:compileJava', ':a:jar', ':a:build', ':a:test FAILED', ':b:jar']);
});
