// Takes one commit through Ripple, and through plain Gradle if that is asked for.
import { mkdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf, UsageError } from '../../base/errors.js';
import type { Progress } from '../../base/progress.js';
import { checkOut } from '../../git/checkout.js';
import { changedBetween } from '../../git/history.js';
import { CommandLine } from '../../gradle/command-line.js';
import { runPlainly } from '../../gradle/plain-build.js';
import { hasBuild } from '../../gradle/process/launcher.js';
import type { Commit } from '../../model/replay.js';
import { looseFilesIn } from '../../replay/loose-files.js';
import { withCommit, withoutBuild, type Findings } from '../../replay/measure.js';
import { FolderStore } from '../../store/folder-store.js';
import { withCheckout } from '../checkout.js';
import { runAll } from '../commands.js';
import type { Host, Request } from '../request.js';

export interface Replayer {
  /** Of the user's repository. */
  readonly root: string;
  /** The build's folder, from the root. */
  readonly directory: string;
  readonly request: Request;
  readonly host: Omit<Host, 'store'>;
  readonly verify: boolean;
  readonly compare: boolean;
  /** Holds the copy of the repository, and logs. */
  readonly work: string;
  /** All that passes from one commit to the next. */
  readonly caches: string;
  readonly isIgnored: (path: string) => boolean;
}

export async function replayCommit(replayer: Replayer, before: Findings, commit: Commit): Promise<Findings> {
  const { root, work, caches, host } = replayer;
  // A project that sets no name takes that of its folder.
  const copy = join(work, 'copy', basename(root));
  const request = { ...replayer.request, directory: join(copy, replayer.directory) };
  const layOut = async () => {
    await empty(copy);
    await checkOut(root, commit.id, copy);
  };
  try {
    await layOut();
  } catch (error) {
    host.signal.throwIfAborted();
    if (error instanceof UsageError) throw error;
    return withoutBuild(before, commit, `It cannot be checked out: ${messageOf(error)}`);
  }
  if (!hasBuild(request.directory))
    return withoutBuild(before, commit, `It has no Gradle build in ${replayer.directory || 'its root'}.`);

  const store = () => new FolderStore(join(caches, 'store'));
  const runner = { ...host, progress: stagesOnly(host.progress) };
  const report = await runAll(request, { ...runner, store: store() });
  const loose = await withCheckout(
    { ...request, cache: 'off' },
    { ...runner, store: store() },
    (_, { ledger }) => Promise.resolve(looseFilesIn(ledger.baseline)),
  );

  const plainly = async (stage: string, cache: string | undefined) => {
    host.progress.note(stage);
    const scratch = join(work, 'logs');
    await Promise.all([layOut(), empty(scratch)]);
    const commandLine = new CommandLine([...request.tasks, ...request.arguments]);
    const { directory, gradle: executable } = request;
    return runPlainly({
      directory,
      executable,
      env: host.env,
      signal: host.signal,
      commandLine,
      scratch,
      cache,
    });
  };
  const full = replayer.verify ? await plainly('Running everything with plain Gradle', undefined) : undefined;
  const cached = replayer.compare
    ? await plainly('Running plain Gradle with its build cache', join(caches, 'gradle'))
    : undefined;

  const parent = before.commits.at(-1);
  const changed = parent ? await changedBetween(root, parent.id, commit.id) : [];
  const counting = changed.filter((path) => !replayer.isIgnored(path));
  return withCommit(before, commit, { report, changed: counting, loose, full, cached });
}

async function empty(folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch((error: unknown) => {
    throw new UsageError(
      `Cannot clean the copy of the repository (${messageOf(error)}). If a daemon holds its files, add: -- --no-daemon`,
    );
  });
  await mkdir(folder, { recursive: true });
}

/** The output of thirty builds would bury the replay's own. */
function stagesOnly(progress: Progress): Progress {
  const drop = () => undefined;
  return {
    stage: (text) => {
      progress.note(text);
    },
    warn: (text) => {
      progress.warn(text);
    },
    note: drop,
    task: drop,
    output: drop,
  };
}
