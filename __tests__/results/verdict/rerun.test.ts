import { expect, test } from '@jest/globals';
import { Ledger } from '../../../src/model/ledger.js';
import { renderReport } from '../../../src/render/terminal.js';
import { record } from '../../../src/results/record/record.js';
import { mergeReports } from '../../../src/results/verdict/merge.js';
import { worstOfRepeats } from '../../../src/results/verdict/repeats.js';
import { rerunResultsOf } from '../../../src/results/verdict/rerun-results.js';
import { wholeShare } from '../../../src/results/verdict/share-plan.js';
import { judge } from '../../../src/results/verdict/verdict.js';
import { planOf, testEvent, testRun, testTask } from '../../support/runs.js';

const method = (name: string) => ({ className: 'A', method: name });
const failure = (name: string) => ({
  ...method(name),
  name,
  displayName: name,
  message: 'old',
  trace: '',
  attempts: ['failed'],
});
const ran = (name: string, result: string, jvm = 'first') =>
  testEvent('A', result, { name, displayName: name, jvm });

/** Asks for `A.one` and leaves out `A.two`. */
function rerun(more: object, executions, repeat = 1) {
  const asks = [
    { selector: 'A.one', className: 'A', tests: [method('one')], among: [method('one'), method('two')] },
  ];
  const task = testTask(['A'], [], { asks });
  const classes = [{ ...task.classes[0], leftOut: [method('two')], ...more }];
  const plan = { ...planOf({ ...task, classes }), rerun: { repeat, problems: [] } };
  const tests = rerunResultsOf(plan, executions, (text) => text);
  const part = { ...judge(plan, worstOfRepeats(executions)), rerun: { tests } };
  const report = mergeReports(plan, [], [{ share: wholeShare(plan), report: part }]);
  const ledger = new Ledger();
  record(ledger, plan, report, true, 1);
  return { report, passed: ledger.get('outcomes', 'A')?.passed, failures: ledger.get('failures', ':test/A') };
}

test("a method's pass is not its class's", () => {
  expect(rerun({}, [testRun([ran('one', 'SUCCESS')])])).toMatchObject({
    report: { conclusion: 'success' },
    passed: undefined,
  });
});

test('a rerun is green once the last failure has passed, and leaves the class for a later run to prove', () => {
  const passing = [testRun([ran('one', 'SUCCESS')])];
  expect(rerun({ earlier: [failure('one')] }, passing)).toMatchObject({
    report: { conclusion: 'success' },
    passed: undefined,
  });
  expect(rerun({ earlier: [failure('one'), failure('two')] }, passing)).toMatchObject({
    report: { conclusion: 'failure' },
    passed: false,
    failures: { tests: [{ name: 'two' }], complete: true, fatal: true },
  });
});

test.each([
  ['is skipped', testRun([ran('one', 'SKIPPED')])],
  ['does not run', testRun([])],
  ['is skipped in part', testRun([ran('one[0]', 'SUCCESS'), ran('one[1]', 'SKIPPED')])],
  ['passes in a JVM that then dies', testRun([ran('one', 'SUCCESS')], 'executed', false)],
  ['passes in another class that started it', testRun([{ ...ran('one', 'SUCCESS'), startedBy: 'Suite' }])],
  ['does not run while its sibling does', testRun([ran('two', 'SUCCESS')])],
])('a failure stands if its test %s', (_, execution) => {
  const { report, passed } = rerun({ earlier: [failure('one')] }, [execution]);
  expect(report).toMatchObject({ conclusion: 'failure', counts: { testsFailed: 1, testsFlaky: 0 } });
  expect(passed).not.toBe(true);
});

test.each([['FAILURE SUCCESS SUCCESS'], ['SUCCESS FAILURE SUCCESS'], ['SUCCESS SUCCESS FAILURE']])(
  'repeats that go %s are red',
  (results) => {
    const rounds = results.split(' ').map((result, at) => ({
      ...testRun([ran('one', result, `jvm ${at}`)]),
      stage: at === 0 ? 'final' : 'repeat',
    }));
    const { report, passed } = rerun({ earlier: [failure('one')] }, rounds, 3);
    expect(report).toMatchObject({ conclusion: 'failure', counts: { testsFailed: 1, testsFlaky: 0 } });
    expect(passed).toBe(false);
    expect(renderReport(report)).toContain(':test  A > one: passed 2 of 3 runs (66%)');
  },
);
