// Condenses a plan or a report into the few lines that each form of output shows.
import { groupBy } from '../base/collections.js';
import type { Report, TaskOutcome, TaskResult } from '../results/report.js';
import type { Reason } from '../select/plan.js';
import { because, count, duration } from './words.js';

export interface Group {
  readonly why: string;
  readonly names: readonly string[];
}

export function byReason(items: readonly { readonly name: string; readonly reason: Reason }[]): Group[] {
  return [...groupBy(items, ({ reason }) => because(reason))].map(([why, same]) => ({
    why,
    names: same.map(({ name }) => name),
  }));
}

export function classGroups(classes: readonly { readonly name: string; readonly reason: Reason }[]): Group[] {
  return byReason(classes.map(({ name, reason }) => ({ name: shortName(name), reason })));
}

export function shortName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

export function some(names: readonly string[], most: number): string {
  return names.length <= most
    ? names.join(', ')
    : `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
}

export function headline({ conclusion, counts, failure }: Report): string {
  const ran = `${count(counts.classesRun, 'test class')} ran${counts.classesSkipped > 0 ? `, ${counts.classesSkipped.toLocaleString('en-US')} skipped` : ''}`;
  if (conclusion === 'failure') {
    if (counts.testsFailed > 0)
      return `Failed: ${count(counts.testsFailed, 'test')} in ${count(counts.classesFailed, 'class')}; ${ran}`;
    return counts.tasksFailed > 0 && !failure
      ? `Failed: ${count(counts.tasksFailed, 'task')}`
      : 'Failed: the build did not run through';
  }
  if (counts.testsFailed > 0)
    return `Passed, but the build ignores ${count(counts.testsFailed, 'failed test')}; ${ran}`;
  if (counts.testsFlaky > 0) return `Passed only on a retry: ${count(counts.testsFlaky, 'flaky test')}; ${ran}`;
  if (counts.classesRun > 0) return `Passed: ${ran}`;
  return counts.tasksRun > 0
    ? `Passed: ${count(counts.tasksRun, 'task')} ran, and no test had to`
    : 'Passed: nothing had to run';
}

export function timeLine({ elapsedMs, savedMs }: Report): string {
  return `Took ${duration(elapsedMs)}${savedMs >= 50 ? `; saved about ${duration(savedMs)} of task and test time` : ''}.`;
}

const BY_GRADLE: Partial<Record<TaskOutcome, string>> = {
  'up-to-date': 'up to date',
  'from-cache': 'from cache',
  'no-source': 'no source',
  skipped: 'skipped by the build',
  blocked: 'blocked by a failure',
};

/** The tasks that did no work, by the kind of skip. */
export function idleTasks(tasks: readonly TaskResult[]): Group[] {
  const whyOf = (task: TaskResult) =>
    task.outcome === 'not-run' ? because(task.reason) : BY_GRADLE[task.outcome];
  return [...groupBy(tasks, whyOf)].flatMap(([why, same]) =>
    why === undefined ? [] : { why, names: same.map(({ id }) => id) },
  );
}

export function didWork(task: TaskResult): boolean {
  return task.outcome === 'executed' || task.outcome === 'failed' || task.outcome === 'missing';
}

export function baseNote(base: string | undefined): string[] {
  return base === undefined
    ? []
    : [`The base, ${base.slice(0, 7)}, is presumed green: what is unaffected since then did not run.`];
}

/** What went wrong with a task, beyond its failed tests. */
export function taskProblem(task: TaskResult): string | undefined {
  const unfinished = task.classes
    .filter(({ outcome }) => outcome === 'unfinished')
    .map(({ name }) => shortName(name));
  const left = unfinished.length > 0 ? [`Not recorded as passed: ${some(unfinished, 5)}.`] : [];
  if (task.outcome === 'missing')
    return [task.messages[0] ?? 'It was planned, and left no result.', ...left].join('\n');
  if (task.outcome !== 'failed') return undefined;
  const causes = task.messages.filter(
    (message) => !/^(Execution failed for task|There were failing tests)/.test(message),
  );
  const lines = [...causes, ...left];
  return lines.length > 0
    ? lines.join('\n')
    : task.classes.some(({ outcome }) => outcome === 'failed')
      ? undefined
      : 'It failed.';
}
