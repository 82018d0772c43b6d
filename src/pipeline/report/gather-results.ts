import { resolve } from 'node:path';
import { groupBy } from '../../base/collections.js';
import type { BuildEvent, GradleOutcome } from '../../model/events.js';
import type { Execution } from '../../model/execution.js';
import { eventsInXml, freshXml } from '../../results/formats/report-files.js';
import type { Mask } from '../../secrets/secrets.js';
import { tasksBehindClasspath } from '../../select/tasks/test-classpath.js';
import type { Checkout } from '../checkout.js';
import type { ExecutedRun } from '../run/execute.js';

/**
 * What the verdict is to be drawn from: the executions, and the JUnit XML of tasks that no listener heard.
 * The names of tests are masked here already, since the ledger keeps those that fail.
 */
export async function gatherResults(run: ExecutedRun, checkout: Checkout, mask: Mask): Promise<Execution[]> {
  const fromXml = await xmlResults(run, checkout);
  const named = (event: BuildEvent) =>
    event.event === 'test' ? { ...event, name: mask(event.name) } : event;
  return [
    ...run.executions.map((execution) => ({ ...execution, events: execution.events.map(named) })),
    ...fromXml.map((events) => ({
      stage: 'final' as const,
      // These name no real class, so anything may be in the name.
      events: events.map(named).map((event) => {
        if (event.event !== 'test') return event;
        const className = mask(event.className ?? '');
        return { ...event, className, startedBy: className };
      }),
      failure: undefined,
    })),
  ];
}

async function xmlResults(
  { planned: { keys, plan }, executions }: ExecutedRun,
  { root, openedAt }: Checkout,
) {
  if (!keys) return [];
  const { graph } = keys;
  const finishes = groupBy(
    executions.flatMap(({ events }) => events).filter((event) => event.event === 'finish'),
    ({ task }) => task,
  );
  const absolute = (paths: readonly string[]) => paths.map((path) => resolve(root, path));
  const others = new Set(absolute(graph.tasks.flatMap((task) => task.outputs)));
  const feeders = new Set(graph.tasks.flatMap((task) => [...tasksBehindClasspath(graph, task)]));
  const failedBefore = new Set(
    plan.tasks.filter(({ reason }) => reason.kind === 'failed-before').map(({ id }) => id),
  );
  const found: BuildEvent[][] = [];
  for (const task of graph.resolve([...finishes.keys()])) {
    if (task.kind !== 'output' || (task.role !== 'verifies' && task.role !== 'other')) continue;
    // XML that goes onto a class path is test data, and XML made from Test tasks' results is counted already.
    if (feeders.has(task) || graph.reads(task).some(({ kind }) => kind === 'test')) continue;
    const ended = (outcome: GradleOutcome) =>
      finishes.get(task.id)?.some((each) => each.outcome === outcome) ?? false;
    const ran = ended('executed') || ended('failed');
    // Gradle reuses a report that was cut short like any other output, which must not turn it into a pass.
    const kept = !ran && ended('up-to-date') && failedBefore.has(task.id);
    if (!ran && !kept && !ended('from-cache')) continue;
    const files = await freshXml(absolute(task.outputs), kept ? 0 : openedAt, others);
    const events = await eventsInXml(task.id, files);
    const counted = ran ? events : events.filter((event) => event.event === 'tests-done' && !event.complete);
    if (counted.length > 0) found.push(counted);
  }
  return found;
}
