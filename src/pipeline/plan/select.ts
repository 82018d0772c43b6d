// From a build's keys to its plan: consults the base, builds the class paths, and lets selection decide.
import type { Execution } from '../../model/execution.js';
import type { PlannedTask } from '../../model/plan.js';
import type { Task } from '../../model/task.js';
import { rerunChangesOf } from '../../rerun/changes.js';
import { notesOnRerun } from '../../rerun/plan-notes.js';
import { Resolver, type Resolution } from '../../rerun/resolve.js';
import { factsOf, type ClassKeys, type WholeTask } from '../../select/classes/class-keys.js';
import { KnownGood } from '../../select/known-good.js';
import { notesOn } from '../../select/notes.js';
import { Selection, type Prepared } from '../../select/selection.js';
import type { Session } from '../checkout.js';
import { canRunAtOnce, runAtOnce } from '../run/at-once.js';
import { watching } from '../run/live.js';
import { Base } from './base.js';
import type { Checkout } from './class-paths.js';
import type { Planning } from './planned-run.js';

export interface ChoiceOptions {
  /** Read the class paths of these Test tasks even if they are known good. */
  readonly inspects?: (task: Task) => boolean;
  /** The plan is for this job alone, so tests may start before it is complete. */
  readonly mayRun?: boolean;
}

type Choice = Pick<Planning, 'plan' | 'executions' | 'first' | 'forced' | 'refreshed' | 'facts'>;

const BLIND = 'There is no ledger yet and no base, so everything runs. The next run builds on this one.';
const idsOf = (...lists: readonly Task[][]) => [...new Set(lists.flat().map(({ id }) => id))];

/** Resolves to the resolution of a rerun if that has problems. */
export async function choose(
  session: Session,
  head: Checkout,
  { inspects, mayRun }: ChoiceOptions,
): Promise<Choice | Resolution> {
  const { request, ledger } = session;
  const { keys } = head;
  const knowledge = new KnownGood(ledger, keys);
  const only = request.rerun?.only === true;
  const all = (request.select === 'all' || session.commandLine.reruns) && !only;
  const base = new Base(session, keys, knowledge);
  if (request.base !== undefined && !all) await base.presumeTasks(request.base);

  const resolver = request.rerun && new Resolver(request.rerun, keys, knowledge);
  const selection = new Selection(keys, knowledge, {
    all,
    only,
    alwaysRun: only ? [] : request.alwaysRun,
    inspects: (task) => inspects?.(task) === true || resolver?.mayMatch(task) === true,
  });
  const withOutputs = keys.graph.tasks.filter((task) => task.kind === 'output');
  const pinned = withOutputs.filter((task) => selection.alwaysRun.hasTask(task));
  // Gradle does not see these files, so it would find the task up to date, or in a cache.
  const unseen = withOutputs.filter(
    (task) => !knowledge.ofTask(task) && knowledge.changed(keys.unseenByGradle(task)),
  );
  const tests = selection.toInspect();
  const conclude = (tasks: PlannedTask[], classes: Prepared['classes']) => {
    knowledge.noteSetUps([...classes.keys()], Date.now());
    const presumed = tasks
      .flatMap((task) => [task, ...(task.classes ?? [])])
      .some(({ reason }) => reason.kind === 'unaffected');
    const notes = [
      ...request.notes,
      ...(ledger.isEmpty && request.base === undefined && !all && !only ? [BLIND] : []),
      ...base.notes,
      ...(request.rerun ? notesOnRerun(request.rerun, tasks) : []),
      ...notesOn(tasks, keys, knowledge, selection.alwaysRun),
    ];
    const rerun = request.rerun && { repeat: request.rerun.repeat, problems: [], unmatched: [] };
    return {
      plan: { tasks, base: presumed ? base.commit : undefined, notes, rerun },
      facts: () => [...new Set([...keys.groups(), ...factsOf(classes.values())])],
    };
  };

  if (mayRun && !resolver && canRunAtOnce(keys, tests, all ? undefined : knowledge)) {
    const { tasks, classes, first } = await runAtOnce(session, head, selection, tests, idsOf(pinned, unseen));
    return { ...conclude(tasks, classes), executions: [], first, forced: [], refreshed: [] };
  }

  const ran = selection.toPrepare(tests);
  const { executions, classes } = await prepare(session, head, tests, ran, idsOf(pinned, unseen));
  await base.presumeClasses(classes);
  const failed = executions
    .flatMap(({ events }) => events)
    .flatMap((event) => (event.event === 'finish' && event.outcome === 'failed' ? event.task : []));
  const prepared = { ran, failed, classes };
  const resolution = resolver?.resolve((task) => selection.analysisOf(task, prepared));
  // What does not compile has no classes to match, and its own error says more.
  if (resolution && resolution.problems.length > 0 && failed.length === 0) return resolution;
  const tasks = selection.decide(prepared, resolution && rerunChangesOf(resolution, ledger, only));
  const asked = withOutputs.filter((task) => resolution?.asks.has(task));
  return {
    ...conclude(tasks, classes),
    executions,
    forced: idsOf(
      pinned,
      asked,
      unseen.filter((task) => !ran.has(task)),
    ),
    refreshed: idsOf(unseen.filter((task) => ran.has(task))),
  };
}

async function prepare(
  { host: { progress, signal }, caching }: Session,
  head: Checkout,
  tests: readonly Task[],
  tasks: Prepared['ran'],
  forced: readonly string[],
): Promise<{ executions: Execution[]; classes: Map<Task, ClassKeys | WholeTask> }> {
  if (tests.length === 0) return { executions: [], classes: new Map() };
  progress.stage('Compiling what is affected');
  const execution = await watching(progress, (observer) =>
    head.prepare(caching, tests, tasks, forced, observer),
  );
  progress.stage('Choosing test classes');
  return { executions: [execution], classes: await head.readClasses(tests, execution, signal) };
}
