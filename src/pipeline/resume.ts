// Takes up a written plan in another checkout.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { findRoot, headCommit } from '../git/repository.js';
import { some } from '../render/overview.js';
import { leftTo, within } from '../results/share-plan.js';
import { TaskKeys } from '../select/task-keys.js';
import type { Share } from '../shard/share.js';
import { assess, type Assessment } from './assess.js';
import { DiskWorkspace } from './disk-workspace.js';
import { salted, type PlanDocument } from './documents.js';
import type { Work } from './plan.js';
import type { Job, Request } from './request.js';
import { run } from './run.js';
import type { Session } from './session.js';

export async function requestFor({ settings }: PlanDocument, job: Job): Promise<Request> {
  const directory = resolve(await findRoot(job.directory), settings.directory);
  return { ...settings, directory, arguments: job.arguments, gradle: job.gradle, notes: [] };
}

export function requireArguments({ salt, digests }: PlanDocument, job: Job): void {
  if (salted(salt, job.arguments) === digests.arguments) return;
  throw new UsageError(
    "This job's `arguments` are not those of the plan. Give every job the same ones, in the same order: the plan does not hold them, since they may be secret.",
  );
}

export function digestsOf(salt: string, { keys, snapshot }: Pick<Work, 'keys' | 'snapshot'>) {
  const files = keys
    ? [...keys.files.ids].filter(([path]) => !keys.files.ignored.has(path))
    : [...snapshot.files].filter(([path]) => !snapshot.untracked.has(path));
  const environment = keys?.groups().find(({ name }) => name === 'environment');
  return { files: salted(salt, files.flat()), tools: keys && salted(salt, [environment?.digest ?? '']) };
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
  const digests = digestsOf(planned.salt, work);
  const misfit = work.failure ? undefined : misfitOf(planned, work, digests.files);
  if (misfit !== undefined) return misfit;

  const executions = await run(session, { ...work, plan: leftTo(planned.plan, share) });
  const plan = within(planned.plan, share);
  const { report, trusted } = await assess(session, { ...work, plan }, executions, alone);
  const sameTools = work.failure !== undefined || digests.tools === planned.digests.tools;
  const { keys } = work;
  const doubted = plan.tasks
    .filter(({ id, key }) => sameTools && keys?.graph.resolve([id]).some((task) => keys.of(task).key !== key))
    .map(({ id }) => id);
  const notes = [
    ...(sameTools
      ? []
      : [
          'A job has another Gradle, JDK, system or Gradle properties than the plan, so no pass is recorded. Set up every job alike.',
        ]),
    ...(doubted.length > 0
      ? [
          `These have other inputs or settings in their job than in the plan, so their passes are not recorded: ${some(doubted, 5)}. Give every job the same environment, or name what differs in \`volatile\`.`,
        ]
      : []),
  ];
  const assessment: Assessment = {
    report: { ...report, notes: [...report.notes, ...notes] },
    trusted: trusted && sameTools,
    doubted,
  };
  return { assessment, work };
}

async function readBuild(session: Session, planned: PlanDocument): Promise<Work> {
  const { root, request, caching } = session;
  const build = session.buildIn(root);
  session.host.progress.stage('Reading the build');
  const snapshot = await session.snapshot();
  const startedAt = Date.now();
  const read = await caching.readModel(build);
  const configurationMs = Date.now() - startedAt;
  const keys =
    read.kind === 'model' && planned.digests.tools !== undefined
      ? new TaskKeys(read.model, new DiskWorkspace(root, snapshot), request)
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

function misfitOf(planned: PlanDocument, { keys }: Work, files: string): string | undefined {
  if (!keys && planned.digests.tools !== undefined)
    return 'it cannot read the build, as the plan could. Set up every job alike.';
  if (files !== planned.digests.files)
    return 'its working tree is not the one that was planned. Make the same changes in every job, or have git ignore them.';
  // Orders only take work away, so every job would run a task that the plan does not know.
  const known = new Set(planned.plan.tasks.map(({ id }) => id));
  const extra = keys?.graph.tasks.find(
    ({ id, kind }) => kind !== 'lifecycle' && kind !== 'opaque' && !known.has(id),
  );
  return (
    extra && `its task graph has ${extra.id}, which the plan lacks. Give every job the same environment.`
  );
}
