// What the action and the CLI call. To follow a run from top to bottom, start at `runAll`.
import type { BuildFailure } from '../model/execution.js';
import type { Plan } from '../model/plan.js';
import type { Report } from '../model/report.js';
import type { Sharding } from '../model/share.js';
import { mergeReports } from '../results/verdict/merge.js';
import { wholeShare } from '../results/verdict/share-plan.js';
import { masked, type Mask } from '../secrets/secrets.js';
import { explain, type Explanation } from '../select/explain.js';
import { withCheckout } from './checkout.js';
import { clearFolder } from './jobs/plan-folder.js';
import { inOneJob, refuseProperties, shardingOf, writePlan } from './jobs/plan-job.js';
import { plan } from './plan/plan.js';
import type { PlannedRun } from './plan/planned-run.js';
import { withCosts } from './report/costs.js';
import { judgeJob } from './report/judge-job.js';
import { planToRecord, recordRun, rememberTasks, saveOutputs } from './report/record.js';
import { maskOf, type Host, type Request } from './request.js';
import { execute } from './run/execute.js';

export { lastAttempt, PLAN_FILE, plannedDirectory, resultFileOf } from './jobs/plan-folder.js';
export { reportOn } from './jobs/report-job.js';
export { runShard } from './jobs/shard-job.js';

/** A whole run in one job, and in one Gradle daemon. */
export function runAll(request: Request, host: Host): Promise<Report> {
  return withCheckout(request, host, async (checkout, caching) => {
    const mask = maskOf(request, host);
    // Model, keys and selection.
    const planned = await plan(request, checkout, caching, host, { purpose: 'run' });
    // Execution.
    const run = await execute(planned, request, checkout, caching, host);
    // Verdict. A single step is judged as a matrix of one job.
    const result = await judgeJob(run, request, checkout, caching, mask);
    const toRecord = planToRecord(run.planned, request, mask);
    const jobs = [{ ...result, share: wholeShare(run.planned.plan) }];
    const verdict = mergeReports(toRecord.plan, toRecord.filtered, jobs);
    // Record.
    await saveOutputs(run, caching, { alone: true });
    if (host.terminal) rememberTasks(caching.ledger, request.tasks);
    await recordRun(toRecord, jobs, verdict, caching);
    // Report.
    return withCosts(verdict, planned.configurationMs, checkout, caching);
  });
}

/** A plan as the user sees it, with the jobs that it is spread over. */
export interface ShardedPlan {
  readonly plan: Plan;
  readonly sharding: Sharding;
  /** The build does not configure, or what is affected does not compile. */
  readonly failure: BuildFailure | undefined;
  /** The work is not worth the start of another job. */
  readonly small: boolean;
}

function shardedPlanOf(
  planned: PlannedRun,
  mask: Mask,
  { sharding, small } = inOneJob(planned),
): ShardedPlan {
  const failure = planned.failure ?? planned.preparation.find((execution) => execution.failure)?.failure;
  const plan = { ...planned.plan, notes: [...planned.plan.notes, ...sharding.notes] };
  return { plan, sharding, failure: masked(failure, mask), small };
}

/** Says what would run. It changes no state. */
export function planOnly(request: Request, host: Host): Promise<ShardedPlan> {
  return withCheckout(request, host, async (checkout, caching) => {
    const mask = maskOf(request, host);
    const planned = await plan(request, checkout, caching, host, { purpose: 'show' });
    const { shards } = request;
    return shardedPlanOf(planned, mask, shards > 1 ? shardingOf(planned, shards, mask) : undefined);
  });
}

/** The plan job of a matrix: writes the plan into a folder, also if the build is broken, and saves what it compiled. */
export async function planInto(dir: string, request: Request, host: Host): Promise<ShardedPlan> {
  // Whatever goes wrong from here on, an earlier plan must not be taken for this one.
  await clearFolder(dir);
  refuseProperties(request.tasks);
  return withCheckout({ ...request, planDir: dir }, host, async (checkout, caching) => {
    const mask = maskOf(request, host);
    const planned = await plan(request, checkout, caching, host, { purpose: 'write' });
    const spread = shardingOf(planned, request.shards, mask);
    await writePlan(dir, planned, spread.sharding, request, checkout, caching, mask);
    return shardedPlanOf(planned, mask, spread);
  });
}

export function why(selector: string, request: Request, host: Host): Promise<ShardedPlan & Explanation> {
  return withCheckout(request, host, async (checkout, caching) => {
    const planned = await plan(request, checkout, caching, host, {
      purpose: 'show',
      // A class can be in any Test task, also in one that is known good.
      inspects: (task) => !selector.startsWith(':') || selector.startsWith(`${task.id}/`),
    });
    const explanation = explain(selector, planned.plan, caching.ledger);
    return { ...shardedPlanOf(planned, maskOf(request, host)), ...explanation };
  });
}

/** The tasks of the last run in a terminal, if the ledger has them. */
export function latestTasks(request: Request, host: Host): Promise<readonly string[] | undefined> {
  return withCheckout(request, host, (_, { ledger }) => Promise.resolve(ledger.get('latest', 'tasks')));
}
