// A rerun of some tests must not turn the others' failures green. So a failure that the ledger holds for the same
// key is carried into the result, unless this run has repeated that very test.
import { groupBy } from '../../base/collections.js';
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
      classes: task.classes.map((each) => carryInto(each, classes.get(each.name), own, task.ranThrough)),
    };
  });
}

function carryInto(
  result: ClassResult,
  planned: PlannedClass | undefined,
  tests: readonly RerunTest[],
  ranThrough: boolean,
): ClassResult {
  if (!planned?.earlier) return result;
  const ranWhole =
    planned.run && !planned.leftOut && ranThrough && result.tests.passed + result.tests.failed > 0;
  const fresh = [...result.failures, ...result.flaky];
  const fateOf = (earlier: TestFailure) => {
    if (fresh.some(({ className, name }) => className === earlier.className && name === earlier.name))
      return 'replaced';
    if (ranWhole) return result.outcome === 'failed' ? 'replaced' : 'passed';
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
  const byFate = groupBy(planned.earlier, fateOf);
  const [carried, cleared] = [byFate.get('stands') ?? [], byFate.get('passed') ?? []];
  const outcome = cleared.length > 0 && result.outcome === 'passed' ? 'flaky' : result.outcome;
  return {
    ...result,
    outcome: carried.length > 0 ? 'failed' : outcome,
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
