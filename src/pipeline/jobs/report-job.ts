import { sum } from '../../base/collections.js';
import type { Plan } from '../../model/plan.js';
import type { CacheReport, Report, ShardReport } from '../../model/report.js';
import type { Share } from '../../model/share.js';
import { carriedFailuresIn } from '../../results/verdict/carried-failures.js';
import { blockedReport, mergeReports, missingReport } from '../../results/verdict/merge.js';
import { ownedIn, planToJudge } from '../../results/verdict/share-plan.js';
import { addToIndex } from '../../store/outputs/index-rows.js';
import { withSession, type Session } from '../checkout.js';
import { report, type Part } from '../report/record.js';
import type { JobResult } from '../report/verdict.js';
import type { Host, Job } from '../request.js';
import { unpackFacts } from './carried-facts.js';
import type { PlanDocument, ResultDocument } from './documents.js';
import { readPlan, readResult } from './plan-folder.js';
import { otherCommit, requestFor, requireArguments, runShare } from './run-share.js';

const NOTHING: Share = { tasks: [], estimatedMs: 0 };

/** Merges the results in a folder. It starts Gradle only for work that follows all shards. */
export async function reportOn(dir: string, job: Job, host: Host): Promise<Report> {
  const opened = await readPlan(dir);
  const planned = opened.content;
  const { plan, sharding, preparation } = planned;
  const shards = await Promise.all(
    sharding.shards.map(async (share, at) => {
      const result = await readResult(dir, opened, at + 1);
      return typeof result === 'string'
        ? { part: partOf(plan, share, result), result: undefined }
        : { part: partOf(plan, share, result.found), result };
    }),
  );

  const work = async (session: Session): Promise<Report> => {
    for (const { result } of shards) addToIndex(session.ledger, result?.index ?? [], Date.now());
    const parts = [partOf(plan, NOTHING, preparation), ...shards.map(({ part }) => part)];
    const earlier = parts.map((part) => part.report);
    const elsewhere = await otherCommit(session, planned);
    if (elsewhere !== undefined)
      parts.push(partOf(plan, NOTHING, `The report does not count, because ${elsewhere}`));
    if (sharding.after) parts.push(await runAfter(session, planned, sharding.after, parts, job));

    const facts = planned.facts && unpackFacts(planned.facts, session.ledger);
    const merged = await report(session, { ...planned, facts }, parts);
    const rows = shards.map(({ part, result }, at) => rowOf(plan, at + 1, part, result));
    return {
      ...merged,
      // The time between the jobs is left out: a shard may be run again a day later.
      elapsedMs:
        preparation.report.elapsedMs + Math.max(0, ...rows.map(({ ms }) => ms ?? 0)) + merged.elapsedMs,
      cache: cacheOf(earlier, merged),
      shards: rows,
    };
  };
  return withSession(await requestFor(planned, job), host, work, dir);
}

/** @param found A text says why there is no result. */
function partOf(plan: Plan, share: Share, found: JobResult | string): Part {
  if (typeof found !== 'string') return { ...found, share };
  return { share, report: missingReport(plan, share, found), trusted: true, doubted: [], absent: true };
}

async function runAfter(
  session: Session,
  planned: PlanDocument,
  share: Share,
  parts: readonly Part[],
  job: Job,
): Promise<Part> {
  const { plan, filtered } = planned;
  const waiting = { share, report: blockedReport(plan, share), trusted: true, doubted: [] };
  const { counts, tasks } = mergeReports(plan, filtered, [...parts, waiting]);
  if (
    counts.tasksFailed + carriedFailuresIn(tasks).length > 0 ||
    parts.some((part) => part.report.conclusion !== 'success')
  )
    return waiting;
  requireArguments(planned, job);
  const ran = await runShare(session, planned, share, true);
  return partOf(
    plan,
    share,
    typeof ran === 'string' ? `The report job ran nothing, because ${ran}` : ran.assessment,
  );
}

function rowOf(
  plan: Plan,
  shard: number,
  { share, report, absent }: Part,
  result: ResultDocument | undefined,
): ShardReport {
  const { tasks } = planToJudge(plan, ownedIn(share));
  return {
    shard,
    outcome: absent ? 'missing' : report.conclusion === 'success' ? 'passed' : 'failed',
    ...(absent ? {} : { startedAt: result?.startedAt, ms: report.elapsedMs }),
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
