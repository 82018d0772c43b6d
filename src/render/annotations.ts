import { simpleName } from '../base/names.js';
import type { Report } from '../model/report.js';
import type { Place, Problem, TaskResult, TestFailure } from '../model/result.js';
import { clip, clipBytes, printable } from './clip.js';
import { attemptsLabel, explanationOf, labelsOf, placeText } from './test-failure.js';

export interface Annotation {
  /** From the repository's root. */
  readonly path: string;
  readonly line: number;
  readonly column?: number;
  readonly level: 'failure' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
  readonly details?: string;
}

const LEVELS = ['failure', 'warning', 'notice'];
const TITLE_LENGTH = 255;
/** A workflow command's message is cut at 4,096 characters, which is the tightest limit. */
const MESSAGE_BYTES = 4000;
const DETAILS_BYTES = 16_000;

/** Failures first, and none twice. What has no line in the repository is in the report only. */
export function annotationsOf(report: Report): Annotation[] {
  const all = [
    ...(report.problems ?? []).flatMap((problem) => ofProblem(problem, 'failure')),
    ...report.tasks.flatMap((task) => {
      // The build may ignore failures, and then a red mark would contradict the verdict.
      const level = task.outcome === 'failed' ? 'failure' : 'warning';
      return [
        ...(task.problems ?? []).flatMap((problem) => ofProblem(problem, level)),
        ...task.classes.flatMap(({ failures, flaky }) => [
          ...failures.flatMap((test) => ofTest(task, test, level)),
          ...flaky.flatMap((test) => ofFlake(task, test)),
        ]),
      ];
    }),
  ].sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  const seen = new Set<string>();
  return all.filter(({ path, line, column, title, message }) => {
    const identity = JSON.stringify([path, line, column, title, message]);
    return !seen.has(identity) && seen.add(identity);
  });
}

function ofProblem({ place, severity, tool, message }: Problem, level: Annotation['level']): Annotation[] {
  return at(place, severity === 'error' ? level : 'warning', `${tool} ${severity}`, message);
}

function titleOf(task: TaskResult, test: TestFailure): string {
  return `${simpleName(test.className)} › ${clip(test.displayName, 150)} (${task.id})`;
}

function ofTest(task: TaskResult, test: TestFailure, level: Annotation['level']): Annotation[] {
  const explanation = explanationOf(test);
  const facts = [
    ...(test.thrownAt ? [`Thrown at ${placeText(test.thrownAt)}`] : []),
    ...labelsOf(test),
    ...(test.rerun === undefined ? [] : [`Run it again: ${test.rerun}`]),
  ];
  const message = `${clipBytes(explanation, MESSAGE_BYTES / 2)}\n\n${facts.join('\n')}`;
  return [
    ...at(test.place, level, titleOf(task, test), message, test.shortTrace),
    // Its title names no test, so a line that breaks many tests is marked once.
    ...at(test.thrownAt, 'notice', 'A failed test threw here', explanation),
  ];
}

function ofFlake(task: TaskResult, test: TestFailure): Annotation[] {
  const message = `${attemptsLabel(test)}\n\n${explanationOf(test)}`;
  return at(test.place, 'warning', `Flaky: ${titleOf(task, test)}`, message, test.shortTrace);
}

function at(
  place: Place | undefined,
  level: Annotation['level'],
  title: string,
  message: string,
  details?: string,
): Annotation[] {
  if (!place) return [];
  return [
    {
      ...place,
      level,
      title: clip(printable(title).replace(/\s+/g, ' '), TITLE_LENGTH),
      message: clipBytes(printable(message).trim(), MESSAGE_BYTES) || 'It failed.',
      ...(details ? { details: clipBytes(printable(details), DETAILS_BYTES) } : {}),
    },
  ];
}
