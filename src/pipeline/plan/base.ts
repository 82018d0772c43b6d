import { messageOf } from '../../base/errors.js';
import { resolveCommit, treeOf } from '../../git/repository.js';
import { keyOf } from '../../model/facts.js';
import type { Task } from '../../model/task.js';
import { factsOf, type ClassKeys, type WholeTask } from '../../select/classes/class-keys.js';
import type { KnownGood } from '../../select/known-good.js';
import { toPrepare } from '../../select/tasks/preparation.js';
import { TaskKeys } from '../../select/tasks/task-keys.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import { treeKeyOf, type Host, type Request } from '../request.js';
import { classKeysOf, prepare } from './class-paths.js';
import { DiskWorkspace } from './disk-workspace.js';
import type { KeyedBuild } from './read-build.js';

/**
 * A revision that is presumed green, usually the branch that a pull request is for. A key that also occurs there needs
 * no pass in the ledger. To learn those keys, it is built in a temporary copy, no further than they require.
 */
export class Base {
  /** What the report should say about it. */
  readonly notes: string[] = [];
  commit: string | undefined;
  readonly #request: Request;
  readonly #checkout: Checkout;
  readonly #caching: Caching;
  readonly #host: Host;
  readonly #head: TaskKeys;
  readonly #knownGood: KnownGood;
  #copy: KeyedBuild | undefined;

  constructor(
    request: Request,
    checkout: Checkout,
    caching: Caching,
    host: Host,
    head: TaskKeys,
    knownGood: KnownGood,
  ) {
    this.#request = request;
    this.#checkout = checkout;
    this.#caching = caching;
    this.#host = host;
    this.#head = head;
    this.#knownGood = knownGood;
  }

  /** Adds the base's task keys to what is known, unless the ledger covers the base. */
  async presumeTasks(revision: string): Promise<void> {
    const [{ root }, { ledger }, host] = [this.#checkout, this.#caching, this.#host];
    const resolved = await resolveCommit(root, revision);
    if ('problem' in resolved) {
      this.notes.push(`The change is unknown, so all that is not in the ledger runs. ${resolved.problem}`);
      return;
    }
    const commit = (this.commit = resolved.commit);
    const isInQuestion = (task: Task) =>
      (task.kind === 'test' || task.kind === 'output') && !this.#knownGood.ofTask(task);
    const isCovered = ledger.get('trees', treeKeyOf(await treeOf(root, commit), this.#request));
    if (isCovered || !this.#head.graph.tasks.some(isInQuestion)) return;

    host.progress.stage(`Reading the base, ${commit.slice(0, 7)}`);
    try {
      this.#copy = await this.#open(commit);
    } catch (error) {
      host.signal.throwIfAborted();
      // Half a copy may have filled the disk.
      await this.#checkout.discardCopy();
      this.notes.push(`Nothing is presumed from the base: ${messageOf(error).split('\n', 1)[0] ?? ''}`);
      return;
    }
    const { keys } = this.#copy;
    const presumable = keys.graph.tasks.filter(
      (task) => !task.conditional && !keys.of(task).changesWithoutDiff,
    );
    this.#knownGood.presume(
      presumable.map((task) => keys.of(task).key),
      keys.groups(),
    );
    const excepted = this.#head.graph.tasks.filter(
      (task) => task.kind === 'test' && isInQuestion(task) && !this.#knownGood.isPresumable(task),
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
    if (!this.#copy) return;
    const { keys } = this.#copy;
    const { progress, signal } = this.#host;
    const tests = [...atHead].flatMap(([task, found]) => {
      const [onBase] = keys.graph.resolve([task.id]);
      if (
        onBase?.kind !== 'test' ||
        'whole' in found ||
        !this.#knownGood.isPresumable(task) ||
        this.#knownGood.ofTask(task)
      )
        return [];
      const sharesAll =
        keyOf('', keys.sharedByClasses(onBase)) === keyOf('', this.#head.sharedByClasses(task));
      return sharesAll && found.classes.some(({ key }) => !this.#knownGood.ledger.get('outcomes', key))
        ? onBase
        : [];
    });
    if (tests.length === 0) return;

    progress.stage('Compiling the base');
    const tasks = toPrepare(keys.graph, tests, new Set());
    const { execution, reader } = await prepare(this.#copy, this.#caching, { tests, tasks, forced: [] });
    if (execution.failure) {
      this.notes.push('The base does not compile here, so the affected Test tasks run whole.');
      return;
    }
    const analyses = [...(await classKeysOf(this.#copy, tests, execution.events, signal, reader)).values()];
    const classes = analyses.flatMap((found) => ('classes' in found ? found.classes : []));
    this.#knownGood.presume(
      classes.map(({ key }) => key),
      factsOf(analyses),
    );
  }

  async #open(commit: string): Promise<KeyedBuild> {
    const copy = await this.#checkout.copyAt(commit);
    const snapshot = await copy.snapshot();
    const { ids, logicFiles } = this.#head.files;
    const changed = [...logicFiles].find((path) => snapshot.files.get(path) !== ids.get(path));
    if (changed !== undefined) throw new Error(`build logic changed (${changed}), which affects everything.`);
    const read = await copy.gradle.readModel();
    if (read.kind !== 'model')
      throw new Error(
        `its build cannot be read. ${read.kind === 'failed' ? read.failure.message : read.cause}`,
      );
    const workspace = new DiskWorkspace(copy.root, snapshot);
    return { gradle: copy.gradle, workspace, keys: new TaskKeys(read.model, workspace, this.#request) };
  }
}
