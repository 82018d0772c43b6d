import { digestOf } from '../base/digest.js';
import type { Task } from '../gradle/model.js';
import { hasActions } from '../select/needs.js';
import type { TaskKeys } from '../select/task-keys.js';
import { demandsOf } from '../store/demand.js';
import type { Maker } from '../store/outputs.js';

/** A task that cannot be judged by its inputs is left out, and so is never restored. */
export function makersOf(keys: TaskKeys): Maker[] {
  const { graph } = keys;
  const demands = demandsOf(graph.tasks, (task) => ({
    before: graph.upstream(task),
    project: hasActions(task) ? task.projectDir : undefined,
  }));
  return graph.tasks
    .filter((task) => task.kind === 'output' && !keys.of(task).ownUnknown)
    .map((task) => ({
      id: task.id,
      key: keys.of(task).key,
      demand: demands.get(task) ?? 0n,
      lineage: lineageOf(task, keys),
    }));
}

/**
 * Covers the task's own files, whose change rules a hit out, and what Gradle might not notice: the files that
 * no task declares, and build logic, which includes the workflow and its variables. Compilers are trusted to
 * declare their settings, so that an edit to one script does not recompile everything.
 */
function lineageOf(task: Task, { files }: TaskKeys): string {
  const unseen = [...files.unclaimedFor(task), ...(task.role === 'compiles' ? [] : [files.logic])];
  return digestOf([
    task.id,
    ...files.factsOf(files.claimedBy(task)).flat(),
    ...unseen.flatMap((group) => (group.isEmpty ? [] : group.digest)),
  ]);
}
