import type { Task } from '../gradle/model.js';
import { AlwaysRun } from './always-run.js';
import { chooseClasses } from './choose-classes.js';
import { wholeFromModel, type ClassKeys, type Whole } from './classes/class-keys.js';
import { goalsOf, type Goals } from './goals.js';
import type { Knowledge } from './knowledge.js';
import { hasActions, nearestBefore, withNeeds } from './needs.js';
import { toPrepare } from './preparation.js';
import type { PlannedTask, Reason, RunReason } from './plan.js';
import type { TaskGraph } from './task-graph.js';
import type { TaskKeys } from './task-keys.js';

export interface Policy {
  readonly all: boolean;
  readonly alwaysRun: readonly string[];
  /** Read the class paths of these Test tasks even if they are known good. */
  readonly inspects: (task: Task) => boolean;
}

/** What came of building the class paths. */
export interface Prepared {
  readonly ran: ReadonlyMap<Task, RunReason>;
  readonly failed: readonly string[];
  readonly classes: ReadonlyMap<Task, ClassKeys | Whole>;
}

/** Decides what runs, in two steps: which class paths to build and read, then everything else. */
export class Selection {
  readonly alwaysRun: AlwaysRun;
  readonly #keys: TaskKeys;
  readonly #graph: TaskGraph;
  readonly #knowledge: Knowledge;
  readonly #policy: Policy;
  readonly #goals: Goals;

  constructor(keys: TaskKeys, knowledge: Knowledge, policy: Policy) {
    this.#keys = keys;
    this.#graph = keys.graph;
    this.#knowledge = knowledge;
    this.#policy = policy;
    this.#goals = goalsOf(keys.graph);
    this.alwaysRun = new AlwaysRun(policy.alwaysRun, keys.graph.tasks);
  }

  toInspect(): Task[] {
    const running = withNeeds(this.#graph, this.#wantedBesideTests(), () => true);
    const inQuestion = (task: Task) =>
      !this.#knowledge.ofTask(task) ||
      running.has(task) ||
      this.#forced(task) !== undefined ||
      this.alwaysRun.mayHaveClassesOf(task) ||
      this.#policy.inspects(task);
    return this.#graph.tasks.filter(
      (task) => task.kind === 'test' && inQuestion(task) && !wholeFromModel(task, this.#keys),
    );
  }

  toPrepare(tests: readonly Task[]): Map<Task, RunReason> {
    return toPrepare(this.#graph, tests, this.#goals.all);
  }

  decide(prepared: Prepared): PlannedTask[] {
    const blocked = this.#blockedBy(prepared.failed);
    const analysis = (task: Task) =>
      task.kind === 'test' ? (prepared.classes.get(task) ?? wholeFromModel(task, this.#keys)) : undefined;
    const choose = (task: Task, forced: RunReason | undefined) => {
      const keys = analysis(task);
      return keys && 'classes' in keys
        ? chooseClasses(task, keys, this.#knowledge, this.alwaysRun, forced)
        : undefined;
    };

    const chosen = new Map(this.#graph.tasks.map((task) => [task, choose(task, this.#forced(task))]));
    const wanted = this.#wantedBesideTests();
    for (const task of this.#graph.tasks.filter(({ kind }) => kind === 'test')) {
      const [keys, classes] = [analysis(task), chosen.get(task)];
      const affected = this.#knowledge.ofTask(task) ? undefined : this.#knowledge.whyAffected(task);
      // With class files but no test among them, Gradle has the last word.
      const asWhole = !keys || 'whole' in keys || (keys.hasCandidates && keys.classes.length === 0);
      const pinned =
        asWhole && this.alwaysRun.mayHaveClassesOf(task) ? ({ kind: 'always-run' } as const) : undefined;
      const byClasses = classes?.some((each) => each.run)
        ? ({ kind: 'has-affected-classes' } as const)
        : undefined;
      const reason = this.#forced(task) ?? (asWhole ? (affected ?? pinned) : byClasses);
      if (reason) wanted.set(task, reason);
    }
    const firstReasons = new Map(
      [...prepared.ran].map(([task, reason]) => [task, wanted.get(task) ?? reason]),
    );
    for (const task of prepared.ran.keys()) if (task.kind !== 'opaque') wanted.delete(task);
    const running = withNeeds(
      this.#graph,
      wanted,
      (task) => !blocked.has(task) && !(task.role === 'cleans' && prepared.ran.has(task)),
    );
    const judges = new Map(
      [...running.keys()].flatMap((judge) =>
        this.#graph.judgedBy(judge).map((test) => [test, judge.id] as const),
      ),
    );

    return this.#graph.tasks
      .filter((task) => task.kind !== 'lifecycle')
      .map((task) => {
        const { key } = this.#keys.of(task);
        const [keys, judge, blocker] = [analysis(task), judges.get(task), blocked.get(task)];
        const classes =
          judge === undefined
            ? chosen.get(task)
            : choose(task, this.#forced(task) ?? { kind: 'judged', by: judge });
        const standing = this.#knowledge.ofTask(task);
        const isBlocked = blocker !== undefined && blocker !== task.id;
        const runReason = isBlocked ? undefined : (firstReasons.get(task) ?? running.get(task));
        const skipReason = (): Reason => {
          if (isBlocked) return { kind: 'blocked', by: blocker };
          if (task.kind === 'disabled') return { kind: 'disabled' };
          if (classes?.length === 0) return { kind: 'no-tests' };
          if (classes)
            return {
              kind: classes.some((each) => each.standing === 'unaffected') ? 'unaffected' : 'passed-before',
            };
          return { kind: task.kind === 'effect' ? 'not-needed' : (standing ?? 'not-needed') };
        };
        return {
          id: task.id,
          kind: task.kind,
          key,
          action: running.has(task) ? 'run' : runReason ? 'prepare' : 'skip',
          reason: runReason ?? skipReason(),
          standing,
          ms: this.#knowledge.ledger.get('timings', task.id),
          dependsOn: nearestBefore(this.#graph, task).map((other) => other.id),
          finalizers: this.#graph
            .resolve(task.finalizedBy)
            .flatMap((other) => (other.kind === 'effect' ? other.id : [])),
          repeatable: task.role !== 'cleans' && task.role !== 'ships',
          classes: isBlocked ? undefined : classes,
          classCount:
            task.kind === 'test' && standing ? this.#knowledge.ledger.get('outcomes', key)?.count : undefined,
          whole:
            keys && 'whole' in keys
              ? keys.whole
              : judge === undefined
                ? keys?.together
                : `${judge} judges its results`,
        };
      });
  }

  #forced(task: Task): RunReason | undefined {
    if (this.alwaysRun.hasTask(task)) return { kind: 'always-run' };
    return this.#policy.all ? { kind: 'select-all' } : undefined;
  }

  #wantedBesideTests(): Map<Task, RunReason> {
    const tasks = this.#graph.tasks.filter((task) => hasActions(task) && task.kind !== 'test');
    return new Map(
      tasks.flatMap((task) =>
        [this.#forced(task) ?? this.#ownReason(task)].flatMap((reason) =>
          reason ? [[task, reason] as const] : [],
        ),
      ),
    );
  }

  /** Why a task runs even if no other needs it. */
  #ownReason(task: Task): RunReason | undefined {
    const affected = this.#knowledge.ofTask(task) ? undefined : this.#knowledge.whyAffected(task);
    const takesTests = this.#graph.testsBehind(task).length > 0;
    if (task.kind === 'effect') {
      if (this.#goals.all.has(task) || (task.role === 'verifies' && !takesTests))
        return { kind: 'no-outputs' };
      // A change to set-up shows in the keys of the tasks that need it. Nothing depends on a finalizer.
      const hasInputs = task.inputs.paths.length + task.inputs.trees.length > 0;
      return takesTests || (hasInputs && this.#graph.finalizedBy(task).length > 0) ? affected : undefined;
    }
    if (this.#goals.making.has(task)) return affected ?? { kind: 'requested' };
    // A report follows its tests, unless it failed itself.
    return task.role === 'reports' && takesTests
      ? this.#knowledge.failure(this.#keys.of(task).key)
      : affected;
  }

  /** The failed tasks and all after them, each with the failed task that it waits for. */
  #blockedBy(failed: readonly string[]): Map<Task, string> {
    const blocked = new Map(this.#graph.resolve(failed).map((task) => [task, task.id]));
    for (const task of blocked.size === 0 ? [] : this.#graph.tasks) {
      const cause = this.#graph
        .resolve(task.dependsOn)
        .map((other) => blocked.get(other))
        .find(Boolean);
      if (cause !== undefined && !blocked.has(task)) blocked.set(task, cause);
    }
    return blocked;
  }
}
