// Takes the last commits of a repository through Ripple, as CI would have, without touching the repository.
import { mkdir, realpath } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import { digestOf } from '../../base/digest.js';
import { UsageError } from '../../base/errors.js';
import { RULES_VERSION, VERSION } from '../../base/version.js';
import { changedBetween, filesOf, firstParents, isShallow } from '../../git/history.js';
import { findRoot, headCommit } from '../../git/repository.js';
import type { Commit, Replay } from '../../model/replay.js';
import { commitHeading, commitResult } from '../../render/replay.js';
import { count } from '../../render/words.js';
import { NO_FINDINGS, summarize, type Findings } from '../../replay/measure.js';
import { ignoring } from '../../select/files/ignore.js';
import type { Host, Request } from '../request.js';
import { restoreCheckpoint, saveCheckpoint } from './checkpoint.js';
import { replayCommit, type Replayer } from './commit.js';
import { withFolders } from './folders.js';

const WORKFLOWS = '.github/workflows/';
const LOCAL_ACTIONS = '.github/actions';

export interface ReplayOptions {
  /** How many to measure. One more, before them, is the warm-up. */
  readonly commits: number;
  readonly verify: boolean;
  readonly compare: boolean;
  /** The workflow that would run Ripple, from the working directory. */
  readonly workflow: string | undefined;
  /** The folder that all replays work in. */
  readonly home: string;
}

export async function replay(asked: Request, options: ReplayOptions, caller: Host): Promise<Replay> {
  // As on a CI runner, neither the user's store nor the user's own build cache takes part.
  const host = { progress: caller.progress, env: caller.env, signal: caller.signal, secrets: caller.secrets };
  const { verify, compare } = options;
  const root = await findRoot(asked.directory);
  const directory = await pathIn(root, asked.directory);
  const { commits, tip, notes } = await historyOf(root, options.commits);
  const files = await filesOf(root, tip);
  const logic = options.workflow === undefined ? [] : await workflowLogic(root, options.workflow, files);
  if (logic.length === 0 && (await changesWorkflows(root, commits[0]?.id ?? tip, tip)))
    notes.push(
      "These commits edit workflows, which count for nothing here. In CI, an edit to the set-up of Ripple's job runs everything: --workflow shows the worst case.",
    );

  const request = { ...asked, logic };
  const ignored = ignoring(request.ignore);
  const isIgnored = (path: string) =>
    ignored(path) && !logic.some((each) => `${path}/`.startsWith(`${each}/`));
  const key = digestOf([JSON.stringify([VERSION, RULES_VERSION, root, commits, request, verify, compare])]);
  const findings = await withFolders(options.home, key.slice(0, 12), ({ work, saved }) => {
    const caches = join(work, 'caches');
    return replayAll(
      { root, directory, request, host, verify, compare, work, caches, isIgnored },
      commits,
      saved,
    );
  });

  const result = summarize(
    findings,
    files.filter((path) => !isIgnored(path)),
    notes,
  );
  if (result.total.commits === 0 && !result.total.misses) {
    const problem = findings.commits.findLast(({ outcome }) => outcome === 'not-built')?.problem ?? '';
    throw new UsageError(
      `Fewer than two commits could be built, so there is nothing to measure. Check the tasks, --directory and --gradle, and that the build needs no file that is not committed. The last problem:\n${problem}`,
    );
  }
  return result;
}

async function replayAll(replayer: Replayer, commits: readonly Commit[], saved: string): Promise<Findings> {
  const { caches, host } = replayer;
  await mkdir(caches);
  const restored = await restoreCheckpoint(saved, caches);
  if (restored === 'damaged')
    host.progress.warn('What this replay had saved is damaged, so it starts again.');
  let findings = restored === 'damaged' ? NO_FINDINGS : restored;
  const done = findings.commits.length;
  if (done > 0) host.progress.stage(`Resuming after ${done} of ${commits.length} commits`);
  else
    host.progress.stage(
      `Replaying ${commits.length} commits in a copy. If you stop it, repeat the command to go on`,
    );
  for (const commit of commits.slice(done)) {
    host.progress.stage(commitHeading(commit, findings.commits.length + 1, commits.length));
    findings = await replayCommit(replayer, findings, commit);
    // A signal may have ended a child process first, which would pass for a fault of the commit.
    host.signal.throwIfAborted();
    await saveCheckpoint(saved, findings, caches);
    for (const replayed of findings.commits.slice(-1)) host.progress.note(commitResult(replayed));
  }
  return findings;
}

async function historyOf(root: string, wanted: number) {
  const tip = await headCommit(root);
  const commits = tip === undefined ? [] : await firstParents(root, tip, wanted + 1);
  const missing = wanted + 1 - commits.length;
  const fix = missing > 0 && (await isShallow(root)) ? ` For more, run: git fetch --deepen=${missing}` : '';
  const has = `This ${fix ? 'shallow clone' : 'branch'} has ${count(commits.length, 'commit')}`;
  if (tip === undefined || commits.length < 2)
    throw new UsageError(`${has}, and a replay needs two: one to warm up, and one to measure.${fix}`);
  return { commits, tip, notes: missing > 0 ? [`${has}, of which the first is the warm-up.${fix}`] : [] };
}

/** The action follows the workflow to the local actions that it uses. Here all of them count. */
async function workflowLogic(root: string, workflow: string, files: readonly string[]): Promise<string[]> {
  const path = await pathIn(root, workflow);
  if (files.includes(path)) return [path, LOCAL_ACTIONS];
  throw new UsageError(`--workflow names no committed file. Give its path, such as ${WORKFLOWS}ci.yml.`);
}

async function changesWorkflows(root: string, from: string, to: string): Promise<boolean> {
  return (await changedBetween(root, from, to)).some((path) => path.startsWith(WORKFLOWS));
}

async function pathIn(root: string, path: string): Promise<string> {
  return relative(root, await realpath(path).catch(() => resolve(path))).replaceAll(sep, '/');
}
