import { groupBy } from '../../base/collections.js';
import type { TestEvent } from '../../model/events.js';

/** One test, over all the times that its class was started. */
export interface TestHistory {
  readonly result: TestEvent['result'] | 'FLAKY';
  /** Its last failure, if it had any. */
  readonly failure: TestEvent | undefined;
  readonly attempts: readonly TestEvent[];
}

/**
 * Joins the attempts at each test. A retry, ours or a plugin's, starts the class in a new JVM. Tests of
 * one name in one JVM are different tests, so a passing one never excuses a failing one.
 */
export function historiesOf(events: readonly TestEvent[]): TestHistory[] {
  return [...groupBy(events, (event) => event.startedBy).values()].flatMap((ofClass) => {
    const jvms = [...groupBy(ofClass, (event) => event.jvm).values()];
    const named = groupBy(ofClass, ({ className, name, displayName }) =>
      JSON.stringify([className, name, displayName]),
    );
    return [...named.values()].flatMap((same) => {
      const byJvm = [...groupBy(same, (event) => event.jvm).values()];
      const last = byJvm.at(-1) ?? [];
      const earlier = byJvm.slice(0, -1).flat();
      const lastFailure = earlier.findLast(isFailure);
      // A failure in the class's set-up is reported as a test, which a retry that passes does not report at all.
      const later = jvms.slice(jvms.findIndex((ofJvm) => ofJvm[0]?.jvm === last[0]?.jvm) + 1).at(-1);
      const passedOnRetry =
        later !== undefined &&
        later.some(isSuccess) &&
        !later.some(isFailure) &&
        OF_THE_CLASS.test(last[0]?.name ?? '');
      const retried = last.find(isFailure) ?? last[0];
      return last.map((event): TestHistory => {
        const attempts = event === retried ? [...earlier, event] : [event];
        if (isFailure(event))
          return { result: passedOnRetry ? 'FLAKY' : 'FAILURE', failure: event, attempts };
        if (event !== retried || !lastFailure) return { result: event.result, failure: undefined, attempts };
        return { result: last.every(isSuccess) ? 'FLAKY' : 'FAILURE', failure: lastFailure, attempts };
      });
    });
  });
}

/** What Gradle calls a failure outside any test. */
const OF_THE_CLASS = /^(classMethod|initializationError|executionError)$/;
const isFailure = (event: TestEvent) => event.result === 'FAILURE';
const isSuccess = (event: TestEvent) => event.result === 'SUCCESS';
