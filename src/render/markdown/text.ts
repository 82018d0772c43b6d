// Keeps text from the build as text. Escaping is not enough: GitHub finds mentions, references and emoji
// after it has rendered the Markdown, and leaves only code alone.
import { clip, firstLines, printable } from '../clip.js';

const LONGEST_NAME = 300;
const LONGEST_PROSE = 1000;
const MOST_LINES = 12;
/** GitHub links `GH-12` to an issue. */
const PLAIN_WORD = /^(?![Gg][Hh]-\d)\p{L}[\p{L}\p{M}\p{N}'-]*$|^\d+([.,]\d+)*$/u;

function oneLine(text: string, most: number): string {
  return clip(printable(text).replace(/\s+/g, ' ').trim(), most);
}

/** More backticks than any run of them in the text. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function code(text: string): string {
  const line = oneLine(text, LONGEST_NAME) || ' ';
  const fence = fenceFor(line, 1);
  return line.includes('`') ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

/** It must start a line, outside any list. */
export function fenced(text: string, language: string): string {
  const body = printable(text);
  const fence = fenceFor(body, 3);
  return `${fence}${language}\n${body}\n${fence}`;
}

/** The first lines of a message. */
export function codeBlock(text: string, most = MOST_LINES): string {
  return fenced(firstLines(printable(text), most, LONGEST_PROSE).join('\n'), 'text');
}

/** @param title Our own words. */
export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

/** @param label Markdown. */
export function link(label: string, url: string): string {
  const safe = printable(url).replace(/[\s()<>\\`]/g, (character) =>
    character === '(' ? '%28' : character === ')' ? '%29' : encodeURIComponent(character),
  );
  return `[${label}](${safe})`;
}

/** A sentence of ours that may quote the build. What is in backticks or is no plain word becomes code. */
export function prose(text: string): string {
  return oneLine(text, LONGEST_PROSE)
    .replace(/`([^`]+)`([.,:;)]*)(?= |$)|\S+/g, (token, quoted?: string, end?: string) =>
      quoted === undefined ? word(token) : `${code(quoted)}${end ?? ''}`,
    )
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

function word(token: string): string {
  const [, before = '', core = token, after = ''] = /^("?)(.+?)([".,:;]{0,3})$/.exec(token) ?? [];
  const bare = core.replace(/^\(|\)$/g, '');
  return PLAIN_WORD.test(bare) ? token : `${before}${code(core)}${after}`;
}
