import type { AlwaysRun } from './always-run.js';
import type { Knowledge } from './knowledge.js';
import type { PlannedTask } from './plan.js';
import type { TaskKeys } from './task-keys.js';

/** What a reader of the plan should know, and no single task tells. */
export function notesOn(
  tasks: readonly PlannedTask[],
  keys: TaskKeys,
  knowledge: Knowledge,
  alwaysRun: AlwaysRun,
): string[] {
  const notes: string[] = [];
  const ignored = keys.ignoredFacts.changesSince(knowledge.baseline);
  const affected = keys.graph
    .resolve(tasks.filter((task) => !task.standing && task.kind !== 'effect').map(({ id }) => id))
    .some((task) => knowledge.changed(keys.of(task).groups));
  if (ignored.length > 0 && !affected) {
    const names = ignored.slice(0, 3).map(({ label }) => label.replace(/^file /, ''));
    notes.push(
      `Only ignored files changed: ${names.join(', ')}${ignored.length > names.length ? ' and more' : ''}.`,
    );
  }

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
