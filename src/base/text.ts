// Text in whatever encoding an editor or a tool saved it.

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const STRICT = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });
/** Windows-1252 from 0x80 to 0x9f. From there on it is Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** By the byte-order mark, or else by the zero that goes with a first character from ASCII. */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** A whole file, less its byte-order mark. */
export function decodeFile(bytes: Uint8Array): string {
  const wide = utf16Of(bytes);
  return wide ? new TextDecoder(wide).decode(bytes) : decodeMixed(bytes).replace(/^\uFEFF/, '');
}

/**
 * UTF-8, in which any other byte is read as Windows-1252. That is a guess, but unlike replacement characters
 * it keeps different names apart.
 */
export function decodeMixed(bytes: Uint8Array): string {
  try {
    return STRICT.decode(bytes);
  } catch {
    let text = '';
    let start = 0;
    for (let at = 0; at < bytes.length;) {
      const length = sequenceAt(bytes, at);
      if (length === 0) {
        const byte = bytes[at] ?? 0;
        if (at > start) text += UTF8.decode(bytes.subarray(start, at));
        text += WINDOWS[byte - 0x80] ?? String.fromCharCode(byte);
        start = at + 1;
      }
      at += length || 1;
    }
    return text + UTF8.decode(bytes.subarray(start));
  }
}

/** How much of a chunk can be decoded without the next one. */
export function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    if (lengthFrom(bytes[bytes.length - back] ?? 0) > back) return bytes.length - back;
  }
  return bytes.length;
}

function lengthFrom(first: number): number {
  if (first < 0xc2) return first < 0x80 ? 1 : 0;
  return first < 0xe0 ? 2 : first < 0xf0 ? 3 : first < 0xf5 ? 4 : 0;
}

/** 0 if no sequence of UTF-8 starts there. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const length = lengthFrom(bytes[at] ?? 0);
  for (let next = 1; next < length; next++) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}
