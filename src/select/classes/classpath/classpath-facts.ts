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

/** Libraries, resources and the order of the entries. A change to any of them selects every class of the task. */
export function classpathFacts(
  task: Task,
  setup: TestSetup,
  classpath: readonly ClasspathEntry[],
  keys: TaskKeys,
): Facts {
  const hash = resourceHasher(keys.volatile, setup.normalization, keys.commit);
  const leftOut = new Set<string>();
  const order: string[] = [];
  // Any other entry has come out of a transform, and is read like the artifact that went in.
  const known = new Set(setup.classpath);
  const facts = classpath.flatMap((entry): (readonly [string, string])[] => {
    const [writer] = keys.graph.writersOf(entry.path, task);
    // The name of a jar of ours may hold a version, so its task stands for it, unless code may look at that name.
    const producer = writer?.id ?? baseName(entry.path);
    order.push(writer && isNameSeen(baseName(entry.path), classpath) ? baseName(entry.path) : producer);
    if (!('bundle' in entry) || (!writer && known.has(entry.path)))
      return keys.files.inputFacts(task, { paths: [entry.path], trees: [] });
    return [...entry.bundle.resources].flatMap(([path, resource]) => {
      const { digest, assumed } = hash(path, resource);
      if (assumed) leftOut.add(baseName(path));
      return digest === undefined ? [] : [[`resource ${path} of ${producer}`, digest] as const];
    });
  });
  // A checked-in `git.properties` is not written anew by each build, so its edits count.
  const behind = leftOut.size === 0 ? [] : [...tasksBehindClasspath(keys.graph, task)];
  const sources = behind.flatMap((other) => keys.files.inputsOf(other));
  const edited = sources.filter(
    (path) => leftOut.has(baseName(path)) && !keys.workspace.snapshot.untracked.has(path),
  );
  return new Facts(`class path ${task.id}`, [
    ...facts,
    ...keys.files.factsOf(edited),
    ['the order of the class path', order.join('\n')],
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
