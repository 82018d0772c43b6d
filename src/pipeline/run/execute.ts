import type { Execution, RunOptions } from '../../model/execution.js';
import { judge } from '../../results/verdict/verdict.js';
import { repeatOptionsFor, retryOptionsFor, runOptionsFor } from '../../select/run-options.js';
import type { Session } from '../checkout.js';
import { needsGradle, type Work } from '../plan/planned-run.js';
import { watching } from './live.js';

/** Runs what the plan left to do, then the repeats or retries. Gradle is not started if there is nothing to do. */
export async function run(session: Session, work: Work): Promise<Execution[]> {
  const { plan, build, keys, failure, forced } = work;
  if (failure) return [{ stage: 'final', events: [], failure }];
  if (!needsGradle(work)) return [];
  const { progress } = session.host;
  const execute = (title: string, options: RunOptions, stage: Execution['stage']) => {
    progress.stage(title);
    return watching(progress, (observer) =>
      session.caching.withOutputs(keys, options, (given) => build.execute(given, stage, observer)),
    );
  };

  const executions = [work.first ?? (await execute('Running', runOptionsFor(plan, forced), 'final'))];
  const { retries, rerun: { repeat } = { repeat: 1 } } = session.request;
  if (repeat > 1) {
    const options = repeatOptionsFor(plan, judge(plan, [...work.executions, ...executions]));
    for (let round = 2; options && round <= repeat; round++)
      executions.push(await execute(`Repeating the tests, ${round} of ${repeat}`, options, 'repeat'));
    return executions;
  }
  for (let retry = 1; retry <= retries; retry++) {
    const options = retryOptionsFor(plan, judge(plan, [...work.executions, ...executions]));
    if (!options) break;
    executions.push(await execute(`Trying the failed tests again, ${retry} of ${retries}`, options, 'retry'));
  }
  return executions;
}
