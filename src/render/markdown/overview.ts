// The part of a report that says what ran, what did not, and where the time went.
import { shortList } from '../../base/names.js';
import type { Report } from '../../model/report.js';
import { affectedModules, graphAsMermaid } from '../graph.js';
import {
  baseNote,
  cacheLine,
  countLines,
  ranAndSkipped,
  slowest,
  type Group,
  type TestTaskSummary,
  type Timing,
} from '../overview.js';
import { rerunLines } from '../rerun-lines.js';
import { shardTimeline } from '../shard-timeline.js';
import { count, duration } from '../words.js';
import { code, fenced, folded, link, prose } from './text.js';

const MOST_ITEMS = 50;
const MOST_GROUPS = 6;
const MOST_NAMES = 4;
/** More lines than this are folded, so that a green report fits on a screen. */
const OPEN_LINES = 8;
const MOST_MODULES = 60;

export function auditBlocks({ audit }: Report): string[] {
  return section('Failed although known good: flaky, or missed by selection', audit.map(code));
}

export function overviewBlocks(report: Report): string[] {
  const { testTasks, otherTasks, skippedClasses, skippedTasks } = ranAndSkipped(report);
  const asked = report.rerun ? rerunLines(report.rerun) : [];
  return [
    ...section(
      'Asked for',
      asked.map(({ task, subject, result }) => `${code(subject)} in ${code(task)}: ${result}`),
    ),
    ...section('Ran', [...testTasks.map(testTask), ...otherTasks.map(groupLine)]),
    ...section('Skipped', countLines(skippedClasses, skippedTasks, prose, code)),
    ...shards(report),
    ...cacheLine(report),
    ...timings(report),
    ...graph(report),
    ...(report.scanUrl === undefined ? [] : [link('Build scan', report.scanUrl)]),
  ];
}

export function noteBlocks({ base, notes }: Report): string[] {
  return section('Notes', [...baseNote(base), ...notes].map(prose));
}

function testTask({ id, classesAndTime, whole, groups }: TestTaskSummary): string {
  const details = [
    ...(whole === undefined ? [] : [`runs whole: ${prose(whole)}`]),
    ...first(MOST_GROUPS, groups.map(groupLine)),
  ];
  const head = `${code(id)}: ${classesAndTime}`;
  return details.length === 1
    ? `${head} · ${details.join('')}`
    : [head, ...details.map((line) => `  - ${line}`)].join('\n');
}

function groupLine({ why, names }: Group): string {
  return `${shortList(names.map(code), MOST_NAMES)}: ${prose(why)}`;
}

function shards(report: Report): string[] {
  const lines = shardTimeline(report);
  if (lines.length === 0) return [];
  const chart = fenced(lines.join('\n'), 'text');
  return [lines.length > OPEN_LINES ? folded('Shards', chart) : `### Shards\n\n${chart}`];
}

function timings(report: Report): string[] {
  const { tasks, classes } = slowest(report);
  const ranking = (title: string, all: readonly Timing[]) =>
    all.length === 0
      ? []
      : [title, all.map(({ name, ms }, at) => `${at + 1}. ${code(name)} ${duration(ms)}`).join('\n')];
  const body = [...ranking('**Tasks**', tasks), ...ranking('**Test classes**', classes)];
  return body.length === 0 ? [] : [folded('Slowest tasks and classes', body.join('\n\n'))];
}

function graph(report: Report): string[] {
  const modules = affectedModules(report);
  if (modules.length < 2) return [];
  const names = modules.map(({ id }) => code(id));
  const body =
    names.length > MOST_MODULES
      ? shortList(names, MOST_MODULES)
      : fenced(graphAsMermaid(modules).trimEnd(), 'mermaid');
  return [folded(count(modules.length, 'affected module'), body)];
}

function first(most: number, items: readonly string[]): string[] {
  const more = items.length - most;
  return more > 0 ? [...items.slice(0, most), `and ${more.toLocaleString('en-US')} more`] : [...items];
}

function section(title: string, items: readonly string[]): string[] {
  if (items.length === 0) return [];
  const all = first(MOST_ITEMS, items).map((item) => `- ${item}`);
  let lines = 0;
  const open = all.filter((item, at) => (lines += item.split('\n').length) <= OPEN_LINES || at === 0);
  const rest = all.slice(open.length);
  const more = rest.length > 0 ? [folded(`${items.length - open.length} more`, rest.join('\n'))] : [];
  return [[`### ${title}`, open.join('\n'), ...more].join('\n\n')];
}
