// Whether a job's checkout and tools are those that the plan was made with.
import { digestOf } from '../../base/digest.js';
import { shortList } from '../../base/names.js';
import { isWithinAny } from '../../base/paths.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Plan } from '../../model/plan.js';
import type { TaskKeys } from '../../select/tasks/task-keys.js';

/** Salted digests. A written plan holds them under these names. */
export interface CheckoutDigests {
  /** Of the tracked files, and of the untracked ones that are compiled. */
  readonly sources: string;
  /** Of the other untracked files. */
  readonly strays: string;
  /** Of Gradle, the JDK, the system and Gradle's properties. Undefined if there is no model. */
  readonly tools: string | undefined;
}

export function checkoutDigestsOf(
  salt: string,
  keys: TaskKeys | undefined,
  snapshot: Snapshot,
): CheckoutDigests {
  const compiled = new Set(
    keys?.graph.tasks.flatMap((task) => (task.role === 'compiles' ? keys.files.inputsOf(task) : [])),
  );
  const counts = (path: string) =>
    !keys ||
    (keys.files.ids.has(path) &&
      !keys.files.ignored.has(path) &&
      !(snapshot.untracked.has(path) && isWithinAny(path, keys.graph.outputs)));
  const isSource = (path: string) => !snapshot.untracked.has(path) || compiled.has(path);
  const files = [...snapshot.files].filter(([path]) => counts(path));
  const environment = keys?.groups().find(({ name }) => name === 'environment');
  return {
    sources: digestOf([salt, ...files.filter(([path]) => isSource(path)).flat()]),
    // Without a model nothing is recorded, and there is no telling what Gradle wrote.
    strays: digestOf([salt, ...files.filter(([path]) => keys && !isSource(path)).flat()]),
    tools: keys && digestOf([salt, environment?.digest ?? '']),
  };
}

/**
 * Why the plan cannot run here, if it cannot.
 *
 * @param built The sources as the plan left them, which differs if the build rewrites one.
 */
export function whyPlanCannotRun(
  plan: Plan,
  planned: CheckoutDigests,
  built: string,
  here: CheckoutDigests,
  keys: TaskKeys | undefined,
): string | undefined {
  if (!keys && planned.tools !== undefined)
    return 'it cannot read the build, as the plan could. Set up every job alike.';
  if (here.sources !== planned.sources && here.sources !== built)
    return 'its working tree is not the one that was planned. Make the same changes in every job, or have git ignore them.';
  // Ripple only takes work away, so every job would run a task that the plan does not know.
  const known = new Set(plan.tasks.map(({ id }) => id));
  const extra = keys?.graph.tasks.find(
    ({ id, kind }) => kind !== 'lifecycle' && kind !== 'opaque' && !known.has(id),
  );
  return (
    extra && `its task graph has ${extra.id}, which the plan lacks. Give every job the same environment.`
  );
}

/**
 * What ran here but may not be recorded under the plan's keys. It does not make the job red, since runners
 * get a new JDK in the middle of a workflow.
 */
export function unrecordable(
  plan: Plan,
  planned: CheckoutDigests,
  here: CheckoutDigests,
  keys: TaskKeys | undefined,
) {
  const none = { trusted: true, doubted: [], notes: [] };
  const distrust = (note: string) => ({ ...none, trusted: false, notes: [note] });
  if (!keys) return none;
  if (here.tools !== planned.tools)
    return distrust(
      'A job has another Gradle, JDK, system or Gradle property than the plan, so no pass is recorded. Set up every job alike.',
    );
  if (here.strays !== planned.strays || here.sources !== planned.sources)
    return distrust(
      'A job has other files than the plan, so no pass is recorded. If the build writes them and no test reads them, add them to `ignore`.',
    );
  const doubted = plan.tasks
    .filter(({ id, key }) => keys.graph.resolve([id]).some((task) => keys.of(task).key !== key))
    .map(({ id }) => id);
  const note = `These have other inputs or settings in their job than in the plan, so their passes are not recorded: ${shortList(doubted, 5)}. Give every job the same environment, or name what differs in \`volatile\`.`;
  return doubted.length === 0 ? none : { trusted: true, doubted, notes: [note] };
}
