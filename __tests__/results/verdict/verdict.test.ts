import { describe, expect, test } from '@jest/globals';
import { Ledger } from '../../../src/model/ledger.js';
import { record } from '../../../src/results/record/record.js';
import { judge } from '../../../src/results/verdict/verdict.js';
import { planOf, testEvent, testRun, testTask } from '../../support/runs.js';

function conclude(task, execution, steady = true) {
  const [plan, ledger] = [planOf(task), new Ledger()];
  const report = judge(plan, [execution]);
  record(ledger, plan, report, steady, 1);
  return {
    conclusion: report.conclusion,
    outcome: report.tasks[0].outcome,
    classes: report.tasks[0].classes.map(({ name, outcome }) => `${name} ${outcome}`),
    passes: [...ledger.rows('outcomes')].filter(([, row]) => row.value.passed).map(([key]) => key),
  };
}

describe('the verdict and what it records', () => {
  test('a class with no result holds nothing, if Gradle finished the task', () => {
    expect(conclude(testTask(['A', 'B']), testRun([testEvent('A', 'SUCCESS')]))).toEqual({
      conclusion: 'success',
      outcome: 'executed',
      classes: ['A passed', 'B empty'],
      passes: ['A', 'B', ':test'],
    });
  });

  test('a task does not pass on the strength of presumed classes', () => {
    expect(conclude(testTask(['A'], ['B']), testRun([testEvent('A', 'SUCCESS')])).passes).toEqual(['A']);
  });

  test('a planned task that Gradle never mentions is red', () => {
    expect(conclude(testTask(['A']), { events: [], failure: undefined })).toMatchObject({
      conclusion: 'failure',
      outcome: 'missing',
      passes: [],
    });
  });

  test.each(['no-source', 'up-to-date', 'from-cache'])(
    'planned classes are missing if their task was %s',
    (outcome) => {
      const execution = {
        events: testRun([], outcome).events.filter(({ event }) => event !== 'tests-done'),
        failure: undefined,
      };
      expect(conclude(testTask(['A']), execution)).toMatchObject({
        conclusion: 'failure',
        outcome: 'missing',
        passes: [],
      });
    },
  );

  test('a JVM that left early is red although Gradle is content', () => {
    const execution = testRun([testEvent('A', 'SUCCESS')], 'executed', false);
    expect(conclude(testTask(['A', 'B']), execution)).toMatchObject({ conclusion: 'failure', passes: [] });
    expect(conclude(testTask([], [], { classes: undefined }), execution)).toMatchObject({
      conclusion: 'failure',
      passes: [],
    });
  });

  test('an exit status other than 0 is red, whatever the log says', () => {
    const execution = { ...testRun([testEvent('A', 'SUCCESS')]), failure: { message: 'A listener failed' } };
    expect(conclude(testTask(['A']), execution).conclusion).toBe('failure');
  });

  test("a suite fails with its member, and other classes' passes stand", () => {
    const events = [testEvent('Member', 'FAILURE', { startedBy: 'Suite' }), testEvent('A$Nested', 'SUCCESS')];
    expect(conclude(testTask(['A', 'Suite']), testRun(events))).toMatchObject({
      classes: ['A passed', 'Suite failed'],
      passes: ['A'],
    });
  });

  test('a failure that belongs to no planned class leaves no pass', () => {
    const events = [testEvent('A', 'SUCCESS'), testEvent(null, 'FAILURE')];
    expect(conclude(testTask(['A', 'B']), testRun(events))).toMatchObject({
      conclusion: 'failure',
      passes: [],
    });
  });

  test('beside a failure, skipped tests prove nothing', () => {
    const events = [testEvent('A', 'FAILURE'), testEvent('B', 'SKIPPED')];
    expect(conclude(testTask(['A', 'B', 'C']), testRun(events)).passes).toEqual([]);
  });

  test('a class that may have skipped all of its tests for want of a variable or Docker has not passed', () => {
    const task = testTask(['Waiting', 'Disabled']);
    const classes = task.classes.map((each) => ({ ...each, mayWait: each.name === 'Waiting' }));
    const events = [testEvent('Waiting', 'SKIPPED'), testEvent('Disabled', 'SKIPPED')];
    expect(conclude({ ...task, classes }, testRun(events))).toMatchObject({
      conclusion: 'success',
      passes: ['Disabled'],
    });
  });

  test('nothing passes if files changed during the run', () => {
    expect(conclude(testTask(['A']), testRun([testEvent('A', 'SUCCESS')]), false)).toMatchObject({
      conclusion: 'success',
      passes: [],
    });
  });

  test('a Test task that the build skips is green, and no pass', () => {
    const execution = {
      events: testRun([], 'skipped').events.filter(({ event }) => event !== 'tests-done'),
      failure: undefined,
    };
    expect(conclude(testTask(['A']), execution)).toMatchObject({
      conclusion: 'success',
      outcome: 'skipped',
      passes: [],
    });
  });
});
