/** The value under a key, made on first use. */
export function getOrAdd<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  const known = map.get(key);
  if (known !== undefined || map.has(key)) return known as V;
  const made = make();
  map.set(key, made);
  return made;
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) getOrAdd(groups, keyOf(item), (): V[] => []).push(item);
  return groups;
}

/** Like `groupBy`, for items that have any number of keys. */
export function groupByEach<K, V>(items: Iterable<V>, keysOf: (item: V) => Iterable<K>): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) for (const key of keysOf(item)) getOrAdd(groups, key, (): V[] => []).push(item);
  return groups;
}

/** The start items and all that they lead to, nearest first. */
export function closure<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const seen = new Set(start);
  for (const item of seen) for (const other of next(item)) seen.add(other);
  return seen;
}

/** Puts items that share a key in one group, also by way of other items. Each group starts with its earliest item. */
export function overlappingGroups<T, K>(items: readonly T[], keysOf: (item: T) => Iterable<K>): T[][] {
  const unvisited = groupByEach(items, keysOf);
  const visit = (key: K) => {
    const sharers = unvisited.get(key) ?? [];
    unvisited.delete(key);
    return sharers;
  };
  const left = new Set(items);
  const groups: T[][] = [];
  for (const first of left) {
    const group = [...closure([first], (item) => [...keysOf(item)].flatMap(visit))];
    for (const item of group) left.delete(item);
    groups.push(group);
  }
  return groups;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

export function mapValues<A, B>(
  record: Readonly<Record<string, A>>,
  change: (value: A) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}
