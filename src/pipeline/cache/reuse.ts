// Decides, task by task while Gradle runs, whether earlier outputs may be reused: those in the checkout, or in a cache.
import { DeclarationReader } from '../../bytecode/declarations/declarations.js';
import type { GradleOutcome } from '../../model/events.js';
import type { Execution, Reuse } from '../../model/execution.js';
import type { Task } from '../../model/task.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import { OutputStamps } from './output-stamps.js';
import { isCompiler } from './producers.js';
import { unseenInputsOf } from './unseen-inputs.js';

/** What the build cache can give the tasks of one invocation. */
export interface CachedOutputs {
  /** Gradle gets no cached output but those that Ripple offers it. */
  readonly areAll: boolean;
  /** Whether outputs that are right for the task are in the cache. Those made under its very key are there from the start. */
  has(task: Task): boolean;
  /** Puts into the cache what a compiler has made from the same sources and unseen inputs, if there is any. */
  offer(task: Task, unseen: string): Promise<void>;
  /** Whether this run has had the task make outputs from other unseen inputs, as in the copy of the base. */
  contradicts(task: Task, unseen: string): boolean;
}

/** For one invocation of Gradle. */
export class OutputReuse implements Reuse {
  readonly asking: string[];
  readonly #keys: TaskKeys;
  readonly #offers: CachedOutputs;
  readonly #stamps: OutputStamps;
  readonly #reader = new DeclarationReader();
  readonly #unseen = new Map<Task, string | undefined>();

  constructor(keys: TaskKeys, running: readonly Task[], offers: CachedOutputs) {
    this.#keys = keys;
    this.#offers = offers;
    this.#stamps = new OutputStamps(keys.workspace.root, keys.rootDir);
    // Gradle's own key is enough for a checked task that does not compile.
    const doubtful = running.filter(
      (task) => task.kind === 'output' && (isCompiler(task) || task.undeclared !== 'nothing'),
    );
    const isSettled = (task: Task) =>
      this.#stamps.hasOutputs(task) ? this.#stamps.matches(task, keys.of(task).key) : offers.has(task);
    this.asking = doubtful.filter((task) => !isSettled(task)).map(({ id }) => id);
    this.#stamps.withdraw();
  }

  async mayReuse(id: string): Promise<boolean> {
    const [task] = this.#keys.graph.resolve([id]);
    const unseen = task && (await unseenInputsOf(task, this.#keys, this.#reader));
    if (!task || unseen === undefined) return false;
    this.#unseen.set(task, unseen);
    const isContradicted = this.#offers.contradicts(task, unseen);
    await this.#offers.offer(task, unseen);
    if (this.#stamps.hasOutputs(task)) return this.#stamps.matches(task, unseen);
    // A cache that the build has asked for is part of a plain run too.
    return this.#offers.areAll ? this.#offers.has(task) : !isContradicted;
  }

  /** Notes what the outputs in the checkout were made from. */
  finish({ events }: Execution, outcomes: ReadonlyMap<string, GradleOutcome>): void {
    const started = new Set(events.flatMap(({ event, task }) => (event === 'start' ? task : [])));
    for (const task of this.#keys.graph.resolve([...started]).filter(({ kind }) => kind === 'output')) {
      const [outcome = 'failed', { key }] = [outcomes.get(task.id), this.#keys.of(task)];
      if (outcome === 'skipped' || (outcome === 'up-to-date' && !this.#unseen.has(task))) continue;
      this.#stamps.set(task, outcome === 'failed' ? [] : [key, this.#unseen.get(task)]);
    }
    this.#stamps.save();
  }
}
