// The tasks whose outputs are stored, each with the key under which they are filed.
import { digestOf } from '../../base/digest.js';
import { baseName, isWithinAny, parentOf } from '../../base/paths.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Task } from '../../model/task.js';
import { hasActions } from '../../select/tasks/needs.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import { EVERY_JOB, jobsNeeding } from '../../store/outputs/job-set.js';
import type { Producer } from '../../store/outputs/local-build-cache.js';

/** The tasks with outputs, by id. One that cannot be judged by its inputs is left out, and so is never restored. */
export function producersOf(keys: TaskKeys): Map<string, Producer> {
  const { graph, files } = keys;
  const jobs = jobsNeeding(graph.tasks, (task) => ({
    before: graph.upstream(task),
    project: hasActions(task) ? task.projectDir : undefined,
  }));
  const producerOf = (task: Task): Producer => ({
    id: task.id,
    key: keys.of(task).key,
    neededBy: jobs.get(task) ?? 0n,
    sourcesKey: isCompiler(task)
      ? digestOf([task.id, ...files.factsOf(files.inputsOf(task)).flat()])
      : undefined,
  });
  const producers = graph.tasks.filter((task) => task.kind === 'output' && !keys.of(task).ownUnknown);
  return new Map(producers.map((task) => [task.id, producerOf(task)]));
}

export const isCompiler = (task: Task) => task.role === 'compiles' && !task.copies;

/**
 * Stands for the work that precedes any task graph: plugin builds and compiled scripts. There is no model yet
 * to say what that reads, so its key covers every build inside the outermost one.
 *
 * @param directory Of the outermost build.
 */
export function configurationProducer({ files, untracked }: Snapshot, directory: string): Producer {
  const nested = new Set(
    [...files.keys()].flatMap((path) => {
      const [buildSrc] = /^(.*\/)?buildSrc(?=\/)/.exec(path) ?? [];
      const isNested =
        /^settings\.gradle/.test(baseName(path)) && !isWithinAny(directory, new Set([parentOf(path)]));
      return buildSrc ?? (isNested ? parentOf(path) : []);
    }),
  );
  const isOutput = (path: string) => untracked.has(path) && /\/(build|\.gradle|\.kotlin)\//.test(path);
  const inside =
    nested.size === 0 ? [] : [...files].filter(([path]) => isWithinAny(path, nested) && !isOutput(path));
  return {
    id: '',
    key: digestOf(['configuration', ...inside.flat()]),
    sourcesKey: undefined,
    neededBy: EVERY_JOB,
  };
}
