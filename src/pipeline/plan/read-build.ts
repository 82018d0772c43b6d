// The first two stages of a run: Gradle describes the build, and each task gets its key.
import { headCommit } from '../../git/repository.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Build, ModelResult } from '../../gradle/build.js';
import type { Model } from '../../model/task.js';
import { TaskKeys, type KeyOptions } from '../../select/tasks/task-keys.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import { DiskWorkspace } from './disk-workspace.js';
import { scanWhile } from './scan-ahead.js';

/** A build at one revision, with its task keys: the user's working tree, or the base. */
export interface KeyedBuild {
  readonly gradle: Build;
  readonly workspace: DiskWorkspace;
  readonly keys: TaskKeys;
}

type ReadBuild = Exclude<ModelResult, { kind: 'model' }> | { kind: 'model'; model: Model; build: KeyedBuild };

/** @param snapshot Taken before Gradle starts, so that any later edit shows as a change during the run. */
export async function readBuild(
  { root, gradle }: Checkout,
  snapshot: Snapshot,
  caching: Caching,
  options: KeyOptions,
): Promise<ReadBuild & { configurationMs: number }> {
  const startedAt = Date.now();
  const workspace = new DiskWorkspace(root, snapshot);
  const reading = caching.readModel(gradle, snapshot);
  const [read, scanned, commit] = await Promise.all([
    reading,
    scanWhile(reading, workspace),
    headCommit(root),
  ]);
  const configurationMs = Date.now() - startedAt;
  if (read.kind !== 'model') return { ...read, configurationMs };
  const keys = new TaskKeys(read.model, workspace, { ...options, scanned, commit });
  return { ...read, build: { gradle, workspace, keys }, configurationMs };
}
