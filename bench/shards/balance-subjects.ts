// Builds with known timings, as graphs and plans in which everything runs.
import { NO_LOGIC } from '../../src/gradle/read-model/assemble-logic.js';
import { sum } from '../../src/base/collections.js';
import type { PlannedTask } from '../../src/model/plan.js';
import type { Report } from '../../src/model/report.js';
import type { Task } from '../../src/model/task.js';
import { TaskGraph } from '../../src/select/tasks/task-graph.js';

export interface Timed {
  readonly id: string;
  readonly kind: Task['kind'];
  readonly ms: number;
  readonly dependsOn: readonly string[];
  readonly classes: readonly { readonly name: string; readonly ms: number }[];
  readonly whole?: string | undefined;
}

export function timedOf(report: Report): Timed[] {
  return report.tasks
    .filter(({ kind }) => kind !== 'disabled')
    .map(({ id, kind, ms, dependsOn, classes, whole }) => ({
      id,
      kind,
      ms,
      dependsOn,
      whole,
      classes: classes.map(({ name, ms: classMs }) => ({ name, ms: classMs })),
    }));
}

export interface Shape {
  readonly modules: number;
  readonly classes: number;
  /** The time of a class, from two uniform numbers. */
  readonly draw: (u: number, v: number) => number;
  /** The start of a database, which every fourth module needs. */
  readonly databaseMs?: number;
}

export const logNormal = (u: number, v: number) =>
  1000 * Math.exp(1.5 * Math.sqrt(-2 * Math.log(u)) * Math.cos(2 * Math.PI * v));
export const pareto = (u: number) => 500 / u ** (1 / 1.2);

/** The sizes of the modules fall off as 1/n. They form a binary tree, and each JVM takes 2 s to start. */
export function generate({ modules, classes, draw, databaseMs }: Shape, seed: number): Timed[] {
  let state = seed * 7919;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const harmonic = sum(Array.from({ length: modules }, (_, index) => 1 / (index + 1)));
  const tasks: Timed[] = [];
  if (databaseMs) tasks.push({ id: ':startDb', kind: 'effect', ms: databaseMs, dependsOn: [], classes: [] });
  for (let index = 0; index < modules; index++) {
    const compile = `:m${index}:compileJava`;
    const upTo = (count: number) =>
      Math.round((classes * sum(Array.from({ length: count }, (_, each) => 1 / (each + 1)))) / harmonic);
    const own = Array.from({ length: upTo(index + 1) - upTo(index) }, (_, each) => ({
      name: `C${each}`,
      ms: Math.ceil(draw(random(), random())),
    }));
    const below = index > 0 ? [`:m${(index - 1) >> 1}:compileJava`] : [];
    const database = databaseMs && index % 4 === 3 ? [':startDb'] : [];
    const ms = 2000 + sum(own.map((each) => each.ms));
    tasks.push(
      { id: compile, kind: 'output', ms: 10_000, dependsOn: below, classes: [] },
      { id: `:m${index}:test`, kind: 'test', ms, dependsOn: [compile, ...database], classes: own },
    );
  }
  return tasks;
}

export function planOf(timed: readonly Timed[]): { graph: TaskGraph; tasks: PlannedTask[] } {
  const common = { key: '', reason: { kind: 'select-all' }, standing: undefined } as const;
  const tasks = timed.map(({ id, kind, ms, dependsOn, classes, whole }): PlannedTask => ({
    ...common,
    ...{ id, kind, ms, dependsOn, whole },
    action: 'run',
    finalizers: [],
    repeatable: true,
    classCount: undefined,
    classes:
      kind === 'test'
        ? classes.map((each) => ({ ...common, ...each, files: [], mayWait: false, run: true }))
        : undefined,
  }));
  const built = new Set(timed.filter(({ kind }) => kind === 'output').map(({ id }) => id));
  const graph = new TaskGraph({
    environment: {},
    logic: { globs: [], paths: [], wrapper: [], properties: {}, opaque: undefined },
    generatedDirs: [],
    toolDirs: [],
    rootDir: '',
    projectDirs: [],
    idleSources: [],
    tasks: timed.map((task) => taskOf(task, built)),
  });
  return { graph, tasks };
}

function taskOf({ id, kind, dependsOn }: Timed, built: ReadonlySet<string>): Task {
  const name = id.slice(id.lastIndexOf(':') + 1);
  const test = {
    classpath: [],
    producers: dependsOn.filter((other) => built.has(other)),
    workingDir: '',
    namePatterns: [],
    notClasses: false,
    laterActions: false,
    normalization: { resources: [], attributes: [], properties: {} },
  };
  return {
    ...{ id, name, kind, dependsOn },
    projectDir: '',
    role: kind === 'test' ? 'verifies' : name === 'jar' ? 'ships' : kind === 'output' ? 'compiles' : 'other',
    requested: kind === 'test',
    finalizedBy: [],
    mustRunAfter: [],
    inputs: { paths: [], trees: [] },
    undeclared: 'nothing',
    mentions: { strings: [], climbs: false, lists: false, tasks: [], isOwn: false },
    copies: false,
    readsCoverage: false,
    outputs: [],
    settings: {},
    unknown: undefined,
    conditional: false,
    moving: [],
    calledByLibrary: false,
    logic: NO_LOGIC,
    test: kind === 'test' ? test : undefined,
  };
}
