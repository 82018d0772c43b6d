import { projectPath } from '../../../scripts/project.js';
import { generateBodyFaults } from '../faults/generate.js';
import { changesOf, type Edit } from '../logic/edits.js';
import { sourcesOf, within, type Series, type Subject } from '../series.js';
import { readTree } from '../tree.js';
import { ADDED_RESOURCES, CHANGED_RESOURCES } from './resources.js';
import { ADDED_CLASSES, ADDED_MEMBERS, ANNOTATIONS, LEFT_ROWS } from './structure.js';

/** Starting its contexts takes most of a run, so only the oracle runs tests. */
const CHEAPLY = { gradleArguments: [], forced: [''], planned: true };

/** The series has a gap if Gradle does not detect them all. */
function written(name: string, byKind: Readonly<Record<string, readonly Edit[]>>): Series {
  return {
    ...CHEAPLY,
    name,
    quota: Object.values(byKind).flat().length,
    changes: (tree) => Object.entries(byKind).flatMap(([kind, edits]) => changesOf(tree, kind, edits)),
  };
}

export const SPRING: Subject = {
  name: 'spring',
  group: 'spring',
  timeoutSeconds: 300,
  read: () => readTree(projectPath('bench/spring')),
  series: [
    written('spring-structure', {
      'member added': ADDED_MEMBERS,
      'class added': ADDED_CLASSES,
      annotation: ANNOTATIONS,
    }),
    written('spring-resources', { resource: CHANGED_RESOURCES, 'file added': ADDED_RESOURCES }),
    // Whether such a class fails depends on which others run, which a plan does not show.
    { ...written('spring-state', { 'rows left behind': LEFT_ROWS }), planned: false },
    {
      ...CHEAPLY,
      name: 'spring-bodies',
      quota: 8,
      changes: (tree, seed) => generateBodyFaults(`${seed}/spring`, sourcesOf(tree), within('src/main/java')),
    },
  ],
};
