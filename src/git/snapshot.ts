// Identifies every file of the working tree by its content. Keys are made of these ids, so an edit that left an id
// unchanged would be a false green.
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { isWithinAny, parentOf } from '../base/paths.js';
import { storedAsOnDisk } from './conversions.js';
import { type Blob, type Candidate, hashFiles } from './hashing.js';
import { EXECUTABLE, listWorkTree, SUBMODULE, SYMLINK } from './listing.js';
import { decodePath, onDisk, statOf, unlessAbsent } from './paths.js';
import { headCommit, isRoot } from './repository.js';
import { idsThroughLinks } from './symlinks.js';

export interface Snapshot {
  /**
   * Every tracked file, and every untracked one that git does not ignore, as it is in the working tree:
   * path from the repository root, with slashes, to an id of its mode and of its bytes on disk.
   */
  readonly files: ReadonlyMap<string, string>;
  readonly untracked: ReadonlySet<string>;
}

interface Entry extends Blob {
  readonly path: string;
  readonly tracked: boolean;
}

/** Reads the working tree, and writes nothing. The files come sorted by path. */
export async function takeSnapshot(root: string): Promise<Snapshot> {
  const entries = (await entriesOf(root)).sort((a, b) => (a.path < b.path ? -1 : 1));
  const files = new Map(entries.map(({ path, mode, id }) => [path, mode === EXECUTABLE ? `${id}+x` : id]));
  const links = entries.filter(({ mode }) => mode === SYMLINK).map(({ path }) => path);
  for (const [path, id] of await idsThroughLinks(root, files, links)) files.set(path, id);
  return { files, untracked: new Set(entries.filter(({ tracked }) => !tracked).map(({ path }) => path)) };
}

async function entriesOf(root: string): Promise<Entry[]> {
  const listing = await listWorkTree(root);
  const entries: Entry[] = [];
  const candidates: Candidate[] = listing.untracked.map((path) => ({ path }));
  const asStored = await storedAsOnDisk(root, listing.tracked);
  for (const { path, mode, id } of listing.tracked) {
    if (asStored.has(path)) entries.push({ path, mode, id, tracked: true });
    else candidates.push({ path, mode, id });
  }

  const blobs = await hashFiles(root, candidates);
  for (const { path, id } of candidates) {
    const blob = blobs.get(path);
    if (blob) entries.push({ ...blob, path, tracked: id !== undefined });
  }
  const others = candidates.filter(({ path }) => !blobs.has(path));
  const stats = await Promise.all(others.map(({ path }) => statOf(root, path)));
  for (const folder of others.filter((_, i) => stats[i]?.isDirectory())) {
    for (const entry of await folderEntries(root, folder)) entries.push(entry);
  }
  return withoutPathsBehindLinks(entries);
}

/** Git does not list what is in a submodule or a nested repository. */
async function folderEntries(root: string, { path, mode, id }: Candidate): Promise<Entry[]> {
  const folder = join(root, path);
  const tracked = mode === SUBMODULE;
  if (await isRoot(folder)) {
    const [commit, inner] = await Promise.all([headCommit(folder), entriesOf(folder)]);
    return [
      { path, mode: SUBMODULE, id: commit ?? 'no-commit', tracked },
      ...inner.map((entry) => ({
        ...entry,
        path: `${path}/${entry.path}`,
        tracked: tracked && entry.tracked,
      })),
    ];
  }
  // A folder that took the place of a tracked file has been listed as untracked files.
  if (id !== undefined && !tracked) return [];

  // A build can read what was copied to where a submodule belongs.
  const strays = await hashFiles(root, await filesUnder(root, path));
  const entries = Array.from(strays, ([stray, blob]) => ({ ...blob, path: stray, tracked: false }));
  if (tracked) entries.push({ path, mode: SUBMODULE, id: `not-checked-out:${id ?? ''}`, tracked });
  return entries;
}

async function filesUnder(root: string, folder: string): Promise<Candidate[]> {
  const files: Candidate[][] = [];
  for (const name of (await unlessAbsent(readdir(onDisk(root, folder), 'buffer'))) ?? []) {
    const path = `${folder}/${decodePath(name)}`;
    if (path.endsWith('/.git')) continue;
    files.push((await statOf(root, path))?.isDirectory() ? await filesUnder(root, path) : [{ path }]);
  }
  return files.flat();
}

/** When a link takes the place of a tracked folder, the old paths still lead somewhere, but git drops them. */
function withoutPathsBehindLinks(entries: Entry[]): Entry[] {
  const links = new Set(entries.filter((e) => e.mode === SYMLINK && !e.tracked).map(({ path }) => path));
  if (links.size === 0) return entries;
  return entries.filter(({ path }) => !isWithinAny(parentOf(path), links));
}
