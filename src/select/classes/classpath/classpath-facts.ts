import { memoize } from '../../../base/memoize.js';
import { baseName } from '../../../base/paths.js';
import type { JarOrFolder } from '../../../bytecode/summary.js';
import { Facts } from '../../../model/facts.js';
import type { Task, TestSetup } from '../../../model/task.js';
import type { TaskKeys } from '../../tasks/task-keys.js';
import { tasksBehindClasspath } from '../../tasks/test-classpath.js';
import { partsOf } from './class-index.js';
import { resourceHasher } from './resources.js';

/** An entry of a class path: one of ours, read in full, or a library, only listed. */
export type ClasspathEntry = { readonly path: string } & (
  { readonly bundle: JarOrFolder } | { readonly entries: readonly string[] }
);

const producerOf = (entry: ClasspathEntry, task: Task, keys: TaskKeys) =>
  keys.graph.writersOf(entry.path, task)[0];

/** A name for each entry. That of a jar of ours may hold a version, so its task stands for it, unless code may look at that name. */
export function orderOf(task: Task, classpath: readonly ClasspathEntry[], keys: TaskKeys): string[] {
  return classpath.map((entry) => {
    const [name, producer] = [baseName(entry.path), producerOf(entry, task, keys)];
    return producer && !isNameSeen(name, classpath) ? producer.id : name;
  });
}

/** The resources of the build's own entries, less what changes with each build. */
export function ownResourcesOf(
  task: Task,
  setup: TestSetup,
  classpath: readonly ClasspathEntry[],
  keys: TaskKeys,
) {
  const hash = resourceHasher(keys.volatile, setup.normalization, keys.commit);
  const leftOut = new Set<string>();
  const resources = classpath.flatMap((entry) => {
    const producer = producerOf(entry, task, keys)?.id ?? baseName(entry.path);
    return [...('bundle' in entry ? entry.bundle.resources : [])].flatMap(([path, resource]) => {
      const { digest, assumed } = hash(path, resource);
      if (assumed) leftOut.add(baseName(path));
      const label = `resource ${path} of ${producer}`;
      return digest === undefined ? [] : { label, path, digest, size: resource.bytes?.length };
    });
  });
  // A checked-in `git.properties` is not written anew by each build, so its edits count.
  const behind = leftOut.size === 0 ? [] : [...tasksBehindClasspath(keys.graph, task)];
  const sources = behind.flatMap((other) => keys.files.inputsOf(other));
  const edited = sources.filter(
    (path) => leftOut.has(baseName(path)) && !keys.workspace.snapshot.untracked.has(path),
  );
  return { resources, edited: keys.files.factsOf(edited) };
}

/** Libraries, resources and the order of the entries. A change to any of them changes the key of every class of the task. */
export function classpathFacts(
  task: Task,
  setup: TestSetup,
  classpath: readonly ClasspathEntry[],
  keys: TaskKeys,
): Facts {
  // Any other entry has come out of a transform, and is read like the artifact that went in.
  const known = new Set(setup.classpath);
  const isGiven = (entry: ClasspathEntry) =>
    !('bundle' in entry) || (!producerOf(entry, task, keys) && known.has(entry.path));
  const made = classpath.filter((entry) => !isGiven(entry));
  const { resources, edited } = ownResourcesOf(task, setup, made, keys);
  return new Facts(`class path ${task.id}`, [
    ...keys.files.inputFacts(task, { paths: classpath.filter(isGiven).map(({ path }) => path), trees: [] }),
    ...resources.map(({ label, digest }) => [label, digest] as const),
    ...edited,
    ['the order of the class path', orderOf(task, classpath, keys).join('\n')],
  ]);
}

/** The words of a jar's or folder's strings that may start the name of a jar, such as `lib-` in "lib-1.". */
const jarNamesIn = memoize((bundle: JarOrFolder) => {
  const strings = [...bundle.classes.values()].flatMap(partsOf).flatMap((code) => code.strings);
  return new Set(
    strings.flatMap((text) => (text.includes('-') ? (text.match(/[\w.-]+?-(?=\d|$)/g) ?? []) : [])),
  );
});

function isNameSeen(name: string, classpath: readonly ClasspathEntry[]): boolean {
  const [start] = /^.+?-(?=\d.*\.jar$)/.exec(name) ?? [];
  return (
    start !== undefined && classpath.some((entry) => 'bundle' in entry && jarNamesIn(entry.bundle).has(start))
  );
}
