import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../base/errors.js';

/**
 * Takes a folder for this process, and resolves to the function that removes it and gives it up. Undefined if
 * another process has it, or it cannot be had. Two that ask at once may both be refused, but never both served.
 */
export async function claimFolder(folder: string): Promise<(() => Promise<void>) | undefined> {
  const [parent, prefix] = [dirname(folder), `${basename(folder)}.pid-`];
  const remove = (path: string) => rm(path, { recursive: true, force: true }).catch(() => undefined);
  const markOf = (pid: number) => join(parent, prefix + String(pid));
  try {
    await mkdir(parent, { recursive: true });
    await writeFile(markOf(process.pid), '');
    const others = (await readdir(parent))
      .filter((name) => name.startsWith(prefix))
      .map((name) => Number(name.slice(prefix.length)))
      .filter((pid) => pid !== process.pid);
    if (!others.some(isAlive)) {
      for (const pid of others) await remove(markOf(pid));
      return async () => {
        await remove(folder);
        await remove(markOf(process.pid));
      };
    }
  } catch {
    // The caller has another folder to fall back on.
  }
  await remove(markOf(process.pid));
  return undefined;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
