import { copyFile, mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getOrAdd } from '../../base/collections.js';
import type { Ledger } from '../../model/ledger.js';
import { identityOf } from './gradle-entry.js';
import type { JobSet } from './job-set.js';
import { ENTRY_NAME, entryId, entryNameOf } from './pack-format.js';
import type { Packs } from './packs.js';

/** A task, as far as finding its outputs goes. */
export interface Producer {
  readonly id: string;
  readonly key: string | undefined;
  /** Of a compiler: a digest of its own sources. Its latest entry with those is fetched ahead, in case it fits. */
  readonly sourcesKey: string | undefined;
  readonly neededBy: JobSet;
}

/** Gradle does not tell which of these it used, so the oldest make way. */
const MOST_CONFIGURATION_ENTRIES = 200;

/**
 * Fills the folder of Gradle's local build cache, and learns from it which task made which entry. Gradle's own
 * key is looser than ours, so the folder holds an entry only while a task runs for which it is known to be right.
 */
export class LocalBuildCache {
  readonly #folder: string;
  readonly #scratch: string;
  readonly #ledger: Ledger;
  readonly #packs: Packs;
  /** The names in the folder, and those among them that configuring the build needs, which stay. */
  readonly #present = new Set<string>();
  #ofConfiguration = new Set<string>();
  /** The entries that were put in the folder for a task, and those that proved to be its own. */
  readonly #offered = new Map<Producer, readonly string[]>();
  readonly #made = new Map<Producer, readonly string[]>();
  readonly #fingerprints = new Map<Producer, string>();
  /** By key and by fingerprint: what this run has made, which is not in the ledger yet. */
  readonly #fresh = new Map<string | undefined, readonly string[]>();

  /** @param scratch A private folder that the caller removes. */
  constructor(folder: string, scratch: string, ledger: Ledger, packs: Packs) {
    this.#folder = folder;
    this.#scratch = scratch;
    this.#ledger = ledger;
    this.#packs = packs;
  }

  async clear(): Promise<void> {
    await rm(this.#folder, { recursive: true, force: true, maxRetries: 3 });
    await mkdir(this.#folder, { recursive: true });
  }

  /** Offers each task the entries that were made under its very key. */
  async restore(producers: readonly Producer[]): Promise<void> {
    await this.#packs.fetch(
      producers.flatMap(
        (producer) => this.#entriesOf(producer.key) ?? this.#entriesOf(producer.sourcesKey) ?? [],
      ),
    );
    for (const producer of producers) await this.#offer(producer, this.#entriesOf(producer.key));
  }

  isOffered(producer: Producer): boolean {
    return this.#offered.has(producer);
  }

  /** Notes all that a compiler's outputs follow from. Unlike its key, it survives method edits upstream. */
  noteFingerprint(producer: Producer, fingerprint: string): void {
    this.#fingerprints.set(producer, fingerprint);
  }

  /** Offers a compiler the entries that were made under its fingerprint. */
  async restoreByFingerprint(producer: Producer): Promise<void> {
    const ids = this.#entriesOf(this.#fingerprints.get(producer));
    await this.#packs.fetch(ids ?? []);
    await this.#offer(producer, ids);
  }

  /** Takes in what an invocation left in the folder, and empties that for the next. */
  async collect(executed: readonly Producer[], hits: readonly Producer[]): Promise<void> {
    const found = await this.#newEntries();
    const producers = [...executed, ...hits];
    const ids = new Set(producers.map(({ id }) => id));
    // An entry names its task without the path of the included build, if any.
    const unmatched = [...found].filter(([identity, entries]) => entries.length > 1 || !ids.has(identity));
    for (const producer of producers) {
      const stored =
        found.get(producer.id) ??
        unmatched.flatMap(([identity, entries]) =>
          identity && producer.id.endsWith(identity) ? entries : [],
        );
      const made = stored.length > 0 ? stored : (this.#offered.get(producer) ?? []);
      this.#made.set(producer, made);
      for (const name of [producer.key, this.#fingerprints.get(producer)])
        if (name && made.length > 0) this.#fresh.set(name, made);
    }
    this.#offered.clear();
    for (const name of [...this.#present].filter((each) => !this.#ofConfiguration.has(each))) {
      await rm(join(this.#folder, name), { force: true });
      this.#present.delete(name);
    }
  }

  /** Takes in what configuring the build left in the folder. */
  async collectConfiguration(producer: Producer): Promise<void> {
    const found = await this.#newEntries();
    const ids = [...found.values()].flat();
    for (const id of this.#offered.get(producer) ?? []) {
      const path = this.#packs.pathOf(id);
      if (path === undefined) continue;
      // Two plugin builds may have tasks of one name, so the entry before the latest is kept too.
      const identity = identityOf(await readFile(path)) ?? '';
      if (getOrAdd(found, identity, () => []).push(id) <= 2) ids.push(id);
    }
    if (ids.length > 0) this.#made.set(producer, ids.slice(0, MOST_CONFIGURATION_ENTRIES));
    this.#ofConfiguration = new Set(this.#present);
  }

  /**
   * Notes the entries of these tasks as used, whether they ran or not: a skipped task is needed again as
   * soon as something after it changes. Resolves once the new ones are stored and in the index.
   *
   * @param compact False for jobs that run side by side, which would all rewrite the same packs.
   */
  async save(producers: readonly Producer[], now: number, compact = true): Promise<void> {
    const live = new Map<string, JobSet>();
    for (const producer of producers) {
      const own = this.#made.get(producer) ?? this.#entriesOf(producer.key);
      const names = [producer.key, producer.sourcesKey, this.#fingerprints.get(producer)];
      for (const name of names.filter((each) => each !== undefined)) {
        if (own) this.#index(name, own, now);
        else this.#ledger.touch('makes', name, now);
      }
      for (const id of own ?? this.#entriesOf(producer.sourcesKey) ?? [])
        live.set(id, producer.neededBy | (live.get(id) ?? 0n));
    }
    for (const id of live.keys()) {
      this.#ledger.touch('entries', id, now);
      this.#ledger.touch('packs', this.#ledger.get('entries', id)?.pack ?? '', now);
    }
    const toSave = compact ? live : new Map([...live].filter(([id]) => !this.#packs.isStored(id)));
    await this.#packs.save(toSave, now);
  }

  #entriesOf(name: string | undefined): readonly string[] | undefined {
    const ids =
      this.#fresh.get(name) ?? this.#ledger.get('makes', name)?.filter((id) => this.#packs.isStored(id));
    return ids?.length ? ids : undefined;
  }

  #index(name: string, ids: readonly string[], now: number): void {
    if ((this.#ledger.get('makes', name) ?? []).join() === ids.join()) this.#ledger.touch('makes', name, now);
    else this.#ledger.set('makes', name, ids, now);
  }

  async #offer(producer: Producer, ids: readonly string[] = []): Promise<void> {
    for (const id of ids) {
      const [name, path] = [entryNameOf(id), this.#packs.pathOf(id)];
      if (path === undefined) continue;
      // Half an entry would fail the build.
      const draft = join(this.#folder, `${name}.draft`);
      await copyFile(path, draft);
      await rename(draft, join(this.#folder, name));
      this.#present.add(name);
      this.#offered.set(producer, ids);
    }
  }

  /** Their ids, by identity. */
  async #newEntries(): Promise<Map<string, string[]>> {
    const found = new Map<string, string[]>();
    for (const name of await readdir(this.#folder).catch(() => [])) {
      if (!ENTRY_NAME.test(name) || this.#present.has(name)) continue;
      this.#present.add(name);
      const data = await readFile(join(this.#folder, name));
      const id = entryId(name, data);
      const copy = join(this.#scratch, `entry-${id}`);
      await writeFile(copy, data);
      this.#packs.add(id, copy, data.length);
      getOrAdd(found, identityOf(data) ?? '', (): string[] => []).push(id);
    }
    return found;
  }
}
