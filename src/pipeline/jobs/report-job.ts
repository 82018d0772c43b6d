// The last job of a matrix: one verdict from the results of all shards, and one update of the ledger.
import { sum } from '../../base/collections.js';
import type { Plan } from '../../model/plan.js';
import type { CacheReport, JobResult, Report, ShardReport } from '../../model/report.js';
import type { Share } from '../../model/share.js';
import { carriedFailuresIn } from '../../results/verdict/carried-failures.js';
import { blockedReport, mergeReports, missingReport } from '../../results/verdict/merge.js';
import { ownedIn, planToJudge } from '../../results/verdict/share-plan.js';
import { addToIndex } from '../../store/outputs/index-rows.js';
import { withCheckout } from '../checkout.js';
import { withCosts } from '../report/costs.js';
import { recordRun, rememberTasks, type JobOutcome } from '../report/record.js';
import type { Host, JobSettings } from '../request.js';
import { unpackFacts } from './carried-facts.js';
import type { PlanDocument, ResultDocument } from './documents.js';
import { readPlan, readResult } from './plan-folder.js';
import { otherCommit, requestFromPlan, requireArguments, runShare } from './run-share.js';

const NOTHING: Share = { tasks: [], estimatedMs: 0 };

/** Merges the results in a folder. It starts Gradle only for work that follows all shards. */
export async function reportOn(dir: string, job: JobSettings, host: Host): Promise<Report> {
  const opened = await readPlan(dir);
  const written = opened.content;
  const { plan, sharding, preparation } = written;
  const shards = await Promise.all(
    sharding.shards.map(async (share, at) => {
      const result = await readResult(dir, opened, at + 1);
      return typeof result === 'string'
        ? { outcome: outcomeOf(plan, share, result), result: undefined }
        : { outcome: outcomeOf(plan, share, result.found), result };
    }),
  );

  const request = await requestFromPlan(written, job);
  return withCheckout({ ...request, planDir: dir }, host, async (checkout, caching) => {
    const { ledger } = caching;
    for (const { result } of shards) addToIndex(ledger, result?.index ?? [], Date.now());
    const jobs = [outcomeOf(plan, NOTHING, preparation), ...shards.map(({ outcome }) => outcome)];
    const earlier = jobs.map(({ report }) => report);
    const elsewhere = await otherCommit(checkout.root, written);
    if (elsewhere !== undefined)
      jobs.push(outcomeOf(plan, NOTHING, `The report does not count, because ${elsewhere}`));

    const { after } = sharding;
    if (after) {
      const waiting = { share: after, report: blockedReport(plan, after), trusted: true, doubted: [] };
      if (havePassed(written, jobs, waiting)) {
        requireArguments(written, job);
        const ran = await runShare(written, after, request, checkout, caching, host);
        const found = typeof ran === 'string' ? `The report job ran nothing, because ${ran}` : ran;
        jobs.push(outcomeOf(plan, after, found));
      } else jobs.push(waiting);
    }

    const verdict = mergeReports(plan, written.filtered, jobs);
    host.signal.throwIfAborted();
    if (host.terminal) rememberTasks(ledger, request.tasks);
    const facts = written.facts && unpackFacts(written.facts, ledger);
    await recordRun({ ...written, facts }, jobs, verdict, caching);
    const merged = withCosts(verdict, written.configurationMs, checkout, caching);
    const rows = shards.map(({ outcome, result }, at) => rowOf(plan, at + 1, outcome, result));
    return {
      ...merged,
      // The time between the jobs is left out: a shard may be run again a day later.
      elapsedMs:
        preparation.report.elapsedMs + Math.max(0, ...rows.map(({ ms }) => ms ?? 0)) + merged.elapsedMs,
      cache: cacheOf(earlier, merged),
      shards: rows,
    };
  });
}

/** @param found A text says why there is no result. */
function outcomeOf(plan: Plan, share: Share, found: JobResult | string): JobOutcome {
  if (typeof found !== 'string') return { ...found, share };
  return { share, report: missingReport(plan, share, found), trusted: true, doubted: [], missing: true };
}

/** Work that follows all shards, such as publishing, runs only if they leave nothing red. */
function havePassed(
  { plan, filtered }: PlanDocument,
  jobs: readonly JobOutcome[],
  waiting: JobOutcome,
): boolean {
  const { counts, tasks } = mergeReports(plan, filtered, [...jobs, waiting]);
  const failures = counts.tasksFailed + carriedFailuresIn(tasks).length;
  return failures === 0 && jobs.every(({ report }) => report.conclusion === 'success');
}

function rowOf(
  plan: Plan,
  shard: number,
  { share, report, missing }: JobOutcome,
  result: ResultDocument | undefined,
): ShardReport {
  const { tasks } = planToJudge(plan, ownedIn(share));
  return {
    shard,
    outcome: missing ? 'missing' : report.conclusion === 'success' ? 'passed' : 'failed',
    ...(missing ? {} : { startedAt: result?.startedAt, ms: report.elapsedMs }),
    estimatedMs: share.estimatedMs,
    tasks: tasks.length,
    classes: sum(tasks.map(({ classes }) => classes?.length ?? 0)),
  };
}

/** Traffic is that of all jobs. A task counts as a hit only if no job had to execute it. */
function cacheOf(earlier: readonly Report[], { cache }: Report): CacheReport | undefined {
  const others = earlier.flatMap((each) => each.cache ?? []);
  if (!cache || others.length === 0) return undefined;
  const total = (field: keyof CacheReport) => sum([cache, ...others].map((each) => each[field]));
  return {
    ...cache,
    restoredBytes: total('restoredBytes'),
    storedBytes: total('storedBytes'),
    spentMs: total('spentMs'),
  };
}
