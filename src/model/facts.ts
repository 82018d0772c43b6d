// A key is a hash of facts. A fact is a label and a value, such as `file core/A.java` and its git blob id. Because
// facts have labels, Ripple can also tell which of them changed.
import { digestOf, digestOfBytes } from '../base/digest.js';

/** The facts of an earlier run, by group and label. Their digests are short: they explain a run, and skip nothing. */
export type Baseline = ReadonlyMap<string, Readonly<Record<string, string>>>;

export interface Change {
  readonly label: string;
  readonly how: 'changed' | 'added' | 'removed';
}

export function brief(value: string): string {
  return digestOfBytes(value).slice(0, 6);
}

/** Undefined unless it is the label of one of the repository's files. */
export function pathIn(label: string): string | undefined {
  return label.startsWith('file ') ? label.slice('file '.length) : undefined;
}

type Values = Iterable<readonly [string, string]>;

function byLabel(values: Values): Map<string, string> {
  const known = new Map<string, string>();
  for (const [label, value] of values) {
    // Two libraries may share a file name, and neither may hide the other.
    const earlier = known.get(label);
    known.set(label, earlier === undefined || earlier === value ? value : digestOf([earlier, value]));
  }
  return known;
}

/** A named group of facts, which many keys can share. The order of its facts counts. */
export class Facts {
  readonly name: string;
  readonly #given: ReadonlyMap<string, string> | (() => Values);
  #digest: string | undefined;

  /** @param values A function if they are seldom needed, and not worth keeping. */
  constructor(name: string, values: Values | (() => Values)) {
    this.name = name;
    this.#given = typeof values === 'function' ? values : byLabel(values);
  }

  get #values(): ReadonlyMap<string, string> {
    return typeof this.#given === 'function' ? byLabel(this.#given()) : this.#given;
  }

  get digest(): string {
    return (this.#digest ??= digestOf([...this.#values].flat()));
  }

  get labels(): string[] {
    return [...this.#values.keys()];
  }

  /** Those of the repository's files among them. */
  get paths(): string[] {
    return this.labels.flatMap((label) => pathIn(label) ?? []);
  }

  get isEmpty(): boolean {
    return this.#values.size === 0;
  }

  toBaseline(): Record<string, string> {
    return Object.fromEntries([...this.#values].map(([label, value]) => [label, brief(value)]));
  }

  /** Empty if the baseline does not know this group. */
  changesSince(baseline: Baseline): Change[] {
    const known = baseline.get(this.name);
    if (!known) return [];
    const before = new Map(Object.entries(known));
    const changes: Change[] = [];
    for (const [label, value] of this.#values) {
      if (!before.has(label)) changes.push({ label, how: 'added' });
      else if (before.get(label) !== brief(value)) changes.push({ label, how: 'changed' });
      before.delete(label);
    }
    for (const label of before.keys()) changes.push({ label, how: 'removed' });
    return changes;
  }
}

export type FactsToSave = Pick<Facts, 'name' | 'toBaseline'>;

export function keyOf(subject: string, groups: readonly Facts[], ...more: string[]): string {
  const filled = groups.filter((group) => !group.isEmpty);
  return digestOf([subject, ...filled.flatMap((group) => [group.name, group.digest]), ...more]);
}
