import { headCommit, isClean, treeOf } from '../../git/repository.js';
import type { Session } from '../checkout.js';
import { Checkout } from './class-paths.js';
import { DiskWorkspace } from './disk-workspace.js';
import type { Planning } from './planned-run.js';
import { scanWhile } from './scan-ahead.js';
import { choose, type ChoiceOptions } from './select.js';
import { Shortcut } from './shortcut.js';

/** Works out what must run. It compiles what is affected, and runs no test unless the options allow it. */
export async function plan(session: Session, options: ChoiceOptions = {}): Promise<Planning> {
  const { request, root, caching } = session;
  const build = session.buildIn(root);

  session.host.progress.stage('Reading the build');
  // The files are noted first, so that any edit from here on shows as a change during the run.
  const [snapshot, tree] = await Promise.all([session.snapshot(), cleanTree(root)]);
  const workspace = new DiskWorkspace(root, snapshot);
  const blank = (notes: readonly string[] = []) => ({
    tasks: [],
    base: undefined,
    notes: [...request.notes, ...notes],
  });
  const nothing: Planning = {
    plan: blank(),
    configurationMs: 0,
    build,
    keys: undefined,
    executions: [],
    failure: undefined,
    forced: [],
    refreshed: [],
    snapshot,
    tree: undefined,
    facts: () => undefined,
  };

  const shortcut = options.inspects ? undefined : await Shortcut.open(session, workspace);
  const idle = shortcut?.take();
  if (idle) return { ...nothing, plan: { ...blank(idle.notes), tasks: idle.tasks }, tree, facts: () => [] };

  const startedAt = Date.now();
  const reading = caching.readModel(build, snapshot);
  const [read, scanned] = await Promise.all([reading, scanWhile(reading, workspace)]);
  const unplanned = { ...nothing, configurationMs: Date.now() - startedAt };
  if (read.kind === 'failed') return { ...unplanned, failure: read.failure };
  if (read.kind === 'unreadable')
    return { ...unplanned, plan: blank([`Ripple cannot read this build, so all of it runs: ${read.cause}`]) };

  const head = new Checkout(build, read.model, workspace, { ...request, scanned });
  const choice = await choose(session, head, options);
  if ('problems' in choice) {
    const { problems, unmatched } = choice;
    const plan = { ...blank(), rerun: { repeat: 1, problems, unmatched } };
    return { ...unplanned, plan, failure: { message: problems.join('\n') } };
  }
  await shortcut?.leave(read.model, head.keys);
  return { ...unplanned, ...choice, keys: head.keys, tree: request.rerun?.only ? undefined : tree };
}

async function cleanTree(root: string): Promise<string | undefined> {
  const commit = await headCommit(root);
  return commit !== undefined && (await isClean(root)) ? treeOf(root, commit) : undefined;
}
