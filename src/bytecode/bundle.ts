import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { digestOfBytes } from '../base/digest.js';
import { messageOf } from '../base/errors.js';
import { summarizeClass } from './class-file.js';
import { filesOfFolder, statIfPresent } from './folder.js';
import { ClassFormatError } from './format-error.js';
import { filesOfJar, namesInJar } from './jar.js';
import { MAX_KEPT_RESOURCE_BYTES } from './limits.js';
import type { PackedFile } from './packed-file.js';
import type { Bundle, ClassSummary, Resource } from './summary.js';

const VERSION_PREFIX = /^META-INF\/versions\/\d+\//;

/**
 * Files are read synchronously, which for small ones is faster and holds one descriptor at a time. The
 * event loop gets a turn after this many, so that signals and child processes are still served.
 */
const FILES_PER_TURN = 256;

/** Reads folders and jars. It remembers each path, so use a new reader once files may have changed. */
export class BundleReader {
  readonly #bundles = new Map<string, Promise<Bundle>>();
  readonly #lists = new Map<string, Promise<readonly string[]>>();
  readonly #summaries = new Map<string, ClassSummary>();

  /**
   * Never rejects, and a missing path is an empty bundle. In `unreadable`, a single file goes by its path
   * inside the bundle, and a bundle that cannot be opened at all by the path given here.
   */
  read(path: string): Promise<Bundle> {
    return remember(this.#bundles, resolve(path), () => this.#read(path));
  }

  /**
   * The sorted names of the files, without their folders' own entries. Empty for a missing path or a file
   * that is no zip. Rejects with ClassFormatError if the names cannot be told.
   */
  list(path: string): Promise<readonly string[]> {
    return remember(this.#lists, resolve(path), async () => {
      await setImmediate();
      try {
        return [...new Set(namesAt(path))].sort();
      } catch (error) {
        throw new ClassFormatError(`${path}: ${messageOf(error)}`, { cause: error });
      }
    });
  }

  async #read(path: string): Promise<Bundle> {
    const classes = new Map<string, ClassSummary>();
    const resources = new Map<string, Resource>();
    const unreadable: string[] = [];
    let files: PackedFile[] = [];
    try {
      files = filesAt(path).sort(byName);
    } catch (error) {
      unreadable.push(`${path}: ${messageOf(error)}`);
    }

    const digests = new Map<string, string>();
    for (const [index, file] of files.entries()) {
      if (index % FILES_PER_TURN === FILES_PER_TURN - 1) await setImmediate();
      try {
        const bytes = file.read();
        const digest = digestOfBytes(bytes);
        if (remember(digests, file.name, () => digest) !== digest) {
          throw new ClassFormatError('it occurs more than once, with different content');
        }
        const summary = this.#classAt(file.name, bytes, digest);
        if (summary) classes.set(file.name, summary);
        else
          resources.set(file.name, {
            digest,
            bytes: bytes.length > MAX_KEPT_RESOURCE_BYTES ? undefined : bytes,
          });
      } catch (error) {
        unreadable.push(`${file.name}: ${messageOf(error)}`);
      }
    }
    return { classes, resources, unreadable };
  }

  /** Undefined for a resource. A class loader cannot load a class from a path other than its name. */
  #classAt(name: string, bytes: Uint8Array, digest: string): ClassSummary | undefined {
    const path = name.replace(VERSION_PREFIX, '');
    if (!path.endsWith('.class') || path === 'module-info.class') return undefined;
    const summary = remember(this.#summaries, digest, () => summarizeClass(bytes));
    return path === `${summary.name}.class` ? summary : undefined;
  }
}

function filesAt(path: string): PackedFile[] {
  const stats = statIfPresent(path);
  if (!stats) return [];
  if (stats.isDirectory()) return filesOfFolder(path);
  if (!stats.isFile()) throw new ClassFormatError('not a regular file');
  return filesOfJar(path, stats.size);
}

function namesAt(path: string): string[] {
  const stats = statIfPresent(path);
  if (stats?.isDirectory()) return filesOfFolder(path).map((file) => file.name);
  return stats?.isFile() ? namesInJar(path) : [];
}

function byName(a: PackedFile, b: PackedFile): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

function remember<T>(known: Map<string, T>, key: string, compute: () => T): T {
  const value = known.get(key) ?? compute();
  known.set(key, value);
  return value;
}
