import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { checkOut } from '../../git/checkout.js';
import { resolveCommit, treeOf } from '../../git/repository.js';
import { takeSnapshot } from '../../git/snapshot.js';
import { keyOf } from '../../model/facts.js';
import type { Task } from '../../model/task.js';
import { factsOf, type ClassKeys, type WholeTask } from '../../select/classes/class-keys.js';
import type { KnownGood } from '../../select/known-good.js';
import { toPrepare } from '../../select/tasks/preparation.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';
import { discard } from '../../store/leftovers.js';
import type { Session } from '../checkout.js';
import { Checkout } from './class-paths.js';
import { DiskWorkspace } from './disk-workspace.js';

/** A revision that is presumed green, built in a temporary copy as far as its keys require. */
export class Base {
  /** What the report should say about it. */
  readonly notes: string[] = [];
  commit: string | undefined;
  readonly #session: Session;
  readonly #head: TaskKeys;
  readonly #knownGood: KnownGood;
  readonly #folder: string;
  #checkout: Checkout | undefined;

  constructor(session: Session, head: TaskKeys, knownGood: KnownGood) {
    this.#session = session;
    this.#folder = join(session.scratch, 'base');
    this.#head = head;
    this.#knownGood = knownGood;
  }

  /** Adds the base's task keys to what is known, unless the ledger covers the base. */
  async presumeTasks(revision: string): Promise<void> {
    const { root, ledger, host } = this.#session;
    const resolved = await resolveCommit(root, revision);
    if ('problem' in resolved) {
      this.notes.push(`The change is unknown, so all that is not in the ledger runs. ${resolved.problem}`);
      return;
    }
    const commit = (this.commit = resolved.commit);
    const open = (task: Task) =>
      (task.kind === 'test' || task.kind === 'output') && !this.#knownGood.ofTask(task);
    if (
      ledger.get('trees', this.#session.coverageOf(await treeOf(root, commit))) ||
      !this.#head.graph.tasks.some(open)
    )
      return;

    host.progress.stage(`Reading the base, ${commit.slice(0, 7)}`);
    try {
      this.#checkout = await this.#open(commit);
    } catch (error) {
      host.signal.throwIfAborted();
      // Half a copy may have filled the disk.
      await discard(this.#folder);
      this.notes.push(`Nothing is presumed from the base: ${messageOf(error).split('\n', 1)[0] ?? ''}`);
      return;
    }
    const { keys } = this.#checkout;
    const presumable = keys.graph.tasks.filter(
      (task) => !task.conditional && !keys.of(task).changesWithoutDiff,
    );
    this.#knownGood.presume(
      presumable.map((task) => keys.of(task).key),
      keys.groups(),
    );
    const excepted = this.#head.graph.tasks.filter(
      (task) => task.kind === 'test' && open(task) && !this.#knownGood.isPresumable(task),
    );
    if (excepted.length > 0) {
      const names = excepted
        .map((task) => task.id)
        .slice(0, 5)
        .join(', ');
      this.notes.push(
        `The base says nothing about tasks with an onlyIf, or with snapshot, dynamic or outside dependencies: ${names}.`,
      );
    }
  }

  /** Adds its class keys too, for the Test tasks where that can skip something. */
  async presumeClasses(atHead: ReadonlyMap<Task, ClassKeys | WholeTask>): Promise<void> {
    if (!this.#checkout) return;
    const { keys } = this.#checkout;
    const { progress, signal } = this.#session.host;
    const tests = [...atHead].flatMap(([task, found]) => {
      const [twin] = keys.graph.resolve([task.id]);
      if (
        twin?.kind !== 'test' ||
        'whole' in found ||
        !this.#knownGood.isPresumable(task) ||
        this.#knownGood.ofTask(task)
      )
        return [];
      const shareAll = keyOf('', keys.sharedByClasses(twin)) === keyOf('', this.#head.sharedByClasses(task));
      return shareAll && found.classes.some(({ key }) => !this.#knownGood.ledger.get('outcomes', key))
        ? twin
        : [];
    });
    if (tests.length === 0) return;

    progress.stage('Compiling the base');
    const prepared = await this.#checkout.prepare(
      this.#session.caching,
      tests,
      toPrepare(keys.graph, tests, new Set()),
      [],
    );
    if (prepared.failure) {
      this.notes.push('The base does not compile here, so the affected Test tasks run whole.');
      return;
    }
    const analyses = [...(await this.#checkout.readClasses(tests, prepared, signal)).values()];
    const classes = analyses.flatMap((found) => ('classes' in found ? found.classes : []));
    this.#knownGood.presume(
      classes.map(({ key }) => key),
      factsOf(analyses),
    );
  }

  async #open(commit: string): Promise<Checkout> {
    const { root, request } = this.#session;
    // A root project takes its default name from its folder.
    const copy = join(this.#folder, basename(root));
    await mkdir(copy, { recursive: true });
    await checkOut(root, commit, copy);
    const snapshot = await takeSnapshot(copy);
    const { ids, logicFiles } = this.#head.files;
    const changed = [...logicFiles].find((path) => snapshot.files.get(path) !== ids.get(path));
    if (changed !== undefined) throw new Error(`build logic changed (${changed}), which affects everything.`);
    const build = this.#session.buildIn(copy);
    const read = await build.readModel();
    if (read.kind !== 'model')
      throw new Error(
        `its build cannot be read. ${read.kind === 'failed' ? read.failure.message : read.cause}`,
      );
    return new Checkout(build, read.model, new DiskWorkspace(copy, snapshot), request);
  }
}
