// How build logic goes into keys. A task is keyed by what the logic did to it, so a comment in a script changes no
// key. Where the model cannot show that, the task is opaque, and its key holds the text of all the logic.
import { getOrAdd } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { isOutside, ROOT_MARK } from '../../base/paths.js';
import { Facts } from '../../model/facts.js';
import type { Model, Task } from '../../model/task.js';
import type { RepositoryFiles } from '../files/repository-files.js';
import { hasActions } from './needs.js';
import { stops } from './side-effects.js';
import type { TaskGraph } from './task-graph.js';
import { tasksBehindClasspath } from './test-classpath.js';
import { settingFacts, type Volatile } from './volatile.js';

type Fact = readonly [string, string];

/** The label of a task's wiring. It changes with most other facts, which say more. */
export const WIRING = 'which files it takes or makes';

export class LogicFacts {
  readonly #graph: TaskGraph;
  readonly #files: RepositoryFiles;
  readonly #volatile: Volatile;
  readonly #properties: Facts;
  readonly #reports = new Map<Task, Facts>();

  constructor(model: Model, graph: TaskGraph, files: RepositoryFiles, volatile: Volatile) {
    this.#graph = graph;
    this.#files = files;
    this.#volatile = volatile;
    this.#properties = new Facts('properties for plugins', settingFacts(model.logic.properties, volatile));
  }

  /** The code that a task runs, and its settings that are no inputs. */
  codeOf(task: Task): Fact[] {
    const { opaque, settings, libraries } = task.logic;
    return [
      ...settingFacts(opaque === undefined ? settings : { code: 'opaque' }, this.#volatile),
      ...this.#files.inputFacts(task, { paths: libraries, trees: [] }),
    ];
  }

  /** For a task's own group of facts. */
  of(task: Task): Fact[] {
    const others = this.#tiedTo(task).map((other): Fact => [
      `the set-up of ${other.id}`,
      this.#setUpOf(other, task),
    ]);
    return [
      ...this.codeOf(task),
      ...(hasActions(task) ? [[WIRING, task.logic.wiring] as const] : []),
      ...others,
    ];
  }

  /** The groups that many tasks share. */
  sharedBy(task: Task): Facts[] {
    if (this.opaqueFor(task)) return [this.#files.logic];
    return [task, ...this.#tiedTo(task)].some(({ logic }) => logic.libraries.length > 0)
      ? [this.#properties]
      : [];
  }

  /** The task for whose sake this one depends on all build logic, if it does. */
  opaqueFor(task: Task): Task | undefined {
    const isOpaque = (each: Task) =>
      each.logic.opaque !== undefined ||
      (each !== task &&
        (each.unknown !== undefined || (this.#graph.isBefore(each, task) && holdsValues(each))));
    return [task, ...this.#tiedTo(task)].find(isOpaque);
  }

  /**
   * How a report on a Test task is set up. Unless the report finalizes the tests, this is not in their keys, which would
   * then depend on the command line. Selection compares it with the baseline instead.
   */
  ofReport(report: Task, test: Task): Facts {
    return getOrAdd(this.#reports, report, () => {
      const isOpaque = report.logic.opaque !== undefined || report.unknown !== undefined;
      const label = `the set-up of ${report.id}`;
      return new Facts(label, [
        [label, this.#setUpOf(report, test) + (isOpaque ? this.#files.logic.digest : '')],
      ]);
    });
  }

  /** Other tasks whose logic belongs in this one's key. */
  #tiedTo(task: Task): Task[] {
    // These never run for their own sake, so an edit to them shows only if this task runs.
    const tearDowns = this.#graph
      .resolve(task.finalizedBy)
      .filter((other) => other.kind === 'effect' && (stops(other) || other.undeclared === 'nothing'));
    if (!task.test) return tearDowns;
    // Class keys see what a task puts on the class path, but not what else the build's own code does there.
    const behind = [...tasksBehindClasspath(this.#graph, task)].filter(({ logic }) => logic.hasOwnCode);
    const reports = this.#graph.reportsOn(task).filter(({ id }) => task.finalizedBy.includes(id));
    return [...tearDowns, ...reports, ...behind];
  }

  #setUpOf(other: Task, task: Task): string {
    const code = this.codeOf(other);
    if (this.#graph.isBefore(other, task)) return holdsValues(other) ? '' : digestOf(code.flat());
    const tools = this.#files.inputFacts(other, { paths: other.inputs.paths.filter(isOutside), trees: [] });
    return digestOf(
      [...code, ...tools, ...settingFacts(other.settings, this.#volatile), [other.logic.wiring]].flat(),
    );
  }
}

/**
 * Whether a task's closures use any value but a file of the repository. A generator's value is often a stamp that differs
 * in every build. The text of the logic is steadier, and stands for it in the keys of tests.
 */
function holdsValues({ logic }: Task): boolean {
  return Object.entries(logic.settings).some(
    ([label, value]) => /^(variable|property) /.test(label) && !value.startsWith(ROOT_MARK),
  );
}
