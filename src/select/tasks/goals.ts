import { closure } from '../../base/collections.js';
import type { Task } from '../../model/task.js';
import { isSetUpOrTearDown } from './side-effects.js';
import type { TaskGraph } from './task-graph.js';

/** What the user asked for, directly or through tasks without actions. */
export interface Goals {
  readonly all: ReadonlySet<Task>;
  /** Those that make something and check nothing, as `jar` does. Later steps may want their files. */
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

/** Each task named on the command line, in order, with the tasks that it is the first to bring into the build. */
export function* commandLineOrder(graph: TaskGraph): Generator<{ entry: Task; brought: ReadonlySet<Task> }> {
  const earlier = new Set<Task>();
  for (const entry of graph.tasks.filter((task) => task.requested)) {
    const brought = closure(earlier.has(entry) ? [] : [entry], (task) =>
      graph.resolve([...task.dependsOn, ...task.finalizedBy]).filter((other) => !earlier.has(other)),
    );
    for (const task of brought) earlier.add(task);
    yield { entry, brought };
  }
}

/**
 * In `gradle migrate test`, only the order of the words says that the tests need `migrate`. If it declares no
 * outputs, there is no telling what it changes. This maps each later task to the first such set-up.
 */
export function earlierSetUp(graph: TaskGraph): Map<Task, Task> {
  const found = new Map<Task, Task>();
  let setUp: Task | undefined;
  for (const { entry, brought } of commandLineOrder(graph)) {
    if (setUp) for (const task of brought) found.set(task, setUp);
    setUp ??= [...goalsOf(graph, [entry]).making].find(isSetUpOrTearDown);
  }
  return found;
}
