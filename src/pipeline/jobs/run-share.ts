// Takes up a written plan in another checkout, and runs one job's share of it.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { findRoot, headCommit } from '../../git/repository.js';
import type { JobResult } from '../../model/report.js';
import type { Share } from '../../model/share.js';
import { planToJudge, planToRun } from '../../results/verdict/share-plan.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import { NOTHING_PREPARED, type PlannedRun } from '../plan/planned-run.js';
import { readBuild } from '../plan/read-build.js';
import { withCosts } from '../report/costs.js';
import { judgeJob } from '../report/judge-job.js';
import { saveOutputs } from '../report/record.js';
import { maskOf, type Host, type JobSettings, type Request } from '../request.js';
import { execute } from '../run/execute.js';
import { checkoutDigestsOf, unrecordable, whyPlanCannotRun } from './checkout-digests.js';
import { salted, type PlanDocument } from './documents.js';

export async function requestFromPlan({ settings }: PlanDocument, job: JobSettings): Promise<Request> {
  const directory = resolve(await findRoot(job.directory), settings.directory);
  return { ...settings, directory, arguments: job.arguments, gradle: job.gradle, notes: [] };
}

export function requireArguments(written: PlanDocument, job: JobSettings): void {
  if (salted(written.salt, job.arguments) === written.arguments) return;
  throw new UsageError(
    "This job's `arguments` are not those of the plan. Give every job the same ones, in the same order: the plan does not hold them, since they may be secret.",
  );
}

/** What is wrong with the checkout, if it is not at the planned commit. */
export async function otherCommit(root: string, written: PlanDocument): Promise<string | undefined> {
  const commit = await headCommit(root);
  if (commit === written.commit) return undefined;
  const short = (id: string | undefined) => id?.slice(0, 7) ?? 'no commit';
  return `it has checked out ${short(commit)}, and the plan is for ${short(written.commit)}. Check out the same commit in every job.`;
}

/** Resolves to what it found, or to why this checkout cannot run the share. */
export async function runShare(
  written: PlanDocument,
  share: Share,
  request: Request,
  checkout: Checkout,
  caching: Caching,
  host: Host,
): Promise<JobResult | string> {
  const elsewhere = await otherCommit(checkout.root, written);
  if (elsewhere !== undefined) return elsewhere;
  host.progress.stage('Reading the build');
  const planned = await resume(written, request, checkout, caching);
  const { keys, snapshot, failure, configurationMs } = planned;
  const here = checkoutDigestsOf(written.salt, keys, snapshot);
  const obstacle = failure
    ? undefined
    : whyPlanCannotRun(written.plan, written.likeness, written.builtSources, here, keys);
  if (obstacle !== undefined) return obstacle;

  // Gradle is told to skip the work of other jobs, and the verdict does not count it as skipped.
  const toRun = { ...planned, plan: planToRun(written.plan, share) };
  const executed = await execute(toRun, request, checkout, caching, host);
  const plan = planToJudge(written.plan, share);
  const run = { ...executed, planned: { ...planned, plan } };
  const { report, trusted, traces } = await judgeJob(run, request, checkout, caching, maskOf(request, host));
  await saveOutputs(run, caching, { alone: share === written.sharding.after });

  const doubts = unrecordable(plan, written.likeness, here, keys);
  const notes = [...report.notes, ...doubts.notes];
  return {
    report: withCosts({ ...report, notes }, configurationMs, checkout, caching),
    trusted: trusted && doubts.trusted,
    doubted: doubts.doubted,
    traces,
  };
}

/** The model and the keys are read again, to check that this checkout is like the plan's. */
async function resume(
  written: PlanDocument,
  request: Request,
  checkout: Checkout,
  caching: Caching,
): Promise<PlannedRun> {
  const snapshot = await checkout.snapshot();
  const read = await readBuild(checkout, snapshot, caching, request);
  const keys = read.kind === 'model' && written.likeness.tools !== undefined ? read.build.keys : undefined;
  // Gradle would take old outputs, here or in another cache, for those that the plan had to make anew.
  const stale = (keys?.graph.resolve(written.refreshed) ?? []).filter(
    ({ outputs }) => !caching.isOnlyCache || outputs.some((path) => existsSync(resolve(checkout.root, path))),
  );
  return {
    ...NOTHING_PREPARED,
    plan: written.plan,
    snapshot,
    configurationMs: read.configurationMs,
    keys,
    failure: read.kind === 'failed' ? read.failure : undefined,
    forced: [...written.forced, ...stale.map(({ id }) => id)],
  };
}
