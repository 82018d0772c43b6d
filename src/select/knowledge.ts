import { getOrAdd } from '../base/collections.js';
import type { Task } from '../gradle/model.js';
import type { Baseline, Change, Facts } from './facts.js';
import type { Ledger } from './ledger.js';
import type { RunReason, Standing } from './plan.js';
import type { TaskKeys } from './task-keys.js';

const CHANGES_SHOWN = 5;

/** Which keys are known good, and what has changed for those that are not. */
export class Knowledge {
  readonly ledger: Ledger;
  readonly #keys: TaskKeys;
  readonly #onBase = new Set<string>();
  readonly #baseline: Map<string, Readonly<Record<string, string>>>;
  readonly #changes = new Map<Facts, Change[]>();

  constructor(ledger: Ledger, keys: TaskKeys) {
    this.ledger = ledger;
    this.#keys = keys;
    this.#baseline = new Map(ledger.baseline);
  }

  get baseline(): Baseline {
    return this.#baseline;
  }

  /** Adds keys that occur on a green base, and explains changes from there on. */
  presume(keys: Iterable<string | undefined>, groups: Iterable<Facts>): void {
    for (const key of keys) if (key !== undefined) this.#onBase.add(key);
    for (const group of groups) this.#baseline.set(group.name, group.toBaseline());
    this.#changes.clear();
  }

  /** Whether a green base shows that the task passed there, with the same inputs as now. */
  isPresumable(task: Task): boolean {
    return !task.conditional && !this.#keys.of(task).drifts;
  }

  ofTask(task: Task): Standing | undefined {
    const { key } = this.#keys.of(task);
    const standing = this.ofKey(task, key);
    if (key === undefined || task.kind !== 'test') return standing;
    // Many task keys can hold one class key. After a class has failed, only the classes can tell.
    if (standing === 'unaffected') return this.ledger.get('failed', task.id) ? undefined : standing;
    const refuted = this.ledger.rows('refuted').get(task.id)?.at ?? -1;
    return refuted < (this.ledger.rows('outcomes').get(key)?.at ?? 0) ? standing : undefined;
  }

  ofKey(task: Task, key: string | undefined): Standing | undefined {
    if (key === undefined) return undefined;
    const outcome = this.ledger.get('outcomes', key);
    if (outcome) return outcome.passed ? 'passed-before' : undefined;
    return this.#onBase.has(key) && this.isPresumable(task) ? 'unaffected' : undefined;
  }

  /** Why a task that is not known good is not. */
  whyAffected(task: Task): RunReason {
    const { key, unknown, groups } = this.#keys.of(task);
    if (unknown) return { kind: 'unknown', ...unknown };
    return this.failure(key) ?? this.changed(groups) ?? { kind: 'no-record' };
  }

  failure(key: string | undefined): RunReason | undefined {
    return this.ledger.get('outcomes', key)?.passed === false ? { kind: 'failed-before' } : undefined;
  }

  changed(groups: readonly Facts[]): RunReason | undefined {
    const changes = this.#causes(groups);
    return changes.length === 0
      ? undefined
      : {
          kind: 'changed',
          changes: changes.slice(0, CHANGES_SHOWN),
          more: Math.max(0, changes.length - CHANGES_SHOWN),
        };
  }

  /** A changed task stands for whatever changed it. */
  #causes(groups: readonly Facts[]): Change[] {
    const all = groups.flatMap((group) =>
      getOrAdd(this.#changes, group, () =>
        distinct(
          group.changesSince(this.#baseline).flatMap((change) => {
            const [task] =
              change.how === 'changed' && change.label.startsWith('task ')
                ? this.#keys.graph.resolve([change.label.slice(5)])
                : [];
            const deeper = task ? this.#causes(this.#keys.of(task).groups) : [];
            return deeper.length > 0 ? deeper : [change];
          }),
        ),
      ),
    );
    return distinct(all);
  }
}

function distinct(changes: readonly Change[]): Change[] {
  return [...new Map(changes.map((change) => [change.label, change])).values()];
}
