// The "Asked for" part of a report: a line for each test of a rerun, with its result or pass rate.
import { groupBy, sum } from '../base/collections.js';
import { simpleName } from '../base/names.js';
import type { RerunReport, RerunTest } from '../model/report.js';
import { count } from './words.js';

export interface RerunLine {
  readonly task: string;
  readonly subject: string;
  /** Our own words. */
  readonly result: string;
  readonly failed: boolean;
}

/** More tests than this in one class are summed up, but for those that failed. */
const MOST_PER_CLASS = 10;

export function rerunLines({ tests, repeat }: RerunReport): RerunLine[] {
  const classes = groupBy(tests, ({ task, startedBy, className }) => `${task}/${startedBy}/${className}`);
  const lines = [...classes.values()].flatMap((same) => {
    const apart = same.length <= MOST_PER_CLASS ? same : same.filter(({ failed }) => failed > 0);
    const rest = same.filter((test) => !apart.includes(test));
    const line = (of: readonly RerunTest[], title: string): RerunLine[] =>
      of.slice(0, 1).map(({ task, className }) => ({
        task,
        subject: `${simpleName(className)} > ${title}`,
        result: resultOf(of, repeat),
        failed: of.some(({ failed }) => failed > 0),
      }));
    return [
      ...apart.flatMap((test) => line([test], test.name)),
      ...line(rest, count(rest.length, apart.length > 0 ? 'other test' : 'test')),
    ];
  });
  return lines.sort((a, b) => Number(b.failed) - Number(a.failed));
}

function resultOf(tests: readonly RerunTest[], repeat: number): string {
  const [passed, failed] = [sum(tests.map((test) => test.passed)), sum(tests.map((test) => test.failed))];
  if (passed + failed === 0) return 'skipped';
  if (repeat === 1 && (passed === 0 || failed === 0)) return failed === 0 ? 'passed' : 'failed';
  // Rounded down, so that 100% means that none failed.
  return `passed ${passed} of ${count(passed + failed, 'run')} (${Math.floor((100 * passed) / (passed + failed))}%)`;
}
