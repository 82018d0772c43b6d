// The base is a revision that is presumed green, usually the branch that a pull request is for. A key that also occurs
// there needs no pass in the ledger. To learn those keys, it is built in a temporary copy, no further than they require.
import { messageOf } from '../../base/errors.js';
import { resolveCommit, treeOf } from '../../git/repository.js';
import { keyOf } from '../../model/facts.js';
import type { Task } from '../../model/task.js';
import { factsOf, type ClassKeys, type WholeTask } from '../../select/classes/class-keys.js';
import type { KnownGood } from '../../select/known-good.js';
import { notesOnBase } from '../../select/notes.js';
import { toPrepare } from '../../select/tasks/preparation.js';
import { TaskKeys } from '../../select/tasks/task-keys.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import { treeKeyOf, type Host, type Request } from '../request.js';
import { classKeysOf, prepare } from './class-paths.js';
import { DiskWorkspace } from './disk-workspace.js';
import type { KeyedBuild } from './read-build.js';

export interface Base {
  readonly commit?: string;
  /** Absent if the base was not needed, or cannot be read. */
  readonly copy?: KeyedBuild;
  /** What the report should say about it. */
  readonly notes: readonly string[];
}

/** Adds the base's task keys to what is known good, unless the ledger has a run over the base. */
export async function presumeTasks(
  request: Request,
  head: TaskKeys,
  knownGood: KnownGood,
  checkout: Checkout,
  { progress, signal }: Host,
): Promise<Base> {
  if (request.base === undefined) return { notes: [] };
  const resolved = await resolveCommit(checkout.root, request.base);
  if ('problem' in resolved)
    return { notes: [`The change is unknown, so all that is not in the ledger runs. ${resolved.problem}`] };
  const { commit } = resolved;
  const inQuestion = head.graph.tasks.filter(
    (task) => (task.kind === 'test' || task.kind === 'output') && !knownGood.ofTask(task),
  );
  const hasRun = knownGood.ledger.get('trees', treeKeyOf(await treeOf(checkout.root, commit), request));
  if (hasRun || inQuestion.length === 0) return { commit, notes: [] };

  progress.stage(`Reading the base, ${commit.slice(0, 7)}`);
  let copy: KeyedBuild;
  try {
    copy = await readCopy(await checkout.copyAt(commit), commit, head, request);
  } catch (error) {
    signal.throwIfAborted();
    // Half a copy may have filled the disk.
    await checkout.discardCopy();
    return {
      commit,
      notes: [`Nothing is presumed from the base: ${messageOf(error).split('\n', 1)[0] ?? ''}`],
    };
  }
  const { keys } = copy;
  const presumable = keys.graph.tasks.filter((task) => keys.isPresumable(task));
  const taskKeys = presumable.map((task) => keys.of(task).key);
  knownGood.presume([keys.configurationKey, ...taskKeys], keys.groups());
  const excepted = inQuestion.filter((task) => task.kind === 'test' && !head.isPresumable(task));
  return { commit, copy, notes: notesOnBase(excepted, head) };
}

/** Adds its class keys too, for the Test tasks where that can skip something. Resolves to notes for the report. */
export async function presumeClasses(
  copy: KeyedBuild,
  head: TaskKeys,
  atHead: ReadonlyMap<Task, ClassKeys | WholeTask>,
  knownGood: KnownGood,
  caching: Caching,
  { progress, signal }: Host,
): Promise<string[]> {
  const { keys } = copy;
  const tests = [...atHead].flatMap(([task, found]) => {
    const [onBase] = keys.graph.resolve([task.id]);
    const isInQuestion = head.isPresumable(task) && !knownGood.ofTask(task);
    if (onBase?.kind !== 'test' || 'whole' in found || !isInQuestion) return [];
    const sharesAll = keyOf('', keys.sharedByClasses(onBase)) === keyOf('', head.sharedByClasses(task));
    return sharesAll && found.classes.some(({ key }) => !caching.ledger.get('outcomes', key)) ? onBase : [];
  });
  if (tests.length === 0) return [];

  progress.stage('Compiling the base');
  const tasks = toPrepare(keys.graph, tests, new Set());
  const { execution, reader } = await prepare(copy, caching, { tests, tasks, forced: [] });
  if (execution.failure) return ['The base does not compile here, so the affected Test tasks run whole.'];
  const analyses = [...(await classKeysOf(copy, tests, execution.events, signal, reader)).values()];
  const classKeys = analyses.flatMap((found) =>
    'classes' in found ? found.classes.map(({ key }) => key) : [],
  );
  knownGood.presume(classKeys, factsOf(analyses));
  return [];
}

async function readCopy(
  copy: Checkout,
  commit: string,
  head: TaskKeys,
  request: Request,
): Promise<KeyedBuild> {
  const snapshot = await copy.snapshot();
  const { ids, setUp } = head.files;
  const changed = setUp.paths.find((path) => snapshot.files.get(path) !== ids.get(path));
  if (changed !== undefined) throw new Error(`${changed} changed, which affects everything.`);
  // The copy's keys get this job's set-up, which is sound only if the base passed with the same.
  const [here, there] = [request.setUp ?? {}, await request.setUpOfCopy?.(copy.root)];
  if (request.setUp && !there) throw new Error('its workflow does not show how this job was set up.');
  const other = Object.keys({ ...here, ...there }).find((label) => here[label] !== there?.[label]);
  if (other !== undefined) throw new Error(`${other} changed, which affects everything.`);
  const read = await copy.gradle.readModel();
  if (read.kind !== 'model')
    throw new Error(
      `its build cannot be read. ${read.kind === 'failed' ? read.failure.message : read.cause}`,
    );
  const workspace = new DiskWorkspace(copy.root, snapshot);
  return {
    gradle: copy.gradle,
    workspace,
    keys: new TaskKeys(read.model, workspace, { ...request, commit }),
  };
}
