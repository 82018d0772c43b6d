// Condenses a plan or a report into the few lines that each form of output shows.
import { groupBy } from '../base/collections.js';
import { simpleName } from '../base/names.js';
import type { Reason } from '../model/reason.js';
import type { Report } from '../model/report.js';
import type { ClassResult, TaskOutcome, TaskResult } from '../model/result.js';
import { because, count, duration, size } from './words.js';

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
  return byReason(classes.map(({ name, reason }) => ({ name: simpleName(name), reason })));
}

export function headline({ conclusion, counts, failure, tasks, rerun }: Report): string {
  const ran = `${count(counts.classesRun, 'test class')} ran${counts.classesSkipped > 0 ? `, ${counts.classesSkipped.toLocaleString('en-US')} skipped` : ''}`;
  if (conclusion === 'failure') {
    const others = tasks.filter(
      ({ outcome, classes }) =>
        (outcome === 'failed' || outcome === 'missing') && classes.every((each) => each.outcome !== 'failed'),
    );
    const also = others.length > 0 ? `, and ${count(others.length, 'other task')}` : '';
    if (counts.testsFailed > 0)
      return `Failed: ${count(counts.testsFailed, 'test')} in ${count(counts.classesFailed, 'class')}${also}; ${ran}`;
    if (rerun?.problems.length && counts.tasksFailed === 0) return 'Failed: what was asked for did not run';
    return counts.tasksFailed > 0 && !failure
      ? `Failed: ${count(counts.tasksFailed, 'task')}`
      : 'Failed: the build did not run through';
  }
  if (counts.testsFailed > 0)
    return `Passed, but the build ignores ${count(counts.testsFailed, 'failed test')}; ${ran}`;
  if (counts.testsFlaky > 0)
    return `Passed only on a ${rerun ? 'rerun' : 'retry'}: ${count(counts.testsFlaky, 'flaky test')}; ${ran}`;
  if (counts.classesRun > 0) return `Passed: ${ran}`;
  return counts.tasksRun > 0
    ? `Passed: ${count(counts.tasksRun, 'task')} ran, and no test had to`
    : 'Passed: nothing had to run';
}

/** `doubtful` is a pass that rests on a retry, or on failures that the build ignores. */
export function moodOf({ conclusion, counts }: Report): 'green' | 'doubtful' | 'red' {
  if (conclusion === 'failure') return 'red';
  return counts.testsFailed + counts.testsFlaky > 0 ? 'doubtful' : 'green';
}

export function timeLine({ elapsedMs, savedMs, configurationMs }: Report): string {
  const setUp =
    configurationMs === undefined ? '' : `, of which ${duration(configurationMs)} to configure the build`;
  const saved = savedMs >= 50 ? `; saved about ${duration(savedMs)} of task and test time` : '';
  return `Took ${duration(elapsedMs)}${setUp}${saved}.`;
}

const BY_GRADLE: Partial<Record<TaskOutcome, string>> = {
  'up-to-date': 'up to date',
  'from-cache': 'from cache',
  'no-source': 'no source',
  skipped: 'skipped by the build',
  blocked: 'blocked by a failure',
};

/** The tasks that did no work, by the kind of skip. */
function idleTasks(tasks: readonly TaskResult[]): Group[] {
  const whyOf = (task: TaskResult) =>
    task.outcome === 'not-run' ? because(task.reason) : BY_GRADLE[task.outcome];
  const oursFirst = tasks.toSorted(
    (a, b) => Number(b.outcome === 'not-run') - Number(a.outcome === 'not-run'),
  );
  return [...groupBy(oursFirst, whyOf)].flatMap(([why, same]) =>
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

export interface TestTaskSummary {
  readonly id: string;
  /** Such as "2 of 9 classes, 1.2 s". */
  readonly share: string;
  readonly whole: string | undefined;
  readonly groups: readonly Group[];
}

const isLeftOut = ({ outcome }: ClassResult) => outcome === 'not-run';

export function unnamedLine(classes: number): string[] {
  return classes > 0 ? [`${count(classes, 'test class')}: in tasks that are skipped whole`] : [];
}

/** What ran and what did not. */
export function workOf({ tasks, counts }: Report) {
  const worked = tasks.filter(didWork);
  const testTasks = worked
    .filter((task) => task.classes.length > 0)
    .map(({ id, classes, ms, whole }): TestTaskSummary => {
      const ran = classes.filter(
        ({ outcome, reason }) => outcome !== 'not-run' && reason.kind !== 'still-failed',
      );
      const part = ran.length === classes.length ? '' : `${ran.length} of `;
      return {
        id,
        share: `${part}${count(classes.length, 'class')}, ${duration(ms)}`,
        whole,
        groups: classGroups(ran),
      };
    });
  const others = worked.filter((task) => task.classes.length === 0);
  const leftOut = tasks
    .flatMap((task) => task.classes)
    .filter(({ reason }) =>
      ['passed-before', 'unaffected', 'passed-on-rerun', 'not-asked'].includes(reason.kind),
    );
  return {
    testTasks,
    otherTasks: byReason(others.map(({ id, reason }) => ({ name: id, reason }))),
    skippedClasses: classGroups(leftOut),
    /** The classes of Test tasks that were skipped unread, which have a number but no names. */
    unnamedClasses: counts.classesSkipped - tasks.flatMap((task) => task.classes).filter(isLeftOut).length,
    skippedTasks: idleTasks(tasks),
  };
}

export function cacheLine({ cache }: Report): string[] {
  if (!cache || cache.hits + cache.restoredBytes + cache.storedBytes + cache.spentMs === 0) return [];
  const { hits, restoredBytes, storedBytes, spentMs, savedMs } = cache;
  return [
    `Cache: ${count(hits, 'hit')}, ${size(restoredBytes)} restored, ${size(storedBytes)} stored; ${duration(spentMs)} spent, ${duration(savedMs)} saved.`,
  ];
}

export interface Timing {
  readonly name: string;
  readonly ms: number;
}

const MOST_TIMINGS = 5;
const NOTICEABLE_MS = 100;

export function slowest({ tasks }: Report): { tasks: Timing[]; classes: Timing[] } {
  const top = (all: readonly Timing[]) =>
    all
      .filter(({ ms }) => ms >= NOTICEABLE_MS)
      .sort((a, b) => b.ms - a.ms)
      .slice(0, MOST_TIMINGS);
  const worked = tasks.filter(didWork);
  return {
    tasks: top(worked.map(({ id, ms }) => ({ name: id, ms }))),
    classes: top(
      worked.flatMap(({ id, classes }) =>
        classes.map(({ name, ms }) => ({ name: `${id}/${simpleName(name)}`, ms })),
      ),
    ),
  };
}
