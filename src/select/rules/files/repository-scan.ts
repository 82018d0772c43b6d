// Code that reads files all over the repository, and names none of them. `mayScanRepository` must find in source
// text each sign that this rule finds in bytecode, or the Test task is skipped before the rule is asked.
import { ROOT_MARK } from '../../../base/paths.js';
import type { ClassSummary, References } from '../../../bytecode/summary.js';
import { partsOf } from '../../classes/classpath/class-index.js';
import { Behaviour } from '../../classes/graph/node.js';
import type { Reach } from '../../classes/graph/reach.js';
import { outermost } from '../../classes/jvm-names.js';
import { asksGitForFiles, ROOT_FILE, SOURCE_SCANNERS } from '../../files/scan-signs.js';
import { CLIMBS, fileCalls, fileUseOf, MAKES_ABSOLUTE, workingDirsIn } from './file-use.js';
import { versionedNamed } from './named-paths.js';
import { startingWith, when, type Rule } from '../rule.js';

const SCANNER = startingWith(...SOURCE_SCANNERS);

/** Kotlin and Groovy put the steps of a search in classes of their own, so all of a top-level class counts. */
function findsRoot(code: References, owner: ClassSummary, reach: Reach): boolean {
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
      code.strings.some(asksGitForFiles);
    if (scans) return everyFile();
    return findsRoot(code, owner, reach) ? when(Behaviour.listsFolders, everyFile()) : [];
  },
};
