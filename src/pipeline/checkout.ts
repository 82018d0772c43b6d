// Sets up the two things that a command works on: the checkout, and the cache with its ledger.
import { mkdir, realpath } from 'node:fs/promises';
import { basename, join, relative, resolve } from 'node:path';
import { digestOf } from '../base/digest.js';
import { checkOut } from '../git/checkout.js';
import { findRoot } from '../git/repository.js';
import { takeSnapshot, type Snapshot } from '../git/snapshot.js';
import { Build } from '../gradle/build.js';
import { discard } from '../store/leftovers.js';
import { Caching } from './cache/caching.js';
import { claimForGradle } from './cache/gradle-folder.js';
import { withoutPlanFiles } from './jobs/plan-folder.js';
import { commandLineOf, type Host, type Request } from './request.js';
import { withScratch } from './scratch.js';

/** A working tree, and the Gradle build in it. */
export class Checkout {
  /** Files that are newer than this were written by this run. */
  readonly openedAt: number;
  /** Of the repository. */
  readonly root: string;
  /** The file that holds all of Gradle's output. */
  readonly log: string;
  readonly #options: CheckoutOptions;
  #gradle: Build | undefined;

  constructor(options: CheckoutOptions) {
    this.#options = options;
    this.openedAt = options.openedAt;
    this.root = options.root;
    this.log = join(options.scratch, 'gradle.log');
  }

  /** Made on first use: a report job that starts no Gradle needs no build. */
  get gradle(): Build {
    return (this.#gradle ??= this.#options.buildIn(this.root, this.log));
  }

  /** The files as they are now. */
  async snapshot(): Promise<Snapshot> {
    const { root, planDir } = this.#options;
    const snapshot = await takeSnapshot(root);
    return planDir === undefined ? snapshot : withoutPlanFiles(snapshot, root, planDir);
  }

  /** Checks out another commit in a temporary folder. There is room for one such copy. */
  async copyAt(commit: string): Promise<Checkout> {
    const scratch = join(this.#options.scratch, 'base');
    // A root project takes its default name from its folder.
    const root = join(scratch, 'tree', basename(this.root));
    await mkdir(root, { recursive: true });
    await checkOut(this.root, commit, root);
    return new Checkout({ ...this.#options, root, scratch, planDir: undefined });
  }

  discardCopy(): Promise<void> {
    return discard(join(this.#options.scratch, 'base'));
  }
}

interface CheckoutOptions {
  readonly openedAt: number;
  readonly root: string;
  readonly scratch: string;
  readonly planDir: string | undefined;
  readonly buildIn: (root: string, log: string) => Build;
}

/** Afterwards it closes the store, and removes the temporary folders. */
export function withCheckout<T>(
  /** `planDir` is the folder of a written plan, whose files are no part of the working tree. */
  request: Request & { readonly planDir?: string },
  host: Host,
  work: (checkout: Checkout, caching: Caching) => Promise<T>,
): Promise<T> {
  const { store, env, signal, terminal = false } = host;
  return withScratch(host, async (scratch) => {
    const openedAt = Date.now();
    const commandLine = commandLineOf(request);
    const root = await findRoot(request.directory);
    const directory = relative(root, await realpath(request.directory));
    // A path that changed from run to run would defeat Gradle's configuration cache.
    const steady = join(store.workFolder, `build-cache-${digestOf([root, directory])}`);
    const release = request.cache === 'off' ? undefined : await claimForGradle(steady, env);
    const folder = release ? steady : join(scratch, 'build-cache');
    try {
      // Two builds in one repository can have tasks of the same name.
      const scope = `${request.scope}\n${directory.replaceAll('\\', '/')}`;
      const caching = await Caching.open({ host, mode: request.cache, commandLine, scope, folder, scratch });
      const buildIn = (at: string, log: string) =>
        new Build({
          root: at,
          directory: resolve(at, directory),
          executable: request.gradle,
          cache: caching.folder === undefined ? undefined : { folder, keepOwn: terminal },
          commandLine,
          scratch,
          env,
          signal,
          log,
        });
      return await work(
        new Checkout({ openedAt, root, scratch, planDir: request.planDir, buildIn }),
        caching,
      );
    } finally {
      await store.close().finally(release);
    }
  });
}
