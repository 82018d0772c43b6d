import { resolveCommit, treeOf } from '../git/repository.js';
import { takeSnapshot } from '../git/snapshot.js';
import type { Execution } from '../gradle/build.js';
import { recordHistory, withHistory } from '../results/history.js';
import { record } from '../results/record.js';
import type { Report } from '../results/report.js';
import { judge } from '../results/verdict.js';
import type { Planning } from './plan.js';
import type { Session } from './session.js';

/** Comes to a verdict, and saves what was learnt. */
export async function report(
  session: Session,
  planning: Planning,
  executions: readonly Execution[],
): Promise<Report> {
  const all = [...planning.executions, ...executions];
  const bare = judge(planning.plan, all, 0);
  const verdict = withHistory(bare, session.ledger, await failuresOnBase(session, bare));
  const notes = await learn(session, planning, verdict, all);
  return {
    ...verdict,
    elapsedMs: Date.now() - session.startedAt,
    configurationMs: planning.configurationMs,
    cache: session.caching.reportOn(verdict),
    notes: [...verdict.notes, ...notes, ...session.caching.notes],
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

/** Resolves to notes for the report. */
async function learn(
  session: Session,
  planning: Planning,
  verdict: Report,
  executions: readonly Execution[],
): Promise<string[]> {
  const { plan, keys, tree } = planning;
  const { ledger } = session;
  if (!keys) return [];
  const [changed] = executions.length > 0 ? keys.files.changedIn(await takeSnapshot(session.root)) : [];
  session.host.signal.throwIfAborted();

  const now = Date.now();
  // A failure outside any task, as in a hook, would not come again if all tasks were skipped.
  const trusted = changed === undefined && !verdict.failure && !executions.some((each) => each.strayFailure);
  record(ledger, plan, verdict, trusted, now);
  // What was presumed is not in the ledger, so this tree is still worth building as a base.
  recordHistory(
    ledger,
    verdict,
    tree !== undefined && trusted && plan.base === undefined ? session.coverageOf(tree) : undefined,
    now,
  );
  ledger.remember(
    planning.facts(),
    verdict.conclusion === 'success' && verdict.counts.classesFailed === 0,
    now,
  );
  // Outputs are filed under keys, which no longer describe files that have changed.
  await session.caching.save(changed === undefined ? keys : undefined);
  return changed === undefined
    ? []
    : [
        `${changed} changed during the run, so no pass is recorded. If the build rewrites it and no test reads it, add it to \`ignore\`.`,
      ];
}
