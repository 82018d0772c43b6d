import type { Failures, Ledger } from '../../model/ledger.js';
import { subjectOf, type PlannedClass } from '../../model/plan.js';
import type { ClassResult, TaskResult, TestFailure } from '../../model/result.js';

/** How much is kept of a class's failures, to show them when they are not run again. */
const MOST_FAILURES = 50;
const MOST_ATTEMPTS = 10;
const LONGEST_MESSAGE = 500;

/** What a later rerun needs to know of a class that has failed. Its outcome must be in the ledger already. */
export function failuresOf(
  ledger: Ledger,
  task: TaskResult,
  result: ClassResult,
  planned: PlannedClass | undefined,
  mayPass: boolean,
): Failures {
  const before = ledger.get('failures', subjectOf(task.id, result.name)) || undefined;
  const isPart = planned?.leftOut !== undefined;
  const restIsKnown = !isPart || planned.earlier !== undefined || planned.standing === 'passed-before';
  return {
    key: planned?.key,
    at: planned && ledger.rows('outcomes').get(planned.key)?.at,
    tests: result.failures.slice(0, MOST_FAILURES).map(inBrief),
    fatal:
      task.outcome === 'failed' ||
      result.passedAlone === true ||
      result.failures.some(({ carried }) => carried),
    complete: restIsKnown && mayPass && task.ranThrough && result.failures.length <= MOST_FAILURES,
    skipped: result.tests.skipped + (planned?.earlier && isPart ? (before?.skipped ?? 0) : 0),
  };
}

function inBrief(test: TestFailure): TestFailure {
  const { className, name, displayName, method, place, rerun } = test;
  const message = test.message.slice(0, LONGEST_MESSAGE);
  const attempts = test.attempts.slice(-MOST_ATTEMPTS);
  return { className, name, displayName, method, message, trace: '', attempts, place, rerun };
}
