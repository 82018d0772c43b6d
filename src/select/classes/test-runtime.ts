import { randomUUID } from 'node:crypto';
import { closure, getOrAdd } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import type { Resource } from '../../bytecode/summary.js';
import type { Task, TestSetup } from '../../model/task.js';
import { FileNames } from '../files/file-names.js';
import type { ToolFiles } from '../files/tool-files.js';
import type { TaskKeys } from '../tasks/task-keys.js';
import { Volatile } from '../tasks/volatile.js';
import type { ClassIndex } from './classpath/class-index.js';
import type { ClasspathEntry } from './classpath/classpath-facts.js';
import { outermost } from './jvm-names.js';
import { holdsTests, type Library } from './test-classes.js';

export interface PathSource {
  readonly names: Pick<FileNames, 'resolve' | 'filesUnder' | 'hasFileNamed'>;
  /** Stands for the content at a path that `names` knows. */
  idOf(path: string): string;
}

/** What a Test task's classes find at run time, besides each other. */
export interface TestRuntime {
  readonly task: Task;
  readonly workingDir: string;
  /** Of the build's own class path entries. A path may occur in several. Volatile ones are left out. */
  readonly resources: readonly (readonly [string, Resource])[];
  readonly libraries: readonly Library[];
  /** The classes that plainly hold tests, and all that share a top-level class with them. */
  readonly testTypes: Pick<ReadonlySet<string>, 'has'>;
  /** The repository's files. */
  readonly files: PathSource;
  readonly toolFiles: ToolFiles;
  /** What the tasks before this one write. */
  readonly outputs: PathSource;
  textOf(path: string): string | undefined;
}

export function resourcesIn(classpath: readonly ClasspathEntry[]): TestRuntime['resources'] {
  return classpath.flatMap((entry) => ('bundle' in entry ? [...entry.bundle.resources] : []));
}

export function librariesIn(classpath: readonly ClasspathEntry[]): Library[] {
  return classpath.flatMap((entry) =>
    'entries' in entry ? { name: baseName(entry.path), entries: entry.entries } : [],
  );
}

export function runtimeOf(
  task: Task,
  setup: TestSetup,
  classpath: Pick<TestRuntime, 'resources' | 'libraries'> & { readonly index: ClassIndex },
  keys: TaskKeys,
): TestRuntime {
  const { index, resources, libraries } = classpath;
  return {
    task,
    workingDir: setup.workingDir,
    // `git.properties` may quote a commit message, and that may name any class or file.
    resources: resources.filter(
      ([path]) => !keys.volatile.hasResource(path) && !Volatile.defaults.hasResource(path),
    ),
    libraries,
    testTypes: testTypesIn(index),
    files: repositoryFiles(keys),
    toolFiles: keys.files.tools,
    outputs: outputsBefore(task, keys),
    textOf: (path) => keys.workspace.textOf(path),
  };
}

export function testTypesIn(index: ClassIndex): TestRuntime['testTypes'] {
  const known = new Map<string, boolean>();
  const isOfTests = (top: string) =>
    getOrAdd(known, top, () => index.family(top).some((type) => holdsTests(type, index)));
  return { has: (name) => index.get(name) !== undefined && isOfTests(outermost(name)) };
}

export function repositoryFiles(keys: TaskKeys): PathSource {
  return { names: keys.names, idOf: (path) => keys.files.ids.get(path) ?? '' };
}

function outputsBefore(test: Task, keys: TaskKeys): PathSource {
  const before = [...closure(keys.graph.upstream(test), (task) => keys.graph.upstream(task))];
  const paths = before.flatMap((task) => task.outputs).filter((path) => !/(^|\/)tmp\//.test(path));
  return {
    names: new FileNames([...new Set(paths)], keys.workspace.root),
    // A writer without a key may have written anything.
    idOf: (path) =>
      keys.graph
        .writersOf(path, test)
        .map((writer) => keys.of(writer).key ?? randomUUID())
        .join(),
  };
}
