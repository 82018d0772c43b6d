import { readdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { makeOwnFolder } from './disk.js';
import { discard, isAbandoned, PROCESS_TAG } from './leftovers.js';

/** A process locks `dir` with an empty file beside it, `dir.pid-TAG`. */
const MARK = '.pid-';

/**
 * Locks a folder for this process, and resolves to the function that removes it and gives it up. Undefined if
 * another process has it, or it cannot be had. Two that ask at once may both be refused, but never both served.
 */
export async function lockFolder(folder: string): Promise<(() => Promise<void>) | undefined> {
  const [parent, prefix] = [dirname(folder), basename(folder) + MARK];
  const mark = join(parent, prefix + PROCESS_TAG);
  try {
    await makeOwnFolder(parent);
    await writeFile(mark, '');
    const others = (await readdir(parent)).filter(
      (name) => name.startsWith(prefix) && name !== prefix + PROCESS_TAG,
    );
    if ((await Promise.all(others.map((name) => isStale(parent, name)))).every(Boolean)) {
      for (const name of others) await discard(join(parent, name));
      return async () => {
        await discard(folder);
        await discard(mark);
      };
    }
  } catch {
    // The caller has another folder to fall back on.
  }
  await discard(mark);
  return undefined;
}

/** Removes the folders that killed processes had locked, also for checkouts that never run again. */
export async function removeStaleLocks(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    if (name.indexOf(MARK) <= 0 || !(await isStale(parent, name))) continue;
    const release = await lockFolder(join(parent, name.slice(0, name.indexOf(MARK))));
    await release?.();
  }
}

function isStale(parent: string, mark: string): Promise<boolean> {
  return isAbandoned(join(parent, mark), mark.slice(mark.indexOf(MARK) + MARK.length));
}
