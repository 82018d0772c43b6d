import type { ClasspathReader } from '../../bytecode/classpath-reader.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { BuildEvent } from '../../model/events.js';
import type { BuildFailure, Execution } from '../../model/execution.js';
import type { Facts } from '../../model/facts.js';
import type { Plan } from '../../model/plan.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';

/** A plan, with what this checkout needs to carry it out. The plan alone can travel to other jobs. */
export interface PlannedRun {
  readonly plan: Plan;
  /** The working tree before anything ran. */
  readonly snapshot: Snapshot;
  /** The git tree that the working tree equals, if any, and if the plan covers all of it. */
  readonly tree?: string;
  /** How long Gradle took to start and to configure the build. */
  readonly configurationMs: number;
  /** The build does not configure, or a selector matches nothing. */
  readonly failure?: BuildFailure;
  /** Absent if the model was not read. With no task in the plan either, Gradle runs everything. */
  readonly keys?: TaskKeys;
  /** All that went into the keys, for explaining later changes. Absent if nothing can be recorded. */
  readonly facts?: () => Facts[];
  /** What has already run, to build the class paths. */
  readonly preparation: readonly Execution[];
  /** Tasks that must execute even if Gradle finds them up to date. */
  readonly forced: readonly string[];
  /** Tasks that the preparation forced, since a file changed that Gradle does not see. */
  readonly refreshed: readonly string[];
  readonly pendingClasses?: PendingClasses;
  /** It has parsed the class paths, which recording their traces needs again. */
  readonly reader?: ClasspathReader;
}

/**
 * If no test class could be skipped, there is no preparation, and one invocation of Gradle compiles and
 * tests. Their class keys are then needed only for the record, and are computed while the tests run.
 */
export interface PendingClasses {
  /** The Test tasks that are to log their class paths as they start. */
  readonly tasks: readonly string[];
  /** The plan with its classes, given the `classpath` events of those tasks. */
  complete(events: readonly BuildEvent[]): Promise<Pick<PlannedRun, 'plan' | 'facts'>>;
}

export const NOTHING_PREPARED = { preparation: [], forced: [], refreshed: [] } as const;

/** Whether Gradle has to be started for the plan. */
export function needsGradle({ keys, plan, failure }: PlannedRun): boolean {
  if (failure) return false;
  return plan.tasks.length === 0 ? !keys : plan.tasks.some(({ action }) => action === 'run');
}
