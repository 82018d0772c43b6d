import { sum } from '../../src/base/collections.js';
import { mean, median, percent, printHead, printRow, standardError, type Target } from '../figures.js';
import { titleOf, type MethodEdit } from './method-edits.js';

const MOST_SELECTED = 0.14;

export interface Selected {
  readonly edit: MethodEdit;
  /** As `task/class`. */
  readonly classes: readonly string[];
}

/** @param times Of every class that holds tests. */
export function judgeShare(selections: readonly Selected[], times: ReadonlyMap<string, number>): Target[] {
  const shareBy = (weigh: (ms: number) => number) => {
    const total = sum([...times.values()].map(weigh));
    return selections.map(
      ({ classes }) => sum(classes.flatMap((name) => times.get(name) ?? []).map(weigh)) / total,
    );
  };
  const [byCount, byTime] = [shareBy(() => 1), shareBy((ms) => ms)];
  printHead(
    `Selected by ${selections.length} edits`,
    'Mean',
    'Standard error',
    'Median',
    'Worst',
    'Worst edit',
  );
  for (const [title, shares] of [
    [`Of ${times.size} test classes`, byCount],
    ['Of their time', byTime],
  ] as const) {
    const [middle, worst] = [mean(shares), Math.max(...shares)];
    const edit = selections[shares.indexOf(worst)]?.edit;
    printRow(
      title,
      ...[middle, standardError(shares), median(shares), worst].map(percent),
      edit ? titleOf(edit) : '',
    );
  }
  return [
    {
      name: `Test classes selected, mean over ${selections.length} edits`,
      target: `${Math.round(MOST_SELECTED * 100)}% or less`,
      result: percent(mean(byCount)),
      met: mean(byCount) <= MOST_SELECTED,
    },
  ];
}
