// The record stage: what later runs may rely on goes into the ledger, and task outputs into the store.
import type { Ledger } from '../../model/ledger.js';
import type { PlanToRecord } from '../../model/plan.js';
import type { JobResult, Report } from '../../model/report.js';
import { recordHistory } from '../../results/record/history.js';
import { record } from '../../results/record/record.js';
import { blockedReport, mergeReports, type ShareReport } from '../../results/verdict/merge.js';
import { masked, mayHoldSecret, type Mask } from '../../secrets/secrets.js';
import type { Caching } from '../cache/caching.js';
import type { PlannedRun } from '../plan/planned-run.js';
import { treeKeyOf, type Request } from '../request.js';
import type { ExecutedRun } from '../run/execute.js';

/** A job's result, with the share of the plan that it was to run. */
export interface JobOutcome extends JobResult, ShareReport {
  /** The job left no result that counts. */
  readonly missing?: boolean;
}

export function planToRecord(
  { plan, keys, tree, facts }: PlannedRun,
  request: Request,
  mask: Mask,
): PlanToRecord {
  const filtered = keys?.graph.tasks.filter(
    ({ test, settings }) =>
      test?.namePatterns.some((list) => list.length > 0) &&
      settings['filter.failOnNoMatchingTests'] !== 'false',
  );
  // Only prose is masked. Keys and class files have to stay whole, even if a short secret occurs in them.
  const tasks = plan.tasks.map((task) => ({
    ...task,
    ...masked({ reason: task.reason, whole: task.whole }, mask),
    classes: task.classes?.map((each) => ({ ...each, reason: masked(each.reason, mask) })),
  }));
  return {
    plan: { ...plan, tasks, notes: plan.notes.map(mask) },
    filtered: filtered?.map(({ id }) => id) ?? [],
    // What was skipped on the word of the base is not in the ledger, so this tree is still worth building as a base.
    coverage: tree !== undefined && plan.base === undefined ? treeKeyOf(tree, request) : undefined,
    facts: facts?.(),
  };
}

/** @param alone False if other jobs of the plan run at the same time. */
export async function saveOutputs(run: ExecutedRun, caching: Caching, { alone }: { alone: boolean }) {
  // Outputs are filed under keys, which no longer describe files that have changed.
  if (run.planned.keys && run.changedFile === undefined) await caching.saveOutputs(run.planned.keys, alone);
}

/** For `ripple rerun`, which takes up the tasks of the last run. */
export function rememberTasks(ledger: Ledger, tasks: readonly string[]): void {
  const isNew = JSON.stringify(ledger.get('latest', 'tasks')) !== JSON.stringify(tasks);
  if (isNew && !mayHoldSecret(tasks)) ledger.set('latest', 'tasks', tasks, Date.now());
}

/** @param verdict That of all jobs, merged. */
export async function recordRun(
  { plan, filtered, coverage, facts }: PlanToRecord,
  jobs: readonly JobOutcome[],
  verdict: Report,
  caching: Caching,
): Promise<void> {
  if (!facts) return;
  const [{ ledger }, now] = [caching, Date.now()];
  // A job without a result makes the verdict red, but has shown nothing against its tests. As failures, they would count as
  // flaky when they next pass.
  const asNotRun = (job: JobOutcome) =>
    job.missing ? { ...job, report: blockedReport(plan, job.share) } : job;
  const results = jobs.some(({ missing }) => missing)
    ? mergeReports(plan, filtered, jobs.map(asNotRun))
    : verdict;

  // Failures are always recorded. A pass is only if its key describes what ran: see `JobResult`.
  const trusted = jobs.every((job) => job.trusted);
  const doubted = new Set(jobs.flatMap((job) => job.doubted));
  const traces = jobs.map((job) => job.traces);
  record(
    ledger,
    { ...plan, tasks: plan.tasks.filter(({ id }) => !doubted.has(id)) },
    results,
    trusted,
    now,
    traces,
  );
  record(ledger, { ...plan, tasks: plan.tasks.filter(({ id }) => doubted.has(id)) }, results, false, now);
  recordHistory(ledger, results, trusted && doubted.size === 0 ? coverage : undefined, now);

  // Changes are explained from the last run that was green throughout. `rerun --only` is one only if it left nothing out.
  const leftWorkOut = plan.tasks.some(({ reason, classes = [] }) =>
    [reason, ...classes.map((each) => each.reason)].some(({ kind }) => kind === 'not-asked'),
  );
  const isGreen = verdict.conclusion === 'success' && verdict.counts.classesFailed === 0 && !leftWorkOut;
  if (plan.configuration !== undefined && trusted && verdict.conclusion === 'success')
    ledger.keep('outcomes', plan.configuration, { passed: true, count: 0 }, now);
  ledger.remember(facts, isGreen, now);
  await caching.saveLedger();
}
