// What planning hands on to the later stages.
import type { Snapshot } from '../../git/snapshot.js';
import type { Build } from '../../gradle/build.js';
import type { BuildFailure, Execution } from '../../model/execution.js';
import type { Facts } from '../../model/facts.js';
import type { Plan } from '../../model/plan.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';

/** A plan, with the build in this checkout that is to carry it out. */
export interface Work {
  readonly plan: Plan;
  readonly build: Build;
  /** The working tree before anything ran. */
  readonly snapshot: Snapshot;
  /** How long Gradle took to start and to configure the build. */
  readonly configurationMs: number;
  /** Undefined if the model was not read. With no task in the plan either, Gradle runs everything. */
  readonly keys: TaskKeys | undefined;
  /** What has already run, to build the class paths. */
  readonly executions: readonly Execution[];
  /** The run itself, if it did not have to wait for the plan. */
  readonly first?: Execution;
  /** The build does not configure, or a selector matches nothing. */
  readonly failure: BuildFailure | undefined;
  /** Tasks that must execute even if Gradle finds them up to date. */
  readonly forced: readonly string[];
}

export interface Planning extends Work {
  /** Tasks that were forced for the plan, since a file changed that Gradle does not see. */
  readonly refreshed: readonly string[];
  /** The git tree that the working tree equals, if any. */
  readonly tree: string | undefined;
  /** All that went into the keys, for explaining later changes. Undefined if there is nothing to learn. */
  facts(): Facts[] | undefined;
}

/** Whether Gradle has to be started for the plan. */
export function needsGradle({ keys, plan, failure }: Work): boolean {
  if (failure) return false;
  return plan.tasks.length === 0 ? !keys : plan.tasks.some(({ action }) => action === 'run');
}
