import { groupBy } from '../../base/collections.js';
import type { BuildEvent, TestEvent } from '../../model/events.js';
import type { Execution } from '../../model/execution.js';

/**
 * With `--repeat`, one failure among the runs is red. The verdict would take a later pass for a retry, so this
 * keeps of each repeat only the tasks that went wrong, with the first failure of each test.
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
