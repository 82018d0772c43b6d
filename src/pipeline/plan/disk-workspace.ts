import { createHash } from 'node:crypto';
import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { getOrAdd } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { codeOf } from '../../base/errors.js';
import { isOutside, joinPath } from '../../base/paths.js';
import { decodeFile } from '../../base/text.js';
import { peekAtFile } from '../../bytecode/archive/regular-file.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Workspace } from '../../select/files/workspace.js';

const MAX_TEXT_BYTES = 8 << 20;
/** Gradle files each download in a folder named by its SHA-1, so it need not be read. */
const DOWNLOADED = /\/modules-2\/files-2\.1\/[^/]+\/[^/]+\/[^/]+\/([0-9a-f]{30,40})\/[^/]+$/;
/** The last two come of opening a folder on Windows, and a socket. */
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'EISDIR', 'ENXIO']);

function ifPresent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (ABSENT.has(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

export class DiskWorkspace implements Workspace {
  readonly root: string;
  readonly snapshot: Snapshot;
  readonly #files = new Map<string, string>();

  constructor(root: string, snapshot: Snapshot) {
    this.root = root.replaceAll(sep, '/');
    this.snapshot = snapshot;
  }

  absolute(path: string): string {
    return resolve(this.root, path);
  }

  digestOf(path: string, without: ReadonlySet<string> = new Set()): string {
    return DOWNLOADED.exec(path)?.[1] ?? this.#files.get(path) ?? this.#digest(path, without, []);
  }

  /** After a build, which may have rewritten files of the repository. */
  forget(): void {
    for (const path of this.#files.keys()) if (!isOutside(path)) this.#files.delete(path);
  }

  textOf(path: string): string | undefined {
    const read = ifPresent(() => peekAtFile(this.absolute(path), MAX_TEXT_BYTES));
    if (typeof read !== 'object') return undefined;
    // Only a mark tells UTF-16 from binary data, whose names are in single bytes.
    return /^(fffe|feff)/.test(read.toString('hex', 0, 2)) ? decodeFile(read) : read.toString();
  }

  entryAt(path: string): ReturnType<Workspace['entryAt']> {
    const absolute = this.absolute(path);
    const stat = ifPresent(() => statSync(absolute, { throwIfNoEntry: false }));
    if (stat?.isFile()) return { size: stat.size };
    return stat?.isDirectory() ? { names: () => readdirSync(absolute).sort() } : undefined;
  }

  /** @param above The real paths of the folders being walked, because a link may lead back to one. */
  #digest(path: string, without: ReadonlySet<string>, above: readonly string[]): string {
    const absolute = this.absolute(path);
    const stat = ifPresent(() => statSync(absolute, { throwIfNoEntry: false }));
    if (stat?.isFile()) return getOrAdd(this.#files, path, () => hashFile(absolute));
    if (!stat?.isDirectory()) return '';
    const real = realpathSync(absolute);
    if (above.includes(real)) return '';
    const parts = readdirSync(absolute)
      .filter((name) => !without.has(joinPath(path, name)) && name !== '.git' && name !== '.gradle')
      .sort()
      .map((name) => [name, this.#digest(joinPath(path, name), without, [...above, real])])
      .filter(([, digest]) => digest !== '');
    return parts.length === 0 ? '' : digestOf(parts.flat());
  }
}

const chunk = Buffer.alloc(1 << 20);

function hashFile(path: string): string {
  const hash = createHash('sha256');
  const file = openSync(path, 'r');
  try {
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk))
      hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(file);
  }
  return hash.digest('base64url');
}
