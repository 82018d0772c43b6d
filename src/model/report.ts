// The outcome of a run. `ripple run --json` prints it, so fields may be added but never changed.
import type { BuildFailure } from './execution.js';
import type { Problem, TaskResult } from './result.js';
import type { JobTraces } from './trace.js';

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
  readonly testsFlaky: number;
}

/** What keeping task outputs and the ledger cost and gave. */
export interface CacheReport {
  /** Tasks whose outputs came from the cache. */
  readonly hits: number;
  readonly restoredBytes: number;
  readonly storedBytes: number;
  /** On restoring and saving. */
  readonly spentMs: number;
  /** What the hits took when they last executed. */
  readonly savedMs: number;
}

/** How one job of a plan went. */
export interface ShardReport {
  /** From 1. */
  readonly shard: number;
  /** `missing` if it left no result that counts. */
  readonly outcome: 'passed' | 'failed' | 'missing';
  /** Milliseconds since 1970, by the clock of its machine. */
  readonly startedAt?: number;
  readonly ms?: number;
  readonly estimatedMs: number;
  /** How many the plan gave it, without those that it only repeats. */
  readonly tasks: number;
  readonly classes: number;
}

/** How a test that was asked for did, in one task. */
export interface RerunTest {
  readonly task: string;
  readonly className: string;
  /** As it is displayed. Each invocation of a parameterized test has its own. */
  readonly name: string;
  /** The top-level class that ran it: its own, or a suite. */
  readonly startedBy: string;
  /** As it is declared, if a method was asked for. */
  readonly method?: string;
  /** Those that asked for it. */
  readonly selectors: readonly string[];
  /** Counted over all repeats. */
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

export interface RerunReport {
  readonly repeat: number;
  /** A sentence for each selector that ran no test. With any, the conclusion is a failure. */
  readonly problems: readonly string[];
  /** The selectors and exclusions that name nothing in this build. */
  readonly unmatched: readonly string[];
  /** Empty with no problem if the failed tests were asked for, and there were none. */
  readonly tests: readonly RerunTest[];
}

export interface Report {
  readonly version: 1;
  readonly conclusion: 'success' | 'failure';
  readonly counts: Counts;
  readonly elapsedMs: number;
  /** The part of it in which Gradle started and configured the build for the first time. */
  readonly configurationMs?: number;
  /** What the skipped work took when it last ran. */
  readonly savedMs: number;
  /** The commit that was presumed green, if anything was skipped on that ground. */
  readonly base: string | undefined;
  /** A failure that belongs to no task, such as an error in a build script. */
  readonly failure: BuildFailure | undefined;
  /** Tasks and `task/class` pairs that failed although they were known good: flaky, or missed by selection. */
  readonly audit: readonly string[];
  /** Absent if no outputs are kept. A note then says why, unless the user turned it off. */
  readonly cache?: CacheReport;
  /** Only in the report on a written plan. */
  readonly shards?: readonly ShardReport[];
  /** Only if tests were asked for by name, or as the failed ones. */
  readonly rerun?: RerunReport;
  readonly scanUrl?: string;
  /** Those of `failure`. */
  readonly problems?: readonly Problem[];
  readonly notes: readonly string[];
  readonly tasks: readonly TaskResult[];
}

/** What one job found. It holds no secret, and passes between jobs under these names. */
export interface JobResult {
  readonly report: Report;
  /** False if no pass may be recorded. */
  readonly trusted: boolean;
  /** Tasks whose passes may not be recorded, since they have other keys in this job than in the plan. */
  readonly doubted: readonly string[];
  readonly traces?: JobTraces;
}
