import { digestOf } from '../base/digest.js';
import { messageOf } from '../base/errors.js';
import { Ledger } from '../select/ledger.js';
import { encodeLedger, mergeStored } from './ledger-format.js';
import type { Store } from './store.js';

/** The ledger of one scope. A fault of the store costs time and a warning, never the run. */
export class LedgerStore {
  readonly #store: Store;
  readonly #family: string;
  readonly #warn: (text: string) => void;

  constructor(store: Store, scope: string, warn: (text: string) => void) {
    this.#store = store;
    this.#family = `ledger-${digestOf([scope])}`;
    this.#warn = warn;
  }

  async load(): Promise<Ledger> {
    const ledger = new Ledger();
    try {
      const problems = (await this.#store.read(this.#family)).flatMap(
        (data) => mergeStored(ledger, data) ?? [],
      );
      if (problems.length === 0) return ledger;
      // The lost part may hold a failure that overrules a pass in the rest.
      this.#warn(`The stored ledger is not used, because ${problems[0] ?? ''}. This run starts a new one.`);
    } catch (error) {
      this.#warn(`The ledger cannot be read, so more will run: ${messageOf(error)}`);
    }
    return new Ledger();
  }

  async save(ledger: Ledger): Promise<void> {
    if (!ledger.changed) return;
    ledger.prune();
    try {
      await this.#store.write(this.#family, encodeLedger(ledger));
    } catch (error) {
      this.#warn(
        `The ledger cannot be saved, so the next run will repeat this one's work: ${messageOf(error)}`,
      );
    }
  }
}
