// What a comment on a pull request asks of Ripple.
import { distance } from 'fastest-levenshtein';
import { UsageError } from '../../base/errors.js';
import type { RerunRequest } from '../../model/rerun-request.js';
import { linesOf, wordsOf } from './comment-lines.js';
import { parseRerun } from './grammar.js';
import { hasSpaces } from './phrases.js';
import { continues, isPlainWord, isProse, rerunIn } from './prose.js';

/** As much as GitHub takes. */
export const LONGEST_COMMENT = 65_536;
export const LONGEST_COMMAND = 4000;
/** Every comment of Ripple's starts with this. */
export const OWN_MARK = '<!-- ripple';

export type BuildCommand =
  { readonly kind: 'rerun'; readonly request: RerunRequest } | { readonly kind: 'all' };

export type Command =
  | BuildCommand
  | { readonly kind: 'why'; readonly selector: string }
  | { readonly kind: 'help' }
  /** It is meant for Ripple, and cannot be followed. The advice may quote the comment. */
  | { readonly kind: 'near-miss'; readonly advice: string };

const LONGEST_NEXT_LINE = 200;
const VERBS = ['rerun', 'all', 'why', 'help'];
const OTHER_WORDS_FOR_RERUN = ['run', 'retry', 'retest', 'test', 'rebuild', 'restart'];
const ADDRESS = /^\/ripple:?(?:\s|$)/i;
const POLITE = /^(?:please|pls|thanks)[.!]?$/i;

/** Undefined if the comment is not for Ripple. */
export function readComment(body: string): Command | undefined {
  if (body.length > LONGEST_COMMENT || body.startsWith(OWN_MARK)) return undefined;
  const lines = linesOf(body).map(({ text, fenced }) => ({ text: withoutMarkup(text), fenced }));
  const addressed = lines.filter(({ text }) => ADDRESS.test(text));
  // Beside other text, a code block shows a command and does not give it.
  const [first, second] = lines.length === 1 ? addressed : addressed.filter(({ fenced }) => !fenced);
  if (second) return nearMiss('A comment can hold one command. To run several tests, name them all in it.');
  if (first) {
    const command = commandIn(first.text);
    const next = lines[lines.indexOf(first) + 1]?.text.slice(0, LONGEST_NEXT_LINE) ?? '';
    const goesOn = command.kind === 'rerun' && continues(next, command.request.selectors.length === 0);
    return goesOn
      ? nearMiss('A command ends with its line. Put all tests and options on that line.')
      : command;
  }
  if (addressed.length === 1)
    return nearMiss('A command in a code block counts as an example. Put it on a plain line of its own.');
  const meant = lines.find(({ text, fenced }) => !fenced && isMisaddressed(text, lines.length === 1));
  return meant && nearMiss('A command starts with `/ripple`, at the start of a line.');
}

/** The comment that `readComment` reads as this command. */
export function commentFor(command: BuildCommand): string {
  if (command.kind === 'all') return '/ripple all';
  const { selectors, excluded, repeat } = command.request;
  return [
    '/ripple rerun',
    ...selectors.map(quoted),
    ...excluded.map((selector) => `--exclude ${quoted(selector)}`),
    ...(repeat > 1 ? [`--repeat ${repeat}`] : []),
  ].join(' ');
}

/** A tidy selector holds no backtick. */
function quoted(selector: string): string {
  if (/^[^\s,"'“„‘]+$/.test(selector) && !isProse(selector) && !POLITE.test(selector)) return selector;
  // Without a space, a comma would part two selectors.
  const text = selector.includes(',') && !hasSpaces(selector) ? `${selector} ` : selector;
  return selector.includes('"') ? `\`${text}\`` : `"${text}"`;
}

function nearMiss(advice: string): Command {
  return { kind: 'near-miss', advice };
}

/** Of a command that is set as code or in bold, whole or in its first words. */
function withoutMarkup(line: string): string {
  const mark = /^(?:`{1,3}|\*\*)(?= ?\/)/.exec(line)?.[0];
  return mark === undefined ? line : line.slice(mark.length).replace(mark, '').trim();
}

/** @param alone Without a sign before it, "Ripple rerun" may well start a sentence of a longer comment. */
function isMisaddressed(line: string, alone: boolean): boolean {
  const [, rest] = /\s\/ripple +(?:rerun|all|why|help)\b([^`]*)$/i.exec(line.slice(-LONGEST_COMMAND)) ?? [];
  if (rest !== undefined) return !rest.split(/\s+/).some((word) => isPlainWord(word) && !POLITE.test(word));
  const [, sign, name = '', verb = ''] = /^([/\\@!]?) ?([a-z]{4,8})[ :-]{1,3}([a-z]+)/i.exec(line) ?? [];
  if (!VERBS.includes(verb.toLowerCase())) return false;
  if (sign === '') return alone && name === 'ripple' && verb === 'rerun';
  return distance(name.toLowerCase(), 'ripple') <= (sign === '/' ? 2 : 0);
}

function commandIn(line: string): Command {
  if (line.length > LONGEST_COMMAND)
    return nearMiss(`The command is longer than ${LONGEST_COMMAND} characters. Use a pattern such as pkg.*.`);
  const words = wordsOf(line).slice(1);
  if (POLITE.test(words.at(-1) ?? '')) words.pop();
  const [typed = 'help', ...rest] = words;
  const verb = typed.toLowerCase().replace(/[-–—]|[.:!?,]$/g, '');
  try {
    return (
      commandOf(verb, rest) ?? nearMiss(`Ripple has no command \`${typed.slice(0, 40)}\`.${guess(verb)}`)
    );
  } catch (error) {
    if (error instanceof UsageError) return nearMiss(error.message);
    throw error;
  }
}

function commandOf(verb: string, words: readonly string[]): Command | undefined {
  switch (verb) {
    case 'rerun': {
      const request = rerunIn(words);
      return request === 'all' ? { kind: 'all' } : { kind: 'rerun', request };
    }
    case 'all':
      if (words.length > 0) throw new UsageError('`/ripple all` takes nothing after it.');
      return { kind: 'all' };
    case 'why': {
      const [selector, second] = words.some((word) => /^[-–—]/.test(word))
        ? []
        : parseRerun(words.map((word) => word.replace(/\?$/, ''))).selectors;
      if (selector === undefined || second !== undefined)
        throw new UsageError('`/ripple why` takes one task or test class, as in `/ripple why CartTest`.');
      return { kind: 'why', selector };
    }
    case 'help':
      return { kind: 'help' };
    default:
      return undefined;
  }
}

function guess(verb: string): string {
  const meant = OTHER_WORDS_FOR_RERUN.includes(verb)
    ? 'rerun'
    : VERBS.find((each) => distance(each, verb) <= 2);
  return meant === undefined ? '' : ` Did you mean \`/ripple ${meant}\`?`;
}
