// Joins what a rerun found with the failures that the ledger holds for the same keys.
import type { Plan, PlannedClass } from '../../model/plan.js';
import type { RerunTest } from '../../model/report.js';
import type { ClassResult, TaskResult, TestFailure } from '../../model/result.js';

export function withCarriedFailures(
  plan: Plan,
  tasks: readonly TaskResult[],
  tests: readonly RerunTest[],
): TaskResult[] {
  const planned = new Map(plan.tasks.map((task) => [task.id, task]));
  return tasks.map((task) => {
    const classes = new Map(planned.get(task.id)?.classes?.map((each) => [each.name, each]));
    const own = tests.filter((test) => test.task === task.id);
    return {
      ...task,
      classes: task.classes.map((each) => settle(each, classes.get(each.name), own, task.ranThrough)),
    };
  });
}

function settle(
  result: ClassResult,
  planned: PlannedClass | undefined,
  tests: readonly RerunTest[],
  ranThrough: boolean,
): ClassResult {
  if (!planned?.earlier) return result;
  const isWhole =
    planned.run && !planned.leftOut && ranThrough && result.tests.passed + result.tests.failed > 0;
  const isListed = (earlier: TestFailure) =>
    [...result.failures, ...result.flaky].some(
      ({ className, name }) => className === earlier.className && name === earlier.name,
    );
  const fateOf = (earlier: TestFailure) => {
    if (isListed(earlier)) return 'replaced';
    if (isWhole) return result.outcome === 'failed' ? 'replaced' : 'passed';
    const runs = tests.filter(
      ({ startedBy, className, method }) =>
        startedBy === result.name &&
        className === earlier.className &&
        method !== undefined &&
        method === earlier.method,
    );
    if (!ranThrough || runs.length === 0 || runs.some(({ skipped }) => skipped > 0)) return 'stands';
    return runs.some(({ failed }) => failed > 0) ? 'replaced' : 'passed';
  };
  const carried = planned.earlier.filter((test) => fateOf(test) === 'stands');
  const cleared = planned.earlier.filter((test) => fateOf(test) === 'passed');
  return {
    ...result,
    outcome:
      carried.length > 0
        ? 'failed'
        : cleared.length > 0 && result.outcome === 'passed'
          ? 'flaky'
          : result.outcome,
    failures: [...result.failures, ...carried.map((test) => ({ ...test, carried: true }))],
    flaky: [
      ...result.flaky,
      ...cleared.map((test) => ({
        ...test,
        attempts: [...test.attempts, 'passed' as const],
        passedAlone: true,
      })),
    ],
  };
}

export function carriedFailuresIn(tasks: readonly TaskResult[]): TestFailure[] {
  return tasks.flatMap(({ classes }) =>
    classes.flatMap(({ failures }) => failures.filter((test) => test.carried)),
  );
}
