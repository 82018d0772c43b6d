import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { getOrAdd } from '../../base/collections.js';
import { digestOf, digestOfBytes } from '../../base/digest.js';
import { statIfPresent } from '../archive/folder.js';
import type { PackedFile } from '../archive/packed-file.js';
import { peekAtFile } from '../archive/regular-file.js';
import { filesAt } from '../classpath-reader.js';
import { TextCache } from '../constants/text-cache.js';
import { MAX_CLASS_BYTES, MAX_FILE_BYTES } from '../limits.js';
import { declaredClassOf, type View } from './declared-class.js';

/** Module descriptors, Kotlin's module files and unpacked libraries, and Scala's typed trees. */
const READ_BY_COMPILERS =
  /(^|\/)module-info\.class$|\.(kotlin_\w+|tasty)$|^default\/(manifest$|linkdata\/|ir\/)/;
const MANIFEST = /^META-INF\/MANIFEST\.MF$/i;
const MODULE_ATTRIBUTE = /^(Automatic-Module-Name|Multi-Release):/i;

/**
 * Digests what a compiler or an annotation processor can see of a class path entry. An edit to the body of a
 * method leaves the digest as it is, unless a compiler copies that body, as with Kotlin's inline functions.
 * It remembers each path, so start afresh once files may have changed.
 */
export class DeclarationReader {
  readonly #digests = new Map<string, Promise<string | undefined>>();
  readonly #textCache = new TextCache();

  /**
   * For a folder or a jar. Any other file counts by its content, and a missing path as an empty folder.
   * Undefined if it cannot be read.
   */
  digestOf(absolutePath: string, view: View): Promise<string | undefined> {
    const path = resolve(absolutePath);
    return getOrAdd(this.#digests, `${view} ${path}`, () => this.#read(path, view).catch(() => undefined));
  }

  async #read(path: string, view: View): Promise<string | undefined> {
    await setImmediate();
    if (!/\.jar$/i.test(path) && statIfPresent(path)?.isFile()) {
      const content = peekAtFile(path, MAX_FILE_BYTES);
      return typeof content === 'string' ? undefined : digestOf([digestOfBytes(content)]);
    }
    const entry = new EntryDigest(view, this.#textCache);
    for await (const batch of filesAt(path)) {
      for (const file of batch) entry.add(file);
      await setImmediate();
    }
    return entry.finish();
  }
}

/** Takes the files of one folder or jar, in the order of their names. */
class EntryDigest {
  readonly #view: View;
  readonly #textCache: TextCache;
  readonly #files: { name: string; declared: string | undefined; content?: string }[] = [];
  /** Top-level classes that count in full with all classes in them, since inlining copies local classes too. */
  readonly #withCode = new Set<string>();

  constructor(view: View, textCache: TextCache) {
    this.#view = view;
    this.#textCache = textCache;
  }

  add(file: PackedFile): void {
    const { name } = file;
    if (MANIFEST.test(name)) {
      this.#files.push({ name, declared: moduleAttributesIn(file.read(MAX_FILE_BYTES)) });
    } else if (name.endsWith('.class') && !READ_BY_COMPILERS.test(name)) {
      const bytes = file.read(MAX_CLASS_BYTES);
      const found = declaredClassOf(bytes, this.#view, this.#textCache);
      if (found.kind === 'with code') this.#withCode.add(topLevelOf(name));
      const declared = found.kind === 'declared' ? found.digest : undefined;
      this.#files.push({ name, declared, content: digestOfBytes(bytes) });
    } else if (this.#view === 'processor' || READ_BY_COMPILERS.test(name)) {
      this.#files.push({ name, declared: digestOfBytes(file.read(MAX_FILE_BYTES)) });
    }
  }

  finish(): string {
    return digestOf(
      this.#files.flatMap(({ name, declared, content }) => {
        const digest = content !== undefined && this.#withCode.has(topLevelOf(name)) ? content : declared;
        return digest === undefined ? [] : [name, digest];
      }),
    );
  }
}

function topLevelOf(classFile: string): string {
  return classFile.replace(/(\$[^/]*|\.class)$/, '');
}

/** Undefined if the manifest's main section has none. */
function moduleAttributesIn(manifest: Buffer): string | undefined {
  const [main = ''] = manifest.toString('latin1').replace(/\r\n?/g, '\n').split('\n\n', 1);
  const lines = main.replaceAll('\n ', '').split('\n');
  const attributes = lines.filter((line) => MODULE_ATTRIBUTE.test(line));
  return attributes.length === 0 ? undefined : attributes.sort().join('\n');
}
