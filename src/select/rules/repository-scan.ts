// Code that reads files all over the repository, and names none of them. The rule reads bytecode, and a task's key is
// needed before there is any, so each sign has a counterpart here that is found in source text.
import { ROOT_MARK } from '../../base/paths.js';
import type { ClassSummary, References } from '../../bytecode/summary.js';
import { partsOf } from '../classes/classpath/class-index.js';
import { Behaviour } from '../classes/graph/node.js';
import type { Reach } from '../classes/graph/reach.js';
import { outermost } from '../classes/jvm-names.js';
import { CLIMBS, fileCalls, fileUseOf, MAKES_ABSOLUTE, workingDirsIn } from './file-use.js';
import { versionedNamed } from './files.js';
import { SOURCE_SCANNERS } from './libraries.js';
import { startingWith, when, type Rule } from './rule.js';

const SCANNER = startingWith(...SOURCE_SCANNERS);
/** A file by which code can tell that it has climbed far enough. */
const ROOT_FILE =
  /^[/\\]?(settings\.gradle(\.kts)?|\.git(hub)?|gradlew(\.bat)?|gradle\.properties|buildSrc|gradle\/(wrapper|libs\.versions\.toml))\/?$/;
const GIT_LISTS_FILES = /^(git .*)?\bls-files\b/;
const GIT_TELLS_ROOT = /--show-(toplevel|cdup)\b/;

/** Kotlin and Groovy put the steps of a search in classes of their own, so all of a top-level class counts. */
function findsRoot(code: References, owner: ClassSummary, reach: Reach): boolean {
  if (code.strings.some((text) => GIT_TELLS_ROOT.test(text))) return true;
  const family = () => reach.classes.family(outermost(owner.name));
  if (code.strings.some((text) => ROOT_FILE.test(text)))
    return family().some((type) => fileUseOf(type).climbs);
  const calls = (pattern: RegExp) =>
    family().some((type) =>
      partsOf(type).some((each) => fileCalls(each, type).some((name) => pattern.test(name))),
    );
  const starts = workingDirsIn(code, owner, reach);
  return starts.length > 0 && calls(CLIMBS) && (starts.includes('user.dir') || calls(MAKES_ABSOLUTE));
}

export const repositoryScan: Rule = {
  name: 'repository-scan',
  says: "a library, or code that finds the repository's root and lists folders, can read any file",
  inCode: (code, owner, reach) => {
    const everyFile = () => versionedNamed({ strings: [ROOT_MARK], climbs: false, lists: true }, reach);
    const scans =
      code.types.some((name) => SCANNER.test(name) && !reach.classes.get(name)) ||
      code.strings.some((text) => GIT_LISTS_FILES.test(text));
    if (scans) return everyFile();
    return findsRoot(code, owner, reach) ? when(Behaviour.listsFolders, everyFile()) : [];
  },
};

/** By its name, or by an import of all of its package. */
const SCANNER_IN_SOURCE = new RegExp(
  SOURCE_SCANNERS.flatMap((name) => [name, name.replace(/\/\(.*|\/[A-Z]\w+$/, '(/\\w+)?/[*_{]')])
    .join('|')
    .replaceAll('/', '\\.'),
);
const CLIMBS_IN_SOURCE = /getParent|\bparent(File)?\b|resolveSibling|["'][/\\]*\.\.["'/\\]/;
const WORKING_DIR_IN_SOURCE = /(File|Path|[gG]et|\.of)\(\s*(["'][./\\]*["']|[\w.]*[A-Z]{2}\s*\))/;
const ABSOLUTE_IN_SOURCE = /(absolute|canonical|real)(Path|File|\()/i;

/**
 * Whether the rule may apply to code that is compiled from this source. Another file may do the listing.
 *
 * @param strings All that may be string literals in it.
 */
export function mayScanRepository(source: string, strings: ReadonlySet<string>): boolean {
  if (SCANNER_IN_SOURCE.test(source)) return true;
  const climbs = CLIMBS_IN_SOURCE.test(source);
  // The compiler copies a constant into other classes, which may climb.
  const isConstant = (text: string) =>
    [`= "${text}"`, `="${text}"`, `= '${text}'`].some((each) => source.includes(each));
  for (const text of strings) {
    if (GIT_LISTS_FILES.test(text) || GIT_TELLS_ROOT.test(text)) return true;
    if (ROOT_FILE.test(text) && (climbs || isConstant(text))) return true;
  }
  return (
    climbs &&
    (strings.has('user.dir') || (WORKING_DIR_IN_SOURCE.test(source) && ABSOLUTE_IN_SOURCE.test(source)))
  );
}
