// The repository's files that a task may read although it does not declare them.
import { getOrAdd } from '../../base/collections.js';
import { baseName, isOutside, isWithinAny, parentOf } from '../../base/paths.js';
import { Facts } from '../../model/facts.js';
import type { Model, Task } from '../../model/task.js';
import type { RepositoryFiles } from '../files/repository-files.js';
import type { NamedFiles } from './named-files.js';
import { inputRoots } from './task-graph.js';

interface Undeclared {
  /** What its settings, its code or the text of its input files name. */
  readonly named: Facts;
  /** What lies beside its inputs or in its project, but for the sources that are compiled. */
  readonly around: Facts;
  /** Those sources. Tests depend on them by their bytecode, so a set-up task does not pass them on. */
  readonly sources: Facts;
  /** The files and folders that all of these come from. */
  readonly roots: readonly string[];
}

const NO_FACTS = new Facts('no files', []);
const NOTHING: Undeclared = { named: NO_FACTS, around: NO_FACTS, sources: NO_FACTS, roots: [] };

/** The names by which Groovy starts a process. */
const STARTS_PROCESS = /^(exec|execute|start)$/;

export class UndeclaredInputs {
  readonly #files: RepositoryFiles;
  readonly #named: NamedFiles;
  readonly #projects: ReadonlySet<string>;
  readonly #generated: ReadonlySet<string>;
  readonly #ofTask = new Map<Task, Undeclared>();
  readonly #around = new Map<string, Pick<Undeclared, 'around' | 'sources'>>();
  readonly #unnamed = new Map<Task, Facts[]>();
  readonly #ofGenerator = new Map<Task, Facts>();

  constructor(model: Model, files: RepositoryFiles, named: NamedFiles) {
    this.#files = files;
    this.#named = named;
    this.#projects = new Set(['', ...model.projectDirs]);
    this.#generated = new Set(model.generatedDirs);
  }

  of(task: Task): Undeclared {
    return task.undeclared === 'nothing' ? NOTHING : getOrAdd(this.#ofTask, task, () => this.#find(task));
  }

  /**
   * The tool files and scripts that a task can get at, though its settings and inputs name none. For a Test task
   * these count for every class.
   */
  unnamedBy(task: Task): Facts[] {
    return getOrAdd(this.#unnamed, task, () => {
      const files = this.#files;
      const { undeclared, mentions, logic, role, test } = task;
      const libraries = [...task.inputs.paths, ...(test?.classpath ?? [])].filter(isOutside);
      if (libraries.some((path) => files.tools.areReadBy(baseName(path))))
        return [...files.toolFilesOf(), files.logic];
      const ownCodeRoams =
        mentions.isOwn &&
        (logic.opaque !== undefined ||
          mentions.lists ||
          mentions.strings.some((text) => STARTS_PROCESS.test(text)));
      const namesOne = this.of(task).named.paths.some((path) => files.tools.paths.has(path));
      if (ownCodeRoams || namesOne) return files.toolFilesOf(test ? undefined : task.projectDir);
      if (test) return [];
      // A linter reads `.editorconfig` and the like by itself.
      if (undeclared === 'project' || role === 'verifies' || logic.opaque !== undefined)
        return files.toolFilesOf(task.projectDir);
      return [
        new Facts(`files named in the sources of ${task.id}`, files.factsOf(this.#named.bySources(task))),
      ];
    });
  }

  #find(task: Task): Undeclared {
    const declared = new Set(this.#files.inputsOf(task));
    const namedRoots = this.#named.byTask(task).filter((path) => !declared.has(path));
    const factsOfNamed = (roots: readonly string[]) =>
      new Facts(
        `files named by ${task.id}`,
        this.#files.factsOf(this.#filesAt(roots).filter((path) => !declared.has(path))),
      );
    if (task.undeclared === 'named')
      return { ...NOTHING, named: factsOfNamed(namedRoots), roots: namedRoots };

    // The folder of a project, as in `workingDir`, says where a task may look and not what it reads.
    const isProject = (path: string) => this.#projects.has(path);
    const projects = [
      ...new Set([
        ...namedRoots.filter(isProject),
        ...(task.undeclared === 'project' ? [task.projectDir] : []),
      ]),
    ].sort();
    const beside = this.#besideInputs(task);
    const covered = new Set(projects);
    const others = beside.files.filter((path) => !declared.has(path) && !isWithinAny(path, covered));
    // Many tasks may read the same projects and nothing else, and so share these groups.
    const where =
      others.length === 0 && projects.length > 0 ? `in /${projects.join(', /')}` : `around ${task.id}`;
    const around = getOrAdd(this.#around, where, () =>
      this.#split(where, [...others, ...this.#filesAt(projects)]),
    );
    return {
      named: factsOfNamed(namedRoots.filter((path) => !isProject(path))),
      ...around,
      roots: [...namedRoots, ...beside.folders, ...projects],
    };
  }

  /**
   * All that a task behind a test class path reads and does not put on it, such as a schema. A test may read that too,
   * or have a library load the generated code by a name that no class spells. So it counts for every test class.
   */
  ofGenerator(task: Task): Facts {
    return getOrAdd(this.#ofGenerator, task, () => {
      const files = this.#files;
      const named = this.of(task).named.paths;
      const looksAround = task.undeclared === 'nearby' || task.undeclared === 'project';
      const beside = looksAround
        ? this.#besideInputs(task).files.filter((path) => !files.ignored.has(path))
        : [];
      const read = [...new Set([...files.inputsOf(task), ...named, ...beside])];
      const others = read.filter((path) => !files.onClasspath.has(path));
      return new Facts(`read by ${task.id}`, files.factsOf(others));
    });
  }

  /** The files in the folder that holds an input, and below it. */
  #besideInputs(task: Task): { folders: string[]; files: string[] } {
    const inputs = inputRoots(task).filter((path) => !isOutside(path) && !isWithinAny(path, this.#generated));
    const parents = [...new Set(inputs.filter((path) => !this.#projects.has(path)).map(parentOf))];
    // The folder of a project holds everything, so there only the files right in it are beside an input.
    const isTop = (folder: string) => this.#projects.has(folder);
    const below = [...inputs, ...parents.filter((folder) => !isTop(folder))];
    const tops = parents
      .filter(isTop)
      .flatMap((folder) =>
        this.#files
          .directlyIn(folder)
          .filter((path) => folder === task.projectDir || !this.#files.ignored.has(path)),
      );
    return {
      folders: [...below, ...parents.filter((folder) => folder === task.projectDir)],
      files: [...new Set([...this.#filesAt(below), ...tops])].sort(),
    };
  }

  #filesAt(roots: readonly string[]): string[] {
    const files = new Set(roots.flatMap((root) => this.#named.names.filesUnder(root)));
    return [...files].filter((path) => !this.#files.isOutput(path)).sort();
  }

  #split(where: string, paths: readonly string[]): Pick<Undeclared, 'around' | 'sources'> {
    const { compiled } = this.#files;
    const factsOf = (isSource: boolean) => () =>
      this.#files.factsOf(paths.filter((path) => compiled.has(path) === isSource));
    return {
      around: new Facts(`files ${where}`, factsOf(false)),
      sources: new Facts(`sources ${where}`, factsOf(true)),
    };
  }
}
