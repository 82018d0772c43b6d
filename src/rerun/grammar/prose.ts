// Tells a comment's prose from its selectors. In a terminal every word is meant.
import { UsageError } from '../../base/errors.js';
import type { RerunRequest } from '../../model/rerun-request.js';
import { parseRerun } from './grammar.js';

const OPTION = /^[-\u2010-\u2015\u2212]+\p{L}/u;
const EMOJI = /^:[\w+-]+:$/;
const FAILED = /^(?:all )?(?:the )?(?:failed|failing|failures)(?: tests?)?[.,]?$/i;
const EVERYTHING = /^(?:all(?: tests)?|everything)[.,]?$/i;
const FILLERS = ['and', 'again', 'please'];

/** A number, or a word in lower case that does not end as the name of a test does. */
export function isPlainWord(word: string): boolean {
  return /^(?:\p{Ll}+|\d+)[.,!?]?$/u.test(word) && !/.(?:tests?|spec)$/.test(word);
}

/** Whether it must be quoted to count as a selector. */
export function isProse(word: string): boolean {
  return isPlainWord(word) || [FAILED, EVERYTHING, EMOJI].some((pattern) => pattern.test(word));
}

/** What the words after `rerun` ask for. */
export function rerunIn(typed: readonly string[]): RerunRequest | 'all' {
  const words = typed.filter((word) => !EMOJI.test(word));
  const end = [...words, '-end'].findIndex((word) => OPTION.test(word));
  const [phrase, options] = [words.slice(0, end).join(' '), words.slice(end)];
  if (EVERYTHING.test(phrase) && options.length === 0) return 'all';
  const meant = FAILED.test(phrase) ? options : EVERYTHING.test(phrase) ? ['*', ...options] : words;
  const request = parseRerun(meant);
  const bare = new Set(meant.filter(isPlainWord).map((word) => word.replace(/[.,!?]$/, '')));
  const withoutFillers = (selectors: readonly string[]) => {
    const stray = selectors.find((selector) => bare.has(selector) && !FILLERS.includes(selector));
    if (stray === undefined) return selectors.filter((selector) => !bare.has(selector));
    throw new UsageError(
      `\`${stray}\` does not look like a test. Put other text on a line of its own, or a name in lower case in quotes. To repeat a test, write \`--repeat 20\`.`,
    );
  };
  return {
    ...request,
    selectors: withoutFillers(request.selectors),
    excluded: withoutFillers(request.excluded),
  };
}

/** Whether a line after a command would be more of its arguments. */
export function continues(line: string, isBare: boolean): boolean {
  return (
    /^(?:--|[–—])(?:repeat|exclude)\b/i.test(line) ||
    (isBare && /^(?:[-*] +)?`?[\w.:/]*\p{Lu}\w*(?:Tests?|Spec|IT)\b\S*$/u.test(line))
  );
}
