import { headCommit, isClean, treeOf } from '../git/repository.js';
import type { Snapshot } from '../git/snapshot.js';
import type { Build, Execution } from '../gradle/build.js';
import type { Task } from '../gradle/model.js';
import type { BuildFailure } from '../gradle/read-model.js';
import { notesOnRerun } from '../rerun/notes.js';
import { Resolver } from '../rerun/resolve.js';
import { wishesOf } from '../rerun/wishes.js';
import type { ClassKeys, Whole } from '../select/classes/class-keys.js';
import type { Facts } from '../select/facts.js';
import { Knowledge } from '../select/knowledge.js';
import { notesOn } from '../select/notes.js';
import type { Plan } from '../select/plan.js';
import { Selection } from '../select/selection.js';
import type { TaskKeys } from '../select/task-keys.js';
import { Base } from './base.js';
import { Checkout } from './checkout.js';
import { DiskWorkspace } from './disk-workspace.js';
import { watching } from './live.js';
import type { Session } from './session.js';

/** A plan, with the build in this checkout that is to carry it out. */
export interface Work {
  readonly plan: Plan;
  readonly build: Build;
  /** The working tree before anything ran. */
  readonly snapshot: Snapshot;
  /** How long Gradle took to start and to configure the build. */
  readonly configurationMs: number;
  /** Undefined if there is no model: then Gradle runs everything, unless the build does not configure. */
  readonly keys: TaskKeys | undefined;
  /** What has already run, to build the class paths. */
  readonly executions: readonly Execution[];
  /** The build does not configure. */
  readonly failure: BuildFailure | undefined;
  /** Tasks that must execute even if Gradle finds them up to date. */
  readonly forced: readonly string[];
}

export interface Planning extends Work {
  /** Tasks that were forced for the plan, since a file changed that Gradle does not see. */
  readonly refreshed: readonly string[];
  /** The git tree that the working tree equals, if any. */
  readonly tree: string | undefined;
  /** All that went into the keys, for explaining later changes. */
  facts(): Facts[];
}

/** Works out what must run. It compiles what is affected, and never runs a test. */
export async function plan(
  session: Session,
  inspects: (task: Task) => boolean = () => false,
): Promise<Planning> {
  const { request, root, ledger, caching } = session;
  const { progress, signal } = session.host;
  const build = session.buildIn(root);

  progress.stage('Reading the build');
  // The files are noted first, so that any edit from here on shows as a change during the run.
  const [snapshot, tree] = await Promise.all([session.snapshot(), cleanTree(root)]);
  const startedAt = Date.now();
  const read = await caching.readModel(build);
  const configurationMs = Date.now() - startedAt;
  const unplanned = (
    notes: readonly string[],
    failure: BuildFailure | undefined,
    problems: readonly string[] = [],
  ): Planning => ({
    plan: {
      tasks: [],
      base: undefined,
      notes: [...request.notes, ...notes],
      rerun: problems.length > 0 ? { repeat: 1, problems } : undefined,
    },
    configurationMs,
    build,
    keys: undefined,
    executions: [],
    failure,
    forced: [],
    refreshed: [],
    snapshot,
    tree: undefined,
    facts: () => [],
  });
  if (read.kind === 'failed') return unplanned([], read.failure);
  if (read.kind === 'unreadable')
    return unplanned([`Ripple cannot read this build, so all of it runs: ${read.cause}`], undefined);

  const head = new Checkout(build, read.model, new DiskWorkspace(root, snapshot), request);
  const { keys } = head;
  const knowledge = new Knowledge(ledger, keys);
  const all = request.select === 'all' || session.commandLine.reruns;
  const base = new Base(session, keys, knowledge);
  if (request.base !== undefined && !all) await base.presumeTasks(request.base);

  const only = request.rerun?.only === true;
  const resolver = request.rerun && new Resolver(request.rerun, keys, knowledge);
  const selection = new Selection(keys, knowledge, {
    all: all && !only,
    only,
    alwaysRun: only ? [] : request.alwaysRun,
    inspects: (task) => inspects(task) || resolver?.mayMatch(task) === true,
  });
  const withOutputs = keys.graph.tasks.filter((task) => task.kind === 'output');
  const pinned = withOutputs.filter((task) => selection.alwaysRun.hasTask(task));
  // Gradle does not see these files, so it would find the task up to date, or in a cache.
  const unseen = withOutputs.filter(
    (task) => !knowledge.ofTask(task) && knowledge.changed(keys.files.unclaimedFor(task)),
  );
  const idsOf = (tasks: readonly Task[]) => [...new Set(tasks.map(({ id }) => id))];
  const tests = selection.toInspect();
  const ran = selection.toPrepare(tests);
  const executions: Execution[] = [];
  let classes = new Map<Task, ClassKeys | Whole>();
  if (tests.length > 0) {
    progress.stage('Compiling what is affected');
    const execution = await watching(progress, (observer) =>
      head.prepare(caching, tests, ran, idsOf([...pinned, ...unseen]), observer),
    );
    executions.push(execution);
    progress.stage('Choosing test classes');
    classes = await head.readClasses(tests, execution, signal);
    await base.presumeClasses(classes);
  }

  const failed = executions
    .flatMap(({ events }) => events)
    .flatMap((event) => (event.event === 'finish' && event.outcome === 'failed' ? event.task : []));
  const prepared = { ran, failed, classes };
  const resolution = resolver?.resolve((task) => selection.analysisOf(task, prepared));
  // What does not compile has no classes to match, and its own error says more.
  const problems = failed.length > 0 ? [] : (resolution?.problems ?? []);
  if (problems.length > 0) return unplanned([], { message: problems.join('\n') }, problems);
  const tasks = selection.decide(prepared, resolution && wishesOf(resolution, ledger, only));
  const asked = withOutputs.filter((task) => resolution?.asks.has(task));
  const presumed = tasks
    .flatMap((task) => [task, ...(task.classes ?? [])])
    .some(({ reason }) => reason.kind === 'unaffected');
  const blind = ledger.isEmpty && request.base === undefined && !all && !only;
  const notes = [
    ...request.notes,
    ...(blind
      ? ['There is no ledger yet and no base, so everything runs. The next run builds on this one.']
      : []),
    ...base.notes,
    ...(request.rerun ? notesOnRerun(request.rerun, tasks) : []),
    ...notesOn(tasks, keys, knowledge, selection.alwaysRun),
  ];
  return {
    plan: {
      tasks,
      base: presumed ? base.commit : undefined,
      notes,
      rerun: request.rerun && { repeat: request.rerun.repeat, problems },
    },
    build,
    keys,
    executions,
    failure: undefined,
    configurationMs,
    forced: idsOf([...pinned, ...asked, ...unseen.filter((task) => !ran.has(task))]),
    refreshed: idsOf(unseen.filter((task) => ran.has(task))),
    snapshot,
    tree: only ? undefined : tree,
    facts: () => [
      ...keys.groups(),
      ...[...classes.values()].flatMap((found) =>
        'classes' in found ? [...found.shared, ...found.facts()] : [],
      ),
    ],
  };
}

async function cleanTree(root: string): Promise<string | undefined> {
  const commit = await headCommit(root);
  return commit !== undefined && (await isClean(root)) ? treeOf(root, commit) : undefined;
}
