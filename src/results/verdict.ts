import { groupBy, sum } from '../base/collections.js';
import type { Execution } from '../gradle/build.js';
import type { BuildEvent, FinishEvent } from '../gradle/events.js';
import { subjectOf, type Plan, type PlannedTask } from '../select/plan.js';
import { classResults, ranThrough } from './class-results.js';
import type { Counts, Report, TaskOutcome, TaskResult } from './report.js';

const ENDED_EARLY =
  'A test JVM ended before all of its tests had run. Look for System.exit in the last test that started.';

/** Green only if Gradle says so every time, and all that was planned left a result. */
export function judge(plan: Plan, executions: readonly Execution[], elapsedMs: number): Report {
  const byTask = groupBy(
    executions.flatMap((execution) => execution.events),
    (event) => event.task,
  );
  const stopped = executions.find((execution) => execution.failure)?.failure;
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
  const tasks = planned.map((task) => resultOf(task, byTask.get(task.id) ?? [], stopped !== undefined));
  const broken = tasks.some((task) => task.outcome === 'failed' || task.outcome === 'missing');
  const pairs = planned.flatMap((task, index) => (tasks[index] ? [[task, tasks[index]] as const] : []));
  return {
    version: 1,
    conclusion: broken || stopped ? 'failure' : 'success',
    counts: countsOf(tasks, plan),
    elapsedMs,
    savedMs: savedBy(plan),
    base: plan.base,
    failure: tasks.some((task) => task.outcome === 'failed') ? undefined : stopped,
    audit: pairs.flatMap(([task, result]) => surprises(task, result)),
    notes: plan.notes,
    tasks,
  };
}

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
  return { id, kind: 'opaque', action: 'run', reason, dependsOn: [], finalizers: [], ...nothing };
}

/** A task may finish once per invocation. A failure counts most, then the first time that it did its work. */
function finishOf(events: readonly BuildEvent[]): FinishEvent | undefined {
  const all = events.filter((event) => event.event === 'finish');
  const real =
    all.find((event) => event.outcome === 'failed') ?? all.find((event) => event.outcome !== 'skipped');
  // Our own orders skip tasks too, but then the task does not log its start.
  return real ?? (events.some((event) => event.event === 'start') ? all.at(-1) : undefined);
}

function resultOf(task: PlannedTask, events: readonly BuildEvent[], stopped: boolean): TaskResult {
  const finish = finishOf(events);
  const classes = classResults(task, events, finish);
  const hasUnfinished =
    classes.some((each) => each.outcome === 'unfinished') &&
    classes.every((each) => each.outcome !== 'failed');
  const endedEarly =
    finish?.outcome === 'executed' &&
    events.some((event) => event.event === 'tests-done') &&
    !ranThrough(events, finish);
  const outcome = (): TaskOutcome => {
    if (finish)
      return finish.outcome !== 'failed' &&
        (hasUnfinished || (endedEarly && classes.every((each) => each.outcome !== 'failed')))
        ? 'missing'
        : finish.outcome;
    if (task.action === 'skip') return task.reason.kind === 'blocked' ? 'blocked' : 'not-run';
    if (events.some((event) => event.event === 'start')) return 'missing';
    if (stopped) return 'blocked';
    // The build's own conditions may come before ours, and skip it unseen.
    return task.kind === 'opaque' || events.some((event) => event.event === 'finish') ? 'skipped' : 'missing';
  };
  return {
    id: task.id,
    kind: task.kind,
    outcome: outcome(),
    reason: task.reason,
    ms: finish?.ms ?? 0,
    messages: endedEarly ? [ENDED_EARLY] : (finish?.messages ?? []),
    whole: task.whole,
    classes,
  };
}

function surprises(task: PlannedTask, result: TaskResult): string[] {
  const failed = result.classes.filter((each) => each.outcome === 'failed');
  if (failed.length === 0)
    return result.outcome === 'failed' && task.standing && task.kind !== 'effect' ? [task.id] : [];
  const wasGood = (name: string) =>
    task.classes?.find((each) => each.name === name)?.standing ?? task.standing;
  return failed.filter(({ name }) => wasGood(name)).map(({ name }) => subjectOf(task.id, name));
}

export function skippedClasses(plan: Plan): number {
  return sum(
    plan.tasks.map(
      (task) =>
        task.classes?.filter((each) => !each.run).length ??
        (task.action === 'skip' ? (task.classCount ?? 0) : 0),
    ),
  );
}

export function savedBy(plan: Plan): number {
  const skipped = plan.tasks.flatMap((task): { ms: number | undefined }[] => {
    if (task.classes) return task.classes.filter((each) => !each.run);
    return task.action === 'skip' && task.reason.kind !== 'blocked' ? [task] : [];
  });
  return sum(skipped.map((each) => each.ms ?? 0));
}

function countsOf(tasks: readonly TaskResult[], plan: Plan): Counts {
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
    testsFailed: sum(classes.map(({ tests }) => tests.failed)),
  };
}
