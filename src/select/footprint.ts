// What a stored plan of nothing rests on, besides the files that are not ignored.
import { baseName, isOutside, isWithinAny, parentOf, PathIndex, selfAndAncestors } from '../base/paths.js';
import type { Model, TaskKind } from '../gradle/model.js';
import { brief } from './facts.js';
import { Knowledge } from './knowledge.js';
import { Ledger } from './ledger.js';
import { Selection } from './selection.js';
import type { TaskKeys } from './task-keys.js';

export interface Footprint {
  /** Nothing runs if all of these keys have passed. */
  readonly tasks: readonly (readonly [id: string, kind: TaskKind, key: string | null])[];
  /** A short digest of each file that `ignore` covers. */
  readonly ignored: Readonly<Record<string, string>>;
  /** Files and folders in which even an ignored file counts. */
  readonly watched: readonly string[];
  /** Folders and files that Gradle writes. */
  readonly generated: readonly string[];
  /** Files outside the repository that the build is made of. */
  readonly outside: readonly string[];
  /** The variables that differ from run to run and that the build logic names, or `*` for all. */
  readonly variables: readonly string[];
}

const MOST_TASKS = 10_000;
const MOST_IGNORED = 10_000;

/** Build logic that asks git, another program, the clock, the network or a die may answer otherwise next time. */
const LOOKS_OUTSIDE =
  /\.execute\s*\(|\b(exec|javaexec)\s*[({]|ProcessBuilder|ValueSource|["'/]\.?git["'/ ]|[gG]rgit|jgit|\bDate\b|Calendar|\.now\s*\(|TimeMillis|nanoTime|[rR]andom|toURL|openConnection|openStream|URL\s*\(|Http(Client|Request)|Socket|from\s*[:=(]\s*["']http|user\.home|\.\.\/\.\.\/\.\./;
const LOOKS_AT_ALL_VARIABLES =
  /(getenv|environmentVariable)\s*\((?!\s*(["'])\w+\2)|getenv(?!\s*\()|System\.env\b(?!\.[A-Z_]+\b|\[\s*(["'])\w+\3)|environmentVariablesPrefixedBy/;
/** The model does not say whether a plugin of the settings has a fixed version. */
const MOVING_VERSION = /\+["']|latest\.|SNAPSHOT/;
const PLUGIN_LOOKS_OUTSIDE = /git|scm|release|reckon|semver|version|affected|commit/i;

/**
 * Undefined unless a green run leaves nothing to do, and the model follows from what a footprint covers.
 *
 * @param fleeting Which variables differ from run to run, and such values, the commit among them.
 */
export function footprintOf(
  model: Model,
  keys: TaskKeys,
  isIgnored: (path: string) => boolean,
  fleeting: { readonly has: (variable: string) => boolean; readonly values: readonly string[] },
): Footprint | undefined {
  const { files, workspace } = keys;
  const ignored = [...files.ids].filter(([path]) => isIgnored(path));
  if (keys.graph.tasks.length > MOST_TASKS || ignored.length > MOST_IGNORED) return undefined;
  if (keys.graph.tasks.some((task) => keys.of(task).key === undefined || keys.of(task).drifts))
    return undefined;

  const roots = keys.graph.tasks.flatMap(({ inputs, test }) => [
    ...inputs.paths,
    ...inputs.trees.map(({ root }) => root),
    ...(test?.classpath ?? []),
  ]);
  // What Gradle has downloaded is filed by version and content.
  const caches = new Set(model.toolDirs.map((dir) => `${dir}/caches`));
  const outside = [...new Set([...model.logic.paths, ...roots])].filter(
    (path) => isOutside(path) && !isWithinAny(path, caches),
  );
  const scripts = [...files.logicFiles, ...model.logic.paths.filter(isOutside)].filter(
    (path) => !/(^|\/)(gradlew[^/]*|\.github\/.*)$|\.jar$/.test(path),
  );
  const texts = scripts.map((path) => ({ path, text: workspace.textOf(path) ?? '' }));
  const logic = texts.map(({ text }) => text).join('\n');
  const settings = keys.graph.tasks.flatMap((task) => Object.values(task.settings)).join('\n');
  const doubtful =
    LOOKS_OUTSIDE.test(logic) ||
    texts.some(({ path, text }) => baseName(path).startsWith('settings.') && MOVING_VERSION.test(text)) ||
    model.logic.paths.some((path) => path.endsWith('.jar') && PLUGIN_LOOKS_OUTSIDE.test(baseName(path))) ||
    fleeting.values.some((value) => /\d.{5}/.test(value) && settings.includes(value));
  if (doubtful) return undefined;

  const labels = keys
    .groups()
    .flatMap((group) => Object.keys(group.toBaseline()).map((label) => ({ group, label })));
  const tasks = idleTasks(keys);
  if (!tasks || labels.some(({ label }) => label.startsWith('unversioned '))) return undefined;

  const named = new Set(
    labels.flatMap(({ group, label }) =>
      group.name.startsWith('files named for ') ? label.slice('file '.length) : [],
    ),
  );
  const generated = new Set([...model.generatedDirs, ...keys.graph.tasks.flatMap((task) => task.outputs)]);
  const watched = new Set([
    ...[...roots, ...model.logic.paths].filter((path) => !isOutside(path) && !isWithinAny(path, generated)),
    ...files.logicFiles,
    ...named,
    ...wholeFolders(named, files.ids.keys()),
    // A script may have found the file by listing its folder.
    ...ignored.flatMap(([path]) =>
      files.ignored.has(path) || files.logicFiles.has(path) ? [] : parentOf(path),
    ),
    ...ignored.flatMap(([path]) => [...selfAndAncestors(path)].filter((each) => isQuoted(each, path, logic))),
  ]);
  return {
    tasks,
    ignored: Object.fromEntries(ignored.map(([path, id]) => [path, briefly(id)])),
    watched: outermost(watched),
    generated: outermost(generated).filter((path) => !isOutside(path)),
    outside: [...outside, ...model.toolDirs.map((dir) => `${dir}/release`)],
    variables: LOOKS_AT_ALL_VARIABLES.test(logic)
      ? ['*']
      : [...new Set(logic.match(/\b[A-Z][A-Z\d_]+\b/g))].filter(fleeting.has).sort(),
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
    return before.get(path) !== (id === undefined ? undefined : briefly(id));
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

const briefly = (id: string) => brief(id) + brief(`${id}.`);

/** What selection would do if every key had passed. */
function idleTasks(keys: TaskKeys): Footprint['tasks'] | undefined {
  const ledger = new Ledger();
  for (const task of keys.graph.tasks)
    ledger.set('outcomes', keys.of(task).key ?? '', { passed: true, count: 0 }, 1);
  const selection = new Selection(keys, new Knowledge(ledger, keys), {
    all: false,
    alwaysRun: [],
    inspects: () => false,
  });
  const tasks = selection.decide({ ran: new Map(), failed: [], classes: new Map() });
  if (tasks.length === 0 || tasks.some(({ action }) => action !== 'skip')) return undefined;
  return tasks.map(({ id, kind, key }) => [id, kind, kind === 'disabled' ? null : (key ?? null)] as const);
}

/** A test may name a folder only if all of its files are named. */
function wholeFolders(named: ReadonlySet<string>, all: Iterable<string>): string[] {
  const partial = new Set([...all].flatMap((path) => (named.has(path) ? [] : [...selfAndAncestors(path)])));
  return [...named].flatMap((path) => [...selfAndAncestors(path)].filter((dir) => !partial.has(dir)));
}

/** Whether the logic names a file, its kind, or a folder on the way to it. */
function isQuoted(each: string, file: string, logic: string): boolean {
  const name = baseName(each);
  if (each !== file)
    return (
      name !== '' &&
      new RegExp(`["'/]${name.replace(/\W/g, '.')}["'/]`).test(logic) &&
      !/^\.github/.test(each)
    );
  const [extension] = /(?<=.)\.\w+$/.exec(name) ?? [];
  return (
    logic.includes(name) ||
    (extension !== undefined && [`"`, `'`].some((end) => logic.includes(extension + end)))
  );
}

function outermost(paths: ReadonlySet<string>): string[] {
  return [...paths].filter((path) => path === '' || !isWithinAny(parentOf(path), paths)).sort();
}
