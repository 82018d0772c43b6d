import { describe, expect, test } from '@jest/globals';
import { Ledger } from '../../../src/model/ledger.js';
import { recordHistory, withHistory } from '../../../src/results/record/history.js';
import { judge } from '../../../src/results/verdict/verdict.js';
import { retryOptionsFor } from '../../../src/select/run-options.js';
import { planOf, testEvent, testRun, testTask } from '../../support/runs.js';

const again = (className: string, result: string, more = {}) =>
  testEvent(className, result, { jvm: 'second', ...more });
const retry = (...tests) => ({ ...testRun(tests), stage: 'retry' });
const other = (id: string, kind: string, more = {}) =>
  testTask([], [], { id, kind, classes: undefined, ...more });
const finished = (task: string, outcome: string) => ({ event: 'finish', task, outcome, ms: 1, messages: [] });

describe('attempts at a test', () => {
  const conclude = (...executions) => {
    const { conclusion, tasks, counts } = judge(planOf(testTask(['A'])), executions);
    return { conclusion, counts, ...tasks[0].classes[0] };
  };

  test('one that passes on a retry is flaky, with its attempts', () => {
    expect(conclude(testRun([testEvent('A', 'FAILURE')]), retry(again('A', 'SUCCESS')))).toMatchObject({
      conclusion: 'success',
      outcome: 'flaky',
      counts: { testsRun: 1, testsFailed: 0, testsFlaky: 1 },
      flaky: [{ attempts: ['failed', 'passed'], message: 'expected 1 but was 2' }],
    });
  });

  test('so is one that a plugin of the build tried again', () => {
    expect(conclude(testRun([testEvent('A', 'FAILURE'), again('A', 'SUCCESS')], 'executed')).outcome).toBe(
      'flaky',
    );
  });

  test('so is a class whose set-up failed once', () => {
    const first = testRun([testEvent('A', 'FAILURE', { name: 'classMethod' })]);
    expect(conclude(first, retry(again('A', 'SUCCESS')))).toMatchObject({
      conclusion: 'success',
      outcome: 'flaky',
    });
  });

  test.each([
    ['fails again', [again('A', 'FAILURE')]],
    ['is skipped', [again('A', 'SKIPPED')]],
    ['leaves no result', []],
    ['is missing beside a passing sibling', [again('A', 'SUCCESS', { name: 'sibling' })]],
  ])('one that %s on the retry stays failed', (_, events) => {
    expect(conclude(testRun([testEvent('A', 'FAILURE')]), retry(...events))).toMatchObject({
      conclusion: 'failure',
      outcome: 'failed',
    });
  });

  test('a passing test of the same name in the same JVM excuses nothing', () => {
    expect(
      conclude(testRun([testEvent('A', 'FAILURE'), testEvent('A', 'SUCCESS')], 'executed')),
    ).toMatchObject({
      outcome: 'failed',
      tests: { passed: 1, failed: 1 },
    });
  });
});

describe('what a retry runs', () => {
  const plan = planOf(
    other(':compile', 'output'),
    other(':lint', 'output'),
    other(':start', 'effect'),
    testTask(['A', 'B'], ['C'], { dependsOn: [':compile', ':start'], finalizers: [':stop'] }),
    other(':stop', 'effect'),
    other(':package', 'output', { dependsOn: [':test'] }),
    other(':publish', 'effect', { dependsOn: [':lint', ':package'] }),
  );
  const first = (complete: boolean) => {
    const { events, ...rest } = testRun(
      [testEvent('A', 'FAILURE'), testEvent('B', 'SUCCESS')],
      'failed',
      complete,
    );
    return {
      ...rest,
      events: [
        ...events,
        ...[':compile', ':start', ':stop'].map((id) => finished(id, 'executed')),
        finished(':lint', 'failed'),
      ],
    };
  };

  test('the failed classes with their set-up, and what only they held up', () => {
    expect(retryOptionsFor(plan, judge(plan, [first(true)]))).toMatchObject({
      skipped: [':compile', ':lint', ':publish'],
      excluded: { ':test': ['B.class', 'C.class'] },
    });
  });

  test('nothing, if a JVM died', () => {
    expect(retryOptionsFor(plan, judge(plan, [first(false)]))).toBeUndefined();
  });

  test('a green retry does not hide another failure', () => {
    expect(judge(plan, [first(true), retry(again('A', 'SUCCESS'))]).conclusion).toBe('failure');
  });
});

describe('the past of a failure', () => {
  const plan = planOf(testTask(['A', 'B']));
  const red = (...names: string[]) => judge(plan, [testRun(names.map((name) => testEvent(name, 'FAILURE')))]);
  const labels = (report, field) =>
    report.tasks[0].classes.flatMap(({ failures }) => failures.map((failure) => failure[field]));

  test('a known flaky test is labelled when it fails', () => {
    const ledger = new Ledger();
    recordHistory(
      ledger,
      judge(plan, [testRun([testEvent('A', 'FAILURE')]), retry(again('A', 'SUCCESS'))]),
      undefined,
      1,
    );
    expect(labels(withHistory(red('A', 'B'), ledger, undefined), 'earlierFlakes')).toEqual([1, 0]);
  });

  test('a failure on the base is told from a new one, and from not knowing', () => {
    const ledger = new Ledger();
    recordHistory(ledger, red('A'), 'base', 1);
    expect(labels(withHistory(red('A', 'B'), ledger, ledger.get('trees', 'base')), 'onBase')).toEqual([
      'failed',
      'not-failed',
    ]);
    expect(labels(withHistory(red('A'), ledger, undefined), 'onBase')).toEqual(['unknown']);
    expect(labels(withHistory(red('A'), ledger, [':test?']), 'onBase')).toEqual(['unknown']);
  });
});
