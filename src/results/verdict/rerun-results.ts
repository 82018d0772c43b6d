// Counts the passes and failures of each test that a rerun asked for.
import { groupBy, sum } from '../../base/collections.js';
import { matchesWildcard } from '../../base/wildcard.js';
import type { TestEvent } from '../../model/events.js';
import type { Execution } from '../../model/execution.js';
import type { Ask, Plan, PlannedTask } from '../../model/plan.js';
import type { RerunTest } from '../../model/report.js';
import type { TaskOutcome, TaskResult } from '../../model/result.js';
import { FAILED_TESTS } from '../../rerun/resolve.js';
import { interpretSelector, namesType, type Reading, type Selector } from '../../rerun/selector.js';
import { isRunOf, methodsBehind } from '../../rerun/test-names.js';
import type { Mask } from '../../secrets/secrets.js';
import { outermost } from '../../select/classes/jvm-names.js';

export function rerunResultsOf(plan: Plan, executions: readonly Execution[], mask: Mask): RerunTest[] {
  const events = executions.flatMap((each) => each.events).filter((event) => event.event === 'test');
  const byTask = groupBy(events, ({ task }) => task);
  return plan.tasks.flatMap((task) => {
    const parsed = task.asks?.map((ask) => ({ ...ask, readings: interpretSelector(ask.selector).readings }));
    const asks = groupBy(parsed ?? [], ({ className }) => className);
    const tests = groupBy(task.asks ? (byTask.get(task.id) ?? []) : [], (event) =>
      JSON.stringify([event.startedBy, event.className, event.name, event.displayName]),
    );
    return [...tests.values()].flatMap((same): RerunTest | [] => {
      const [first] = same;
      if (!first) return [];
      const own = [...(asks.get(outermost(first.startedBy ?? '')) ?? []), ...(asks.get(undefined) ?? [])];
      const matches = own.flatMap((ask) => matchOf(ask, first, task) ?? []);
      if (matches.length === 0) return [];
      const times = (result: TestEvent['result']) =>
        sum(same.map((event) => (event.result === result ? (event.count ?? 1) : 0)));
      return {
        task: task.id,
        className: first.className ?? first.startedBy ?? '',
        startedBy: outermost(first.startedBy ?? ''),
        name: mask(first.displayName),
        method: matches.find(({ method }) => method !== undefined)?.method,
        selectors: [...new Set(matches.map(({ selector }) => selector))],
        passed: times('SUCCESS'),
        failed: times('FAILURE'),
        skipped: times('SKIPPED'),
      };
    });
  });
}

/** Undefined if the test is not one that was asked for. Otherwise also its declared method, if that is known. */
function matchOf(ask: Ask & Pick<Selector, 'readings'>, event: TestEvent, task: PlannedTask) {
  const { selector, readings, className, tests, among = tests ?? [] } = ask;
  if (className === undefined) {
    const isNamed = readings.length === 0 || readings.some((reading) => namesEvent(reading, event));
    return isNamed ? { selector, method: undefined } : undefined;
  }
  if (!tests) return { selector, method: undefined };
  const inClass = (all: typeof tests) =>
    all.flatMap((test) => (test.className === event.className ? test.method : []));
  const [wanted, behind] = [inClass(tests), methodsBehind(event.name, inClass(among))];
  const method = behind.find((each) => wanted.includes(each));
  if (method !== undefined) return { selector, method };
  // Spock can report a feature under any name. With its siblings left out, it can only be the one.
  const leftOut = task.classes?.find(({ name }) => name === className)?.leftOut ?? [];
  const running = inClass(among).filter((each) => !inClass(leftOut).includes(each));
  if (behind.length > 0 || wanted.length === 0) return undefined;
  return { selector, method: running.length === 1 ? running[0] : undefined };
}

function namesEvent({ className, method }: Reading, event: TestEvent): boolean {
  const types = [event.className ?? '', outermost(event.startedBy ?? '')];
  return (
    types.some((type) => namesType(className, type, (text) => text)) &&
    (method === undefined ||
      isRunOf(method, event.name) ||
      matchesWildcard(method, event.name.replace(/[([].*/s, '')))
  );
}

const NO_RUN: Partial<Record<TaskOutcome, string>> = {
  blocked: 'TASK waits for a task that failed',
  skipped: 'the build skips TASK',
  missing: 'TASK left no result',
};

/** A sentence for each selector that ran no test, so that zero tests are never green. */
export function selectorsThatRanNothing(
  plan: Plan,
  tests: readonly RerunTest[],
  results: readonly TaskResult[],
): string[] {
  const outcomes = new Map(results.map(({ id, outcome }) => [id, outcome]));
  const asks = plan.tasks.flatMap((task) => (task.asks ?? []).map(({ selector }) => ({ selector, task })));
  return [...groupBy(asks, ({ selector }) => selector)].flatMap(([selector, same]) => {
    const own = tests.filter(({ selectors }) => selectors.includes(selector));
    const tasks = [...new Set(same.map(({ task }) => task))];
    const ranOther = tasks.some(
      ({ id, kind }) => kind !== 'test' && ['executed', 'failed'].includes(outcomes.get(id) ?? ''),
    );
    if (ranOther || own.some(({ passed, failed }) => passed + failed > 0)) return [];
    const causes = tasks.flatMap(
      ({ id }) => NO_RUN[outcomes.get(id) ?? 'missing']?.replace('TASK', () => `\`${id}\``) ?? [],
    );
    const [
      cause = `\`${tasks[0]?.id ?? ''}\` ran no such test. A filter or a tag of the build may leave it out`,
    ] = own.length > 0 ? ['it is disabled, or skipped itself'] : causes;
    return `Nothing ran for ${selector === FAILED_TESTS ? selector : `\`${selector}\``}: ${cause}.`;
  });
}
