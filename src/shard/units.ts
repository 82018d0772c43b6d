// Divides a plan into what must stay together, and what must wait for all shards.
import { closure, getOrAdd } from '../base/collections.js';
import { some } from '../base/names.js';
import type { Task } from '../model/task.js';
import { canSplit, comesLast, runsOnce } from './constraints.js';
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
    ...(bound.has(task) ? work.predecessors(task) : []),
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

function inverse(tasks: readonly Task[], next: (task: Task) => readonly Task[]): (task: Task) => Task[] {
  const sources = new Map<Task, Task[]>();
  for (const task of tasks)
    for (const other of next(task)) getOrAdd(sources, other, (): Task[] => []).push(task);
  return (task) => sources.get(task) ?? [];
}

function listed(tasks: readonly Task[]): string {
  return some(tasks.map(({ id }) => id).sort(), 4);
}
