import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import zlib from 'node:zlib';
import { messageOf } from '../base/errors.js';
import { ClassFormatError } from './format-error.js';
import { checkSize, MAX_FILE_BYTES, MAX_JAR_BYTES } from './limits.js';
import type { PackedFile } from './packed-file.js';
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

export function filesOfJar(path: string, size: number): PackedFile[] {
  checkSize('it', size, MAX_JAR_BYTES);
  const bytes = readFileSync(path);
  const source = sourceOf(bytes.length, (position, length) => bytes.subarray(position, position + length));
  const entries = readZipDirectory(source);
  if (!entries) throw new ClassFormatError('not a zip file');
  // Entries may overlap, so the size of the file bounds neither sum.
  const total = entries.reduce((sum, entry) => sum + Math.max(entry.size, entry.packedSize), 0);
  checkSize('its content', total, MAX_JAR_BYTES);
  return entries.map((entry) => ({ name: entry.name, read: () => unpack(source, entry) }));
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

function unpack(source: ZipSource, entry: ZipEntry): Buffer {
  checkSize('it', entry.size, MAX_FILE_BYTES);
  if (entry.isEncrypted) throw new ClassFormatError('it is encrypted');
  const header = source.read(entry.position, LOCAL_HEADER.size);
  if (header.readUInt32LE() !== LOCAL_HEADER.signature) throw damagedZip('the header is missing');
  const start = entry.position + LOCAL_HEADER.size + header.readUInt16LE(26) + header.readUInt16LE(28);
  const bytes = decompress(source.read(start, entry.packedSize), entry);
  if (bytes.length !== entry.size) throw damagedZip('the size is wrong');
  if (crc32 && crc32(bytes) !== entry.crc) throw damagedZip('the checksum is wrong');
  return bytes;
}

function decompress(packed: Buffer, { method, size }: ZipEntry): Buffer {
  // A copy, or a kept resource would hold the whole jar in memory.
  if (method === STORED) return Buffer.from(packed);
  if (method !== DEFLATED) throw new ClassFormatError(`unknown compression method ${method}`);
  try {
    // One chunk of the stated size saves a copy, and an entry that lies about its size stops there.
    const chunkSize = Math.max(size + 1, zlib.constants.Z_MIN_CHUNK);
    return zlib.inflateRawSync(packed, { chunkSize, maxOutputLength: size + 1 });
  } catch (error) {
    throw damagedZip(messageOf(error));
  }
}
