// Turns what the init script wrote about one task into a task of the model.
import { sep } from 'node:path';
import { mapValues } from '../../base/collections.js';
import { joinPath, ROOT_MARK } from '../../base/paths.js';
import type { CodeMentions, Inputs, Task } from '../../model/task.js';
import { withoutCredentials } from '../credentials.js';
import type { PortablePaths } from '../portable-paths.js';
import { logicOf, NO_LOGIC } from './assemble-logic.js';
import type { RawCode, RawInput, RawProject, RawTask, RawTree } from './raw-model.js';
import { kindOf, roleOf } from './task-kinds.js';
import { isTrusted, undeclaredReadsOf } from './trusted-types.js';

const CLASSPATH_PROPERTIES = new Set(['stableClasspath', 'classpath', 'candidateClassFiles']);
const NO_MENTIONS: CodeMentions = { strings: [], climbs: false, lists: false, tasks: [], isOwn: false };

/** What the rest of the build says about a task. */
export interface TaskContext {
  readonly portable: PortablePaths;
  /** Those of its build, by path. */
  readonly projects: ReadonlyMap<string, RawProject>;
  readonly hasTask: (id: string) => boolean;
  /** A Test task depends on it. */
  readonly beforeTests: boolean;
  /** It fails in the place of the tests that it reports on. */
  readonly failsForTests: boolean;
}

export function assembleTask(task: RawTask, project: RawProject, context: TaskContext): Task {
  const { portable } = context;
  const trusted = isTrusted(task) && !context.failsForTests;
  const role = roleOf(task, context.beforeTests, trusted);
  const declared = task.inputs.filter((input) => !(task.test && CLASSPATH_PROPERTIES.has(input.property)));
  const inputs = inputsOf(declared, portable);
  // What tests read is found from their classes. A Test task's own code matters only if the build added to it.
  const hasOwnCode = task.code?.author === 'build' || task.code?.addedBy.includes('build') === true;
  const code = trusted || (task.test && !hasOwnCode) ? null : task.code;
  const closureValues = Object.entries(withoutCredentials(code?.values ?? {})).map(
    ([name, value]) => [`actions[${name}]`, value] as const,
  );
  const unreadable =
    task.unknown.length > 0 ? `Gradle cannot tell its ${task.unknown.join(', ')} before it runs` : undefined;
  return {
    id: task.id,
    name: task.name,
    projectDir: portable.path(project.dir),
    kind: kindOf(task),
    role,
    requested: task.requested,
    dependsOn: task.dependsOn,
    finalizedBy: task.finalizedBy,
    mustRunAfter: task.mustRunAfter,
    inputs,
    undeclared: !code ? 'nothing' : task.test ? 'named' : undeclaredReadsOf(task, { role, inputs }),
    mentions: code ? mentionsOf(code, hasOwnCode, project, context) : NO_MENTIONS,
    copies: task.types.includes('org.gradle.api.tasks.AbstractCopyTask'),
    readsCoverage: task.types.includes('org.gradle.testing.jacoco.tasks.JacocoReportBase'),
    outputs: task.outputs.map(portable.path),
    settings: mapValues(
      { ...task.settings, ...Object.fromEntries(closureValues), type: task.types[0] ?? '' },
      portable.text,
    ),
    unknown: task.untracked ? 'the build says that it is never up to date' : unreadable,
    conditional: task.conditional,
    moving: project.moving,
    calledByLibrary: project.calledByLibrary,
    logic: logicOf(task, declared, portable),
    test: task.test
      ? {
          ...task.test,
          classpath: task.test.classpath.map(portable.path),
          workingDir: portable.path(task.test.workingDir),
        }
      : undefined,
  };
}

function inputsOf(inputs: readonly RawInput[], portable: PortablePaths): Inputs {
  return {
    paths: inputs.flatMap((input) => input.paths).map(portable.path),
    trees: inputs
      .flatMap((input) => input.trees)
      .map(({ includes, ...tree }) => {
        const root = portable.path(tree.root);
        return {
          root,
          includes,
          files: tree.files.map((file) => joinPath(root, file.replaceAll(sep, '/'))).sort(),
        };
      }),
  };
}

/** The build's own code may also name a project or a task, and so its folder or its outputs. */
function mentionsOf(
  code: RawCode,
  hasOwnCode: boolean,
  project: RawProject,
  context: TaskContext,
): CodeMentions {
  const names = hasOwnCode ? code.mentions : [];
  const projectDirs = names.flatMap((name) => (name === ':' ? [] : (context.projects.get(name)?.dir ?? [])));
  const taskIds = names.map((name) =>
    name.startsWith(':') ? name : `${project.id.replace(/:$/, '')}:${name}`,
  );
  const strings = [...code.mentions, ...projectDirs].map((text) =>
    context.portable.text(text).replaceAll(sep, '/'),
  );
  return {
    strings: code.readsAnywhere || (code.climbs && code.lists) ? [...strings, ROOT_MARK] : strings,
    climbs: code.climbs || code.readsAnywhere,
    lists: code.lists,
    isOwn: hasOwnCode,
    tasks: [...code.tasks, ...taskIds.filter(context.hasTask)],
  };
}

/** A task of which only the name and the edges are known. */
export function opaqueTask({ id, dependsOn }: RawTree['undescribed'][number]): Task {
  return {
    id,
    name: id.slice(id.lastIndexOf(':') + 1),
    projectDir: '',
    kind: 'opaque',
    role: 'other',
    requested: true,
    dependsOn,
    finalizedBy: [],
    mustRunAfter: [],
    inputs: { paths: [], trees: [] },
    // It has no key and always runs, so what it reads does not matter.
    undeclared: 'nothing',
    mentions: NO_MENTIONS,
    copies: false,
    readsCoverage: false,
    outputs: [],
    settings: {},
    unknown: 'it belongs to a build that also supplies plugins',
    conditional: true,
    moving: [],
    calledByLibrary: false,
    logic: { ...NO_LOGIC, opaque: 'it belongs to a build that also supplies plugins', hasOwnCode: true },
    test: undefined,
  };
}
