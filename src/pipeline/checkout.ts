import { realpath } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { digestOf } from '../base/digest.js';
import { findRoot } from '../git/repository.js';
import { takeSnapshot, type Snapshot } from '../git/snapshot.js';
import { Build } from '../gradle/build.js';
import { CommandLine } from '../gradle/command-line.js';
import type { Ledger } from '../model/ledger.js';
import { maskFor, type Mask } from '../secrets/secrets.js';
import { userProperties } from '../secrets/user-properties.js';
import { Caching } from './cache/caching.js';
import { withoutPlanFiles } from './jobs/plan-folder.js';
import type { Host, Request } from './request.js';
import { claimForGradle, withScratch } from './scratch.js';

/** What the stages of one invocation share. */
export interface Session {
  readonly request: Request;
  readonly host: Host;
  readonly startedAt: number;
  /** Of the repository. */
  readonly root: string;
  /** A private folder that lasts as long as the session. */
  readonly scratch: string;
  /** The file that holds all of Gradle's output for the working tree. */
  readonly log: string;
  readonly commandLine: CommandLine;
  readonly ledger: Ledger;
  readonly caching: Caching;
  /** Hides the secrets of the arguments, the environment and the Gradle user home. */
  readonly mask: Mask;
  /** The working tree as it is now. */
  snapshot(): Promise<Snapshot>;
  /** The build in the repository, or in a copy of it. */
  buildIn(root: string): Build;
  /** The name under which the ledger notes that this command line has run over a git tree. */
  coverageOf(tree: string): string;
}

/** @param planDir The folder of a written plan, whose files are no part of the working tree. */
export function withSession<T>(
  request: Request,
  host: Host,
  work: (session: Session) => Promise<T>,
  planDir?: string,
): Promise<T> {
  return withScratch(host, (scratch) => inScratch(scratch, request, host, work, planDir));
}

async function inScratch<T>(
  scratch: string,
  request: Request,
  host: Host,
  work: (session: Session) => Promise<T>,
  planDir: string | undefined,
): Promise<T> {
  const startedAt = Date.now();
  const words = [...request.tasks, ...request.arguments];
  const commandLine = new CommandLine(words);
  const root = await findRoot(request.directory);
  const directory = relative(root, await realpath(request.directory));
  const log = join(scratch, 'gradle.log');
  // A path that changed from run to run would defeat Gradle's configuration cache.
  const steady = join(host.store.workFolder, `build-cache-${digestOf([root, directory])}`);
  const release = request.cache === 'off' ? undefined : await claimForGradle(steady, host.env);
  const folder = release ? steady : join(scratch, 'build-cache');
  try {
    const caching = await Caching.open({
      host,
      mode: request.cache,
      commandLine,
      // Two builds in one repository can have tasks of the same name.
      scope: `${request.scope}\n${directory.replaceAll('\\', '/')}`,
      folder,
      scratch,
    });
    return await work({
      log,
      request,
      host,
      startedAt,
      root,
      scratch,
      commandLine,
      ledger: caching.ledger,
      caching,
      mask: maskFor(words, host.env, {
        properties: userProperties(words, host.env, request.directory),
        values: host.secrets,
      }),
      snapshot: async () => {
        const snapshot = await takeSnapshot(root);
        return planDir === undefined ? snapshot : withoutPlanFiles(snapshot, root, planDir);
      },
      buildIn: (at) =>
        new Build({
          root: at,
          directory: resolve(at, directory),
          executable: request.gradle,
          commandLine,
          scratch,
          cache: caching.folder === undefined ? undefined : { folder, keepOwn: host.terminal === true },
          env: host.env,
          signal: host.signal,
          log: at === root ? log : join(scratch, 'base.log'),
        }),
      coverageOf: (tree) =>
        digestOf([tree, ...request.tasks, ...Object.entries(commandLine.settings).flat()]),
    });
  } finally {
    await host.store.close().finally(release);
  }
}
