// Where the ledger and the build cache are kept. A run reads what its own ref, its base branch and the default branch
// saved, and writes only to its own ref, so that no pull request can record a pass for another.
import { join } from 'node:path';
import { hexDigest } from '../../base/digest.js';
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
    return join(job.stateFolder, 'ripple-state', hexDigest(owner, 32));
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
