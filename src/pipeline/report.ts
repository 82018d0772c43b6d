import { takeSnapshot } from '../git/snapshot.js';
import type { Execution } from '../gradle/build.js';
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
  const { plan, keys, tree } = planning;
  const { ledger, root } = session;
  const all = [...planning.executions, ...executions];
  const verdict = judge(plan, all, Date.now() - session.startedAt);
  if (!keys) return verdict;

  const [changed] = all.length === 0 ? [] : keys.files.changedIn(await takeSnapshot(root));
  session.host.signal.throwIfAborted();
  const now = Date.now();
  record(ledger, plan, verdict, changed === undefined, now);
  ledger.remember(
    planning.facts(),
    verdict.conclusion === 'success' && verdict.counts.classesFailed === 0,
    now,
  );
  // What was presumed is not in the ledger, so the base is still worth a look.
  const isWhole = changed === undefined && plan.base === undefined && !verdict.failure;
  if (tree !== undefined && isWhole && !ledger.get('trees', session.coverageOf(tree)))
    ledger.set('trees', session.coverageOf(tree), true, now);
  await session.saveLedger();

  const unsteady = `${changed ?? ''} changed during the run, so no pass is recorded. If the build rewrites it and no test reads it, add it to \`ignore\`.`;
  return {
    ...verdict,
    elapsedMs: Date.now() - session.startedAt,
    notes: changed === undefined ? verdict.notes : [...verdict.notes, unsteady],
  };
}
