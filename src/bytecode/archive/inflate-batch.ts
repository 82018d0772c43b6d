import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { sum } from '../../base/collections.js';
import type { ZipEntry } from './zip-directory.js';

const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff]);
const GZIP_TRAILER_SIZE = 8;

const gunzip = promisify(zlib.gunzip);

/**
 * The contents of deflated entries, one after the other. Framed as the members of one gzip stream, they take
 * a single call, which runs beside the main thread. Rejects if any of them is damaged.
 */
export function inflateTogether(members: readonly { entry: ZipEntry; packed: Buffer }[]): Promise<Buffer> {
  const framing = members.length * (GZIP_HEADER.length + GZIP_TRAILER_SIZE);
  const stream = Buffer.allocUnsafe(framing + sum(members.map(({ packed }) => packed.length)));
  let at = 0;
  for (const { entry, packed } of members) {
    stream.set(GZIP_HEADER, at);
    stream.set(packed, at + GZIP_HEADER.length);
    at = stream.writeUInt32LE(entry.crc, at + GZIP_HEADER.length + packed.length);
    at = stream.writeUInt32LE(entry.size, at);
  }
  return gunzip(stream, limitedTo(sum(members.map(({ entry }) => entry.size))));
}

/** One chunk of the stated size saves a copy, and an entry that lies about its size stops there. */
export function limitedTo(size: number): zlib.ZlibOptions {
  return { chunkSize: Math.max(size + 1, zlib.constants.Z_MIN_CHUNK), maxOutputLength: size + 1 };
}
