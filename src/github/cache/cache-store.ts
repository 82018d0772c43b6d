import { createHash } from 'node:crypto';
import { getOrAdd } from '../../base/collections.js';
import type { Store } from '../../store/store.js';
import { Chain } from './cache-chain.js';
import type { CacheService } from './cache-service.js';

export interface Access {
  /** The ref that the job runs on. Only its state is written. */
  readonly ref: string;
  /** Further refs whose state is read. */
  readonly inherited: readonly string[];
  /** Why nothing may be written, if so. */
  readonly readOnly: string | undefined;
}

/** Hexadecimal, because keys ignore case. */
const short = (text: string) => createHash('sha256').update(text, 'utf16le').digest('hex').slice(0, 24);

/**
 * The Actions cache. The service keeps refs apart by itself, but it answers a prefix from the nearest ref
 * alone. So keys name their ref, and each ref is asked for in turn.
 */
export class CacheStore implements Store {
  readonly workFolder: string;
  readonly readOnly: string | undefined;
  readonly #service: CacheService;
  readonly #access: Access;
  readonly #chains = new Map<string, Chain>();
  /** By family. It is read once: no write of ours supersedes it. */
  readonly #inherited = new Map<string, Promise<Uint8Array[][]>>();

  constructor(service: CacheService, access: Access, workFolder: string) {
    this.#service = service;
    this.#access = access;
    this.readOnly = access.readOnly;
    this.workFolder = workFolder;
  }

  async read(family: string): Promise<Uint8Array[]> {
    const { ref, inherited } = this.#access;
    const [own, others] = await Promise.all([
      this.#chain(family, ref).read(),
      getOrAdd(this.#inherited, family, () =>
        Promise.all(inherited.map((other) => this.#chain(family, other).read())),
      ),
    ]);
    return [...own, ...others.flat()];
  }

  async write(family: string, data: Uint8Array): Promise<void> {
    this.#requireWritable();
    await this.#chain(family, this.#access.ref).write(data);
  }

  readPack(family: string, name: string): Promise<Uint8Array | undefined> {
    return this.#service.get(packKey(family, name));
  }

  async writePack(family: string, name: string, data: Uint8Array): Promise<void> {
    this.#requireWritable();
    if (!(await this.#service.put(packKey(family, name), data)))
      throw this.#service.giveUp('it refuses a new key');
  }

  /** Deleting would take a token with `actions: write`. The service evicts what nobody fetches. */
  sweepPacks(): Promise<void> {
    return Promise.resolve();
  }

  close(): Promise<void> {
    return this.#service.close();
  }

  #requireWritable(): void {
    if (this.readOnly !== undefined) throw new Error(`The store is read-only, because ${this.readOnly}.`);
  }

  #chain(family: string, ref: string): Chain {
    const prefix = `ripple-state-${short(family)}-${short(ref)}-`;
    return getOrAdd(this.#chains, prefix, () => new Chain(this.#service, prefix));
  }
}

function packKey(family: string, name: string): string {
  return `ripple-pack-${short(family)}-${name}`;
}
