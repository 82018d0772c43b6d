import { baseName, isOutside } from '../../base/paths.js';
import type { Bundle } from '../../bytecode/summary.js';
import type { Task, TestSetup } from '../../gradle/model.js';
import { Facts, keyOf, type Baseline } from '../facts.js';
import type { Link } from '../plan.js';
import { obstacleToPreparing } from '../preparation.js';
import { RULES } from '../rules/table.js';
import type { TaskKeys } from '../task-keys.js';
import { chainsSince } from './chains.js';
import { ClassIndex } from './class-index.js';
import { ClosureHashes } from './closure-hashes.js';
import { membersOf, type Member } from './members.js';
import { Reach } from './reach.js';
import { steadying } from './resources.js';
import { surroundingsOf } from './surroundings.js';
import { entangling, findTestClasses, foreignEngine, mayWait, type TestClass } from './test-classes.js';
import { isNamed } from './titles.js';

/** An entry of a class path: one of ours, read in full, or a library, only listed. */
export type Entry = { readonly path: string } & (
  { readonly bundle: Bundle } | { readonly entries: readonly string[] }
);

export interface KeyedClass {
  readonly name: string;
  readonly key: string;
  readonly files: readonly string[];
  /** It may skip its tests for want of something that no key covers. */
  readonly mayWait: boolean;
}

export interface ClassKeys {
  readonly classes: readonly KeyedClass[];
  /** Why, if any of the classes runs, all must. */
  readonly together: string | undefined;
  readonly hasCandidates: boolean;
  /** The parts of the keys that all classes share. */
  readonly shared: readonly Facts[];
  /** The other facts that a baseline needs to explain a later change. */
  facts(): Facts[];
  /** By class name, for those that reach a change since the baseline. */
  chains(baseline: Baseline): Map<string, Link[]>;
  /** The classes that may run tests for one of `classes`. Empty for any other name. */
  members(className: string): Member[];
  /** Whether the build has a class of this dotted or simple name on the class path, test or not. */
  has(name: string): boolean;
}

/** The task cannot be narrowed. */
export interface Whole {
  readonly whole: string;
}

export function isOwnEntry(path: string, test: Task, keys: TaskKeys): boolean {
  return !isOutside(path) || keys.graph.writersOf(path, test).length > 0;
}

/** What rules out selection by class before anything is compiled. */
export function wholeFromModel(test: Task, keys: TaskKeys): Whole | undefined {
  if (test.test?.notClasses) return { whole: 'its tests come from suite files or definition folders' };
  const obstacle = obstacleToPreparing(keys.graph, test);
  if (obstacle !== undefined) return { whole: obstacle };
  // What feeds the class path needs no key, because the class path itself is read.
  const blocking =
    keys.of(test).ownUnknown ??
    keys.graph
      .sideInputs(test)
      .map((task) => keys.of(task).unknown)
      .find(Boolean);
  return blocking && { whole: `${blocking.task} cannot be judged: ${blocking.cause}` };
}

export function classKeys(
  task: Task,
  setup: TestSetup,
  classpath: readonly Entry[],
  candidates: readonly string[],
  keys: TaskKeys,
): ClassKeys | Whole {
  const own = classpath.flatMap((entry) =>
    'bundle' in entry ? { ...entry, owner: keys.graph.writersOf(entry.path, task)[0]?.projectDir ?? '' } : [],
  );
  const libraries = classpath.flatMap((entry) =>
    'entries' in entry ? { name: baseName(entry.path), entries: entry.entries } : [],
  );
  const [unreadable] = own.flatMap(({ bundle }) => bundle.unreadable);
  if (unreadable !== undefined) return { whole: `its class path cannot be read (${unreadable})` };
  const resources = own.flatMap(({ bundle }) => [...bundle.resources]);
  const engine = foreignEngine(
    libraries,
    resources.map(([path]) => path),
  );
  if (engine !== undefined)
    return { whole: `a test engine from ${engine} may run tests that are not classes` };

  const index = new ClassIndex(own);
  const tests = findTestClasses(candidates, index);
  const entangled = entangling(tests);
  const together = setup.laterActions
    ? 'an action after the tests, such as doLast, may judge them all'
    : entangled && `${entangled.name} makes, sets up, listens to or waits for other classes`;
  const reach = new Reach(index, surroundingsOf(task, setup, { index, resources, libraries }, keys), RULES);
  const rootOf = (test: TestClass) => {
    if (together === undefined) return reach.test(test);
    const all = reach.bundle('the tests that run together', () => [
      ...tests.map((each) => reach.test(each)),
      setup.laterActions ? reach.everything : undefined,
    ]);
    return reach.bundle(test.name, () => [all]);
  };
  const hashes = new ClosureHashes();
  const roots = tests.map((test) => ({ test, node: rootOf(test), ...hashes.of(rootOf(test)) }));
  const shared = [...keys.sharedByClasses(task), classpathFacts(task, setup, classpath, keys)];
  const sharedKey = keyOf(task.id, shared);

  return {
    classes: roots.map(({ test, hash }) => ({
      name: test.name,
      files: test.files,
      mayWait: mayWait(test),
      key: keyOf(test.name, [], sharedKey, hash),
    })),
    together,
    hasCandidates: candidates.length > 0,
    shared,
    facts: () => reach.facts(),
    chains: (baseline) => (baseline.has(`class path ${task.id}`) ? chainsSince(baseline, roots) : new Map()),
    members: (className) =>
      tests.filter((test) => test.name === className).flatMap((test) => membersOf(test, index)),
    has: (name) => index.all.some((type) => isNamed(type.name, name)),
  };
}

/** Everything on the class path but our own classes. */
function classpathFacts(task: Task, setup: TestSetup, classpath: readonly Entry[], keys: TaskKeys): Facts {
  const steady = steadying(keys.volatile, setup.normalization);
  const assumed = new Set<string>();
  const order: string[] = [];
  const facts = classpath.flatMap((entry): (readonly [string, string])[] => {
    const [writer] = keys.graph.writersOf(entry.path, task);
    // The name of a jar of ours may hold a version, so its task stands for it.
    order.push(writer?.id ?? baseName(entry.path));
    if (!writer || !('bundle' in entry))
      return keys.files.inputFacts(task, { paths: [entry.path], trees: [] });
    return [...entry.bundle.resources].flatMap(([path, resource]) => {
      const { digest, assumed: guessed } = steady(path, resource);
      if (guessed) assumed.add(baseName(path));
      return digest === undefined ? [] : [[`resource ${path} of ${writer.id}`, digest] as const];
    });
  });
  // A checked-in file is no stamp, whatever its name, and its edits count.
  const sources =
    assumed.size === 0 ? [] : [...keys.graph.feeders(task)].flatMap((feeder) => keys.files.claimedBy(feeder));
  const edited = sources.filter(
    (path) => assumed.has(baseName(path)) && !keys.workspace.snapshot.untracked.has(path),
  );
  return new Facts(`class path ${task.id}`, [
    ...facts,
    ...keys.files.factsOf(edited),
    ['the order of the class path', order.join('\n')],
  ]);
}
