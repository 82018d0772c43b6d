// Who may vouch for whom: scopes keep jobs apart, and keys or folders keep repositories and refs apart.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Progress } from '../../base/progress.js';
import { CacheService, hasCacheService } from '../../github/cache/cache-service.js';
import { CacheStore, type Access } from '../../github/cache/cache-store.js';
import { FolderStore } from '../../store/folder-store.js';
import type { Store } from '../../store/store.js';
import type { Job } from './job.js';

/** These build the ref that they name. Others, such as `pull_request_target`, may name main and build a fork. */
const EVENTS_OF_A_REF = new Set([
  'push',
  'schedule',
  'workflow_dispatch',
  'repository_dispatch',
  'merge_group',
]);

export function workflowOf({ workflow, workflowName }: Job): string {
  return workflow ? `${workflow.repository}/${workflow.path}` : workflowName;
}

export function defaultScope(job: Job, matrix: string | undefined, pipeline?: string): string {
  return JSON.stringify([workflowOf(job), job.id, matrix ?? 'null', ...(pipeline ? [pipeline] : [])]);
}

/**
 * What sets a job of a called workflow apart from the same job in other calls. Nothing for any other job.
 *
 * @param named The user has given the call a name, which counts where Ripple cannot tell.
 */
export function callOf({ call }: Job, named: boolean): string[] {
  if (!call) return [];
  const name = call.doubt === undefined ? call.name : named ? undefined : call.unique;
  return [name ?? [], call.commit ?? []].flat();
}

/** @param scope The user's, if there is one. */
export function ledgerScope(
  job: Job,
  scope: string | undefined,
  matrix: string | undefined,
  pipeline?: string,
): string {
  if (scope === undefined) return [defaultScope(job, matrix, pipeline), ...callOf(job, false)].join('\n');
  // The text of a workflow is in every key. Where it cannot be, its commit takes its place.
  return [scope, job.call?.commit ?? []].flat().join('\n');
}

/** The Actions cache, or if the runner offers none, a folder on the runner. */
export function storeFor(
  job: Job,
  progress?: Progress,
  signal?: AbortSignal,
  env = process.env,
): Promise<Store> {
  const access = accessOf(job, env);
  if (hasCacheService(env)) {
    const workFolder = join(job.tempFolder, 'ripple');
    return Promise.resolve(new CacheStore(new CacheService({ env, workFolder, signal }), access, workFolder));
  }
  progress?.warn(
    'This runner offers no Actions cache, so only later jobs on the same machine can build on this one.',
  );
  const folderOf = (...writer: (string | number)[]) => {
    const owner = JSON.stringify([job.apiUrl, job.repository, ...writer]);
    // Hexadecimal, because some file systems ignore case.
    return join(
      job.stateFolder,
      'ripple-state',
      createHash('sha256').update(owner).digest('hex').slice(0, 32),
    );
  };
  const inherited = access.inherited.map((ref) => folderOf(ref));
  return Promise.resolve(new FolderStore(folderOf(...writerOf(job)), inherited));
}

export function accessOf({ event, ref }: Job, env: NodeJS.ProcessEnv): Access {
  const others = [event.baseRef, event.defaultRef].flatMap((other) =>
    other === undefined || other === ref ? [] : other,
  );
  const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
  let readOnly: string | undefined;
  // A writer that cannot read would hide the state that is there behind its own.
  if (['read', 'none', 'write-only'].includes(mode)) readOnly = `the job's cache mode is ${mode}`;
  if (!EVENTS_OF_A_REF.has(event.name) && !ref.startsWith('refs/pull/'))
    readOnly = `a run on ${event.name} may build other code than that of ${ref}`;
  return { ref, inherited: [...new Set(others)], readOnly };
}

function writerOf({ event, ref, runId }: Job): (string | number)[] {
  if (EVENTS_OF_A_REF.has(event.name)) return [ref];
  return [ref, event.name, event.number ?? runId];
}
