// The lines that init/run.gradle and init/run-tests.gradle append to their log.
import type { TestClasspath } from './task.js';

/** Stands for the class of a test that has none. */
export const NO_CLASS = '(no class)';

export type GradleOutcome = 'executed' | 'up-to-date' | 'from-cache' | 'no-source' | 'skipped' | 'failed';

export interface TestEvent {
  readonly event: 'test';
  readonly task: string;
  /** The class that Gradle started: a suite, for one of its members. */
  readonly startedBy: string | null;
  /** Tells one start of a class from the next. */
  readonly jvm: string;
  readonly className: string | null;
  readonly name: string;
  readonly displayName: string;
  readonly result: 'SUCCESS' | 'FAILURE' | 'SKIPPED';
  /** When it started, if a listener heard it. */
  readonly at?: number;
  readonly ms: number;
  readonly message: string | null;
  readonly trace: string | null;
  /** Of a failed comparison, if the framework tells them. */
  readonly expected?: string | null;
  readonly actual?: string | null;
  /** How many tests it stands for, if they were only counted. */
  readonly count?: number;
}

export interface FinishEvent {
  readonly event: 'finish';
  readonly task: string;
  readonly outcome: GradleOutcome;
  readonly ms: number;
  /** A failure and its causes. */
  readonly messages: readonly string[];
  /** Of the failure's root cause. */
  readonly trace?: string | null;
}

/** How a Test task spreads its classes over JVMs: not at all, by `maxParallelForks` alone, or by `forkEvery`. */
export type Forks = 'one' | 'parallel' | 'restarted';

/** What runs a test. JUnit 4 and TestNG go by the ids of their engines on the JUnit Platform. */
export type Engine = 'junit-jupiter' | 'junit-vintage' | 'testng' | 'other';

/** The build's own settings of a Test task that is about to run. */
export interface SetUpEvent {
  readonly event: 'set-up';
  readonly task: string;
  /** Name patterns: those of `--tests`, and the build's. */
  readonly commandLine: readonly string[];
  readonly includes: readonly string[];
  readonly excludes: readonly string[];
  /** Tags, categories or groups. */
  readonly includedTags: readonly string[];
  readonly excludedTags: readonly string[];
  /** Those whose tests the task cannot run. `other` stands for any that its engine filter may leave out. */
  readonly absentEngines: readonly Engine[];
  readonly dryRun: boolean;
  /** Gradle would fail the task if it found no test. */
  readonly failsIfEmpty: boolean;
  readonly forks: Forks;
}

/** A test JVM that ran out of memory, failed outside any test, or ended early. */
export interface FailedJvm {
  readonly jvm: string;
  readonly at: number;
  /** Null if it ended without a word. */
  readonly error: string | null;
}

export type BuildEvent =
  | TestEvent
  | SetUpEvent
  /** Only from a task that has actions beside its own. */
  | ({ readonly event: 'test-started' } & Pick<
      TestEvent,
      'task' | 'startedBy' | 'jvm' | 'className' | 'name'
    >)
  /** A plugin chooses which of the task's classes run. */
  | { readonly event: 'subset'; readonly task: string }
  | FinishEvent
  | { readonly event: 'start'; readonly task: string }
  | ({ readonly event: 'classpath'; readonly task: string } & TestClasspath)
  | { readonly event: 'class'; readonly task: string; readonly className: string; readonly ms: number }
  /** Not complete if a test JVM failed, or the task stopped at its first failure. */
  | {
      readonly event: 'tests-done';
      readonly task: string;
      readonly complete: boolean;
      readonly problem?: string;
      readonly failedJvms?: readonly FailedJvm[];
    };
