import { memoize } from '../../../base/memoize.js';
import { parentOf } from '../../../base/paths.js';
import type { ClassSummary } from '../../../bytecode/summary.js';
import { flatten } from '../jvm-names.js';
import type { ClassIndex } from './class-index.js';
import type { ClassPool } from './class-pool.js';

const WORD = /[\p{L}\p{N}_$./]+/gu;
const LONGEST_NAME = 1024;

/** Without a package a class may go by any word. Otherwise a text has the start of one, or a short form. */
const signOfName = memoize((pool: ClassPool) => {
  const starts = pool.starts().map((start) => start.slice(0, -1));
  const isPlain =
    starts.every((start) => /^\w+$/.test(start)) && pool.names.every((name) => name.includes('/'));
  return isPlain ? new RegExp(`(?:${starts.join('|')})[./$]|\\.(?:\\p{Lu}|class)`, 'u') : /^/;
});

/** Finds our classes in text, however it spells them: `a.B`, `a/B.class`, `La/B;`, `a.B.C`, `a.B#method`. */
export class ClassNames {
  readonly #index: ClassIndex;

  constructor(index: ClassIndex) {
    this.#index = index;
  }

  classesIn(text: string): ClassSummary[] {
    if (!this.#mayName(text)) return [];
    // In binary data, such as a serialized object, any byte may follow a name.
    const binary = text.includes('\0');
    const found = new Set<ClassSummary>();
    for (const word of new Set(text.match(WORD))) {
      for (const type of this.#classesInWord(word, binary)) found.add(type);
    }
    return [...found];
  }

  /** The packages that a text names with dots, as `a.b`, `a.b.` or `a.b.*`, if they hold any of our classes. */
  packagesIn(text: string): string[] {
    if (!text.includes('.') || !this.#mayName(text)) return [];
    const words = text.match(WORD)?.filter((word) => word.includes('.') && !word.includes('/')) ?? [];
    return words
      .filter((word) => word.length < LONGEST_NAME && (/\.\p{L}/u.test(word) || word === text))
      .map((word) => flatten(word).replace(/\/+$/, ''))
      .filter(
        (name) =>
          name !== '' &&
          !this.#index.get(name) &&
          this.#index.pool
            .tree()
            .under(name)
            .some((each) => this.#index.get(each)),
      );
  }

  /** The classes of a package and of those below it. */
  under(packageName: string): ClassSummary[] {
    return this.#index.named(this.#index.pool.tree().under(packageName));
  }

  /** The classes whose names a text may be the start of, as `a.b.Handler` is of `a.b.HandlerV2`. */
  completing(text: string): ClassSummary[] {
    if (!this.#mayName(text) || !/^[\w.]+\.\p{Lu}[\w$]*$/u.test(text.slice(0, LONGEST_NAME))) return [];
    const start = text.replaceAll('.', '/');
    if (this.#index.get(start)) return [];
    const beside = this.#index.pool.byPackage().get(parentOf(start));
    return this.#index.named(beside?.filter((name) => name.startsWith(start)));
  }

  /** A quick way to rule out most strings. */
  #mayName(text: string): boolean {
    return signOfName(this.#index.pool).test(text);
  }

  #classesInWord(word: string, binary: boolean): readonly ClassSummary[] {
    // Most words of a large text are plain ones, which only a class without a package can match.
    if (!/[./$]/.test(word)) return this.#spelled(word);
    const { pool } = this.#index;
    const flat = flatten(word);
    const starts = new Set([0, ...pool.starts().flatMap((start) => positionsOf(start, flat))]);
    const short = /^\.(\p{Lu}[^./]*)$|^(\p{Lu}[^./]*)\.class$/u.exec(word)?.slice(1).join('');
    return [
      ...[...starts].flatMap((start) =>
        this.#longest(flat.slice(start, start + pool.longestName() + 1), binary),
      ),
      ...(short ? this.#index.named(pool.bySimpleName().get(short)) : []),
    ];
  }

  #longest(name: string, anywhere: boolean): ClassSummary[] {
    for (let end = name.length; end > 0; end = anywhere ? end - 1 : name.lastIndexOf('/', end - 1)) {
      const found = this.#spelled(name.slice(0, end));
      if (found.length > 0) return found;
    }
    return [];
  }

  #spelled(flat: string): ClassSummary[] {
    return this.#index.named(this.#index.pool.byFlatName().get(flat));
  }
}

function positionsOf(piece: string, text: string): number[] {
  const positions = [];
  for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1)) positions.push(at);
  return positions;
}
