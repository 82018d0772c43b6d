// Sorts the tasks before a Test task by how their work reaches the tests. What arrives on the class path is keyed
// class by class. Any other task goes into the key of every test class, so one that is in neither list is missed.
import { closure } from '../../base/collections.js';
import { memoizePair } from '../../base/memoize.js';
import type { Task } from '../../model/task.js';
import { hasActions } from './needs.js';
import { isSetUpOrTearDown } from './side-effects.js';
import { sortedById, type TaskGraph } from './task-graph.js';

/** Such as `compileJava`, and a generator of its sources. */
export const tasksBehindClasspath = memoizePair((graph: TaskGraph, test: Task) =>
  closure(graph.classpathProducers(test), (task) => graph.reads(task)),
);

/** Such as a task that writes test data, or starts a server. */
export const tasksBesideClasspath = memoizePair((graph: TaskGraph, test: Task) => {
  const behind = tasksBehindClasspath(graph, test);
  const matters = (task: Task) => behind.has(task) || (task.role !== 'verifies' && task.role !== 'reports');
  // Kotlin's test compilation depends on the project's jar, which only packs what is on the class path.
  const repacks = (task: Task) =>
    task.role === 'ships' &&
    !behind.has(task) &&
    task.outputs.every((output) => output.endsWith('.jar')) &&
    graph.reads(task).every((other) => behind.has(other));
  const before = closure(graph.upstream(test).filter(matters), (task) =>
    graph.upstream(task).filter((other) => matters(other) && !(task.role === 'compiles' && repacks(other))),
  );
  const beside = [...before].filter((task) => !behind.has(task) && hasActions(task));
  // A check may stand between the tests and their set-up, as one that waits for a server does.
  const sinceTests = closure(graph.upstream(test), (task) =>
    task.kind === 'test' ? [] : graph.upstream(task),
  );
  const setUp = [...sinceTests].filter(isSetUpOrTearDown);
  return sortedById([...beside, ...setUp, ...graph.reads(test), ...graph.testsBehind(test)]);
});
