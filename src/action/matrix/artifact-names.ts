// The names under which a plan, its results and a run's reasons travel, and which of a run's artifacts count. Each name ends
// in a random id. So no upload is refused for its name, and a collision stays visible to every later job and
// attempt, where a refusal would be seen by one job once.
import { randomBytes } from 'node:crypto';
import { groupBy } from '../../base/collections.js';
import { hexDigest } from '../../base/digest.js';
import { UsageError } from '../../base/errors.js';

const PLAN = /^ripple-plan-([\w.-]+)(?:@([0-9a-f]{16}))?-attempt-(\d+)-([0-9a-f]{8})-([0-9a-f]{8})$/;
const RESULT = /^ripple-result-([0-9a-f]{8})-shard-(\d+)-attempt-(\d+)-(passed|failed)-[0-9a-f]{8}$/;
const REASONS = /^ripple-reasons-pr-(\d+)-([0-9a-f]{32})-attempt-(\d+)-[0-9a-f]{8}$/;
const OWN_NAMES =
  'Give the plan, run and report steps of each pipeline a `pipeline` name of their own, and start a new run.';

interface Named {
  readonly name: string;
}

export interface ResultLabel {
  readonly shard: number;
  readonly attempt: number;
  readonly passed: boolean;
}

export interface ReasonsLabel {
  readonly pullRequest: number;
  /** Of the step's identity. */
  readonly scope: string;
  readonly attempt: number;
}

const twoSteps = (collision: string) => new UsageError(`Two steps of this run ${collision}. ${OWN_NAMES}`);
const newId = () => randomBytes(4).toString('hex');

/**
 * @param planner Names the job that plans, with its matrix values.
 * @param call The name of the call of a reusable workflow, if the job belongs to one and knows it.
 */
export function newPlanName(
  pipeline: string,
  attempt: number,
  planner: string,
  call?: string,
): { name: string; id: string } {
  const id = newId();
  const owner = call === undefined ? pipeline : `${pipeline}@${hexDigest(call, 16)}`;
  return { name: `ripple-plan-${owner}-attempt-${attempt}-${hexDigest(planner, 8)}-${id}`, id };
}

export function newResultName(planId: string, { shard, attempt, passed }: ResultLabel): string {
  return `ripple-result-${planId}-shard-${shard}-attempt-${attempt}-${passed ? 'passed' : 'failed'}-${newId()}`;
}

export function isPlanName(name: string): boolean {
  return PLAN.test(name);
}

export function newReasonsName({ pullRequest, scope, attempt }: ReasonsLabel): string {
  return `ripple-reasons-pr-${pullRequest}-${scope}-attempt-${attempt}-${newId()}`;
}

export function parseReasonsName(name: string): ReasonsLabel | undefined {
  const [, pullRequest, scope, attempt] = REASONS.exec(name) ?? [];
  return scope === undefined
    ? undefined
    : { pullRequest: Number(pullRequest), scope, attempt: Number(attempt) };
}

/**
 * Refuses a pipeline that more than one step has planned. A plan is passed over as that of another call only if
 * both its job and this one know their calls.
 */
export function newestPlan<A extends Named>(
  all: readonly A[],
  pipeline: string,
  call?: string,
): { artifact: A; id: string } | undefined {
  const own = call === undefined ? undefined : hexDigest(call, 16);
  const plans = all.flatMap((artifact) => {
    const [, name, ofCall, attempt, planner = '', id = ''] = PLAN.exec(artifact.name) ?? [];
    const mayBeOwn = own === undefined || ofCall === undefined || ofCall === own;
    return name === pipeline && mayBeOwn ? [{ artifact, id, attempt: Number(attempt), planner }] : [];
  });
  const collision = `have planned the pipeline "${pipeline}"`;
  if (new Set(plans.map(({ planner }) => planner)).size > 1) throw twoSteps(collision);
  return newest(plans, collision)[0];
}

/** One for each shard of the plan that has any. Refuses a shard that two steps have run at once. */
export function newestResults<A extends Named>(
  all: readonly A[],
  planId: string,
): (ResultLabel & { readonly artifact: A })[] {
  const results = all.flatMap((artifact) => {
    const [, plan, shard, attempt, outcome] = RESULT.exec(artifact.name) ?? [];
    const label = { shard: Number(shard), attempt: Number(attempt), passed: outcome === 'passed' };
    return plan === planId ? [{ artifact, ...label }] : [];
  });
  const byShard = groupBy(results, ({ shard }) => shard);
  return [...byShard].flatMap(([shard, same]) => newest(same, `have run shard ${shard} of one plan`));
}

/** Refuses two of one attempt. */
function newest<T extends { readonly attempt: number }>(all: readonly T[], collision: string): T[] {
  if (new Set(all.map(({ attempt }) => attempt)).size < all.length) throw twoSteps(collision);
  return all.toSorted((a, b) => b.attempt - a.attempt).slice(0, 1);
}
