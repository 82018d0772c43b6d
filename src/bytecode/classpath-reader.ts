import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { getOrAdd } from '../base/collections.js';
import { digestOfBytes } from '../base/digest.js';
import { messageOf } from '../base/errors.js';
import { filesOfFolder, statIfPresent } from './archive/folder.js';
import { filesOfJar, namesInJar } from './archive/jar.js';
import { inBatches, type PackedFile } from './archive/packed-file.js';
import { summarizeClass } from './class-file/class-file.js';
import { TextCache } from './constants/text-cache.js';
import { ClassFormatError } from './format-error.js';
import { MAX_CLASS_BYTES, MAX_FILE_BYTES, MAX_KEPT_RESOURCE_BYTES } from './limits.js';
import type { ClassSummary, JarOrFolder, Resource } from './summary.js';

const VERSION_PREFIX = /^META-INF\/versions\/\d+\//;

/** Reads folders and jars. It remembers each path, so start afresh once files may have changed. */
export class ClasspathReader {
  readonly #contents = new Map<string, Promise<JarOrFolder>>();
  readonly #lists = new Map<string, Promise<readonly string[]>>();
  #summaries = new Map<string, ClassSummary>();
  #textCache = new TextCache();

  /** A reader that remembers no path, and still parses no content twice. */
  afresh(): ClasspathReader {
    const reader = new ClasspathReader();
    reader.#summaries = this.#summaries;
    reader.#textCache = this.#textCache;
    return reader;
  }

  /**
   * Never rejects, and a missing path has no contents. In `unreadable`, a single file goes by its path
   * inside the jar or folder, and one that cannot be opened at all by the path given here.
   */
  read(path: string): Promise<JarOrFolder> {
    return getOrAdd(this.#contents, resolve(path), () => this.#read(path));
  }

  /**
   * The sorted names of the files, without their folders' own entries. Empty for a missing path or a file
   * that is no zip. Rejects with ClassFormatError if the names cannot be told.
   */
  list(path: string): Promise<readonly string[]> {
    return getOrAdd(this.#lists, resolve(path), async () => {
      await setImmediate();
      try {
        return [...new Set(namesAt(path))].sort();
      } catch (error) {
        throw new ClassFormatError(`${path}: ${messageOf(error)}`, { cause: error });
      }
    });
  }

  async #read(path: string): Promise<JarOrFolder> {
    const classes = new Map<string, ClassSummary>();
    const resources = new Map<string, Resource>();
    const unreadable: string[] = [];
    const digests = new Map<string, string>();
    const take = (file: PackedFile) => {
      const bytes = file.read(file.name.endsWith('.class') ? MAX_CLASS_BYTES : MAX_FILE_BYTES);
      const digest = digestOfBytes(bytes);
      if (getOrAdd(digests, file.name, () => digest) !== digest)
        throw new ClassFormatError('it occurs more than once, with different content');
      const summary = this.#classAt(file.name, bytes, digest);
      if (summary) classes.set(file.name, summary);
      else resources.set(file.name, { digest, bytes: this.#kept(bytes) });
    };
    try {
      for await (const batch of filesAt(path)) {
        for (const file of batch) {
          try {
            take(file);
          } catch (error) {
            unreadable.push(`${file.name}: ${messageOf(error)}`);
          }
        }
        await setImmediate();
      }
    } catch (error) {
      unreadable.push(`${path}: ${messageOf(error)}`);
    }
    return { classes, resources, unreadable };
  }

  /** A copy, since a view would hold all of its jar in memory. */
  #kept(bytes: Buffer): Buffer | undefined {
    return bytes.length > MAX_KEPT_RESOURCE_BYTES ? undefined : Buffer.from(bytes);
  }

  /** Undefined for a resource. A class loader cannot load a class from a path other than its name. */
  #classAt(name: string, bytes: Uint8Array, digest: string): ClassSummary | undefined {
    const path = name.replace(VERSION_PREFIX, '');
    if (!path.endsWith('.class') || path === 'module-info.class') return undefined;
    const summary = getOrAdd(this.#summaries, digest, () => summarizeClass(bytes, this.#textCache));
    return path === `${summary.name}.class` ? summary : undefined;
  }
}

export function filesAt(path: string): Iterable<PackedFile[]> | AsyncIterable<PackedFile[]> {
  const stats = statIfPresent(path);
  if (!stats) return [];
  if (stats.isDirectory()) return inBatches(filesOfFolder(path));
  if (!stats.isFile()) throw new ClassFormatError('not a regular file');
  return filesOfJar(path, stats.size);
}

function namesAt(path: string): string[] {
  const stats = statIfPresent(path);
  if (stats?.isDirectory()) return filesOfFolder(path).map((file) => file.name);
  return stats?.isFile() ? namesInJar(path) : [];
}
