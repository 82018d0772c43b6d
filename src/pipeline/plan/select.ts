// From a build's keys to its plan: consults the base, builds the class paths, and lets `Selection` decide.
import { ClasspathReader } from '../../bytecode/classpath-reader.js';
import type { BuildEvent } from '../../model/events.js';
import type { Execution } from '../../model/execution.js';
import type { PlannedTask } from '../../model/plan.js';
import type { Task } from '../../model/task.js';
import { rerunChangesOf } from '../../rerun/changes.js';
import { notesOnRerun } from '../../rerun/plan-notes.js';
import { Resolver, type Resolution } from '../../rerun/resolve.js';
import { factsOf } from '../../select/classes/class-keys.js';
import { KnownGood } from '../../select/known-good.js';
import { notesOn } from '../../select/notes.js';
import { Selection, type Prepared } from '../../select/selection.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import { commandLineOf, type Host, type Request } from '../request.js';
import { watching } from '../run/live.js';
import { presumeClasses, presumeTasks, type Base } from './base.js';
import { classKeysOf, prepare, type Preparation } from './class-paths.js';
import { NOTHING_PREPARED, type PlannedRun } from './planned-run.js';
import type { KeyedBuild } from './read-build.js';

const FIRST_RUN = 'There is no ledger yet and no base, so everything runs. The next run builds on this one.';
const idsOf = (...lists: readonly Task[][]) => [...new Set(lists.flat().map(({ id }) => id))];

/** If a rerun's selectors do not fit the build, it resolves to their problems. */
export async function select(
  request: Request,
  head: KeyedBuild,
  checkout: Checkout,
  caching: Caching,
  host: Host,
  { inspects, runsHere }: { inspects: ((task: Task) => boolean) | undefined; runsHere: boolean },
): Promise<Omit<PlannedRun, 'snapshot' | 'configurationMs'> | Resolution> {
  const [{ keys }, { ledger }] = [head, caching];
  const only = request.rerun?.only === true;
  const all = (request.select === 'all' || commandLineOf(request).reruns) && !only;
  const isFirstRun = ledger.isEmpty && request.base === undefined && !all && !only;

  // What is known good: the passes in the ledger, and the task keys of the base.
  const knownGood = new KnownGood(ledger, keys, request.trace === 'auto');
  const base: Base = all ? { notes: [] } : await presumeTasks(request, keys, knownGood, checkout, host);

  const resolver = request.rerun && new Resolver(request.rerun, keys, knownGood);
  const selection = new Selection(keys, knownGood, {
    all,
    only,
    alwaysRun: only ? [] : request.alwaysRun,
    inspects: (task) => inspects?.(task) === true || resolver?.mayMatch(task) === true,
  });
  const tests = selection.toInspect();
  const isPreparationNeedless = runsHere && !resolver && selection.skipsNoClassOf(tests);
  knownGood.noteSetUps(tests, Date.now());

  const planOf = (tasks: PlannedTask[], classes: Prepared['classes'], moreNotes: string[] = []) => {
    const restsOnBase = tasks
      .flatMap((task) => [task, ...(task.classes ?? [])])
      .some(({ reason }) => reason.kind === 'unaffected');
    const notes = [
      ...request.notes,
      ...(isFirstRun ? [FIRST_RUN] : []),
      ...base.notes,
      ...moreNotes,
      ...(request.rerun ? notesOnRerun(request.rerun, tasks) : []),
      ...notesOn(tasks, keys, knownGood, selection.alwaysRun),
    ];
    const configuration = keys.configurationKey;
    const rerun = request.rerun && { repeat: request.rerun.repeat, problems: [], unmatched: [] };
    return {
      plan: { tasks, base: restsOnBase ? base.commit : undefined, notes, rerun, configuration },
      facts: () => [...new Set([...keys.groups(), ...factsOf(classes.values())])],
    };
  };

  // Two kinds of task must execute even if Gradle finds them up to date: those in `always-run`, and the stale ones,
  // for which a file has changed that Gradle does not see.
  const { alwaysRun, stale } = selection.toForce();
  const forced = idsOf(alwaysRun, stale);

  if (isPreparationNeedless) {
    const tasks = selection.decide({ tasks: new Map(), failed: [], classes: new Map() });
    const reader = new ClasspathReader();
    const complete = async (events: readonly BuildEvent[]) => {
      const started = keys.graph.resolve(events.map(({ task }) => task));
      const classes = await classKeysOf(head, started, events, host.signal, reader);
      return planOf(selection.withAllClasses(tasks, classes), classes);
    };
    const pendingClasses = { tasks: idsOf(tests), complete };
    return {
      ...NOTHING_PREPARED,
      plan: { tasks, base: undefined, notes: [] },
      forced,
      pendingClasses,
      reader,
    };
  }

  // Class keys need the bytecode, so the class paths of the Test tasks in question are built first.
  const toPrepare = selection.toPrepare(tests);
  const { preparation, classes, failed, reader } = await prepareHead(head, caching, host, {
    tests,
    tasks: toPrepare,
    forced,
  });
  const prepared = { tasks: toPrepare, failed, classes };
  const baseNotes = base.copy && (await presumeClasses(base.copy, keys, classes, knownGood, caching, host));

  const resolution = resolver?.resolve((task) => selection.analysisOf(task, prepared));
  // What does not compile has no classes to match, and its own error says more.
  if (resolution && resolution.problems.length > 0 && failed.length === 0) return resolution;
  const tasks = selection.decide(prepared, resolution && rerunChangesOf(resolution, ledger, only));

  // The model is read without the configuration cache and without warnings, so a script can pass there and fail the
  // build. New logic therefore meets the user's own command line at least once, if need be with no task to run.
  const startsGradle = preparation.length > 0 || tasks.some(({ action }) => action === 'run');
  if (!startsGradle && !knownGood.hasConfigured) preparation.push(await runNoTask(head, caching, host));

  // A task that a rerun names is forced too. A stale one that was prepared has executed already.
  const rerunTasks = keys.graph.tasks.filter((task) => task.kind === 'output' && resolution?.asks.has(task));
  const stillStale = stale.filter((task) => !toPrepare.has(task));
  return {
    ...planOf(tasks, classes, baseNotes),
    preparation,
    reader,
    forced: idsOf(alwaysRun, rerunTasks, stillStale, selection.toRepeat(tasks)),
    refreshed: idsOf(stale.filter((task) => toPrepare.has(task))),
  };
}

async function prepareHead(head: KeyedBuild, caching: Caching, host: Host, what: Preparation) {
  if (what.tests.length === 0)
    return { preparation: [] as Execution[], classes: new Map<Task, never>(), failed: [], reader: undefined };
  const { progress, signal } = host;
  progress.stage('Compiling what is affected');
  const { execution, reader } = await watching(progress, (observer) =>
    prepare(head, caching, what, observer),
  );
  progress.stage('Choosing test classes');
  const { events } = execution;
  const failed = events.flatMap((each) =>
    each.event === 'finish' && each.outcome === 'failed' ? each.task : [],
  );
  const classes = await classKeysOf(head, what.tests, events, signal, reader);
  return { preparation: [execution], classes, failed, reader };
}

async function runNoTask(head: KeyedBuild, caching: Caching, { progress }: Host): Promise<Execution> {
  progress.stage('Checking the changed build logic');
  const nothing = { tests: [], tasks: new Set(), forced: [] };
  return (await watching(progress, (observer) => prepare(head, caching, nothing, observer))).execution;
}
