import { getOrAdd } from '../base/collections.js';
import type { Place } from '../model/result.js';
import { git } from './command.js';
import { tokenVariables } from './token.js';

export interface MappedPlace extends Place {
  /** False if the other commit lacks the line. The place is then the nearest that there is. */
  readonly exact: boolean;
}

/** Lines that were replaced. An empty side starts at the line before the gap. */
interface Hunk {
  readonly from: number;
  readonly removed: number;
  readonly to: number;
  readonly added: number;
}

/** The user's settings must not turn the output into something else. */
const PLAIN = ['--no-color', '--no-ext-diff', '--no-textconv'];

/** Finds where the lines of one commit are in another. Both must be present. */
export async function lineMap(
  root: string,
  from: string,
  to: string,
): Promise<(place: Place) => Promise<MappedPlace>> {
  const targets = await changedFiles(root, from, to);
  const hunks = new Map<string, Promise<Hunk[]>>();
  return async ({ path, line }) => {
    if (!targets.has(path)) return { path, line, exact: true };
    const target = targets.get(path);
    if (target === undefined) return { path, line, exact: false };
    const known = getOrAdd(hunks, path, () => hunksBetween(root, `${from}:${path}`, `${to}:${target}`));
    return { path: target, ...lineAfter(line, await known) };
  };
}

/** The path in `to` of each file that differs, or undefined if it has none. */
async function changedFiles(
  root: string,
  from: string,
  to: string,
): Promise<Map<string, string | undefined>> {
  const args = ['diff-tree', '-r', '-z', '--name-status', '--find-renames', from, to];
  const listing = await git(root, args, { env: await tokenVariables(root) });
  const words = listing.toString().split('\0');
  const targets = new Map<string, string | undefined>();
  for (let at = 0; at + 1 < words.length;) {
    const [status = '', path = ''] = [words[at++], words[at++]];
    targets.set(path, status.startsWith('R') ? words[at++] : status === 'D' ? undefined : path);
  }
  return targets;
}

async function hunksBetween(root: string, from: string, to: string): Promise<Hunk[]> {
  const args = ['diff', ...PLAIN, '--text', '--unified=0', '--inter-hunk-context=0', from, to, '--'];
  const env = { ...(await tokenVariables(root)), GIT_DIFF_OPTS: '' };
  const lines = (await git(root, args, { env })).toString().split('\n');
  return lines.flatMap((line) => {
    const [found, start, removed = 1, end, added = 1] =
      /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    return found
      ? { from: Number(start), removed: Number(removed), to: Number(end), added: Number(added) }
      : [];
  });
}

function lineAfter(line: number, hunks: readonly Hunk[]): { line: number; exact: boolean } {
  let shift = 0;
  for (const { from, removed, to, added } of hunks) {
    if (line < from || (removed === 0 && line === from)) break;
    if (line < from + removed)
      return { line: Math.max(1, to + Math.min(line - from, Math.max(0, added - 1))), exact: false };
    shift += added - removed;
  }
  return { line: line + shift, exact: true };
}
