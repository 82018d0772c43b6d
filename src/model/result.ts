// How each task, class and test did. It is part of the report's JSON, so fields may be added but never changed.
import type { Engine, Forks, GradleOutcome } from './events.js';
import type { Reason } from './reason.js';
import type { TaskKind } from './task.js';

/** Whether the same test or task already failed on the base. */
export type OnBase = 'failed' | 'not-failed' | 'unknown';

export interface Place {
  /** From the repository's root, with slashes. */
  readonly path: string;
  readonly line: number;
  readonly column?: number;
}

/** What a compiler, a linter or a build script objects to. */
export interface Problem {
  /** Such as `javac` or `Checkstyle`. */
  readonly tool: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Absent if the file is not in the repository. The message then names it. */
  readonly place?: Place;
}

export interface TestFailure {
  /** For a member of a suite, or a nested class, this is not the class that was selected. */
  readonly className: string;
  readonly name: string;
  readonly displayName: string;
  readonly message: string;
  readonly trace: string;
  /** In order. There are several if it was tried again. */
  readonly attempts: readonly ('passed' | 'failed' | 'skipped')[];
  readonly onBase?: OnBase;
  /** How often it, or its class, has failed and then passed in earlier runs. */
  readonly earlierFlakes?: number;
  /** Both or neither. */
  readonly expected?: string;
  readonly actual?: string;
  /** The test's own line, or else its declaration. */
  readonly place?: Place;
  /** The innermost line of the repository on the way to the root cause, if that is another one. */
  readonly thrownAt?: Place;
  /** The trace with only the repository's frames, and all causes. */
  readonly shortTrace?: string;
  /** A shell command for the repository's root. It holds none of the user's arguments. */
  readonly rerun?: string;
  /** The method as it is declared, if that is known. */
  readonly method?: string;
  /** It failed in an earlier run of the same code, and was not run again. */
  readonly carried?: boolean;
  /** It failed, and passed only on a retry or in a rerun, without the classes that came before it. */
  readonly passedAlone?: boolean;
}

export interface TestCounts {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

export type ClassOutcome =
  | 'passed'
  | 'failed'
  /** It passed, but only when it was tried again. */
  | 'flaky'
  /** It left no result, though its task ran to its end. */
  | 'empty'
  /** It was planned, but nothing shows that it ran to its end. */
  | 'unfinished'
  /** Ripple left it out, or Gradle skipped its task. */
  | 'not-run';

export interface ClassResult {
  readonly name: string;
  readonly outcome: ClassOutcome;
  readonly reason: Reason;
  readonly ms: number;
  readonly tests: TestCounts;
  readonly failures: readonly TestFailure[];
  /** The tests that failed and then passed. `tests` counts them as passed. */
  readonly flaky: readonly TestFailure[];
  /** It is empty although it declares tests, and no filter of the build explains that. */
  readonly unexplained?: boolean;
  /** It had failed, and passed only on a retry or in a rerun. */
  readonly passedAlone?: boolean;
}

/** The classes that a test JVM ran, in their order and up to its last failure. */
export interface FailedSequence {
  readonly classes: readonly string[];
  readonly failed: readonly string[];
  readonly forks: Forks;
}

export type TaskOutcome =
  | GradleOutcome
  /** Ripple left it out. */
  | 'not-run'
  /** A task before it failed. */
  | 'blocked'
  /** It was planned and did not come to its end, although nothing before it failed. */
  | 'missing';

export interface TaskResult {
  readonly id: string;
  readonly kind: TaskKind;
  readonly outcome: TaskOutcome;
  readonly reason: Reason;
  readonly ms: number;
  /** The failure, then its causes. */
  readonly messages: readonly string[];
  /** Why a Test task was not narrowed. */
  readonly whole: string | undefined;
  readonly classes: readonly ClassResult[];
  /** Its test JVMs ran to their end, and at most failing tests made it fail. */
  readonly ranThrough: boolean;
  /** Of a failed Test task: where a failure came after other classes, or the JVM itself failed. */
  readonly sequences?: readonly FailedSequence[];
  /** Why a Test task may have run less than the build has: `--test-dry-run`, a plugin's choice, or `--tests`. */
  readonly partial?: 'dry-run' | 'subset' | 'command-line';
  /** It found no test, for which Gradle fails a whole task. These engines could not have run any. */
  readonly foundNothing?: { readonly absentEngines: readonly Engine[] };
  /** The nearest tasks with actions before it. */
  readonly dependsOn: readonly string[];
  readonly onBase?: OnBase;
  /** Absolute paths of the HTML reports of a failed task: folders or files. */
  readonly reports: readonly string[];
  readonly problems?: readonly Problem[];
  /** Of a failed task, as for a test. */
  readonly rerun?: string;
  /** Of the root cause, if it is an exception that no build throws on purpose. */
  readonly trace?: string;
}
