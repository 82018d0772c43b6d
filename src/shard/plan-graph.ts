import { closure, getOrAdd } from '../base/collections.js';
import type { PlannedTask } from '../model/plan.js';
import type { Task } from '../model/task.js';
import { commandLineOrder, goalsOf, type Goals } from '../select/tasks/goals.js';
import { finalizersOf, hasActions, nearestBefore, needsOf } from '../select/tasks/needs.js';
import { releases, setsUp, stops } from '../select/tasks/side-effects.js';
import type { TaskGraph } from '../select/tasks/task-graph.js';

const checks = (task: Task) => task.role === 'verifies' || task.role === 'reports';

/** The tasks that a plan runs, and what each of them needs on its own machine. */
export class PlanGraph {
  readonly graph: TaskGraph;
  readonly goals: Goals;
  /** In Gradle's order. */
  readonly running: readonly Task[];
  readonly #planned: ReadonlyMap<string, PlannedTask>;
  readonly #testsBefore = new Map<Task, Task[]>();
  readonly #implied = new Map<Task, Task[]>();

  constructor(graph: TaskGraph, tasks: readonly PlannedTask[]) {
    this.graph = graph;
    this.goals = goalsOf(graph);
    this.#planned = new Map(tasks.map((task) => [task.id, task]));
    this.running = graph.tasks.filter((task) => this.runs(task));
    for (const task of graph.tasks) {
      const testsBefore = graph
        .upstream(task)
        .flatMap((other) => (other.kind === 'test' && this.runs(other) ? other : this.testsBefore(other)));
      this.#testsBefore.set(task, [...new Set(testsBefore)]);
    }
    this.#followCommandLine();
    for (const task of this.running) this.#followOrder(task);
    const takesDown = (task: Task) => stops(task) || graph.setUpUndoneBy(task).length > 0;
    for (const task of this.running.filter(takesDown)) this.#pairWithSetUp(task);
  }

  planned(task: Task): PlannedTask | undefined {
    return this.#planned.get(task.id);
  }

  runs(task: Task): boolean {
    return this.planned(task)?.action === 'run';
  }

  /** The nearest Test tasks that run, and that must pass before this task may. */
  testsBefore(task: Task): Task[] {
    return this.#testsBefore.get(task) ?? [];
  }

  /** What must be in the same job, whether before or after it. */
  needs(task: Task): Task[] {
    const declared = new Set(needsOf(this.graph, task).map(([other]) => other));
    const mayRun = (other: Task) =>
      other.kind === 'test' ? this.runs(other) : this.planned(other)?.reason.kind !== 'blocked';
    return [
      ...[...declared].filter((other) => other !== task && mayRun(other)),
      ...(this.#implied.get(task) ?? []),
    ];
  }

  withNeeds(tasks: Iterable<Task>): Set<Task> {
    return closure(tasks, (task) => this.needs(task));
  }

  /** The running tasks that a task must run after. */
  predecessors(task: Task): Task[] {
    return this.graph
      .resolve(task.mustRunAfter)
      .flatMap((other) => (hasActions(other) ? other : nearestBefore(this.graph, other)))
      .filter((other) => other !== task && this.runs(other));
  }

  /** The running tasks of which this is a finalizer, perhaps through tasks without actions. */
  finalized(task: Task): Task[] {
    return this.running.filter(
      (other) => other.finalizedBy.length > 0 && finalizersOf(this.graph, other).has(task),
    );
  }

  /** The set-up among these tasks and all that comes before them. */
  setUpOf(tasks: readonly Task[]): Task[] {
    const before = closure(tasks, (task) => [
      ...this.graph.upstream(task),
      ...(this.#implied.get(task) ?? []).filter((other) => this.graph.isBefore(other, task)),
    ]);
    return [...before].filter((task) => this.runs(task) && setsUp(task));
  }

  #imply(task: Task, needs: readonly Task[]): void {
    getOrAdd(this.#implied, task, (): Task[] => []).push(...needs);
  }

  /** In `gradle migrate test`, only the order of the words says that the tests need the migration. */
  #followCommandLine(): void {
    const effects: Task[] = [];
    for (const { entry, brought } of commandLineOrder(this.graph)) {
      for (const task of brought) if (this.runs(task) && task.role !== 'cleans') this.#imply(task, effects);
      const made = [...goalsOf(this.graph, [entry]).making];
      effects.push(
        ...made.filter(
          (task) => this.runs(task) && task.kind === 'effect' && task.role !== 'cleans' && !checks(task),
        ),
      );
    }
  }

  /** `mustRunAfter` may stand for a need that the build does not declare. It never adds a task to the plan. */
  #followOrder(task: Task): void {
    if (task.role === 'reports') for (const test of this.testsBefore(task)) this.#imply(test, [task]);
    // On another machine, a check of the tests' results would find none, and might pass.
    const mayJudge =
      (task.kind === 'effect' || task.unknown !== undefined) &&
      task.kind !== 'test' &&
      (task.role === 'verifies' || task.role === 'other') &&
      !releases(task) &&
      !stops(task);
    if (mayJudge && task.role === 'verifies') this.#imply(task, this.testsBefore(task));
    const leavesState = (other: Task) => !checks(other) || (other.kind === 'effect' && !releases(task));
    const predecessors = this.predecessors(task);
    this.#imply(
      task,
      predecessors.filter((other) => (other.kind === 'test' ? mayJudge : leavesState(other))),
    );
    if (task.role === 'reports')
      for (const test of predecessors.filter(({ kind }) => kind === 'test')) this.#imply(test, [task]);
    if (task.kind === 'test')
      this.#imply(
        task,
        this.graph.finalizedBy(task).filter((other) => this.runs(other) && !checks(other)),
      );
  }

  /** A tear-down that finalizes no running task still belongs wherever its set-up is. */
  #pairWithSetUp(tearDown: Task): void {
    if (this.finalized(tearDown).length > 0) return;
    const named = this.setUpOf([
      ...this.graph.upstream(tearDown),
      ...this.predecessors(tearDown),
      ...this.graph.setUpUndoneBy(tearDown),
    ]);
    const guessed = this.goals.all.has(tearDown)
      ? this.running.filter((task) => setsUp(task) && this.graph.isBefore(task, tearDown))
      : [];
    const setUp = named.length > 0 ? named : guessed;
    this.#imply(tearDown, setUp);
    for (const task of setUp) this.#imply(task, [tearDown]);
  }
}
