// Hand-made models, for testing selection without Gradle.
import { NO_LOGIC } from '../../src/gradle/read-model/assemble-logic.js';
import { Ledger } from '../../src/model/ledger.js';
import type { Model, Task } from '../../src/model/task.js';
import { KnownGood } from '../../src/select/known-good.js';
import { Selection } from '../../src/select/selection.js';
import { TaskKeys, type KeyOptions } from '../../src/select/tasks/task-keys.js';

export interface TaskSketch extends Partial<Task> {
  readonly id: string;
  /** Input files and folders. */
  readonly reads?: string[];
  readonly classpath?: string[];
}

export function task({ reads = [], classpath, ...given }: TaskSketch): Task {
  const parts = given.id.split(':');
  const test = classpath && {
    classpath,
    producers: [],
    workingDir: parts.slice(1, -1).join('/'),
    namePatterns: [],
    notClasses: true,
    laterActions: false,
    normalization: { resources: [], attributes: [], properties: {} },
  };
  return {
    name: parts.at(-1),
    projectDir: parts.slice(1, -1).join('/'),
    kind: test ? 'test' : given.outputs ? 'output' : 'effect',
    role: test ? 'verifies' : 'other',
    requested: false,
    dependsOn: [],
    finalizedBy: [],
    mustRunAfter: [],
    inputs: { paths: reads, trees: [] },
    undeclared:
      test ||
      (given.role && given.role !== 'verifies' && given.role !== 'other') ||
      given.kind === 'lifecycle'
        ? 'nothing'
        : reads.length > 0 || given.inputs
          ? 'nearby'
          : 'project',
    mentions: { strings: [], climbs: false, lists: false, tasks: [], isOwn: false },
    copies: given.role === 'ships' && given.outputs !== undefined,
    readsCoverage: false,
    outputs: [],
    settings: {},
    unknown: undefined,
    conditional: false,
    moving: [],
    calledByLibrary: false,
    logic: NO_LOGIC,
    test,
    ...given,
  };
}

export function modelOf(sketches: TaskSketch[]): Model {
  const tasks = sketches.map(task);
  const projectDirs = [...new Set(['', ...tasks.map(({ projectDir }) => projectDir)])];
  return {
    environment: {},
    logic: { globs: ['**/*.gradle'], paths: [], wrapper: ['gradlew'], properties: {}, opaque: undefined },
    generatedDirs: projectDirs.map((dir) => (dir ? `${dir}/build` : 'build')),
    toolDirs: ['/home'],
    rootDir: '',
    projectDirs,
    idleSources: [],
    tasks,
  };
}

/** Keys for tasks in the given order, over files whose ids are their contents. */
export function keysOf(
  sketches: TaskSketch[],
  files: Record<string, string>,
  more: Partial<KeyOptions> & { disk?: Record<string, string>; untracked?: string[]; root?: string } = {},
) {
  const workspace = {
    root: more.root ?? '/checkout',
    snapshot: { files: new Map(Object.entries(files)), untracked: new Set(more.untracked) },
    digestOf: (path: string) => more.disk?.[path] ?? '',
    textOf: (path: string) => files[path],
  };
  return new TaskKeys(modelOf(sketches), workspace, { ignore: [], volatile: [], logic: [], ...more });
}

/** The tasks whose keys differ. */
export function affected(before: TaskKeys, after: TaskKeys): string[] {
  const old = new Map(before.graph.tasks.map((each) => [each.id, before.of(each).key]));
  return after.graph.tasks
    .filter((each) => after.of(each).key === undefined || after.of(each).key !== old.get(each.id))
    .map(({ id }) => id);
}

/** What runs at `after` if all of `before` has passed. Test tasks are selected whole. */
export function running(before: TaskKeys, after: TaskKeys): Record<string, string> {
  const ledger = new Ledger();
  for (const each of before.graph.tasks)
    ledger.set('outcomes', before.of(each).key ?? '', { passed: true, count: 1 }, 1);
  const selection = new Selection(after, new KnownGood(ledger, after), {
    all: false,
    alwaysRun: [],
    inspects: () => false,
  });
  const tasks = selection.decide({ tasks: new Map(), failed: [], classes: new Map() });
  return Object.fromEntries(
    tasks.filter(({ action }) => action === 'run').map(({ id, reason }) => [id, reason.kind]),
  );
}
