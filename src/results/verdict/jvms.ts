// Finds the test JVMs that crashed, and the classes that ran before a failure in the same JVM.
import { groupBy } from '../../base/collections.js';
import { NO_CLASS, type BuildEvent, type FailedJvm, type TestEvent } from '../../model/events.js';
import type { PlannedTask } from '../../model/plan.js';
import type { FailedSequence } from '../../model/result.js';
import { outermost } from '../../select/classes/jvm-names.js';
import { setUpIn } from './test-filters.js';

const classOf = (test: TestEvent) => outermost(test.startedBy ?? NO_CLASS);
const classesOf = (tests: readonly TestEvent[]) => [...new Set(tests.map(classOf))];
const endOf = (test: TestEvent) => (test.at ?? 0) + test.ms;
const testsIn = (events: readonly BuildEvent[]) => events.filter((event) => event.event === 'test');
const failedJvmsIn = (events: readonly BuildEvent[]) =>
  events.flatMap((event) => (event.event === 'tests-done' ? (event.failedJvms ?? []) : []));

/** Gradle ends the tests that were running along with their JVM. One that was killed may not have reported them. */
function runningIn({ jvm, at }: FailedJvm, events: readonly BuildEvent[]): TestEvent[] {
  const own = testsIn(events).filter((test) => test.jvm === jvm);
  const cut = own.filter((test) => test.result !== 'SUCCESS' && endOf(test) === at);
  return cut.length > 0 ? cut : own.slice(-1);
}

/** Adds the events that Gradle omits after a crash under a retry plugin: the ends of the tests and their JVM. */
export function withMissingEnds(events: readonly BuildEvent[]): readonly BuildEvent[] {
  const lastStart = events.findLastIndex(({ event }) => event === 'test-started');
  const last = events[lastStart];
  const rest = events.slice(lastStart);
  if (last?.event !== 'test-started' || rest.some(({ event }) => event === 'tests-done')) return events;
  const idOf = ({ jvm, className, name }: typeof last | TestEvent) => JSON.stringify([jvm, className, name]);
  const ended = new Set(testsIn(events).map(idOf));
  const open = events
    .filter((event) => event.event === 'test-started')
    .filter((test) => !ended.has(idOf(test)));
  const cut = open.map((test): TestEvent => ({
    ...test,
    event: 'test',
    displayName: test.name,
    result: 'SKIPPED',
    at: 0,
    ms: 0,
    message: null,
    trace: null,
  }));
  const jvms = new Set((open.length > 0 ? open : [last]).map(({ jvm }) => jvm));
  const failedJvms = [...jvms].map((jvm) => ({ jvm, at: 0, error: null }));
  return [
    ...events.slice(0, lastStart),
    ...rest.filter(({ event }) => event !== 'finish'),
    ...cut,
    { event: 'tests-done', task: last.task, complete: false, failedJvms },
    ...rest.filter(({ event }) => event === 'finish'),
  ];
}

/** A sentence on each JVM that failed. */
export function jvmProblems(events: readonly BuildEvent[]): string[] {
  const problems = failedJvmsIn(events).map((failed) => {
    const tests = runningIn(failed, events)
      .map((test) => `${test.className ?? classOf(test)} > ${test.name}`)
      .join(', ');
    if (failed.error !== null)
      return `A test JVM failed${tests && ` while it ran ${tests}`}: ${failed.error}`;
    const last = tests && ` The last test that it reported is ${tests}.`;
    return `A test JVM ended before all of its tests had run, as after System.exit, a crash or a timeout.${last}`;
  });
  return [...new Set(problems)];
}

/** From the task's first run: a retry, ours or a plugin's, has other classes before a failure. */
export function failedSequences(task: PlannedTask, events: readonly BuildEvent[]): FailedSequence[] {
  const end = events.findIndex((event) => event.event === 'finish' && event.outcome !== 'skipped');
  const first = end < 0 ? events : events.slice(0, end + 1);
  const forks = setUpIn(first)?.forks ?? 'one';
  const tests = testsIn(first);
  const failedJvms = failedJvmsIn(first);
  const seen = new Set(classesOf(tests));
  const unseen = task.classes?.flatMap(({ name, run }) => (run && !seen.has(name) ? name : [])) ?? [];
  const ofJvms = failedJvms.map((failed) => {
    // The class that ended the JVM may have reported nothing.
    const classes = [...classesOf(tests.filter(({ jvm }) => jvm === failed.jvm)), ...unseen];
    const running = failed.error === null ? [] : classesOf(runningIn(failed, first));
    return { classes, failed: running.length > 0 ? running : classes, forks };
  });

  // With `ignoreFailures`, or after a plugin's retry, a plain run is green too.
  const isRed = first.some((event) => event.event === 'finish' && event.outcome === 'failed');
  const blamed = new Set<string>();
  const ofTests = [...groupBy(isRed ? tests : [], ({ jvm }) => jvm).values()].flatMap((own) => {
    const failures = own.filter((test) => test.result === 'FAILURE' && !blamed.has(classOf(test)));
    const last = failures.at(-1);
    if (!last) return [];
    const failed = classesOf(failures);
    for (const name of failed) blamed.add(name);
    // Tests that run side by side are reported when they end.
    const lastAt = own.indexOf(last);
    const before = own.filter((test, at) => at <= lastAt || (test.at ?? Infinity) < endOf(last));
    return { classes: classesOf(before), failed, forks };
  });
  return [...ofTests, ...ofJvms].filter(({ classes }) => classes.length > 1);
}
