import { describe, expect, test } from '@jest/globals';
import { falseRedOf, missesOf } from '../../../bench/safety/compare.js';
import { failedClassesIn } from '../../../bench/safety/junit.js';
import { failedTasksIn, interruptedClassIn } from '../../../bench/safety/oracle.js';
import { renderDifferences, renderTable } from '../../../bench/safety/report.js';
import { verdictOf } from '../../../bench/safety/ripple.js';

const task = ':m:test';
const GREEN = { broken: [], failures: [] };
const failed = (className) => ({ ...GREEN, failures: [{ task, className }] });

const result = (name, outcome, ...members) => ({
  name,
  outcome,
  reason: { kind: 'no-record' },
  failures: members.map((className) => ({ className })),
});
const printed = (status, document) => verdictOf({ status, stdout: JSON.stringify(document), stderr: 'oh' });
const red = (outcome, ...classes) =>
  printed(1, { conclusion: 'failure', tasks: [{ id: task, outcome, classes }] });
const green = printed(0, { conclusion: 'success', tasks: [{ id: task, outcome: 'not-run', classes: [] }] });
const crash = verdictOf({ status: 1, stdout: '', stderr: 'TypeError' });

describe('a miss', () => {
  test.each([
    ['the class fails', failed('p.A'), red('failed', result('p.A', 'failed'))],
    ['it fails as a member of a suite', failed('p.A'), red('failed', result('p.S', 'failed', 'p.A'))],
    ['the class around it hangs', failed('p.A$In'), red('failed', result('p.A', 'unfinished'))],
    ['it passes on a retry, which fails its task', failed('p.A'), red('failed', result('p.A', 'flaky'))],
    ['its task is blocked', failed('p.A'), red('blocked')],
    ['a task without classes fails', failed(undefined), red('failed')],
    ['a script fails both', { ...GREEN, scriptFailed: true }, red('not-run')],
    ['both are green', GREEN, green],
  ])('is none if %s', (_, oracle, ripple) => {
    expect(missesOf(oracle, ripple)).toEqual([]);
    expect(falseRedOf(oracle, ripple)).toBeUndefined();
  });

  test.each([
    ['Ripple is green', failed('p.A'), green],
    [
      'only another class fails',
      failed('p.A'),
      red('failed', result('p.A', 'not-run'), result('p.B', 'failed')),
    ],
    ['the class passes', failed('p.A'), red('failed', result('p.A', 'passed'))],
    ['a class with a shorter name hangs', failed('p.AB'), red('failed', result('p.A', 'unfinished'))],
    ['the task comes from the cache in a red run', failed(undefined), red('from-cache')],
    ['the task is not in the report', { ...GREEN, broken: [':m:compileJava'] }, red('failed')],
    ['a script fails only Gradle', { ...GREEN, scriptFailed: true }, green],
    ['Ripple crashes', { ...GREEN, scriptFailed: true }, crash],
    [
      'the exit status belies the report',
      { ...GREEN, scriptFailed: true },
      printed(0, { conclusion: 'failure', tasks: [] }),
    ],
  ])('is one if %s', (_, oracle, ripple) => {
    expect(missesOf(oracle, ripple)).not.toEqual([]);
  });
});

test('a false red names its cause', () => {
  expect(falseRedOf(GREEN, red('failed'))).toContain(task);
  expect(falseRedOf(GREEN, crash)).toContain('TypeError');
});

test('the report counts misses and false reds by kind, and says how to replay them', () => {
  const trials = [
    [failed('p.A'), green],
    [failed('p.A'), green],
    [GREEN, red('failed')],
    [{ ...GREEN, broken: [task] }, red('failed')],
  ].map(([oracle, ripple], index) => ({
    ...{ group: 'g', series: 'm', index, kind: 'body', title: 'f throws', oracle, ripple },
    misses: missesOf(oracle, ripple),
    falseRed: falseRedOf(oracle, ripple),
  }));
  expect(renderTable(trials).replaceAll(' ', '')).toContain('|g|body|4|1|3|1|2|2|1|-|');
  expect(renderDifferences(trials, '7', [])).toEqual([
    expect.stringMatching(/^Missed.*f throws.*--seed 7 --replay m:0/s),
    expect.stringMatching(/^Missed.*m:1/s),
    expect.stringMatching(/^False red.*m:2/s),
  ]);
});

describe('the oracle', () => {
  test('reads failures and errors, but not skips or output', () => {
    const xml = `<testsuite name="shown">
      <testcase classname="p.Failed"><failure message="&#0;"/></testcase>
      <testcase classname="p.Error"><error/></testcase>
      <testcase classname="p.Skipped"><skipped/></testcase>
      <system-out><![CDATA[<failure/>]]></system-out>
    </testsuite>`;
    expect(failedClassesIn(xml)).toEqual(['p.Failed', 'p.Error']);
  });

  test('finds a task that failed before its action ran', () => {
    const output = `> Task :a:lint FAILED\n> Task :a:jar\n> Task ${task} FAILED\nExecution failed for task '${task}'.`;
    expect(failedTasksIn(output)).toEqual([':a:lint', task]);
  });

  test('blames a hang on the class that was entered last', () => {
    const output = (cause) =>
      `Entering ${task} p.A\nEntering ${task} p.B\nExecution failed for task '${task}'.\n> ${cause}`;
    expect(interruptedClassIn(output('Timeout has been exceeded'), task)).toEqual(['p.B']);
    expect(interruptedClassIn(output('There were failing tests.'), task)).toEqual([]);
  });
});
