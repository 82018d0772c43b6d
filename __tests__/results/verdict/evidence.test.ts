import { describe, expect, test } from '@jest/globals';
import { Ledger } from '../../../src/model/ledger.js';
import { renderReport } from '../../../src/render/terminal.js';
import { record } from '../../../src/results/record/record.js';
import { mergeReports } from '../../../src/results/verdict/merge.js';
import { planToJudge, wholeShare } from '../../../src/results/verdict/share-plan.js';
import { judge } from '../../../src/results/verdict/verdict.js';
import { retryOptionsFor } from '../../../src/select/run-options.js';
import { planOf, setUpEvent, testEvent, testRun, testTask } from '../../support/runs.js';
import { shareOf } from '../../support/sharded.js';

const JUPITER = { engines: ['junit-jupiter'], tagged: false };
const withClasses = (task, more: object) => ({
  ...task,
  classes: task.classes.map((each) => ({ ...each, ...more[each.name] })),
});

function conclude(task, ...executions) {
  const [plan, ledger] = [planOf(task), new Ledger()];
  const report = mergeReports(plan, [], [{ share: wholeShare(plan), report: judge(plan, executions) }]);
  record(ledger, plan, report, true, 1);
  return {
    conclusion: report.conclusion,
    passes: [...ledger.rows('outcomes')].filter(([, row]) => row.value.passed).map(([key]) => key),
    sequences: [...ledger.rows('sequences').values()].map(({ value }) => value),
    retried: retryOptionsFor(plan, report) !== undefined,
    text: renderReport(report),
  };
}

describe('a JVM that fails', () => {
  const inFailedJvm = (tests, outcome: string, error: string | null) => {
    const execution = testRun(tests, outcome, false);
    const failedJvms = [{ jvm: 'first', at: 9, error }];
    const events = execution.events.map((each) =>
      each.event === 'tests-done' ? { ...each, failedJvms } : each,
    );
    return { ...execution, events };
  };
  const cut = [testEvent('A', 'FAILURE', { at: 1 }), testEvent('B', 'SKIPPED', { at: 8 })];

  test('is not tried again, and the report names the error and the test', () => {
    const result = conclude(
      testTask(['A', 'B', 'C']),
      inFailedJvm(cut, 'failed', 'java.lang.OutOfMemoryError'),
    );
    expect(result).toMatchObject({ conclusion: 'failure', passes: [], retried: false });
    expect(result.text).toContain('A test JVM failed while it ran B > holds: java.lang.OutOfMemoryError');
    expect(result.sequences).toMatchObject([{ classes: ['A', 'B', 'C'], failed: [['B', 'B']] }]);
  });

  test.each(['java.lang.OutOfMemoryError', null])(
    "with the error %s is not excused by a plugin's retry",
    (error) => {
      const tests = [...cut, testEvent('A', 'SUCCESS', { jvm: 'second' })];
      const result = conclude(testTask(['A', 'B', 'C']), inFailedJvm(tests, 'executed', error));
      expect(result).toMatchObject({ conclusion: 'failure', passes: [] });
      expect(result.text).toContain('B > holds');
    },
  );
});

describe('a pass on a second try', () => {
  const first = [testEvent('A', 'SUCCESS'), testEvent('B', 'FAILURE')];
  const second = testEvent('B', 'SUCCESS', { jvm: 'second' });
  const retry = { ...testRun([second]), stage: 'retry' };

  test('is green and passed alone, and vouches for neither its class nor its task', () => {
    const result = conclude(testTask(['A', 'B']), testRun(first), retry);
    expect(result).toMatchObject({
      conclusion: 'success',
      passes: ['A'],
      sequences: [{ classes: ['A', 'B'] }],
    });
    expect(result.text).toContain('Passed alone');
    expect(conclude(testTask([], [], { classes: undefined }), testRun(first), retry)).toMatchObject({
      conclusion: 'success',
      passes: [],
      sequences: [{ failed: [['B', '']] }],
    });
  });

  test("vouches if the build's own plugin made it, as a plain run is green too", () => {
    expect(conclude(testTask(['A', 'B']), testRun([...first, second], 'executed'))).toMatchObject({
      passes: ['A', 'B', ':test'],
      sequences: [],
    });
  });
});

test('a class that ran side by side with a failure came before it', () => {
  const tests = [
    testEvent('A', 'FAILURE', { at: 2, ms: 3 }),
    testEvent('B', 'SUCCESS', { at: 1, ms: 9 }),
    testEvent('C', 'SUCCESS', { at: 5, ms: 9 }),
  ];
  expect(conclude(testTask(['A', 'B', 'C']), testRun(tests)).sequences).toMatchObject([
    { classes: ['A', 'B'] },
  ]);
});

describe('a class that declares tests and leaves no result', () => {
  const passes = (setUp: object, declares = JUPITER, ...more) => {
    const task = withClasses(testTask(['p.A', 'p.QuietTest']), { 'p.QuietTest': { declares } });
    const result = conclude(task, testRun([setUpEvent(setUp), ...more, testEvent('p.A', 'SUCCESS')]));
    expect(result.conclusion).toBe('success');
    expect(result.passes.includes(':test')).toBe(result.passes.includes('p.QuietTest'));
    return result.passes.includes('p.QuietTest');
  };

  test.each([
    [false, {}],
    [true, { commandLine: ['A'] }],
    [false, { commandLine: ['A', 'QuietTest'] }],
    [false, { includes: ['*Test'] }],
    [true, { includes: ['p.QuietTest.other'] }],
    [true, { excludes: ['p.Quiet*'] }],
    [true, { excludes: ['*.onlyMethod'] }],
    [false, { excludes: ['other.*'] }],
    [true, { includedTags: ['fast'] }],
    [false, { excludedTags: ['slow'] }],
    [true, { excludedTags: ['!fast'] }],
    [true, { absentEngines: ['junit-jupiter'] }],
    [false, { absentEngines: ['junit-vintage'] }],
  ])('passes: %s, with %j', (expected, setUp) => {
    expect(passes(setUp)).toBe(expected);
  });

  test('passes if it may have an excluded tag, unless a plugin chooses the tests', () => {
    const [setUp, tagged] = [{ excludedTags: ['slow'] }, { ...JUPITER, tagged: true }];
    expect(passes(setUp, tagged)).toBe(true);
    expect(passes(setUp, tagged, { event: 'subset', task: ':test' })).toBe(false);
  });

  test('passes if the framework started it', () => {
    expect(passes({}, JUPITER, { event: 'class', task: ':test', className: 'p.QuietTest', ms: 1 })).toBe(
      true,
    );
  });
});

describe('a task that runs whole', () => {
  const whole = testTask([], [], { classes: undefined });
  const passing = testEvent('A', 'SUCCESS');

  test.each([
    [[':test'], 'as it is', [setUpEvent()]],
    [[], 'as a dry run', [setUpEvent({ dryRun: true })]],
    [[], "with a plugin's choice of tests", [setUpEvent(), { event: 'subset', task: ':test' }]],
  ])('passes %j %s', (passes, _, events) => {
    expect(conclude(whole, testRun([...events, passing]))).toMatchObject({ conclusion: 'success', passes });
  });

  test('is green and no pass if an action ends it before its tests', () => {
    const events = testRun([]).events.filter(({ event }) => event !== 'tests-done');
    for (const task of [whole, testTask(['A'])])
      expect(conclude(task, { events })).toMatchObject({ conclusion: 'success', passes: [] });
  });
});

describe('a task that Gradle fails if it finds no test', () => {
  const strict = setUpEvent({ failsIfEmpty: true, absentEngines: ['junit-jupiter'] });
  const started = { event: 'class', task: ':test', className: 'B', ms: 1 };

  test.each([
    ['failure', 'no shard finds one', [strict], [strict]],
    ['success', 'one shard does', [strict], [strict, testEvent('B', 'SKIPPED')]],
    ['success', 'one shard starts a class', [strict], [strict, started]],
    ['success', 'the build allows none', [setUpEvent()], [setUpEvent()]],
  ])('is a %s if %s', (conclusion, _, ...logs) => {
    const plan = planOf(testTask(['A', 'B']));
    const parts = [shareOf('A'), shareOf('B')].map((share, at) => ({
      share,
      report: judge(planToJudge(plan, share), [testRun(logs[at])]),
    }));
    expect(mergeReports(plan, [], parts).conclusion).toBe(conclusion);
  });

  test.each([
    ['success', { count: 2 }],
    ['failure', { count: 0 }],
    ['success', { declares: { engines: ['junit-vintage'], tagged: false } }],
    ['failure', { declares: JUPITER }],
    ['failure', { declares: { engines: [], tagged: false } }],
  ])('is a %s if it is narrowed to none, and skips a class with %j', (conclusion, B) => {
    const result = conclude(withClasses(testTask(['A'], ['B']), { B }), testRun([strict]));
    expect(result.conclusion).toBe(conclusion);
    expect(result.passes.includes('A')).toBe(conclusion === 'success');
  });
});
