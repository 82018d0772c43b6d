import { groupBy, sum } from '../../base/collections.js';
import type { Execution } from '../../model/execution.js';
import { subjectOf, type Plan, type PlannedTask } from '../../model/plan.js';
import type { Counts, Report } from '../../model/report.js';
import type { TaskOutcome, TaskResult } from '../../model/result.js';
import { carriedFailuresIn } from './carried-failures.js';
import { taskResultOf } from './task-result.js';
import { notesOnWeakPasses } from './weak-passes.js';

/**
 * The verdict of one job. Green needs both: Gradle's exit status was 0, and each planned task and class left a
 * result. The status alone would miss work that Ripple's own exclusions left out by mistake.
 */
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
  return {
    version: 1,
    conclusion: tasks.some(isBroken) || stopped ? 'failure' : 'success',
    counts: countsOf(tasks, plan),
    elapsedMs: 0,
    savedMs: savedMsOf(plan),
    base: plan.base,
    failure: tasks.some((task) => task.outcome === 'failed') ? undefined : stopped,
    audit: planned.flatMap((task, at) => (tasks[at] ? knownGoodFailures(task, tasks[at]) : [])),
    notes: [...plan.notes, ...notesOnWeakPasses(tasks)],
    tasks,
  };
}

export const isBroken = ({ outcome }: TaskResult) => ['failed', 'missing', 'blocked'].includes(outcome);

function unplannedTask(id: string): PlannedTask {
  return {
    id,
    kind: 'opaque',
    action: 'run',
    reason: { kind: 'unknown', task: id, cause: 'it is not in the model' },
    dependsOn: [],
    finalizers: [],
    repeatable: false,
    key: undefined,
    standing: undefined,
    ms: undefined,
    classes: undefined,
    classCount: undefined,
    whole: undefined,
  };
}

/** What failed although Ripple would have skipped it: a flake, or a miss of selection. */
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
