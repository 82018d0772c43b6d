import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Ledger } from '../../model/ledger.js';
import type { Store } from '../store.js';
import type { JobSet } from './job-set.js';
import { decodePack, encodePack, isIntact, newPackName } from './pack-format.js';
import { layOut, type LiveEntry } from './pack-layout.js';

const DOWNLOADS_AT_ONCE = 4;

export interface PackOptions {
  readonly store: Store;
  readonly family: string;
  /** Holds the index. */
  readonly ledger: Ledger;
  /** A private folder that the caller removes. */
  readonly scratch: string;
  readonly warn: (text: string) => void;
}

/** Build cache entries by id, brought from packs and put into packs. */
export class Packs {
  readonly traffic = { restoredBytes: 0, storedBytes: 0 };
  readonly #options: PackOptions;
  readonly #fetched = new Set<string>();
  /** The entries on this machine. */
  readonly #files = new Map<string, { readonly path: string; readonly size: number }>();

  constructor(options: PackOptions) {
    this.#options = options;
  }

  /** Undefined unless the entry was fetched and found intact, or added. */
  pathOf(id: string): string | undefined {
    return this.#files.get(id)?.path;
  }

  add(id: string, path: string, size: number): void {
    this.#files.set(id, { path, size });
  }

  isStored(id: string): boolean {
    return this.#located(id)?.pack !== undefined;
  }

  /** Brings the packs that hold these entries. */
  async fetch(ids: readonly string[]): Promise<void> {
    const names = ids.flatMap((id) => (this.#files.has(id) ? [] : (this.#located(id)?.pack?.name ?? [])));
    const queue = [...new Set(names)].filter((name) => !this.#fetched.has(name)).values();
    const work = async () => {
      for (const name of queue) await this.#fetchPack(name);
    };
    // All must have ended before the caller goes on, perhaps to remove the folder.
    const results = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** Stores those of the entries that are new, and compacts. */
  async save(live: ReadonlyMap<string, JobSet>, now: number): Promise<void> {
    const { store, family, ledger } = this.#options;
    const layout = layOut(
      [...live].flatMap(([id, neededBy]) => {
        const entry = this.#located(id);
        return entry ? { ...entry, neededBy } : [];
      }),
    );
    await this.fetch(layout.flat().map(({ id }) => id));
    for (const group of layout) {
      const entries = new Map<string, Uint8Array>();
      for (const { id } of group) {
        const path = this.pathOf(id);
        // The build may have removed or replaced the file since.
        const data = path === undefined ? undefined : await readFile(path).catch(() => undefined);
        if (data && isIntact(id, data)) entries.set(id, data);
      }
      if (entries.size === 0) continue;
      const [pack, data] = [newPackName(), encodePack(entries)];
      await store.writePack(family, pack, data);
      this.traffic.storedBytes += data.length;
      ledger.set('packs', pack, data.length, now);
      for (const [id, { length }] of entries) ledger.set('entries', id, { pack, size: length }, now);
    }
  }

  #located(id: string): Omit<LiveEntry, 'neededBy'> | undefined {
    const { ledger } = this.#options;
    const entry = ledger.get('entries', id);
    const size = ledger.get('packs', entry?.pack);
    if (entry && size)
      return {
        id,
        size: entry.size,
        pack: { name: entry.pack, size, atHand: this.#fetched.has(entry.pack) },
      };
    const file = this.#files.get(id);
    return file && { id, size: file.size, pack: undefined };
  }

  async #fetchPack(name: string): Promise<void> {
    const { store, family, ledger, scratch, warn } = this.#options;
    this.#fetched.add(name);
    const data = await store.readPack(family, name);
    this.traffic.restoredBytes += data?.length ?? 0;
    const entries = data ? decodePack(data) : 'it is no longer in the store';
    if (typeof entries === 'string') {
      warn(`A pack of task outputs is not used, because ${entries}. Its tasks will execute again.`);
      ledger.set('packs', name, 0, Date.now());
      return;
    }
    const folder = join(scratch, `pack-${name}`);
    await mkdir(folder, { recursive: true });
    for (const [id, bytes] of entries) {
      await writeFile(join(folder, id), bytes);
      this.add(id, join(folder, id), bytes.length);
    }
  }
}
