import { sum } from '../base/collections.js';
import type { BuildEvent, FinishEvent } from '../gradle/events.js';
import type { PlannedTask } from '../select/plan.js';
import { classResults, ranThrough } from './class-results.js';
import type { TaskOutcome, TaskResult } from './report.js';

const ENDED_EARLY =
  'A test JVM ended before all of its tests had run. Look for System.exit in the last test that started.';

/**
 * @param events Those of this task, from every invocation of Gradle.
 * @param stopped Some invocation failed, which explains why a task never started.
 */
export function resultOf(task: PlannedTask, events: readonly BuildEvent[], stopped: boolean): TaskResult {
  const finishes = events.filter((event) => event.event === 'finish');
  const started = events.some((event) => event.event === 'start');
  const real = finishes.filter((event) => event.outcome !== 'skipped');
  const failure = real.findLast((event) => event.outcome === 'failed');
  // Our own orders skip tasks too, but then the task does not log its start.
  const skip = started ? finishes.at(-1) : undefined;
  // Only tests get another try. Any other task stays failed, or else counts when it first did its work.
  const last: FinishEvent | undefined =
    (task.kind === 'test' ? real.at(-1) : (failure ?? (task.asks ? real.at(-1) : real[0]))) ?? skip;
  const classes = classResults(task, events, last);
  const hasFailures = classes.some((each) => each.outcome === 'failed');
  const finish = hasFailures ? (failure ?? last) : last;
  const complete = ranThrough(events, last);
  const done = events.findLast((event) => event.event === 'tests-done');
  const endedEarly =
    done !== undefined &&
    !complete &&
    (finish?.outcome === 'executed' || (done.problem !== undefined && finish?.outcome !== 'failed'));

  const outcome = (): TaskOutcome => {
    const unfinished = endedEarly || classes.some((each) => each.outcome === 'unfinished');
    if (finish) return finish.outcome !== 'failed' && unfinished && !hasFailures ? 'missing' : finish.outcome;
    if (task.action === 'skip') return task.reason.kind === 'blocked' ? 'blocked' : 'not-run';
    if (started) return 'missing';
    if (stopped && task.kind !== 'opaque') return 'blocked';
    return task.kind === 'opaque' || finishes.length > 0 ? 'skipped' : 'missing';
  };
  return {
    id: task.id,
    kind: task.kind,
    outcome: outcome(),
    reason: task.reason,
    ms: task.kind === 'test' ? sum(real.map(({ ms }) => ms)) : (finish?.ms ?? 0),
    messages: endedEarly ? [done.problem ?? ENDED_EARLY] : (finish?.messages ?? []),
    whole: task.whole,
    classes,
    ranThrough: complete,
    dependsOn: task.dependsOn,
    reports: [],
    trace: finish?.trace ?? undefined,
  };
}
