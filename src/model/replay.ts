// What a replay of a history found. `ripple replay --json` prints it, so fields may be added but never changed.

/** An amount of testing. The time is that inside test classes, without compiling or starting JVMs. */
export interface Tests {
  readonly classes: number;
  readonly ms: number;
}

export interface Cause {
  /** A `resource` is one on a class path, a `rule` is a widening rule, and `reach` is plain use of changed code. */
  readonly kind: 'file' | 'library' | 'resource' | 'setting' | 'rule' | 'reach' | 'other';
  readonly name: string;
}

/** The classes that ran for the same causes. */
export interface Charge extends Tests {
  readonly causes: readonly Cause[];
  /** There were further changes, which the reason does not name. */
  readonly more: boolean;
}

/** Something that fails in a plain full run, and did not under Ripple. */
export interface Miss {
  /** Absent if the build fails outside any task. */
  readonly task?: string;
  readonly className?: string;
  readonly underRipple: 'skipped' | 'passed';
}

export interface Commit {
  readonly id: string;
  readonly subject: string;
}

export interface ReplayedCommit extends Commit {
  /** `not-built` if it has no build, or one that failed before any test could run or be skipped. */
  readonly outcome: 'green' | 'red' | 'not-built';
  /** What went wrong first, unless it is green. */
  readonly problem?: string;
  /** No earlier commit was built, so this one only fills the ledger and does not count. */
  readonly warmUp: boolean;
  /** What a full run would test. A class that was skipped counts with its last recorded time. */
  readonly all: Tests;
  readonly run: Tests;
  readonly charges: readonly Charge[];
  /** Of the files that it changes or that a reason names, those that are neither built nor named by a test. */
  readonly looseFiles: readonly string[];
  /** It follows a green commit, and changes nothing but loose and ignored files. */
  readonly onlyLoose: boolean;
  /** Of Ripple's whole run. */
  readonly elapsedMs: number;
  /** With `--compare`: the classes of the Test tasks that Gradle executed in spite of a warm build cache. */
  readonly gradle?: Tests;
  /** With `--compare`: what Ripple ran in the other Test tasks. */
  readonly beyondGradle?: readonly Charge[];
  /** With `--verify`. */
  readonly misses?: readonly Miss[];
}

export interface RankedCause extends Cause {
  /** A class that ran for several causes gives each an equal part of its time. */
  readonly ms: number;
  readonly commits: number;
}

export interface Suggestion {
  readonly option: 'ignore' | 'volatile';
  readonly pattern: string;
  /** On commits in which all that changed is covered by the suggestions. */
  readonly savedMs: number;
  /** Also on the others, where some of the tests would have run for another change. */
  readonly atMostMs: number;
}

export interface Replay {
  readonly version: 1;
  /** Oldest first. */
  readonly commits: readonly ReplayedCommit[];
  readonly total: {
    /** Those that count. */
    readonly commits: number;
    readonly all: Tests;
    readonly run: Tests;
    readonly gradle?: Tests;
    /** With `--verify`. The warm-up is verified too. */
    readonly misses?: number;
  };
  readonly causes: readonly RankedCause[];
  readonly suggestions: readonly Suggestion[];
  readonly notes: readonly string[];
}

/** What Gradle did without Ripple. */
export interface PlainRun {
  readonly failed: boolean;
  /** The tasks whose actions ran. */
  readonly executed: readonly string[];
  readonly failedTasks: readonly { readonly task: string; readonly classes: readonly string[] }[];
}
