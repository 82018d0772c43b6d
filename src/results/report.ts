// The outcome of a run. `ripple run --json` prints it, so fields may be added but never changed.
import type { GradleOutcome } from '../gradle/events.js';
import type { TaskKind } from '../gradle/model.js';
import type { BuildFailure } from '../gradle/read-model.js';
import type { Reason } from '../select/plan.js';

export interface TestFailure {
  /** For a member of a suite, or a nested class, this is not the class that was selected. */
  readonly className: string;
  readonly name: string;
  readonly displayName: string;
  readonly message: string;
  readonly trace: string;
}

export interface TestCounts {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

export type ClassOutcome =
  | 'passed'
  | 'failed'
  /** It holds nothing that the build runs. */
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
}

export interface Counts {
  readonly tasksRun: number;
  readonly tasksSkipped: number;
  readonly tasksFailed: number;
  readonly classesRun: number;
  /** Leaves out the classes of a task that was skipped unread on the word of the base. */
  readonly classesSkipped: number;
  readonly classesFailed: number;
  readonly testsRun: number;
  readonly testsFailed: number;
}

export interface Report {
  readonly version: 1;
  readonly conclusion: 'success' | 'failure';
  readonly counts: Counts;
  readonly elapsedMs: number;
  /** What the skipped work took when it last ran. */
  readonly savedMs: number;
  /** The commit that was presumed green, if anything was skipped on that ground. */
  readonly base: string | undefined;
  /** A failure that belongs to no task, such as an error in a build script. */
  readonly failure: BuildFailure | undefined;
  /** Tasks and `task/class` pairs that failed although they were known good: flaky, or missed by selection. */
  readonly audit: readonly string[];
  readonly notes: readonly string[];
  readonly tasks: readonly TaskResult[];
}
