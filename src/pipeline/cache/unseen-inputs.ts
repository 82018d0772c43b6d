// Gradle reuses a task's outputs if its own key agrees. That key misses undeclared files, and much of what a
// compiler sees of a class path: annotations, the names of parameters and record components, private members.
import { resolve } from 'node:path';
import { digestOf } from '../../base/digest.js';
import type { DeclarationReader } from '../../bytecode/declarations/declarations.js';
import { keyOf, pathIn } from '../../model/facts.js';
import type { Task } from '../../model/task.js';
import { nearestBefore } from '../../select/tasks/needs.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import { settingFacts } from '../../select/tasks/volatile.js';
import { isCompiler } from './producers.js';

/**
 * A digest of all that decides a task's outputs and that Gradle's key may miss. Undefined if that cannot be told.
 * A compiler's is read from what its dependencies have built, so an edit to a method's body leaves it as it is.
 */
export async function unseenInputsOf(
  task: Task,
  keys: TaskKeys,
  reader: DeclarationReader,
): Promise<string | undefined> {
  const { graph, files, workspace } = keys;
  if (!isCompiler(task) || keys.of(task).ownUnknown) return keys.of(task).key;
  const isChecked = task.undeclared === 'nothing';
  const inputs = [...task.inputs.paths, ...task.inputs.trees.map(({ root }) => root)];
  const read = new Set(graph.reads(task));
  // A processor or plugin may also read what a task has made that the compiler only depends on.
  const others = isChecked
    ? []
    : nearestBefore(graph, task).filter(
        (other) => !read.has(other) && !isCompiler(other) && other.role !== 'verifies',
      );
  const built = [
    ...inputs.filter((path) => graph.writersAround(path, task).length > 0),
    ...others.flatMap(({ outputs }) => outputs),
  ];

  const parts: (string | undefined)[] = others.flatMap((other) =>
    other.outputs.length === 0 ? [keys.of(other).keyForTests] : [],
  );
  for (const path of new Set(built))
    parts.push(await reader.digestOf(resolve(workspace.root, path), isChecked ? 'compiler' : 'processor'));
  if (!parts.every((part) => part !== undefined)) return undefined;

  const libraries = files
    .inputFacts(task, { paths: task.inputs.paths, trees: [] })
    .filter(([label]) => !files.compiled.has(pathIn(label) ?? ''));
  const settings = isChecked ? [] : settingFacts(task.settings, keys.volatile);
  const groups = isChecked ? [] : [...keys.common, ...keys.unseenByGradle(task)];
  const code = keys.logic.codeOf(task).flat();
  return keyOf(
    task.id,
    [...groups, ...keys.logic.sharedBy(task)],
    digestOf([...parts, ...code, ...libraries.flat(), ...settings.flat()]),
  );
}
