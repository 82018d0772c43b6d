// Divides a plan into what must stay together, and what must wait for all shards.
import { closure, groupByEach } from '../base/collections.js';
import { shortList } from '../base/names.js';
import type { Task } from '../model/task.js';
import { canSplit, comesLast, runsOnce } from './constraints.js';
import type { PlanGraph } from './plan-graph.js';

/** Work for one job, unless it is a Test task that can be split. */
export interface Unit {
  /** With all that they need. */
  readonly tasks: ReadonlySet<Task>;
  /** The Test task whose classes may go to several jobs, each with all the other tasks. */
  readonly split: Task | undefined;
}

interface Units {
  readonly units: readonly Unit[];
  /** What the job that reports must run itself. */
  readonly after: ReadonlySet<Task>;
  /** What every job runs. */
  readonly everywhere: ReadonlySet<Task>;
  readonly notes: readonly string[];
}

export function unitsOf(plan: PlanGraph, prepared: ReadonlySet<Task>): Units {
  const all = [...plan.withNeeds(plan.running)];
  const neededBy = inverse(all, (task) => plan.needs(task));
  // Whatever needs a task that runs only once is bound to that task's job.
  const bound = closure(
    all.filter((task) => runsOnce(plan, task, prepared)),
    neededBy,
  );
  const ties = (task: Task) => [...plan.needs(task), ...neededBy(task)].filter((other) => bound.has(other));

  const followers = inverse(plan.graph.tasks, (task) => [
    ...plan.graph.upstream(task),
    ...(bound.has(task) ? plan.predecessors(task) : []),
  ]);
  const isFreeReport = (task: Task) => task.role === 'reports' && !bound.has(task);
  const late = closure(
    all.filter((task) => bound.has(task) && comesLast(plan, task, neededBy(task))),
    (task) =>
      [...(bound.has(task) ? ties(task) : neededBy(task)), ...followers(task)].filter(
        (other) =>
          !isFreeReport(other) && (plan.runs(other) || other.kind === 'lifecycle' || bound.has(other)),
      ),
  );
  const files = plan.running.filter(
    (task) =>
      plan.goals.making.has(task) &&
      task.kind === 'output' &&
      task.role !== 'reports' &&
      task.role !== 'cleans',
  );
  const after = new Set([...plan.running.filter((task) => late.has(task)), ...files]);
  const cleans = [...plan.goals.all].filter(
    (task) =>
      task.role === 'cleans' &&
      (plan.planned(task)?.action ?? 'skip') !== 'skip' &&
      !bound.has(task) &&
      !late.has(task),
  );
  const everywhere = plan.withNeeds(cleans);

  const early = plan.running.filter((task) => bound.has(task) && !late.has(task));
  const waitingFor = inverse(early, (task) => plan.testsBefore(task));
  const covered = new Set([...plan.withNeeds(after), ...everywhere]);
  const units: Unit[] = [];
  const notes: string[] = [];
  const add = (members: Iterable<Task>, split?: Task) => {
    const tasks = plan.withNeeds([...members, ...everywhere]);
    for (const task of tasks) covered.add(task);
    units.push({ tasks, split });
  };
  for (const task of early) {
    if (covered.has(task)) continue;
    const group = closure([task], (member) => [
      ...ties(member),
      ...plan.testsBefore(member),
      ...waitingFor(member),
    ]);
    add(group, group.size === 1 && canSplit(task, plan.planned(task)) ? task : undefined);
    if (group.size > 1)
      notes.push(`${listed([...group])} stay in one job: they rely on each other, and cannot be repeated.`);
  }
  // The last tasks bring most others along, and a finalizer comes with the task that it finalizes.
  const free = plan.running.filter((task) => !covered.has(task)).reverse();
  const finalizers = new Set(free.filter((task) => plan.finalized(task).length > 0));
  for (const task of [...free.filter((each) => !finalizers.has(each)), ...finalizers])
    if (!covered.has(task)) add([task]);
  if (units.length === 0 && after.size === 0 && plan.running.length > 0) add([]);

  const tests = [...after].filter((task) => task.kind === 'test');
  if (tests.length > 0)
    notes.push(
      `The job that reports runs ${listed(tests)}, which cannot be parted from work that follows all shards.`,
    );
  return { units, after, everywhere, notes };
}

function inverse(tasks: readonly Task[], next: (task: Task) => readonly Task[]): (task: Task) => Task[] {
  const sources = groupByEach(tasks, next);
  return (task) => sources.get(task) ?? [];
}

function listed(tasks: readonly Task[]): string {
  return shortList(tasks.map(({ id }) => id).sort(), 4);
}
