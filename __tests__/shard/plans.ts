// Plans for hand-made graphs.
import type { PlannedTask } from '../../src/model/plan.js';
import type { Sharding, Share } from '../../src/model/share.js';
import { withNeeds } from '../../src/select/tasks/needs.js';
import { shardPlan } from '../../src/shard/shard-plan.js';
import { keysOf, type TaskSketch } from '../support/models.js';
import { testTask } from '../support/runs.js';

export interface Sketch extends TaskSketch {
  /** The timing of each class that runs. */
  readonly times?: (number | undefined)[];
  /** Selection has no reason of its own to run it. */
  readonly idle?: boolean;
  readonly planned?: Partial<PlannedTask>;
}

export const MINUTE = 60_000;

export const suite = (id: string, more: Partial<Sketch> = {}): Sketch => ({
  id,
  classpath: [],
  requested: true,
  times: [MINUTE, MINUTE, MINUTE, MINUTE],
  ...more,
});

export function planned(sketches: Sketch[]) {
  const { graph } = keysOf(sketches, {});
  const wanted = graph.tasks.filter((task, index) => task.kind !== 'lifecycle' && !sketches[index].idle);
  const running = withNeeds(graph, new Map(wanted.map((task) => [task, { kind: 'no-record' }])), () => true);
  const tasks = graph.tasks.map((task, index): PlannedTask => {
    const { times, planned: more } = sketches[index];
    const base = testTask(times?.map((_, each) => `C${each}`) ?? []);
    return {
      ...base,
      id: task.id,
      kind: task.kind,
      action: running.has(task) ? 'run' : 'skip',
      classes: times && base.classes.map((each, at) => ({ ...each, ms: times[at] })),
      ...more,
    };
  });
  return { graph, tasks: tasks.filter(({ kind }) => kind !== 'lifecycle') };
}

export function shard(sketches: Sketch[], most = 2, startUpMs = 1000): Sharding {
  const { graph, tasks } = planned(sketches);
  return shardPlan(graph, tasks, { most, startUpMs });
}

/** A task that is not owned is in brackets, and a part of a task is followed by its number of classes. */
const line = (share: Share) =>
  share.tasks
    .map(({ id, owned, classes }) => (owned ? id : `(${id})`) + (classes ? `/${classes.length}` : ''))
    .join(' ');

export function layout(sketches: Sketch[], most = 2) {
  const { shards, after } = shard(sketches, most);
  return { shards: shards.map(line), after: after && line(after) };
}
