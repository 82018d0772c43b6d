/** Most lists are empty, and a build has millions of them. */
export const NONE: readonly never[] = [];

/** Up to this length, a search is faster than making a Set. */
const SHORT = 16;

/** A list without duplicates, in the order of first addition. */
export class UniqueList<T> {
  readonly #items: T[] = [];
  #index: Set<T> | undefined;

  /** Returns whether it was new. */
  add(item: T): boolean {
    if (this.#index ? this.#index.has(item) : this.#items.includes(item)) return false;
    if (this.#items.push(item) > SHORT) (this.#index ??= new Set(this.#items)).add(item);
    return true;
  }

  addAll(items: readonly T[]): this {
    for (const item of items) this.add(item);
    return this;
  }

  toArray(): readonly T[] {
    return compact(this.#items);
  }
}

/** A copy for keeping, which has no room to grow. */
export function compact<T>(items: readonly T[]): readonly T[] {
  return items.length === 0 ? NONE : items.slice();
}

/** A list without duplicates and further items. It is that list itself if none of them is new. */
export function joined<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  if (second.length === 0) return first;
  const all = new UniqueList<T>().addAll(first).addAll(second).toArray();
  return all.length === first.length ? first : all;
}
