import { dirname } from 'node:path';
import { freeBytes } from '../../store/disk.js';
import { lockFolder, removeStaleLocks } from '../../store/folder-lock.js';
import { javaCanName } from '../scratch.js';

/** Gradle fails a task whose outputs it cannot put into its cache. */
const CACHE_ROOM_BYTES = 256 << 20;

/** Claims a folder for Gradle's build cache, if Gradle can use it. Resolves to the function that gives it up. */
export async function claimForGradle(folder: string, env: NodeJS.ProcessEnv) {
  await removeStaleLocks(dirname(folder));
  const usable = javaCanName(folder, env) && (await freeBytes(folder)) >= CACHE_ROOM_BYTES;
  return usable ? lockFolder(folder) : undefined;
}
