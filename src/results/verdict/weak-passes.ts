import { shortList } from '../../base/names.js';
import type { ClassResult, TaskResult } from '../../model/result.js';

/** What a reader should know about passes that prove less than they seem to. */
export function notesOnWeakPasses(tasks: readonly TaskResult[]): string[] {
  const classes = tasks.flatMap((task) => task.classes);
  const named = (names: readonly string[], sentence: (list: string) => string) =>
    names.length > 0 ? [sentence(shortList(names, 5))] : [];
  const where = (keep: (each: ClassResult) => boolean | undefined) =>
    classes.filter(keep).map(({ name }) => name);
  const whose = (partial: TaskResult['partial']) =>
    tasks.filter((task) => task.partial === partial).map(({ id }) => id);
  return [
    ...named(
      where(
        ({ outcome, reason, passedAlone }) =>
          outcome === 'passed' && reason.kind === 'failed-before' && !passedAlone,
      ),
      (list) =>
        `Failed before and passed now, with the same inputs: ${list}. That is a flake, or a class before it has changed.`,
    ),
    ...named(
      where(({ passedAlone }) => passedAlone),
      (list) =>
        `Failed, and then passed alone: ${list}. That pass is not recorded: the next ordinary run repeats each class, after those that came before it.`,
    ),
    ...named(
      where(({ unexplained }) => unexplained),
      (list) =>
        `Not recorded as passed: ${list}. Each declares tests and ran none, which no filter of the build explains.`,
    ),
    ...named(whose('dry-run'), (list) => `No pass is recorded for a dry run of tests: ${list}.`),
  ];
}
