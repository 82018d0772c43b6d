import type { PlannedTask } from '../model/plan.js';
import type { AlwaysRun } from './always-run.js';
import type { KnownGood } from './known-good.js';
import type { TaskKeys } from './tasks/task-keys.js';

export function onlyIgnoredNote(paths: readonly string[]): string[] {
  const more = paths.length > 3 ? ' and more' : '';
  return paths.length === 0 ? [] : [`Only ignored files changed: ${paths.slice(0, 3).join(', ')}${more}.`];
}

/** What a reader of the plan should know, and no single task tells. */
export function notesOn(
  tasks: readonly PlannedTask[],
  keys: TaskKeys,
  knownGood: KnownGood,
  alwaysRun: AlwaysRun,
): string[] {
  const notes: string[] = [];
  const ignored = keys.ignoredFacts.changesSince(knownGood.baseline);
  const affected = keys.graph
    .resolve(tasks.filter((task) => !task.standing && task.kind !== 'effect').map(({ id }) => id))
    .some((task) => knownGood.changed(keys.of(task).groups));
  if (!affected) notes.push(...onlyIgnoredNote(ignored.map(({ label }) => label.replace(/^file /, ''))));

  const partly = new Set(
    tasks
      .filter((task) => task.action === 'skip' || task.classes?.some((each) => !each.run))
      .map(({ id }) => id),
  );
  const running = keys.graph.resolve(tasks.filter((task) => task.action === 'run').map(({ id }) => id));
  for (const report of running.filter((task) => task.role === 'reports')) {
    if (keys.graph.testsBehind(report).some(({ id }) => partly.has(id))) {
      notes.push(`The figures of ${report.id} are partial: they cover only the tests that ran.`);
    }
  }

  if (!tasks.some((task) => task.reason.kind === 'blocked' || (task.whole !== undefined && !task.classes))) {
    for (const pattern of alwaysRun.unused())
      notes.push(`The always-run pattern ${pattern} matches no requested task and no test class.`);
  }
  return notes;
}
