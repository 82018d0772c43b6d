import { resolveCommit, treeOf } from '../../git/repository.js';
import type { Execution } from '../../model/execution.js';
import type { Report } from '../../model/report.js';
import { withHistory } from '../../results/record/history.js';
import { worstOfRepeats } from '../../results/verdict/repeats.js';
import { rerunResultsOf } from '../../results/verdict/rerun-results.js';
import { judge } from '../../results/verdict/verdict.js';
import type { Session } from '../checkout.js';
import type { Work } from '../plan/planned-run.js';
import { diagnose } from './diagnose.js';
import { gatherResults } from './gather-results.js';

/** What one job found. It holds no secret. */
export interface JobResult {
  readonly report: Report;
  /** False if no pass may be recorded. */
  readonly trusted: boolean;
  /** Tasks whose passes may not be recorded, since they have other keys here than in the plan. */
  readonly doubted: readonly string[];
}

/**
 * Judges and explains what ran in this checkout, and uploads what it made.
 *
 * @param alone False if other jobs of the plan run at the same time.
 */
export async function assess(
  session: Session,
  work: Work,
  executions: readonly Execution[],
  alone = true,
): Promise<JobResult> {
  const { plan, keys } = work;
  const all = [...work.executions, ...(await gatherResults(session, work, executions))];
  const { rerun } = session.request;
  const tally = rerun && {
    repeat: rerun.repeat,
    problems: [],
    unmatched: [],
    tests: rerunResultsOf(plan, all, session.mask),
  };
  const bare = { ...judge(plan, worstOfRepeats(all)), rerun: tally };
  const verdict = withHistory(bare, session.ledger, await failuresOnBase(session, bare));
  const [changed] = keys && all.length > 0 ? keys.files.changedIn(await session.snapshot()) : [];
  session.host.signal.throwIfAborted();

  // Outputs are filed under keys, which no longer describe files that have changed.
  if (keys && changed === undefined) await session.caching.saveOutputs(keys, alone);
  const notes =
    changed === undefined
      ? []
      : [
          `${changed} changed during the run, so no pass is recorded. If the build rewrites it and no test reads it, add it to \`ignore\`.`,
        ];
  return {
    report: await diagnose(session, work, {
      ...verdict,
      notes: [...verdict.notes, ...notes, ...session.caching.notes],
    }),
    // A failure outside any task, as in a hook, would not come again if all tasks were skipped.
    trusted: changed === undefined && !verdict.failure && !all.some((each) => each.strayFailure),
    doubted: [],
  };
}

/** For a job that ends before the report: its verdict, with what it took. */
export function withCosts(session: Session, work: Work, report: Report): Report {
  return {
    ...report,
    elapsedMs: Date.now() - session.startedAt,
    configurationMs: work.configurationMs,
    cache: session.caching.reportOn(report),
  };
}

async function failuresOnBase(session: Session, verdict: Report): Promise<readonly string[] | undefined> {
  const { base, target } = session.request;
  const revision = base ?? target;
  if (revision === undefined || verdict.counts.tasksFailed + verdict.counts.testsFailed === 0)
    return undefined;
  const resolved = await resolveCommit(session.root, revision);
  if ('problem' in resolved) return undefined;
  const recorded = session.ledger.get(
    'trees',
    session.coverageOf(await treeOf(session.root, resolved.commit)),
  );
  return recorded ?? (base === undefined ? undefined : []);
}
