import type { Report, TaskResult } from '../../results/report.js';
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
} from '../overview.js';
import { count, duration } from '../words.js';
import { code, codeBlock, prose } from './text.js';

/** Half of the 1 MiB that a step's summary may hold, since the build can write to it too. */
const MOST_BYTES = 512 * 1024;
const MOST_ITEMS = 25;
const MOST_GROUPS = 6;
const MOST_NAMES = 4;
const CUT = '_Parts of this report are left out for size. The log has more._';

export interface MarkdownOptions {
  readonly maxBytes?: number;
  readonly sourceUrl?: string;
  readonly artifactUrl?: string;
  readonly summaryUrl?: string;
}

export function reportAsMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const worked = report.tasks.filter(didWork);
  const others = worked
    .filter((task) => task.classes.length === 0)
    .map(({ id, reason }) => ({ name: id, reason }));
  const leftOut = report.tasks
    .flatMap((task) => task.classes)
    .filter(({ reason }) => reason.kind === 'passed-before' || reason.kind === 'unaffected');
  return within(options.maxBytes ?? MOST_BYTES, [
    `## ${report.conclusion === 'success' ? '✅' : '❌'} ${headline(report)}`,
    timeLine(report),
    ...section('Failures', first(MOST_ITEMS, failures(report))),
    ...section('Failed although known good: flaky, or missed by selection', list(report.audit.map(code))),
    ...section(
      'Ran',
      list([
        ...worked.filter((task) => task.classes.length > 0).map(testTask),
        ...byReason(others).map(groupLine),
      ]),
    ),
    ...section(
      'Skipped',
      list([...tally(classGroups(leftOut), 'test class'), ...tally(idleTasks(report.tasks), 'task')]),
    ),
    ...section('Notes', list([...baseNote(report.base), ...report.notes].map(prose))),
  ]);
}

/** For a run that came to no verdict. */
export function errorAsMarkdown(message: string): string {
  return `## ❌ Ripple did not finish\n\n${codeBlock(message)}\n`;
}

function failures({ failure, tasks }: Report): string[] {
  const entry = (title: string, message: string) => `${title}\n\n${codeBlock(message)}`;
  const place = failure?.file === undefined ? 'The build' : code(`${failure.file}:${failure.line ?? 1}`);
  return [
    ...(failure ? [entry(place, failure.message)] : []),
    ...tasks.flatMap((task) => {
      const problem = taskProblem(task);
      return [
        ...(problem === undefined ? [] : [entry(code(task.id), problem)]),
        ...task.classes
          .flatMap((each) => each.failures)
          .map((test) =>
            entry(`${code(test.className)} › ${code(test.displayName)} in ${code(task.id)}`, test.message),
          ),
      ];
    }),
  ];
}

function testTask(task: TaskResult): string {
  const ran = task.classes.filter(({ outcome }) => outcome !== 'not-run');
  const share = ran.length === task.classes.length ? '' : `${ran.length} of `;
  const details = [
    ...(task.whole === undefined ? [] : [`runs whole: ${prose(task.whole)}`]),
    ...first(MOST_GROUPS, classGroups(ran).map(groupLine)),
  ];
  return [
    `${code(task.id)}: ${share}${count(task.classes.length, 'class')}, ${duration(task.ms)}`,
    ...details.map((line) => `  - ${line}`),
  ].join('\n');
}

function groupLine({ why, names }: Group): string {
  return `${some(names.map(code), MOST_NAMES)}: ${prose(why)}`;
}

function tally(groups: readonly Group[], noun: string): string[] {
  return groups.map(({ why, names }) => {
    const named = names.length <= MOST_NAMES ? ` (${names.map(code).join(', ')})` : '';
    return `${count(names.length, noun)}: ${prose(why)}${named}`;
  });
}

function first(most: number, items: readonly string[]): string[] {
  const more = items.length - most;
  return more > 0 ? [...items.slice(0, most), `and ${more.toLocaleString('en-US')} more`] : [...items];
}

function list(items: readonly string[]): string[] {
  const lines = first(MOST_ITEMS, items).map((item) => `- ${item}`);
  return lines.length === 0 ? [] : [lines.join('\n')];
}

function section(title: string, blocks: readonly string[]): string[] {
  return blocks.length === 0 ? [] : [`### ${title}`, ...blocks];
}

/** Leaves out whole blocks, so that no cut can open a fence or a code span. */
function within(mostBytes: number, blocks: readonly string[]): string {
  const encoder = new TextEncoder();
  const sizeOf = (block: string) => encoder.encode(block).length + 2;
  let room = mostBytes - sizeOf(CUT);
  const kept: string[] = [];
  for (const block of blocks) {
    if (sizeOf(block) > room) continue;
    room -= sizeOf(block);
    kept.push(block);
  }
  return `${[...kept, ...(kept.length < blocks.length ? [CUT] : [])].join('\n\n')}\n`;
}
