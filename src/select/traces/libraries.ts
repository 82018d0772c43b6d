// The libraries of a class path, as a trace sees them. One that the JVM never opened may be replaced by any other
// version that no lookup could tell from it.
import { groupBy, groupByEach } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { memoize } from '../../base/memoize.js';
import { baseName, isWithinAny, parentOf } from '../../base/paths.js';

export interface LibraryEntry {
  readonly path: string;
  readonly entries: readonly string[];
}

/** Its file's name without the version. Libraries that share one count as one. */
export const libraryNameOf = (path: string) => baseName(path).replace(/(?<=.)-v?\d.*/s, '');

const contentsOf = memoize((entries: readonly string[]) => {
  const isClass = (entry: string) => entry.endsWith('.class') && baseName(entry) !== 'module-info.class';
  const packages = groupBy(entries.filter(isClass), parentOf);
  // Others look these up by name, as with services. Unlike that of a class, a lookup that fails leaves no use.
  const offered = entries.filter((entry) => !isClass(entry));
  return { packages, all: new Set(entries), offered: digestOf(offered) };
});

export class Libraries {
  readonly #byPackage: ReadonlyMap<string, readonly LibraryEntry[]>;
  readonly #byName: ReadonlyMap<string, readonly LibraryEntry[]>;

  constructor(libraries: readonly LibraryEntry[]) {
    this.#byPackage = groupByEach(libraries, ({ entries }) => contentsOf(entries).packages.keys());
    this.#byName = groupBy(libraries, ({ path }) => libraryNameOf(path));
  }

  hasClass(name: string): boolean {
    const holders = this.#byPackage.get(parentOf(name)) ?? [];
    return holders.some(({ entries }) => contentsOf(entries).all.has(`${name}.class`));
  }

  /** The libraries' packages within any of these, each with how many hold it. A search there opens those libraries. */
  packagesWithin(folders: ReadonlySet<string>): string[] {
    const found = [...this.#byPackage].filter(([name]) => isWithinAny(name, folders));
    return found.map(([name, holders]) => `${name} ${holders.length}`).sort();
  }

  pathsOf(name: string): string[] {
    return (this.#byName.get(name) ?? []).map(({ path }) => path);
  }

  /** What counts of a library even if it is never opened: the files that it offers, and classes that may hide another's. */
  outlineOf({ entries }: LibraryEntry): string {
    const { packages, offered } = contentsOf(entries);
    const isShared = (name: string) =>
      !name.startsWith('META-INF/') && this.#byPackage.get(name)?.length !== 1;
    return digestOf([
      offered,
      ...[...packages].flatMap(([name, classes]) => (isShared(name) ? classes : [])),
    ]);
  }
}
