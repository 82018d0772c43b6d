import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { readlink } from 'node:fs/promises';
import { failureOf, git, gitLine, lineOf, tryGit } from './command.js';
import { EXECUTABLE, REGULAR, SYMLINK } from './listing.js';
import { encodePath, onDisk, recordsOf, statOf, unlessAbsent } from './paths.js';

export interface Blob {
  readonly mode: string;
  readonly id: string;
}

/** A path, with its mode and id in the index if it is tracked. */
export interface Candidate extends Partial<Blob> {
  readonly path: string;
}

/** Input must fit the pipe: @actions/exec lets a broken pipe, as when git stops early, crash the process. */
const INPUT_BYTES = 60_000;
/** Windows allows a command line 32,767 characters. */
const ARGUMENT_BYTES = 24_000;

/** What `git add` would record for each path, without storing it. What is no file or link is left out. */
export async function hashFiles(root: string, candidates: readonly Candidate[]): Promise<Map<string, Blob>> {
  const blobs = new Map<string, Blob>();
  if (candidates.length === 0) return blobs;
  const [stats, format, fileMode, symlinks] = await Promise.all([
    Promise.all(candidates.map(({ path }) => statOf(root, path))),
    gitLine(root, ['rev-parse', '--show-object-format']),
    isEnabled(root, 'core.fileMode'),
    isEnabled(root, 'core.symlinks'),
  ]);
  const modeOf = (indexed: string | undefined, stat: Stats): string => {
    if (indexed === SYMLINK && !symlinks) return SYMLINK;
    return (fileMode ? (stat.mode & 0o100) !== 0 : indexed === EXECUTABLE) ? EXECUTABLE : REGULAR;
  };

  const files: (Candidate & { mode: string })[] = [];
  for (const [i, candidate] of candidates.entries()) {
    const stat = stats[i];
    if (stat?.isFile()) files.push({ ...candidate, mode: modeOf(candidate.mode, stat) });
    if (!stat?.isSymbolicLink()) continue;
    // hash-object would follow the link.
    const text = await unlessAbsent(readlink(onDisk(root, candidate.path), 'buffer'));
    if (text === undefined) continue;
    const id = createHash(format).update(`blob ${text.length}\0`).update(text).digest('hex');
    blobs.set(candidate.path, { mode: SYMLINK, id });
  }

  const ids = await contentIds(root, files);
  for (const { path, mode } of files) {
    const id = ids.get(path);
    if (id !== undefined) blobs.set(path, { mode, id });
  }
  return blobs;
}

async function isEnabled(root: string, setting: string): Promise<boolean> {
  return (await gitLine(root, ['config', '--type=bool', '--default=true', '--get', setting])) === 'true';
}

/**
 * `git add` spares the line endings of a file that was committed with CRLF, unless an attribute insists.
 * hash-object does not read the index, so that rule is applied here.
 */
async function contentIds(root: string, files: readonly Candidate[]): Promise<Map<string, string>> {
  const pathsOf = (some: readonly Candidate[]) => some.map(({ path }) => path);
  const ids = await hashObjects(root, pathsOf(files), []);
  const changed = files.filter(({ path, id }) => id !== undefined && ids.has(path) && ids.get(path) !== id);
  const raw = await hashObjects(root, pathsOf(changed), ['--no-filters']);
  const converted = changed.filter(({ path }) => raw.get(path) !== ids.get(path));
  const spared = await committedWithCrlf(root, pathsOf(converted));
  for (const { path, id } of converted) {
    const rawId = raw.get(path);
    if (rawId !== undefined && (rawId === id || spared.has(path))) ids.set(path, rawId);
  }
  return ids;
}

async function committedWithCrlf(root: string, paths: readonly string[]): Promise<Set<string>> {
  const found = new Set<string>();
  for (const batch of batchesOf(paths, ARGUMENT_BYTES)) {
    const output = await git(root, ['ls-files', '-z', '--eol', '--', ...batch], {
      env: { GIT_LITERAL_PATHSPECS: '1' },
    });
    for (const record of recordsOf(output)) {
      const path = /^i\/(?:crlf|mixed) +w\/\S* +attr\/(?:text=auto[^\t]*| *)\t(.*)/s.exec(record)?.[1];
      if (path !== undefined) found.add(path);
    }
  }
  return found;
}

async function hashObjects(
  root: string,
  paths: readonly string[],
  flags: readonly string[],
): Promise<Map<string, string>> {
  const args = ['hash-object', ...flags, '--stdin-paths'];
  const ids = new Map<string, string>();
  for (let batch of batchesOf(paths, INPUT_BYTES)) {
    let retried: string | undefined;
    while (batch.length > 0) {
      const result = await tryGit(root, args, { input: Buffer.from(batch.map(quoted).join(''), 'latin1') });
      const lines = result.stdout.length === 0 ? [] : lineOf(result.stdout).split('\n');
      for (const [i, path] of batch.entries()) {
        const id = lines[i];
        if (id !== undefined) ids.set(path, id);
      }
      // Git stops at the first file that it cannot read. An editor may have removed it, or be replacing it.
      const stuck = batch[lines.length];
      if (stuck === undefined) break;
      const present = (await statOf(root, stuck))?.isFile() ?? false;
      if (present && stuck === retried) throw failureOf(args, result);
      retried = stuck;
      batch = batch.slice(present ? lines.length : lines.length + 1);
    }
  }
  return ids;
}

/** A line for --stdin-paths, which has no -z but undoes C quoting. One character is one byte. */
function quoted(path: string): string {
  const bytes = encodePath(path).toString('latin1');
  return `"${bytes.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`;
}

function* batchesOf(paths: readonly string[], maxBytes: number): Generator<string[]> {
  let batch: string[] = [];
  let bytes = 0;
  for (const path of paths) {
    const size = quoted(path).length;
    if (bytes + size > maxBytes && batch.length > 0) {
      yield batch;
      batch = [];
      bytes = 0;
    }
    batch.push(path);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}
