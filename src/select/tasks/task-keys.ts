import { closure, getOrAdd } from '../../base/collections.js';
import { isOutside, isWithinAny } from '../../base/paths.js';
import { RULES_VERSION } from '../../base/version.js';
import { Facts, keyOf } from '../../model/facts.js';
import type { Model, Task } from '../../model/task.js';
import { FileNames, pathsIn, SOURCE_FILE, type Mentions } from '../files/file-names.js';
import { ignoring } from '../files/ignore.js';
import { RepositoryFiles } from '../files/repository-files.js';
import { mentionsInSource } from '../files/source-mentions.js';
import type { Workspace } from '../files/workspace.js';
import { earlierSetUp } from './goals.js';
import { withImpliedInputs } from './implied-inputs.js';
import { TaskGraph } from './task-graph.js';
import { UndeclaredInputs } from './undeclared-inputs.js';
import { settingFacts, Volatile } from './volatile.js';

export interface KeyOptions {
  readonly ignore: readonly string[];
  readonly volatile: readonly string[];
  /** Further files and folders that all tasks depend on, such as the running workflow. */
  readonly logic: readonly string[];
  /** What some sources mention, if they have been searched already. */
  readonly scanned?: ReadonlyMap<string, Mentions | undefined>;
}

interface Unknown {
  readonly task: string;
  readonly cause: string;
}

export interface TaskKey {
  /** Undefined if the task, or one before it, cannot be judged by its inputs. */
  readonly key: string | undefined;
  /**
   * Stands for the task in the keys of test classes. It leaves out the sources that a task only might read,
   * or any edit would run all the tests behind a set-up task.
   */
  readonly keyForTests: string | undefined;
  readonly unknown: Unknown | undefined;
  /** The same, unless it is only inherited from a dependency. */
  readonly ownUnknown: Unknown | undefined;
  readonly groups: readonly Facts[];
  /** Its inputs can change with no diff, so a green base says nothing about it. */
  readonly changesWithoutDiff: boolean;
}

/** The keys of all tasks of one build at one revision. */
export class TaskKeys {
  readonly graph: TaskGraph;
  readonly files: RepositoryFiles;
  readonly names: FileNames;
  readonly undeclared: UndeclaredInputs;
  readonly volatile: Volatile;
  readonly workspace: Workspace;
  /** Of the outermost build. */
  readonly rootDir: string;
  /** What all tasks share. */
  readonly common: readonly Facts[];
  readonly #toolDirs: ReadonlySet<string>;
  readonly #keys = new Map<Task, TaskKey>();
  readonly #mentions = new Map<Task, Mentions[]>();
  readonly #shared = new Map<Task, readonly Facts[]>();
  readonly #generatorInputs = new Map<Task, Facts>();
  readonly #scanned: KeyOptions['scanned'];
  readonly #narrow: (mentions: Mentions) => Mentions | undefined;

  constructor(declared: Model, workspace: Workspace, options: KeyOptions) {
    const model = withImpliedInputs(declared, workspace);
    this.workspace = workspace;
    this.rootDir = model.rootDir;
    this.#scanned = options.scanned;
    this.graph = new TaskGraph(model);
    this.files = new RepositoryFiles(model, this.graph, workspace, {
      isIgnored: ignoring(options.ignore),
      moreLogic: options.logic,
    });
    this.names = new FileNames([...this.files.ids.keys()], workspace.root);
    this.undeclared = new UndeclaredInputs(model, this.graph, this.files, this.names, workspace);
    this.#narrow = this.names.narrowing(model.tasks.flatMap((task) => task.test?.workingDir ?? []));
    this.volatile = new Volatile(options.volatile);
    this.#toolDirs = new Set(model.toolDirs);
    this.common = [
      new Facts(
        'environment',
        settingFacts({ ...model.environment, "Ripple's rules": String(RULES_VERSION) }, this.volatile),
      ),
      this.files.logic,
    ];
    const blockers = earlierSetUp(this.graph);
    for (const task of model.tasks) this.#keys.set(task, this.#compute(task, blockers.get(task)));
  }

  of(task: Task): TaskKey {
    const found = this.#keys.get(task);
    if (!found) throw new Error(`${task.id} has no key yet`);
    return found;
  }

  /** In no key. They show when nothing but ignored files changed. */
  get ignoredFacts(): Facts {
    return new Facts('ignored files', this.files.factsOf(this.files.ignored));
  }

  /** Every group of facts, once. */
  groups(): Facts[] {
    return [...new Set([...this.#keys.values()].flatMap((key) => key.groups)), this.ignoredFacts];
  }

  /** All that a Test task's classes share, but for the class path itself. */
  sharedByClasses(test: Task): readonly Facts[] {
    return getOrAdd(this.#shared, test, () => this.sharedByClassesNow(test));
  }

  /** Looks at the disk again, since compiling may have written an input that no task declares as its output. */
  sharedByClassesNow(test: Task): Facts[] {
    const projects = [...closure([test], (task) => this.graph.upstream(task))].map((task) => task.projectDir);
    const own = new Facts(`test set-up ${test.id}`, [
      ...settingFacts(test.settings, this.volatile),
      ...this.files.inputFacts(test, test.inputs),
      ...this.#factsOfTasks(this.graph.sideInputs(test), 'keyForTests'),
    ]);
    const generated = [...this.graph.feeders(test)]
      .map((task) => this.#inputsOfGenerator(task))
      .filter((group) => !group.isEmpty);
    return [
      ...this.common,
      own,
      this.undeclared.of(test).named,
      ...generated,
      ...this.files.otherFilesOf(new Set(projects)),
    ];
  }

  /** The groups of a task's key whose changes Gradle does not see. */
  unseenByGradle(task: Task): Facts[] {
    // A condition can read any file, but most only ask whether there is any work.
    if (task.undeclared === 'nothing')
      return task.conditional ? this.files.otherFilesOf([task.projectDir]) : [];
    const { named, around, sources } = this.undeclared.of(task);
    return [named, around, sources, ...this.files.otherFilesOf([task.projectDir])];
  }

  /**
   * A test may read what a generator reads, or have a library load what it made under a name that no code spells.
   * So those files count for all classes, also if they are ignored or belong to another project.
   */
  #inputsOfGenerator(task: Task): Facts {
    return getOrAdd(this.#generatorInputs, task, () => {
      const { files, undeclared } = this;
      const named = undeclared.of(task).named.labels.map((label) => label.slice('file '.length));
      const beside = undeclared.besideInputs(task).filter((path) => !files.ignored.has(path));
      const read = [...new Set([...files.inputsOf(task), ...named, ...beside])];
      return new Facts(
        `read by ${task.id}`,
        files.factsOf(read.filter((path) => !files.onClasspath.has(path) && !files.logicFiles.has(path))),
      );
    });
  }

  #compute(task: Task, blocker: Task | undefined): TaskKey {
    const upstream = this.graph.upstream(task);
    const before = upstream.map((other) => this.of(other));
    const edges = this.#factsOfTasks(upstream, 'key');
    const groups = task.test ? this.#ofTest(task, edges) : this.#ofOther(task, edges);
    const ownUnknown =
      (task.unknown === undefined ? undefined : { task: task.id, cause: task.unknown }) ??
      (blocker && { task: blocker.id, cause: 'it comes first on the command line and declares no outputs' });
    const unknown = ownUnknown ?? before.find((other) => other.unknown)?.unknown;
    const read = [
      ...task.inputs.paths,
      ...task.inputs.trees.map((tree) => tree.root),
      ...(task.test?.classpath ?? []),
    ];
    const foreign = read.some(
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
      changesWithoutDiff: task.drifts || foreign || before.some((other) => other.changesWithoutDiff),
    };
  }

  #ofOther(task: Task, edges: readonly (readonly [string, string])[]): Facts[] {
    const own = new Facts(`task ${task.id}`, [
      ...this.files.inputFacts(task, task.inputs),
      ...settingFacts(task.settings, this.volatile),
      ...edges,
    ]);
    return [...this.common, own, ...this.unseenByGradle(task)];
  }

  #ofTest(test: Task, edges: readonly (readonly [string, string])[]): Facts[] {
    const classpath = this.files.inputFacts(test, { paths: test.test?.classpath ?? [], trees: [] });
    return [
      ...this.sharedByClasses(test),
      new Facts(`task ${test.id}`, [...classpath, ...edges]),
      new Facts(`files named for ${test.id}`, this.files.factsOf(this.#namedFor(test))),
    ];
  }

  /**
   * A class key covers the files that its strings name, even ignored ones and those of other projects.
   * The task's key must cover them too, before anything is compiled, so it takes them from the sources.
   */
  #namedFor(test: Task): string[] {
    const mentions = [test, ...this.graph.feeders(test)].flatMap((task) => this.#mentionsOf(task));
    const named = new Set(mentions.flatMap((each) => this.names.resolve(each, test.test?.workingDir ?? '')));
    return [...new Set([...named].flatMap((path) => this.names.filesUnder(path)))].sort();
  }

  #mentionsOf(task: Task): Mentions[] {
    return getOrAdd(this.#mentions, task, () => {
      const inText = (text: string): Mentions => ({
        strings: [...new Set(pathsIn(text))],
        climbs: false,
        lists: false,
      });
      const inFile = (path: string) => {
        const text = this.workspace.textOf(path) ?? '';
        return SOURCE_FILE.test(path) ? mentionsInSource(text) : inText(text.includes('\0') ? '' : text);
      };
      const inFiles = (task.test ? [] : this.files.inputsOf(task)).flatMap((path) => {
        const found = this.#scanned?.has(path) ? this.#scanned.get(path) : inFile(path);
        return (found && this.#narrow(found)) ?? [];
      });
      return [...inFiles, ...settingMentions(task).flatMap(({ mentions }) => this.#narrow(mentions) ?? [])];
    });
  }

  #factsOfTasks(tasks: readonly Task[], which: 'key' | 'keyForTests'): (readonly [string, string])[] {
    return tasks.map((task) => [`task ${task.id}`, this.of(task)[which] ?? '']);
  }
}

/** The paths that a task's settings may hand to its code. */
export function settingMentions(task: Task): { label: string; mentions: Mentions }[] {
  return Object.entries(task.settings)
    .filter(([label]) => label !== 'workingDir' && !label.startsWith('rootSpec'))
    .map(([label, value]) => {
      const given = /^(systemProperties|environment)\[/.test(label) ? [value] : [];
      return {
        label,
        mentions: {
          strings: [...given, ...pathsIn(value)].filter((text) => text !== ''),
          climbs: false,
          lists: given.length > 0,
        },
      };
    });
}
