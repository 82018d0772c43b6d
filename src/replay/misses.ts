import type { Miss, PlainRun } from '../model/replay.js';
import type { Report } from '../model/report.js';
import type { TaskResult } from '../model/result.js';
import { outermost } from '../select/classes/jvm-names.js';

/** What fails in a plain full run, although Ripple skipped it or saw it pass. */
export function missesOf(report: Pick<Report, 'conclusion' | 'tasks'>, plain: PlainRun): Miss[] {
  const isGreen = report.conclusion === 'success';
  if (plain.failedTasks.length === 0) return plain.failed && isGreen ? [{ underRipple: 'passed' }] : [];
  const results = new Map(report.tasks.map((task) => [task.id, task]));
  return plain.failedTasks.flatMap(({ task, classes }): Miss[] => {
    const result = results.get(task);
    // A red report lacks tasks if the build stopped before they were known.
    if (!result) return isGreen ? [{ task, underRipple: 'skipped' }] : [];
    const named = classes.length > 0 ? [...new Set(classes.map(outermost))] : [undefined];
    return named.flatMap((className) => {
      const underRipple = fateOf(result, className);
      return underRipple ? { task, className, underRipple } : [];
    });
  });
}

/** Undefined if Ripple saw it fail, or never came to it for another failure. */
function fateOf(task: TaskResult, className: string | undefined): Miss['underRipple'] | undefined {
  if (task.outcome === 'blocked' || task.outcome === 'missing') return undefined;
  const outcome = task.classes.find(({ name }) => name === className)?.outcome;
  if (outcome === 'not-run' || task.outcome === 'not-run') return 'skipped';
  if (outcome === undefined) return task.outcome === 'failed' ? undefined : 'passed';
  return outcome === 'passed' || outcome === 'empty' ? 'passed' : undefined;
}
