// What `ripple replay` prints.
import type { Cause, Commit, Miss, Replay, ReplayedCommit, Suggestion, Tests } from '../model/replay.js';
import { rankCauses } from '../replay/causes.js';
import { clip, printable } from './clip.js';
import { count, duration } from './words.js';

const CAUSES_SHOWN = 12;
const SUGGESTIONS_SHOWN = 10;
const CAUSES_A_COMMIT = 3;
const SUBJECT_WIDTH = 56;
const PROBLEM_WIDTH = 200;

const short = ({ id }: Commit) => id.slice(0, 7);
const oneLine = (text: string, width: number) => clip(text.trim().replace(/\s+/g, ' '), width);
const causeName = ({ kind, name }: Cause) =>
  kind === 'other' || kind === 'reach' ? name : `${kind} ${name}`;

/** Only nothing is 0%, and only everything is 100%. */
export function percent(part: number, whole: number): string {
  if (whole === 0) return '-';
  const rounded = Math.round((100 * part) / whole);
  return `${part === 0 || part === whole ? rounded : Math.min(99, Math.max(1, rounded))}%`;
}

function shareOf(part: Tests, all: Tests): string {
  const classes = `${percent(part.classes, all.classes)} of the test classes`;
  return `${classes} and ${percent(part.ms, all.ms)} of the test time (${duration(part.ms)} of ${duration(all.ms)})`;
}

export function commitHeading(commit: Commit, number: number, of: number): string {
  return `Commit ${number} of ${of}: ${short(commit)} ${oneLine(commit.subject, SUBJECT_WIDTH)}`;
}

export function commitResult({
  outcome,
  problem = '',
  warmUp,
  run,
  all,
  misses = [],
}: ReplayedCommit): string {
  const ran = `${warmUp ? 'Warmed up with' : `Ran ${run.classes} of`} ${count(all.classes, 'test class')}.`;
  const missed = misses.length > 0 ? `${count(misses.length, 'miss')}.` : '';
  const parts = [outcome === 'not-built' ? 'Not built.' : ran, oneLine(problem, PROBLEM_WIDTH), missed];
  return parts.filter(Boolean).join(' ');
}

export function renderReplay(replay: Replay): string {
  const sections = [commitTable, totals, causes, beyondGradle, suggestions, problems, misses]
    .map((section) => section(replay))
    .concat([[...replay.notes]])
    .filter((lines) => lines.length > 0);
  return printable(`${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`);
}

/** The first and last columns are text, and those between them figures. */
function table(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, at: number) =>
    at === 0 ? cell.padEnd(widthOf(at)) : cell.padStart(widthOf(at));
  return rows.map((row) => [...row.slice(0, -1).map(pad), row.at(-1)].join('  ').trimEnd());
}

function commitTable({ commits, total }: Replay): string[] {
  const row = (commit: ReplayedCommit) => {
    const { outcome, warmUp, run, all, gradle } = commit;
    const figures = [
      `${run.classes}/${all.classes}`,
      percent(run.ms, all.ms),
      ...(total.gradle ? [percent(gradle?.ms ?? 0, all.ms)] : []),
    ];
    const marks = [
      outcome === 'not-built' ? '(not built)' : warmUp ? '(warm-up)' : '',
      outcome === 'red' ? '(red)' : '',
      commit.misses?.length ? '(MISS)' : '',
    ];
    return [
      short(commit),
      ...(warmUp || outcome === 'not-built' ? figures.map(() => '') : figures),
      [...marks, oneLine(commit.subject, SUBJECT_WIDTH)].filter(Boolean).join(' '),
    ];
  };
  return table([['Commit', 'Classes', 'Time', ...(total.gradle ? ['Gradle'] : []), ''], ...commits.map(row)]);
}

function totals({ total: { commits, all, run, gradle } }: Replay): string[] {
  if (all.classes === 0) return ['These tasks run no tests. Name others, as in: ripple replay test'];
  return [
    `Over ${count(commits, 'commit')}, Ripple ran ${shareOf(run, all)}.`,
    ...(gradle ? [`Gradle with a warm build cache ran ${shareOf(gradle, all)}.`] : []),
  ];
}

function causes({ causes, total }: Replay): string[] {
  if (causes.length === 0) return [];
  const rows = causes
    .slice(0, CAUSES_SHOWN)
    .map((cause) => [
      '',
      percent(cause.ms, total.run.ms),
      duration(cause.ms),
      count(cause.commits, 'commit'),
      causeName(cause),
    ]);
  const rest = causes.length - CAUSES_SHOWN;
  return [
    'What made them run',
    ...table(rows),
    ...(rest > 0 ? [`  and ${rest} more, which --json lists`] : []),
  ];
}

function beyondGradle({ commits, total }: Replay): string[] {
  if (!total.gradle) return [];
  const lines = commits.flatMap((commit) => {
    const { warmUp, run, gradle, beyondGradle = [] } = commit;
    if (warmUp || !gradle || run.classes <= gradle.classes) return [];
    const names = rankCauses([beyondGradle]).map(causeName);
    const rest = names.length > CAUSES_A_COMMIT ? ', and more' : '';
    return `  ${short(commit)}  ${names.slice(0, CAUSES_A_COMMIT).join(', ')}${rest}`;
  });
  if (lines.length === 0) return ['On no commit did Ripple run more classes than Gradle.'];
  return [`Ripple ran more classes than Gradle on ${count(lines.length, 'commit')}, because of`, ...lines];
}

function suggestions(replay: Replay): string[] {
  const shown = replay.suggestions.slice(0, SUGGESTIONS_SHOWN);
  if (shown.length === 0) return [];
  const saving = ({ savedMs, atMostMs }: Suggestion) => {
    if (savedMs === 0) return `up to ${duration(atMostMs)}`;
    return duration(savedMs) + (duration(atMostMs) === duration(savedMs) ? '' : ` to ${duration(atMostMs)}`);
  };
  const lines = (['ignore', 'volatile'] as const).flatMap((option) => {
    const patterns = shown.filter((each) => each.option === option).map(({ pattern }) => pattern);
    return patterns.length === 0 ? [] : `  ${option}: '${patterns.join(', ')}'`;
  });
  return [
    'What would help',
    ...table(shown.map((each) => ['', saving(each), `${each.option} ${each.pattern}`])),
    '',
    'Add a pattern to the step only if you know that no test reads what it matches. Ripple cannot tell.',
    ...lines,
  ];
}

function problems({ commits }: Replay): string[] {
  const lines = commits.flatMap((commit) =>
    commit.problem === undefined ? [] : `  ${short(commit)}  ${oneLine(commit.problem, PROBLEM_WIDTH)}`,
  );
  return lines.length === 0 ? [] : ['Not green', ...lines];
}

function misses({ commits, total }: Replay): string[] {
  if (total.misses === undefined) return [];
  if (total.misses === 0) return ['No miss: nothing that Ripple skipped or passed fails in a full run.'];
  const says = ({ task, className, underRipple }: Miss) => {
    const subject = className === undefined ? (task ?? 'The build') : `${className} in ${task ?? ''}`;
    return `${subject} fails in a full run, but ${underRipple === 'skipped' ? 'was skipped by' : 'passed under'} Ripple`;
  };
  return [
    count(total.misses, 'miss'),
    ...commits.flatMap((commit) => (commit.misses ?? []).map((miss) => `  ${short(commit)}  ${says(miss)}`)),
    'Such a test is flaky, or uses something that Ripple does not see. Declare that as an input, or list the test in always-run.',
  ];
}
