import picomatch from 'picomatch';
import { getOrAdd, groupBy, lazy } from '../../base/collections.js';
import { baseName, isOutside, isWithinAny, parentOf, PathIndex, selfAndAncestors } from '../../base/paths.js';
import type { Snapshot } from '../../git/snapshot.js';
import { Facts } from '../../model/facts.js';
import type { Inputs, Model, Task } from '../../model/task.js';
import type { TaskGraph } from '../tasks/task-graph.js';
import { SOURCE_FILE } from './file-names.js';
import { ToolFiles } from './tool-files.js';
import type { Workspace } from './workspace.js';

type Fact = readonly [string, string];

/**
 * Sorts the repository's files into build logic, files on a class path, ignored files, tool files and other files.
 * Anything in a project may read its other files, such as `app/config.yml`, so they are in the keys of all its tests.
 */
export class RepositoryFiles {
  /** Ids by path, less what Gradle generated in folders that git does not ignore. */
  readonly ids: ReadonlyMap<string, string>;
  /** The text of all build logic, and its libraries. */
  readonly logic: Facts;
  /** The part of it that no model shows the effect of: the wrapper, and the files that set up the job. */
  readonly setUp: Facts;
  readonly logicFiles: ReadonlySet<string>;
  /** Those that are no input of a task, and that `ignore` covers. Only a test that names one depends on it. */
  readonly ignored: ReadonlySet<string>;
  /** Those that reach a class path as they are, or compiled. What tests see of them is read there. */
  readonly onClasspath: ReadonlySet<string>;
  /** The sources among them. */
  readonly compiled: ReadonlySet<string>;
  readonly tools: ToolFiles;
  readonly #index: PathIndex;
  readonly #workspace: Workspace;
  readonly #graph: TaskGraph;
  readonly #generated: ReadonlySet<string>;
  readonly #rootDir: string;
  readonly #otherFiles: ReadonlyMap<string, Facts>;
  readonly #toolFiles: ReadonlyMap<string, Facts>;
  readonly #byFolder = lazy(() => groupBy(this.ids.keys(), parentOf));
  readonly #filesUnder = new Map<string, string[]>();
  readonly #inputs = new Map<Task, string[]>();

  constructor(
    model: Model,
    graph: TaskGraph,
    workspace: Workspace,
    options: {
      readonly isIgnored: (path: string) => boolean;
      readonly isTakenBack: (path: string) => boolean;
      readonly moreLogic: readonly string[];
    },
  ) {
    const { files, untracked } = workspace.snapshot;
    this.#workspace = workspace;
    this.#graph = graph;
    this.#generated = new Set(model.generatedDirs);
    this.#rootDir = model.rootDir;
    this.ids = new Map(
      [...files].filter(([path]) => !(untracked.has(path) && isWithinAny(path, this.#generated))),
    );
    this.#index = new PathIndex(this.ids.keys());
    const all = this.#index.under('');

    const logicPaths = [...new Set([...model.logic.paths, ...options.moreLogic])];
    const isScript = picomatch([...model.logic.globs], { dot: true });
    const logic = new Set([
      ...all.filter((path) => isScript(path)),
      ...logicPaths.flatMap((path) => this.#index.under(path)),
    ]);
    const unversioned = logicPaths.filter((path) => this.#index.under(path).length === 0);
    this.logic = new Facts('build logic', [
      ...this.factsOf([...logic].sort()),
      ...unversioned.flatMap((path) => this.#fromDisk(path, this.#generated)),
    ]);

    const isWrapper = picomatch([...model.logic.wrapper], { dot: true });
    const setUp = [...all.filter((path) => isWrapper(path)), ...this.#under(options.moreLogic)];
    this.setUp = new Facts('wrapper and workflow', [
      ...this.factsOf([...new Set(setUp)].sort()),
      ...unversioned
        .filter((path) => options.moreLogic.includes(path))
        .flatMap((path) => this.#fromDisk(path, this.#generated)),
    ]);

    // Only part of what a generator is given comes out of it, so its inputs count as other files.
    const packed = new Set(graph.tasks.flatMap((task) => graph.classpathProducers(task)));
    const passedOn = (task: Task) => {
      if (task.copies) return task.role === 'compiles' || packed.has(task) ? this.inputsOf(task) : [];
      return task.role === 'compiles'
        ? this.inputsOf(task).filter((path) => SOURCE_FILE.test(path) || path.endsWith('.jar'))
        : [];
    };
    const onClasspath = new Set([...graph.tasks.flatMap(passedOn), ...model.idleSources]);
    for (const task of graph.tasks)
      for (const file of this.#under(task.test?.classpath ?? [])) onClasspath.add(file);
    const declared = new Set(graph.tasks.flatMap((task) => this.inputsOf(task)));
    const others = all.filter(
      (path) => !logic.has(path) && !onClasspath.has(path) && !options.isIgnored(path),
    );
    this.tools = new ToolFiles(
      {
        undeclared: others,
        scripts: [...logic].filter((path) => !options.isIgnored(path)).sort(),
        setUp: this.#under(options.moreLogic),
        isTakenBack: options.isTakenBack,
      },
      new Set(model.projectDirs),
      workspace,
    );
    this.#otherFiles = this.#byProject('loose files', this.tools.loose, model);
    this.#toolFiles = this.#byProject('tool files', [...this.tools.paths], model);
    this.onClasspath = onClasspath;
    this.compiled = new Set([...onClasspath].filter((path) => SOURCE_FILE.test(path)));
    this.logicFiles = logic;
    this.ignored = new Set(
      all.filter(
        (path) => options.isIgnored(path) && ![logic, onClasspath, declared].some((files) => files.has(path)),
      ),
    );
  }

  /** The files among a task's inputs that git knows. */
  inputsOf(task: Task): string[] {
    return getOrAdd(this.#inputs, task, () => {
      const listed = task.inputs.trees.flatMap((tree) => tree.files).filter((file) => this.ids.has(file));
      return [...new Set([...this.#under(task.inputs.paths), ...listed])];
    });
  }

  factsOf(paths: Iterable<string>): Fact[] {
    return [...paths].map((path) => [`file ${path}`, this.ids.get(path) ?? '']);
  }

  /** What a task reads, less the outputs of the tasks before it, for which their keys stand. */
  inputFacts(task: Task, inputs: Inputs): Fact[] {
    const factsOfPath = (path: string): Fact[] => {
      const versioned = this.factsOf(this.#under([path]));
      if (this.ids.has(path) || this.#graph.writersOf(path, task).length > 0) return versioned;
      // A folder may also hold files that git ignores.
      const written = this.#graph.outputs
        .under(path)
        .filter((output) => this.#graph.writersOf(output, task).length > 0);
      return [...versioned, ...this.#fromDisk(path, new Set([...written, ...this.#under([path])]))];
    };
    return [...inputs.paths, ...inputs.trees.flatMap((tree) => tree.files)].flatMap(factsOfPath);
  }

  /** The other files of these projects, and of the folders above them. */
  otherFilesOf(projectDirs: Iterable<string>): Facts[] {
    return this.#andAbove(projectDirs).flatMap((dir) => this.#otherFiles.get(dir) ?? []);
  }

  /** The tool files of a project and of the folders above it, or else all. */
  toolFilesOf(projectDir?: string): Facts[] {
    const dirs = projectDir === undefined ? [...this.#toolFiles.keys()] : this.#andAbove([projectDir]);
    return dirs.flatMap((dir) => this.#toolFiles.get(dir) ?? []);
  }

  /** The files right in a folder, less build logic. */
  directlyIn(folder: string): string[] {
    return (this.#byFolder().get(folder) ?? []).filter((path) => !this.logicFiles.has(path));
  }

  /** Whether a task has written the file, in a folder that git does not ignore. */
  isOutput(path: string): boolean {
    return this.#workspace.snapshot.untracked.has(path) && isWithinAny(path, this.#graph.outputs);
  }

  /** The files on which keys rest that differ in a later snapshot. A new file counts if a task would take it in. */
  changedIn(later: Snapshot): string[] {
    const roots = new Set(
      this.#graph.tasks.flatMap((task) =>
        task.role === 'compiles' ? task.inputs.trees.map((tree) => tree.root) : [],
      ),
    );
    const isWritten = (path: string) =>
      isWithinAny(path, this.#generated) || isWithinAny(path, this.#graph.outputs);
    const added = [...later.files.keys()].filter(
      (path) => !this.ids.has(path) && isWithinAny(path, roots) && !isWritten(path),
    );
    const edited = [...this.ids].filter(
      ([path, id]) => later.files.get(path) !== id && !this.ignored.has(path),
    );
    return [...edited.map(([path]) => path), ...added];
  }

  #andAbove(projectDirs: Iterable<string>): string[] {
    const dirs = [...projectDirs].flatMap((dir) => [...selfAndAncestors(dir)]);
    return [...new Set([this.#rootDir, ...dirs])].sort();
  }

  #under(paths: readonly string[]): string[] {
    // Each entry of a class path is asked for by many tasks.
    const under = (path: string) => (isOutside(path) ? [] : this.#index.under(path));
    return paths.flatMap((path) => getOrAdd(this.#filesUnder, path, () => under(path)));
  }

  #fromDisk(path: string, without: ReadonlySet<string>): Fact[] {
    const digest = this.#workspace.digestOf(path, without);
    return digest === ''
      ? []
      : [[isOutside(path) ? `external file ${baseName(path)}` : `unversioned ${path}`, digest]];
  }

  #byProject(kind: string, paths: readonly string[], model: Model): Map<string, Facts> {
    const projects = new Set(model.projectDirs);
    const owned = groupBy(
      paths,
      (path) => [...selfAndAncestors(path)].find((dir) => projects.has(dir)) ?? this.#rootDir,
    );
    // Every project gets a group, so that its first such file shows as a change. The group's name is in keys.
    return new Map(
      [...projects, this.#rootDir].map((dir) => [
        dir,
        new Facts(`${kind} in /${dir}`, this.factsOf(owned.get(dir) ?? [])),
      ]),
    );
  }
}
