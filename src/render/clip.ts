// Makes text from the build fit to show: short enough, and without control characters.
const ELLIPSIS = '…';
const encoder = new TextEncoder();

/** Control characters in names and messages must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}

export function bytesOf(text: string): number {
  return encoder.encode(text).length;
}

/** At most this many UTF-16 units, cut between characters. */
export function clip(text: string, most: number): string {
  return text.length > most ? text.slice(0, most - 1).replace(/\p{Surrogate}$/u, '') + ELLIPSIS : text;
}

/** At most this many bytes of UTF-8, cut between characters. */
export function clipBytes(text: string, most: number): string {
  if (bytesOf(text) <= most) return text;
  const room = most - bytesOf(ELLIPSIS);
  return room < 0 ? '' : text.slice(0, encoder.encodeInto(text, new Uint8Array(room)).read) + ELLIPSIS;
}

export function firstLines(text: string, most: number, width: number): string[] {
  const lines = text.trimEnd().split('\n');
  return [
    ...lines.slice(0, most).map((line) => clip(line, width)),
    ...(lines.length > most ? [ELLIPSIS] : []),
  ];
}
