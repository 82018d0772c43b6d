// One invocation of Gradle: what init/run.gradle is told, and what comes back.
import type { BuildEvent } from './events.js';
import type { JvmTrace, Tracing } from './trace.js';

export interface BuildFailure {
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}

/** What to take away from the user's command line. Whatever is not named runs as it always would. */
export interface RunOptions {
  readonly skipped: readonly string[];
  /** Test tasks whose class path is wanted. */
  readonly inspected: readonly string[];
  /** Class files to leave out, by Test task. */
  readonly excluded: Readonly<Record<string, readonly string[]>>;
  /** Test methods to leave out, by Test task. */
  readonly excludedTests: Readonly<Record<string, readonly { className: string; method: string }[]>>;
  /** Test tasks whose filters are known to match a class that is left out. */
  readonly mayBeEmpty: readonly string[];
  /** Test tasks whose classes must not be spread over parallel forks. */
  readonly oneJvm: readonly string[];
  /** Test tasks that may start with the classes that have just failed. */
  readonly failedFirst: readonly string[];
  /** Tasks that must execute even if they are up to date. */
  readonly forced: readonly string[];
  readonly reuse?: Reuse;
  readonly tracing?: Tracing;
}

/** Has the last word on whether tasks may be up to date, or come from a cache. */
export interface Reuse {
  /** These ask when their turn comes. The others go by Gradle's own key. */
  readonly asking: readonly string[];
  mayReuse(task: string): Promise<boolean>;
}

export const RUN_EVERYTHING: RunOptions = {
  skipped: [],
  inspected: [],
  excluded: {},
  excludedTests: {},
  mayBeEmpty: [],
  oneJvm: [],
  failedFirst: [],
  forced: [],
};

export interface Execution {
  /** `prepare` builds class paths, and a `retry`, unlike a `repeat`, supersedes the failed tests before it. */
  readonly stage: 'prepare' | 'final' | 'retry' | 'repeat';
  readonly events: readonly BuildEvent[];
  /** Set if Gradle's exit status was not 0. */
  readonly failure: BuildFailure | undefined;
  /** Gradle named a failure that is not a task's, perhaps beside others that are. */
  readonly strayFailure?: boolean;
  /** One for each test JVM of the traced tasks. A task whose JVMs got no agent has one, with the problem. */
  readonly traces?: readonly JvmTrace[];
}
