// The lines that init/run.gradle appends to its log.
import type { TestClasspath } from './model.js';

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

export type BuildEvent =
  | TestEvent
  | FinishEvent
  | { readonly event: 'start'; readonly task: string }
  | ({ readonly event: 'classpath'; readonly task: string } & TestClasspath)
  | { readonly event: 'class'; readonly task: string; readonly className: string; readonly ms: number }
  /** Not complete if a test JVM ended early, or the task stopped at its first failure. */
  | {
      readonly event: 'tests-done';
      readonly task: string;
      readonly complete: boolean;
      readonly problem?: string;
    };
