import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StoreOff } from '../../store/store.js';
import { ToolkitProcess, type ProcessOptions } from './cache-process.js';
import type { Answer, Question } from './cache-toolkit.js';

/** All the waiting that a job puts up with. A single lookup gets half of it. */
const PATIENCE_MS = 40_000;
/** Time in which data moved at this rate, 4 MB/s, is not counted as waiting. */
const BYTES_PER_MS = 4000;
/** A lookup takes ten keys, and only the nine after the first are documented to be prefixes. */
export const PREFIXES_PER_LOOKUP = 9;

const TAKEN = /already.exists|\(409\)|Response was not ok/i;
/** The service works, but this entry will never arrive. */
const SPOILT = /tar(\.exe)?"? failed|responded with 404/i;

export interface ServiceOptions extends ProcessOptions {
  readonly signal?: AbortSignal;
  readonly patienceMs?: number;
}

/** Whether the runner offers a cache service, by the toolkit's rules but without loading it. */
export function hasCacheService(env: NodeJS.ProcessEnv): boolean {
  const isHosted = /^https?:\/\/(github\.com|[^/]*\.(ghe\.com|localhost))(:|\/|$)/i.test(
    env.GITHUB_SERVER_URL || 'https://github.com',
  );
  const url = isHosted && env.ACTIONS_CACHE_SERVICE_V2 ? env.ACTIONS_RESULTS_URL : env.ACTIONS_CACHE_URL;
  return Boolean(url && env.ACTIONS_RUNTIME_TOKEN);
}

/** Bytes by key in the Actions cache. After its first fault, every call fails at once with a StoreOff. */
export class CacheService {
  readonly #options: ServiceOptions;
  readonly #patienceMs: number;
  #toolkit: ToolkitProcess | undefined;
  #stopped: Promise<unknown> = Promise.resolve();
  #off: StoreOff | undefined;
  #waitedMs = 0;
  /** Up to when waiting has been counted, so that calls side by side count once. */
  #countedUntil = 0;
  /** A save takes the whole entry folder, so nothing else may use it meanwhile. */
  #lastSave: Promise<unknown> = Promise.resolve();
  #transfers: Promise<unknown> = Promise.resolve();

  constructor(options: ServiceOptions) {
    this.#options = options;
    this.#patienceMs = options.patienceMs ?? PATIENCE_MS;
  }

  /** The key of the newest entry under the first of these prefixes that has any. */
  async find(prefixes: readonly string[]): Promise<string | undefined> {
    const { key, complaint } = await this.#ask('look', ['ripple-none', ...prefixes]);
    if (complaint !== undefined) throw this.giveUp(complaint);
    if (key !== undefined && !prefixes.some((prefix) => key.startsWith(prefix)))
      throw this.giveUp('it answered with a key that was not asked for');
    return key;
  }

  /** Undefined if there is no entry of exactly this key, and empty if it is damaged. */
  get(key: string): Promise<Uint8Array | undefined> {
    const result = this.#lastSave.then(async () => {
      const file = join(this.#started().entryFolder, key);
      const answer = await this.#ask('restore', [key]);
      if (answer.complaint !== undefined && !SPOILT.test(answer.complaint))
        throw this.giveUp(answer.complaint);
      if (answer.complaint !== undefined) return new Uint8Array();
      if (answer.key !== key) return undefined;
      const data = await readFile(file).catch(() => new Uint8Array());
      await rm(file, { recursive: true, force: true });
      this.#credit(data);
      return data;
    });
    this.#transfers = Promise.allSettled([this.#transfers, result]).then(() => undefined);
    return result;
  }

  /** False if the key is taken. */
  put(key: string, data: Uint8Array): Promise<boolean> {
    const result = this.#transfers.then(async () => {
      const folder = this.#started().entryFolder;
      await rm(folder, { recursive: true, force: true });
      await mkdir(folder);
      await writeFile(join(folder, key), data);
      const { complaint, key: saved } = await this.#ask('save', [key]);
      if (saved === undefined && !TAKEN.test(complaint ?? ''))
        throw this.giveUp(complaint ?? 'it saved nothing');
      this.#credit(data);
      return saved !== undefined;
    });
    this.#transfers = this.#lastSave = result.catch(() => undefined);
    return result;
  }

  /** Turns the service off for this job, and returns the error to throw. */
  giveUp(cause: string): StoreOff {
    // The query of a signed address is a credential.
    const said = cause.replace(/(https?:\/\/[^\s?]*)\?\S*/g, '$1').slice(0, 300);
    this.#off ??= new StoreOff(
      `The Actions cache is off for the rest of this job, which costs time but not correctness: ${said}`,
    );
    void this.close();
    return this.#off;
  }

  async close(): Promise<void> {
    this.#stopped = Promise.all([this.#stopped, this.#toolkit?.stop()]);
    this.#toolkit = undefined;
    await this.#stopped;
  }

  #started(): ToolkitProcess {
    this.#options.signal?.throwIfAborted();
    if (this.#off) throw this.#off;
    return (this.#toolkit ??= new ToolkitProcess(this.#options));
  }

  async #ask(action: Question['action'], keys: Question['keys']): Promise<Answer> {
    const { signal } = this.#options;
    const toolkit = this.#started();
    const startedAt = performance.now();
    const limit = Math.min(
      this.#patienceMs - this.#waitedMs,
      action === 'look' ? this.#patienceMs / 2 : Infinity,
    );
    const timer = setTimeout(
      () => this.giveUp('it is too slow, keeps failing or does not answer'),
      Math.max(0, limit),
    );
    const stop = () => void this.close();
    signal?.addEventListener('abort', stop);
    const answer = await toolkit.ask(action, keys);
    signal?.removeEventListener('abort', stop);
    clearTimeout(timer);

    const now = performance.now();
    this.#waitedMs += now - Math.max(startedAt, this.#countedUntil);
    this.#countedUntil = now;
    signal?.throwIfAborted();
    if (this.#off) throw this.#off;
    return answer;
  }

  #credit(data: Uint8Array): void {
    this.#waitedMs = Math.max(0, this.#waitedMs - data.length / BYTES_PER_MS);
  }
}
