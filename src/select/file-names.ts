import { normalize } from 'node:path/posix';
import { groupBy } from '../base/collections.js';
import { baseName, joinPath, parentOf, PathIndex, ROOT_MARK, selfAndAncestors } from '../base/paths.js';

/** Strings that may be paths, and what the code around them does. */
export interface Mentions {
  readonly strings: readonly string[];
  /** It goes up from a folder, so a bare name may mean a neighbouring project. */
  readonly climbs: boolean;
  /** It lists folders, so `.` may mean all of the working directory. */
  readonly lists: boolean;
  /** A compiler may join the strings to constants from elsewhere, so a name may lack its extension. */
  readonly unfinished?: boolean;
}

export const SOURCE_FILE = /\.(java|kt|kts|groovy|scala)$/;
/** The strings that stand for the working directory, or for a folder above it. */
export const WORKING_DIR = /^(user\.dir|(\.\.?[/\\])*\.{0,2})$/;
const THIS_FOLDER = ['', '.', './', 'user.dir'];
const LONGEST_PATH = 4096;
const MEDIA_TYPE =
  /^(text|application|image|audio|video|font|model|message|multipart)\/(\*|[a-z][\w+-]*|vnd\.[\w.+-]+)$/;
const PLACEHOLDER = /[*%${]/;

/** Code that has to do with files may also be handed a folder further up. */
const HANDLES_FILES = /File|Path|\bresolve(Sibling)?\(/;
const CLIMBING = /getParent|\.parent(File)?\b|["'/]\.\.["'/\\]/;
const LISTING =
  /\b(walk\w*|list(Files\w*|DirectoryEntries)?|(iterate|stream)Files\w*|newDirectoryStream|each(File|Dir)\w*|traverse|copy(Directory|Recursively)\w*|fileTraverser|Files\.find) ?[({]/;
/** A path that is made from dots, or from a constant, may be listed elsewhere. */
const MAKES_FOLDER = /user\.dir|(File|Path|Paths\.get|Path\.of)\(\s*(["'][./\\]*["']|[\w.]*[A-Z]\s*[,)])/;
const COMMENT_LINE = /^[ \t]*(\/\/.*|\*(?!.*\*\/).*)/gm;
const TEMPLATE = /\$\{[^{}\n]*\}|\$\w+/g;
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  f: '\f',
  b: '\b',
  s: ' ',
  '\n': '',
};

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

function unescaped(text: string): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, letter?: string) =>
      letter === undefined
        ? String.fromCharCode(hex === undefined ? parseInt(octal ?? '', 8) : parseInt(hex, 16))
        : (ESCAPES[letter] ?? letter),
  );
}

/**
 * All that the constants compiled from this source could mention, and more. It reads four languages
 * without parsing any, by trying each way in which their strings are written.
 */
export function mentionsInSource(source: string): Mentions {
  // Inside a string of many lines, anything may look like a comment.
  const hasBlocks = source.includes('"""') || source.includes("'''");
  const text = hasBlocks ? source : source.replace(COMMENT_LINE, '');
  // From the first quote of each line, or from the start of one of Groovy's /slashy strings/.
  const quotedIn = (code: string) =>
    hasBlocks ? code : (code.match(/["'].*|[(=] ?\$?\/[^/*\s].*/g) ?? []).join('\n');
  const written = [...new Set([text, text.replace(/"\s*\+\s*"/g, '')])].map(quotedIn);
  const decoded = [...new Set([...written, ...written.map(unescaped)])];
  const readings = new Set([...decoded, ...decoded.map((each) => each.replace(TEMPLATE, '"\'"'))]);
  const strings = new Set<string>();
  // Most lines are the same in every reading.
  for (const line of new Set([...readings].join('\n').split('\n'))) {
    const [doubles, singles] = [line.split('"'), line.split("'")];
    const mixed = doubles.length > 1 && singles.length > 1 ? line.split(/["']/) : [];
    for (const pieces of [doubles, singles, mixed])
      for (const literal of pieces.slice(1, -1)) if (literal !== '') strings.add(literal);
    for (const word of pathsIn(line)) strings.add(word);
  }
  if (/""|''/.test(text)) strings.add('');
  // A constant that the compiler puts in front may climb.
  for (const [, rest = ''] of text.matchAll(/(?:[A-Z]\s*\+\s*"|\$\{?[A-Z_.]+\}?)([^"$\n]+)/g))
    strings.add(`../${rest}`);
  const handlesFiles = HANDLES_FILES.test(text);
  return {
    strings: [...strings],
    climbs: handlesFiles || CLIMBING.test(text),
    lists: (handlesFiles && LISTING.test(text)) || MAKES_FOLDER.test(text),
    unfinished: true,
  };
}

/** Finds the files and folders that a string may name. It errs on the side of more. */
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
   * Gives a way to drop the strings that name nothing from any of these working directories. It returns
   * undefined if none is left.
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
      if (!mentions.strings.some(names)) return undefined;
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
