import { headCommit, isClean, treeOf } from '../../git/repository.js';
import type { Plan } from '../../model/plan.js';
import type { Task } from '../../model/task.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import type { Host, Request } from '../request.js';
import { NOTHING_PREPARED, type PlannedRun } from './planned-run.js';
import { readBuild } from './read-build.js';
import { select } from './select.js';
import { Shortcut } from './shortcut.js';

interface PlanOptions {
  /** The plan is to run in this job, to be written down for other jobs, or only to be shown. */
  readonly purpose: 'run' | 'write' | 'show';
  /** Read the class paths of these Test tasks even if they are known good. */
  readonly inspects?: (task: Task) => boolean;
}

/** Works out what must run: model, keys, selection. It compiles what is affected, and runs no test. */
export async function plan(
  request: Request,
  checkout: Checkout,
  caching: Caching,
  host: Host,
  { purpose, inspects }: PlanOptions,
): Promise<PlannedRun> {
  host.progress.stage('Reading the build');
  const [snapshot, { commit, tree }] = await Promise.all([checkout.snapshot(), headOf(checkout.root)]);
  const planOf = ({ tasks = [], notes = [], rerun }: Partial<Plan>): Plan => {
    return { tasks, base: undefined, notes: [...request.notes, ...notes], rerun };
  };

  const shortcut = inspects ? undefined : await Shortcut.open(request, checkout.root, snapshot, host.env);
  const unchanged = shortcut?.planFrom(caching.ledger);
  if (unchanged)
    return {
      ...NOTHING_PREPARED,
      plan: planOf(unchanged),
      snapshot,
      tree,
      configurationMs: 0,
      facts: () => [],
    };

  const read = await readBuild(checkout, snapshot, caching, request);
  const unplanned = { ...NOTHING_PREPARED, snapshot, configurationMs: read.configurationMs };
  if (read.kind === 'failed') return { ...unplanned, plan: planOf({}), failure: read.failure };
  if (read.kind === 'unreadable') {
    const notes = [`Ripple cannot read this build, so all of it runs: ${read.cause}`];
    return { ...unplanned, plan: planOf({ notes }) };
  }

  const { model, build } = read;
  const selected = await select(request, build, checkout, caching, host, {
    inspects,
    runsHere: purpose === 'run',
  });
  if ('problems' in selected) {
    const { problems, unmatched } = selected;
    const failure = { message: problems.join('\n') };
    return { ...unplanned, plan: planOf({ rerun: { repeat: 1, problems, unmatched } }), failure };
  }
  if (purpose !== 'show') shortcut?.leaveIn(caching.ledger, model, build.keys, commit);
  // `rerun --only` says nothing about the rest of the tree.
  return { ...unplanned, ...selected, keys: build.keys, tree: request.rerun?.only ? undefined : tree };
}

async function headOf(root: string): Promise<{ commit: string | undefined; tree: string | undefined }> {
  const commit = await headCommit(root);
  return {
    commit,
    tree: commit !== undefined && (await isClean(root)) ? await treeOf(root, commit) : undefined,
  };
}
