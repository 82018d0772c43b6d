import type { BuildFailure } from '../model/execution.js';
import type { Plan } from '../model/plan.js';
import type { Sharding, Share } from '../model/share.js';

/** What `ripple plan --json` prints. Fields may be added but never changed. */
export function planAsJson(plan: Plan, failure: BuildFailure | undefined, sharding: Sharding) {
  const planned = new Map(plan.tasks.map((task) => [task.id, task]));
  const shareAsJson = ({ tasks, estimatedMs }: Share) => ({
    tasks: tasks.map(({ id, owned, classes }) => ({
      id,
      classes: classes ?? planned.get(id)?.classes?.flatMap(({ name, run }) => (run ? name : [])),
      owned,
    })),
    estimatedMs,
  });
  return {
    version: 1,
    base: plan.base,
    failure,
    notes: plan.notes,
    tasks: plan.tasks.map(({ id, kind, action, reason, whole, classes }) => ({
      id,
      kind,
      action,
      reason,
      whole,
      classes: classes?.map(({ name, run, reason }) => ({ name, run, reason })),
    })),
    shards: sharding.shards.map((share, at) => ({ shard: at + 1, ...shareAsJson(share) })),
    after: sharding.after && shareAsJson(sharding.after),
  };
}
