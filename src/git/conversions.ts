// Tells which files need not be hashed. Git calls a file unchanged even if line endings, `ident`, an encoding or a
// filter such as LFS make its bytes differ from its blob. A test sees the bytes, so those are what keys must cover.
import { lstatSync } from 'node:fs';
import { sum } from '../base/collections.js';
import { git, OFFLINE, tryGit } from './command.js';
import { lookAtEach } from './hashing.js';
import type { IndexEntry } from './listing.js';
import { recordsOf } from './paths.js';

/** Up to this size, reading all files takes about as long as finding out which of them need it. */
export const MOST_BYTES_READ_WHOLE = 32 << 20;

/** All files but those with none of the attributes whose conversion can keep a file's size. */
const WITH_CONVERTING_ATTRIBUTE = ':(exclude,attr:!filter !ident !working-tree-encoding)';

/** Of the entries that git calls unchanged, the paths whose bytes are those of their blob, and need not be read. */
export async function storedAsOnDisk(root: string, tracked: readonly IndexEntry[]): Promise<Set<string>> {
  // A sparse checkout may lack the blobs of the files that it leaves out, and git would fetch them to tell their size.
  if (tracked.some(({ mark }) => mark === 'skip-worktree')) return new Set();
  const unchanged = tracked.filter(({ doubtful }) => !doubtful);
  const sizes = await lookAtEach(root, unchanged, (file) => lstatSync(file).size);
  if (sum(sizes.values()) <= MOST_BYTES_READ_WHOLE) return new Set();

  const [stored, attributed] = await Promise.all([
    blobSizes(root),
    git(root, ['ls-files', '-z', '--', WITH_CONVERTING_ATTRIBUTE]),
  ]);
  const converted = new Set(recordsOf(attributed));
  const isAsStored = ({ path, id }: IndexEntry) =>
    stored.has(id) && stored.get(id) === sizes.get(path) && !converted.has(path);
  return new Set(unchanged.filter(isAsStored).map(({ path }) => path));
}

/** By id, for the blobs of HEAD that are here. Empty before the first commit. */
async function blobSizes(root: string): Promise<Map<string, number>> {
  const { stdout } = await tryGit(root, ['ls-tree', '-r', '-l', '-z', 'HEAD'], OFFLINE);
  const sizes = new Map<string, number>();
  for (const record of recordsOf(stdout)) {
    const [, id, size] = /^\d+ blob (\w+) +(\d+)\t/.exec(record) ?? [];
    if (id !== undefined) sizes.set(id, Number(size));
  }
  return sizes;
}
