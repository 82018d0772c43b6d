import { projectPath } from '../../../scripts/project.js';
import { HARMLESS, type Change, type Subject } from '../series.js';
import { readTree, type Tree } from '../tree.js';
import { ACTIONS } from './actions.js';
import { apply, changesOf, type Build } from './edits.js';
import { LIBRARIES } from './libraries.js';
import { ORDER } from './order.js';
import { SETTINGS } from './settings.js';
import { TOOLS } from './tools.js';
import { VALUES } from './values.js';
import { WHOLE_BUILD } from './whole-build.js';

function subjectOf({ name, kind, folders, guard = [], faults, harmless = [] }: Build): Subject {
  const isKept = (path: string): boolean =>
    !path.includes('/') || ['gradle', ...folders].some((folder) => path.startsWith(`${folder}/`));
  const read = async (): Promise<Tree> => {
    const files = Object.entries(await readTree(projectPath('__tests__/fixtures/logic')));
    return apply(Object.fromEntries(files.filter(([path]) => isKept(path))), guard);
  };
  // The series ends at its last fault, and has a gap if Gradle does not detect them all.
  const changes = (tree: Tree): Change[] => [
    ...changesOf(tree, HARMLESS, harmless),
    ...changesOf(tree, kind, faults),
  ];
  return {
    name: `logic-${name}`,
    group: 'logic',
    countsNotCompiling: true,
    read,
    series: [{ name: `logic-${name}`, quota: faults.length, gradleArguments: [], changes }],
  };
}

export const LOGIC: readonly Subject[] = [
  ...LIBRARIES,
  ...SETTINGS,
  ...TOOLS,
  ...ACTIONS,
  ...VALUES,
  ...ORDER,
  ...WHOLE_BUILD,
].map(subjectOf);
