// Keeps text from the build as text. Escaping is not enough: GitHub finds mentions, references and emoji
// after it has rendered the Markdown, and leaves only code alone.
import { printable } from '../terminal.js';

const LONGEST_NAME = 300;
const LONGEST_PROSE = 1000;
const MOST_LINES = 12;
const PLAIN_WORD = /^\p{L}[\p{L}\p{M}\p{N}'-]*$|^\d+([.,]\d+)*$/u;

function clip(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/\p{Surrogate}$/u, '')}…` : text;
}

function oneLine(text: string, most: number): string {
  return clip(printable(text).replace(/\s+/g, ' ').trim(), most);
}

/** More backticks than any run of them in the text. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}

export function code(text: string): string {
  const line = oneLine(text, LONGEST_NAME) || ' ';
  const fence = fenceFor(line, 1);
  return line.includes('`') ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

/** The first lines of a message. It must start a line, outside any list. */
export function codeBlock(text: string): string {
  const lines = printable(text).trimEnd().split('\n');
  const shown = lines.slice(0, MOST_LINES).map((line) => clip(line, LONGEST_PROSE));
  const body = [...shown, ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');
  const fence = fenceFor(body, 3);
  return `${fence}text\n${body}\n${fence}`;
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
