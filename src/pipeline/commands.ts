// What the entries call.
import type { Plan } from '../select/plan.js';
import type { BuildFailure } from '../gradle/read-model.js';
import type { Report } from '../results/report.js';
import { masked } from '../results/secrets.js';
import { explain, type Explanation } from '../select/explain.js';
import { diagnose, maskOf } from './diagnose.js';
import { gatherResults } from './gather-results.js';
import { plan, type Planning } from './plan.js';
import { report } from './report.js';
import type { Host, Request } from './request.js';
import { run } from './run.js';
import { withSession, type Session } from './session.js';

export interface Preview {
  readonly plan: Plan;
  /** The build does not configure, or what is affected does not compile. */
  readonly failure: BuildFailure | undefined;
}

function previewOf(session: Session, planning: Planning): Preview {
  const failure = planning.failure ?? planning.executions.find((execution) => execution.failure)?.failure;
  return { plan: planning.plan, failure: masked(failure, maskOf(session)) };
}

/** Plans, runs and reports, in one process and one Gradle daemon. */
export function runAll(request: Request, host: Host): Promise<Report> {
  return withSession(request, host, async (session) => {
    const planning = await plan(session);
    const executions = await gatherResults(session, planning, await run(session, planning));
    return diagnose(session, planning, await report(session, planning, executions));
  });
}

/** Says what would run. It changes no state. */
export function preview(request: Request, host: Host): Promise<Preview> {
  return withSession(request, host, async (session) => previewOf(session, await plan(session)));
}

export function why(selector: string, request: Request, host: Host): Promise<Preview & Explanation> {
  return withSession(request, host, async (session) => {
    // A class can be in any Test task, also in one that is known good.
    const planning = await plan(
      session,
      (task) => !selector.startsWith(':') || selector.startsWith(`${task.id}/`),
    );
    return { ...previewOf(session, planning), ...explain(selector, planning.plan, session.ledger) };
  });
}
