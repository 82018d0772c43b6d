import type { Resource } from '../../bytecode/summary.js';
import type { Task } from '../../gradle/model.js';
import type { FileNames } from '../file-names.js';

export interface Library {
  readonly name: string;
  readonly entries: readonly string[];
}

export interface PathSource {
  readonly names: FileNames;
  /** Stands for the content at a path that `names` knows. */
  idOf(path: string): string;
}

/** What a Test task's classes run among, besides each other. */
export interface Surroundings {
  readonly task: Task;
  readonly workingDir: string;
  /** Of the build's own class path entries. A path may occur in several. */
  readonly resources: readonly (readonly [string, Resource])[];
  readonly libraries: readonly Library[];
  /** The classes that belong to some test. */
  readonly testTypes: ReadonlySet<string>;
  /** The repository's files. */
  readonly files: PathSource;
  /** What the tasks before this one write. */
  readonly outputs: PathSource;
  textOf(path: string): string | undefined;
}
