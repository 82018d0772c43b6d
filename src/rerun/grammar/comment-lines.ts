// Reads a comment's Markdown just far enough to tell what its writer says from what is quoted or hidden.

export interface Line {
  readonly text: string;
  /** It is in a code block. */
  readonly fenced: boolean;
}

const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const CLOSING: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  '`': '`',
  '“': '”',
  '„': '“',
  '‘': '’',
};

/** Trimmed, without blank lines, quotes and HTML comments. */
export function linesOf(body: string): Line[] {
  const lines: Line[] = [];
  let fence: string | undefined;
  let hidden = false;
  let inParagraph = false;
  for (const raw of body.replace(/[\u200B\uFEFF]/g, '').split(/\r\n?|[\n\u2028\u2029]/)) {
    let text = raw.trim();
    if (fence !== undefined) {
      if (text.startsWith(fence) && /^[`~]+$/.test(text)) fence = undefined;
      else if (text !== '') lines.push({ text, fenced: true });
      continue;
    }
    // An indented line is code too, unless it continues a paragraph.
    const isIndented: boolean = !inParagraph && /^(?: {4}| {0,3}\t)/.test(raw);
    inParagraph = text !== '' && !isIndented;
    if (!hidden && text.startsWith('>')) continue;
    [text, hidden] = visible(text, hidden);
    fence = FENCE.exec(text)?.[0];
    if (fence === undefined && text !== '') lines.push({ text, fenced: isIndented });
  }
  return lines;
}

/** Also tells whether an HTML comment is open at the end of the line. */
function visible(line: string, startsHidden: boolean): [string, boolean] {
  let [text, hidden, from] = ['', startsHidden, 0];
  for (;;) {
    const mark = hidden ? '-->' : '<!--';
    let at = line.indexOf(mark, from);
    while (!hidden && line[at - 1] === '`') at = line.indexOf(mark, at + 1);
    if (!hidden) text += line.slice(from, at < 0 ? undefined : at);
    if (at < 0) return [text.trim(), hidden];
    [hidden, from] = [!hidden, at + mark.length];
  }
}

/**
 * Splits on white space. A quote keeps text together if it starts a name and is closed at the end of a word, so
 * an apostrophe is just a letter. The quotes stay in the words.
 */
export function wordsOf(line: string): string[] {
  const words: string[] = [];
  const unclosed = new Set<string>();
  let word = '';
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    const closing = /^$|[.#/=]$/.test(word.slice(-1)) ? CLOSING[character] : undefined;
    const end = closing === undefined || unclosed.has(closing) ? -1 : endOfQuote(line, at + 1, closing);
    if (closing !== undefined && end < 0) unclosed.add(closing);
    if (end >= 0) {
      word += line.slice(at, end + 1);
      at = end;
    } else if (!/\s/.test(character)) word += character;
    if (word !== '' && (/\s/.test(character) || at === line.length - 1)) {
      words.push(word);
      word = '';
    }
  }
  return words;
}

function endOfQuote(line: string, from: number, closing: string): number {
  let at = line.indexOf(closing, from);
  while (at >= 0 && !/^$|[\s,(]/.test(line.charAt(at + 1))) at = line.indexOf(closing, at + 1);
  return at;
}
