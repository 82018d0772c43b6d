// Answers without starting Gradle if nothing but ignored files has changed since a green run. Each run leaves a
// footprint in the ledger for that: its task keys, and what else they rest on.
import { lazy } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { isWithinAny, PathIndex } from '../../base/paths.js';
import { listIgnored } from '../../git/listing.js';
import type { Snapshot } from '../../git/snapshot.js';
import { isPerRunVariable, machineFingerprint, runIdentifiers } from '../../gradle/machine.js';
import type { Footprint, Ledger } from '../../model/ledger.js';
import type { PlannedTask } from '../../model/plan.js';
import type { Model } from '../../model/task.js';
import { ignoring } from '../../select/files/ignore.js';
import { footprintOf, harmlessChanges } from '../../select/footprint.js';
import { hasPassed } from '../../select/known-good.js';
import { onlyIgnoredNote } from '../../select/notes.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import { Reads } from '../../select/traces/reads.js';
import { commandLineOf, type Request } from '../request.js';
import { DiskWorkspace } from './disk-workspace.js';

/** A build may look at things that no footprint covers, such as the clock. So Gradle is asked at least once a week. */
const LASTS_MS = 7 * 24 * 60 * 60 * 1000;
/** What editors and git leave beside the sources. */
const LITTER = /(^|\/)(\.idea|\.vscode|\.settings|\.DS_Store|[^/]+\.iml)$/;

export class Shortcut {
  readonly #request: Request;
  readonly #env: NodeJS.ProcessEnv;
  readonly #workspace: DiskWorkspace;
  readonly #isIgnored: (path: string) => boolean;
  /** The files and folders that git ignores. */
  readonly #unversioned: readonly string[];
  readonly #ignored = new Map<string, string>();
  readonly #key: string;

  private constructor(
    request: Request,
    workspace: DiskWorkspace,
    env: NodeJS.ProcessEnv,
    unversioned: readonly string[],
  ) {
    const { tasks, arguments: words, ignore, volatile, logic, setUp } = request;
    this.#request = request;
    this.#env = env;
    this.#workspace = workspace;
    this.#isIgnored = ignoring(ignore);
    this.#unversioned = unversioned;
    const counted: string[] = [];
    const isLogic = new Set(logic);
    for (const [path, id] of workspace.snapshot.files) {
      if (this.#isIgnored(path)) this.#ignored.set(path, id);
      if (!this.#ignored.has(path) || isWithinAny(path, isLogic)) counted.push(path, id);
    }
    this.#key = digestOf([
      JSON.stringify([tasks, words, ignore, volatile, logic]),
      ...Object.entries(setUp ?? {}).flat(),
      ...counted,
    ]);
  }

  /** Undefined if the request wants more than what is affected. */
  static async open(request: Request, root: string, snapshot: Snapshot, env: NodeJS.ProcessEnv) {
    const { reruns, refreshes } = commandLineOf(request);
    if (request.select === 'all' || request.rerun || request.alwaysRun.length > 0 || reruns || refreshes)
      return undefined;
    return new Shortcut(request, new DiskWorkspace(root, snapshot), env, await listIgnored(root));
  }

  /** A plan that skips every task, if an earlier run's footprint still holds and all of its keys have passed. */
  planFrom(ledger: Ledger): { tasks: PlannedTask[]; notes: string[] } | undefined {
    const row = ledger.rows('footprints').get(this.#key);
    if (!row || Date.now() - row.at > LASTS_MS) return undefined;
    const { stamp, ...footprint } = row.value;
    const passes = {
      ledger,
      reads: new Reads(ledger, this.#workspace),
      tracing: this.#request.trace === 'auto',
    };
    if (!footprint.tasks.every(([id, kind, key]) => key === null || hasPassed(passes, id, kind, key)))
      return undefined;
    if (!ledger.get('outcomes', footprint.configuration)?.passed) return undefined;
    if (stamp !== this.#stampOf(footprint)) return undefined;
    const others = [...this.#workspace.snapshot.files.keys()].filter((path) => !this.#ignored.has(path));
    const index = lazy(() => new PathIndex(others));
    const isMentioned = (words: readonly string[]) =>
      others.some((path) => {
        const text = this.#workspace.textOf(path) ?? '';
        return words.some((word) => text.includes(word));
      });
    const changed = harmlessChanges(
      footprint,
      this.#ignored,
      isMentioned,
      (path) => index().under(path).length > 0,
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

  /** Call it before any test runs, which could change the files that git ignores. */
  leaveIn(ledger: Ledger, model: Model, keys: TaskKeys, commit = ''): void {
    const footprint = footprintOf(model, keys, this.#isIgnored, {
      has: isPerRunVariable,
      values: [...runIdentifiers(this.#env), commit.slice(0, 7)],
    });
    const stamp = footprint && this.#stampOf(footprint);
    if (footprint && stamp !== undefined)
      ledger.set('footprints', this.#key, { ...footprint, stamp }, Date.now());
  }

  /** A digest of all that git does not see. Undefined if that is too much to look through. */
  #stampOf({ generated, outside, variables }: Footprint): string | undefined {
    const written = new Set(generated);
    const isInput = (path: string) => !isWithinAny(path, written) && !LITTER.test(path);
    const unversioned = this.#unversioned.filter((path) => isInput(path.replace(/\/$/, '')));
    if (unversioned.some((path) => path.endsWith('/'))) return undefined;
    const digestAt = (path: string) => this.#workspace.digestOf(path.replaceAll('\\', '/'));
    return digestOf([
      ...[...unversioned, ...outside].flatMap((path) => [path, digestAt(path)]),
      ...machineFingerprint({ env: this.#env, executable: this.#request.gradle, variables }, digestAt),
    ]);
  }
}
