// The verdict stage of one job: whether its share of the plan passed, and where it failed.
import { resolveCommit, treeOf } from '../../git/repository.js';
import type { Ledger } from '../../model/ledger.js';
import type { JobResult, Report } from '../../model/report.js';
import { withHistory } from '../../results/record/history.js';
import { worstOfRepeats } from '../../results/verdict/repeats.js';
import { rerunResultsOf } from '../../results/verdict/rerun-results.js';
import { judge } from '../../results/verdict/verdict.js';
import { masked, type Mask } from '../../secrets/secrets.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import { treeKeyOf, type Request } from '../request.js';
import type { ExecutedRun } from '../run/execute.js';
import { diagnose } from './diagnose.js';
import { gatherResults } from './gather-results.js';
import { gatherTraces } from './gather-traces.js';

export async function judgeJob(
  run: ExecutedRun,
  request: Request,
  checkout: Checkout,
  { ledger, notes: cacheNotes }: Pick<Caching, 'ledger' | 'notes'>,
  mask: Mask,
): Promise<JobResult> {
  const { plan, keys } = run.planned;
  const executions = await gatherResults(run, checkout, mask);
  const rerun = request.rerun && {
    repeat: request.rerun.repeat,
    problems: [],
    unmatched: [],
    tests: rerunResultsOf(plan, executions, mask),
  };
  const judged = { ...judge(plan, worstOfRepeats(executions)), rerun };
  const verdict = withHistory(judged, ledger, await failuresOnBase(judged, request, checkout.root, ledger));
  const { traces, notes: traceNotes } = await gatherTraces(run, verdict, mask);
  const notes = [...verdict.notes, ...changeNote(run.changedFile), ...traceNotes, ...cacheNotes];
  // A failure outside any task, as in a hook, would not come again if all tasks were skipped.
  const failedOutsideTasks = verdict.failure !== undefined || executions.some((each) => each.strayFailure);
  return {
    report: masked(await diagnose({ ...verdict, notes }, keys, checkout, request.directory), mask),
    trusted: run.changedFile === undefined && !failedOutsideTasks,
    doubted: [],
    traces,
  };
}

function changeNote(file: string | undefined): string[] {
  const fix = 'If the build rewrites it and no test reads it, add it to `ignore`.';
  return file === undefined ? [] : [`${file} changed during the run, so no pass is recorded. ${fix}`];
}

/** The tests and tasks that failed on the revision that the change is meant for. Undefined if that is not known. */
async function failuresOnBase(
  { counts }: Report,
  request: Request,
  root: string,
  ledger: Ledger,
): Promise<readonly string[] | undefined> {
  const revision = request.base ?? request.target;
  if (revision === undefined || counts.tasksFailed + counts.testsFailed === 0) return undefined;
  const resolved = await resolveCommit(root, revision);
  if ('problem' in resolved) return undefined;
  const recorded = ledger.get('trees', treeKeyOf(await treeOf(root, resolved.commit), request));
  // A base is presumed green, and a target is not.
  return recorded ?? (request.base === undefined ? undefined : []);
}
