// Some rules consult a table of their task for every method or class, and nearly always find nothing. That alone
// would keep any node from being shared.
import { lazy } from '../../../base/collections.js';
import { ROOT_MARK } from '../../../base/paths.js';
import type { Resource } from '../../../bytecode/summary.js';
import type { Task } from '../../../model/task.js';
import { FileNames } from '../../files/file-names.js';
import { namingConvention } from '../../rules/companions.js';
import { settingNamesFile } from '../../rules/files.js';
import { resourceNamesClass, serviceProvider } from '../../rules/resources.js';
import type { Rule, Targets } from '../../rules/rule.js';
import { RULES } from '../../rules/table.js';
import type { TaskKeys } from '../../tasks/task-keys.js';
import { ClassIndex } from '../classpath/class-index.js';
import type { ClassPool } from '../classpath/class-pool.js';
import { onAnyClasspath } from '../classpath/class-sources.js';
import { repositoryFiles } from '../test-runtime.js';
import { Reach } from './reach.js';

/**
 * More classes, resources or settings never make these find less in a method or class. So where they find
 * nothing with those of all tasks together, they find nothing in any task.
 */
const GROWING: ReadonlySet<Rule> = new Set([
  namingConvention,
  serviceProvider,
  resourceNamesClass,
  settingNamesFile,
]);

/** The rules, of which those above are asked about a task only if they find something in the widest case. */
export function prefilteredRules(
  pool: ClassPool,
  tasks: readonly [Task, ...Task[]],
  resources: () => readonly (readonly [string, Resource])[],
  keys: TaskKeys,
): Rule[] {
  const widest = lazy(() => {
    const labels = tasks.flatMap((task) => Object.keys(task.settings));
    const runtime = {
      task: { ...tasks[0], settings: Object.fromEntries(labels.map((label) => [label, `${ROOT_MARK}/`])) },
      workingDir: '',
      resources: resources(),
      libraries: [],
      testTypes: new Set<string>(),
      files: repositoryFiles(keys),
      outputs: { names: new FileNames([], keys.workspace.root), idOf: () => '' },
      textOf: () => undefined,
    };
    return new Reach(new ClassIndex(onAnyClasspath(pool)), runtime, RULES);
  });
  const sparing = (ask: (reach: Reach) => Targets | undefined, reach: Reach) =>
    ask(widest())?.some(Boolean) ? (ask(reach) ?? []) : [];

  return RULES.map((rule): Rule => {
    if (!GROWING.has(rule)) return rule;
    const spared = { ...rule };
    if (rule.inCode)
      spared.inCode = (code, owner, reach) => sparing((where) => rule.inCode?.(code, owner, where), reach);
    if (rule.onUse) spared.onUse = (type, reach) => sparing((where) => rule.onUse?.(type, where), reach);
    if (rule.onOpen) spared.onOpen = (type, reach) => sparing((where) => rule.onOpen?.(type, where), reach);
    return spared;
  });
}
