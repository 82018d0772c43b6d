// Hand-made plans and event logs, for testing verdicts and reports without Gradle.
import type { BuildEvent } from '../../src/model/events.js';
import type { Plan, PlannedTask } from '../../src/model/plan.js';
import { judge } from '../../src/results/verdict/verdict.js';

/** A Test task `:test` whose classes are keyed by their names. */
export function testTask(
  run: string[],
  skipped: string[] = [],
  more: Partial<PlannedTask> = {},
): PlannedTask {
  const classes = [...run, ...skipped].map((name) => ({
    name,
    key: name,
    files: [`${name}.class`],
    run: run.includes(name),
    reason: { kind: run.includes(name) ? 'no-record' : 'unaffected' } as const,
    standing: run.includes(name) ? undefined : ('unaffected' as const),
    ms: 1000,
    declares: run.includes(name) ? { engines: [], tagged: false } : undefined,
  }));
  const nothing = { standing: undefined, ms: undefined, classCount: undefined, whole: undefined };
  return {
    id: ':test',
    kind: 'test',
    key: ':test',
    action: 'run',
    reason: { kind: 'has-affected-classes' },
    dependsOn: [],
    finalizers: [],
    repeatable: true,
    classes,
    ...nothing,
    ...more,
  };
}

export const planOf = (...tasks: PlannedTask[]): Plan => ({ tasks, base: undefined, notes: [] });

export function testEvent(className: string, result: string, more = {}): BuildEvent {
  const message = result === 'FAILURE' ? 'expected 1 but was 2' : null;
  return {
    event: 'test',
    task: ':test',
    startedBy: className,
    jvm: 'first',
    className,
    name: 'holds',
    displayName: 'holds()',
    result,
    ms: 1,
    message,
    trace: message,
    ...more,
  };
}

export function setUpEvent(more = {}): BuildEvent {
  const filters = { commandLine: [], includes: [], excludes: [], includedTags: [], excludedTags: [] };
  const rest = { absentEngines: [], dryRun: false, failsIfEmpty: false, forks: 'one' };
  return { event: 'set-up', task: ':test', ...filters, ...rest, ...more };
}

/** The log of `:test` running to its end. */
export function testRun(
  tests: BuildEvent[],
  outcome = tests.some((each) => each.result === 'FAILURE') ? 'failed' : 'executed',
  complete = true,
) {
  const messages =
    outcome === 'failed'
      ? ["Execution failed for task ':test'.", 'There were failing tests. See the report']
      : [];
  const events = [
    { event: 'start', task: ':test' },
    ...tests,
    { event: 'tests-done', task: ':test', complete },
    { event: 'finish', task: ':test', outcome, ms: 5, messages },
  ];
  return {
    stage: 'final',
    events,
    failure: outcome === 'failed' ? { message: messages.join('\n') } : undefined,
  };
}

/** The report of `:test` with one failed test for each of these sets of fields. */
export function redReport(...failures: object[]) {
  const names = failures.map((_, index) => `p.T${index}`);
  const report = {
    ...judge(planOf(testTask(names)), [testRun(names.map((name) => testEvent(name, 'FAILURE')))]),
    elapsedMs: 4000,
  };
  const [task] = report.tasks;
  const classes = task.classes.map((result, index) => ({
    ...result,
    failures: [
      { ...result.failures[0], place: { path: `test/T${index}.java`, line: 7 }, ...failures[index] },
    ],
  }));
  return { ...report, tasks: [{ ...task, classes }] };
}
