// Code that can get at build scripts and tool files without naming them. `roamingIn` must find in source text each sign
// that this rule finds in bytecode, or the Test task is skipped before the rule is asked.
import type { ClassSummary, References } from '../../../bytecode/summary.js';
import { Behaviour, type Targets } from '../../classes/graph/node.js';
import type { Reach } from '../../classes/graph/reach.js';
import { FINDS_PLACE, HANDS_FOLDER, RUNS_TOOLS, TELLS_WORKING_DIR } from '../../files/scan-signs.js';
import { fileCalls, fileUseOf, LISTS } from './file-use.js';
import { everyScript, everyToolFile } from './named-paths.js';
import { calledNames, isGroovy, startingWith, when, type Rule } from '../rule.js';
import { startsProcess } from '../scanning.js';

const TOOL_RUNNER = startingWith(...RUNS_TOOLS);

function runsTool(code: References, owner: ClassSummary, reach: Reach): boolean {
  return (
    startsProcess(code, owner, reach) ||
    code.types.some((name) => TOOL_RUNNER.test(name) && !reach.classes.get(name)) ||
    calledNames(code, owner).some((name) => HANDS_FOLDER.test(name))
  );
}

/** The rules `file-name` and `repository-scan` know the plainer ways to a project's folder. */
function mayFindProject(code: References, owner: ClassSummary): boolean {
  const names = calledNames(code, owner);
  return (
    [...names, ...code.strings].some((name) => TELLS_WORKING_DIR.test(name)) ||
    (names.some((name) => FINDS_PLACE.test(name)) && fileUseOf(owner).climbs)
  );
}

export const toolFile: Rule = {
  name: 'tool-file',
  says: 'a process, or code that lists folders, can read build scripts and the files of other tools',
  inCode: (code, owner, reach): Targets => {
    if (runsTool(code, owner, reach))
      return [reach.behaviour(Behaviour.startsProcesses), everyToolFile(reach), everyScript(reach)];
    // In Groovy, `find` is a method of every collection.
    const lists = fileCalls(code, owner).some(
      (name) => LISTS.test(name) && !(isGroovy(owner) && name === 'find'),
    );
    const names = code.strings.some((text) => reach.runtime.toolFiles.isNamedBy(text));
    return [
      ...(lists || names ? when(Behaviour.opensFiles, [everyToolFile(reach)]) : []),
      ...(fileUseOf(owner).findsRoot ? when(Behaviour.opensFiles, [everyScript(reach)]) : []),
      ...(mayFindProject(code, owner) ? when(Behaviour.listsFolders, [everyScript(reach)]) : []),
    ];
  },
};
