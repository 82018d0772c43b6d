// What follows `rerun`, in a terminal and in a comment alike.
import { UsageError } from '../../base/errors.js';
import { MOST_REPEATS, type RerunRequest } from '../../model/rerun-request.js';
import { phrasesOf } from './phrases.js';
import { tidySelector } from './tidy.js';

export const MOST_SELECTORS = 50;
export const LONGEST_SELECTOR = 500;

/** Keyboards turn two hyphens into a dash. */
const OPTION = /^[-\u2010-\u2015\u2212]+(\p{L}[\p{L}-]*)(?:=([^]*))?$/u;
const SELECTOR = /^(?::[^\s/]+$|(?::[^\s/]+\/)?[\p{L}\p{M}\p{N}_$*]+(?:$|[.#].))/u;
const FORMS = 'Write Class, pkg.Class, Class.method, a pattern with *, :task or :task/Class.';

/** An option, and the words up to the next one. */
interface Clause {
  readonly option: string | undefined;
  readonly words: string[];
}

/** @param words As a shell splits them. */
export function parseRerun(words: readonly string[]): RerunRequest {
  const selectors: string[] = [];
  const excluded: string[] = [];
  let repeat: number | undefined;
  for (const clause of clausesOf(words)) {
    if (clause.option === 'repeat') {
      if (repeat !== undefined) throw new UsageError('--repeat is given twice. Give it once.');
      repeat = repeatOf(clause.words.shift());
    }
    const phrases = phrasesOf(clause.words);
    if (clause.option === 'exclude') {
      const last = phrases.findIndex((phrase) => !phrase.continues);
      const names = phrases.splice(0, last < 0 ? phrases.length : last + 1).flatMap((each) => each.names);
      if (names.length === 0) throw new UsageError('--exclude needs a selector, as in --exclude SlowTest.');
      excluded.push(...names);
    }
    selectors.push(...phrases.flatMap((phrase) => phrase.names));
    if (selectors.length + excluded.length > MOST_SELECTORS)
      throw new UsageError(`That is more than ${MOST_SELECTORS} selectors. Use a pattern such as pkg.*.`);
  }
  const distinct = (names: readonly string[]) => [...new Set(names.map(parseSelector))];
  return { selectors: distinct(selectors), excluded: distinct(excluded), repeat: repeat ?? 1 };
}

/** Tidies it, and refuses what can name no test. */
function parseSelector(text: string): string {
  if (text.length > LONGEST_SELECTOR) throw tooLong();
  const selector = tidySelector(text);
  if (!SELECTOR.test(selector))
    throw new UsageError(`\`${selector || text.trim()}\` is not a selector. ${FORMS}`);
  return selector;
}

function tooLong(): UsageError {
  return new UsageError(`A selector is longer than ${LONGEST_SELECTOR} characters. Shorten it with *.`);
}

function clausesOf(words: readonly string[]): Clause[] {
  const clauses: Clause[] = [{ option: undefined, words: [] }];
  for (const word of words) {
    if (word.length > LONGEST_SELECTOR * MOST_SELECTORS) throw tooLong();
    const [, name, value] = OPTION.exec(word) ?? [];
    const option = name?.toLowerCase();
    if (option === undefined) clauses.at(-1)?.words.push(word);
    else if (option === 'exclude' || option === 'repeat')
      clauses.push({ option, words: value ? [value] : [] });
    else if (option === 'tests')
      throw new UsageError('rerun takes tests without --tests, as in rerun :task/Class.method.');
    else throw new UsageError(`rerun has no option \`${word}\`. It has --exclude SELECTOR and --repeat N.`);
  }
  return clauses;
}

function repeatOf(word: string | undefined): number {
  const times = Number(/^(\d{1,9})[x×]?,?$/i.exec(word ?? '')?.[1]);
  if (times >= 1 && times <= MOST_REPEATS) return times;
  const given = word === undefined ? '' : `, not \`${word.slice(0, 40)}\``;
  throw new UsageError(`--repeat takes a whole number from 1 to ${MOST_REPEATS}${given}.`);
}
