// Joins the words that belong to one pasted name, such as `CartTest > adds up() FAILED`.

const ARROW = /^[>›]$/;
const TASK = /^:[^\s/,]+$/;
const STATUS = /^(?:FAILED|PASSED|SKIPPED),?$/;
const MARK = /^(?:[\p{So}\uFE0F]+|Flaky:|#+|-)$/u;
const STARTS_A_NAME = /^(?:[:*]|(?:[\p{Ll}\p{N}_]+\.)*\p{Lu}|[\p{L}\p{N}_.]+\*)/u;
const SPACED_LIST = /^[\w$.*:/]+(?:, ?[\w$.*:/]+)+$/;
const TESTNG_SUITE = 'Gradle suite > Gradle test >';

export interface Phrase {
  /** Several if commas part them. */
  readonly names: readonly string[];
  /** It ends in a comma, so the next phrase is of the same list. */
  readonly continues: boolean;
}

export function phrasesOf(words: readonly string[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (let start = 0; start < words.length;) {
    if (words.slice(start, start + 6).join(' ') === TESTNG_SUITE) start += 6;
    else if (MARK.test(words[start] ?? '')) start++;
    else {
      const end = endOfPhrase(words, start);
      const text = words.slice(start, end).join(' ');
      phrases.push({ names: listed(text), continues: text.endsWith(',') || words[end] === ',' });
      start = end;
    }
  }
  return phrases;
}

function endOfPhrase(words: readonly string[], start: number): number {
  const is = (pattern: RegExp, at: number) => pattern.test(words[at] ?? '');
  const tailAt = (at: number) =>
    is(STATUS, at) || is(/^\(:\S+\),?$/, at) ? 1 : words[at] === 'in' && is(/^:/, at + 1) ? 2 : 0;
  // The terminal report puts the task first.
  let end = endOfCall(words, is(TASK, start) && is(ARROW, start + 2) ? start + 1 : start);
  while (is(ARROW, end) && end + 1 < words.length) {
    // An invocation's name lists its arguments, which may look like anything.
    const invocation = is(/^\[\d+\]/, end + 1);
    const complete = (at: number) => !invocation && is(/[),]$|\s/, at - 1) && is(STARTS_A_NAME, at);
    end = endOfCall(words, end + 1);
    while (end < words.length && !is(ARROW, end) && tailAt(end) === 0 && !complete(end))
      end = endOfCall(words, end);
  }
  return is(/,$/, end - 1) ? end : end + tailAt(end);
}

/** A shell splits `total(int, String)` in two. */
function endOfCall(words: readonly string[], start: number): number {
  if (!/^\S+\([^()\s]*,$/.test(words[start] ?? '')) return start + 1;
  let at = start + 1;
  while (/^[^()\s]+,$/.test(words[at] ?? '')) at++;
  return /^[^()\s]+\)/.test(words[at] ?? '') ? at + 1 : start + 1;
}

/** A comma parts names, except in a name that has spaces, or among parameters. */
function listed(text: string): string[] {
  const names = hasSpaces(text) && !SPACED_LIST.test(text) ? [text] : text.split(/,(?![^()]*\))/);
  return names.filter((name) => name.trim() !== '');
}

/** Outside its parameters. */
export function hasSpaces(name: string): boolean {
  return /\s/.test(name.replace(/\([^()]*\)/g, ''));
}
