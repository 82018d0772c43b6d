// Where a replay works, and what is left of one that does not finish.
import { existsSync } from 'node:fs';
import { mkdir, readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, messageOf, UsageError } from '../../base/errors.js';
import { lockFolder, removeStaleLocks } from '../../store/folder-lock.js';
import { makeOwnFolder } from '../../store/disk.js';
import { discard, PROCESS_TAG } from '../../store/leftovers.js';

const SAVED = '.saved';
/** Of other replays that were never finished. */
const MOST_KEPT = 2;
const KEPT_MS = 7 * 24 * 60 * 60 * 1000;

export interface Folders {
  /** Empty at first, and removed at the end. */
  readonly work: string;
  /** For checkpoints. It outlasts an error or an interruption. */
  readonly saved: string;
}

/** @param key Names the replay among those in `home`. It has no dot. */
export async function withFolders<T>(
  home: string,
  key: string,
  work: (folders: Folders) => Promise<T>,
): Promise<T> {
  await makeOwnFolder(home).catch((error: unknown) => {
    throw new UsageError(
      `Cannot write to ${home} (${messageOf(error)}). Set XDG_CACHE_HOME to another folder.`,
    );
  });
  const locked = join(await realpath(home), key);
  // A steady path keeps Gradle's cache warm for tasks that hold it. But the Gradle of a replay that
  // was stopped may still write there.
  const own = join(locked, existsSync(locked) ? PROCESS_TAG : 'work');
  await removeStaleLocks(home);
  const release = await lockFolder(locked);
  if (!release)
    throw new UsageError('The same replay is already running. Wait for it, or stop it and try again.');
  try {
    await sweepWork(home, key);
    await sweepUnfinished(home, key, Date.now());
    await mkdir(own, { recursive: true });
    const result = await work({ work: own, saved: locked + SAVED });
    await discard(locked + SAVED);
    return result;
  } catch (error) {
    if (codeOf(error) !== 'ENOSPC') throw error;
    throw new UsageError(`The disk of ${home} is full. Free some space, and repeat the command to go on.`);
  } finally {
    await release();
  }
}

/** A build that is cancelled can write into a folder after it has been removed and unlocked. */
async function sweepWork(home: string, ownKey: string): Promise<void> {
  for (const name of await readdir(home)) {
    if (name === ownKey || name.includes('.')) continue;
    const release = await lockFolder(join(home, name));
    await release?.();
  }
}

async function sweepUnfinished(home: string, ownKey: string, now: number): Promise<void> {
  const others = [];
  for (const name of await readdir(home)) {
    const stats = name.endsWith(SAVED) && (await stat(join(home, name)).catch(() => undefined));
    if (stats && name !== ownKey + SAVED)
      others.push({ key: name.slice(0, -SAVED.length), at: stats.mtimeMs });
  }
  for (const [rank, { key, at }] of others.sort((a, b) => b.at - a.at).entries()) {
    if (rank < MOST_KEPT && now - at < KEPT_MS) continue;
    // One that is running cannot be locked.
    const release = await lockFolder(join(home, key));
    if (release) await discard(join(home, key + SAVED));
    await release?.();
  }
}
