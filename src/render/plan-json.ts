import type { BuildFailure } from '../gradle/read-model.js';
import type { Plan } from '../select/plan.js';

/** What `ripple plan --json` prints. Fields may be added but never changed. */
export function planAsJson(plan: Plan, failure: BuildFailure | undefined) {
  const running = plan.tasks.filter((task) => task.action === 'run');
  const shard = {
    shard: 1,
    tasks: running.map(({ id, classes }) => ({
      id,
      classes: classes?.filter((each) => each.run).map(({ name }) => name),
    })),
  };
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
    shards: running.length === 0 ? [] : [shard],
  };
}
