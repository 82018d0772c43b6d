// The ledger is what earlier runs found, in tables whose names and fields are a stored format. A skip rests on
// `outcomes` or `traces`, and for a whole run on `footprints`. Some other tables make more run, and the rest explain
// or estimate.
import type { Forks } from './events.js';
import type { Baseline, FactsToSave } from './facts.js';
import type { RunReason } from './reason.js';
import type { TestFailure } from './result.js';
import type { TaskKind } from './task.js';
import type { ClassTrace, Prefix } from './trace.js';

export interface Row<T> {
  /** When the value was set. Of two rows, the later one wins. */
  readonly at: number;
  /** When it was last set or relied on. The least recent rows are dropped first. */
  readonly used: number;
  readonly value: T;
}

export interface Outcome {
  readonly passed: boolean;
  /** For a class, how many tests it ran; for a Test task, how many classes had any. */
  readonly count: number;
  /** The files that its JVMs were seen to read. The pass counts only while they are unchanged. */
  readonly reads?: readonly Prefix[];
  /** Of a Test task: it rests on the trace of a class that did not run. */
  readonly traced?: true;
}

/** How a class last failed. */
export interface Failures {
  /** Its key then, and when that key's outcome was set. If the outcome is newer, this row is out of date. */
  readonly key: string | undefined;
  readonly at: number | undefined;
  /** Cut short, and without traces. None is left once each has passed in a rerun. */
  readonly tests: readonly TestFailure[];
  /** They made the task fail, which they do not with `ignoreFailures`. */
  readonly fatal: boolean;
  /** All of its other tests have passed, but for `skipped`. */
  readonly complete: boolean;
  readonly skipped: number;
}

/** The classes that a test JVM ran, up to its last failure. Any of them may have caused that. */
export interface Sequence {
  readonly classes: readonly string[];
  /** Those that failed, each with its key then. That is empty if its task was not selected by class. */
  readonly failed: readonly (readonly [name: string, key: string])[];
  readonly forks: Forks;
  /** They have not run together since. */
  readonly open: boolean;
}

/** The type of value in each table. */
export interface Tables {
  /** By task key or class key: whether it passed when it last ran. */
  outcomes: Outcome;
  /** By class: its latest passes under the agent, newest first. Empty once it has failed. */
  traces: readonly ClassTrace[];
  /** By digest: what a `Prefix` is a part of. */
  recordings: string;
  /** By Test task: the files that it was last seen to read. If one has changed, a green base does not count for it. */
  reads: readonly Prefix[];
  /** By class: its failed tests, for a rerun. False once it has passed. */
  failures: Failures | false;
  /** By Test task and a digest of the classes' keys. False once they have passed together with those keys. */
  sequences: Sequence | false;
  /** By the part of the key that all classes of a Test task share. If that part is new, no class can have a pass. */
  setUps: true;
  /** By digest of a request and the files that are not ignored. The stamp covers what git does not see. */
  footprints: Footprint & { readonly stamp: string };
  /** By Test task: some class of it has failed. A green base then counts only class by class. */
  failed: true;
  /** By Test task: a class of it failed although it was known good. The task's passes from before no longer count. */
  refuted: true;
  /** By digest of a git tree and a command line: a run over them came to its end, with these failures. */
  trees: readonly string[];
  /** By class or test: how often it has failed and then passed. */
  flakes: number;
  /** Under `tasks`, those of the last run in a terminal, which a rerun takes up. */
  latest: readonly string[];
  /** Milliseconds, by task or class. */
  timings: number;
  /** By task or class: why it last ran. */
  reasons: RunReason;
  /** By group of facts: their short digests in the last green run, to tell what has changed since. */
  facts: Readonly<Record<string, string>>;
  /** By a task's key, or the key of its sources: the ids of the build cache entries that hold its outputs. */
  makes: readonly string[];
  /** By id: where a build cache entry is kept. */
  entries: { readonly pack: string; readonly size: number };
  /** By name: the size of a pack, or 0 if it turned out to be lost. */
  packs: number;
}

/** The most rows of each table. For `facts` it is the most labels, for `sequences` classes, and for `recordings` bytes. */
export const LIMITS: Readonly<Record<keyof Tables, number>> = {
  outcomes: 200_000,
  traces: 50_000,
  recordings: 16_000_000,
  reads: 20_000,
  failures: 2_000,
  sequences: 100_000,
  setUps: 50_000,
  footprints: 4,
  failed: 20_000,
  refuted: 20_000,
  trees: 2_000,
  flakes: 20_000,
  latest: 1,
  timings: 100_000,
  reasons: 5_000,
  facts: 1_000_000,
  makes: 100_000,
  entries: 50_000,
  packs: 5_000,
};
export const TABLE_NAMES = Object.keys(LIMITS) as (keyof Tables)[];

/** Use alone is worth saving once a day, so that a run that changes nothing need not save anything. */
const USE_PRECISION_MS = 24 * 60 * 60 * 1000;

/** Jobs save their ledgers without a lock, so merging two must give the same result in either order. */
export class Ledger {
  readonly #tables = new Map<keyof Tables, Map<string, Row<unknown>>>(
    TABLE_NAMES.map((name) => [name, new Map()]),
  );
  #changed = false;

  /** Whether it holds anything that was not merged in. */
  get changed(): boolean {
    return this.#changed;
  }

  get isEmpty(): boolean {
    return this.rows('outcomes').size === 0;
  }

  rows<N extends keyof Tables>(table: N): ReadonlyMap<string, Row<Tables[N]>> {
    return this.#table(table);
  }

  get<N extends keyof Tables>(table: N, key: string | undefined): Tables[N] | undefined {
    return key === undefined ? undefined : this.#table(table).get(key)?.value;
  }

  /** The new row is later than the one that it replaces, whatever the clocks say. */
  set<N extends keyof Tables>(table: N, key: string, value: Tables[N], now: number): void {
    const at = Math.max(now, (this.#table(table).get(key)?.at ?? 0) + 1);
    this.#table(table).set(key, { at, used: at, value });
    this.#changed = true;
  }

  touch(table: keyof Tables, key: string, now: number): void {
    const row = this.#table(table).get(key);
    if (!row || now <= row.used) return;
    this.#table(table).set(key, { ...row, used: now });
    this.#changed ||= now - row.used >= USE_PRECISION_MS;
  }

  /** Sets a row, or only touches it if it has that value already. */
  keep<N extends keyof Tables>(table: N, key: string, value: Tables[N], now: number): void {
    if (JSON.stringify(this.get(table, key)) === JSON.stringify(value)) this.touch(table, key, now);
    else this.set(table, key, value, now);
  }

  /** A later merge may bring the row back. */
  drop(table: keyof Tables, key: string): void {
    this.#table(table).delete(key);
  }

  merge<N extends keyof Tables>(table: N, key: string, row: Row<Tables[N]>): void {
    const own = this.#table(table).get(key);
    // At the same instant, the text decides, and a failure sorts before a pass.
    const wins =
      !own || row.at > own.at || (row.at === own.at && JSON.stringify(row.value) < JSON.stringify(own.value));
    this.#table(table).set(key, { ...(wins ? row : own), used: Math.max(row.used, own?.used ?? 0) });
  }

  get baseline(): Baseline {
    return new Map([...this.rows('facts')].map(([name, row]) => [name, row.value]));
  }

  /** @param replace False to fill gaps only, so that later changes are still explained from the last green run. */
  remember(groups: Iterable<FactsToSave>, replace: boolean, now: number): void {
    for (const group of groups) {
      const known = this.get('facts', group.name);
      if (known && !replace) this.touch('facts', group.name, now);
      else this.keep('facts', group.name, group.toBaseline(), now);
    }
  }

  /** Drops the recordings that nothing refers to, and the least recently used rows past the limits. */
  prune(limits = LIMITS): void {
    const needed = this.#neededRecordings();
    for (const id of this.rows('recordings').keys()) if (!needed.has(id)) this.drop('recordings', id);
    for (const name of TABLE_NAMES) {
      const table = this.#table(name);
      let size = 0;
      for (const [key, row] of [...table].sort(([, a], [, b]) => b.used - a.used)) {
        size += 1 + partsIn(name, row.value);
        if (size > limits[name]) table.delete(key);
      }
    }
  }

  #neededRecordings(): Set<string> {
    const valuesOf = <N extends keyof Tables>(name: N) =>
      [...this.rows(name).values()].map(({ value }) => value);
    const prefixes = [
      ...valuesOf('traces').flatMap((traces) => traces.flatMap(({ uses, reads }) => [...uses, ...reads])),
      ...valuesOf('outcomes').flatMap(({ reads = [] }) => reads),
      ...valuesOf('reads').flat(),
    ];
    return new Set(prefixes.map(([id]) => id));
  }

  #table<N extends keyof Tables>(name: N): Map<string, Row<Tables[N]>> {
    return this.#tables.get(name) as Map<string, Row<Tables[N]>>;
  }
}

function partsIn(table: keyof Tables, value: Tables[keyof Tables]): number {
  if (table === 'sequences') return value ? (value as Sequence).classes.length : 0;
  if (table === 'recordings') return (value as string).length;
  return table === 'facts' ? Object.keys(value).length : 0;
}

export interface Footprint {
  /** The key of configuring the build, which must have passed too. Older footprints lack it. */
  readonly configuration?: string;
  /** Nothing runs if all of these keys have passed. */
  readonly tasks: readonly (readonly [id: string, kind: TaskKind, key: string | null])[];
  /** A short digest of each file that `ignore` covers. */
  readonly ignored: Readonly<Record<string, string>>;
  /** Files and folders in which even an ignored file counts. */
  readonly watched: readonly string[];
  /** Folders and files that Gradle writes. */
  readonly generated: readonly string[];
  /** Files outside the repository that the build is made of. */
  readonly outside: readonly string[];
  /** The variables that differ from run to run and that the build logic names, or `*` for all. */
  readonly variables: readonly string[];
}
