// What each invocation of Gradle leaves out.
import { closure } from '../base/collections.js';
import type { RunOptions } from '../model/execution.js';
import type { Plan, PlannedTask } from '../model/plan.js';
import type { Report } from '../model/report.js';
import type { TaskResult } from '../model/result.js';
import type { Tracing } from '../model/trace.js';
import { isOwnEntry } from './classes/class-keys.js';
import type { TaskKeys } from './tasks/task-keys.js';

function optionsFor(
  plan: Plan,
  runs: (task: PlannedTask) => boolean,
  leftOut: (task: PlannedTask) => string[],
  forced: readonly string[],
): RunOptions {
  const narrowed = plan.tasks
    .filter(runs)
    .map((task) => [task.id, leftOut(task)] as const)
    .filter(([, files]) => files.length > 0);
  const filtered = plan.tasks
    .filter(runs)
    .map(({ id, classes = [] }) => [id, classes.flatMap((each) => each.leftOut ?? [])] as const)
    .filter(([, tests]) => tests.length > 0);
  return {
    // A disabled task is Gradle's to skip: another task may still enable it.
    skipped: plan.tasks.filter((task) => !runs(task) && task.kind !== 'disabled').map(({ id }) => id),
    inspected: [],
    excluded: Object.fromEntries(narrowed),
    excludedTests: Object.fromEntries(filtered),
    mayBeEmpty: [...narrowed, ...filtered].map(([id]) => id),
    oneJvm: [],
    failedFirst: [],
    forced,
  };
}

const skippedFiles = (task: PlannedTask) =>
  task.classes?.flatMap((each) => (each.run ? [] : each.files)) ?? [];

export function runOptionsFor(plan: Plan, forced: readonly string[]): RunOptions {
  // A task that runs whole forks as in a plain run. A part of one would be dealt out in another way.
  const oneJvm = plan.tasks.filter(
    ({ classes = [] }) =>
      classes.some(({ run, sequences }) => run && sequences) && classes.some(({ run }) => !run),
  );
  return {
    ...optionsFor(plan, (task) => task.action === 'run', skippedFiles, forced),
    oneJvm: oneJvm.map(({ id }) => id),
  };
}

/** Undefined if no Test task runs. */
export function tracingFor(plan: Plan, keys: TaskKeys): Tracing | undefined {
  const running = keys.graph.resolve(plan.tasks.flatMap(({ id, action }) => (action === 'run' ? id : [])));
  const tests = running.filter(({ kind, test }) => kind === 'test' && test);
  const libraries = tests.flatMap(
    (task) => task.test?.classpath.filter((path) => !isOwnEntry(path, task, keys)) ?? [],
  );
  return tests.length === 0
    ? undefined
    : { tasks: tests.map(({ id }) => id), libraries: [...new Set(libraries)] };
}

/**
 * Runs the failed classes again, and what their failure held up. Undefined if there are none. A task
 * whose JVM failed, or that stopped early, is not tried again: its other classes have no result.
 */
export function retryOptionsFor(plan: Plan, report: Report): RunOptions | undefined {
  const results = new Map(report.tasks.map((task) => [task.id, task]));
  const planned = new Map(plan.tasks.filter((task) => task.action === 'run').map((task) => [task.id, task]));
  const has = (task: TaskResult | undefined, outcome: string) =>
    task?.classes.some((each) => each.outcome === outcome) === true;
  const again = new Set(
    [...planned.keys()].filter((id) => has(results.get(id), 'failed') && results.get(id)?.ranThrough),
  );
  if (again.size === 0) return undefined;

  const wanted = new Set(again);
  const stands = (id: string) =>
    wanted.has(id) || !['failed', 'missing', 'blocked'].includes(results.get(id)?.outcome ?? '');
  for (const task of planned.values())
    if (results.get(task.id)?.outcome === 'blocked' && task.dependsOn.every(stands)) wanted.add(task.id);
  const setUp = withSetUp(planned, wanted);

  const leftOut = (task: PlannedTask) => {
    if (!again.has(task.id)) return skippedFiles(task);
    const failed = new Set(
      results.get(task.id)?.classes.flatMap(({ name, outcome }) => (outcome === 'failed' ? name : [])),
    );
    const narrowable =
      task.whole === undefined &&
      [...failed].every((name) => task.classes?.some((each) => each.name === name));
    return narrowable
      ? (task.classes?.flatMap((each) => (failed.has(each.name) ? [] : each.files)) ?? [])
      : skippedFiles(task);
  };
  return { ...optionsFor(plan, (task) => setUp.has(task.id), leftOut, []), failedFirst: [...again] };
}

/** Runs the tests that a rerun asks for once more. Undefined if none of their tasks ran to its end. */
export function repeatOptionsFor(plan: Plan, report: Report): RunOptions | undefined {
  const planned = new Map(plan.tasks.filter((task) => task.action === 'run').map((task) => [task.id, task]));
  const askedIn = ({ asks = [], classes = [], whole }: PlannedTask) => {
    const asked = new Set(asks.map(({ className }) => className));
    return new Set(classes.filter(({ name, run }) => run && (whole !== undefined || asked.has(name))));
  };
  // A shard may hold a task, and none of the classes that are asked for.
  const holdsAsked = (task: PlannedTask | undefined) =>
    task?.asks && (!task.classes || askedIn(task).size > 0);
  const again = report.tasks.filter(({ id, ranThrough }) => ranThrough && holdsAsked(planned.get(id)));
  if (again.length === 0) return undefined;
  const setUp = withSetUp(planned, new Set(again.map(({ id }) => id)));
  const leftOut = (task: PlannedTask) => {
    const asked = askedIn(task);
    return task.classes?.flatMap((each) => (asked.has(each) ? [] : each.files)) ?? [];
  };
  return optionsFor(plan, (task) => setUp.has(task.id), leftOut, []);
}

/** What has made its outputs is done. Set-up without outputs, such as a database, has been taken down. */
function withSetUp(planned: ReadonlyMap<string, PlannedTask>, wanted: ReadonlySet<string>): Set<string> {
  const isSetUpOrTearDown = (id: string) =>
    planned.get(id)?.kind === 'effect' && planned.get(id)?.repeatable === true;
  const before = closure(
    wanted,
    (id) => planned.get(id)?.dependsOn.filter((other) => planned.get(other)?.kind !== 'test') ?? [],
  );
  return closure(
    [...before].filter((id) => wanted.has(id) || isSetUpOrTearDown(id)),
    (id) => planned.get(id)?.finalizers ?? [],
  );
}
