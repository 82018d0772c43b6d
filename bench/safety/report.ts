import type { Trial } from './campaign.js';
import { outcomeOf, type Outcome } from './compare.js';

const HEADINGS = [
  'Subject',
  'Kind',
  'Tried',
  'Not compiling',
  'Undetected',
  'Detected',
  'Missed',
  'Failing classes',
  'Selected',
];

/** A Markdown table by subject and kind. `Selected` is the mean share of test classes, over plans that are green. */
export function renderTable(trials: readonly Trial[]): string {
  const rows = [...new Set(trials.map(({ group }) => group))].flatMap((group) => {
    const ofGroup = trials.filter((trial) => trial.group === group);
    const kinds = [...new Set(ofGroup.map(({ kind }) => kind))].sort();
    return [
      ...kinds.map((kind) => [group, kind, ...figuresOf(ofGroup.filter((trial) => trial.kind === kind))]),
      [group, 'all', ...figuresOf(ofGroup)],
    ];
  });
  const widths = HEADINGS.map((heading, at) =>
    Math.max(heading.length, ...rows.map((row) => row[at]?.length ?? 0)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, at) => cell[at < 2 ? 'padEnd' : 'padStart'](widths[at] ?? 0)).join(' | ')} |`;
  return [HEADINGS, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

function figuresOf(trials: readonly Trial[]): string[] {
  const having = (outcome: Outcome): Trial[] => trials.filter(({ oracle }) => outcomeOf(oracle) === outcome);
  const shares = trials.flatMap(({ selection }) => (selection && !selection.red ? [selection.share] : []));
  const mean = shares.reduce((sum, share) => sum + share, 0) / shares.length;
  return [
    trials.length,
    having('not compiling').length,
    having('undetected').length,
    having('detected').length,
    trials.some(({ selection }) => selection) ? trials.filter(({ misses }) => misses.length > 0).length : '-',
    having('detected').flatMap(({ oracle }) => oracle.failures.filter(({ className }) => className)).length,
    shares.length > 0 ? `${(100 * mean).toFixed(1)}%` : '-',
  ].map(String);
}

/** `flags` are those that a replay needs in order to find the same copy and the same CLI. */
export function renderMisses(trials: readonly Trial[], seed: string, flags: readonly string[]): string[] {
  return trials
    .filter(({ misses }) => misses.length > 0)
    .map(({ series, index, kind, title, misses }) =>
      [
        `Missed fault ${index} of ${series}, seed ${seed} (${kind}): ${title}`,
        ...misses,
        ['Replay: npm run bench:safety --', '--seed', seed, '--replay', `${series}:${index}`, ...flags].join(
          ' ',
        ),
      ].join('\n  '),
    );
}
