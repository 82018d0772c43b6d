// The folders that a command line or a script may go through, though it spells no path to them.
import { join } from 'node:path/posix';

const LISTS_REPOSITORY = /\bgit\b[^]{0,200}?\b(grep|ls-files|ls-tree|show-toplevel)\b/;
/** As in `cd ..`, or with a slash in front as in `$(dirname "$0")/../..`. */
const STEPS_UP = /(?:^|[\s"'[)}])(\/?)(\.\.(?:\/\.\.)*)\/?(?=$|[\s"'\];)&|])/gm;

/** The root of the repository is `''`. */
export function foldersInCommand(text: string, workingDir: string, scriptDir = workingDir): string[] {
  if (LISTS_REPOSITORY.test(text)) return [''];
  return [...text.matchAll(STEPS_UP)].map(([, slash, steps = '']) =>
    join('/', slash ? scriptDir : workingDir, steps).slice(1),
  );
}
