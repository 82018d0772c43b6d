import { shortList } from '../../base/names.js';
import type { ClassResult, TaskResult } from '../../model/result.js';

/** It failed in an earlier run, and has now passed with the same key. */
export const passedAfterFailing = ({ outcome, reason, passedAlone }: ClassResult) =>
  outcome === 'passed' && reason.kind === 'failed-before' && !passedAlone;

/** What a reader should know about passes that prove less than they seem to. */
export function notesOnWeakPasses(tasks: readonly TaskResult[]): string[] {
  const classes = tasks.flatMap((task) => task.classes);
  const named = (lead: string, names: readonly string[], advice = '') =>
    names.length > 0 ? [`${lead}: ${shortList(names, 5)}. ${advice}`.trimEnd()] : [];
  const where = (keep: (each: ClassResult) => boolean | undefined) =>
    classes.filter(keep).map(({ name }) => name);
  const dryRuns = tasks.filter(({ partial }) => partial === 'dry-run').map(({ id }) => id);
  return [
    ...named(
      'Failed before and passed now, with the same inputs',
      where(passedAfterFailing),
      'That is a flake, or a class before it has changed.',
    ),
    ...named(
      'Failed, and then passed alone',
      where(({ passedAlone }) => passedAlone),
      'That pass is not recorded: the next ordinary run repeats each class, after those that came before it.',
    ),
    ...named(
      'Not recorded as passed',
      where(({ unexplained }) => unexplained),
      'Each declares tests and ran none, which no filter of the build explains.',
    ),
    ...named('No pass is recorded for a dry run of tests', dryRuns),
  ];
}
