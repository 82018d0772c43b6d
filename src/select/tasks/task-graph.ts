import { closure, getOrAdd, groupByEach, lazy } from '../../base/collections.js';
import { isWithinAny, PathIndex, selfAndAncestors } from '../../base/paths.js';
import type { Model, Task } from '../../model/task.js';
import { isSetUpOrTearDown, releases, stops } from './side-effects.js';

/** How the tasks of a model relate: by declared edges, and by reading what another writes. */
export class TaskGraph {
  readonly tasks: readonly Task[];
  readonly #byId: ReadonlyMap<string, Task>;
  readonly #position: ReadonlyMap<Task, number>;
  readonly #writers: ReadonlyMap<string, Task[]>;
  readonly #finalized: ReadonlyMap<string, Task[]>;
  readonly #generated: ReadonlySet<string>;
  readonly #reads = new Map<Task, Task[]>();
  readonly #upstream = new Map<Task, Task[]>();
  readonly #testsBehind = new Map<Task, Task[]>();
  readonly #producers = new Map<Task, Task[]>();
  readonly #writersAt = new Map<string, Task[]>();
  readonly #reports = lazy(() =>
    groupByEach(this.tasks, (task) => (task.role === 'reports' ? this.testsBehind(task) : [])),
  );
  readonly outputs: PathIndex;

  constructor(model: Model) {
    this.tasks = model.tasks;
    this.#byId = new Map(model.tasks.map((task) => [task.id, task]));
    this.#position = new Map(model.tasks.map((task, index) => [task, index]));
    this.#writers = groupByEach(model.tasks, (task) => task.outputs);
    this.#finalized = groupByEach(model.tasks, (task) => task.finalizedBy);
    this.#generated = new Set(model.generatedDirs);
    this.outputs = new PathIndex(this.#writers.keys());
  }

  resolve(ids: readonly string[]): Task[] {
    return ids.flatMap((id) => this.#byId.get(id) ?? []);
  }

  isBefore(first: Task, second: Task): boolean {
    return (this.#position.get(first) ?? 0) < (this.#position.get(second) ?? 0);
  }

  finalizedBy(finalizer: Task): Task[] {
    return this.#finalized.get(finalizer.id) ?? [];
  }

  /** The tasks before the reader that write this very path, or a folder above it. */
  writersOf(path: string, reader: Task): Task[] {
    const all = getOrAdd(this.#writersAt, path, () =>
      [...selfAndAncestors(path)].flatMap((dir) => this.#writers.get(dir) ?? []),
    );
    return all.filter((task) => this.isBefore(task, reader));
  }

  /** The same, and those that write inside it. */
  writersAround(path: string, reader: Task): Task[] {
    return [...this.writersOf(path, reader), ...this.#writing(this.outputs.under(path), reader)];
  }

  /** The tasks whose outputs are among a task's inputs. A test class path does not count. */
  reads(task: Task): Task[] {
    return getOrAdd(this.#reads, task, () => {
      const throughTrees = task.inputs.trees.flatMap(({ root, files }) => [
        ...this.writersOf(root, task),
        // A filter over a project's folder rarely means its build folder, unless an edge says so.
        ...this.#writing(this.outputs.under(root), task).filter(
          (writer) =>
            task.dependsOn.includes(writer.id) ||
            isWithinAny(root, this.#generated) ||
            writer.outputs.some((output) => !isWithinAny(output, this.#generated)),
        ),
        ...files
          .filter((file) => isWithinAny(file, this.#generated))
          .flatMap((file) => this.writersOf(file, task)),
      ]);
      return sortedById([
        ...task.inputs.paths.flatMap((path) => this.writersAround(path, task)),
        ...throughTrees,
      ]);
    });
  }

  /** The tasks whose keys go into this one's. One that is missing here can change without this task running. */
  upstream(task: Task): Task[] {
    return getOrAdd(this.#upstream, task, () =>
      sortedById([
        ...this.resolve(task.dependsOn),
        ...this.reads(task),
        ...this.classpathProducers(task),
        ...this.#verified(task),
        ...this.#awaitedResults(task),
        ...this.#finalizersOfDependencies(task),
        // Tests that must wait for a task without outputs rely on what it does, such as starting a server.
        ...this.resolve(task.test ? task.mustRunAfter : []).filter(
          (other) => isSetUpOrTearDown(other) && this.isBefore(other, task),
        ),
      ]),
    );
  }

  classpathProducers(task: Task): Task[] {
    const { test } = task;
    if (!test) return [];
    return getOrAdd(this.#producers, task, () =>
      sortedById([
        ...test.classpath.flatMap((path) => this.writersAround(path, task)),
        ...this.resolve(test.producers).filter((other) => this.isBefore(other, task)),
      ]),
    );
  }

  /** The Test tasks whose results a task takes, directly or through reports. */
  testsBehind(task: Task): Task[] {
    if (task.kind === 'lifecycle' || task.kind === 'disabled') return [];
    return getOrAdd(this.#testsBehind, task, () => {
      const taken = closure(this.#resultsReadBy(task), (other) =>
        other.role === 'reports' ? this.#resultsReadBy(other) : [],
      );
      return [...taken].filter((other) => other.kind === 'test');
    });
  }

  /** The reports on a Test task's results. */
  reportsOn(test: Task): Task[] {
    return this.#reports().get(test) ?? [];
  }

  /** The Test tasks that must run whole if this task runs, as `test` must for a coverage gate. */
  judgedBy(task: Task): Task[] {
    return task.role === 'reports' ? [] : this.testsBehind(task);
  }

  /** The set-up of the Test tasks that a task without outputs finalizes, as `startDb` is for `stopDb`. */
  setUpUndoneBy(finalizer: Task): Task[] {
    const tests = isSetUpOrTearDown(finalizer)
      ? this.finalizedBy(finalizer).filter(({ kind }) => kind === 'test')
      : [];
    const before = closure(tests, (task) =>
      this.resolve(task.dependsOn).filter(({ kind }) => kind !== 'test' && kind !== 'output'),
    );
    return [...before].filter((task) => isSetUpOrTearDown(task) && task.undeclared !== 'nothing');
  }

  /** The tasks whose results a task may read. One with code of its own need not declare them. */
  #resultsReadBy(task: Task): Task[] {
    const behindLifecycle = (tasks: readonly Task[]) => [
      ...closure(tasks, (other) => (other.kind === 'lifecycle' ? this.upstream(other) : [])),
    ];
    if (task.role === 'verifies' && task.kind !== 'test') return behindLifecycle(this.upstream(task));
    if (task.role === 'other' || task.role === 'reports') return this.upstream(task);
    // Tests write files that their task does not declare, for another Test task to read or for a copy to collect.
    const collects = () =>
      task.copies &&
      inputRoots(task).some(
        (path) =>
          isWithinAny(path, this.#generated) &&
          !path.includes('/tmp/') &&
          this.writersAround(path, task).length === 0,
      );
    const needed = task.test || collects() ? behindLifecycle(this.resolve(task.dependsOn)) : [];
    return [...this.reads(task), ...needed.filter(({ kind }) => kind === 'test')];
  }

  /** With `test.finalizedBy gate`, the gate may check what `test` left. A tear-down checks nothing. */
  #verified(task: Task): Task[] {
    if (task.kind === 'test') return [];
    const looksAt = (other: Task) =>
      task.role === 'verifies' ||
      (mayJudge(task) && hasResults(other) && this.setUpUndoneBy(task).length === 0);
    return this.finalizedBy(task).filter((other) => this.isBefore(other, task) && looksAt(other));
  }

  /** A task that may read anything waits for tests in order to read their results. */
  #awaitedResults(task: Task): Task[] {
    if (task.undeclared !== 'project' || !mayJudge(task)) return [];
    const awaited = closure(this.resolve(task.mustRunAfter), (other) =>
      other.kind === 'lifecycle' ? this.resolve(other.dependsOn) : [],
    );
    return [...awaited].filter((other) => hasResults(other) && this.isBefore(other, task));
  }

  /** A finalizer of a dependency may rework what that has made, as a weaver does. */
  #finalizersOfDependencies(task: Task): Task[] {
    return this.resolve(task.dependsOn)
      .flatMap((dependency) => (dependency.kind === 'test' ? [] : this.resolve(dependency.finalizedBy)))
      .filter((other) => this.isBefore(other, task) && other.role !== 'verifies' && other.role !== 'reports');
  }

  #writing(outputs: readonly string[], reader: Task): Task[] {
    return outputs
      .flatMap((path) => this.#writers.get(path) ?? [])
      .filter((task) => this.isBefore(task, reader));
  }
}

/** The files and folders that a task declares as inputs, without regard to filters. */
export const inputRoots = ({ inputs }: Task) => [...inputs.paths, ...inputs.trees.map(({ root }) => root)];

const hasResults = (task: Task) => task.kind === 'test' || task.role === 'reports';

function mayJudge(task: Task): boolean {
  const isFree = task.undeclared !== 'nothing' && (task.role === 'verifies' || task.role === 'other');
  return isFree && !releases(task) && !stops(task);
}

export function sortedById(tasks: readonly Task[]): Task[] {
  return [...new Set(tasks)].sort((a, b) => (a.id < b.id ? -1 : 1));
}
