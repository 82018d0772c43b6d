import { groupBy, sum } from '../../base/collections.js';
import { NO_CLASS, type BuildEvent, type FinishEvent } from '../../model/events.js';
import type { PlannedTask } from '../../model/plan.js';
import type { ClassOutcome, ClassResult, TestFailure } from '../../model/result.js';
import { outermost } from '../../select/classes/jvm-names.js';
import { historiesOf, type TestHistory } from './attempts.js';
import { isFilteredOut, partialOf, setUpIn } from './test-filters.js';

const FAILING_TESTS = /^There were failing tests/;

/** Whether every test JVM ran to its end, and nothing but failing tests made the task fail. */
export function ranThrough(events: readonly BuildEvent[], finish: FinishEvent | undefined): boolean {
  const done = events.filter((event) => event.event === 'tests-done');
  if (done.length === 0 || done.some((event) => !event.complete)) return false;
  if (finish?.outcome === 'failed') return finish.messages.some((message) => FAILING_TESTS.test(message));
  return finish?.outcome === 'executed';
}

/** A class passes only if its task ran through: after a crash, some of its tests may not have started. */
export function classResults(
  task: PlannedTask,
  events: readonly BuildEvent[],
  finish: FinishEvent | undefined,
): ClassResult[] {
  const planned = new Map(task.classes?.map((each) => [each.name, each]));
  const byClass = groupBy(
    events.filter((event) => event.event === 'test'),
    (test) => outermost(test.startedBy ?? NO_CLASS),
  );
  const tests = new Map([...byClass].map(([name, own]) => [name, historiesOf(own)]));
  // A class that ran again took as long as its last attempt.
  const lastRuns = new Map(
    events.filter((event) => event.event === 'class').map((suite) => [suite.className, suite]),
  );
  const suites = groupBy(lastRuns.values(), (suite) => outermost(suite.className));
  const has = (own: readonly TestHistory[], result: TestHistory['result']) =>
    own.some((test) => test.result === result);
  // A failure that belongs to no planned class may belong to any of them.
  const stray =
    task.classes !== undefined && [...tests].some(([name, own]) => !planned.has(name) && has(own, 'FAILURE'));
  const isComplete = ranThrough(events, finish) && !stray;

  const setUp = setUpIn(events);
  const subset = partialOf(events) === 'subset';
  const retried = events.filter(({ event }) => event === 'start').length > 1;

  const outcomeOf = (name: string, own: readonly TestHistory[]): ClassOutcome => {
    if (has(own, 'FAILURE')) return 'failed';
    if (own.length === 0 && (planned.get(name)?.run === false || !finish || finish.outcome === 'skipped'))
      return 'not-run';
    if (!isComplete) return 'unfinished';
    return own.length === 0 ? 'empty' : has(own, 'FLAKY') ? 'flaky' : 'passed';
  };

  return [...new Set([...planned.keys(), ...tests.keys()])].map((name) => {
    const own = tests.get(name) ?? [];
    const withResult = (result: TestHistory['result']) => own.filter((test) => test.result === result);
    const countOf = (result: TestHistory['result']) =>
      sum(withResult(result).map(({ attempts }) => attempts.at(-1)?.count ?? 1));
    const failures = withResult('FAILURE').flatMap((test) => failureOf(test, name));
    const flaky = withResult('FLAKY').flatMap((test) => failureOf(test, name));
    const [outcome, asPlanned] = [outcomeOf(name, own), planned.get(name)];
    const unexplained =
      outcome === 'empty' && asPlanned && !suites.has(name) && !isFilteredOut(asPlanned, setUp, subset);
    const passedAlone = asPlanned?.alone
      ? outcome === 'passed' || outcome === 'flaky'
      : retried && outcome === 'flaky';
    return {
      name,
      outcome,
      reason: asPlanned?.reason ?? task.reason,
      ms: sum((suites.get(name) ?? byClass.get(name) ?? []).map((event) => event.ms)),
      tests: {
        passed: countOf('SUCCESS') + flaky.length,
        failed: countOf('FAILURE'),
        skipped: countOf('SKIPPED'),
      },
      failures,
      flaky: retried ? flaky.map((test) => ({ ...test, passedAlone: true })) : flaky,
      ...(unexplained && { unexplained }),
      ...(passedAlone && { passedAlone }),
    };
  });
}

function failureOf({ failure, attempts, result }: TestHistory, started: string): TestFailure | [] {
  if (!failure) return [];
  const outcomes = attempts.map(
    (attempt) => (({ SUCCESS: 'passed', FAILURE: 'failed', SKIPPED: 'skipped' }) as const)[attempt.result],
  );
  return {
    className: failure.className ?? started,
    name: failure.name,
    displayName: failure.displayName,
    message: failure.message ?? '',
    trace: failure.trace ?? '',
    ...(typeof failure.expected === 'string' && typeof failure.actual === 'string'
      ? { expected: failure.expected, actual: failure.actual }
      : {}),
    attempts: result === 'FLAKY' && outcomes.at(-1) !== 'passed' ? [...outcomes, 'passed'] : outcomes,
  };
}
