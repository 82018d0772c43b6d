// What work is expected to take. A wrong guess costs time, and never changes what runs.
import { getOrAdd, sum } from '../base/collections.js';
import type { PlannedClass } from '../model/plan.js';
import type { Task } from '../model/task.js';
import type { PlanGraph } from './plan-graph.js';

const UNKNOWN_CLASS_MS = 1000;
const UNKNOWN_JVM_MS = 1000;
const UNKNOWN_TEST_TASK_MS = 60_000;
const UNKNOWN_TASK_MS = 3000;
const RESTORE_MS = 200;

export interface Weight {
  /** What each job that runs the task pays. For a Test task with classes, that is its JVM. */
  readonly ms: number;
  /** Those that run. */
  readonly classes: readonly { readonly name: string; readonly ms: number }[];
}

export const totalOf = (weight: Weight) => weight.ms + sum(weight.classes.map(({ ms }) => ms));

/** @param prepared What the plan has built, so that its outputs come from the cache. */
export function weigher(plan: PlanGraph, prepared: ReadonlySet<Task>): (task: Task) => Weight {
  const usual = median(plan.running.flatMap((task) => plan.planned(task)?.classes ?? [])) ?? UNKNOWN_CLASS_MS;
  const weigh = (task: Task): Weight => {
    const planned = plan.planned(task);
    const ms = planned?.ms === undefined ? undefined : Math.max(planned.ms, 0);
    if (planned?.classes) return ofClasses(planned.classes, ms, usual);
    if (task.kind === 'test') return { ms: ms ?? UNKNOWN_TEST_TASK_MS, classes: [] };
    const guess = task.role === 'cleans' ? RESTORE_MS : UNKNOWN_TASK_MS;
    // Gradle does not cache archives and copies.
    const cached = task.kind === 'output' && prepared.has(task) && task.role !== 'ships';
    return { ms: Math.min(ms ?? guess, cached ? RESTORE_MS : Infinity), classes: [] };
  };
  const weights = new Map<Task, Weight>();
  return (task) => getOrAdd(weights, task, () => weigh(task));
}

function ofClasses(classes: readonly PlannedClass[], taskMs: number | undefined, usual: number): Weight {
  const guess = median(classes) ?? usual;
  const known = sum(classes.map(({ ms }) => ms ?? 0));
  // Classes that add up to more than their task took ran side by side.
  const overlapped = taskMs !== undefined && known > taskMs;
  const scale = overlapped ? taskMs / known : 1;
  return {
    ms: taskMs === undefined || overlapped || known === 0 ? UNKNOWN_JVM_MS : taskMs - known,
    classes: classes
      .filter(({ run }) => run)
      .map(({ name, ms }) => ({ name, ms: Math.max(1, Math.round((ms ?? guess) * scale)) })),
  };
}

function median(classes: readonly PlannedClass[]): number | undefined {
  const known = classes.flatMap(({ ms }) => ms ?? []).sort((a, b) => a - b);
  return known[known.length >> 1];
}
