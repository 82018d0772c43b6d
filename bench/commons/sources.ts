import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { Files } from '../../scripts/files.js';
import { UsageError } from '../../src/base/errors.js';
import type { Library } from './libraries.js';

/** A jar's entries by path. */
export type Entries = Readonly<Record<string, Uint8Array>>;

const LEGAL_FILES = ['META-INF/LICENSE.txt', 'META-INF/NOTICE.txt'];

/** What a sources jar adds to its module's folder. */
export function mainFiles(entries: Entries): Files {
  const legal = Object.entries(entries)
    .filter(([path]) => LEGAL_FILES.includes(path))
    .map(([path, content]) => [posix.basename(path), content] as const);
  return { ...Object.fromEntries(legal), ...sourceSet('main', entries) };
}

/** What a test sources jar adds to its module's folder. */
export function testFiles(entries: Entries, library: Pick<Library, 'excluded' | 'patches'>): Files {
  const isExcluded = picomatch([...library.excluded]);
  const kept = Object.fromEntries(
    Object.entries(entries).filter(([path]) => !isExcluded(posix.basename(path))),
  );
  for (const { file, pattern, replacement } of library.patches) {
    // Latin-1 keeps every byte, whatever the library's encoding.
    const text = Buffer.from(kept[file] ?? []).toString('latin1');
    const patched = text.replaceAll(pattern, replacement);
    if (patched === text) {
      throw new UsageError(`${file} has no match for ${pattern.source}. Update the patch for this release.`);
    }
    kept[file] = Buffer.from(patched, 'latin1');
  }
  return sourceSet('test', kept);
}

function sourceSet(name: string, entries: Entries): Files {
  const files: Record<string, Uint8Array> = {};
  for (const [path, content] of Object.entries(entries)) {
    if (path.endsWith('/') || isBenchmark(path, content)) continue;
    if (path.endsWith('.java')) files[`src/${name}/java/${path}`] = content;
    else if (!path.startsWith('META-INF/')) files[`src/${name}/resources/${path}`] = content;
  }
  return files;
}

function isBenchmark(path: string, content: Uint8Array): boolean {
  if (path.split('/').includes('jmh_generated')) return true;
  return path.endsWith('.java') && Buffer.from(content).includes('org.openjdk.jmh');
}
