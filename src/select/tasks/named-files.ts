// The files and folders that a task names in its settings, its code or its input files, declared or not.
import { join } from 'node:path/posix';
import { closure, getOrAdd } from '../../base/collections.js';
import { isWithinAny, parentOf, ROOT_MARK } from '../../base/paths.js';
import type { Model, Task } from '../../model/task.js';
import { FileNames, pathsIn, plainMentions, SOURCE_FILE, type Mentions } from '../files/file-names.js';
import type { RepositoryFiles } from '../files/repository-files.js';
import { foldersInCommand, SCRIPT } from '../files/scan-signs.js';
import { mentionsInSource } from '../files/source-mentions.js';
import type { Workspace } from '../files/workspace.js';
import type { TaskGraph } from './task-graph.js';
import { tasksBehindClasspath } from './test-classpath.js';

/** What some source files mention, by path, if they have been searched already. */
export type Scanned = ReadonlyMap<string, Mentions | undefined>;

export class NamedFiles {
  readonly names: FileNames;
  readonly #graph: TaskGraph;
  readonly #files: RepositoryFiles;
  readonly #workspace: Workspace;
  readonly #scanned: Scanned | undefined;
  readonly #generated: ReadonlySet<string>;
  readonly #narrow: (mentions: Mentions) => Mentions | undefined;
  readonly #inFile = new Map<string, Mentions | undefined>();
  readonly #inTask = new Map<Task, Mentions[]>();
  readonly #references = new Map<string, Mentions>();

  constructor(
    model: Model,
    graph: TaskGraph,
    files: RepositoryFiles,
    workspace: Workspace,
    scanned?: Scanned,
  ) {
    this.#graph = graph;
    this.#files = files;
    this.#workspace = workspace;
    this.#scanned = scanned;
    this.names = new FileNames([...files.ids.keys()], workspace.root);
    this.#generated = new Set(model.generatedDirs);
    this.#narrow = this.names.narrowing(
      model.tasks.flatMap((task) => [task.projectDir, task.test?.workingDir ?? '']),
    );
  }

  /**
   * The files that the code on a Test task's class path names, even ignored ones and those of other projects. Class
   * keys find them in bytecode. The task's key must cover them too, and is needed before anything is compiled.
   */
  byTests(test: Task): string[] {
    const mentions = [test, ...tasksBehindClasspath(this.#graph, test)].flatMap((task) =>
      this.#mentionsIn(task),
    );
    const workingDir = test.test?.workingDir ?? '';
    const { tools } = this.#files;
    const mayRun = mentions.some(({ roams }) => roams === 'scripts');
    const roots = new Set(mentions.flatMap((each) => this.names.resolve(each, workingDir)));
    const found = closure(roots, (path) => {
      if (!this.#files.ids.has(path)) return this.names.filesUnder(path);
      return mayRun && SCRIPT.test(path)
        ? foldersInCommand(this.#textOf(path), workingDir, parentOf(path))
        : [];
    });
    const named = [...found].filter((path) => this.#files.ids.has(path));
    const readsTools =
      named.some((path) => tools.paths.has(path)) ||
      mentions.some(({ roams, strings }) => roams ?? strings.some((text) => tools.isNamedBy(text)));
    return [
      ...new Set([...named, ...(readsTools ? tools.paths : []), ...(mayRun ? tools.scripts : [])]),
    ].sort();
  }

  /** The scripts and tool files that a task's sources name, as an annotation may for its processor. */
  bySources(task: Task): string[] {
    const { tools, logicFiles } = this.#files;
    const mentions = this.#files.inputsOf(task).flatMap((path) => this.#mentionsInFile(path) ?? []);
    const named = mentions.flatMap((each) => this.names.resolve({ ...each, lists: false }, task.projectDir));
    const namesTools =
      named.some((path) => tools.paths.has(path)) ||
      mentions.some(({ strings }) => strings.some((text) => tools.isNamedBy(text)));
    return [
      ...new Set([...named.filter((path) => logicFiles.has(path)), ...(namesTools ? tools.paths : [])]),
    ].sort();
  }

  /** The files and folders that the task itself names. A file may name others in turn, as a schema does with `$ref`. */
  byTask(task: Task): string[] {
    // The rules for test classes look at the settings of a Test task, class by class.
    const settings = task.test ? [] : Object.values(task.settings);
    const direct = [mentionsInDefinition(task, settings), ...this.#mentionsInProgram(task)].flatMap(
      (mentions) => this.#resolve(mentions, task),
    );
    // A file that is only copied refers to nothing.
    const inputs = task.copies || task.test ? [] : this.#files.inputsOf(task);
    const all = closure([...inputs, ...direct], (path) =>
      this.#isData(path) ? this.#resolve(this.#referencesIn(path), task, parentOf(path)) : [],
    );
    if (task.undeclared !== 'project') return [...all];
    const scripts = [...all].filter((path) => this.#isData(path) && SCRIPT.test(path));
    return [
      ...all,
      ...foldersInCommand([...task.mentions.strings, ...settings].join(' '), task.projectDir),
      ...scripts.flatMap((path) => foldersInCommand(this.#textOf(path), task.projectDir, parentOf(path))),
    ];
  }

  #resolve(mentions: Mentions, { projectDir }: Task, folder = projectDir): string[] {
    // Git knows no part of `app/build/x` but `app`, so that path would stand for the whole project.
    const isGenerated = (text: string) =>
      isWithinAny(text.split(`${ROOT_MARK}/`)[1] ?? join('/', projectDir, text).slice(1), this.#generated);
    const strings = mentions.strings.filter((text) => !isGenerated(text));
    return [...new Set([folder, projectDir])].flatMap((from) =>
      this.names.resolve({ ...mentions, strings }, from),
    );
  }

  /** In the sources of the program that a JavaExec task starts, as far as this build compiles it. */
  #mentionsInProgram(task: Task): Mentions[] {
    if (!('mainClass' in task.settings && 'workingDir' in task.settings)) return [];
    return [...closure(this.#graph.reads(task), (other) => this.#graph.reads(other))]
      .flatMap((other) => this.#files.inputsOf(other))
      .flatMap((path) => (SOURCE_FILE.test(path) ? (this.#mentionsInFile(path) ?? []) : []));
  }

  #mentionsIn(task: Task): Mentions[] {
    return getOrAdd(this.#inTask, task, () => [
      ...(task.test ? [] : this.#files.inputsOf(task)).flatMap((path) => this.#mentionsInFile(path) ?? []),
      ...settingMentions(task).flatMap(({ mentions }) => this.#narrow(mentions) ?? []),
    ]);
  }

  #mentionsInFile(path: string): Mentions | undefined {
    const scan = (text: string) =>
      SOURCE_FILE.test(path) ? mentionsInSource(text, path) : mentionsInData(text);
    return getOrAdd(this.#inFile, path, () => {
      const found = this.#scanned?.has(path) ? this.#scanned.get(path) : scan(this.#textOf(path));
      return found && this.#narrow(found);
    });
  }

  /** A reference may point into a file, as in `common.yaml#/Pet`. */
  #referencesIn(path: string): Mentions {
    return getOrAdd(this.#references, path, () => mentionsInData(this.#textOf(path).replaceAll('#', ' ')));
  }

  #isData(path: string): boolean {
    return this.#files.ids.has(path) && !SOURCE_FILE.test(path) && !this.#files.logicFiles.has(path);
  }

  #textOf(path: string): string {
    return this.#workspace.textOf(path) ?? '';
  }
}

const mentionsInData = (text: string) =>
  plainMentions(text.includes('\0') ? [] : [...new Set(pathsIn(text))]);

function mentionsInDefinition({ mentions, undeclared }: Task, settings: readonly string[]): Mentions {
  const words = new Set([
    ...mentions.strings,
    ...[...mentions.strings, ...settings].flatMap(pathsIn),
    ...settings.flatMap((value) => value.split(/[[\]\t]/)),
  ]);
  words.delete('');
  return { strings: [...words], climbs: mentions.climbs, lists: mentions.lists || undeclared === 'project' };
}

/** The paths that a task's settings may hand to its code. */
export function settingMentions(task: Task): { label: string; mentions: Mentions }[] {
  return Object.entries(task.settings)
    .filter(([label]) => label !== 'workingDir' && !label.startsWith('rootSpec'))
    .map(([label, value]) => {
      const given = /^(systemProperties|environment)\[/.test(label) ? [value] : [];
      const strings = [...given, ...pathsIn(value)].filter((text) => text !== '');
      return { label, mentions: { strings, climbs: false, lists: given.length > 0 } };
    });
}
