// The repository's files that a task may read although it does not declare them.
import { join } from 'node:path/posix';
import { closure, getOrAdd } from '../../base/collections.js';
import { isOutside, isWithinAny, parentOf, ROOT_MARK } from '../../base/paths.js';
import { Facts } from '../../model/facts.js';
import type { Model, Task } from '../../model/task.js';
import { pathsIn, SOURCE_FILE, type FileNames, type Mentions } from '../files/file-names.js';
import type { RepositoryFiles } from '../files/repository-files.js';
import { foldersInCommand } from '../files/shell-commands.js';
import { mentionsInSource } from '../files/source-mentions.js';
import type { Workspace } from '../files/workspace.js';
import type { TaskGraph } from './task-graph.js';

export interface Undeclared {
  /** What its settings, its code or the text of its input files name. */
  readonly named: Facts;
  /** What lies beside its inputs or in its project, but for the sources that are compiled. */
  readonly around: Facts;
  /** Those sources. Tests depend on them by their bytecode, so a set-up task does not pass them on. */
  readonly sources: Facts;
  /** The files and folders that all of these come from. */
  readonly roots: readonly string[];
}

const SCRIPT = /\.(sh|bash|bat|cmd|ps1|py|rb|pl|[cm]?js)$|(^|\/)[^./]+$/;
const NO_FACTS = new Facts('no files', []);
const NOTHING: Undeclared = { named: NO_FACTS, around: NO_FACTS, sources: NO_FACTS, roots: [] };

export class UndeclaredInputs {
  readonly #graph: TaskGraph;
  readonly #files: RepositoryFiles;
  readonly #names: FileNames;
  readonly #workspace: Workspace;
  readonly #projects: ReadonlySet<string>;
  readonly #generated: ReadonlySet<string>;
  readonly #ofTask = new Map<Task, Undeclared>();
  readonly #around = new Map<string, Pick<Undeclared, 'around' | 'sources'>>();
  readonly #pathsInFile = new Map<string, string[]>();

  constructor(
    model: Model,
    graph: TaskGraph,
    files: RepositoryFiles,
    names: FileNames,
    workspace: Workspace,
  ) {
    this.#graph = graph;
    this.#files = files;
    this.#names = names;
    this.#workspace = workspace;
    this.#projects = new Set(['', ...model.projectDirs]);
    this.#generated = new Set(model.generatedDirs);
  }

  of(task: Task): Undeclared {
    return task.undeclared === 'nothing' ? NOTHING : getOrAdd(this.#ofTask, task, () => this.#find(task));
  }

  #find(task: Task): Undeclared {
    const declared = new Set(this.#files.inputsOf(task));
    const namedRoots = this.#namedBy(task, declared);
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

  /** The files in the folder that holds an input, and below it. */
  besideInputs(task: Task): string[] {
    return task.undeclared === 'nothing' || task.undeclared === 'named' ? [] : this.#besideInputs(task).files;
  }

  #besideInputs(task: Task): { folders: string[]; files: string[] } {
    const inputs = [...task.inputs.paths, ...task.inputs.trees.map(({ root }) => root)].filter(
      (path) => !isOutside(path) && !isWithinAny(path, this.#generated),
    );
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

  /** Files and folders. A file that is declared or named may name others in turn, as a schema does with `$ref`. */
  #namedBy(task: Task, declared: ReadonlySet<string>): string[] {
    const resolve = (mentions: Mentions, ...from: string[]) => {
      const strings = mentions.strings.filter((text) => !this.#isGenerated(text, task));
      return [...new Set(from)].flatMap((folder) => this.#names.resolve({ ...mentions, strings }, folder));
    };
    const { strings, climbs, lists } = task.mentions;
    // The rules for test classes look at the settings of a Test task, class by class.
    const settings = task.test ? [] : Object.values(task.settings);
    const words = [
      ...strings,
      ...[...strings, ...settings].flatMap(pathsIn),
      ...settings.flatMap((value) => value.split(/[[\]\t]/)),
    ];
    const direct = resolve(
      {
        strings: [...new Set(words)].filter((text) => text !== ''),
        climbs,
        lists: lists || task.undeclared === 'project',
      },
      task.projectDir,
    );
    const inProgram = this.#sourcesRunBy(task).flatMap((path) =>
      resolve(mentionsInSource(this.#workspace.textOf(path) ?? ''), task.projectDir),
    );
    const isRead = (path: string) =>
      this.#files.ids.has(path) && !SOURCE_FILE.test(path) && !this.#files.logicFiles.has(path);
    // What is only copied includes nothing.
    const start = task.copies || task.test ? [] : [...declared];
    const all = closure([...start, ...direct, ...inProgram], (path) =>
      isRead(path)
        ? resolve(
            { strings: this.#pathsIn(path), climbs: false, lists: false },
            parentOf(path),
            task.projectDir,
          )
        : [],
    );
    const inCommands = () => [
      ...foldersInCommand([...strings, ...settings].join(' '), task.projectDir),
      ...[...all]
        .filter((path) => isRead(path) && SCRIPT.test(path))
        .flatMap((path) =>
          foldersInCommand(this.#workspace.textOf(path) ?? '', task.projectDir, parentOf(path)),
        ),
    ];
    return [...all, ...(task.undeclared === 'project' ? inCommands() : [])].filter(
      (path) => !declared.has(path),
    );
  }

  /** The sources of the program that a JavaExec task starts, as far as this build compiles it. */
  #sourcesRunBy(task: Task): string[] {
    if (!('mainClass' in task.settings && 'workingDir' in task.settings)) return [];
    return [...closure(this.#graph.reads(task), (other) => this.#graph.reads(other))]
      .flatMap((other) => this.#files.inputsOf(other))
      .filter((path) => SOURCE_FILE.test(path));
  }

  /** The longest start of such a path that git knows would be the whole project. */
  #isGenerated(text: string, { projectDir }: Task): boolean {
    const [, rooted] = text.split(`${ROOT_MARK}/`);
    return isWithinAny(rooted ?? join('/', projectDir, text).slice(1), this.#generated);
  }

  #pathsIn(path: string): string[] {
    return getOrAdd(this.#pathsInFile, path, () => {
      const text = this.#workspace.textOf(path) ?? '';
      // A reference may point into a file, as in `common.yaml#/Pet`.
      return text.includes('\0') ? [] : [...new Set(pathsIn(text.replaceAll('#', ' ')))];
    });
  }

  #filesAt(roots: readonly string[]): string[] {
    const files = new Set(roots.flatMap((root) => this.#names.filesUnder(root)));
    return [...files]
      .filter((path) => !this.#files.logicFiles.has(path) && !this.#files.isOutput(path))
      .sort();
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
