// Paths in the model and in keys use slashes. They are relative to the repository's root, which is '',
// unless they lie outside it or in Gradle's own folders.

export function isOutside(path: string): boolean {
  return path.startsWith('/') || /^[A-Za-z]:\//.test(path);
}

export function joinPath(dir: string, name: string): string {
  return dir === '' ? name : `${dir}/${name}`;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** The path itself, then each folder above it. */
export function* selfAndAncestors(path: string): Generator<string> {
  for (let at = path; at !== ''; at = parentOf(at)) yield at;
  if (!isOutside(path)) yield '';
}

export function isWithinAny(path: string, dirs: { has(dir: string): boolean }): boolean {
  for (const dir of selfAndAncestors(path)) if (dirs.has(dir)) return true;
  return false;
}

/** Finds the paths at or under a folder without scanning them all. */
export class PathIndex {
  readonly #sorted: string[];
  readonly #all: Set<string>;

  constructor(paths: Iterable<string>) {
    this.#all = new Set(paths);
    this.#sorted = [...this.#all].sort();
  }

  has(path: string): boolean {
    return this.#all.has(path);
  }

  under(dir: string): string[] {
    if (dir === '') return this.#sorted.filter((path) => !isOutside(path));
    // '0' follows '/' in code unit order.
    const inside = this.#sorted.slice(this.#firstFrom(`${dir}/`), this.#firstFrom(`${dir}0`));
    return this.#all.has(dir) ? [dir, ...inside] : inside;
  }

  #firstFrom(bound: string): number {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#sorted[middle] ?? '') < bound) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Stands for the repository's root in the value of a setting. */
export const ROOT_MARK = '${repository}';
