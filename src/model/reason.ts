// Why a task or a test class runs, or is skipped. render/words.ts has a sentence for each.
import type { Change } from './facts.js';

/** A step on the way from a change to a test. */
export interface Link {
  readonly title: string;
  /** The widening rule by which this reaches the link before it. */
  readonly rule?: string;
}

export type SkipReason =
  /** The ledger has a pass for its key. */
  | { readonly kind: 'passed-before' }
  /** Its key occurs on the green base. */
  | { readonly kind: 'unaffected' }
  /** It reaches a change, but its JVM used nothing that has changed when it last passed. */
  | { readonly kind: 'not-used' }
  | { readonly kind: 'not-needed' }
  | { readonly kind: 'no-tests' }
  | { readonly kind: 'disabled' }
  /** In a rerun that did not ask for it: its failures stand, or have each passed since, or nothing else is to run. */
  | { readonly kind: 'still-failed' | 'passed-on-rerun' | 'not-asked' }
  /** Something that it depends on failed while the class paths were built. */
  | { readonly kind: 'blocked'; readonly by: string };

export type RunReason =
  | { readonly kind: 'changed'; readonly changes: readonly Change[]; readonly more: number }
  /** From the changed code to the test. */
  | { readonly kind: 'reaches'; readonly chain: readonly Link[] }
  | { readonly kind: 'has-affected-classes' }
  | { readonly kind: 'failed-before' }
  /** It failed, and has since passed only on a retry or in a rerun. */
  | { readonly kind: 'passed-alone' }
  /** It failed after other classes in its JVM, and has not passed after them since. */
  | { readonly kind: 'failed-after' }
  /** It ran before that class, in the JVM in which that one failed. */
  | { readonly kind: 'came-before'; readonly failed: string }
  /** It may share a container with that class, which runs. */
  | { readonly kind: 'shares-container'; readonly with: string }
  | { readonly kind: 'no-record' }
  | { readonly kind: 'select-all' }
  | { readonly kind: 'always-run' }
  | { readonly kind: 'requested' }
  /** By a rerun. */
  | { readonly kind: 'asked' }
  | { readonly kind: 'no-outputs' }
  | { readonly kind: 'unknown'; readonly task: string; readonly cause: string }
  | { readonly kind: 'whole'; readonly cause: string }
  | { readonly kind: 'needed' | 'finalizes' | 'judged' | 'reports'; readonly by: string };

export type Reason = SkipReason | RunReason;

/** On what grounds a task or a class is known good. */
export type Standing = 'passed-before' | 'unaffected' | 'not-used';
