import { closure } from '../../base/collections.js';
import { memoizePair } from '../../base/memoize.js';
import type { RunReason } from '../../model/reason.js';
import type { Task } from '../../model/task.js';
import type { TaskGraph } from './task-graph.js';

export const hasActions = (task: Task) => task.kind !== 'lifecycle' && task.kind !== 'disabled';

/** The nearest tasks with actions before a task. */
export function nearestBefore(graph: TaskGraph, task: Task): Task[] {
  return [
    ...closure(graph.upstream(task), (other) => (hasActions(other) ? [] : graph.upstream(other))),
  ].filter(hasActions);
}

/** A task's finalizers, also those behind a finalizer without actions. */
export function finalizersOf(graph: TaskGraph, task: Task): Set<Task> {
  return closure(graph.resolve(task.finalizedBy), (other) =>
    hasActions(other) ? [] : graph.resolve([...other.dependsOn, ...other.finalizedBy]),
  );
}

type Need = readonly [Task, 'needed' | 'finalizes' | 'judged' | 'reports'];

/** The tasks that must run if this one does, one step away. */
export const needsOf = memoizePair((graph: TaskGraph, task: Task): Need[] => {
  // A check or a report is needed only by a task that depends on it directly, not through `check`.
  const direct = new Set(graph.upstream(task));
  const isNeeded = (other: Task) =>
    other.kind !== 'test' && (direct.has(other) || !['verifies', 'reports'].includes(other.role));
  const as = (kind: Need[1], tasks: readonly Task[]) => tasks.map((other): Need => [other, kind]);
  return [
    ...as('needed', nearestBefore(graph, task).filter(isNeeded)),
    ...as('judged', graph.judgedBy(task)),
    ...as(
      'finalizes',
      [...finalizersOf(graph, task)].filter((other) => hasActions(other) && other.kind !== 'test'),
    ),
    ...as('reports', graph.reportsOn(task)),
  ];
});

/**
 * Adds to the tasks that must run all that they bring along: what they read or rely on, their
 * finalizers, and the reports on their tests.
 */
export function withNeeds(
  graph: TaskGraph,
  wanted: ReadonlyMap<Task, RunReason>,
  admits: (task: Task) => boolean,
): Map<Task, RunReason> {
  const running = new Map([...wanted].filter(([task]) => admits(task)));
  for (const task of running.keys()) {
    for (const [other, kind] of needsOf(graph, task))
      if (!running.has(other) && admits(other)) running.set(other, { kind, by: task.id });
  }
  return running;
}
