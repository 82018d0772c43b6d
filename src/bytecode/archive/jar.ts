import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import zlib from 'node:zlib';
import { messageOf } from '../../base/errors.js';
import { ClassFormatError } from '../format-error.js';
import { checkSize, MAX_JAR_BYTES } from '../limits.js';
import { inflateTogether, limitedTo } from './inflate-batch.js';
import { inBatches, type PackedFile } from './packed-file.js';
import {
  damagedZip,
  LOCAL_HEADER,
  readZipDirectory,
  type ZipEntry,
  type ZipSource,
} from './zip-directory.js';

const STORED = 0;
const DEFLATED = 8;

/** Node has it from 20.15. Without it damage still changes the digest, and only goes unreported. */
const { crc32 } = zlib as Partial<typeof zlib>;

/** In batches. Each is inflated while the caller is busy with the one before. */
export async function* filesOfJar(path: string, size: number): AsyncGenerator<PackedFile[]> {
  checkSize('it', size, MAX_JAR_BYTES);
  const bytes = readFileSync(path);
  const source = sourceOf(bytes.length, (position, length) => bytes.subarray(position, position + length));
  const entries = readZipDirectory(source);
  if (!entries) throw new ClassFormatError('not a zip file');
  // Entries may overlap, so the size of the file bounds neither sum.
  const total = entries.reduce((sum, entry) => sum + Math.max(entry.size, entry.packedSize), 0);
  checkSize('its content', total, MAX_JAR_BYTES);
  let earlier: Promise<PackedFile[]> | undefined;
  for (const batch of inBatches(entries)) {
    const next = unpackBatch(source, batch);
    if (earlier) yield await earlier;
    earlier = next;
  }
  if (earlier) yield await earlier;
}

/** Never rejects. If an entry is damaged, they are unpacked one by one, which tells which it is. */
async function unpackBatch(source: ZipSource, entries: readonly ZipEntry[]): Promise<PackedFile[]> {
  const deflated = entries.filter((entry) => entries.length > 1 && entry.method === DEFLATED);
  const contents = new Map<ZipEntry, Buffer>();
  try {
    const all = await inflateTogether(deflated.map((entry) => ({ entry, packed: packedOf(source, entry) })));
    let at = 0;
    for (const entry of deflated) contents.set(entry, checked(all.subarray(at, (at += entry.size)), entry));
  } catch {
    contents.clear();
  }
  return entries.map((entry) => ({
    name: entry.name,
    read(mostBytes) {
      checkSize('it', entry.size, mostBytes);
      return contents.get(entry) ?? checked(decompress(packedOf(source, entry), entry), entry);
    },
  }));
}

/** Reads only the end of the file. Empty if it is no zip. */
export function namesInJar(path: string): string[] {
  const file = openSync(path, 'r');
  try {
    const source = sourceOf(fstatSync(file).size, (position, length) => {
      const bytes = Buffer.allocUnsafe(length);
      for (let done = 0; done < length;) {
        const count = readSync(file, bytes, done, length - done, position + done);
        if (count === 0) throw damagedZip('it shrank while being read');
        done += count;
      }
      return bytes;
    });
    return readZipDirectory(source)?.map((entry) => entry.name) ?? [];
  } finally {
    closeSync(file);
  }
}

function sourceOf(size: number, read: ZipSource['read']): ZipSource {
  return {
    size,
    read(position, length) {
      if (position < 0 || position + length > size) throw damagedZip('it points outside itself');
      return read(position, length);
    },
  };
}

function packedOf(source: ZipSource, entry: ZipEntry): Buffer {
  if (entry.isEncrypted) throw new ClassFormatError('it is encrypted');
  const header = source.read(entry.position, LOCAL_HEADER.size);
  if (header.readUInt32LE() !== LOCAL_HEADER.signature) throw damagedZip('the header is missing');
  const start = entry.position + LOCAL_HEADER.size + header.readUInt16LE(26) + header.readUInt16LE(28);
  return source.read(start, entry.packedSize);
}

function checked(bytes: Buffer, entry: ZipEntry): Buffer {
  if (bytes.length !== entry.size) throw damagedZip('the size is wrong');
  if (crc32 && crc32(bytes) !== entry.crc) throw damagedZip('the checksum is wrong');
  return bytes;
}

function decompress(packed: Buffer, { method, size }: ZipEntry): Buffer {
  if (method === STORED) return packed;
  if (method !== DEFLATED) throw new ClassFormatError(`unknown compression method ${method}`);
  try {
    return zlib.inflateRawSync(packed, limitedTo(size));
  } catch (error) {
    throw damagedZip(messageOf(error));
  }
}
