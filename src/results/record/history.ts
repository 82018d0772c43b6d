// What the ledger remembers of failures: which tests are flaky, and what failed at which revision.
import type { Ledger } from '../../model/ledger.js';
import { subjectOf } from '../../model/plan.js';
import type { Report } from '../../model/report.js';
import type { OnBase, TestFailure } from '../../model/result.js';
import { passedAfterFailing } from '../verdict/weak-passes.js';

const MOST_FAILURES = 1000;

const testOf = (task: string, test: TestFailure) => `${subjectOf(task, test.className)}#${test.name}`;

/** @param treeKey Of this git tree and command line. Undefined if only a part ran, as with `--only`. */
export function recordHistory(
  ledger: Ledger,
  report: Report,
  treeKey: string | undefined,
  now: number,
): void {
  const count = (subject: string) => {
    ledger.set('flakes', subject, (ledger.get('flakes', subject) ?? 0) + 1, now);
  };
  for (const { id, classes } of report.tasks) {
    for (const result of classes) {
      for (const test of result.flaky) count(testOf(id, test));
      if (passedAfterFailing(result)) count(subjectOf(id, result.name));
    }
  }
  if (treeKey === undefined) return;
  const failures = report.tasks.flatMap(({ id, outcome, classes }) => [
    ...(outcome === 'failed' ? [id] : outcome === 'blocked' || outcome === 'missing' ? [`${id}?`] : []),
    ...classes.flatMap((result) => result.failures.map((test) => testOf(id, test))),
  ]);
  const listed = failures.length > MOST_FAILURES ? [...failures.slice(0, MOST_FAILURES), '?'] : failures;
  if (JSON.stringify(ledger.get('trees', treeKey)) !== JSON.stringify(listed))
    ledger.set('trees', treeKey, listed, now);
}

/**
 * Labels each failure with its past.
 *
 * @param onBase What failed on the base, if that is known. `task?` marks a task without a result, and `?` a list that was cut.
 */
export function withHistory(report: Report, ledger: Ledger, onBase: readonly string[] | undefined): Report {
  const failed = new Set(onBase);
  const stateOf = (task: string, subject: string): OnBase =>
    failed.has(subject)
      ? 'failed'
      : !onBase || failed.has('?') || failed.has(`${task}?`)
        ? 'unknown'
        : 'not-failed';
  const tasks = report.tasks.map((task) => ({
    ...task,
    onBase: task.outcome === 'failed' ? stateOf(task.id, task.id) : undefined,
    classes: task.classes.map((result) => {
      const label = (test: TestFailure): TestFailure => ({
        ...test,
        onBase: stateOf(task.id, testOf(task.id, test)),
        earlierFlakes:
          (ledger.get('flakes', testOf(task.id, test)) ?? 0) +
          (ledger.get('flakes', subjectOf(task.id, result.name)) ?? 0),
      });
      return { ...result, failures: result.failures.map(label), flaky: result.flaky.map(label) };
    }),
  }));
  return { ...report, tasks };
}
