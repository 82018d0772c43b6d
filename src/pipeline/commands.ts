// What the entries call.
import type { BuildFailure } from '../model/execution.js';
import type { Plan } from '../model/plan.js';
import type { Report } from '../model/report.js';
import type { Sharding } from '../model/share.js';
import { wholeShare } from '../results/verdict/share-plan.js';
import { masked } from '../secrets/secrets.js';
import { explain, type Explanation } from '../select/explain.js';
import { withSession, type Session } from './checkout.js';
import { clearFolder } from './jobs/plan-folder.js';
import { refuseProperties, spread, unspread, writePlan } from './jobs/plan-job.js';
import { plan } from './plan/plan.js';
import type { Planning } from './plan/planned-run.js';
import { lessonOf, report } from './report/record.js';
import { assess } from './report/verdict.js';
import type { Host, Request } from './request.js';
import { run } from './run/execute.js';

export { lastAttempt, PLAN_FILE, plannedDirectory, resultFileOf } from './jobs/plan-folder.js';
export { reportOn } from './jobs/report-job.js';
export { runShard } from './jobs/shard-job.js';

export interface ShardedPlan {
  readonly plan: Plan;
  /** The build does not configure, or what is affected does not compile. */
  readonly failure: BuildFailure | undefined;
  readonly sharding: Sharding;
}

export interface WrittenPreview extends ShardedPlan {
  readonly shards: number;
  /** The work is not worth the start of another job. */
  readonly small: boolean;
  readonly needsGradleAfter: boolean;
}

function previewOf(session: Session, planning: Planning, sharding = unspread(planning)): ShardedPlan {
  const failure = planning.failure ?? planning.executions.find((execution) => execution.failure)?.failure;
  const plan = { ...planning.plan, notes: [...planning.plan.notes, ...sharding.notes] };
  return { plan, failure: masked(failure, session.mask), sharding };
}

/** Plans, runs and reports, in one process and one Gradle daemon. */
export function runAll(request: Request, host: Host): Promise<Report> {
  return withSession(request, host, async (session) => {
    const planning = await plan(session, { mayRun: true });
    const assessed = await assess(session, planning, await run(session, planning));
    return report(session, lessonOf(session, planning), [{ ...assessed, share: wholeShare(planning.plan) }]);
  });
}

/** The tasks of the last run in a terminal, if the ledger has them. */
export function latestTasks(request: Request, host: Host): Promise<readonly string[] | undefined> {
  return withSession(request, host, ({ ledger }) => Promise.resolve(ledger.get('latest', 'tasks')));
}

/** Says what would run. It changes no state. */
export function planOnly(request: Request, host: Host): Promise<ShardedPlan> {
  return withSession(request, host, async (session) => {
    const planning = await plan(session);
    return previewOf(session, planning, request.shards > 1 ? spread(session, planning).sharding : undefined);
  });
}

/** Writes the plan into a folder, also if the build is broken, and saves what it compiled. It runs no test. */
export async function planInto(dir: string, request: Request, host: Host): Promise<WrittenPreview> {
  // Whatever goes wrong from here on, an earlier plan must not be taken for this one.
  await clearFolder(dir);
  refuseProperties(request.tasks);
  const work = async (session: Session) => {
    const planning = await plan(session);
    const { sharding, small } = spread(session, planning);
    await writePlan(dir, session, planning, sharding);
    return {
      ...previewOf(session, planning, sharding),
      shards: sharding.shards.length,
      small,
      needsGradleAfter: sharding.after !== undefined,
    };
  };
  return withSession(request, host, work, dir);
}

export function why(selector: string, request: Request, host: Host): Promise<ShardedPlan & Explanation> {
  return withSession(request, host, async (session) => {
    // A class can be in any Test task, also in one that is known good.
    const planning = await plan(session, {
      inspects: (task) => !selector.startsWith(':') || selector.startsWith(`${task.id}/`),
    });
    return { ...previewOf(session, planning), ...explain(selector, planning.plan, session.ledger) };
  });
}
