// What went wrong, as a list that each form of output lays out in its own way.
import { shortList, simpleName } from '../base/names.js';
import type { Report } from '../model/report.js';
import type { Place, Problem, TaskResult, TestFailure } from '../model/result.js';
import { attemptsLabel, baseLabel, comparisonOf, failureMessageOf, labelsOf } from './test-failure.js';

export interface FailureItem {
  /** Undefined for the build as a whole. */
  readonly task: string | undefined;
  readonly test?: Pick<TestFailure, 'className' | 'displayName'>;
  readonly message: string;
  readonly comparison: readonly string[];
  readonly problems: readonly Problem[];
  readonly place?: Place;
  readonly thrownAt?: Place;
  /** Our own words. */
  readonly labels: readonly string[];
  readonly trace?: string;
  readonly rerun?: string;
}

/** How many of an item's problems are shown. */
export const MOST_PROBLEMS = 10;
const NOTHING = { message: '', comparison: [], problems: [], labels: [] };
const SAID_ELSEWHERE =
  /^(Execution failed for task|There were failing tests|A failure occurred while executing)/;

/** Among the failures, what is new comes before what already failed on the base. */
export function failureListsOf(report: Report): Record<'failures' | 'flaky' | 'warnings', FailureItem[]> {
  const { tasks } = report;
  const failures = tasks.flatMap((task) => [
    ...ofTask(task).map((item) => ({ item, old: task.onBase === 'failed' })),
    ...task.classes
      .flatMap((each) => each.failures)
      .map((test) => ({ item: ofTest(task, test), old: test.onBase === 'failed' })),
  ]);
  return {
    failures: [
      ...ofBuild(report),
      ...failures.sort((a, b) => Number(a.old) - Number(b.old)).map(({ item }) => item),
    ],
    flaky: tasks.flatMap((task) =>
      task.classes
        .flatMap((each) => each.flaky)
        .map((test) => ({ ...ofTest(task, test), labels: [attemptsLabel(test), ...labelsOf(test)] })),
    ),
    warnings: tasks.flatMap(({ id, outcome, problems = [] }) =>
      outcome !== 'failed' && problems.length > 0 ? { ...NOTHING, task: id, problems } : [],
    ),
  };
}

function ofBuild({ failure, problems = [], rerun }: Report): FailureItem[] {
  if (rerun?.problems.length && !failure)
    return [{ ...NOTHING, task: undefined, message: rerun.problems.join('\n') }];
  if (problems.length > 0) return [{ ...NOTHING, task: undefined, problems }];
  if (!failure) return [];
  const place = failure.file === undefined ? '' : `${failure.file}:${failure.line ?? 1}\n`;
  return [{ ...NOTHING, task: undefined, message: place + failure.message }];
}

function ofTest(task: TaskResult, test: TestFailure): FailureItem {
  const { place, thrownAt, rerun } = test;
  return {
    task: task.id,
    test,
    message: failureMessageOf(test),
    comparison: comparisonOf(test),
    problems: [],
    place,
    thrownAt,
    labels: [...(test.carried ? ['Failed earlier, and not run again'] : []), ...labelsOf(test)],
    trace: test.shortTrace,
    rerun,
  };
}

/** What went wrong with a task, beyond its failed tests. */
function ofTask(task: TaskResult): FailureItem[] {
  const { id, outcome, classes, messages, trace, rerun } = task;
  if (outcome !== 'failed' && outcome !== 'missing') return [];
  const problems = outcome === 'failed' ? (task.problems ?? []) : [];
  // Gradle's own words for a compiler's or a linter's errors only point at them.
  const explained = problems.some(({ severity }) => severity === 'error');
  const causes = explained ? [] : messages.filter((message) => !SAID_ELSEWHERE.test(message));
  const unfinished = classes
    .filter((each) => task.kind === 'test' && each.outcome === 'unfinished')
    .map(({ name }) => simpleName(name));
  const lines = [
    ...(outcome === 'missing' && causes.length === 0 ? ['It was planned, and left no result.'] : causes),
    ...(unfinished.length > 0 ? [`Not recorded as passed: ${shortList(unfinished, 5)}.`] : []),
  ];
  if (lines.length + problems.length === 0) {
    if (classes.some((each) => each.outcome === 'failed')) return [];
    lines.push('It failed.');
  }
  const labels = baseLabel(task.onBase);
  return [{ ...NOTHING, task: id, message: lines.join('\n'), problems, labels, trace, rerun }];
}
