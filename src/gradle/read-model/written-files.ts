// A script may write a file while it configures the build. No task declares that file, and any may read it.
import { existsSync } from 'node:fs';
import { lstat, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { joinPath } from '../../base/paths.js';
import type { Model } from '../../model/task.js';

const NEVER_SEARCHED = new Set(['.git', '.gradle', '.kotlin', 'node_modules']);
/** In a project's build folder: what Gradle itself writes during a dry run. */
const GRADLES_OWN = ['tmp/.cache', 'tmp/expandedArchives', 'reports/problems', 'reports/configuration-cache'];
/** There it also makes an empty temporary folder for a task, and writes the manifest of each jar. */
const TASK_FOLDER = /^(.+)\/tmp(?:\/[^/]+)?$/;
const MANIFEST = /^(.+)\/tmp\/[^/]+\/MANIFEST\.MF$/;

/**
 * A file or an empty folder in the repository that was written since configuration began. A script that writes only what has changed
 * leaves no sign the second time, so the checkout keeps a note of the file.
 *
 * @param others Folders that Gradle or Ripple write to, from the repository's root.
 */
export async function writtenWhileConfiguring(
  root: string,
  model: Pick<Model, 'rootDir' | 'generatedDirs' | 'toolDirs'>,
  since: number,
  others: readonly string[],
): Promise<string | undefined> {
  const note = join(root, model.rootDir, '.gradle', 'ripple-written');
  const noted = await readFile(note, 'utf8').catch(() => '');
  if (noted !== '' && existsSync(join(root, noted))) return noted;

  const own = model.generatedDirs.flatMap((dir) => GRADLES_OWN.map((name) => joinPath(dir, name)));
  const skipped = new Set([...others, ...model.toolDirs, ...own]);
  const buildDirs = new Set(model.generatedDirs);
  const ifNew = async (path: string, gradlesOwn: RegExp) => {
    if (buildDirs.has(gradlesOwn.exec(path)?.[1] ?? '')) return undefined;
    // A copy may keep the time of its last edit, but not this one.
    const changedAt = (await lstat(join(root, path)).catch(() => undefined))?.ctimeMs ?? 0;
    return changedAt > since ? path : undefined;
  };
  const search = async (folder: string): Promise<string | undefined> => {
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => []);
    if (entries.length === 0) return ifNew(folder, TASK_FOLDER);
    const found = entries.map(async (entry) => {
      const path = joinPath(folder, entry.name);
      if (NEVER_SEARCHED.has(entry.name) || skipped.has(path)) return undefined;
      return entry.isDirectory() ? search(path) : ifNew(path, MANIFEST);
    });
    return (await Promise.all(found)).find((path) => path !== undefined);
  };
  const written = await search('');
  if (written !== undefined)
    await mkdir(dirname(note), { recursive: true })
      .then(() => writeFile(note, written))
      .catch(() => undefined);
  return written;
}
