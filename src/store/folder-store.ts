import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { getOrAdd } from '../base/collections.js';
import { codeOf } from '../base/errors.js';
import { makeOwnFolder } from './disk.js';
import type { Store } from './store.js';

const ENTRY = '.entry';
const PACK = '.pack';
const TEMPORARY = '.tmp';
/** No write takes this long, so an older temporary file, or pack without an index, was left by a process that died. */
const STALE_MS = 60 * 60 * 1000;
/** Well above any entry or pack that Ripple writes. */
const MOST_FILE_BYTES = 512 << 20;

/**
 * A folder for each family, and a file for each entry. Processes share it without a lock: an entry appears
 * whole, under a name that is never used again, and goes only once the entry that supersedes it is in place.
 */
export class FolderStore implements Store {
  readonly workFolder: string;
  readonly readOnly = undefined;
  readonly #folder: string;
  readonly #inherited: readonly FolderStore[];
  /** By family, the names of the entries that the next write supersedes. */
  readonly #known = new Map<string, Set<string>>();

  /** @param inherited Further folders, which are read but never written. */
  constructor(folder: string, inherited: readonly string[] = []) {
    this.#folder = resolve(folder);
    this.#inherited = inherited.map((other) => new FolderStore(other));
    this.workFolder = join(this.#folder, 'work');
  }

  async read(family: string): Promise<Uint8Array[]> {
    const stores = [this, ...this.#inherited];
    return (await Promise.all(stores.map((store) => store.#readOwn(family)))).flat();
  }

  async #readOwn(family: string): Promise<Uint8Array[]> {
    const folder = this.#folderOf(family);
    const loaded = new Map<string, Uint8Array | undefined>();
    for (;;) {
      const names = (await namesIn(folder, ENTRY)).sort();
      let vanished = false;
      for (const name of names) {
        if (loaded.has(name)) continue;
        const data = await contentOf(join(folder, name));
        loaded.set(name, data && new Uint8Array(data));
        vanished ||= data === undefined;
      }
      // What a vanished entry held is in a newer one, which this listing may lack.
      if (vanished) continue;
      for (const name of names) this.#knownOf(family).add(name);
      return names.flatMap((name) => loaded.get(name) ?? []);
    }
  }

  async write(family: string, data: Uint8Array): Promise<void> {
    const folder = this.#folderOf(family);
    const known = this.#knownOf(family);
    // Taken now, because `data` cannot hold what is read while it is being written.
    const superseded = [...known];
    const stem = `${Date.now()}-${randomUUID()}`;

    await place(folder, stem + ENTRY, data);
    known.add(stem + ENTRY);
    for (const name of superseded) {
      await rm(join(folder, name), { force: true });
      known.delete(name);
    }
  }

  async readPack(family: string, name: string): Promise<Uint8Array | undefined> {
    for (const store of [this, ...this.#inherited]) {
      const data = await contentOf(join(store.#folderOf(family), name + PACK));
      if (data) return data;
    }
    return undefined;
  }

  writePack(family: string, name: string, data: Uint8Array): Promise<void> {
    return place(this.#folderOf(family), name + PACK, data);
  }

  async sweepPacks(family: string, kept: ReadonlySet<string>, dropped: ReadonlySet<string>): Promise<void> {
    const folder = this.#folderOf(family);
    for (const file of await namesIn(folder, PACK)) {
      const name = file.slice(0, -PACK.length);
      if (dropped.has(name)) await rm(join(folder, file), { force: true });
      else if (!kept.has(name)) await removeIfStale(join(folder, file));
    }
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  /** Hexadecimal, because some file systems ignore case. */
  #folderOf(family: string): string {
    return join(this.#folder, createHash('sha256').update(family, 'utf16le').digest('hex').slice(0, 32));
  }

  #knownOf(family: string): Set<string> {
    return getOrAdd(this.#known, family, () => new Set<string>());
  }
}

/** An oversized file reads as an empty one, which counts as damaged and is replaced. */
async function contentOf(file: string): Promise<Uint8Array | undefined> {
  const size = (await unlessMissing(stat(file)))?.size ?? 0;
  return size > MOST_FILE_BYTES ? new Uint8Array() : unlessMissing(readFile(file));
}

async function place(folder: string, name: string, data: Uint8Array): Promise<void> {
  const temporary = join(folder, randomUUID() + TEMPORARY);
  await makeOwnFolder(folder);
  for (const other of await namesIn(folder, TEMPORARY)) await removeIfStale(join(folder, other));
  try {
    await writeFile(temporary, data, { flush: true });
    await rename(temporary, join(folder, name));
  } finally {
    await rm(temporary, { force: true });
  }
}

async function removeIfStale(file: string): Promise<void> {
  const stats = await unlessMissing(stat(file));
  if (stats && Date.now() - stats.mtimeMs > STALE_MS) await rm(file, { force: true });
}

async function namesIn(folder: string, suffix: string): Promise<string[]> {
  return ((await unlessMissing(readdir(folder))) ?? []).filter((name) => name.endsWith(suffix));
}

async function unlessMissing<T>(operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
