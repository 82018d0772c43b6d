import { normalize } from 'node:path/posix';
import { groupBy } from '../base/collections.js';
import { baseName, joinPath, PathIndex, ROOT_MARK, selfAndAncestors } from '../base/paths.js';

/** Strings that may be paths, and what the code around them does. */
export interface Mentions {
  readonly strings: readonly string[];
  /** It goes up from a folder, so a bare name may mean a neighbouring project. */
  readonly climbs: boolean;
  /** It lists folders, so `.` may mean all of the working directory. */
  readonly lists: boolean;
}

export const CLIMBING = /getParent|\.parent(File)?\b|["'/]\.\.["'/\\]/;
export const LISTING =
  /\b(walk\w*|listFiles\w*|iterateFiles\w*|newDirectoryStream|listDirectoryEntries|eachFile\w*|eachDir\w*|traverse)\b|\.(list|find)\(/;
export const SOURCE_FILE = /\.(java|kt|kts|groovy|scala)$/;
const LONGEST_PATH = 4096;

/** The words of a text that look like paths. */
export function pathsIn(text: string): string[] {
  return text
    .split(/[\s"'`<>|=,;:()[\]]+/)
    .filter((word) => word.length < LONGEST_PATH && /[./\\]/.test(word) && /[^./\\]/.test(word));
}

/** All that the constants compiled from this source could mention, and more. */
export function mentionsInSource(text: string): Mentions {
  const quoted = /"""|'''/.test(text) ? text : (text.match(/["'].*/g) ?? []).join('\n');
  const literals = [...quoted.matchAll(/"([^"\n$]*)(?=["$])/g), ...quoted.matchAll(/'([^'\n]*)(?=')/g)].map(
    (match) => match[1] ?? '',
  );
  return {
    strings: [...new Set([...literals, ...pathsIn(quoted)])],
    climbs: CLIMBING.test(text),
    lists: LISTING.test(text),
  };
}

/** Finds the files and folders that a string may name. It errs on the side of more. */
export class FileNames {
  readonly #index: PathIndex;
  readonly #byName: ReadonlyMap<string, string[]>;
  readonly #folders = new Set<string>();
  readonly #root: string;

  constructor(paths: readonly string[], root: string) {
    this.#index = new PathIndex(paths);
    this.#byName = groupBy(paths, baseName);
    this.#root = root;
    for (const path of paths) {
      for (const dir of selfAndAncestors(path)) {
        if (this.#folders.has(dir)) break;
        this.#folders.add(dir);
      }
    }
  }

  filesUnder(path: string): string[] {
    return this.#index.under(path);
  }

  resolve(mentions: Mentions, workingDir: string): string[] {
    return [...new Set(mentions.strings.flatMap((text) => this.#named(text, mentions, workingDir)))];
  }

  #named(text: string, { climbs, lists }: Mentions, workingDir: string): string[] {
    if (text.length >= LONGEST_PATH) return [];
    const above = [...selfAndAncestors(workingDir)];
    if (['', '.', './', 'user.dir'].includes(text)) return lists ? above.slice(0, 1) : [];
    const path = text.replace(/\\+/g, '/').replace(/^file:(\/\/)?/, '');
    const rooted = [ROOT_MARK, this.#root].find((root) => `${path}/`.includes(`${root}/`));
    const parts = normalize(rooted ? path.slice(path.indexOf(rooted) + rooted.length) : path)
      .split('/')
      .filter((part) => part !== '' && part !== '.');
    const ups = parts.lastIndexOf('..') + 1;
    const rest = parts.slice(ups);
    if (rooted) return rest.length === 0 ? [''] : this.#longest('', rest, 1);
    if (rest.length === 0) return lists && ups > 0 ? above.slice(ups, ups + 1) : [];

    const suffix = `/${rest.join('/')}`;
    const files = this.#byName.get(baseName(suffix))?.filter((file) => `/${file}`.endsWith(suffix)) ?? [];
    const folders = above.flatMap((base, height) => {
      const explicit = !path.startsWith('/') && (height === 0 || ups > 0);
      // One word is too little to point at another project, unless the code climbs there.
      return this.#longest(base, rest, explicit || (rest.length === 1 && (climbs || height === 0)) ? 1 : 2);
    });
    return [...files, ...folders];
  }

  /** The rest of a path may be computed or a pattern, so the longest start that exists counts. */
  #longest(base: string, parts: readonly string[], fewest: number): string[] {
    let [path, length] = [base, 0];
    for (const part of parts) {
      if (!this.#folders.has(joinPath(path, part))) break;
      path = joinPath(path, part);
      length++;
    }
    return length >= fewest ? [path] : [];
  }
}
