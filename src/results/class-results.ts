import { groupBy, sum } from '../base/collections.js';
import type { BuildEvent, FinishEvent, TestEvent } from '../gradle/events.js';
import { outermost } from '../select/classes/test-classes.js';
import type { PlannedTask } from '../select/plan.js';
import type { ClassOutcome, ClassResult } from './report.js';

const NO_CLASS = '(no class)';
const FAILING_TESTS = /^There were failing tests/;

/** Whether every test JVM ran to its end, and nothing but failing tests made the task fail. */
export function ranThrough(events: readonly BuildEvent[], finish: FinishEvent | undefined): boolean {
  const done = events.filter((event) => event.event === 'tests-done');
  if (done.length === 0 || done.some((event) => !event.complete)) return false;
  if (finish?.outcome === 'failed') return finish.messages.some((message) => FAILING_TESTS.test(message));
  return finish?.outcome === 'executed';
}

/** @param events Those of this task. */
export function classResults(
  task: PlannedTask,
  events: readonly BuildEvent[],
  finish: FinishEvent | undefined,
): ClassResult[] {
  const planned = new Map(task.classes?.map((each) => [each.name, each]));
  const tests = groupBy(
    events.filter((event) => event.event === 'test'),
    (test) => outermost(test.startedBy ?? NO_CLASS),
  );
  const suites = groupBy(
    events.filter((event) => event.event === 'class'),
    (suite) => outermost(suite.className),
  );
  const failing = [...tests]
    .filter(([, own]) => own.some((test) => test.result === 'FAILURE'))
    .map(([name]) => name);
  // A failure that belongs to no planned class may belong to any of them.
  const trusted = ranThrough(events, finish) && (!task.classes || failing.every((name) => planned.has(name)));

  const outcomeOf = (name: string, own: readonly TestEvent[]): ClassOutcome => {
    if (failing.includes(name)) return 'failed';
    if (own.length === 0 && (planned.get(name)?.run === false || !finish || finish.outcome === 'skipped'))
      return 'not-run';
    if (!trusted) return 'unfinished';
    return own.length === 0 ? 'empty' : 'passed';
  };

  return [...new Set([...planned.keys(), ...tests.keys()])].map((name) => {
    const own = tests.get(name) ?? [];
    const count = (result: TestEvent['result']) => own.filter((test) => test.result === result).length;
    return {
      name,
      outcome: outcomeOf(name, own),
      reason: planned.get(name)?.reason ?? task.reason,
      ms: sum((suites.get(name) ?? own).map((event) => event.ms)),
      tests: { passed: count('SUCCESS'), failed: count('FAILURE'), skipped: count('SKIPPED') },
      failures: own
        .filter((test) => test.result === 'FAILURE')
        .map((test) => ({
          className: test.className ?? name,
          name: test.name,
          displayName: test.displayName,
          message: test.message ?? '',
          trace: test.trace ?? '',
        })),
    };
  });
}
