// What `ripple plan` says about the jobs of a plan.
import { sum } from '../base/collections.js';
import type { Plan } from '../model/plan.js';
import type { Sharding, Share } from '../model/share.js';
import { count, tasksAndClasses, timeClause } from '../render/words.js';
import { ownedIn, planToJudge } from '../results/verdict/share-plan.js';

export function shardLines(plan: Plan, { shards, after }: Sharding): string {
  const line = (title: string, share: Share) => {
    const { tasks } = planToJudge(plan, ownedIn(share));
    const classes = sum(tasks.map((task) => task.classes?.length ?? 0));
    return `  ${title}: ${tasksAndClasses(tasks.length, classes)}${timeClause(share.estimatedMs, (time) => `, about ${time}`)}\n`;
  };
  return [
    ...shards.map((share, at) => line(`Shard ${at + 1}`, share)),
    after ? line('Report', after) : '',
  ].join('');
}

export function nextSteps(dir: string, { shards }: Sharding): string {
  const which = shards.length === 1 ? '1' : `N, for N from 1 to ${shards.length}`;
  const run = shards.length === 0 ? '' : `  ripple run --plan ${dir} --shard ${which}\n`;
  return `\nThe plan has ${count(shards.length, 'shard')}. Next:\n${run}  ripple report --plan ${dir}\n`;
}
