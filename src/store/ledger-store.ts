import { digestOf, digestOfBytes } from '../base/digest.js';
import { Ledger, TABLE_NAMES } from '../model/ledger.js';
import { encodeLedger, mergeStored } from './ledger-format.js';
import { MOST_STORED_BYTES, trimPacks } from './outputs/pack-cap.js';
import { warningFor, type Store } from './store.js';

/** The ledger of one scope. A fault of the store costs time and a warning, never the run. */
export class LedgerStore {
  readonly family: string;
  readonly traffic = { restoredBytes: 0, storedBytes: 0 };
  readonly #store: Store;
  readonly #warn: (text: string) => void;
  /** Digests of the entries that have been read or written. */
  readonly #seen = new Set<string>();

  constructor(store: Store, scope: string, warn: (text: string) => void) {
    this.#store = store;
    this.family = `ledger-${digestOf([scope])}`;
    this.#warn = warn;
  }

  async load(): Promise<Ledger> {
    try {
      return await this.#readNew();
    } catch (error) {
      this.#warn(warningFor(error, 'The ledger cannot be read, so more will run'));
      return new Ledger();
    }
  }

  /** @param mostBytes The cap on the packs that it refers to. */
  async save(ledger: Ledger, mostBytes = MOST_STORED_BYTES): Promise<void> {
    if (!ledger.changed || this.#store.readOnly !== undefined) return;
    try {
      // What others saved meanwhile goes in too, so that the next reader has one entry to fetch.
      const others = await this.#readNew();
      for (const name of TABLE_NAMES)
        for (const [key, row] of others.rows(name)) ledger.merge(name, key, row);
      ledger.prune();
      const { kept, dropped } = trimPacks(ledger, mostBytes);
      const data = encodeLedger(ledger);
      await this.#store.write(this.family, data);
      this.#seen.add(digestOfBytes(data));
      this.traffic.storedBytes += data.length;
      await this.#store.sweepPacks(this.family, kept, dropped);
    } catch (error) {
      this.#warn(
        warningFor(error, "The ledger cannot be saved, so the next run will repeat this one's work"),
      );
    }
  }

  async #readNew(): Promise<Ledger> {
    const ledger = new Ledger();
    let problem: string | undefined;
    for (const data of await this.#store.read(this.family)) {
      const digest = digestOfBytes(data);
      if (this.#seen.has(digest)) continue;
      this.#seen.add(digest);
      this.traffic.restoredBytes += data.length;
      problem ??= mergeStored(ledger, data);
    }
    if (problem === undefined) return ledger;
    // The lost part may hold a failure that overrules a pass in the rest.
    this.#warn(`The stored ledger is not used, because ${problem}. This run starts a new one.`);
    return new Ledger();
  }
}
