// Carries file names between git, Ripple and the disk, also those that are not UTF-8.
import { isUtf8 } from 'node:buffer';
import type { Stats } from 'node:fs';
import { lstat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { codeOf } from '../base/errors.js';

// A name that is not UTF-8 keeps each high byte as a lone surrogate. With replacement characters, two files
// could share a name, and neither could be found on disk.
const ESCAPE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;

export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : ESCAPE + byte)).join('');
}

export function encodePath(path: string): Buffer {
  if (!ESCAPED.test(path)) return Buffer.from(path);
  const parts = path.split(ESCAPED);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - ESCAPE))),
  );
}

/** The records of output made with `-z`. */
export function recordsOf(output: Buffer): string[] {
  const records = isUtf8(output)
    ? output.toString().split('\0')
    : output
        .toString('latin1')
        .split('\0')
        .map((record) => decodePath(Buffer.from(record, 'latin1')));
  return records.slice(0, -1);
}

export function onDisk(root: string, path: string): Buffer {
  return encodePath(join(root, path));
}

/** The way from `dir` down to `path`, with slashes. Undefined if `path` lies elsewhere. */
export function relativeIfInside(dir: string, path: string): string | undefined {
  const way = relative(dir, path);
  return way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : way.replaceAll(sep, '/');
}

export function isAbsence(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes(codeOf(error) ?? '');
}

/** Undefined if the operation's path leads nowhere. */
export async function unlessAbsent<T>(operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw error;
  }
}

export function statOf(root: string, path: string): Promise<Stats | undefined> {
  return unlessAbsent(lstat(onDisk(root, path)));
}
