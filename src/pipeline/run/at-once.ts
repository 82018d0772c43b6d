// If no test class could be skipped, one invocation of Gradle compiles and tests, as in a plain run.
// The class keys are only needed for the record, so they are computed while the tests run.
import type { Observer } from '../../gradle/build.js';
import type { BuildEvent } from '../../model/events.js';
import type { Execution } from '../../model/execution.js';
import type { PlannedTask } from '../../model/plan.js';
import type { Task } from '../../model/task.js';
import type { KnownGood } from '../../select/known-good.js';
import { runOptionsFor } from '../../select/run-options.js';
import type { Prepared, Selection } from '../../select/selection.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import type { Session } from '../checkout.js';
import type { Checkout } from '../plan/class-paths.js';
import { watching } from './live.js';

/** @param knownGood Undefined if it is not to count. */
export function canRunAtOnce(
  { graph }: TaskKeys,
  tests: readonly Task[],
  knownGood: KnownGood | undefined,
): boolean {
  const [first] = tests;
  if (!first) return false;
  // The class paths are read late, and must still be what the tests saw.
  const reworks = (task: Task) =>
    graph.isBefore(first, task) && (task.role === 'cleans' || task.kind === 'opaque');
  return !graph.tasks.some(reworks) && !tests.some((task) => knownGood?.mayKnowClassesOf(task));
}

export async function runAtOnce(
  session: Session,
  head: Checkout,
  selection: Selection,
  tests: readonly Task[],
  forced: readonly string[],
): Promise<{ tasks: PlannedTask[]; classes: Prepared['classes']; first: Execution }> {
  const { progress, signal } = session.host;
  const unread = new Map(tests.map((task) => [task, { whole: 'its class path was not read' }]));
  const draft = selection.decide({ ran: new Map(), failed: [], classes: unread });
  const inspected = tests.map(({ id }) => id);
  const options = { ...runOptionsFor({ tasks: draft, base: undefined, notes: [] }, forced), inspected };

  const events: BuildEvent[] = [];
  let reading: Promise<Prepared['classes']> | undefined;
  const read = () =>
    (reading ??= head.readClasses(tests, { stage: 'final', events, failure: undefined }, signal));
  const alsoReading = (observer: Observer): Observer => ({
    ...observer,
    event(event) {
      observer.event(event);
      // A failure is met again below, once Gradle has ended.
      if (event.event === 'classpath' && events.push(event) === tests.length) read().catch(() => undefined);
    },
  });
  progress.stage('Running');
  const first = await watching(progress, (observer) =>
    session.caching.withOutputs(head.keys, options, (given) =>
      head.build.execute(given, 'final', alsoReading(observer)),
    ),
  );

  const classes = await read();
  const decided = new Map(
    selection.decide({ ran: new Map(), failed: [], classes }).map((task) => [task.id, task]),
  );
  const tasks = draft.map((task) => {
    const { classes, whole } = decided.get(task.id) ?? task;
    if (task.action !== 'run') return task;
    const reason = { kind: 'whole', cause: 'no class was expected to be known good' } as const;
    const ran = classes?.map((each) => (each.run ? each : { ...each, run: true, reason }));
    const isTold = events.some((event) => event.task === task.id) || !inspected.includes(task.id);
    return { ...task, classes: ran, whole: isTold ? whole : undefined };
  });
  return { tasks, classes, first };
}
