import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { removeFolder } from './files.js';

/** A path in the folder where development tools and downloads are kept between runs. */
export function cachePath(...segments: string[]): string {
  return resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'ripple-dev', ...segments);
}

/**
 * Fills a folder unless it exists. It appears whole or not at all, so no lock is needed and none can go
 * stale: of two concurrent runs, the slower one throws its copy away.
 */
export async function fillOnce(folder: string, fill: (draft: string) => Promise<unknown>): Promise<string> {
  if (existsSync(folder)) return folder;
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}.draft-`);
  try {
    await fill(draft);
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await removeFolder(draft);
  }
  return folder;
}
