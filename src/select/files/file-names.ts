import { normalize } from 'node:path/posix';
import { groupBy } from '../../base/collections.js';
import { baseName, joinPath, parentOf, PathIndex, ROOT_MARK, selfAndAncestors } from '../../base/paths.js';
import type { Roaming } from './scan-signs.js';

/** Strings that may be paths, and what the code around them does. */
export interface Mentions {
  readonly strings: readonly string[];
  /** It goes up from a folder, so a bare name may mean a neighbouring project. */
  readonly climbs: boolean;
  /** It lists folders, so `.` may mean all of the working directory. */
  readonly lists: boolean;
  /** A compiler may join the strings to constants from elsewhere, so a name may lack its extension. */
  readonly unfinished?: boolean;
  readonly roams?: Roaming | undefined;
}

/** Strings with no code around them, as in a configuration file. */
export const plainMentions = (strings: readonly string[]): Mentions => ({
  strings,
  climbs: false,
  lists: false,
});

export const SOURCE_FILE = /\.(java|kt|kts|groovy|scala)$/;
/** The strings that stand for the working directory, or for a folder above it. */
export const WORKING_DIR = /^(user\.dir|(\.\.?[/\\])*\.{0,2})$/;
const THIS_FOLDER = ['', '.', './', 'user.dir'];
const LONGEST_PATH = 4096;
const MEDIA_TYPE =
  /^(text|application|image|audio|video|font|model|message|multipart)\/(\*|[a-z][\w+-]*|vnd\.[\w.+-]+)$/;
const PLACEHOLDER = /[*%${]/;

export function isExtension(text: string): boolean {
  return /^\.\w{1,10}$/.test(text);
}

/** The words of a text that look like paths. */
export function pathsIn(text: string): string[] {
  if (!/[./\\]/.test(text)) return [];
  return text
    .split(/[\s"'`<>|=,;:()[\]]+/)
    .filter((word) => word.length < LONGEST_PATH && /[./\\]/.test(word) && /[^./\\]/.test(word));
}

/** Finds the files and folders that a string may name. One too many costs a run; one too few hides a change. */
export class FileNames {
  readonly #index: PathIndex;
  readonly #byName: ReadonlyMap<string, string[]>;
  readonly #byStem: ReadonlyMap<string, string[]>;
  readonly #folders = new Set<string>();
  readonly #words: ReadonlySet<string>;
  readonly #root: string;

  constructor(paths: readonly string[], root: string) {
    this.#index = new PathIndex(paths);
    this.#byName = groupBy(paths, baseName);
    // The stem of a source file is the name of a class, which many strings are for other reasons.
    const data = paths.filter((path) => !SOURCE_FILE.test(path) && /[^/]\.\w+$/.test(path));
    this.#byStem = groupBy(data, (path) => baseName(withoutExtension(path)));
    this.#root = root;
    for (const path of paths) {
      for (const dir of selfAndAncestors(path)) {
        if (this.#folders.has(dir)) break;
        this.#folders.add(dir);
      }
    }
    this.#words = new Set([...THIS_FOLDER, ...this.#byStem.keys(), ...[...this.#folders].map(baseName)]);
  }

  filesUnder(path: string): string[] {
    return this.#index.under(path);
  }

  hasFileNamed(name: string): boolean {
    return this.#byName.has(name);
  }

  resolve(mentions: Mentions, workingDir: string): string[] {
    const strings = mentions.strings.filter((text) => this.#mayName(text));
    if (strings.length === 0) return [];
    const above = [...selfAndAncestors(workingDir)];
    const extensions = mentions.strings.filter(isExtension);
    const named = strings
      .flatMap(withTail)
      .flatMap((text) => [
        ...this.#named(text, mentions, above),
        ...this.#completed(
          text,
          (file) => mentions.unfinished ?? extensions.some((end) => file.endsWith(end)),
        ),
      ]);
    return [...new Set(named)];
  }

  /**
   * A filter that drops the strings that name nothing from any of these working directories, and gives undefined
   * if nothing is left. `resolve` must find the same files with it as without.
   */
  narrowing(workingDirs: readonly string[]): (mentions: Mentions) => Mentions | undefined {
    const bases = new Set(workingDirs.flatMap((dir) => [...selfAndAncestors(dir)]));
    const firsts = new Set([...this.#folders].filter((path) => bases.has(parentOf(path))).map(baseName));
    const mayName = (text: string, lists: boolean) => {
      if (this.#byStem.has(baseName(text))) return true;
      if (THIS_FOLDER.includes(text)) return lists;
      const { rooted, ups, rest } = this.#parse(text);
      if (rooted) return true;
      return rest.length === 0
        ? lists && ups > 0
        : firsts.has(rest[0] ?? '') || this.#byName.has(rest.at(-1) ?? '');
    };
    return (mentions) => {
      const names = (text: string) =>
        this.#mayName(text) && withTail(text).some((each) => mayName(each, mentions.lists));
      if (!mentions.roams && !mentions.strings.some(names)) return undefined;
      return { ...mentions, strings: mentions.strings.filter((text) => isExtension(text) || names(text)) };
    };
  }

  /** A quick way to rule out most strings: those that are a single name, which nothing has. */
  #mayName(text: string): boolean {
    if (text.length >= LONGEST_PATH) return false;
    return this.#words.has(text) || !isSingleName(text);
  }

  /** The files that a text names but for their extension. */
  #completed(text: string, hasExtension: (file: string) => boolean): string[] {
    const files = this.#byStem.get(baseName(text));
    if (!files) return [];
    const suffix = `/${text.replace(/^[./]+/, '')}`;
    return files.filter((file) => `/${withoutExtension(file)}`.endsWith(suffix) && hasExtension(file));
  }

  #named(text: string, { climbs, lists }: Mentions, above: readonly string[]): string[] {
    if (THIS_FOLDER.includes(text)) return lists ? above.slice(0, 1) : [];
    const { rooted, isAbsolute, ups, rest } = this.#parse(text);
    if (rooted) return rest.length === 0 ? [''] : this.#longest('', rest, 1);
    if (rest.length === 0) return lists && ups > 0 ? above.slice(ups, ups + 1) : [];

    const suffix = `/${rest.join('/')}`;
    const files = this.#byName.get(baseName(suffix))?.filter((file) => `/${file}`.endsWith(suffix)) ?? [];
    const folders = above.flatMap((base, height) => {
      const explicit = !isAbsolute && (height === 0 || ups > 0);
      if (MEDIA_TYPE.test(text)) return this.#longest(base, rest, 2);
      // One word is too little to point at another project, unless the code climbs there.
      return this.#longest(base, rest, explicit || (rest.length === 1 && (climbs || height === 0)) ? 1 : 2);
    });
    return [...files, ...folders];
  }

  /** `rest` is what follows the repository's root, or the steps up. */
  #parse(text: string): { rooted: boolean; isAbsolute: boolean; ups: number; rest: readonly string[] } {
    if (isSingleName(text)) return { rooted: false, isAbsolute: false, ups: 0, rest: [text] };
    const path = text.replace(/\\+/g, '/').replace(/^file:(\/\/)?/, '');
    const root = [ROOT_MARK, this.#root].find((each) => `${path}/`.includes(`${each}/`));
    const parts = normalize(root ? path.slice(path.indexOf(root) + root.length) : path)
      .split('/')
      .filter((part) => part !== '' && part !== '.');
    const ups = parts.lastIndexOf('..') + 1;
    return { rooted: Boolean(root), isAbsolute: path.startsWith('/'), ups, rest: parts.slice(ups) };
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

/** Not a path, a URL, the mark of the root or a step between folders. */
const isSingleName = (text: string) => !/[/\\]|^file:|\$\{|^\.{0,2}$/.test(text);

const withoutExtension = (path: string) => path.slice(0, path.lastIndexOf('.'));

/** In `%s/docs/a.md` or `${root}/docs`, what follows the placeholder may be found from any folder. */
function withTail(text: string): string[] {
  if (!PLACEHOLDER.test(text) || text.includes(ROOT_MARK)) return [text];
  const parts = text.split('/');
  const tail = parts.slice(parts.findLastIndex((part) => PLACEHOLDER.test(part)) + 1);
  return tail.length === 0 ? [text] : [text, `/${tail.join('/')}`];
}
