import { mkdir, stat, statfs, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Makes a folder that git passes over. In a working tree, our files would count as changes. */
export async function makeOwnFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  const file = join(folder, '.gitignore');
  // A full disk leaves an empty one.
  if (!(await stat(file).catch(() => undefined))?.size) await writeFile(file, '*\n');
}

/** On the disk where a path is or would be. Infinite if the system does not tell. */
export async function freeBytes(path: string): Promise<number> {
  const disk = await statfs(path).catch(() => undefined);
  if (disk) return disk.blocks > 0 ? disk.bavail * disk.bsize : Infinity;
  return dirname(path) === path ? Infinity : freeBytes(dirname(path));
}
