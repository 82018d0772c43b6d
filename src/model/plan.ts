import type { Engine } from './events.js';
import type { FactsToSave } from './facts.js';
import type { Reason, Standing } from './reason.js';
import type { RerunReport } from './report.js';
import type { TestFailure } from './result.js';
import type { TaskKind } from './task.js';
import type { Prefixes } from './trace.js';

export interface TestMethod {
  /** A nested class counts by its own name. */
  readonly className: string;
  /** As it is declared. Overloads go together. */
  readonly method: string;
}

/** What one selector of a rerun names in one task. */
export interface Ask {
  readonly selector: string;
  /** Of a top-level class. Undefined if the task's classes are not known, or it has none. */
  readonly className: string | undefined;
  /** Undefined for the whole class. */
  readonly tests: readonly TestMethod[] | undefined;
  /** All tests of the class, if only some are asked for and they are known. */
  readonly among: readonly TestMethod[] | undefined;
}

export interface PlannedClass {
  readonly name: string;
  readonly key: string;
  readonly files: readonly string[];
  /** It may skip its tests for want of something that no key covers. */
  readonly mayWait: boolean;
  readonly run: boolean;
  readonly reason: Reason;
  readonly standing: Standing | undefined;
  /** When it last ran. */
  readonly ms: number | undefined;
  /** In a rerun, its recorded failures with this key. Each stands until its test passes. */
  readonly earlier?: readonly TestFailure[];
  /** In a rerun, its tests that are not to run. */
  readonly leftOut?: readonly TestMethod[];
  /** In a rerun, it has failed and does not bring the classes that came before it. So its pass is not recorded. */
  readonly alone?: boolean;
  /** The rows of the ledger's `sequences` that it belongs to, and that are due. A row's classes stay in one job. */
  readonly sequences?: readonly string[];
  /** A container whose tests stay in one job. */
  readonly container?: string;
  /** The tests in its bytecode. Absent if it is skipped with a pass on record. */
  readonly declares?: Declared;
  /** How many tests it ran for the pass that is on record. */
  readonly count?: number;
  /** Under which its trace is recorded. Absent if no trace could let it be skipped. */
  readonly traceKey?: string;
  /** Those of the trace on which its standing rests. */
  readonly prefixes?: Prefixes;
}

export interface PlannedTask {
  readonly id: string;
  readonly kind: TaskKind;
  readonly key: string | undefined;
  /** `prepare` if it ran to build the class paths, and is not needed again. */
  readonly action: 'run' | 'prepare' | 'skip';
  readonly reason: Reason;
  readonly standing: Standing | undefined;
  readonly ms: number | undefined;
  /** The nearest tasks with actions before it. */
  readonly dependsOn: readonly string[];
  /** Those without outputs. The task has not passed unless they have. */
  readonly finalizers: readonly string[];
  /** It may run once more before a retry: it neither cleans nor publishes. */
  readonly repeatable: boolean;
  /** Of a Test task whose class path was read. */
  readonly classes: readonly PlannedClass[] | undefined;
  /** Of a Test task that is skipped unread, if the ledger knows it. */
  readonly classCount: number | undefined;
  /** Why a Test task is not narrowed. */
  readonly whole: string | undefined;
  readonly asks?: readonly Ask[];
}

/** What will run and why. Tasks without actions are left out. */
export interface Plan {
  readonly tasks: readonly PlannedTask[];
  /** The commit that was presumed green, if anything is skipped on that ground. */
  readonly base: string | undefined;
  readonly notes: readonly string[];
  /** The key of configuring the build. It passes with any green run. */
  readonly configuration?: string;
  /** With a problem, nothing runs. */
  readonly rerun?: Omit<RerunReport, 'tests'>;
}

export function subjectOf(task: string, className?: string): string {
  return className === undefined ? task : `${task}/${className}`;
}

/** What a class's bytecode says about its tests, against which a run that shows none of them is judged. */
export interface Declared {
  /** Those that would run them. Empty for a helper that holds no test. */
  readonly engines: readonly Engine[];
  /** False if it surely has no tag, category or group. */
  readonly tagged: boolean;
}

/** What is needed of planning to merge and record results. A written plan carries it, under these names. */
export interface PlanToRecord {
  /** It holds no secret. */
  readonly plan: Plan;
  /** The Test tasks that Gradle fails if no test matches their filter. */
  readonly filtered: readonly string[];
  /** The key in the ledger's `trees`, if a run of the plan tells all about this git tree. */
  readonly coverage: string | undefined;
  /** Undefined if there is no model, and so nothing to record. */
  readonly facts: readonly FactsToSave[] | undefined;
}
