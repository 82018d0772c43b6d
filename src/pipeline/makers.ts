import { digestOf } from '../base/digest.js';
import { hasActions } from '../select/needs.js';
import type { TaskKeys } from '../select/task-keys.js';
import { demandsOf } from '../store/demand.js';
import type { Maker } from '../store/outputs.js';

/**
 * The lineage covers a task's own files, whose change rules a hit out, and the files that no task declares,
 * whose change Gradle would not notice. A task that cannot be judged by its inputs is never restored.
 */
export function makersOf(keys: TaskKeys): Maker[] {
  const { files, graph } = keys;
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
      lineage: digestOf([
        task.id,
        ...files.factsOf(files.claimedBy(task)).flat(),
        ...files.unclaimedFor(task).flatMap((group) => (group.isEmpty ? [] : group.digest)),
      ]),
    }));
}
