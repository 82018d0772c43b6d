import { git } from './command.js';
import { recordsOf } from './paths.js';

export const REGULAR = '100644';
export const EXECUTABLE = '100755';
export const SYMLINK = '120000';
export const SUBMODULE = '160000';

/** Overrides the settings that trade git's accuracy in noticing an edit for speed. */
export const DISTRUST_SHORTCUTS = {
  'core.fsmonitor': '',
  'core.trustctime': 'true',
  'core.checkStat': 'default',
  'core.untrackedCache': 'false',
};

export interface IndexEntry {
  readonly path: string;
  readonly mode: string;
  readonly id: string;
  readonly mark: 'assume-unchanged' | 'skip-worktree' | undefined;
  /** Git has seen a change, or has not looked. */
  readonly doubtful: boolean;
}

export interface Listing {
  readonly tracked: IndexEntry[];
  /** Files that git does not ignore, and the folders of nested repositories. */
  readonly untracked: string[];
}

export async function listIndex(root: string): Promise<IndexEntry[]> {
  return (await list(root, [])).tracked;
}

/** One process reads the index once, so a `git add` at the same moment cannot hide an edit. */
export function listWorkTree(root: string): Promise<Listing> {
  return list(root, ['--modified', '--others', '--exclude-standard']);
}

/** The files that git ignores. A folder that it ignores whole is one entry, with a slash at its end. */
export async function listIgnored(root: string): Promise<string[]> {
  const flags = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  return recordsOf(await git(root, ['ls-files', ...flags]));
}

async function list(root: string, flags: readonly string[]): Promise<Listing> {
  const output = await git(root, ['ls-files', '-z', '-v', '--cached', '--stage', ...flags], {
    config: DISTRUST_SHORTCUTS,
  });
  const tracked = new Map<string, IndexEntry>();
  const untracked: string[] = [];
  for (const record of recordsOf(output)) {
    if (record.startsWith('?')) {
      untracked.push(record.slice(2).replace(/\/$/, ''));
      continue;
    }
    const tab = record.indexOf('\t');
    const path = record.slice(tab + 1);
    const [tag = '', mode = '', id = ''] = record.slice(0, tab).split(' ');
    // A modified or conflicted path comes again, with another tag than the H of a plain entry.
    tracked.set(path, { path, mode, id, mark: markOf(tag), doubtful: tag !== 'H' || tracked.has(path) });
  }
  return { tracked: [...tracked.values()], untracked };
}

function markOf(tag: string): IndexEntry['mark'] {
  if (tag === 'S' || tag === 's') return 'skip-worktree';
  return tag === tag.toLowerCase() ? 'assume-unchanged' : undefined;
}
