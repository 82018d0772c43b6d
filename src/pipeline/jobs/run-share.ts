// Takes up a written plan in another checkout.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { findRoot, headCommit } from '../../git/repository.js';
import type { Share } from '../../model/share.js';
import { planToJudge, planToRun } from '../../results/verdict/share-plan.js';
import { TaskKeys } from '../../select/tasks/task-keys.js';
import type { Session } from '../checkout.js';
import { DiskWorkspace } from '../plan/disk-workspace.js';
import type { Work } from '../plan/planned-run.js';
import { scanWhile } from '../plan/scan-ahead.js';
import { assess, type JobResult } from '../report/verdict.js';
import type { Job, Request } from '../request.js';
import { run } from '../run/execute.js';
import { checkoutDigestsOf, unrecordable, whyPlanCannotRun } from './checkout-digests.js';
import { salted, type PlanDocument } from './documents.js';

export async function requestFor({ settings }: PlanDocument, job: Job): Promise<Request> {
  const directory = resolve(await findRoot(job.directory), settings.directory);
  return { ...settings, directory, arguments: job.arguments, gradle: job.gradle, notes: [] };
}

export function requireArguments(planned: PlanDocument, job: Job): void {
  if (salted(planned.salt, job.arguments) === planned.arguments) return;
  throw new UsageError(
    "This job's `arguments` are not those of the plan. Give every job the same ones, in the same order: the plan does not hold them, since they may be secret.",
  );
}

/** What is wrong with the checkout, if it is not at the planned commit. */
export async function otherCommit({ root }: Session, planned: PlanDocument): Promise<string | undefined> {
  const commit = await headCommit(root);
  if (commit === planned.commit) return undefined;
  const short = (id: string | undefined) => id?.slice(0, 7) ?? 'no commit';
  return `it has checked out ${short(commit)}, and the plan is for ${short(planned.commit)}. Check out the same commit in every job.`;
}

/** Runs one share. Resolves to what it found, or to why this checkout cannot run it. */
export async function runShare(session: Session, planned: PlanDocument, share: Share, alone: boolean) {
  const elsewhere = await otherCommit(session, planned);
  if (elsewhere !== undefined) return elsewhere;
  const work = await readBuild(session, planned);
  const { keys, snapshot, failure } = work;
  const here = checkoutDigestsOf(planned.salt, keys, snapshot);
  const misfit = failure
    ? undefined
    : whyPlanCannotRun(planned.plan, planned.likeness, planned.builtSources, here, keys);
  if (misfit !== undefined) return misfit;

  const executions = await run(session, { ...work, plan: planToRun(planned.plan, share) });
  const plan = planToJudge(planned.plan, share);
  const { report, trusted } = await assess(session, { ...work, plan }, executions, alone);
  const doubts = unrecordable(plan, planned.likeness, here, keys);
  const assessment: JobResult = {
    report: { ...report, notes: [...report.notes, ...doubts.notes] },
    trusted: trusted && doubts.trusted,
    doubted: doubts.doubted,
  };
  return { assessment, work };
}

async function readBuild(session: Session, planned: PlanDocument): Promise<Work> {
  const { root, request, caching } = session;
  const build = session.buildIn(root);
  session.host.progress.stage('Reading the build');
  const snapshot = await session.snapshot();
  const startedAt = Date.now();
  const workspace = new DiskWorkspace(root, snapshot);
  const reading = caching.readModel(build, snapshot);
  const [read, scanned] = await Promise.all([reading, scanWhile(reading, workspace)]);
  const configurationMs = Date.now() - startedAt;
  const keys =
    read.kind === 'model' && planned.likeness.tools !== undefined
      ? new TaskKeys(read.model, workspace, { ...request, scanned })
      : undefined;
  // Gradle would take old outputs, here or in another cache, for those that the plan had to make anew.
  const stale = (keys?.graph.resolve(planned.refreshed) ?? []).filter(
    ({ outputs }) => !caching.isOnlyCache || outputs.some((path) => existsSync(resolve(root, path))),
  );
  return {
    plan: planned.plan,
    build,
    snapshot,
    configurationMs,
    keys,
    executions: [],
    failure: read.kind === 'failed' ? read.failure : undefined,
    forced: [...planned.forced, ...stale.map(({ id }) => id)],
  };
}
