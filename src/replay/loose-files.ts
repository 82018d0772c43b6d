// Which files `ignore` could take out of the keys.
import { selfAndAncestors } from '../base/paths.js';
import { pathIn, type Baseline } from '../model/facts.js';
import { SOURCE_FILE } from '../select/files/file-names.js';

/** Groups whose files count for tests even if they are ignored. */
const STILL_COUNTS = /^(build logic$|files named for |read by |test set-up )/;
/** Never offered, even where the requested tasks do not use them, as with the sources of another source set. */
const BUILD_OR_SOURCE =
  /(^|\/)(src|resources|buildSrc|gradle)\/|\.gradle$|(^|\/)(gradle\.\w+|gradlew(\.bat)?)$/;

/** The files that are in keys only because a test might read them. */
export function looseFilesIn(baseline: Baseline): Set<string> {
  const filesOf = (groups: RegExp) =>
    [...baseline]
      .flatMap(([name, facts]) => (groups.test(name) ? Object.keys(facts) : []))
      .flatMap((label) => pathIn(label) ?? []);
  const counted = new Set(filesOf(STILL_COUNTS));
  return new Set(
    filesOf(/^loose files in /).filter(
      (path) => !counted.has(path) && !BUILD_OR_SOURCE.test(path) && !SOURCE_FILE.test(path),
    ),
  );
}

/**
 * Gives a file the glob of its outermost folder that holds no needed file, or else its own. A needed file has none.
 *
 * @param needed The files of the newest commit that are neither loose nor ignored.
 */
export function globbing(needed: readonly string[]): (path: string) => string | undefined {
  const taken = new Set(['', ...needed.flatMap((path) => [...selfAndAncestors(path)])]);
  return (path) => {
    const free = [...selfAndAncestors(path)].findLast((each) => !taken.has(each));
    return free === undefined ? undefined : `/${asPattern(free)}`;
  };
}

/** Lists of patterns have no escapes. So `?` stands for each character that a glob, a shell or YAML would take for its own. */
export function asPattern(name: string): string {
  return name.replace(/[^\p{L}\p{N}_./-]/gu, (character) => '?'.repeat(character.length));
}
