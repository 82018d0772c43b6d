// One task's result, from those of the jobs that ran it.
import { groupBy, sum } from '../../base/collections.js';
import type { Engine } from '../../model/events.js';
import type { PlannedClass, PlannedTask } from '../../model/plan.js';
import type { ClassOutcome, ClassResult, TaskOutcome, TaskResult } from '../../model/result.js';
import type { SharedTask } from '../../model/share.js';
import { taskResultOf } from './task-result.js';

/** What one job was to do about a task, and what it says that it did. */
export interface TaskInJob {
  readonly shared: SharedTask | undefined;
  readonly result: TaskResult | undefined;
}

/** Worst first. The task gets the worst outcome that any job has. */
const TASK_ORDER: readonly TaskOutcome[] = [
  ...(['failed', 'missing', 'blocked'] as const),
  ...(['executed', 'from-cache', 'up-to-date', 'no-source', 'skipped', 'not-run'] as const),
];
const CLASS_ORDER: readonly ClassOutcome[] = ['failed', 'unfinished', 'flaky', 'passed', 'empty', 'not-run'];
const NO_TESTS =
  'No tests found in any part of the task, for which Gradle fails it. Check its filters and its test framework.';

function worst<T extends { readonly outcome: string }>(order: readonly string[], results: readonly T[]) {
  return results.toSorted((a, b) => order.indexOf(a.outcome) - order.indexOf(b.outcome))[0];
}

/** @param filtered Gradle fails the task if no test matches its filter. */
export function mergeTask(task: PlannedTask, jobs: readonly TaskInJob[], filtered: boolean): TaskResult {
  const blank = taskResultOf(task, [], false);
  const results = jobs.flatMap(({ result }) => result ?? []);
  const leading = worst(TASK_ORDER, results) ?? blank;
  const owners = jobs.filter(({ shared }) => shared?.owned);
  const lacking = task.action === 'run' ? classesWithoutResult(task, owners) : new Set<string>();
  const byName = groupBy(
    [...blank.classes, ...results.flatMap(({ classes }) => classes)],
    ({ name }) => name,
  );
  const classes = [...byName.values()]
    .flatMap((same) => worst(CLASS_ORDER, same) ?? [])
    .map((each): ClassResult =>
      lacking.has(each.name) && each.outcome !== 'failed' ? { ...each, outcome: 'unfinished' } : each,
    );

  // Another job's result cannot stand in for the owner's: it may have run only a part.
  const unowned = owners.length === 0 || owners.some(({ result }) => !result || result.outcome === 'not-run');
  const incomplete = task.action === 'run' && (unowned || lacking.size > 0);
  const broken = results.filter(({ outcome }) => outcome === 'failed' || outcome === 'missing');
  const sequences = results.flatMap((result) => result.sequences ?? []);
  const merged: TaskResult = {
    ...leading,
    kind: task.kind,
    reason: task.reason,
    outcome: incomplete && leading.outcome !== 'failed' ? 'missing' : leading.outcome,
    ms: task.kind === 'test' ? asInOneJob(results) : leading.ms,
    messages: broken.length > 1 ? [...new Set(broken.flatMap(({ messages }) => messages))] : leading.messages,
    reports: [...new Set(results.flatMap(({ reports }) => reports))],
    classes,
    ranThrough: !incomplete && leading.ranThrough && results.every(({ ranThrough }) => ranThrough),
    sequences: sequences.length > 0 ? sequences : undefined,
    foundNothing: results.every(({ foundNothing }) => foundNothing) ? leading.foundNothing : undefined,
  };
  // Gradle fails a task that finds no test, but was told that each part may be empty. So check the whole.
  const isInParts = owners.length > 1 || task.classes?.some(({ run }) => !run);
  const ranNoTest = classes.every(({ tests }) => tests.passed + tests.failed + tests.skipped === 0);
  const absent = merged.foundNothing?.absentEngines ?? (filtered && ranNoTest ? [] : undefined);
  const isEmpty =
    absent &&
    isInParts &&
    ['executed', 'no-source'].includes(merged.outcome) &&
    task.classes?.every((each) => !each.leftOut && (each.run || !mayHoldTests(each, absent)));
  return isEmpty ? { ...merged, outcome: 'failed', messages: [NO_TESTS], ranThrough: false } : merged;
}

/** Whether a skipped class would have given the task a test. */
function mayHoldTests({ count, declares }: PlannedClass, absentEngines: readonly Engine[]): boolean {
  if (count !== undefined) return count > 0;
  return declares?.engines.some((engine) => engine === 'other' || !absentEngines.includes(engine)) ?? true;
}

/** The planned classes that have no result from the job that owns them. */
function classesWithoutResult(task: PlannedTask, owners: readonly TaskInJob[]): Set<string> {
  const lacking = new Set(task.classes?.flatMap(({ name, run }) => (run ? name : [])));
  // A condition that holds in one job and not in another would leave half of the task untested.
  const ran = owners.filter(({ result }) => result && result.outcome !== 'skipped');
  const uneven = ran.length > 0 && owners.some(({ result }) => result?.outcome === 'skipped');
  for (const { shared, result } of uneven ? ran : owners) {
    const own = shared?.classes && new Set(shared.classes);
    for (const { name } of result?.classes ?? []) if (!own || own.has(name)) lacking.delete(name);
  }
  return lacking;
}

/** The start of the test JVMs counts once, or the next plan would take a split task for a slow starter. */
function asInOneJob(results: readonly TaskResult[]): number {
  const starts = results.map(({ ms, classes }) => Math.max(0, ms - sum(classes.map((each) => each.ms))));
  return sum(results.map(({ ms }) => ms)) - sum(starts) + Math.max(0, ...starts);
}
