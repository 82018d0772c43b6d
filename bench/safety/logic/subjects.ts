import { projectPath } from '../../../scripts/project.js';
import { HARMLESS, type Change, type Subject } from '../series.js';
import { editsBetween, readTree, type Tree } from '../tree.js';
import { ACTIONS } from './actions.js';
import type { Build, Edit, Step } from './edits.js';
import { LIBRARIES } from './libraries.js';
import { ORDER } from './order.js';
import { SETTINGS } from './settings.js';
import { TOOLS } from './tools.js';
import { VALUES } from './values.js';
import { WHOLE_BUILD } from './whole-build.js';

function apply(tree: Tree, steps: readonly Step[]): Tree {
  return steps.reduce((edited, step) => step(edited), tree);
}

function subjectOf({ name, kind, folders, guard = [], faults, harmless = [] }: Build): Subject {
  const isKept = (path: string): boolean =>
    !path.includes('/') || ['gradle', ...folders].some((folder) => path.startsWith(`${folder}/`));
  const read = async (): Promise<Tree> => {
    const files = Object.entries(await readTree(projectPath('__tests__/fixtures/logic')));
    return apply(Object.fromEntries(files.filter(([path]) => isKept(path))), guard);
  };
  const changes = (tree: Tree): Change[] => {
    const ofKind = (label: string, edits: readonly Edit[]): Change[] =>
      edits.map(([title, ...steps]) => ({
        kind: label,
        title,
        edits: editsBetween(tree, apply(tree, steps)),
      }));
    // The series ends at its last fault, and has a gap if Gradle does not detect them all.
    return [...ofKind(HARMLESS, harmless), ...ofKind(kind, faults)];
  };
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
