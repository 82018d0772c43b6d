import type { Ask, PlannedClass, PlannedTask } from '../model/plan.js';
import type { RunReason } from '../model/reason.js';
import type { Task } from '../model/task.js';
import { AlwaysRun } from './always-run.js';
import { chooseClasses } from './choose-classes.js';
import { mustRunWhole, type ClassKeys, type WholeTask } from './classes/class-keys.js';
import type { KnownGood } from './known-good.js';
import { rowOf } from './plan-rows.js';
import { goalsOf, type Goals } from './tasks/goals.js';
import { hasActions, withNeeds } from './tasks/needs.js';
import { toPrepare } from './tasks/preparation.js';
import { stops } from './tasks/side-effects.js';
import type { TaskGraph } from './tasks/task-graph.js';
import type { TaskKeys } from './tasks/task-keys.js';

export interface Policy {
  readonly all: boolean;
  readonly alwaysRun: readonly string[];
  /** Read the class paths of these Test tasks even if they are known good. */
  readonly inspects: (task: Task) => boolean;
  /** Run nothing but what a rerun asks for. */
  readonly only?: boolean;
}

/** What a rerun changes in the plan. */
export interface RerunChanges {
  asksOf(task: Task): readonly Ask[] | undefined;
  amend(task: Task, planned: PlannedClass): PlannedClass;
}

/** What came of building the class paths. */
export interface Prepared {
  readonly tasks: ReadonlyMap<Task, RunReason>;
  readonly failed: readonly string[];
  readonly classes: ReadonlyMap<Task, ClassKeys | WholeTask>;
}

/** Decides what runs, in two steps: which class paths to build and read, then everything else. */
export class Selection {
  readonly alwaysRun: AlwaysRun;
  readonly #keys: TaskKeys;
  readonly #graph: TaskGraph;
  readonly #knownGood: KnownGood;
  readonly #policy: Policy;
  readonly #goals: Goals;

  constructor(keys: TaskKeys, knownGood: KnownGood, policy: Policy) {
    this.#keys = keys;
    this.#graph = keys.graph;
    this.#knownGood = knownGood;
    this.#policy = policy;
    this.#goals = goalsOf(keys.graph);
    this.alwaysRun = new AlwaysRun(policy.alwaysRun, keys.graph.tasks);
  }

  /** The Test tasks whose classes have to be chosen one by one. */
  toInspect(): Task[] {
    const running = withNeeds(this.#graph, this.#wantedBesideTests(), () => true);
    const inQuestion = (task: Task) =>
      (!this.#policy.only && !this.#knownGood.ofTask(task)) ||
      running.has(task) ||
      this.#forced(task) !== undefined ||
      this.alwaysRun.mayHaveClassesOf(task) ||
      this.#policy.inspects(task);
    return this.#graph.tasks.filter(
      (task) => task.kind === 'test' && inQuestion(task) && !mustRunWhole(task, this.#keys),
    );
  }

  /** Tasks that must execute, though Gradle may find them up to date or in a cache. */
  toForce(): { alwaysRun: Task[]; stale: Task[] } {
    const withOutputs = this.#graph.tasks.filter((task) => task.kind === 'output');
    // A file has changed that the task may read, and that Gradle does not see.
    const isStale = (task: Task) =>
      !this.#knownGood.ofTask(task) && this.#knownGood.changed(this.#keys.unseenByGradle(task));
    return {
      alwaysRun: withOutputs.filter((task) => this.alwaysRun.hasTask(task)),
      stale: withOutputs.filter(isStale),
    };
  }

  /**
   * Tasks that must not be up to date after the preparation, because what they did there does not last: their own code
   * may configure a running Test task, or they are a `Sync` that deletes the outputs of a task that will then execute again.
   */
  toRepeat(planned: readonly PlannedTask[]): Task[] {
    const running = this.#graph.resolve(planned.flatMap(({ id, action }) => (action === 'run' ? id : [])));
    const tests = new Set(running.flatMap(({ id, kind }) => (kind === 'test' ? id : [])));
    const mayConfigure = ({ mentions }: Task) =>
      mentions.tasks.some((id) => tests.has(id)) || (tests.size > 0 && mentions.strings.includes('withType'));
    const overwrites = (task: Task) =>
      task.outputs.some((path) => this.#graph.writersAround(path, task).length > 0);
    return running.filter(
      (task) =>
        task.kind === 'output' &&
        ((task.logic.hasOwnCode && mayConfigure(task)) ||
          (task.settings.type?.endsWith('.Sync') === true && overwrites(task))),
    );
  }

  /** Whether these Test tasks will run whole whatever their class keys are, which can then be read as they run. */
  skipsNoClassOf(tests: readonly Task[]): boolean {
    const [first] = tests;
    if (!first) return false;
    // The class paths are read late, and must still be what the tests saw.
    const mayRewrite = (task: Task) =>
      this.#graph.isBefore(first, task) && (task.role === 'cleans' || task.kind === 'opaque');
    if (this.#graph.tasks.some(mayRewrite)) return false;
    return this.#policy.all || !tests.some((task) => this.#knownGood.mayKnowClassesOf(task));
  }

  /** Lists the classes of Test tasks that were planned to run whole. */
  withAllClasses(planned: readonly PlannedTask[], found: Prepared['classes']): PlannedTask[] {
    const ranWhole = { kind: 'whole', cause: 'no class was expected to be known good' } as const;
    return planned.map((row) => {
      const [task] = this.#graph.resolve([row.id]);
      const keys = task && found.get(task);
      if (!keys || row.action !== 'run') return row;
      if ('whole' in keys) return { ...row, whole: keys.whole };
      const classes = chooseClasses(
        task,
        keys,
        this.#knownGood,
        this.alwaysRun,
        this.#forced(task) ?? ranWhole,
      );
      return { ...row, classes, whole: row.whole ?? keys.together };
    });
  }

  toPrepare(tests: readonly Task[]): Map<Task, RunReason> {
    return toPrepare(this.#graph, tests, this.#goals.all);
  }

  analysisOf(task: Task, prepared: Prepared): ClassKeys | WholeTask | undefined {
    return task.kind === 'test' ? (prepared.classes.get(task) ?? mustRunWhole(task, this.#keys)) : undefined;
  }

  decide(prepared: Prepared, rerun?: RerunChanges): PlannedTask[] {
    const { tasks } = this.#graph;
    const analyses = new Map(tasks.map((task) => [task, this.analysisOf(task, prepared)]));
    const choose = (task: Task, forced: RunReason | undefined) => {
      const keys = analyses.get(task);
      if (!keys || 'whole' in keys) return undefined;
      const amend = rerun && ((planned: PlannedClass) => rerun.amend(task, planned));
      return chooseClasses(task, keys, this.#knownGood, this.alwaysRun, forced, amend);
    };
    const chosen = new Map(tasks.map((task) => [task, choose(task, this.#forced(task))]));
    const wanted = this.#wantedBesideTests();
    for (const task of tasks) {
      const own =
        task.kind === 'test' ? this.#testReason(task, analyses.get(task), chosen.get(task)) : undefined;
      const reason = own ?? (rerun?.asksOf(task) && ({ kind: 'asked' } as const));
      if (reason) wanted.set(task, reason);
    }
    const firstReasons = new Map(
      [...prepared.tasks].map(([task, reason]) => [task, wanted.get(task) ?? reason]),
    );
    for (const task of prepared.tasks.keys())
      if (task.kind !== 'opaque' && !rerun?.asksOf(task)) wanted.delete(task);

    const blocked = this.#after(prepared.failed);
    const withAllNeeds = () =>
      withNeeds(
        this.#graph,
        wanted,
        (task) =>
          !blocked.has(task) &&
          !prepared.failed.includes(task.id) &&
          !(task.role === 'cleans' && prepared.tasks.has(task)),
      );
    let running = withAllNeeds();
    const judges = new Map(
      [...running.keys()].flatMap((judge) =>
        this.#graph.judgedBy(judge).map((test) => [test, judge.id] as const),
      ),
    );
    for (const [test, by] of judges)
      chosen.set(test, choose(test, this.#forced(test) ?? { kind: 'judged', by }));
    // Gradle does not learn of a failure that is not run again, and would go on to what follows it.
    const staysRed = tasks.filter((task) => chosen.get(task)?.some(keepsAFailure)).map(({ id }) => id);
    if (staysRed.length > 0) {
      for (const [task, cause] of this.#after(staysRed)) blocked.set(task, cause);
      running = withAllNeeds();
    }

    return tasks
      .filter((task) => task.kind !== 'lifecycle')
      .map((task) => {
        const decision = {
          runs: running.has(task),
          reason: firstReasons.get(task) ?? running.get(task),
          blocker: blocked.get(task),
          judge: judges.get(task),
          analysis: analyses.get(task),
          classes: chosen.get(task),
          asks: rerun?.asksOf(task),
          only: this.#policy.only === true,
        };
        return rowOf(task, decision, this.#keys, this.#knownGood);
      });
  }

  /** Why a Test task runs even if no other task needs it. */
  #testReason(
    task: Task,
    keys: ClassKeys | WholeTask | undefined,
    classes: readonly PlannedClass[] | undefined,
  ): RunReason | undefined {
    const forced = this.#forced(task);
    if (forced) return forced;
    // With class files but no test among them, Gradle has the last word.
    const asWhole = !keys || 'whole' in keys || (keys.hasCandidates && keys.classes.length === 0);
    if (!asWhole) return classes?.some((each) => each.run) ? { kind: 'has-affected-classes' } : undefined;
    if (this.#policy.only) return undefined;
    if (!this.#knownGood.ofTask(task)) return this.#knownGood.whyAffected(task);
    return this.alwaysRun.mayHaveClassesOf(task) ? { kind: 'always-run' } : undefined;
  }

  #forced(task: Task): RunReason | undefined {
    if (this.alwaysRun.hasTask(task)) return { kind: 'always-run' };
    if (this.#policy.all) return { kind: 'select-all' };
    return this.#policy.only ? undefined : this.#knownGood.untriedReportOn(task);
  }

  #wantedBesideTests(): Map<Task, RunReason> {
    if (this.#policy.only) return new Map();
    const tasks = this.#graph.tasks.filter((task) => hasActions(task) && task.kind !== 'test');
    const wanted = new Map<Task, RunReason>();
    for (const task of tasks) {
      const reason = this.#forced(task) ?? this.#ownReason(task);
      if (reason) wanted.set(task, reason);
    }
    // Set-up and tear-down that run without their tests still run together.
    for (const tearDown of tasks) {
      const setUp = this.#graph.setUpUndoneBy(tearDown);
      const started = setUp.find((task) => wanted.has(task));
      if (started && !wanted.has(tearDown)) wanted.set(tearDown, { kind: 'finalizes', by: started.id });
      for (const task of wanted.has(tearDown) ? setUp : [])
        if (!wanted.has(task)) wanted.set(task, { kind: 'needed', by: tearDown.id });
    }
    return wanted;
  }

  /** Why a task runs even if no other needs it. */
  #ownReason(task: Task): RunReason | undefined {
    const affected = this.#knownGood.ofTask(task) ? undefined : this.#knownGood.whyAffected(task);
    const takesTests = this.#graph.testsBehind(task).length > 0;
    if (task.kind === 'effect') {
      if (this.#goals.all.has(task) || (task.role === 'verifies' && !takesTests))
        return { kind: 'no-outputs' };
      // Nothing tells set-up from a guard that can fail, so both run if their files change. A tear-down follows its set-up.
      if (takesTests || (task.undeclared !== 'nothing' && !stops(task))) return affected;
      const hasInputs = task.inputs.paths.length + task.inputs.trees.length > 0;
      return hasInputs && this.#graph.finalizedBy(task).length > 0 ? affected : undefined;
    }
    if (this.#goals.making.has(task)) return affected ?? { kind: 'requested' };
    // A report follows its tests, unless it failed itself.
    return task.role === 'reports' && takesTests
      ? this.#knownGood.failure(this.#keys.of(task).key)
      : affected;
  }

  /** All that depends on the failed tasks, each with the one that it waits for. */
  #after(failed: readonly string[]): Map<Task, string> {
    const causes = new Map(this.#graph.resolve(failed).map((task) => [task, task.id]));
    for (const task of causes.size === 0 ? [] : this.#graph.tasks) {
      const cause = this.#graph
        .resolve(task.dependsOn)
        .map((other) => causes.get(other))
        .find(Boolean);
      if (cause !== undefined && !causes.has(task)) causes.set(task, cause);
    }
    return new Map([...causes].filter(([task, cause]) => cause !== task.id));
  }
}

function keepsAFailure({ run, earlier = [], leftOut = [] }: PlannedClass): boolean {
  return earlier.some(
    (test) =>
      !run || leftOut.some(({ className, method }) => className === test.className && method === test.method),
  );
}
