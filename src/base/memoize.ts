import { getOrAdd } from './collections.js';

/** Computes something once for each object, such as a class that many class paths share. */
export function memoize<K extends object, V extends object>(make: (key: K) => V): (key: K) => V {
  const made = new WeakMap<K, V>();
  return (key) => {
    const known = made.get(key);
    if (known) return known;
    const value = make(key);
    made.set(key, value);
    return value;
  };
}

/** The same for each pair of an object and a value, such as a graph and one of its tasks. */
export function memoizePair<K extends object, L, V>(make: (key: K, other: L) => V): typeof make {
  const made = memoize<K, Map<L, V>>(() => new Map());
  return (key, other) => getOrAdd(made(key), other, () => make(key, other));
}
