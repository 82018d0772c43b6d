import { getOrAdd, groupBy, sum } from '../base/collections.js';
import type { PlannedTask } from '../model/plan.js';
import type { Sharding, ShardOptions, Share, SharedTask } from '../model/share.js';
import type { Task } from '../model/task.js';
import { toPrepare } from '../select/tasks/preparation.js';
import type { TaskGraph } from '../select/tasks/task-graph.js';
import { balance } from './balance.js';
import type { Item, Step } from './bin-packing.js';
import { groupsOf } from './constraints.js';
import { PlanGraph } from './plan-graph.js';
import { unitsOf, type Unit } from './units.js';
import { totalOf, weigher, type Weight } from './weights.js';

/** Timings vary, so a job must save this many times its start-up. */
const CLEARLY = 1.5;
const MOST_NOTES = 8;

type Weigh = (task: Task) => Weight;
/** The classes that one job runs of each Test task that may be split. */
type Parts = ReadonlyMap<Task | undefined, readonly Piece[]>;

/** A unit, or those of its classes that cannot be parted. */
interface Piece extends Item {
  readonly unit: Unit;
  readonly names: readonly string[];
}

/** Shares out the tasks that a plan runs. The same plan always gives the same shares. */
export function shardPlan(graph: TaskGraph, tasks: readonly PlannedTask[], options: ShardOptions): Sharding {
  const plan = new PlanGraph(graph, tasks);
  if (plan.running.length === 0) return { shards: [], after: undefined, notes: [] };
  const inspected = graph.tasks.filter((task) => plan.planned(task)?.classes !== undefined);
  const prepared = new Set(toPrepare(graph, inspected, plan.goals.all).keys());
  const weigh = weigher(plan, prepared);
  const unowned = new Set(plan.running);
  const shareOf = (members: ReadonlySet<Task>, parts: Parts, mayOwn: (task: Task) => boolean): Share => {
    const shared = graph.tasks
      .filter((task) => members.has(task))
      .map((task): [SharedTask, number] => {
        const [weight, part] = [weigh(task), parts.get(task)];
        const classes = part?.flatMap(({ names }) => names).sort();
        if (!part || classes?.length === weight.classes.length)
          return [{ id: task.id, owned: mayOwn(task) && unowned.delete(task) }, totalOf(weight)];
        return [{ id: task.id, owned: true, classes }, weight.ms + sum(part.map(({ ms }) => ms))];
      });
    return { tasks: shared.map(([task]) => task), estimatedMs: sum(shared.map(([, ms]) => ms)) };
  };
  if (options.most <= 1)
    return { shards: [shareOf(new Set(plan.running), new Map(), () => true)], after: undefined, notes: [] };

  const { units, after, everywhere, notes } = unitsOf(plan, prepared);
  const jobs = balance(piecesOf(units, plan, weigh), options.most, Math.max(1, options.startUpMs * CLEARLY));
  const shards = jobs.map((pieces) =>
    shareOf(
      new Set([...new Set(pieces.map(({ unit }) => unit))].flatMap((unit) => [...unit.tasks])),
      groupBy(pieces, ({ unit }) => unit.split),
      (task) => !after.has(task),
    ),
  );
  const whole = tasks.flatMap(({ id, action, whole: cause }) =>
    action === 'run' && cause !== undefined ? `${id} is not split: ${cause}.` : [],
  );
  const fewer = `The work takes ${shards.length} of up to ${options.most} shards: another would not save clearly more than its start-up costs.`;
  return {
    shards,
    after:
      after.size > 0 ? shareOf(plan.withNeeds([...after, ...everywhere]), new Map(), () => true) : undefined,
    notes: [
      ...(shards.length > 0 && shards.length < options.most ? [fewer] : []),
      ...[...notes, ...whole].slice(0, MOST_NOTES),
    ],
  };
}

/** Whether the job that plans should run the work itself: even halving it would not pay for a job. */
export function isSmall({ shards, after }: Sharding, options: ShardOptions): boolean {
  const totalMs = sum([...shards, after].map((share) => share?.estimatedMs ?? 0));
  return shards.length <= 1 && totalMs / 2 <= options.startUpMs * CLEARLY;
}

function piecesOf(units: readonly Unit[], plan: PlanGraph, weigh: Weigh): Piece[] {
  const users = groupBy(
    units.flatMap((unit) => [...unit.tasks]),
    (task) => task,
  );
  const steps = new Map<Task, Step>();
  return units.flatMap((unit) => {
    const stepOf = (task: Task) =>
      getOrAdd(steps, task, () => ({ ms: task === unit.split ? weigh(task).ms : totalOf(weigh(task)) }));
    const tasks = [...unit.tasks];
    if (unit.split) {
      const setUp = tasks.map(stepOf);
      const groupOf = groupsOf(plan.planned(unit.split)?.classes ?? []);
      return [...groupBy(weigh(unit.split).classes, ({ name }) => groupOf.get(name) ?? name).values()].map(
        (same) => ({
          unit,
          names: same.map(({ name }) => name),
          ms: sum(same.map(({ ms }) => ms)),
          setUp,
        }),
      );
    }
    const isShared = (task: Task) => users.get(task)?.length !== 1;
    const ms = sum(tasks.filter((task) => !isShared(task)).map((task) => totalOf(weigh(task))));
    return { unit, names: [], ms, setUp: tasks.filter(isShared).map(stepOf) };
  });
}
