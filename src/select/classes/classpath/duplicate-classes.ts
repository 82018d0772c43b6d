// If two projects, or a project and a library, have a class of one name, the first on the class path is loaded.
// The hash of a class does not say where it lies, so without these facts a copy could come or go and change no key.
import { memoizePair } from '../../../base/memoize.js';
import { baseName } from '../../../base/paths.js';
import type { ClassPool } from './class-pool.js';
import type { ClasspathEntry } from './classpath-facts.js';

/** The classes of a library that the build has too. */
const oursIn = memoizePair((pool: ClassPool, entries: readonly string[]) => {
  const names = entries.flatMap((entry) =>
    entry.endsWith('.class') ? entry.slice(0, -'.class'.length) : [],
  );
  return new Set(names.filter((name) => pool.get(name)));
});

/** For each class of the build that is on this class path more than once, who holds it, in order. */
export function duplicateClassFacts(
  classpath: readonly ClasspathEntry[],
  pool: ClassPool,
  ownerOf: (path: string) => string,
): (readonly [string, string])[] {
  const suspects = new Set(
    classpath.flatMap((entry) =>
      'bundle' in entry
        ? pool.contentsOf(entry.bundle).repeated.filter((name) => !pool.get(name)?.presentOn)
        : [...oursIn(pool, entry.entries)],
    ),
  );
  return [...suspects].sort().flatMap((name) => {
    const holding = classpath.filter((entry) =>
      'bundle' in entry ? entry.bundle.classes.has(`${name}.class`) : oursIn(pool, entry.entries).has(name),
    );
    const holders = new Set(
      holding.map((entry) => ('bundle' in entry ? `/${ownerOf(entry.path)}` : baseName(entry.path))),
    );
    const isDuplicate = holders.size > 1 && holding.some((entry) => 'bundle' in entry);
    return isDuplicate ? [[`the holders of ${name}`, [...holders].join('\n')] as const] : [];
  });
}
