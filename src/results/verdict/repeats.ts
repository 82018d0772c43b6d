import { groupBy } from '../../base/collections.js';
import type { BuildEvent, TestEvent } from '../../model/events.js';
import type { Execution } from '../../model/execution.js';

/**
 * What the verdict is drawn from when tests were repeated. A repeat is no second chance: of each one,
 * only the tasks that went wrong are kept, and of their tests only the first failure of each.
 */
export function worstOfRepeats(executions: readonly Execution[]): Execution[] {
  const failed = new Set<string>();
  const isNewFailure = ({ task, className, name, result }: TestEvent) => {
    const test = JSON.stringify([task, className, name]);
    return result === 'FAILURE' && !failed.has(test) && Boolean(failed.add(test));
  };
  return executions.map((execution) => {
    const fresh = new Set<BuildEvent>(
      execution.events.filter((event) => event.event === 'test' && isNewFailure(event)),
    );
    if (execution.stage !== 'repeat') return execution;
    const events = [...groupBy(execution.events, ({ task }) => task).values()]
      .filter((ofTask) => ofTask.some(isBadNews))
      .flat()
      .filter((event) => event.event !== 'test' || fresh.has(event));
    return { ...execution, events };
  });
}

function isBadNews(event: BuildEvent): boolean {
  if (event.event === 'test') return event.result === 'FAILURE';
  return event.event === 'finish'
    ? event.outcome === 'failed'
    : event.event === 'tests-done' && !event.complete;
}
