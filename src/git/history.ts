// Reads what a repository already has. Nothing here fetches a commit.
import type { Commit } from '../model/replay.js';
import { git, gitLine } from './command.js';
import { recordsOf } from './paths.js';

/** The last commits along first parents, oldest first. There are fewer if the history is short or cut off. */
export async function firstParents(root: string, tip: string, most: number): Promise<Commit[]> {
  const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%H %s', '-z'];
  const log = await git(root, ['log', '--first-parent', `--max-count=${most}`, ...format, tip, '--']);
  return recordsOf(log)
    .map((record) => ({
      id: record.slice(0, record.indexOf(' ')),
      subject: record.slice(record.indexOf(' ') + 1),
    }))
    .reverse();
}

export async function isShallow(root: string): Promise<boolean> {
  return (await gitLine(root, ['rev-parse', '--is-shallow-repository'])) === 'true';
}

export async function filesOf(root: string, commit: string): Promise<string[]> {
  return recordsOf(await git(root, ['ls-tree', '-r', '--name-only', '-z', commit]));
}

/** A renamed file counts under both names. */
export async function changedBetween(root: string, from: string, to: string): Promise<string[]> {
  return recordsOf(await git(root, ['diff-tree', '-r', '--name-only', '--no-renames', '-z', from, to]));
}
