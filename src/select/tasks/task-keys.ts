// A task's key is a hash of all that can change its outcome: the environment, its code, settings and inputs,
// files that it may read without declaring them, and the keys of the tasks before it. A task whose key has passed is
// skipped, so whatever a task reads and its key leaves out is a way to a false green.
import { closure, getOrAdd } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { baseName, isOutside, isWithinAny } from '../../base/paths.js';
import { RULES_VERSION } from '../../base/version.js';
import { Facts, keyOf } from '../../model/facts.js';
import type { Model, Task } from '../../model/task.js';
import type { FileNames } from '../files/file-names.js';
import { ignoring, takingBack } from '../files/ignore.js';
import { RepositoryFiles } from '../files/repository-files.js';
import type { Workspace } from '../files/workspace.js';
import { earlierSetUp } from './goals.js';
import { withImpliedInputs } from './implied-inputs.js';
import { LogicFacts, WIRING } from './logic-facts.js';
import { NamedFiles, type Scanned } from './named-files.js';
import { inputRoots, TaskGraph } from './task-graph.js';
import { tasksBehindClasspath, tasksBesideClasspath } from './test-classpath.js';
import { UndeclaredInputs } from './undeclared-inputs.js';
import { settingFacts, Volatile } from './volatile.js';

export interface KeyOptions {
  readonly ignore: readonly string[];
  readonly volatile: readonly string[];
  /** Further files and folders that all tasks depend on, such as a workflow's local actions. */
  readonly logic: readonly string[];
  /** Further facts that all tasks depend on, such as the variables of the running job. */
  readonly setUp?: Readonly<Record<string, string>>;
  readonly scanned?: Scanned;
  /** The one that is checked out. Its hash in a resource is left out of class keys. */
  readonly commit?: string | undefined;
}

/** The task whose inputs do not tell whether it must run, and why. */
interface Unknown {
  readonly task: string;
  readonly cause: string;
}

interface TaskKey {
  /** Undefined if the task, or one before it, cannot be judged by its inputs. It then always runs. */
  readonly key: string | undefined;
  /**
   * Stands for the task in the keys of test classes. It leaves out the sources that a task only might read,
   * or any edit would run all the tests behind a set-up task.
   */
  readonly keyForTests: string | undefined;
  readonly unknown: Unknown | undefined;
  /** The same, unless it is only inherited from a dependency. */
  readonly ownUnknown: Unknown | undefined;
  /** What the key is a hash of. */
  readonly groups: readonly Facts[];
  /** As with a snapshot dependency. A green base then says nothing about the task. */
  readonly changesWithoutDiff: boolean;
}

/** The keys of all tasks of one build at one revision. */
export class TaskKeys {
  readonly graph: TaskGraph;
  readonly files: RepositoryFiles;
  readonly names: FileNames;
  readonly undeclared: UndeclaredInputs;
  readonly logic: LogicFacts;
  readonly volatile: Volatile;
  readonly commit: string | undefined;
  readonly workspace: Workspace;
  /** Of the outermost build. */
  readonly rootDir: string;
  /** What all tasks share. */
  readonly common: readonly Facts[];
  /** Why `common` holds all build logic, if it does. */
  readonly opaque: string | undefined;
  /** Stands for configuring the build, which can fail by itself: under the configuration cache, or on a warning. */
  readonly configurationKey: string;
  readonly #toolDirs: ReadonlySet<string>;
  readonly #generatedDirs: ReadonlySet<string>;
  readonly #keys = new Map<Task, TaskKey>();
  readonly #shared = new Map<Task, readonly Facts[]>();
  readonly #named: NamedFiles;

  constructor(declared: Model, workspace: Workspace, options: KeyOptions) {
    const model = withImpliedInputs(declared, workspace);
    this.workspace = workspace;
    this.commit = options.commit;
    this.rootDir = model.rootDir;
    this.graph = new TaskGraph(model);
    this.files = new RepositoryFiles(model, this.graph, workspace, {
      isIgnored: ignoring(options.ignore),
      isTakenBack: takingBack(options.ignore),
      moreLogic: options.logic,
    });
    this.#named = new NamedFiles(model, this.graph, this.files, workspace, options.scanned);
    this.names = this.#named.names;
    this.undeclared = new UndeclaredInputs(model, this.files, this.#named);
    this.volatile = new Volatile(options.volatile);
    this.#toolDirs = new Set(model.toolDirs);
    this.#generatedDirs = new Set(model.generatedDirs);
    this.common = [
      new Facts(
        'environment',
        settingFacts({ ...model.environment, "Ripple's rules": String(RULES_VERSION) }, this.volatile),
      ),
      this.files.setUp,
      new Facts('job', Object.entries(options.setUp ?? {})),
      ...(model.logic.opaque === undefined ? [] : [this.files.logic]),
    ];
    this.opaque = model.logic.opaque;
    this.logic = new LogicFacts(model, this.graph, this.files, this.volatile);
    this.configurationKey = keyOf(
      'configuration',
      [...this.common, this.files.logic],
      ...model.tasks.map(({ id }) => id),
    );
    const setUps = earlierSetUp(this.graph);
    for (const task of model.tasks) this.#keys.set(task, this.#compute(task, setUps.get(task)));
  }

  of(task: Task): TaskKey {
    const found = this.#keys.get(task);
    if (!found) throw new Error(`${task.id} has no key yet`);
    return found;
  }

  /** Whether a green base with the task's key shows that it passed there, with the same inputs as now. */
  isPresumable(task: Task): boolean {
    return !task.conditional && !this.of(task).changesWithoutDiff;
  }

  /** Whether Gradle or one of the tasks writes there. */
  isGenerated(path: string): boolean {
    return [this.#generatedDirs, this.#toolDirs, this.graph.outputs].some((dirs) => isWithinAny(path, dirs));
  }

  /** In no key. They show when nothing but ignored files changed. */
  get ignoredFacts(): Facts {
    return new Facts('ignored files', this.files.factsOf(this.files.ignored));
  }

  /** Every group of facts, once. */
  groups(): Facts[] {
    const inKeys = [...this.#keys.values()].flatMap((key) => key.groups);
    const reports = this.graph.tasks.flatMap((test) =>
      this.graph.reportsOn(test).map((report) => this.logic.ofReport(report, test)),
    );
    return [...new Set([...inKeys, ...reports, this.files.logic]), this.ignoredFacts];
  }

  /** What goes into the key of every class of a Test task, but for the class path, as it was before compiling. */
  sharedByClasses(test: Task): readonly Facts[] {
    return getOrAdd(this.#shared, test, () => this.sharedByClassesNow(test));
  }

  /** Looks at the disk again, since compiling may have written an input that no task declares as its output. */
  sharedByClassesNow(test: Task): Facts[] {
    const own = new Facts(`test set-up ${test.id}`, [
      ...settingFacts(test.settings, this.volatile),
      ...this.files.inputFacts(test, test.inputs),
      ...this.logic.of(test),
      ...this.#factsOfTasks(tasksBesideClasspath(this.graph, test), 'keyForTests'),
    ]);
    const generated = [...tasksBehindClasspath(this.graph, test)]
      .map((task) => this.undeclared.ofGenerator(task))
      .filter((group) => !group.isEmpty);
    return [
      ...this.common,
      ...this.logic.sharedBy(test),
      own,
      this.undeclared.of(test).named,
      ...this.undeclared.unnamedBy(test),
      ...generated,
      ...this.#looseFilesOf(test),
    ];
  }

  /** Those of a Test task's shared groups that count also for a class with a trace, which shows what files it read. */
  withoutLooseFiles(test: Task, shared: readonly Facts[]): readonly Facts[] {
    // The task's own code runs in Gradle's JVM, where no agent is.
    if (test.conditional || test.logic.opaque !== undefined || test.logic.hasOwnCode) return shared;
    const loose = new Set(this.#looseFilesOf(test));
    return shared.filter((group) => !loose.has(group));
  }

  /** The files that the sources of a Test task name. */
  namedForTests(test: Task): Facts {
    return new Facts(`files named for ${test.id}`, this.files.factsOf(this.#named.byTests(test)));
  }

  #looseFilesOf(test: Task): Facts[] {
    const tasks = closure([test], (task) => this.graph.upstream(task));
    return this.files.otherFilesOf(new Set([...tasks].map((task) => task.projectDir)));
  }

  /** The groups of a task's key whose changes Gradle does not see. */
  unseenByGradle(task: Task): Facts[] {
    const loose = this.files.otherFilesOf([task.projectDir]);
    // An `onlyIf` can read any file, but most only ask whether there is any work.
    if (task.undeclared === 'nothing')
      return task.conditional ? [...loose, ...this.files.toolFilesOf(task.projectDir)] : [];
    const { named, around, sources } = this.undeclared.of(task);
    return [named, around, sources, ...loose, ...this.undeclared.unnamedBy(task)];
  }

  #compute(task: Task, setUp: Task | undefined): TaskKey {
    const upstream = this.graph.upstream(task);
    const before = upstream.map((other) => this.of(other));
    const edges = this.#factsOfTasks(upstream, 'key');
    const groups = task.test ? this.#ofTest(task, edges) : this.#ofOther(task, edges);
    const ownUnknown =
      (task.unknown === undefined ? undefined : { task: task.id, cause: task.unknown }) ??
      (setUp && { task: setUp.id, cause: 'it comes first on the command line and declares no outputs' });
    const unknown = ownUnknown ?? before.find((other) => other.unknown)?.unknown;
    const read = [...inputRoots(task), ...(task.test?.classpath ?? [])];
    const readsOutside = read.some(
      (path) =>
        isOutside(path) &&
        !isWithinAny(path, this.#toolDirs) &&
        this.graph.writersOf(path, task).length === 0,
    );
    const key = unknown ? undefined : keyOf(task.id, groups);
    const { sources } = this.undeclared.of(task);
    const isSameForTests =
      unknown ?? task.test ?? (sources.isEmpty && before.every((other) => other.key === other.keyForTests));
    const groupsForTests = () =>
      this.#ofOther(task, this.#factsOfTasks(upstream, 'keyForTests')).filter((group) => group !== sources);
    return {
      key,
      keyForTests: isSameForTests ? key : keyOf(task.id, groupsForTests()),
      unknown,
      ownUnknown,
      groups,
      changesWithoutDiff:
        task.moving.length > 0 || readsOutside || before.some((other) => other.changesWithoutDiff),
    };
  }

  #ofOther(task: Task, edges: readonly (readonly [string, string])[]): Facts[] {
    const own = new Facts(`task ${task.id}`, [
      ...this.files.inputFacts(task, task.inputs),
      ...settingFacts(task.settings, this.volatile),
      ...this.logic.of(task),
      ...edges,
    ]);
    return [...this.common, ...this.logic.sharedBy(task), own, ...this.unseenByGradle(task)];
  }

  #ofTest(test: Task, edges: readonly (readonly [string, string])[]): Facts[] {
    const paths = test.test?.classpath ?? [];
    const order = digestOf(paths.map((path) => (isOutside(path) ? baseName(path) : path)));
    const classpath = [...this.files.inputFacts(test, { paths, trees: [] }), [WIRING, order] as const];
    return [
      ...this.sharedByClasses(test),
      new Facts(`task ${test.id}`, [...classpath, ...edges]),
      this.namedForTests(test),
    ];
  }

  #factsOfTasks(tasks: readonly Task[], which: 'key' | 'keyForTests'): (readonly [string, string])[] {
    return tasks.map((task) => [`task ${task.id}`, this.of(task)[which] ?? '']);
  }
}
