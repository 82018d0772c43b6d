import { setImmediate } from 'node:timers/promises';
import { parentOf } from '../../base/paths.js';
import { FileNames, SOURCE_FILE, type Mentions } from '../../select/files/file-names.js';
import { mentionsInSource } from '../../select/files/source-mentions.js';
import type { Workspace } from '../../select/files/workspace.js';

const SLICE_MS = 5;

/**
 * Searches the sources for the names of files while Gradle configures the build, which the keys would do afterwards.
 * It keeps all that could name a file from any folder, since the tests' working folders are not known yet.
 */
export async function scanWhile(
  work: Promise<unknown>,
  workspace: Workspace,
): Promise<Map<string, Mentions | undefined>> {
  const ended = new AbortController();
  void Promise.allSettled([work]).then(() => {
    ended.abort();
  });
  const scanned = new Map<string, Mentions | undefined>();
  const paths = [...workspace.snapshot.files.keys()];
  const narrow = new FileNames(paths, workspace.root).narrowing([...new Set(paths.map(parentOf))]);
  let pauseAt = 0;
  for (const path of paths.filter((each) => SOURCE_FILE.test(each))) {
    if (performance.now() >= pauseAt) {
      await setImmediate();
      if (ended.signal.aborted) break;
      pauseAt = performance.now() + SLICE_MS;
    }
    try {
      scanned.set(path, narrow(mentionsInSource(workspace.textOf(path) ?? '', path)));
    } catch {
      // If a key needs the file, it meets the fault itself.
    }
  }
  return scanned;
}
