// A test class's key has two parts: what all classes of its task share (settings, libraries, resources), and a hash of
// the code and files that this class can reach. A class whose key has passed is skipped, so all that can change its
// outcome must be in one of the two. Where that cannot be known, the task runs whole.
import { lazy } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { memoize, memoizePair } from '../../base/memoize.js';
import { isOutside } from '../../base/paths.js';
import { Facts, keyOf, type Baseline } from '../../model/facts.js';
import type { Declared } from '../../model/plan.js';
import type { Link } from '../../model/reason.js';
import type { Task, TestSetup } from '../../model/task.js';
import { obstacleToPreparing } from '../tasks/preparation.js';
import type { TaskKeys } from '../tasks/task-keys.js';
import { tasksBesideClasspath } from '../tasks/test-classpath.js';
import { ClasspathValues } from '../traces/classpath-values.js';
import { groupsBySlice } from '../traces/slices.js';
import { TracedClasses } from '../traces/traced-classes.js';
import { factsOfClass } from './classpath/class-hashes.js';
import { ClassIndex } from './classpath/class-index.js';
import type { OwnedBundle } from './classpath/class-pool.js';
import { onClasspath } from './classpath/class-sources.js';
import { classpathFacts, type ClasspathEntry } from './classpath/classpath-facts.js';
import { duplicateClassFacts } from './classpath/duplicate-classes.js';
import { declaredTests } from './declared-tests.js';
import { CrossTaskGraph } from './graph/cross-task-graph.js';
import { reasonToRunTogether, TestGraph } from './graph/test-graph.js';
import { membersOf, type Member } from './members.js';
import { findTestClasses, foreignEngine, maySkipItself, type TestClass } from './test-classes.js';
import { librariesIn, resourcesIn, runtimeOf } from './test-runtime.js';

export type { ClasspathEntry };

interface KeyedClass {
  readonly name: string;
  readonly key: string;
  readonly files: readonly string[];
  /** It may skip its tests for want of Docker or a variable, which no key covers. */
  readonly mayWait: boolean;
  readonly declared: () => Declared;
  /** The container that it may share with other tests. */
  readonly container: string | undefined;
}

export interface ClassKeys {
  readonly classes: readonly KeyedClass[];
  /** Why, if any of the classes runs, all must. */
  readonly together: string | undefined;
  readonly hasCandidates: boolean;
  /** The parts of the keys that all classes share. */
  readonly shared: readonly Facts[];
  /** The code of the tests that share a container, by class. */
  readonly containerTests: Facts;
  /** Undefined if the classes run together, so that no trace can let one be skipped. */
  readonly traced: (() => TracedClasses) | undefined;
  /** The other facts that a baseline needs to explain a later change. */
  facts(): Facts[];
  /** By class name, for those that reach a change since the baseline. */
  chains(baseline: Baseline): Pick<ReadonlyMap<string, Link[]>, 'get'>;
  /** The classes that may run tests for one of `classes`. Empty for any other name. */
  members(className: string): Member[];
}

/** Why a Test task cannot be selected class by class. */
export interface WholeTask {
  readonly whole: string;
}

/** Each group once, though Test tasks share most of them. */
export function factsOf(analyses: Iterable<ClassKeys | WholeTask>): Set<Facts> {
  const groups = new Set<Facts>();
  for (const found of analyses)
    for (const group of 'classes' in found ? [...found.shared, ...found.facts()] : []) groups.add(group);
  return groups;
}

const knownEntries = memoize((test: Task) => new Set(test.test?.classpath));

/** Whether the build made an entry of a class path. One that the model lacks is a project's artifact, transformed. */
export function isOwnEntry(path: string, test: Task, keys: TaskKeys): boolean {
  return !isOutside(path) || keys.graph.writersOf(path, test).length > 0 || !knownEntries(test).has(path);
}

/** What rules out selection by class before anything is compiled. */
export const mustRunWhole = memoizePair((test: Task, keys: TaskKeys): WholeTask | undefined => {
  if (test.test?.notClasses) return { whole: 'its tests come from suite files or definition folders' };
  const obstacle = obstacleToPreparing(keys.graph, test);
  if (obstacle !== undefined) return { whole: obstacle };
  // What feeds the class path needs no key, because the class path itself is read.
  const blocking =
    keys.of(test).ownUnknown ??
    tasksBesideClasspath(keys.graph, test)
      .map((task) => keys.of(task).unknown)
      .find(Boolean);
  return blocking && { whole: `${blocking.task} cannot be judged: ${blocking.cause}` };
});

const ownerOf = (path: string, test: Task, keys: TaskKeys) =>
  keys.graph.writersOf(path, test)[0]?.projectDir ?? '';

function ownBundles(task: Task, classpath: readonly ClasspathEntry[], keys: TaskKeys): OwnedBundle[] {
  return classpath.flatMap((entry) =>
    'bundle' in entry ? { bundle: entry.bundle, owner: ownerOf(entry.path, task, keys) } : [],
  );
}

/** For recording a task's traces. Undefined if its class path cannot be read. */
export function classpathValues(
  task: Task,
  classpath: readonly ClasspathEntry[],
  keys: TaskKeys,
): ClasspathValues | undefined {
  const own = ownBundles(task, classpath, keys);
  if (!task.test || own.some(({ bundle }) => bundle.unreadable.length > 0)) return undefined;
  return new ClasspathValues(task, task.test, classpath, new ClassIndex(onClasspath(own)), keys);
}

/** Lets `classKeys` share work between these Test tasks. */
export function crossTaskGraph(
  classpaths: ReadonlyMap<Task, readonly ClasspathEntry[]>,
  keys: TaskKeys,
): CrossTaskGraph {
  const own = [...classpaths].map(([task, classpath]) => [task, ownBundles(task, classpath, keys)] as const);
  return new CrossTaskGraph(new Map(own), keys);
}

/** @param crossTask It must have been made with this task and class path. */
export function classKeys(
  task: Task,
  setup: TestSetup,
  classpath: readonly ClasspathEntry[],
  candidates: readonly string[],
  keys: TaskKeys,
  crossTask = crossTaskGraph(new Map([[task, classpath]]), keys),
): ClassKeys | WholeTask {
  const own = ownBundles(task, classpath, keys);
  const libraries = librariesIn(classpath);
  const [unreadable] = own.flatMap(({ bundle }) => bundle.unreadable);
  if (unreadable !== undefined) return { whole: `its class path cannot be read (${unreadable})` };
  const resources = resourcesIn(classpath);
  const engine = foreignEngine(libraries, resources);
  if (engine !== undefined)
    return { whole: `a test engine from ${engine} may run tests that are not classes` };

  const index = new ClassIndex(onClasspath(own, crossTask.pool));
  const tests = findTestClasses(candidates, index);
  const newGraph = () => {
    const runtime = runtimeOf(task, setup, { index, resources, libraries }, keys);
    return new TestGraph(crossTask, index, runtime, setup, tests);
  };
  const duplicates = duplicateClassFacts(classpath, crossTask.pool, (path) => ownerOf(path, task, keys));
  const ofTask = keys.sharedByClassesNow(task);
  // The group's name goes into keys.
  const rivals = new Facts(`rivals in ${task.id}`, duplicates);
  const shared = [...ofTask, classpathFacts(task, setup, classpath, keys), rivals];
  const sharedKey = keyOf(task.id, shared);
  let graph: TestGraph | undefined = newGraph();
  const sharing = new Map(
    graph.containerGroups.flatMap(({ container, tests }) => tests.map((test) => [test, container] as const)),
  );
  const codeOf = ({ types }: TestClass) =>
    digestOf(types.map((type) => factsOfClass(type, index.ownerOf(type)).digest));
  const containerTests = new Facts(
    `container tests of ${task.id}`,
    [...sharing.keys()].map((test) => [test.name, codeOf(test)]),
  );
  const classes: KeyedClass[] = [];
  for (const test of tests) {
    const key = keyOf(test.name, [], sharedKey, graph.hashOf(test));
    const declared = lazy(() => declaredTests(test, index));
    classes.push({
      name: test.name,
      files: test.files,
      mayWait: maySkipItself(test),
      declared,
      key,
      container: sharing.get(test),
    });
  }
  const outlines = graph.reach.outlines();
  const { containerUsers } = graph;
  if (!crossTask.keeps(graph.reach)) graph = undefined;
  const together = reasonToRunTogether(setup, tests);
  const values = () => new ClasspathValues(task, setup, classpath, index, keys);
  const traced = () =>
    new TracedClasses({
      task: task.id,
      tests,
      shared: [...keys.withoutLooseFiles(task, ofTask), values().outline(), rivals],
      groups: groupsBySlice(containerUsers, index, resources, Object.entries(task.settings).flat()),
      codeOf,
      values,
      graph: () => graph ?? newGraph(),
    });

  return {
    classes,
    together,
    traced: together === undefined ? lazy(traced) : undefined,
    hasCandidates: candidates.length > 0,
    shared,
    containerTests,
    facts: () => [
      containerTests,
      ...index.all.map((type) => factsOfClass(type, index.ownerOf(type))),
      outlines,
    ],
    chains: (baseline) => {
      const searched = lazy(() => graph ?? newGraph());
      const isKnown = baseline.has(`class path ${task.id}`);
      return { get: (name) => (isKnown ? searched().chainOf(name, baseline) : undefined) };
    },
    members: (className) =>
      tests.filter((test) => test.name === className).flatMap((test) => membersOf(test, index)),
  };
}
