// A class may fail only because of what another left behind in its JVM. No key shows that, so a
// failed class runs again with the classes that came before it.
import { groupByEach } from '../base/collections.js';
import { digestOf } from '../base/digest.js';
import type { Ledger, Sequence } from '../model/ledger.js';
import { subjectOf, type PlannedClass } from '../model/plan.js';
import type { RunReason } from '../model/reason.js';

type ByName = ReadonlyMap<string, PlannedClass>;

const FORKS = 'a class failed after others, and only a whole run deals them out to its JVMs as Gradle does';

/** The ledger's id for these classes in this order. It changes with the key of any of them. */
export function sequenceId(task: string, names: readonly string[], classes: ByName): string {
  return subjectOf(task, digestOf(names.flatMap((name) => [name, classes.get(name)?.key ?? ''])));
}

export function sequencesOf(ledger: Ledger, task: string): [string, Sequence][] {
  return [...ledger.rows('sequences')].flatMap(([id, { value }]): [string, Sequence][] =>
    value && id.startsWith(`${task}/`) ? [[id, value]] : [],
  );
}

/** Adds the classes that have to run with a failed one, and marks them so that they stay together. */
export function withSequences(
  task: string,
  classes: readonly PlannedClass[],
  ledger: Ledger,
): PlannedClass[] {
  const byName = new Map(classes.map((each) => [each.name, each]));
  const due = sequencesOf(ledger, task)
    .filter(([id, sequence]) => isDue(task, id, sequence, byName, ledger))
    .map(([id, sequence]) => ({ id, forks: sequence.forks, ...membersOf(sequence, classes, byName) }))
    .filter(({ failed }) => failed.length > 0);
  const repeated = due.filter(({ failed }) => failed.some(({ alone }) => !alone));
  const suspects = new Set(due.flatMap(({ failed }) => failed));

  const reasons = new Map<PlannedClass, RunReason>();
  for (const { members, failed } of repeated)
    for (const each of members)
      reasons.set(
        each,
        suspects.has(each)
          ? { kind: 'failed-after' }
          : { kind: 'came-before', failed: failed.at(-1)?.name ?? '' },
      );
  // One fork's classes can be repeated in one JVM, but not beside others, which might undo what was left behind.
  const running = new Set([...classes.filter(({ run }) => run), ...reasons.keys()]);
  const whole = repeated.filter(
    ({ forks, members }) => forks === 'restarted' || (forks !== 'one' && members.length < running.size),
  );
  const rows = groupByEach(due, (row) => (whole.includes(row) ? classes : row.members));

  return classes.map((each): PlannedClass => {
    const reason = reasons.get(each) ?? (whole.length > 0 ? { kind: 'whole', cause: FORKS } : undefined);
    const hasFailed = suspects.has(each) || ledger.get('outcomes', each.key)?.passed === false;
    return {
      ...each,
      ...(reason && { run: true, reason: each.run ? each.reason : reason, leftOut: undefined }),
      alone: each.alone && hasFailed ? true : undefined,
      sequences: rows.get(each)?.map(({ id }) => id),
    };
  });
}

/** Whether the classes must run together again. Their own passes, each from another run, do not settle that. */
function isDue(task: string, id: string, sequence: Sequence, classes: ByName, ledger: Ledger): boolean {
  // A change that mended the failure may be reverted, and the classes' own passes would then hide it.
  const isBack = sequence.failed.filter(([name, key]) => classes.get(name)?.key === key);
  if (isBack.some(([, key]) => ledger.get('outcomes', key)?.passed === false)) return true;
  if (isBack.length > 0 && sequenceId(task, sequence.classes, classes) === id) return true;
  if (!sequence.open) return false;
  return sequence.failed.some(([, key]) => key === '') || !passedTogether(sequence, classes, ledger);
}

/** Whether the classes are as they were in one earlier run in which all passed, or as on the green base. */
function passedTogether(sequence: Sequence, classes: ByName, ledger: Ledger): boolean {
  if (sequence.failed.some(([name]) => !classes.has(name))) return false;
  const runs = new Set(
    sequence.classes.flatMap((name) => {
      const each = classes.get(name);
      if (!each) return [];
      if (each.standing === 'not-used') return undefined;
      return each.standing && (ledger.rows('outcomes').get(each.key)?.at ?? 'base');
    }),
  );
  return runs.size === 1 && !runs.has(undefined);
}

/** A class that is gone may have been renamed, so those that have never run stand in for it. */
function membersOf(sequence: Sequence, classes: readonly PlannedClass[], byName: ByName) {
  const present = (names: readonly string[]) => {
    const found = names.flatMap((name) => byName.get(name) ?? []);
    const renamed = found.length < names.length ? classes.filter(isNew) : [];
    return [...new Set([...found, ...renamed])];
  };
  const known = new Set(sequence.classes);
  const isNew = ({ name, standing, ms }: PlannedClass) => !standing && ms === undefined && !known.has(name);
  return { members: present(sequence.classes), failed: present(sequence.failed.map(([name]) => name)) };
}
