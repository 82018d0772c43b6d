import { copyFile, mkdir, readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { getOrAdd } from '../base/collections.js';
import type { Ledger } from '../select/ledger.js';
import { EVERY_JOB, type Demand } from './demand.js';
import { identityOf } from './gradle-entry.js';
import { ENTRY_NAME, entryId, entryNameOf } from './pack-format.js';
import type { Packs } from './packs.js';

/** A task, as far as finding its outputs goes. */
export interface Maker {
  readonly id: string;
  readonly key: string | undefined;
  /** Like the key, but it outlasts changes to other tasks, as Gradle's own key often does. */
  readonly lineage: string;
  readonly demand: Demand;
}

/** Stands for the work that precedes any task graph: plugin builds and compiled scripts. */
export const CONFIGURATION: Maker = { id: '', key: undefined, lineage: 'configuration', demand: EVERY_JOB };
/** Gradle does not tell which of these it used, so the oldest make way. */
const MOST_CONFIGURATION_ENTRIES = 200;

const keyOf = (maker: Maker) => maker.key ?? maker.lineage;

/**
 * Fills the folder of Gradle's local build cache, and learns from it which task made which entry. Gradle
 * gets only the entries that were asked for, and still decides by its own key whether one fits.
 */
export class Outputs {
  readonly #folder: string;
  readonly #ledger: Ledger;
  readonly #packs: Packs;
  /** The names in the folder. */
  readonly #present = new Set<string>();
  /** By key: the entries that were put in the folder, and those that proved to be the task's. */
  readonly #offered = new Map<string, readonly string[]>();
  readonly #made = new Map<string, readonly string[]>();

  constructor(folder: string, ledger: Ledger, packs: Packs) {
    this.#folder = folder;
    this.#ledger = ledger;
    this.#packs = packs;
  }

  async clear(): Promise<void> {
    await rm(this.#folder, { recursive: true, force: true, maxRetries: 3 });
    await mkdir(this.#folder, { recursive: true });
  }

  async restore(makers: readonly Maker[]): Promise<void> {
    const wanted = makers
      .filter((maker) => !this.#offered.has(keyOf(maker)))
      .map((maker) => ({ maker, ids: this.#stored(maker.key) ?? this.#stored(maker.lineage) ?? [] }));
    await this.#packs.fetch(wanted.flatMap(({ ids }) => ids));
    for (const { maker, ids } of wanted) {
      for (const id of ids) await this.#stage(id);
      this.#offered.set(keyOf(maker), ids);
    }
  }

  /** Takes in what an invocation left in the folder. */
  async collect(executed: readonly Maker[], hits: readonly Maker[]): Promise<void> {
    const found = await this.#newEntries();
    const makers = [...executed, ...hits];
    const ids = new Set(makers.map(({ id }) => id));
    // An entry names its task without the path of the included build, if any.
    const unclaimed = [...found].filter(([identity, entries]) => entries.length > 1 || !ids.has(identity));
    for (const maker of makers) {
      const made =
        found.get(maker.id) ??
        unclaimed.flatMap(([identity, entries]) => (identity && maker.id.endsWith(identity) ? entries : []));
      if (made.length > 0) this.#made.set(keyOf(maker), made);
    }
    for (const key of hits.map(keyOf)) getOrAdd(this.#made, key, () => this.#offered.get(key) ?? []);
    for (const key of executed.map(keyOf)) getOrAdd(this.#made, key, () => []);
  }

  /** Takes in what configuring the build left in the folder. */
  async collectConfiguration(): Promise<void> {
    const found = await this.#newEntries();
    const key = keyOf(CONFIGURATION);
    if (found.size === 0) return;
    const ids = [...found.values()].flat();
    for (const id of this.#made.get(key) ?? this.#offered.get(key) ?? []) {
      const path = this.#packs.pathOf(id);
      if (path === undefined) continue;
      // Two plugin builds may have tasks of one name, so the entry before the latest is kept too.
      const identity = identityOf(await readFile(path)) ?? '';
      if (getOrAdd(found, identity, () => []).push(id) <= 2) ids.push(id);
    }
    this.#made.set(key, ids.slice(0, MOST_CONFIGURATION_ENTRIES));
  }

  /**
   * Notes the entries of these tasks as used, whether they ran or not: a skipped task is needed again as
   * soon as something after it changes. Resolves once the new ones are stored and in the index.
   *
   * @param compact False for jobs that run side by side, which would all rewrite the same packs.
   */
  async save(makers: readonly Maker[], now: number, compact = true): Promise<void> {
    const live = new Map<string, Demand>();
    for (const maker of [CONFIGURATION, ...makers]) {
      const own = this.#made.get(keyOf(maker)) ?? this.#stored(maker.key);
      if (own) for (const key of new Set([keyOf(maker), maker.lineage])) this.#point(key, own, now);
      else this.#ledger.touch('makes', maker.lineage, now);
      for (const id of own ?? this.#stored(maker.lineage) ?? [])
        live.set(id, maker.demand | (live.get(id) ?? 0n));
    }
    for (const id of live.keys()) {
      this.#ledger.touch('entries', id, now);
      this.#ledger.touch('packs', this.#ledger.get('entries', id)?.pack ?? '', now);
    }
    await this.#packs.save(
      compact ? live : new Map([...live].filter(([id]) => !this.#packs.isStored(id))),
      now,
    );
  }

  #stored(key: string | undefined): readonly string[] | undefined {
    const ids = this.#ledger.get('makes', key)?.filter((id) => this.#packs.isStored(id));
    return ids?.length ? ids : undefined;
  }

  #point(key: string, ids: readonly string[], now: number): void {
    if ((this.#ledger.get('makes', key) ?? []).join() === ids.join()) this.#ledger.touch('makes', key, now);
    else this.#ledger.set('makes', key, ids, now);
  }

  async #stage(id: string): Promise<void> {
    const [name, path] = [entryNameOf(id), this.#packs.pathOf(id)];
    if (path === undefined || this.#present.has(name)) return;
    // Half an entry would fail the build.
    const draft = join(this.#folder, `${name}.draft`);
    await copyFile(path, draft);
    await rename(draft, join(this.#folder, name));
    this.#present.add(name);
  }

  /** Their ids, by identity. */
  async #newEntries(): Promise<Map<string, string[]>> {
    const found = new Map<string, string[]>();
    for (const name of await readdir(this.#folder).catch(() => [])) {
      if (!ENTRY_NAME.test(name) || this.#present.has(name)) continue;
      this.#present.add(name);
      const path = join(this.#folder, name);
      const data = await readFile(path);
      const id = entryId(name, data);
      this.#packs.add(id, path, data.length);
      getOrAdd(found, identityOf(data) ?? '', (): string[] => []).push(id);
    }
    return found;
  }
}
