// The tasks that run ahead of the others, so that test class paths can be read.
import type { RunReason } from '../../model/reason.js';
import type { Task } from '../../model/task.js';
import { hasActions, nearestBefore, withNeeds } from './needs.js';
import { isSetUpOrTearDown } from './side-effects.js';
import type { TaskGraph } from './task-graph.js';

function producersFor(graph: TaskGraph, tests: readonly Task[]): Map<Task, RunReason> {
  const wanted = new Map<Task, RunReason>();
  for (const test of tests) {
    const producers = graph
      .classpathProducers(test)
      .flatMap((task) => (hasActions(task) ? task : nearestBefore(graph, task)));
    for (const task of producers) if (!wanted.has(task)) wanted.set(task, { kind: 'needed', by: test.id });
  }
  return wanted;
}

const comesEarly = (graph: TaskGraph) => (task: Task) =>
  task.kind !== 'test' && graph.testsBehind(task).length === 0;

/** What must run before the class paths of these Test tasks can be read. No test is among it. */
export function toPrepare(
  graph: TaskGraph,
  tests: readonly Task[],
  goals: ReadonlySet<Task>,
): Map<Task, RunReason> {
  const wanted = withNeeds(graph, producersFor(graph, tests), comesEarly(graph));
  // A `clean` that comes first must not wait until the classes are there.
  const cleans = [...goals].filter(
    (task) => task.role === 'cleans' && [...wanted.keys()].some((other) => graph.isBefore(task, other)),
  );
  for (const task of cleans) wanted.set(task, { kind: 'requested' });
  return withNeeds(graph, wanted, comesEarly(graph));
}

/** Why a Test task's class path cannot be built ahead of the tests, if it cannot. */
export function obstacleToPreparing(graph: TaskGraph, test: Task): string | undefined {
  const needed = withNeeds(graph, producersFor(graph, [test]), (task) => task.kind !== 'test');
  const late = [...needed].find(([task, reason]) => reason.kind === 'needed' && !comesEarly(graph)(task));
  if (late) return `its class path needs ${late[0].id}, which comes after other tests`;
  // Between two invocations nothing would take the set-up down, and the second would start it again.
  const setUp = [...needed.keys()].find((task) => isSetUpOrTearDown(task) && !task.conditional);
  const tearDown = graph
    .resolve(test.finalizedBy)
    .find((task) => isSetUpOrTearDown(task) && !needed.has(task));
  return setUp && tearDown && setUp.finalizedBy.length === 0
    ? `its class path needs ${setUp.id}, which ${tearDown.id} may undo only after the tests`
    : undefined;
}
