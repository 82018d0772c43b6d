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

interface DeclaredFile {
  readonly name: string;
  readonly declared: string | undefined;
  /** Of a class: the digest of all its bytes, and whether a compiler may copy or run its code. */
  readonly content?: string;
  readonly withCode?: boolean;
}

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
    const files: DeclaredFile[] = [];
    for await (const batch of filesAt(path)) {
      files.push(...batch.flatMap((file) => this.#declaredIn(file, view) ?? []));
      await setImmediate();
    }
    // A top-level class counts in full with all classes in it, since inlining copies local classes too.
    const inFull = new Set(files.filter(({ withCode }) => withCode).map(({ name }) => topLevelOf(name)));
    return digestOf(
      files.flatMap(({ name, declared, content }) => {
        const digest = content !== undefined && inFull.has(topLevelOf(name)) ? content : declared;
        return digest === undefined ? [] : [name, digest];
      }),
    );
  }

  #declaredIn(file: PackedFile, view: View): DeclaredFile | undefined {
    const { name } = file;
    if (MANIFEST.test(name)) return { name, declared: moduleAttributesIn(file.read(MAX_FILE_BYTES)) };
    if (name.endsWith('.class') && !READ_BY_COMPILERS.test(name)) {
      const bytes = file.read(MAX_CLASS_BYTES);
      const found = declaredClassOf(bytes, view, this.#textCache);
      const declared = found.kind === 'declared' ? found.digest : undefined;
      return { name, declared, content: digestOfBytes(bytes), withCode: found.kind === 'with code' };
    }
    const isSeen = view === 'processor' || READ_BY_COMPILERS.test(name);
    return isSeen ? { name, declared: digestOfBytes(file.read(MAX_FILE_BYTES)) } : undefined;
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
