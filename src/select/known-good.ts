import { getOrAdd } from '../base/collections.js';
import { keyOf, type Baseline, type Change, type Facts } from '../model/facts.js';
import type { Ledger } from '../model/ledger.js';
import type { RunReason, Standing } from '../model/reason.js';
import type { Task, TaskKind } from '../model/task.js';
import { WIRING } from './tasks/logic-facts.js';
import type { TaskKeys } from './tasks/task-keys.js';
import { outputValueNow } from './traces/file-values.js';
import { Reads } from './traces/reads.js';
import type { ValuedUse } from './traces/recording.js';

const CHANGES_SHOWN = 5;

/**
 * Whether a task's key has passed, and the files that its tests read are unchanged. A Test task's pass also stops
 * counting if one of its classes later fails although it was known good.
 */
export function hasPassed(
  { ledger, reads, tracing }: { readonly ledger: Ledger; readonly reads: Reads; readonly tracing: boolean },
  id: string,
  kind: TaskKind,
  key: string,
): boolean {
  const outcome = ledger.rows('outcomes').get(key);
  const refuted = kind === 'test' ? ledger.rows('refuted').get(id) : undefined;
  if (outcome?.value.passed !== true || (refuted?.at ?? -1) >= outcome.at) return false;
  return (tracing || !outcome.value.traced) && !reads.changeIn(outcome.value.reads);
}

/**
 * Which keys are known good, and what has changed for those that are not. A key is known good if the ledger has a pass
 * for it, or if it occurs on a green base and the ledger has no failure for it. Only such a key may be skipped.
 */
export class KnownGood {
  readonly ledger: Ledger;
  /** Whether a trace may let a class be skipped. */
  readonly tracing: boolean;
  readonly #reads = { task: new Map<Task, Reads>(), classes: new Map<Task, Reads>() };
  readonly #keys: TaskKeys;
  readonly #onBase = new Set<string>();
  readonly #baseline: Map<string, Readonly<Record<string, string>>>;
  readonly #changes = new Map<Facts, Change[]>();
  #isBaseNearer: boolean | undefined;

  constructor(ledger: Ledger, keys: TaskKeys, tracing = false) {
    this.ledger = ledger;
    this.tracing = tracing;
    this.#keys = keys;
    this.#baseline = new Map(ledger.baseline);
  }

  get baseline(): Baseline {
    return this.#baseline;
  }

  /** Adds keys that occur on a green base, with their facts: first those of its tasks, then those of its classes. */
  presume(keys: Iterable<string | undefined>, groups: Iterable<Facts>): void {
    for (const key of keys) if (key !== undefined) this.#onBase.add(key);
    const ofBase = new Map([...groups].map((group) => [group.name, group.toBaseline()]));
    // Changes are counted from the base or from the ledger's last green run, whichever is nearer.
    if (this.#isBaseNearer === undefined) {
      this.#isBaseNearer = this.#distanceTo(ofBase) <= this.#distanceTo(this.#baseline);
      if (this.#isBaseNearer) this.#baseline.clear();
    }
    for (const [name, facts] of ofBase)
      if (this.#isBaseNearer || !this.#baseline.has(name)) this.#baseline.set(name, facts);
    this.#changes.clear();
  }

  #distanceTo(baseline: Baseline): number {
    const changesIn = (group: Facts) =>
      baseline.has(group.name) ? group.changesSince(baseline).map(({ label }) => label) : group.labels;
    return new Set(this.#keys.groups().flatMap(changesIn)).size;
  }

  /** @param level Classes are judged once the class path is built, and the task before. */
  readsOf(test: Task, level: 'task' | 'classes'): Reads {
    const outputValue = (use: ValuedUse) => outputValueNow(use, test, this.#keys, level === 'classes');
    return getOrAdd(
      this.#reads[level],
      test,
      () => new Reads(this.ledger, this.#keys.workspace, outputValue),
    );
  }

  /** Why the pass of a task or of one of its classes, or the word of the base, does not count: a file that it read has changed. */
  changedRead(test: Task, classKey?: string): RunReason | undefined {
    const outcome = this.ledger.get('outcomes', classKey ?? this.#keys.of(test).key);
    const reads = this.readsOf(test, classKey === undefined ? 'task' : 'classes');
    const change = reads.changeIn(outcome ? outcome.reads : this.ledger.get('reads', test.id));
    return change && { kind: 'changed', changes: [change], more: 0 };
  }

  ofTask(task: Task): Standing | undefined {
    const { key } = this.#keys.of(task);
    const standing = this.#byKeyAlone(task, key);
    if (key === undefined || !standing) return undefined;
    // What takes the results of tests must follow them when they run for a file that is in no key.
    if (task.kind !== 'test')
      return this.#keys.graph.judgedBy(task).some((test) => this.changedRead(test)) ? undefined : standing;
    const passes = { ledger: this.ledger, tracing: this.tracing, reads: this.readsOf(task, 'task') };
    if (standing === 'passed-before')
      return hasPassed(passes, task.id, task.kind, key) ? standing : undefined;
    // A class that has failed may still have that key, though the task's key is the base's. So ask class by class.
    return (this.ledger.get('failed', task.id) ?? this.changedRead(task)) ? undefined : standing;
  }

  /** Whether Gradle has been through the user's own command line with this build logic. */
  get hasConfigured(): boolean {
    const key = this.#keys.configurationKey;
    return this.ledger.get('outcomes', key)?.passed ?? this.#onBase.has(key);
  }

  /** Why a report on these tests has yet to pass as it is now set up. It has nothing to work on unless they run. */
  untriedReportOn(test: Task): RunReason | undefined {
    const { graph, logic, files } = this.#keys;
    const reasons = graph.reportsOn(test).map((report) => {
      const setUp = logic.ofReport(report, test);
      // One that only the command line has added is not new.
      const changed = this.changed([this.#baseline.has(setUp.name) ? setUp : files.logic]);
      return (
        changed ?? (this.failure(this.#keys.of(report).key) && ({ kind: 'judged', by: report.id } as const))
      );
    });
    return reasons.find(Boolean);
  }

  /** False if no class of a Test task can be known good, since what they all share is new. */
  mayKnowClassesOf(test: Task): boolean {
    if (this.#onBase.size > 0) return true;
    // A ledger from before this table was added may have passes for any set-up.
    if (this.ledger.rows('setUps').size === 0) return !this.ledger.isEmpty;
    return (
      this.#setUpsOf(test).some((key) => this.ledger.get('setUps', key)) || this.ofTask(test) !== undefined
    );
  }

  noteSetUps(tests: readonly Task[], now: number): void {
    for (const key of tests.flatMap((test) => this.#setUpsOf(test)))
      this.ledger.keep('setUps', key, true, now);
  }

  /** What the keys of its classes share, and what their trace keys do. */
  #setUpsOf(test: Task): string[] {
    const shared = this.#keys.sharedByClasses(test);
    const ofTraces = this.tracing ? [this.#keys.withoutLooseFiles(test, shared)] : [];
    return [shared, ...ofTraces].map((groups) => keyOf(test.id, groups));
  }

  ofClass(test: Task, key: string): Standing | undefined {
    return this.changedRead(test, key) ? undefined : this.#byKeyAlone(test, key);
  }

  #byKeyAlone(task: Task, key: string | undefined): Standing | undefined {
    if (key === undefined) return undefined;
    const outcome = this.ledger.get('outcomes', key);
    if (outcome) return outcome.passed ? 'passed-before' : undefined;
    return this.#onBase.has(key) && this.#keys.isPresumable(task) ? 'unaffected' : undefined;
  }

  /** Why a task that is not known good is not. */
  whyAffected(task: Task): RunReason {
    const { key, unknown, groups } = this.#keys.of(task);
    if (unknown) return { kind: 'unknown', ...unknown };
    const read = () =>
      [task, ...this.#keys.graph.judgedBy(task)].map((each) => this.changedRead(each)).find(Boolean);
    return this.failure(key) ?? this.changed(groups) ?? read() ?? { kind: 'no-record' };
  }

  failure(key: string | undefined): RunReason | undefined {
    return this.ledger.get('outcomes', key)?.passed === false ? { kind: 'failed-before' } : undefined;
  }

  changed(groups: readonly Facts[]): RunReason | undefined {
    const all = this.#causes(groups);
    const changes = all.length > 1 ? all.filter(({ label }) => label !== WIRING) : all;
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
