import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../base/errors.js';
import { ClassFormatError } from './format-error.js';
import { checkEntryCount, checkSize, MAX_FILE_BYTES } from './limits.js';
import type { PackedFile } from './packed-file.js';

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
      const path = join(folder, entry.name);
      const name = prefix + entry.name;
      const target = entry.isSymbolicLink() ? statIfPresent(path) : entry;
      if (target?.isDirectory()) walk(target === entry ? path : realpathSync(path), `${name}/`);
      else if (target) files.push({ name, read: () => readRegularFile(path) });
    }
    ancestors.delete(folder);
  }

  walk(realpathSync(root), '');
  return files;
}

function readRegularFile(path: string): Buffer {
  const stats = statSync(path);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new ClassFormatError('not a regular file');
  checkSize('it', stats.size, MAX_FILE_BYTES);
  return readFileSync(path);
}
