import { getOrAdd, sum } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Build, CacheState, ModelResult } from '../../gradle/build.js';
import type { CommandLine } from '../../gradle/command-line.js';
import type { Execution, RunOptions } from '../../model/execution.js';
import type { Ledger } from '../../model/ledger.js';
import type { CacheReport, Report } from '../../model/report.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import { LedgerStore } from '../../store/ledger-store.js';
import { LocalBuildCache, type Producer } from '../../store/outputs/local-build-cache.js';
import { Packs } from '../../store/outputs/packs.js';
import { warningFor } from '../../store/store.js';
import type { Host, Request } from '../request.js';
import { configurationProducer, producersOf } from './producers.js';
import { OutputReuse, type CachedOutputs } from './reuse.js';

const NOT_KEPT: Readonly<Record<Exclude<CacheState['use'], 'ours'>, string>> = {
  off: "Task outputs are not kept, because Gradle's build cache is turned off.",
  'local-off': 'Task outputs are not kept, because the build turns its local build cache off.',
  own: "Task outputs are left to Gradle's own local build cache, which this build already uses.",
};

export interface CachingOptions {
  readonly host: Host;
  readonly mode: Request['cache'];
  readonly commandLine: CommandLine;
  readonly scope: string;
  /** For Gradle's local build cache. */
  readonly folder: string;
  readonly scratch: string;
}

/** The ledger and the task outputs of one invocation: what is restored when, and what that cost. */
export class Caching {
  readonly ledger: Ledger;
  readonly #options: CachingOptions;
  readonly #ledgers: LedgerStore;
  readonly #packs: Packs;
  readonly #outputs: LocalBuildCache;
  readonly #warn: (text: string) => void;
  /** Undefined if the user has turned it off, or Gradle did not tell. */
  #state: CacheState | undefined;
  #spentMs = 0;
  readonly #producers = new Map<TaskKeys, Map<string, Producer>>();
  #configuration: Producer | undefined;
  /** By task: the digests of the unseen inputs with which it has started in this run. */
  readonly #unseen = new Map<string, Set<string>>();

  private constructor(
    options: CachingOptions,
    ledgers: LedgerStore,
    ledger: Ledger,
    warn: (text: string) => void,
  ) {
    const { host, mode, commandLine, folder, scratch } = options;
    this.ledger = ledger;
    this.#options = options;
    this.#ledgers = ledgers;
    this.#warn = warn;
    this.#packs = new Packs({ store: host.store, family: ledgers.family, ledger, scratch, warn });
    this.#outputs = new LocalBuildCache(folder, scratch, ledger, this.#packs);
    if (mode !== 'off') this.#state = { use: commandLine.refusesCache ? 'off' : 'ours', remote: false };
  }

  static async open(options: CachingOptions): Promise<Caching> {
    const startedAt = Date.now();
    const { store, progress, signal } = options.host;
    const warned = new Set<string>();
    const warn = (text: string) => {
      if (!warned.has(text) && !signal.aborted) progress.warn(text);
      warned.add(text);
    };
    const ledgers = new LedgerStore(store, options.scope, warn);
    const caching = new Caching(options, ledgers, await ledgers.load(), warn);
    caching.#spentMs = Date.now() - startedAt;
    // What an earlier run left was made with other undeclared files, or is only half there.
    if (!(await caching.#guarded(() => caching.#outputs.clear()))) caching.#state = undefined;
    return caching;
  }

  /** Where Gradle is to keep its local build cache, if that is up to Ripple. */
  get folder(): string | undefined {
    return this.#state?.use === 'ours' ? this.#options.folder : undefined;
  }

  /** Gradle gets no cached output but those that Ripple offers it. */
  get isOnlyCache(): boolean {
    return this.#state?.use === 'ours' && !this.#state.remote;
  }

  /** Reads the model of the working tree, which also settles whose build cache is used. */
  async readModel(build: Build, snapshot: Snapshot): Promise<ModelResult> {
    const configuration = (this.#configuration = configurationProducer(snapshot, build.directory));
    await this.#guarded(() => this.#outputs.restore([configuration]));
    const read = await build.readModel();
    if (this.folder !== undefined) this.#state = read.kind === 'model' ? build.cacheState : undefined;
    await this.#guarded(() => this.#outputs.collectConfiguration(configuration));
    return read;
  }

  /** Wraps an invocation of Gradle: restores the outputs of the tasks that are to run, then collects the new ones. */
  async withOutputs(
    keys: TaskKeys | undefined,
    options: RunOptions,
    execute: (options: RunOptions) => Promise<Execution>,
  ): Promise<Execution> {
    if (!keys) return execute(options);
    const [skipped, forced] = [new Set(options.skipped), new Set(options.forced)];
    const producers = [...this.#producersOf(keys).values()].filter(({ id }) => !skipped.has(id));
    const mayRestore = ({ id }: Producer) => !forced.has(id) && !this.#options.commandLine.reruns;
    await this.#guarded(() => this.#outputs.restore(producers.filter(mayRestore)));
    const running = keys.graph.tasks.filter(({ id }) => !skipped.has(id));
    const reuse = new OutputReuse(keys, running, this.#offersFor(keys, mayRestore));
    const execution = await execute({ ...options, reuse });
    const outcomes = new Map(
      execution.events.flatMap((event) => (event.event === 'finish' ? [[event.task, event.outcome]] : [])),
    );
    reuse.finish(execution, outcomes);
    const thatWere = (outcome: string) => producers.filter(({ id }) => outcomes.get(id) === outcome);
    await this.#guarded(() => this.#outputs.collect(thatWere('executed'), thatWere('from-cache')));
    return execution;
  }

  /** Uploads packs. Later runs find them once the ledger, which holds their index, is saved. */
  async saveOutputs(keys: TaskKeys, compact: boolean): Promise<void> {
    const { host, mode } = this.#options;
    host.signal.throwIfAborted();
    const producers = [
      ...(this.#configuration ? [this.#configuration] : []),
      ...this.#producersOf(keys).values(),
    ];
    if (mode === 'auto' && host.store.readOnly === undefined)
      await this.#guarded(() => this.#outputs.save(producers, Date.now(), compact));
  }

  async saveLedger(): Promise<void> {
    const { host } = this.#options;
    host.signal.throwIfAborted();
    const startedAt = Date.now();
    await this.#ledgers.save(this.ledger);
    this.#spentMs += Date.now() - startedAt;
    host.signal.throwIfAborted();
  }

  get notes(): string[] {
    const { readOnly } = this.#options.host.store;
    const state = this.#state;
    return [
      ...(state && state.use !== 'ours' ? [NOT_KEPT[state.use]] : []),
      ...(state?.remote ? ['The build has a remote build cache of its own, which is left as it is.'] : []),
      ...(readOnly === undefined ? [] : [`Nothing is saved for later runs, because ${readOnly}.`]),
    ];
  }

  reportOn(verdict: Report): CacheReport | undefined {
    if (this.folder === undefined) return undefined;
    const hits = verdict.tasks.filter(({ outcome }) => outcome === 'from-cache');
    const traffic = [this.#ledgers.traffic, this.#packs.traffic];
    return {
      hits: hits.length,
      restoredBytes: sum(traffic.map((each) => each.restoredBytes)),
      storedBytes: sum(traffic.map((each) => each.storedBytes)),
      spentMs: this.#spentMs,
      savedMs: sum(hits.map(({ id }) => this.ledger.get('timings', id) ?? 0)),
    };
  }

  #offersFor(keys: TaskKeys, mayRestore: (producer: Producer) => boolean): CachedOutputs {
    const producers = this.#producersOf(keys);
    const isOffered = (producer: Producer | undefined) =>
      producer !== undefined && this.#outputs.isOffered(producer);
    return {
      areAll: this.isOnlyCache,
      has: ({ id }) => isOffered(producers.get(id)),
      offer: async ({ id }, unseen) => {
        const producer = producers.get(id);
        if (producer?.sourcesKey === undefined) return;
        this.#outputs.noteFingerprint(producer, digestOf([producer.sourcesKey, unseen]));
        if (mayRestore(producer) && !isOffered(producer))
          await this.#guarded(() => this.#outputs.restoreByFingerprint(producer));
      },
      contradicts: ({ id }, unseen) =>
        getOrAdd(this.#unseen, id, () => new Set<string>()).add(unseen).size > 1,
    };
  }

  #producersOf(keys: TaskKeys): Map<string, Producer> {
    return getOrAdd(this.#producers, keys, () => producersOf(keys));
  }

  /** Whether the work on task outputs was done. A fault costs a warning, never the run. */
  async #guarded(work: () => Promise<void>): Promise<boolean> {
    if (this.folder === undefined) return true;
    const startedAt = Date.now();
    try {
      await work();
      return true;
    } catch (error) {
      this.#options.host.signal.throwIfAborted();
      this.#warn(warningFor(error, 'Task outputs cannot be restored or saved, so more will execute'));
      return false;
    } finally {
      this.#spentMs += Date.now() - startedAt;
    }
  }
}
