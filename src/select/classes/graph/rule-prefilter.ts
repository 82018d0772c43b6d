// Some rules look every class up in their task's resources or settings, and nearly always find nothing. As the answer
// depends on the task, no node could be shared. So they are first asked once, with all tasks' resources together.
import { lazy } from '../../../base/collections.js';
import { ROOT_MARK } from '../../../base/paths.js';
import type { Resource } from '../../../bytecode/summary.js';
import type { Task } from '../../../model/task.js';
import { FileNames } from '../../files/file-names.js';
import { namingConvention } from '../../rules/companions.js';
import { settingNamesFile } from '../../rules/files/named-paths.js';
import { resourceNamesClass, serviceProvider } from '../../rules/resources.js';
import type { Rule } from '../../rules/rule.js';
import { RULES } from '../../rules/table.js';
import type { TaskKeys } from '../../tasks/task-keys.js';
import { ClassIndex } from '../classpath/class-index.js';
import type { ClassPool } from '../classpath/class-pool.js';
import { onAnyClasspath } from '../classpath/class-sources.js';
import { repositoryFiles } from '../test-runtime.js';
import { ClassGraph } from './class-graph.js';
import type { Targets } from './node.js';
import type { Reach } from './reach.js';

/**
 * More classes, resources or settings must never make one of these find less. Only then does finding nothing for
 * all tasks together prove that there is nothing for any one.
 */
const PREFILTERED: ReadonlySet<Rule> = new Set([
  namingConvention,
  serviceProvider,
  resourceNamesClass,
  settingNamesFile,
]);

export function prefilteredRules(
  pool: ClassPool,
  tasks: readonly [Task, ...Task[]],
  resources: () => readonly (readonly [string, Resource])[],
  keys: TaskKeys,
): Rule[] {
  const allTasks = lazy(() => {
    const labels = tasks.flatMap((task) => Object.keys(task.settings));
    const runtime = {
      task: { ...tasks[0], settings: Object.fromEntries(labels.map((label) => [label, `${ROOT_MARK}/`])) },
      workingDir: '',
      resources: resources(),
      libraries: [],
      testTypes: new Set<string>(),
      files: repositoryFiles(keys),
      toolFiles: keys.files.tools,
      outputs: { names: new FileNames([], keys.workspace.root), idOf: () => '' },
      textOf: () => undefined,
    };
    return new ClassGraph(new ClassIndex(onAnyClasspath(pool)), runtime, RULES);
  });
  const prefilter = (ask: (reach: Reach) => Targets | undefined, reach: Reach) =>
    ask(allTasks())?.some(Boolean) ? (ask(reach) ?? []) : [];

  return RULES.map((rule): Rule => {
    if (!PREFILTERED.has(rule)) return rule;
    const filtered = { ...rule };
    if (rule.inCode)
      filtered.inCode = (code, owner, reach) =>
        prefilter((where) => rule.inCode?.(code, owner, where), reach);
    if (rule.onUse) filtered.onUse = (type, reach) => prefilter((where) => rule.onUse?.(type, where), reach);
    if (rule.onOpen)
      filtered.onOpen = (type, reach) => prefilter((where) => rule.onOpen?.(type, where), reach);
    return filtered;
  });
}
