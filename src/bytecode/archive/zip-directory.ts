import { ClassFormatError } from '../format-error.js';
import { checkEntryCount, checkSize, MAX_DIRECTORY_BYTES } from '../limits.js';

/** A file or a buffer. `read` returns exactly the bytes asked for, or throws. */
export interface ZipSource {
  readonly size: number;
  read(position: number, length: number): Buffer;
}

export interface ZipEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  /** Of its local header, from the start of the file. */
  readonly position: number;
}

export const LOCAL_HEADER = { signature: 0x04034b50, size: 30 };
const CENTRAL_HEADER = { signature: 0x02014b50, size: 46 };
const END = { signature: 0x06054b50, size: 22 };
const ZIP64_END = { signature: 0x06064b50, size: 56 };
const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const MAX_COMMENT = 0xffff;
const ZIP64_EXTRA = 1;
const IN_ZIP64_EXTRA = 0xffffffff;

interface Directory {
  readonly count: number;
  readonly size: number;
  /** Where the archive says that it starts. A launch script in front shifts everything. */
  readonly offset: number;
  /** Where it really ends. */
  readonly end: number;
}

/** The files in the central directory, duplicates included, or undefined if the source is no zip. */
export function readZipDirectory(source: ZipSource): ZipEntry[] | undefined {
  const directory = findDirectory(source);
  if (!directory) {
    if (startsAt(source, 0, LOCAL_HEADER)) throw damagedZip('its central directory is missing');
    return undefined;
  }
  checkSize('its central directory', directory.size, MAX_DIRECTORY_BYTES);
  const start = directory.end - directory.size;
  if (start < directory.offset) throw damagedZip('its central directory is out of place');
  const bytes = source.read(start, directory.size);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < bytes.length;) {
    const header = headerAt(bytes, at);
    checkEntryCount(entries.push(parseEntry(header, start - directory.offset)));
    at += header.length;
  }
  // Writers without zip64 let the count wrap around or stick at its maximum, and the JVM accepts both.
  const stuck = directory.count === 0xffff && entries.length > 0xffff;
  if (!stuck && (entries.length - directory.count) % 0x10000 !== 0) throw damagedZip('entries are missing');
  return entries.filter((entry) => !entry.name.endsWith('/'));
}

export function damagedZip(cause: string): ClassFormatError {
  return new ClassFormatError(`damaged zip: ${cause}`);
}

function findDirectory(source: ZipSource): Directory | undefined {
  const tailStart = Math.max(0, source.size - END.size - MAX_COMMENT);
  const tail = source.read(tailStart, source.size - tailStart);
  for (let at = tail.length - END.size; at >= 0; at--) {
    if (tail.readUInt32LE(at) !== END.signature) continue;
    const end = tailStart + at;
    const directory = findZip64Directory(source, end) ?? {
      count: tail.readUInt16LE(at + 10),
      size: tail.readUInt32LE(at + 12),
      offset: tail.readUInt32LE(at + 16),
      end,
    };
    // The signature may occur by chance, in a comment or in a file of another kind.
    const endsFile = at + END.size + tail.readUInt16LE(at + 20) === tail.length;
    if (endsFile || startsAt(source, directory.end - directory.size, CENTRAL_HEADER)) return directory;
  }
  return undefined;
}

function findZip64Directory(source: ZipSource, endRecord: number): Directory | undefined {
  const locator = endRecord - ZIP64_LOCATOR.size;
  if (!startsAt(source, locator, ZIP64_LOCATOR)) return undefined;
  const stated = u8At(source.read(locator, ZIP64_LOCATOR.size), 8);
  const end = [locator - ZIP64_END.size, stated].find((position) => startsAt(source, position, ZIP64_END));
  if (end === undefined) return undefined;
  const record = source.read(end, ZIP64_END.size);
  return { count: u8At(record, 32), size: u8At(record, 40), offset: u8At(record, 48), end };
}

/** With its name, extra fields and comment. */
function headerAt(bytes: Buffer, at: number): Buffer {
  let end = at + CENTRAL_HEADER.size;
  if (end <= bytes.length && bytes.readUInt32LE(at) === CENTRAL_HEADER.signature) {
    end += bytes.readUInt16LE(at + 28) + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
    if (end <= bytes.length) return bytes.subarray(at, end);
  }
  throw damagedZip('its central directory is malformed');
}

function parseEntry(header: Buffer, shift: number): ZipEntry {
  const nameEnd = CENTRAL_HEADER.size + header.readUInt16LE(28);
  let wideValues: number[] | undefined;
  const valueAt = (at: number): number => {
    const value = header.readUInt32LE(at);
    if (value !== IN_ZIP64_EXTRA) return value;
    wideValues ??= zip64Values(header.subarray(nameEnd, nameEnd + header.readUInt16LE(30)));
    return wideValues.shift() ?? value;
  };
  return {
    name: header.toString('utf8', CENTRAL_HEADER.size, nameEnd),
    isEncrypted: (header.readUInt16LE(8) & 1) !== 0,
    method: header.readUInt16LE(10),
    crc: header.readUInt32LE(16),
    // In the order of the zip64 field.
    size: valueAt(24),
    packedSize: valueAt(20),
    position: valueAt(42) + shift,
  };
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== ZIP64_EXTRA) continue;
    const field = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
    return Array.from({ length: Math.min(3, field.length >> 3) }, (_, i) => u8At(field, 8 * i));
  }
  return [];
}

function startsAt(source: ZipSource, position: number, record: typeof END): boolean {
  return (
    position >= 0 &&
    position + 4 <= source.size &&
    source.read(position, 4).readUInt32LE() === record.signature
  );
}

function u8At(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
