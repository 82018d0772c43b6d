// How a plan is divided over the jobs of a matrix.

/** What one job runs. It holds all that its tasks need, so no job waits for another. */
export interface Share {
  readonly tasks: readonly SharedTask[];
  /** From recorded timings, with the set-up that the job repeats. */
  readonly estimatedMs: number;
}

export interface SharedTask {
  readonly id: string;
  /** False if it is here only because another task needs it, so that other shares may repeat it. */
  readonly owned: boolean;
  /** This job's part of a Test task's classes. Absent if the task runs here as it was planned. */
  readonly classes?: readonly string[];
}

/** Each task and class that the plan runs is owned by exactly one share. */
export interface Sharding {
  readonly shards: readonly Share[];
  /** Runs once, in the job that reports, if all shards have passed. */
  readonly after: Share | undefined;
  /** Why there are fewer shards than allowed, or why work stays together. */
  readonly notes: readonly string[];
}

export interface ShardOptions {
  /** A ceiling. */
  readonly most: number;
  /** What one more job costs before it does any work. */
  readonly startUpMs: number;
}
