import { sum } from '../../src/base/collections.js';
import type { Trial } from './campaign.js';
import { isRed, outcomeOf } from './compare.js';
import { HARMLESS } from './series.js';

const HEADINGS = [
  'Subject',
  'Kind',
  'Tried',
  'Undetected',
  'Detected',
  'Of these, not compiling',
  'Failing classes',
  'Missed',
  'False reds',
  'Classes run',
  'Skips by trace',
];

/** A Markdown table by subject and kind. `Classes run` is the mean share, over the faults that compile. */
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
  const count = (holds: (trial: Trial) => boolean): number => trials.filter(holds).length;
  const isCompared = trials.some(({ ripple }) => ripple);
  const compiling = trials.filter(({ oracle }) => outcomeOf(oracle) !== 'not compiling');
  const shares = compiling.flatMap(({ ripple }) => ripple?.share ?? []);
  const mean = sum(shares) / shares.length;
  return [
    trials.length,
    count(({ oracle }) => !isRed(oracle)),
    count(({ oracle }) => isRed(oracle)),
    trials.length - compiling.length,
    trials.flatMap(({ oracle }) => oracle.failures.filter(({ className }) => className)).length,
    isCompared ? count(({ misses }) => misses.length > 0) : '-',
    isCompared ? count(({ falseRed }) => falseRed !== undefined) : '-',
    shares.length > 0 ? `${(100 * mean).toFixed(1)}%` : '-',
    isCompared ? sum(trials.map(({ ripple }) => ripple?.classesNotUsed ?? 0)) : '-',
  ].map(String);
}

/** How many test classes Ripple ran for each harmless edit. */
export function renderHarmless(trials: readonly Trial[]): string[] {
  const lines = trials.flatMap(({ series, index, kind, title, ripple }) =>
    kind === HARMLESS && ripple ? [`  ${ripple.classesRun} for ${series}:${index}, ${title}`] : [],
  );
  return lines.length > 0 ? [['Test classes run for harmless edits:', ...lines].join('\n')] : [];
}

/** Each miss and false red. `flags` are those that a replay needs in order to find the same copy and the same CLI. */
export function renderDifferences(
  trials: readonly Trial[],
  seed: string,
  flags: readonly string[],
): string[] {
  return trials
    .filter(({ misses, falseRed }) => misses.length > 0 || falseRed)
    .map(({ series, index, kind, title, misses, falseRed }) =>
      [
        `${falseRed ? 'False red on' : 'Missed'} fault ${index} of ${series}, seed ${seed} (${kind}): ${title}`,
        ...(falseRed ? [falseRed] : misses),
        ['Replay: npm run bench:safety --', '--seed', seed, '--replay', `${series}:${index}`, ...flags].join(
          ' ',
        ),
      ].join('\n  '),
    );
}
