import { closure, groupByEach } from '../base/collections.js';
import { shortList } from '../base/names.js';
import { pathIn } from '../model/facts.js';
import type { PlannedTask } from '../model/plan.js';
import type { Task } from '../model/task.js';
import type { AlwaysRun } from './always-run.js';
import { howToPin, notesOnCostlyChanges } from './costly-changes.js';
import type { KnownGood } from './known-good.js';
import type { TaskKeys } from './tasks/task-keys.js';
import { tasksBesideClasspath } from './tasks/test-classpath.js';

const MOST_CAUSES = 5;

export function onlyIgnoredNote(paths: readonly string[]): string[] {
  const more = paths.length > 3 ? ' and more' : '';
  return paths.length === 0 ? [] : [`Only ignored files changed: ${paths.slice(0, 3).join(', ')}${more}.`];
}

/** @param excepted The Test tasks for which a green base does not count. */
export function notesOnBase(excepted: readonly Task[], keys: TaskKeys): string[] {
  if (excepted.length === 0) return [];
  const before = closure(excepted, (task) => keys.graph.upstream(task));
  const moving = [...new Set([...before].flatMap((task) => task.moving))];
  const names = shortList(
    excepted.map(({ id }) => id),
    MOST_CAUSES,
  );
  return [
    `The base says nothing about tasks with an onlyIf, or with snapshot, dynamic or outside dependencies: ${names}.`,
    ...(moving.length > 0 ? [`${shortList(moving, 3)} can change with no commit. ${howToPin(moving)}`] : []),
  ];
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
  if (!affected) notes.push(...onlyIgnoredNote(ignored.map(({ label }) => pathIn(label) ?? label)));

  if (knownGood.changed([keys.files.logic]))
    notes.push(
      ...opaqueNotes(keys.graph.resolve(tasks.flatMap(({ id, standing }) => (standing ? [] : id))), keys),
    );

  notes.push(...notesOnCostlyChanges(tasks, keys, knownGood));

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

/** Why an edit to build logic affects these tasks, whatever it did to them. Only Test tasks take long enough to be named. */
function opaqueNotes(affected: readonly Task[], keys: TaskKeys): string[] {
  if (keys.opaque !== undefined) return [`Any edit to build logic runs everything, because ${keys.opaque}.`];
  const causeOf = (test: Task) => {
    const before = tasksBesideClasspath(keys.graph, test);
    const cause = [test, ...before].map((task) => keys.logic.opaqueFor(task)).find(Boolean);
    const why = cause?.logic.opaque ?? cause?.unknown ?? 'its code uses a value of the build';
    return cause && (cause === test ? why : `of ${cause.id}: ${why}`);
  };
  const byCause = groupByEach(affected, (task) => (task.kind === 'test' ? [causeOf(task) ?? []].flat() : []));
  return [...byCause].slice(0, MOST_CAUSES).map(([cause, tests]) => {
    const names = shortList(
      tests.map(({ id }) => id),
      3,
    );
    return `Any edit to build logic runs ${names}, because ${cause}.`;
  });
}
