import { closure } from '../../base/collections.js';
import type { Task } from '../../model/task.js';
import { isSetUpOrTearDown } from './side-effects.js';
import type { TaskGraph } from './task-graph.js';

/** What the user asked for, directly or through tasks without actions. */
export interface Goals {
  readonly all: ReadonlySet<Task>;
  /** Those that are not there to check something: later steps may want their files. */
  readonly making: ReadonlySet<Task>;
}

function through(graph: TaskGraph, start: readonly Task[], passes: (task: Task) => boolean): Set<Task> {
  return closure(start, (task) =>
    task.kind === 'lifecycle' && passes(task) ? graph.resolve([...task.dependsOn, ...task.finalizedBy]) : [],
  );
}

export function goalsOf(graph: TaskGraph, requested = graph.tasks.filter((task) => task.requested)): Goals {
  const unchecked = through(graph, requested, (task) => task.role !== 'verifies');
  return {
    all: through(graph, requested, () => true),
    making: new Set([...unchecked].filter((task) => task.role !== 'verifies' && task.kind !== 'lifecycle')),
  };
}

/**
 * In `gradle setUp test`, nothing but the order of the words says that the tests need the set-up. If
 * it declares no outputs, there is no telling what it changes for the tasks that follow.
 */
export function earlierSetUp(graph: TaskGraph): Map<Task, Task> {
  const found = new Map<Task, Task>();
  const earlier = new Set<Task>();
  let blocker: Task | undefined;
  for (const entry of graph.tasks.filter((task) => task.requested)) {
    const brought = closure(earlier.has(entry) ? [] : [entry], (task) =>
      graph.resolve([...task.dependsOn, ...task.finalizedBy]).filter((other) => !earlier.has(other)),
    );
    for (const task of brought) {
      earlier.add(task);
      if (blocker) found.set(task, blocker);
    }
    blocker ??= [...goalsOf(graph, [entry]).making].find(isSetUpOrTearDown);
  }
  return found;
}
