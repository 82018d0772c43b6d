import { shortList } from '../base/names.js';
import type { BuildFailure } from '../model/execution.js';
import type { Plan, PlannedTask } from '../model/plan.js';
import type { Report } from '../model/report.js';
import type { Answer } from '../select/explain.js';
import { firstLines, printable } from './clip.js';
import { failureListsOf, MOST_PROBLEMS, type FailureItem } from './failure-list.js';
import {
  baseNote,
  byReason,
  cacheLine,
  classGroups,
  countLines,
  headline,
  ranAndSkipped,
  slowest,
  timeSentence,
  verdictKindOf,
  type Group,
} from './overview.js';
import { rerunLines } from './rerun-lines.js';
import { shardTimeline } from './shard-timeline.js';
import { placeText } from './test-failure.js';
import { because, chainLines, count, duration, tasksAndClasses } from './words.js';

const MOST_FAILURES = 25;
const MOST_GROUPS = 6;
const SCREEN_LINES = 24;
const MARKS = { green: '✓', doubtful: '!', red: '✗' };

const indent = (lines: readonly string[]) =>
  lines.flatMap((line) => line.split('\n')).map((line) => line && `  ${line}`);
const section = (title: string, lines: readonly string[]) =>
  lines.length === 0 ? [] : [title, ...indent(lines), ''];
const finish = (lines: readonly string[]) => `${printable(lines.join('\n')).trimEnd()}\n`;
const excerpt = (text: string) => (text === '' ? [] : firstLines(text, 12, 300));

function groupLines(groups: readonly Group[]): string[] {
  const lines = groups.slice(0, MOST_GROUPS).map(({ why, names }) => `${shortList(names, 4)}: ${why}`);
  return groups.length > MOST_GROUPS
    ? [...lines, `and others, for ${count(groups.length - MOST_GROUPS, 'more reason')}`]
    : lines;
}

function failureLines(failure: BuildFailure | undefined): string[] {
  if (!failure) return [];
  const place = failure.file === undefined ? 'The build' : `${failure.file}:${failure.line ?? 1}`;
  return [place, ...indent(excerpt(failure.message))];
}

function itemLines(item: FailureItem): string[] {
  const { task, test, place, thrownAt, problems, trace, rerun } = item;
  const more = problems.length - MOST_PROBLEMS;
  const title = `${task ?? 'The build'}${test ? `  ${test.className} > ${test.displayName}` : ''}`;
  return [
    title.replace(/\s*\n\s*/g, ' '),
    ...indent([
      ...excerpt(item.message),
      ...item.comparison,
      ...problems
        .slice(0, MOST_PROBLEMS)
        .flatMap((problem) => [
          `${problem.place ? `${placeText(problem.place)}: ` : ''}${problem.tool} ${problem.severity}`,
          ...indent(excerpt(problem.message)),
        ]),
      ...(more > 0 ? [`and ${count(more, 'more problem')}`] : []),
      ...(place ? [`at ${placeText(place)}`] : []),
      ...(thrownAt ? [`thrown at ${placeText(thrownAt)}`] : []),
      // A terminal cannot fold, and a test's two lines above say most of what its trace does.
      ...(trace !== undefined && !place ? excerpt(trace) : []),
      ...(item.labels.length > 0 ? [`${item.labels.join('. ')}.`] : []),
      ...(rerun === undefined ? [] : [`$ ${rerun}`]),
    ]),
  ];
}

function itemSection(title: string, items: readonly FailureItem[]): string[] {
  const more = items.length - MOST_FAILURES;
  return section(title, [
    ...items.slice(0, MOST_FAILURES).flatMap((item, at) => [...(at > 0 ? [''] : []), ...itemLines(item)]),
    ...(more > 0 ? ['', `and ${more} more; --json lists them all`] : []),
  ]);
}

function askedLines({ rerun }: Report): string[] {
  const lines = (rerun ? rerunLines(rerun) : []).map(
    ({ task, subject, result }) => `${task}  ${subject.replace(/\s+/g, ' ')}: ${result}`,
  );
  const more = lines.length - MOST_FAILURES;
  return more > 0 ? [...lines.slice(0, MOST_FAILURES), `and ${more} more; --json lists them all`] : lines;
}

export function renderReport(report: Report): string {
  const { failures, flaky, warnings } = failureListsOf(report);
  const work = ranAndSkipped(report);
  const verdict = `${MARKS[verdictKindOf(report)]} ${headline(report)}. ${timeSentence(report)}`;
  const timings = Object.values(slowest(report))
    .filter((all) => all.length > 0)
    .map((all) => all.slice(0, 3).map(({ name, ms }) => `${name} ${duration(ms)}`));
  const body = [
    ...section('Asked for', askedLines(report)),
    ...itemSection('Failures', failures),
    ...section('Failed although known good: flaky, or missed by selection', report.audit),
    ...itemSection('Flaky', flaky),
    ...itemSection('Warnings', warnings),
    ...section('Ran', [
      ...work.testTasks.flatMap(({ id, classesAndTime, whole, groups }) => [
        `${id}  ${classesAndTime}`,
        ...indent([...(whole === undefined ? [] : [`runs whole: ${whole}`]), ...groupLines(groups)]),
      ]),
      ...groupLines(work.otherTasks),
    ]),
    ...section('Skipped', countLines(work.skippedClasses, work.skippedTasks)),
    ...section('Shards', shardTimeline(report)),
    ...cacheLine(report).flatMap((line) => [line, '']),
    ...section(
      'Slowest',
      timings.map((all) => all.join(', ')),
    ),
    ...section('Build scan', report.scanUrl === undefined ? [] : [report.scanUrl]),
    ...section('Notes', [...baseNote(report.base), ...report.notes]),
  ];
  // The end is what stays on the screen.
  return finish(['', verdict, '', ...body, ...(body.length > SCREEN_LINES ? [verdict] : [])]);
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
  const total = `${tasksAndClasses(running.length, classes.filter((each) => each.run).length)} would run.`;
  return finish([
    '',
    ...section('Would run', [
      ...running.filter((task) => task.kind === 'test').flatMap(plannedTestLines),
      ...groupLines(named(running.filter((task) => task.kind !== 'test'))),
    ]),
    ...section('Built for the plan', groupLines(named(withAction('prepare')))),
    ...section(
      'Would skip',
      countLines(classGroups(classes.filter((each) => !each.run)), named(withAction('skip'))),
    ),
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
      ? [`These are selected whole, so their classes are not listed: ${shortList(unread, 5)}.`]
      : []),
    `If it belongs to other tasks, name them after it: ripple why ${selector} TASK`,
  ]);
}
