import type { BuildFailure } from '../gradle/read-model.js';
import type { Report, TaskResult } from '../results/report.js';
import type { Answer } from '../select/explain.js';
import type { Plan, PlannedTask } from '../select/plan.js';
import {
  baseNote,
  byReason,
  classGroups,
  didWork,
  headline,
  idleTasks,
  some,
  taskProblem,
  timeLine,
  type Group,
} from './overview.js';
import { because, chainLines, count, duration } from './words.js';

const MOST_FAILURES = 25;
const MOST_GROUPS = 6;

/** Control characters in names and messages must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}

const indent = (lines: readonly string[]) =>
  lines.flatMap((line) => line.split('\n')).map((line) => `  ${line}`);
const section = (title: string, lines: readonly string[]) =>
  lines.length === 0 ? [] : [title, ...indent(lines), ''];
const finish = (lines: readonly string[]) => `${printable(lines.join('\n')).trimEnd()}\n`;
const firstLines = (text: string) =>
  text
    .split('\n')
    .slice(0, 8)
    .map((line) => (line.length > 300 ? `${line.slice(0, 300)}…` : line));

function groupLines(groups: readonly Group[]): string[] {
  const lines = groups.slice(0, MOST_GROUPS).map(({ why, names }) => `${some(names, 4)}: ${why}`);
  return groups.length > MOST_GROUPS
    ? [...lines, `and others, for ${count(groups.length - MOST_GROUPS, 'more reason')}`]
    : lines;
}

const tally = (groups: readonly Group[], noun: string) =>
  groups.map(
    ({ why, names }) =>
      `${count(names.length, noun)}: ${why}${names.length <= 3 ? ` (${names.join(', ')})` : ''}`,
  );

export function failureLines(failure: BuildFailure | undefined): string[] {
  if (!failure) return [];
  const place = failure.file === undefined ? 'The build' : `${failure.file}:${failure.line ?? 1}`;
  return [place, ...indent(firstLines(failure.message))];
}

function failuresOf(task: TaskResult): string[][] {
  const problem = taskProblem(task);
  const tests = task.classes.flatMap(({ failures }) => failures);
  return [
    ...(problem === undefined ? [] : [[task.id, ...indent(firstLines(problem))]]),
    ...tests.map((test) => [
      `${task.id}  ${test.className} > ${test.displayName}`,
      ...indent(firstLines(test.message)),
    ]),
  ];
}

function testTaskLines(task: TaskResult): string[] {
  const ran = task.classes.filter(({ outcome }) => outcome !== 'not-run');
  const share =
    ran.length === task.classes.length
      ? count(ran.length, 'class')
      : `${ran.length} of ${count(task.classes.length, 'class')}`;
  const whole = task.whole === undefined ? [] : [`runs whole: ${task.whole}`];
  return [
    `${task.id}  ${share}, ${duration(task.ms)}`,
    ...indent([...whole, ...groupLines(classGroups(ran))]),
  ];
}

export function renderReport(report: Report): string {
  const worked = report.tasks.filter(didWork);
  const others = worked
    .filter((task) => task.classes.length === 0)
    .map(({ id, reason }) => ({ name: id, reason }));
  const failures = report.tasks.flatMap(failuresOf);
  const leftOut = report.tasks
    .flatMap((task) => task.classes)
    .filter(({ reason }) => reason.kind === 'passed-before' || reason.kind === 'unaffected');
  return finish([
    '',
    ...section('Ran', [
      ...worked.filter((task) => task.classes.length > 0).flatMap(testTaskLines),
      ...groupLines(byReason(others)),
    ]),
    ...section('Skipped', [
      ...tally(classGroups(leftOut), 'test class'),
      ...tally(idleTasks(report.tasks), 'task'),
    ]),
    ...section('Failures', [
      ...failureLines(report.failure),
      ...failures.slice(0, MOST_FAILURES).flat(),
      ...(failures.length > MOST_FAILURES
        ? [`and ${failures.length - MOST_FAILURES} more; --json lists them all`]
        : []),
    ]),
    ...section('Failed although known good: flaky, or missed by selection', report.audit),
    ...section('Notes', [...baseNote(report.base), ...report.notes]),
    `${report.conclusion === 'success' ? '✓' : '✗'} ${headline(report)}. ${timeLine(report)}`,
  ]);
}

function plannedTestLines(task: PlannedTask): string[] {
  if (!task.classes)
    return [
      `${task.id}  whole: ${because(task.reason)}`,
      ...indent(task.whole === undefined ? [] : [task.whole]),
    ];
  const chosen = task.classes.filter((each) => each.run);
  return [
    `${task.id}  ${chosen.length} of ${count(task.classes.length, 'class')}`,
    ...indent(chosen.map((each) => `${each.name}: ${because(each.reason)}`)),
  ];
}

export function renderPlan(plan: Plan, failure: BuildFailure | undefined): string {
  const named = (tasks: readonly PlannedTask[]) =>
    byReason(tasks.map(({ id, reason }) => ({ name: id, reason })));
  const withAction = (action: PlannedTask['action']) => plan.tasks.filter((task) => task.action === action);
  const running = withAction('run');
  const classes = plan.tasks.flatMap((task) => task.classes ?? []);
  const total = `${count(running.length, 'task')} and ${count(classes.filter((each) => each.run).length, 'test class')} would run.`;
  return finish([
    '',
    ...section('Would run', [
      ...running.filter((task) => task.kind === 'test').flatMap(plannedTestLines),
      ...groupLines(named(running.filter((task) => task.kind !== 'test'))),
    ]),
    ...section('Built for the plan', groupLines(named(withAction('prepare')))),
    ...section('Would skip', [
      ...tally(classGroups(classes.filter((each) => !each.run)), 'test class'),
      ...tally(named(withAction('skip')), 'task'),
    ]),
    ...section('Failures', failureLines(failure)),
    ...section('Notes', [...baseNote(plan.base), ...plan.notes]),
    failure
      ? '✗ The build fails before any test.'
      : running.length === 0 && plan.tasks.length > 0
        ? 'Nothing would run.'
        : total,
  ]);
}

export function renderAnswers(answers: readonly Answer[]): string {
  return finish(
    answers.flatMap(({ task, className, run, reason, lastChange }) => {
      const subject = className === undefined ? task : `${className} in ${task}`;
      const detail = (shown: Answer['reason']) =>
        shown.kind === 'reaches' ? chainLines(shown.chain) : [because(shown)];
      return [
        ...section(`${subject} ${run ? 'runs' : 'is skipped'}:`, detail(reason)),
        ...section('The last change that made it run:', lastChange ? detail(lastChange) : []),
      ];
    }),
  );
}

export function renderNoAnswer(
  selector: string,
  tasks: readonly string[],
  plan: Plan,
  nearest: readonly string[],
): string {
  const unread = plan.tasks
    .filter((task) => task.kind === 'test' && !task.classes && task.whole !== undefined)
    .map(({ id }) => id);
  return finish([
    `No test class, and no task with actions, matches ${selector} in the graph of ${tasks.join(' ')}.`,
    ...(nearest.length > 0 ? [`Did you mean ${nearest.join(', ')}?`] : []),
    ...(unread.length > 0
      ? [`These are selected whole, so their classes are not listed: ${some(unread, 5)}.`]
      : []),
    `If it belongs to other tasks, name them after it: ripple why ${selector} TASK`,
  ]);
}
