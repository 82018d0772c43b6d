// What must stay together, and what must wait for all shards.
import { closure, getOrAdd, lazy } from '../base/collections.js';
import { matchesWildcard } from '../base/wildcard.js';
import type { Task } from '../gradle/model.js';
import type { PlannedTask } from '../select/plan.js';
import { isSetUp } from '../select/task-graph.js';
import { releases, starts, stops } from './effects.js';
import type { Work } from './work.js';

/** Work for one job, unless it is a Test task that can be split. */
export interface Unit {
  /** With all that they need. */
  readonly tasks: ReadonlySet<Task>;
  /** The Test task whose classes may go to several jobs, each with all the other tasks. */
  readonly split: Task | undefined;
}

export interface Units {
  readonly units: readonly Unit[];
  /** What the job that reports must run itself. */
  readonly after: ReadonlySet<Task>;
  /** What every job runs. */
  readonly everywhere: ReadonlySet<Task>;
  readonly notes: readonly string[];
}

/** @param prepared What the plan has run already, which shows that it bears repeating. */
export function unitsOf(work: Work, prepared: ReadonlySet<Task>): Units {
  const all = [...work.withNeeds(work.running)];
  const neededBy = inverse(all, (task) => work.needs(task));
  // Whatever needs a task that runs only once is bound to that task's job.
  const bound = closure(
    all.filter((task) => runsOnce(work, task, prepared)),
    neededBy,
  );
  const ties = (task: Task) => [...work.needs(task), ...neededBy(task)].filter((other) => bound.has(other));

  const followers = inverse(work.graph.tasks, (task) => [
    ...work.graph.upstream(task),
    ...work.predecessors(task),
  ]);
  const isFreeReport = (task: Task) => task.role === 'reports' && !bound.has(task);
  const late = closure(
    all.filter((task) => bound.has(task) && comesLast(work, task, neededBy(task))),
    (task) =>
      [...(bound.has(task) ? ties(task) : neededBy(task)), ...followers(task)].filter(
        (other) =>
          !isFreeReport(other) && (work.runs(other) || other.kind === 'lifecycle' || bound.has(other)),
      ),
  );
  const files = work.running.filter(
    (task) =>
      work.goals.making.has(task) &&
      task.kind === 'output' &&
      task.role !== 'reports' &&
      task.role !== 'cleans',
  );
  const after = new Set([...work.running.filter((task) => late.has(task)), ...files]);
  const cleans = [...work.goals.all].filter(
    (task) =>
      task.role === 'cleans' &&
      (work.planned(task)?.action ?? 'skip') !== 'skip' &&
      !bound.has(task) &&
      !late.has(task),
  );
  const everywhere = work.withNeeds(cleans);

  const early = work.running.filter((task) => bound.has(task) && !late.has(task));
  const gatedBy = inverse(early, (task) => work.gates(task));
  const covered = new Set([...work.withNeeds(after), ...everywhere]);
  const units: Unit[] = [];
  const notes: string[] = [];
  const add = (members: Iterable<Task>, split?: Task) => {
    const tasks = work.withNeeds([...members, ...everywhere]);
    for (const task of tasks) covered.add(task);
    units.push({ tasks, split });
  };
  for (const task of early) {
    if (covered.has(task)) continue;
    const group = closure([task], (member) => [...ties(member), ...work.gates(member), ...gatedBy(member)]);
    add(group, group.size === 1 && canSplit(task, work.planned(task)) ? task : undefined);
    if (group.size > 1)
      notes.push(`${listed([...group])} stay in one job: they rely on each other, and cannot be repeated.`);
  }
  // The last tasks bring most others along, and a finalizer comes with the task that it finalizes.
  const free = work.running.filter((task) => !covered.has(task)).reverse();
  const finalizers = new Set(free.filter((task) => work.finalized(task).length > 0));
  for (const task of [...free.filter((each) => !finalizers.has(each)), ...finalizers])
    if (!covered.has(task)) add([task]);
  if (units.length === 0 && after.size === 0 && work.running.length > 0) add([]);

  const tests = [...after].filter((task) => task.kind === 'test');
  if (tests.length > 0)
    notes.push(
      `The job that reports runs ${listed(tests)}, which cannot be parted from work that follows all shards.`,
    );
  return { units, after, everywhere, notes };
}

function runsOnce(work: Work, task: Task, prepared: ReadonlySet<Task>): boolean {
  if (task.kind === 'test' || releases(task)) return true;
  if (task.role === 'reports') return false;
  if (work.gates(task).length > 0) return true;
  const finalized = work.finalized(task);
  const takesDown = lazy(
    () =>
      (isSetUp(task) || task.role === 'cleans') &&
      work.setUpOf(finalized.length > 0 ? finalized : [task]).length > 0,
  );
  if (work.goals.making.has(task) && isSetUp(task)) return !starts(task) && !(stops(task) && takesDown());
  if (finalized.length === 0 || prepared.has(task) || takesDown()) return false;
  return (
    finalized.length > 1 || (isSetUp(task) && !stops(task) && finalized.some(({ kind }) => kind === 'test'))
  );
}

/** Whether a task that is bound to one job must wait for all shards. */
function comesLast(work: Work, task: Task, users: readonly Task[]): boolean {
  const { graph, goals } = work;
  if (task.kind === 'test' || task.role === 'reports') return false;
  if (releases(task)) {
    const before = closure(graph.upstream(task), (other) => graph.upstream(other));
    return goals.all.has(task) || [...before].some((other) => other.role === 'verifies' && work.runs(other));
  }
  if (stops(task) && users.length > 0) return false;
  if (goals.making.has(task) && task.role !== 'cleans') {
    // In `gradle test install smokeTest` the set-up is meant to wait for the first tests.
    const waits =
      task.requested && work.running.some((other) => other.kind === 'test' && graph.isBefore(other, task));
    const serves = isSetUp(task) && users.some((other) => other.role === 'verifies');
    return !serves || waits;
  }
  // Waiting leaves the tests free to be split, which joining them would not.
  return (
    work.gates(task).length > 0 && graph.judgedBy(task).length === 0 && work.finalized(task).length === 0
  );
}

function canSplit(task: Task, planned: PlannedTask | undefined): boolean {
  if (!planned?.classes?.some((each) => each.run) || planned.whole !== undefined) return false;
  // Gradle fails a task whose filter matches nothing, but a part of a task must be allowed to be empty.
  const filters = (task.test?.namePatterns ?? []).filter((patterns) => patterns.length > 0);
  const passesFilters = (name: string) =>
    filters.every((patterns) =>
      patterns.some((pattern) =>
        [name, name.slice(name.lastIndexOf('.') + 1)].some((each) => matchesWildcard(pattern, each)),
      ),
    );
  return (
    filters.length === 0 ||
    planned.standing !== undefined ||
    planned.classes.some((each) => !each.run || (each.ms !== undefined && passesFilters(each.name)))
  );
}

function inverse(tasks: readonly Task[], next: (task: Task) => readonly Task[]): (task: Task) => Task[] {
  const sources = new Map<Task, Task[]>();
  for (const task of tasks)
    for (const other of next(task)) getOrAdd(sources, other, (): Task[] => []).push(task);
  return (task) => sources.get(task) ?? [];
}

function listed(tasks: readonly Task[]): string {
  const ids = tasks.map(({ id }) => id).sort();
  return ids.slice(0, 4).join(', ') + (ids.length > 4 ? ` and ${ids.length - 4} more` : '');
}
