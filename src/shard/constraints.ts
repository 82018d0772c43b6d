// What one task allows: to be repeated, to run beside the shards, to be split.
import { closure, lazy, overlappingGroups } from '../base/collections.js';
import type { PlannedClass, PlannedTask } from '../model/plan.js';
import type { Task } from '../model/task.js';
import { passesFilters } from '../select/patterns.js';
import { isSetUpOrTearDown, releases, starts, stops } from '../select/tasks/side-effects.js';
import type { PlanGraph } from './plan-graph.js';

/**
 * Whether no second job may repeat a task.
 *
 * @param prepared What the plan has run already, which shows that it bears repeating.
 */
export function runsOnce(plan: PlanGraph, task: Task, prepared: ReadonlySet<Task>): boolean {
  if (task.kind === 'test' || releases(task)) return true;
  if (task.role === 'reports') return false;
  if (plan.testsBefore(task).length > 0) return true;
  const finalized = plan.finalized(task);
  const takesDown = lazy(
    () =>
      (isSetUpOrTearDown(task) || task.role === 'cleans') &&
      plan.setUpOf(finalized.length > 0 ? finalized : [task]).length > 0,
  );
  if (plan.goals.making.has(task) && isSetUpOrTearDown(task)) {
    const tests = plan.running.filter(({ kind }) => kind === 'test');
    return !(starts(task) && plan.setUpOf(tests).includes(task)) && !(stops(task) && takesDown());
  }
  if (finalized.length === 0 || prepared.has(task) || takesDown()) return false;
  return (
    finalized.length > 1 ||
    (isSetUpOrTearDown(task) && !stops(task) && finalized.some(({ kind }) => kind === 'test'))
  );
}

/** Whether a task that is bound to one job must wait for all shards. */
export function comesLast(plan: PlanGraph, task: Task, users: readonly Task[]): boolean {
  const { graph, goals } = plan;
  if (task.kind === 'test' || task.role === 'reports') return false;
  if (releases(task)) {
    const before = closure(graph.upstream(task), (other) => graph.upstream(other));
    return goals.all.has(task) || [...before].some((other) => other.role === 'verifies' && plan.runs(other));
  }
  if (stops(task) && users.length > 0) return false;
  if (goals.making.has(task) && task.role !== 'cleans') {
    // In `gradle test install smokeTest` the set-up is meant to wait for the first tests.
    const waits =
      task.requested && plan.running.some((other) => other.kind === 'test' && graph.isBefore(other, task));
    const serves = isSetUpOrTearDown(task) && users.some((other) => other.role === 'verifies');
    return !serves || waits;
  }
  // Waiting leaves the tests free to be split, which joining them would not.
  return (
    plan.testsBefore(task).length > 0 &&
    !plan.needs(task).some(({ kind }) => kind === 'test') &&
    plan.finalized(task).length === 0
  );
}

export function canSplit(task: Task, planned: PlannedTask | undefined): boolean {
  if (!planned?.classes?.some((each) => each.run) || planned.whole !== undefined) return false;
  // Gradle fails a task whose filter matches nothing, but a part of a task must be allowed to be empty.
  const hasFilter = task.test?.namePatterns.some((patterns) => patterns.length > 0);
  return (
    !hasFilter ||
    planned.standing !== undefined ||
    planned.classes.some((each) => !each.run || (each.ms !== undefined && passesFilters(task, each.name)))
  );
}

/** By name, the classes that must run in one job with it: those of a failed sequence, or of a shared container. */
export function groupsOf(classes: readonly PlannedClass[]): Map<string, readonly PlannedClass[]> {
  const groups = overlappingGroups(classes, ({ sequences = [], container }) =>
    sequences.concat(container ?? []),
  );
  return new Map(groups.flatMap((group) => group.map(({ name }) => [name, group] as const)));
}
