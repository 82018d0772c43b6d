import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { codeOf } from '../../base/errors.js';
import { ClassFormatError } from '../format-error.js';
import { checkEntryCount, tooLarge } from '../limits.js';
import type { PackedFile } from './packed-file.js';
import { peekAtFile } from './regular-file.js';

/** Undefined where a class loader would find nothing either: no file, or a link that leads nowhere. */
export function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ELOOP') return undefined;
    throw error;
  }
}

/** Follows links, except those back to a folder on the way there. */
export function filesOfFolder(root: string): PackedFile[] {
  const files: PackedFile[] = [];
  const ancestors = new Set<string>();
  let entries = 0;

  function walk(folder: string, prefix: string): void {
    if (ancestors.has(folder)) return;
    ancestors.add(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      checkEntryCount(++entries);
      const path = folder + sep + entry.name;
      const name = prefix + entry.name;
      const target = entry.isSymbolicLink() ? statIfPresent(path) : entry;
      if (target?.isDirectory()) walk(target === entry ? path : realpathSync(path), `${name}/`);
      else if (target) files.push({ name, read: (mostBytes) => readRegularFile(path, mostBytes) });
    }
    ancestors.delete(folder);
  }

  walk(realpathSync(root), '');
  return files;
}

function readRegularFile(path: string, mostBytes: number): Buffer {
  const read = peekAtFile(path, mostBytes);
  if (read === 'not regular') throw new ClassFormatError('not a regular file');
  if (read === 'too large') throw tooLarge('it', mostBytes);
  return read;
}
