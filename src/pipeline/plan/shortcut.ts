// Answers without starting Gradle if nothing but ignored files has changed since a green run.
import { digestOf } from '../../base/digest.js';
import { isWithinAny, PathIndex } from '../../base/paths.js';
import { git } from '../../git/command.js';
import { headCommit } from '../../git/repository.js';
import { isPerRunVariable, machineFingerprint, runIdentifiers } from '../../gradle/machine.js';
import type { Footprint } from '../../model/ledger.js';
import type { PlannedTask } from '../../model/plan.js';
import type { Model } from '../../model/task.js';
import { ignoring } from '../../select/files/ignore.js';
import { footprintOf, harmlessChanges } from '../../select/footprint.js';
import { hasPassed } from '../../select/known-good.js';
import { onlyIgnoredNote } from '../../select/notes.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import type { Session } from '../checkout.js';
import type { DiskWorkspace } from './disk-workspace.js';

/** Bounds the harm of whatever the build looks at unseen. */
const LASTS_MS = 7 * 24 * 60 * 60 * 1000;
/** What editors and git leave beside the sources. */
const LITTER = /(^|\/)(\.idea|\.vscode|\.settings|\.DS_Store|[^/]+\.iml)$/;

export class Shortcut {
  readonly #session: Session;
  readonly #workspace: DiskWorkspace;
  readonly #isIgnored: (path: string) => boolean;
  /** The files and folders that git ignores. */
  readonly #unversioned: readonly string[];
  readonly #ignored = new Map<string, string>();
  readonly #key: string;

  private constructor(session: Session, workspace: DiskWorkspace, unversioned: readonly string[]) {
    const { tasks, arguments: words, ignore, volatile, logic } = session.request;
    this.#session = session;
    this.#workspace = workspace;
    this.#isIgnored = ignoring(ignore);
    this.#unversioned = unversioned;
    const counted: string[] = [];
    const isLogic = new Set(logic);
    for (const [path, id] of workspace.snapshot.files) {
      if (this.#isIgnored(path)) this.#ignored.set(path, id);
      if (!this.#ignored.has(path) || isWithinAny(path, isLogic)) counted.push(path, id);
    }
    this.#key = digestOf([JSON.stringify([tasks, words, ignore, volatile, logic]), ...counted]);
  }

  /** Undefined if the request wants more than what is affected. */
  static async open(session: Session, workspace: DiskWorkspace): Promise<Shortcut | undefined> {
    const { request, commandLine, root } = session;
    const refreshes = [...request.tasks, ...request.arguments].some((word) =>
      /^(--refresh-|-U$|-g|--gradle-user-home|-Dgradle\.user\.home)/.test(word),
    );
    if (
      request.select === 'all' ||
      request.rerun ||
      request.alwaysRun.length > 0 ||
      commandLine.reruns ||
      refreshes
    )
      return undefined;
    const listing = await git(root, [
      'ls-files',
      '-z',
      '--others',
      '--ignored',
      '--exclude-standard',
      '--directory',
    ]);
    return new Shortcut(session, workspace, listing.toString().split('\0').filter(Boolean));
  }

  /** The plan of nothing that an earlier run left, if it holds. */
  take(): { tasks: PlannedTask[]; notes: string[] } | undefined {
    const { ledger } = this.#session;
    const row = ledger.rows('footprints').get(this.#key);
    if (!row || Date.now() - row.at > LASTS_MS) return undefined;
    const { stamp, ...footprint } = row.value;
    if (!footprint.tasks.every(([id, kind, key]) => key === null || hasPassed(ledger, id, kind, key)))
      return undefined;
    if (stamp !== this.#stampOf(footprint)) return undefined;
    const others = [...this.#workspace.snapshot.files.keys()].filter((path) => !this.#ignored.has(path));
    const index = new PathIndex(others);
    const isMentioned = (words: readonly string[]) =>
      others.some((path) => {
        const text = this.#workspace.textOf(path) ?? '';
        return words.some((word) => text.includes(word));
      });
    const changed = harmlessChanges(
      footprint,
      this.#ignored,
      isMentioned,
      (path) => index.under(path).length > 0,
    );
    if (!changed) return undefined;

    ledger.touch('footprints', this.#key, Date.now());
    const tasks = footprint.tasks.map(([id, kind, key]): PlannedTask => ({
      id,
      kind,
      key: key ?? undefined,
      action: 'skip',
      reason: { kind: kind === 'disabled' ? 'disabled' : kind === 'effect' ? 'not-needed' : 'passed-before' },
      standing: key === null ? undefined : 'passed-before',
      ms: ledger.get('timings', id),
      dependsOn: [],
      finalizers: [],
      repeatable: false,
      classes: undefined,
      classCount: kind === 'test' ? ledger.get('outcomes', key ?? undefined)?.count : undefined,
      whole: undefined,
    }));
    const unread = 'Gradle was not started: the build is as in an earlier run, in which all of it passed.';
    return { tasks, notes: [...onlyIgnoredNote(changed), unread] };
  }

  /** Notes what the keys rest on, for later runs. It holds for them only once all of the keys have passed. */
  async leave(model: Model, keys: TaskKeys): Promise<void> {
    const { ledger, host, root } = this.#session;
    const commit = (await headCommit(root))?.slice(0, 7) ?? '';
    const footprint = footprintOf(model, keys, this.#isIgnored, {
      has: isPerRunVariable,
      values: [...runIdentifiers(host.env), commit],
    });
    const stamp = footprint && this.#stampOf(footprint);
    if (footprint && stamp !== undefined)
      ledger.set('footprints', this.#key, { ...footprint, stamp }, Date.now());
  }

  /** All that git does not see. Undefined if that is too much to look through. */
  #stampOf({ generated, outside, variables }: Footprint): string | undefined {
    const { host, request } = this.#session;
    const written = new Set(generated);
    const isInput = (path: string) => !isWithinAny(path, written) && !LITTER.test(path);
    const unversioned = this.#unversioned.filter((path) => isInput(path.replace(/\/$/, '')));
    if (unversioned.some((path) => path.endsWith('/'))) return undefined;
    const digestAt = (path: string) => this.#workspace.digestOf(path.replaceAll('\\', '/'));
    return digestOf([
      ...[...unversioned, ...outside].flatMap((path) => [path, digestAt(path)]),
      ...machineFingerprint({ env: host.env, executable: request.gradle, variables }, digestAt),
    ]);
  }
}
