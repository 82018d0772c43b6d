// The execution stage: Gradle runs what the plan left to do, then the repeats or retries.
import { lazy } from '../../base/collections.js';
import type { BuildEvent } from '../../model/events.js';
import type { Execution, RunOptions } from '../../model/execution.js';
import { judge } from '../../results/verdict/verdict.js';
import { repeatOptionsFor, retryOptionsFor, runOptionsFor, tracingFor } from '../../select/run-options.js';
import type { Caching } from '../cache/caching.js';
import type { Checkout } from '../checkout.js';
import { needsGradle, type PlannedRun } from '../plan/planned-run.js';
import type { Host, Request } from '../request.js';
import { watching } from './live.js';

export interface ExecutedRun {
  /** With all of its classes listed. */
  readonly planned: PlannedRun;
  /** Each invocation of Gradle, from the preparation on. */
  readonly executions: readonly Execution[];
  /** A file that the keys cover, and that changed while Gradle ran. The keys then describe other files than it saw. */
  readonly changedFile: string | undefined;
}

type Invoke = (
  title: string,
  options: RunOptions,
  stage: Execution['stage'],
  listener?: (event: BuildEvent) => void,
) => Promise<Execution>;

/** Gradle is not started if there is nothing to do. */
export async function execute(
  given: PlannedRun,
  { retries, rerun, trace }: Pick<Request, 'retries' | 'rerun' | 'trace'>,
  checkout: Checkout,
  caching: Caching,
  { progress, signal }: Host,
): Promise<ExecutedRun> {
  if (!needsGradle(given)) return executedRunOf(given, [], checkout);
  const invoke: Invoke = (title, options, stage, listener) => {
    progress.stage(title);
    return watching(progress, (observer) => {
      const event = (each: BuildEvent) => {
        observer.event(each);
        listener?.(each);
      };
      return caching.withOutputs(given.keys, options, (all) =>
        checkout.gradle.execute(all, stage, { ...observer, event }),
      );
    });
  };

  const { planned, first } = await runFirst(given, trace === 'auto', invoke);
  const { plan, preparation } = planned;
  const executions = [first];
  const verdictSoFar = () => judge(plan, [...preparation, ...executions]);
  if (rerun && rerun.repeat > 1) {
    const options = repeatOptionsFor(plan, verdictSoFar());
    for (let round = 2; options && round <= rerun.repeat; round++)
      executions.push(await invoke(`Repeating the tests, ${round} of ${rerun.repeat}`, options, 'repeat'));
  } else {
    for (let retry = 1; retry <= retries; retry++) {
      const options = retryOptionsFor(plan, verdictSoFar());
      if (!options) break;
      executions.push(
        await invoke(`Trying the failed tests again, ${retry} of ${retries}`, options, 'retry'),
      );
    }
  }
  const run = await executedRunOf(planned, executions, checkout);
  signal.throwIfAborted();
  return run;
}

/** Also lists the plan's classes, if planning left that until the tests run. */
async function runFirst(
  planned: PlannedRun,
  traces: boolean,
  invoke: Invoke,
): Promise<{ planned: PlannedRun; first: Execution }> {
  const { plan, forced, pendingClasses, keys } = planned;
  const options = {
    ...runOptionsFor(plan, forced),
    tracing: traces && keys ? tracingFor(plan, keys) : undefined,
  };
  if (!pendingClasses) return { planned, first: await invoke('Running', options, 'final') };

  const classpaths: BuildEvent[] = [];
  const list = lazy(() => pendingClasses.complete(classpaths));
  const first = await invoke('Running', { ...options, inspected: pendingClasses.tasks }, 'final', (event) => {
    // Starts once the last Test task has. If it throws, the `await` below throws that again.
    if (event.event === 'classpath' && classpaths.push(event) === pendingClasses.tasks.length)
      list().catch(() => undefined);
  });
  return { planned: { ...planned, ...(await list()), pendingClasses: undefined }, first };
}

/** @param later What ran after the preparation. */
export async function executedRunOf(
  planned: PlannedRun,
  later: readonly Execution[],
  checkout: Checkout,
): Promise<ExecutedRun> {
  const { keys, failure, preparation } = planned;
  const failed: Execution[] = failure ? [{ stage: 'final', events: [], failure }] : [];
  const executions = [...preparation, ...later, ...failed];
  const [changedFile] = keys && executions.length > 0 ? keys.files.changedIn(await checkout.snapshot()) : [];
  return { planned, executions, changedFile };
}
