// How much of a full run's testing a report stands for.
import { groupBy, sum } from '../base/collections.js';
import type { Reason } from '../model/reason.js';
import type { Tests } from '../model/replay.js';
import type { Report } from '../model/report.js';
import type { ClassResult, TaskResult } from '../model/result.js';

/** How long a test class took when it last ran. */
export interface Timing {
  readonly task: string;
  readonly name: string;
  readonly ms: number;
  /** False once its task is seen without it. The time is kept, as a revert can bring it back with its pass. */
  readonly present: boolean;
}

/** A class that a full run of one commit would test. */
export interface TimedClass {
  readonly task: string;
  readonly ms: number;
  /** Undefined if Ripple skipped it. */
  readonly ranBecause: Reason | undefined;
}

export function timeClasses(
  report: Pick<Report, 'tasks'>,
  before: readonly Timing[],
): { classes: TimedClass[]; timings: Timing[] } {
  const byTask = groupBy(before, ({ task }) => task);
  const classes: TimedClass[] = [];
  for (const task of report.tasks.filter(wouldRun)) {
    const known = new Map(byTask.get(task.id)?.map((timing) => [timing.name, timing]));
    // The report lists no classes for a task that was skipped without a look at them.
    const isUnread = task.outcome === 'not-run' && task.classes.length === 0;
    const skipped = isUnread
      ? [...known.values()].filter(({ present }) => present)
      : task.classes.flatMap(({ name, outcome }) => (outcome === 'not-run' && known.get(name)) || []);
    const ran = task.classes.filter(ranTests);
    classes.push(
      ...skipped.map(({ ms }) => ({ task: task.id, ms, ranBecause: undefined })),
      ...ran.map(({ ms, reason }) => ({ task: task.id, ms, ranBecause: reason })),
    );
    for (const timing of known.values()) known.set(timing.name, { ...timing, present: false });
    for (const { name, ms } of [...skipped, ...ran])
      known.set(name, { task: task.id, name, ms, present: true });
    byTask.set(task.id, [...known.values()]);
  }
  return { classes, timings: [...byTask.values()].flat() };
}

/** A full run would also leave out a task that is disabled, unwanted, or behind one that failed. */
function wouldRun({ outcome, reason }: TaskResult): boolean {
  if (outcome === 'not-run') return ['passed-before', 'unaffected', 'not-used'].includes(reason.kind);
  return outcome !== 'blocked' && outcome !== 'skipped';
}

/** Helpers beside the tests are listed as classes too. */
function ranTests({ tests }: ClassResult): boolean {
  return tests.passed + tests.failed + tests.skipped > 0;
}

export function amountOf(classes: readonly TimedClass[]): Tests {
  return { classes: classes.length, ms: sum(classes.map(({ ms }) => ms)) };
}

export function totalOf(amounts: readonly Tests[]): Tests {
  return { classes: sum(amounts.map(({ classes }) => classes)), ms: sum(amounts.map(({ ms }) => ms)) };
}
