import { groupBy } from '../../base/collections.js';
import type { ClassSummary } from '../../bytecode/summary.js';
import type { ClassIndex } from './class-index.js';

const WORD = /[\p{L}\p{N}_$./]+/gu;
const LONGEST_NAME = 1024;
const flatten = (name: string) => name.replace(/[.$]/g, '/');

/** Finds our classes in text, however it spells them: `a.B`, `a/B.class`, `La/B;`, `a.B.C`, `a.B#method`. */
export class ClassNames {
  readonly #index: ClassIndex;
  readonly #byName: ReadonlyMap<string, ClassSummary[]>;
  /** How the names begin, such as `com/`. */
  readonly #starts: readonly string[];

  constructor(index: ClassIndex) {
    this.#index = index;
    this.#byName = groupBy(index.all, (type) => flatten(type.name));
    const packaged = index.all.filter((type) => type.name.includes('/'));
    this.#starts = [...new Set(packaged.map((type) => type.name.slice(0, type.name.indexOf('/') + 1)))];
  }

  classesIn(text: string): ClassSummary[] {
    // In binary data, such as a serialized object, any byte may follow a name.
    const binary = text.includes('\0');
    return [...new Set(text.match(WORD))].flatMap((word) => {
      const flat = flatten(word);
      const starts = [0, ...this.#starts.flatMap((start) => positionsOf(start, flat))];
      const short = /^\.(\p{Lu}[^./]*)$|^(\p{Lu}[^./]*)\.class$/u.exec(word)?.slice(1).join('');
      return [
        ...[...new Set(starts)].flatMap((start) =>
          this.#longest(flat.slice(start, start + LONGEST_NAME), binary && flat.includes('/')),
        ),
        ...(short ? this.#index.withSimpleName(short) : []),
      ];
    });
  }

  /** The packages that a text names with dots, as `a.b`, `a.b.` or `a.b.*`. */
  packagesIn(text: string): string[] {
    const words = text.match(WORD)?.filter((word) => word.includes('.') && !word.includes('/')) ?? [];
    return words
      .filter((word) => /\.\p{L}/u.test(word) || word === text)
      .map((word) => flatten(word).replace(/\/+$/, ''));
  }

  #longest(name: string, anywhere: boolean): ClassSummary[] {
    for (let end = name.length; end > 0; end = anywhere ? end - 1 : name.lastIndexOf('/', end - 1)) {
      const found = this.#byName.get(name.slice(0, end));
      if (found) return found;
    }
    return [];
  }
}

function positionsOf(piece: string, text: string): number[] {
  const positions = [];
  for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1)) positions.push(at);
  return positions;
}
