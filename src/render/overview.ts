// Condenses a plan or a report into the few lines that each form of output shows.
import { groupBy } from '../base/collections.js';
import { simpleName } from '../base/names.js';
import type { Reason } from '../model/reason.js';
import type { Report } from '../model/report.js';
import type { TaskOutcome, TaskResult } from '../model/result.js';
import { because, count, duration, size, timeClause } from './words.js';

export interface Group {
  readonly why: string;
  readonly names: readonly string[];
  /** How many more there are, whose names are not known. */
  readonly unnamed?: number;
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

const MOST_NAMES = 4;
const asIs = (text: string) => text;

/** A line for each group of skipped classes or tasks, such as "2 tasks: up to date (:a:jar, :b:jar)". */
export function countLines(classes: readonly Group[], tasks: readonly Group[], prose = asIs, code = asIs) {
  const lines = (groups: readonly Group[], noun: string) =>
    groups.map(({ why, names, unnamed = 0 }) => {
      const named = unnamed === 0 && names.length <= MOST_NAMES ? ` (${names.map(code).join(', ')})` : '';
      return `${count(names.length + unnamed, noun)}: ${prose(why)}${named}`;
    });
  return [...lines(classes, 'test class'), ...lines(tasks, 'task')];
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
export function verdictKindOf({ conclusion, counts }: Report): 'green' | 'doubtful' | 'red' {
  if (conclusion === 'failure') return 'red';
  return counts.testsFailed + counts.testsFlaky > 0 ? 'doubtful' : 'green';
}

export function timeSentence({ elapsedMs, savedMs, configurationMs }: Report): string {
  const setUp = timeClause(configurationMs, (time) => `, of which ${time} to configure the build`);
  const saved = timeClause(savedMs, (time) => `; saved about ${time} of task and test time`);
  return `Took ${duration(elapsedMs)}${setUp}${saved}.`;
}

const BY_GRADLE: Partial<Record<TaskOutcome, string>> = {
  'up-to-date': 'up to date',
  'from-cache': 'from cache',
  skipped: 'skipped by the build',
  blocked: 'blocked by a failure',
};

/** The tasks that did no work, by cause. One without sources never has any work, and is left out. */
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
  readonly classesAndTime: string;
  readonly whole: string | undefined;
  readonly groups: readonly Group[];
}

/** A Test task that is skipped whole has only a number of classes, from the ledger's record of its pass. */
function skippedClasses({ tasks, counts }: Report): Group[] {
  const classes = tasks.flatMap((task) => task.classes);
  const groups = classGroups(
    classes.filter(({ reason }) =>
      ['passed-before', 'unaffected', 'not-used', 'passed-on-rerun', 'not-asked'].includes(reason.kind),
    ),
  );
  const unnamed = counts.classesSkipped - classes.filter(({ outcome }) => outcome === 'not-run').length;
  if (unnamed <= 0) return groups;
  const why = because({ kind: 'passed-before' });
  const names = groups.find((group) => group.why === why)?.names ?? [];
  return [{ why, names, unnamed }, ...groups.filter((group) => group.why !== why)];
}

export function ranAndSkipped(report: Report) {
  const { tasks } = report;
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
        classesAndTime: part + count(classes.length, 'class') + timeClause(ms, (time) => `, ${time}`),
        whole,
        groups: classGroups(ran),
      };
    });
  const others = worked.filter((task) => task.classes.length === 0);
  return {
    testTasks,
    otherTasks: byReason(others.map(({ id, reason }) => ({ name: id, reason }))),
    skippedClasses: skippedClasses(report),
    skippedTasks: idleTasks(tasks),
  };
}

/** What the cache gave, and what it cost if a person would notice that. Empty if there is neither. */
export function cacheLine({ cache }: Report): string[] {
  if (!cache) return [];
  const { hits, restoredBytes, storedBytes, spentMs, savedMs } = cache;
  const saved = timeClause(savedMs, (time) => `, which saved ${time}`);
  const traffic = Object.entries({ restored: restoredBytes, stored: storedBytes })
    .flatMap(([verb, bytes]) => (bytes > 0 ? `${verb} ${size(bytes)}` : []))
    .join(' and ');
  const isCostly = spentMs >= 1000 || restoredBytes + storedBytes >= 1e6;
  const clauses = [
    hits > 0 && `reused the outputs of ${count(hits, 'task')}${saved}`,
    isCostly && (traffic || 'found nothing') + timeClause(spentMs, (time) => ` in ${time}`),
  ].filter(Boolean);
  return clauses.length > 0 ? [`Cache: ${clauses.join('; ')}.`] : [];
}

export interface Timing {
  readonly name: string;
  readonly ms: number;
}

const MOST_TIMINGS = 5;
const SLOW_MS = 3000;

export function slowest({ tasks }: Report): { tasks: Timing[]; classes: Timing[] } {
  const top = (all: readonly Timing[]) =>
    all
      .filter(({ ms }) => ms >= SLOW_MS)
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
