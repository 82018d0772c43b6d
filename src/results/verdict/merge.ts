// One verdict from those of several jobs.
import { getOrAdd } from '../../base/collections.js';
import type { Plan } from '../../model/plan.js';
import type { Report } from '../../model/report.js';
import type { TaskResult } from '../../model/result.js';
import type { Share } from '../../model/share.js';
import { carriedFailuresIn, withCarriedFailures } from './carried-failures.js';
import { mergeTask, type TaskInJob } from './merge-task.js';
import { selectorsThatRanNothing } from './rerun-results.js';
import { ownedIn, planToJudge } from './share-plan.js';
import { countsOf, isBroken, judge, savedMsOf } from './verdict.js';

/** A job's verdict on its own share. */
export interface ShareReport {
  readonly share: Share;
  readonly report: Report;
}

/**
 * Green only if every job is, and all that was planned has a result from the job that owns it.
 *
 * @param filtered The Test tasks that Gradle fails if no test matches their filter.
 */
export function mergeReports(plan: Plan, filtered: readonly string[], parts: readonly ShareReport[]): Report {
  const inJobs = new Map<string, TaskInJob[]>();
  for (const { share, report } of parts) {
    const shared = new Map(share.tasks.map((task) => [task.id, task]));
    const results = new Map(report.tasks.map((task) => [task.id, task]));
    for (const id of new Set([...shared.keys(), ...results.keys()]))
      getOrAdd(inJobs, id, () => []).push({ shared: shared.get(id), result: results.get(id) });
  }
  const reports = parts.map(({ report }) => report);
  const known = new Set(plan.tasks.map(({ id }) => id));
  const tests = reports.flatMap(({ rerun }) => rerun?.tests ?? []);
  const found = [
    ...plan.tasks.map((task) => mergeTask(task, inJobs.get(task.id) ?? [], filtered.includes(task.id))),
    ...reports.flatMap((report) => report.tasks.filter(({ id }) => !known.has(id))),
  ];
  const tasks = plan.rerun ? withCarriedFailures(plan, found, tests) : found;
  const problems = plan.rerun ? [...plan.rerun.problems, ...selectorsThatRanNothing(plan, tests, tasks)] : [];
  const broken = problems.length + carriedFailuresIn(tasks).length > 0 || tasks.some(isBroken);
  const stopped = reports.find(({ failure }) => failure);
  return {
    version: 1,
    conclusion: broken || reports.some(({ conclusion }) => conclusion !== 'success') ? 'failure' : 'success',
    counts: countsOf(tasks, plan),
    elapsedMs: 0,
    savedMs: savedMsOf(plan),
    base: plan.base,
    failure: stopped?.failure,
    audit: [...new Set(reports.flatMap(({ audit }) => audit))],
    notes: [...new Set([...plan.notes, ...reports.flatMap(({ notes }) => notes)])],
    tasks,
    rerun: plan.rerun && { ...plan.rerun, problems, tests },
    problems: (stopped ?? reports.find(({ problems }) => problems))?.problems,
    scanUrl: reports
      .toSorted((a, b) => a.conclusion.localeCompare(b.conclusion))
      .find(({ scanUrl }) => scanUrl)?.scanUrl,
  };
}

/** For a share that did not start because other work failed. It is red, but records no failure of its tasks. */
export function blockedReport(plan: Plan, share: Share): Report {
  const report = judge(planToJudge(plan, ownedIn(share)), []);
  const tasks = report.tasks.map((task): TaskResult => ({ ...task, outcome: 'blocked' }));
  return { ...report, conclusion: 'failure', tasks };
}

/** For a share that should have run, but whose job left no usable result. */
export function missingReport(plan: Plan, share: Share, problem: string): Report {
  const report = blockedReport(plan, share);
  const tasks = report.tasks.map((task): TaskResult => ({
    ...task,
    outcome: 'missing',
    messages: [problem],
    classes: task.classes.map((each) => ({ ...each, outcome: 'unfinished' })),
  }));
  return {
    ...report,
    counts: countsOf(tasks, { ...plan, tasks: [] }),
    // A build that cannot be read has no tasks to name.
    failure: tasks.length === 0 ? { message: problem } : undefined,
    notes: [problem],
    tasks,
  };
}
