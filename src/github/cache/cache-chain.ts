// Keeps a changing value, such as one ref's ledger, in the Actions cache, which cannot overwrite or list entries.
// A reader must get every entry that is not superseded, since any of them may hold a failure.
//
// An entry is named `<generation>-h` if its writer was the first to reserve that generation, and otherwise
// `<generation>-x<random bits>`. It lists the names that it supersedes. A reader fetches the newest entry,
// then asks for the prefixes that cover every name that it does not know yet: as a rule, in one lookup.
import { randomInt } from 'node:crypto';
import { unlessThrown } from '../../base/errors.js';
import { fields, listOf, oneOf } from '../../base/shape.js';
import { PREFIXES_PER_LOOKUP, type CacheService } from './cache-service.js';

const VERSION = 1;
const BITS = 12;
const NAME = /^\d{1,9}-(h|x[01]{12})$/;
/** An entry is found unless this many writers, each after reading the last, overtake its upload. */
const GENERATIONS_READ = PREFIXES_PER_LOOKUP - 1;
const NAMES_TRIED = 4;
const AT_ONCE = 8;

interface Entry {
  readonly supersedes: readonly string[];
  readonly data: Uint8Array;
}

const isName = (name: unknown) => typeof name === 'string' && NAME.test(name);
const isHeader = fields({ version: oneOf(VERSION), supersedes: listOf(isName) });
const generationOf = (name: string) => parseInt(name, 10);
const topOf = (names: Iterable<string>) => Math.max(-1, ...[...names].map(generationOf));

export class Chain {
  readonly #service: CacheService;
  readonly #prefix: string;
  /** The names that have been read or written, or that one of those supersedes. */
  readonly #known = new Set<string>();
  readonly #current = new Map<string, Uint8Array>();
  #hasLooked = false;

  constructor(service: CacheService, prefix: string) {
    this.#service = service;
    this.#prefix = prefix;
  }

  async read(): Promise<Uint8Array[]> {
    const newest = await this.#find(['']);
    this.#hasLooked = true;
    let found = newest === undefined ? [] : [newest];
    while (found.length > 0) {
      // The later generations first, since they may make the others needless.
      for (const generation of new Set(found.map(generationOf).sort((a, b) => b - a))) {
        const names = found.filter((name) => generationOf(name) === generation && !this.#known.has(name));
        await inBatches(names, (name) => this.#fetch(name));
      }
      found = await this.#unknownNames();
    }
    return [...this.#current.values()];
  }

  async write(data: Uint8Array): Promise<void> {
    const newest = this.#hasLooked ? undefined : await this.#find(['']);
    const generation = topOf([...this.#known, ...(newest === undefined ? [] : [newest])]) + 1;
    const supersedes = [...this.#known].filter((name) => generationOf(name) > generation - GENERATIONS_READ);
    const stored = encodeEntry({ supersedes, data });
    for (let tries = 0; tries < NAMES_TRIED; tries++) {
      const bits = randomInt(2 ** BITS)
        .toString(2)
        .padStart(BITS, '0');
      const name = tries === 0 ? `${generation}-h` : `${generation}-x${bits}`;
      if (!(await this.#service.put(this.#prefix + name, stored))) continue;
      this.#current.clear();
      this.#add(name, { supersedes, data });
      return;
    }
    throw this.#service.giveUp('it refuses every key');
  }

  async #fetch(name: string): Promise<void> {
    // One that has just been evicted counts as damaged: it may have held a failure.
    this.#add(name, decodeEntry((await this.#service.get(this.#prefix + name)) ?? new Uint8Array()));
  }

  #add(name: string, { supersedes, data }: Entry): void {
    if (!this.#known.has(name)) this.#current.set(name, data);
    for (const other of supersedes) this.#current.delete(other);
    for (const each of [name, ...supersedes]) this.#known.add(each);
  }

  async #unknownNames(): Promise<string[]> {
    const top = topOf(this.#known);
    const known = [...this.#known];
    const generations = Array.from({ length: GENERATIONS_READ + 1 }, (_, back) => top + 1 - back);
    let open = generations.filter((each) => each >= 0).flatMap((each) => around(`${each}-`, known));
    const found: string[] = [];
    while (open.length > 0) {
      const answers = await inBatches(chunks(open, PREFIXES_PER_LOOKUP), async (prefixes) => {
        const name = await this.#find(prefixes);
        if (name === undefined) return [];
        found.push(name);
        return prefixes.flatMap((prefix) => around(prefix, [name]));
      });
      open = answers.flat();
    }
    return found;
  }

  async #find(prefixes: readonly string[]): Promise<string | undefined> {
    const key = await this.#service.find(prefixes.map((prefix) => this.#prefix + prefix));
    const name = key?.slice(this.#prefix.length);
    if (name !== undefined && !NAME.test(name))
      throw this.#service.giveUp(`Ripple did not write ${key ?? ''}`);
    return name;
  }
}

/** The fewest prefixes that cover all the names under a prefix, except the given ones. */
function around(prefix: string, names: readonly string[]): string[] {
  const under = names.filter((name) => name.startsWith(prefix));
  if (under.length === 0) return [prefix];
  if (under.includes(prefix)) return [];
  return (prefix.endsWith('-') ? ['h', 'x'] : ['0', '1']).flatMap((next) => around(prefix + next, under));
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

async function inBatches<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const batch of chunks(items, AT_ONCE)) results.push(...(await Promise.all(batch.map(work))));
  return results;
}

/** A line of JSON with `version` and `supersedes`, then the data. */
function encodeEntry({ supersedes, data }: Entry): Uint8Array {
  return Buffer.concat([Buffer.from(`${JSON.stringify({ version: VERSION, supersedes })}\n`), data]);
}

/** What cannot be understood is passed on whole, for the reader of the data to reject. */
export function decodeEntry(stored: Uint8Array): Entry {
  const end = stored.indexOf(10) + 1;
  const header = unlessThrown((): unknown => JSON.parse(new TextDecoder().decode(stored.subarray(0, end))));
  return isHeader(header)
    ? { supersedes: (header as Entry).supersedes, data: stored.subarray(end) }
    : { supersedes: [], data: stored };
}
