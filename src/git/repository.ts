import { realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, UsageError } from '../base/errors.js';
import { failureOf, git, gitLine, lineOf, OFFLINE, tryGit } from './command.js';
import { hashFiles } from './hashing.js';
import { DISTRUST_SHORTCUTS, listIndex, SUBMODULE } from './listing.js';
import { Origin, type Problem } from './origin.js';
import { statOf, unlessAbsent } from './paths.js';

export type Resolution = { readonly commit: string } | Problem;

const FETCH_TIMEOUT_MS = 120_000;
const OBJECT_ID = /^([0-9a-f]{40}|[0-9a-f]{64})$/i;

/** The real path of the root of the working tree that holds `directory`. */
export async function findRoot(directory: string): Promise<string> {
  if (!(await unlessAbsent(stat(directory)))?.isDirectory()) {
    throw new UsageError(`There is no folder ${directory}. Set "directory" to the root of the build.`);
  }
  const args = ['rev-parse', '--show-toplevel'];
  const result = await tryGit(directory, args).catch((error: unknown) => {
    if (!messageOf(error).includes('Unable to locate executable')) throw error;
    throw new UsageError('git was not found. Install it and put it on the PATH.');
  });
  if (result.ok) return realpath(lineOf(result.stdout));

  const foreign = /(?:dubious ownership in repository at |unsafe repository \()'(.*)'/.exec(
    result.stderr,
  )?.[1];
  if (foreign !== undefined) {
    throw new UsageError(
      `git refuses a repository that another user owns. If you trust it, run: git config --global --add safe.directory "${foreign}"`,
    );
  }
  if (/not a git repository|must be run in a work tree/.test(result.stderr)) {
    throw new UsageError(
      `${directory} is not in a git working tree. Check the project out, or run "git init".`,
    );
  }
  throw new UsageError(`${failureOf(args, result).message}. Make "git status" work in ${directory}.`);
}

/** Whether the folder is the root of a working tree, as a submodule is once it is checked out. */
export async function isRoot(folder: string): Promise<boolean> {
  if (!(await statOf(folder, '.git'))) return false;
  const result = await tryGit(folder, ['rev-parse', '--is-inside-work-tree', '--show-prefix']);
  return result.ok && result.stdout.toString() === 'true\n\n';
}

/** Undefined before the first commit. */
export function headCommit(root: string): Promise<string | undefined> {
  return localCommit(root, 'HEAD');
}

/** Read from the commit itself, since a shallow clone hides its parents from every other command. */
export async function parentsOf(root: string, commit: string): Promise<string[]> {
  const text = (await git(root, ['cat-file', 'commit', operand(commit)])).toString();
  const header = text.split('\n\n', 1)[0] ?? '';
  return header.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}

export async function treeOf(root: string, commit: string): Promise<string> {
  return gitLine(root, ['rev-parse', '--verify', `${operand(commit)}^{tree}`]);
}

/** Finds a revision here, or else fetches it from origin. */
export async function resolveCommit(
  root: string,
  revision: string,
  timeoutMs = FETCH_TIMEOUT_MS,
): Promise<Resolution> {
  if (/^$|^[-^~]|\p{Cc}/u.test(revision))
    return { problem: `${JSON.stringify(revision)} is not a revision.` };
  const commit = await localCommit(root, revision);
  if (commit !== undefined) return { commit };

  const origin = new Origin(root, timeoutMs);
  const ancestry = /([~^]\d*)*$/.exec(revision)?.[0] ?? '';
  let found = await resolveName(root, origin, revision.slice(0, revision.length - ancestry.length));
  for (const parent of parentNumbers(ancestry)) {
    if ('problem' in found) break;
    const id = (await parentsOf(root, found.commit))[parent - 1];
    found = id === undefined ? { problem: 'there is no such ancestor' } : await findOrFetch(root, origin, id);
  }
  return 'problem' in found ? { problem: `Cannot get ${revision}: ${found.problem}.` } : found;
}

/** No tracked file differs from HEAD, and none is untracked. Files left out by a sparse checkout do not count. */
export async function isClean(root: string): Promise<boolean> {
  const args = ['status', '--porcelain', '-z', '--no-renames', '--ignore-submodules=none'];
  // As a setting, unlike a flag, this also reaches submodules.
  const config = { ...DISTRUST_SHORTCUTS, 'status.showUntrackedFiles': 'normal' };
  const status = await git(root, args, { config });
  return status.length === 0 && !(await hasHiddenEdits(root));
}

/** `git status` does not look at files marked assume-unchanged or skip-worktree. */
async function hasHiddenEdits(root: string): Promise<boolean> {
  const entries = await listIndex(root);
  const marked = entries.filter(({ mark, mode }) => mark !== undefined && mode !== SUBMODULE);
  const found = await hashFiles(root, marked);
  for (const { path, mark, mode, id } of marked) {
    const file = found.get(path);
    if (file ? file.id !== id || file.mode !== mode : mark === 'assume-unchanged') return true;
  }
  for (const { path, mode } of entries) {
    if (mode !== SUBMODULE) continue;
    const folder = join(root, path);
    if ((await isRoot(folder)) && (await hasHiddenEdits(folder))) return true;
  }
  return false;
}

function operand(revision: string): string {
  if (revision.startsWith('-')) throw new Error(`${revision} is not a revision.`);
  return revision;
}

async function localCommit(root: string, revision: string): Promise<string | undefined> {
  const result = await tryGit(root, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`], OFFLINE);
  const commit = lineOf(result.stdout);
  return result.ok && OBJECT_ID.test(commit) ? commit : undefined;
}

/** Which parent to take at each step: `~2^2` gives 1, 1, 2. */
function* parentNumbers(ancestry: string): Generator<number> {
  for (const [, operator, digits] of ancestry.matchAll(/([~^])(\d*)/g)) {
    const count = digits ? Number(digits) : 1;
    if (operator === '~') for (let i = 0; i < count; i++) yield 1;
    else if (count > 0) yield count;
  }
}

async function resolveName(root: string, origin: Origin, name: string): Promise<Resolution> {
  if (OBJECT_ID.test(name)) return findOrFetch(root, origin, name);
  const commit = await localCommit(root, name);
  if (commit !== undefined) return { commit };
  // Origin's HEAD is some other commit, and must not stand in for ours.
  if (name === 'HEAD' || name === '@') return { problem: 'there is no commit yet' };

  // Asking first spares a fetch of a commit that is here, which at depth 1 would cut off its history.
  const remote = await origin.lookUp(refsMeantBy(name));
  if ('id' in remote) return findOrFetch(root, origin, remote.id);
  const tracking = await localCommit(root, `refs/remotes/origin/${name}`);
  if (tracking !== undefined) return { commit: tracking };
  return /^[0-9a-f]{7,}$/i.test(name) ? { problem: 'only a full commit id can be fetched' } : remote;
}

function refsMeantBy(name: string): string[] {
  const branch = /^(?:(?:refs\/)?remotes\/)?origin\/(.+)/.exec(name)?.[1];
  if (branch !== undefined) return [branch === 'HEAD' ? branch : `refs/heads/${branch}`];
  return name.startsWith('refs/') ? [name] : [`refs/${name}`, `refs/tags/${name}`, `refs/heads/${name}`];
}

async function findOrFetch(root: string, origin: Origin, id: string): Promise<Resolution> {
  if (/^0+$/.test(id)) return { problem: 'it names no commit' };
  let commit = await localCommit(root, id);
  if (commit !== undefined) return { commit };
  const failure = await origin.fetch(id);
  if (failure) return failure;
  commit = await localCommit(root, id);
  return commit === undefined ? { problem: 'it is not a commit' } : { commit };
}
