import { groupBy, sum } from '../../base/collections.js';
import type { Execution } from '../../model/execution.js';
import { subjectOf, type Plan, type PlannedTask } from '../../model/plan.js';
import type { Counts, Report } from '../../model/report.js';
import type { TaskOutcome, TaskResult } from '../../model/result.js';
import { carriedFailuresIn } from './carried-failures.js';
import { taskResultOf } from './task-result.js';
import { notesOnWeakPasses } from './weak-passes.js';

/** Green only if Gradle says so every time, and all that was planned left a result. */
export function judge(plan: Plan, executions: readonly Execution[]): Report {
  const byTask = groupBy(
    executions.flatMap((execution) => execution.events),
    (event) => event.task,
  );
  // A retry runs all that the failed tests held up, so its exit status replaces the one before it.
  const stopped = executions.find(
    ({ failure }, index) => failure && executions[index + 1]?.stage !== 'retry',
  )?.failure;
  const anyStopped = executions.some(({ failure }) => failure);
  const known = new Set(plan.tasks.map((task) => task.id));
  // With no model there is no plan, and the log alone tells what ran.
  const unplanned = [...byTask]
    .filter(
      ([id, events]) =>
        !known.has(id) &&
        events.some(
          (event) => event.event === 'test' || (event.event === 'finish' && event.outcome === 'failed'),
        ),
    )
    .map(([id]) => unplannedTask(id));
  const planned = [...plan.tasks, ...unplanned];
  const tasks = planned.map((task) => taskResultOf(task, byTask.get(task.id) ?? [], anyStopped));
  const broken = tasks.some(isBroken);
  const pairs = planned.flatMap((task, index) => (tasks[index] ? [[task, tasks[index]] as const] : []));
  return {
    version: 1,
    conclusion: broken || stopped ? 'failure' : 'success',
    counts: countsOf(tasks, plan),
    elapsedMs: 0,
    savedMs: savedMsOf(plan),
    base: plan.base,
    failure: tasks.some((task) => task.outcome === 'failed') ? undefined : stopped,
    audit: pairs.flatMap(([task, result]) => knownGoodFailures(task, result)),
    notes: [...plan.notes, ...notesOnWeakPasses(tasks)],
    tasks,
  };
}

export const isBroken = ({ outcome }: TaskResult) => ['failed', 'missing', 'blocked'].includes(outcome);

function unplannedTask(id: string): PlannedTask {
  const reason = { kind: 'unknown', task: id, cause: 'it is not in the model' } as const;
  const nothing = {
    key: undefined,
    standing: undefined,
    ms: undefined,
    classes: undefined,
    classCount: undefined,
    whole: undefined,
  };
  return {
    id,
    kind: 'opaque',
    action: 'run',
    reason,
    dependsOn: [],
    finalizers: [],
    repeatable: false,
    ...nothing,
  };
}

function knownGoodFailures(task: PlannedTask, result: TaskResult): string[] {
  const failed = result.classes.filter((each) => each.outcome === 'failed');
  if (failed.length === 0)
    return result.outcome === 'failed' && task.standing && task.kind !== 'effect' ? [task.id] : [];
  const wasGood = (name: string) =>
    task.classes?.find((each) => each.name === name)?.standing ?? task.standing;
  return failed.filter(({ name }) => wasGood(name)).map(({ name }) => subjectOf(task.id, name));
}

function skippedClasses(plan: Plan): number {
  return sum(
    plan.tasks.map(
      (task) =>
        task.classes?.filter((each) => !each.run && !each.earlier?.length).length ??
        (task.action === 'skip' ? (task.classCount ?? 0) : 0),
    ),
  );
}

export function savedMsOf(plan: Plan): number {
  const skipped = plan.tasks.flatMap((task): { ms: number | undefined }[] => {
    if (task.classes) return task.classes.filter((each) => !each.run);
    return task.action === 'skip' && task.reason.kind !== 'blocked' ? [task] : [];
  });
  return sum(skipped.map((each) => each.ms ?? 0));
}

export function countsOf(tasks: readonly TaskResult[], plan: Plan): Counts {
  const classes = tasks.flatMap((task) => task.classes);
  const tasksWith = (...outcomes: TaskOutcome[]) =>
    tasks.filter((task) => outcomes.includes(task.outcome)).length;
  return {
    tasksRun: tasksWith('executed', 'up-to-date', 'from-cache', 'failed'),
    tasksSkipped: tasksWith('not-run'),
    tasksFailed: tasksWith('failed', 'missing'),
    classesRun: classes.filter(({ tests }) => tests.passed + tests.failed + tests.skipped > 0).length,
    classesSkipped: skippedClasses(plan),
    classesFailed: classes.filter((each) => each.outcome === 'failed').length,
    testsRun: sum(classes.map(({ tests }) => tests.passed + tests.failed)),
    testsFailed: sum(classes.map(({ tests }) => tests.failed)) + carriedFailuresIn(tasks).length,
    testsFlaky: sum(classes.map(({ flaky }) => flaky.length)),
  };
}
