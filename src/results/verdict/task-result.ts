import { sum } from '../../base/collections.js';
import type { BuildEvent, FinishEvent } from '../../model/events.js';
import type { PlannedTask } from '../../model/plan.js';
import type { TaskOutcome, TaskResult } from '../../model/result.js';
import { classResults, ranThrough } from './class-results.js';
import { failedSequences, jvmProblems, withMissingEnds } from './jvms.js';
import { nothingFound, partialOf } from './test-filters.js';

const ENDED_EARLY = 'The tests ended before all of them had run.';

/**
 * A planned task that did not come to its end is `missing` or `blocked`, and so red.
 *
 * @param log This task's events, from every invocation of Gradle.
 * @param stopped Some invocation failed, which explains why a task never started.
 */
export function taskResultOf(task: PlannedTask, log: readonly BuildEvent[], stopped: boolean): TaskResult {
  const events = withMissingEnds(log);
  const finishes = events.filter((event) => event.event === 'finish');
  const started = events.some((event) => event.event === 'start');
  const real = finishes.filter((event) => event.outcome !== 'skipped');
  const failure = real.findLast((event) => event.outcome === 'failed');
  // A task that Ripple skips logs no start, so this is a skip by the build's own `onlyIf`.
  const skipByBuild = started ? finishes.at(-1) : undefined;
  // Only tests get another try. Any other task stays failed, or else counts when it first did its work.
  const logged: FinishEvent | undefined =
    (task.kind === 'test' ? real.at(-1) : (failure ?? (task.asks ? real.at(-1) : real[0]))) ?? skipByBuild;
  // An action before the tests can end the task with StopExecutionException, which Gradle counts as executed.
  const leftEarly =
    task.kind === 'test' &&
    logged?.outcome === 'executed' &&
    !events.some(({ event }) => event === 'test' || event === 'tests-done');
  const last = leftEarly ? { ...logged, outcome: 'skipped' as const } : logged;
  const classes = classResults(task, events, last);
  const hasFailures = classes.some((each) => each.outcome === 'failed');
  const finish = hasFailures ? (failure ?? last) : last;
  const complete = ranThrough(events, last);
  const done = events.findLast((event) => event.event === 'tests-done');
  const endedEarly =
    done !== undefined &&
    !complete &&
    (finish?.outcome === 'executed' || (done.problem !== undefined && finish?.outcome !== 'failed'));

  const problems = jvmProblems(events);
  const causes =
    endedEarly && problems.length === 0 ? [done.problem ?? ENDED_EARLY] : (finish?.messages ?? []);
  const sequences = task.kind === 'test' ? failedSequences(task, events) : [];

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
    messages: [...causes, ...problems],
    whole: task.whole,
    classes,
    ranThrough: complete,
    sequences: sequences.length > 0 ? sequences : undefined,
    partial: partialOf(events),
    foundNothing: nothingFound(events),
    dependsOn: task.dependsOn,
    reports: [],
    trace: finish?.trace ?? undefined,
  };
}
