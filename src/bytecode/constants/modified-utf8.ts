import { ClassFormatError } from '../format-error.js';

/** Throws unless the range is well formed. */
export function checkModifiedUtf8(bytes: Buffer, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    const lead = bytes[at] ?? 0;
    if (lead > 0 && lead < 0x80) continue;
    const last = at + (lead < 0xe0 ? 1 : 2);
    if (lead < 0xc0 || lead >= 0xf0 || last >= end) throw malformed(at);
    while (at < last) if (((bytes[++at] ?? 0) & 0xc0) !== 0x80) throw malformed(at);
  }
}

/** Decodes a checked range. Node's own decoder would turn NUL and every surrogate into U+FFFD. */
export function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  const units = Buffer.allocUnsafe(2 * (end - start));
  let length = 0;
  for (let at = start; at < end;) {
    let unit = bytes[at++] ?? 0;
    if (unit >= 0x80) {
      const following = unit < 0xe0 ? 1 : 2;
      unit &= 0x3f >> following;
      for (let i = 0; i < following; i++) unit = (unit << 6) | ((bytes[at++] ?? 0) & 0x3f);
    }
    length = units.writeUInt16LE(unit, length);
  }
  return units.toString('utf16le', 0, length);
}

function malformed(position: number): ClassFormatError {
  return new ClassFormatError(`malformed text at byte ${position}`);
}
