// From a build's keys to its plan: consults the base, builds the class paths, and lets `Selection` decide.
import type { BuildEvent } from '../../model/events.js';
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
import { Base } from './base.js';
import { classKeysOf, prepare } from './class-paths.js';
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
  const [{ keys }, { ledger }, { progress, signal }] = [head, caching, host];
  const only = request.rerun?.only === true;
  const all = (request.select === 'all' || commandLineOf(request).reruns) && !only;
  const isFirstRun = ledger.isEmpty && request.base === undefined && !all && !only;

  // What is known good: the passes in the ledger, and the task keys of the base.
  const knownGood = new KnownGood(ledger, keys);
  const base = new Base(request, checkout, caching, host, keys, knownGood);
  if (request.base !== undefined && !all) await base.presumeTasks(request.base);

  const resolver = request.rerun && new Resolver(request.rerun, keys, knownGood);
  const selection = new Selection(keys, knownGood, {
    all,
    only,
    alwaysRun: only ? [] : request.alwaysRun,
    inspects: (task) => inspects?.(task) === true || resolver?.mayMatch(task) === true,
  });
  const tests = selection.toInspect();
  const { pinned, stale } = selection.toForce();
  const runsWhole = runsHere && !resolver && selection.skipsNoClassOf(tests);
  knownGood.noteSetUps(tests, Date.now());

  const conclude = (tasks: PlannedTask[], classes: Prepared['classes']) => {
    const restsOnBase = tasks
      .flatMap((task) => [task, ...(task.classes ?? [])])
      .some(({ reason }) => reason.kind === 'unaffected');
    const notes = [
      ...request.notes,
      ...(isFirstRun ? [FIRST_RUN] : []),
      ...base.notes,
      ...(request.rerun ? notesOnRerun(request.rerun, tasks) : []),
      ...notesOn(tasks, keys, knownGood, selection.alwaysRun),
    ];
    const rerun = request.rerun && { repeat: request.rerun.repeat, problems: [], unmatched: [] };
    return {
      plan: { tasks, base: restsOnBase ? base.commit : undefined, notes, rerun },
      facts: () => [...new Set([...keys.groups(), ...factsOf(classes.values())])],
    };
  };

  if (runsWhole) {
    const tasks = selection.decide({ ran: new Map(), failed: [], classes: new Map() });
    const list = async (events: readonly BuildEvent[]) => {
      const started = keys.graph.resolve(events.map(({ task }) => task));
      const classes = await classKeysOf(head, started, events, signal);
      return conclude(selection.withAllClasses(tasks, classes), classes);
    };
    const plan = { tasks, base: undefined, notes: [] };
    return {
      ...NOTHING_PREPARED,
      plan,
      forced: idsOf(pinned, stale),
      unlisted: { tasks: idsOf(tests), list },
    };
  }

  // The preparation: class keys need the bytecode, so the class paths of the Test tasks in question are built.
  const ran = selection.toPrepare(tests);
  const preparation = [];
  let classes: Prepared['classes'] = new Map();
  if (tests.length > 0) {
    progress.stage('Compiling what is affected');
    const { execution, reader } = await watching(progress, (observer) =>
      prepare(head, caching, { tests, tasks: ran, forced: idsOf(pinned, stale) }, observer),
    );
    preparation.push(execution);
    progress.stage('Choosing test classes');
    classes = await classKeysOf(head, tests, execution.events, signal, reader);
    await base.presumeClasses(classes);
  }
  const failed = preparation
    .flatMap(({ events }) => events)
    .flatMap((event) => (event.event === 'finish' && event.outcome === 'failed' ? event.task : []));
  const prepared = { ran, failed, classes };

  const resolution = resolver?.resolve((task) => selection.analysisOf(task, prepared));
  // What does not compile has no classes to match, and its own error says more.
  if (resolution && resolution.problems.length > 0 && failed.length === 0) return resolution;
  const tasks = selection.decide(prepared, resolution && rerunChangesOf(resolution, ledger, only));
  const asked = keys.graph.tasks.filter((task) => task.kind === 'output' && resolution?.asks.has(task));
  const [refreshed, stillStale] = [
    stale.filter((task) => ran.has(task)),
    stale.filter((task) => !ran.has(task)),
  ];
  return {
    ...conclude(tasks, classes),
    preparation,
    forced: idsOf(pinned, asked, stillStale),
    refreshed: idsOf(refreshed),
  };
}
