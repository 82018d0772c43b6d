import { closure } from '../base/collections.js';
import type { Task } from '../gradle/model.js';
import type { RunReason } from './plan.js';
import type { TaskGraph } from './task-graph.js';

export const hasActions = (task: Task) => task.kind !== 'lifecycle' && task.kind !== 'disabled';

/** The nearest tasks with actions before a task. */
export function nearestBefore(graph: TaskGraph, task: Task): Task[] {
  return [
    ...closure(graph.upstream(task), (other) => (hasActions(other) ? [] : graph.upstream(other))),
  ].filter(hasActions);
}

/**
 * Adds to the tasks that must run all that they bring along: what they read or rely on, their
 * finalizers, and the reports on their tests.
 */
export function withNeeds(
  graph: TaskGraph,
  wanted: ReadonlyMap<Task, RunReason>,
  admits: (task: Task) => boolean,
): Map<Task, RunReason> {
  const reports = graph.tasks
    .filter((task) => task.role === 'reports')
    .map((task) => ({ task, tests: graph.testsBehind(task) }));
  const running = new Map([...wanted].filter(([task]) => admits(task)));
  for (const task of running.keys()) {
    const add = (others: readonly Task[], kind: 'needed' | 'finalizes' | 'judged' | 'reports') => {
      for (const other of others)
        if (!running.has(other) && admits(other)) running.set(other, { kind, by: task.id });
    };
    // A check that is known good leaves nothing behind, except for a task that asks for it by name.
    const direct = new Set(graph.upstream(task));
    const isNeeded = (other: Task) =>
      other.kind !== 'test' && (direct.has(other) || !['verifies', 'reports'].includes(other.role));
    add(nearestBefore(graph, task).filter(isNeeded), 'needed');
    add(graph.judgedBy(task), 'judged');
    const finalizers = closure(graph.resolve(task.finalizedBy), (other) =>
      hasActions(other) ? [] : graph.resolve([...other.dependsOn, ...other.finalizedBy]),
    );
    add(
      [...finalizers].filter((other) => hasActions(other) && other.kind !== 'test'),
      'finalizes',
    );
    add(
      reports.filter(({ tests }) => tests.includes(task)).map((report) => report.task),
      'reports',
    );
  }
  return running;
}
