// A footprint lets a run skip Gradle altogether if only ignored files have changed since a green run. It lists all
// else that the model and the keys were made from, so anything missing from it could change unseen.
import { baseName, isOutside, isWithinAny, parentOf, PathIndex, selfAndAncestors } from '../base/paths.js';
import { brief } from '../model/facts.js';
import { Ledger, type Footprint } from '../model/ledger.js';
import type { Model } from '../model/task.js';
import { LogicText } from './files/logic-text.js';
import { KnownGood } from './known-good.js';
import { Selection } from './selection.js';
import { inputRoots } from './tasks/task-graph.js';
import type { TaskKeys } from './tasks/task-keys.js';

const MOST_TASKS = 10_000;
const MOST_IGNORED = 10_000;
/** A shorter one, such as the branch `main`, occurs by chance. */
const SHORTEST_VALUE = 7;

/**
 * Undefined unless a green run leaves nothing to do, and the model follows from what a footprint covers.
 *
 * @param perRun Which variables differ from run to run, and such values, the commit among them.
 */
export function footprintOf(
  model: Model,
  keys: TaskKeys,
  isIgnored: (path: string) => boolean,
  perRun: { readonly has: (variable: string) => boolean; readonly values: readonly string[] },
): Footprint | undefined {
  const { files, graph } = keys;
  const ignored = [...files.ids].filter(([path]) => isIgnored(path));
  if (graph.tasks.length > MOST_TASKS || ignored.length > MOST_IGNORED) return undefined;
  if (graph.tasks.some((task) => keys.of(task).key === undefined || keys.of(task).changesWithoutDiff))
    return undefined;

  const logic = new LogicText([...files.logicFiles, ...model.logic.paths.filter(isOutside)], keys.workspace);
  const values = perRun.values.filter(({ length }) => length >= SHORTEST_VALUE);
  const hasPerRunValue = (setting: string) => values.some((value) => setting.includes(value));
  if (logic.looksOutside || graph.tasks.some((task) => Object.values(task.settings).some(hasPerRunValue)))
    return undefined;

  const tasks = tasksIfAllPassed(keys);
  const groups = keys.groups();
  // Gradle writes a jar's manifest while it is asked for the model. Any other such file could come from anywhere.
  const isUnversioned = (label: string) => {
    const [, path] = /^unversioned (.*)/s.exec(label) ?? [];
    return (
      path !== undefined &&
      (!/\/tmp\/[^/]+\/MANIFEST\.MF$/.test(path) || hasPerRunValue(keys.workspace.textOf(path) ?? ''))
    );
  };
  if (!tasks || groups.some(({ labels }) => labels.some(isUnversioned))) return undefined;

  const named = new Set(
    groups.filter(({ name }) => name.startsWith('files named for ')).flatMap((group) => group.paths),
  );
  const read = new Set([
    ...model.logic.paths,
    ...graph.tasks.flatMap((task) => [...inputRoots(task), ...(task.test?.classpath ?? [])]),
  ]);
  const generated = new Set([...model.generatedDirs, ...graph.tasks.flatMap((task) => task.outputs)]);
  // What Gradle has downloaded is filed by version and content.
  const downloads = new Set(model.toolDirs.flatMap((dir) => [`${dir}/caches`, `${dir}/wrapper/dists`]));
  const isFound = (path: string) =>
    !files.ignored.has(path) && !files.logicFiles.has(path) && !logic.namesFile(path);
  const watched = new Set([
    ...[...read].filter((path) => !isOutside(path) && !isWithinAny(path, generated)),
    ...files.logicFiles,
    ...named,
    ...graph.tasks.flatMap((task) => keys.undeclared.of(task).roots),
    ...wholeFolders(named, files.ids.keys()),
    // A script may have found a task's input by listing its folder.
    ...ignored.flatMap(([path]) => (isFound(path) ? parentOf(path) : [])),
    ...ignored.flatMap(([path]) => (logic.namesFile(path) || logic.namesKindOf(path) ? path : [])),
    ...[...new Set(ignored.flatMap(([path]) => [...selfAndAncestors(parentOf(path))]))].filter((dir) =>
      logic.namesFolder(dir),
    ),
  ]);
  return {
    configuration: keys.configurationKey,
    tasks,
    ignored: Object.fromEntries(ignored.map(([path, id]) => [path, shortId(id)])),
    watched: topmost(watched),
    generated: topmost(generated).filter((path) => !isOutside(path)),
    outside: [
      ...[...read].filter((path) => isOutside(path) && !isWithinAny(path, downloads)),
      ...model.toolDirs.map((dir) => `${dir}/release`),
    ],
    variables: logic.variables(perRun.has),
  };
}

/** The ignored files that differ from the footprint's. Undefined if one of them may count. */
export function harmlessChanges(
  footprint: Footprint,
  ignored: ReadonlyMap<string, string>,
  isMentioned: (words: readonly string[]) => boolean,
  isFolder: (path: string) => boolean,
): string[] | undefined {
  const before = new Map(Object.entries(footprint.ignored));
  const changed = [...new Set([...ignored.keys(), ...before.keys()])].filter((path) => {
    const id = ignored.get(path);
    return before.get(path) !== (id === undefined ? undefined : shortId(id));
  });
  const watched = new Set(footprint.watched);
  if (changed.some((path) => isWithinAny(path, watched))) return undefined;
  // A test may name a file or a folder that was not there.
  const old = new PathIndex(before.keys());
  const words = changed
    .filter((path) => !before.has(path))
    .flatMap((path) =>
      [...selfAndAncestors(path)].filter((each) => !isFolder(each) && old.under(each).length === 0),
    )
    .map((path) => baseName(path).replace(/(.)\.\w+$/, '$1'));
  return words.length > 0 && isMentioned(words) ? undefined : changed;
}

const shortId = (id: string) => brief(id) + brief(`${id}.`);

/** Undefined if some task would run although every key has passed. */
function tasksIfAllPassed(keys: TaskKeys): Footprint['tasks'] | undefined {
  const ledger = new Ledger();
  for (const task of keys.graph.tasks)
    ledger.set('outcomes', keys.of(task).key ?? '', { passed: true, count: 0 }, 1);
  const selection = new Selection(keys, new KnownGood(ledger, keys), {
    all: false,
    alwaysRun: [],
    inspects: () => false,
  });
  const tasks = selection.decide({ tasks: new Map(), failed: [], classes: new Map() });
  if (tasks.length === 0 || tasks.some(({ action }) => action !== 'skip')) return undefined;
  return tasks.map(({ id, kind, key }) => [id, kind, kind === 'disabled' ? null : (key ?? null)] as const);
}

/** A test may name a folder only if all of its files are named. */
function wholeFolders(named: ReadonlySet<string>, all: Iterable<string>): string[] {
  const partial = new Set([...all].flatMap((path) => (named.has(path) ? [] : [...selfAndAncestors(path)])));
  return [...named].flatMap((path) => [...selfAndAncestors(path)].filter((dir) => !partial.has(dir)));
}

function topmost(paths: ReadonlySet<string>): string[] {
  return [...paths].filter((path) => path === '' || !isWithinAny(parentOf(path), paths)).sort();
}
