// Files the traces of a run in the ledger, and keeps the recordings that a pass still rests on.
import { groupBy } from '../../base/collections.js';
import type { Ledger } from '../../model/ledger.js';
import type { PlannedClass } from '../../model/plan.js';
import type { JobTraces, Prefix, Prefixes } from '../../model/trace.js';

/** Each is a proof by itself. An older one serves after a revert, or on another branch. */
const TRACES_PER_CLASS = 3;

/** The traces of all jobs of a run. */
export class RunTraces {
  readonly #jobs: readonly JobTraces[];
  readonly #ledger: Ledger;
  readonly #now: number;

  constructor(jobs: readonly (JobTraces | undefined)[], ledger: Ledger, now: number) {
    this.#jobs = jobs.filter((job) => job !== undefined);
    this.#ledger = ledger;
    this.#now = now;
  }

  /** Of a class or a task. Undefined if it did not run under the agent. */
  of(subject: string): Prefixes | undefined {
    const found = this.#jobs.flatMap(({ prefixes }) => prefixes[subject] ?? []);
    if (found.length === 0) return undefined;
    const isProof = found.every(({ uses }) => uses.length > 0);
    return {
      uses: isProof ? found.flatMap(({ uses }) => uses) : [],
      reads: found.flatMap(({ reads }) => reads),
    };
  }

  /** Stores their recordings, or notes that they are still of use. Gives the longest prefix of each, if there is any. */
  keep(prefixes: readonly Prefix[] = []): Prefix[] | undefined {
    const longest = [...groupBy(prefixes, ([id]) => id)].map(([id, same]): Prefix => {
      const text = this.#jobs.find(({ recordings }) => id in recordings)?.recordings[id];
      if (text === undefined || this.#ledger.get('recordings', id))
        this.#ledger.touch('recordings', id, this.#now);
      else this.#ledger.set('recordings', id, text, this.#now);
      return [id, same.reduce((most, [, length]) => Math.max(most, length), 0)];
    });
    return longest.length > 0 ? longest : undefined;
  }

  addPass(subject: string, { traceKey: key }: PlannedClass, count: number): void {
    const prefixes = this.of(subject);
    if (key === undefined || !prefixes?.uses.length) return;
    const trace = {
      key,
      count,
      uses: this.keep(prefixes.uses) ?? [],
      reads: this.keep(prefixes.reads) ?? [],
    };
    const older = this.#ledger.get('traces', subject) ?? [];
    const others = older.filter((each) => JSON.stringify(each) !== JSON.stringify(trace));
    this.#ledger.set('traces', subject, [trace, ...others].slice(0, TRACES_PER_CLASS), this.#now);
  }

  /** A class that is skipped keeps its traces. */
  touch(subject: string): void {
    this.#ledger.touch('traces', subject, this.#now);
    for (const { uses, reads } of this.#ledger.get('traces', subject) ?? []) this.keep([...uses, ...reads]);
  }

  /** The cause of a failure may be one that no trace shows. */
  drop(subject: string): void {
    if (this.#ledger.get('traces', subject)?.length) this.#ledger.set('traces', subject, [], this.#now);
  }
}
