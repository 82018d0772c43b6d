// Class hashes do not tell where a class lies. That matters if another project or a library has one of its name.
import { getOrAdd } from '../../../base/collections.js';
import { memoize } from '../../../base/memoize.js';
import { baseName } from '../../../base/paths.js';
import type { ClassPool } from './class-pool.js';
import type { ClasspathEntry } from './classpath-facts.js';

const alsoInLibraries = memoize<ClassPool, Map<readonly string[], Set<string>>>(() => new Map());

/** For each of our classes that has a rival on this class path, who holds them, in order. */
export function duplicateClassFacts(
  classpath: readonly ClasspathEntry[],
  pool: ClassPool,
  ownerOf: (path: string) => string,
): (readonly [string, string])[] {
  const oursIn = (entries: readonly string[]) =>
    getOrAdd(alsoInLibraries(pool), entries, () => {
      const names = entries.flatMap((entry) =>
        entry.endsWith('.class') ? entry.slice(0, -'.class'.length) : [],
      );
      return new Set(names.filter((name) => pool.get(name)));
    });
  const suspects = new Set(
    classpath.flatMap((entry) =>
      'bundle' in entry
        ? pool.contentsOf(entry.bundle).contested.filter((name) => !pool.get(name)?.presentOn)
        : [...oursIn(entry.entries)],
    ),
  );
  return [...suspects].sort().flatMap((name) => {
    const holding = classpath.filter((entry) =>
      'bundle' in entry ? entry.bundle.classes.has(`${name}.class`) : oursIn(entry.entries).has(name),
    );
    const holders = new Set(
      holding.map((entry) => ('bundle' in entry ? `/${ownerOf(entry.path)}` : baseName(entry.path))),
    );
    const hasRival = holders.size > 1 && holding.some((entry) => 'bundle' in entry);
    return hasRival ? [[`the holders of ${name}`, [...holders].join('\n')] as const] : [];
  });
}
