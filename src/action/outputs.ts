import type { Report } from '../model/report.js';

/** The step's outputs, by their names in action.yml. */
export function outputsOf({ conclusion, counts }: Report): Record<string, string | number> {
  return {
    'tasks-run': counts.tasksRun,
    'tasks-skipped': counts.tasksSkipped,
    'tasks-failed': counts.tasksFailed,
    'classes-run': counts.classesRun,
    'classes-skipped': counts.classesSkipped,
    'classes-failed': counts.classesFailed,
    'tests-run': counts.testsRun,
    'tests-failed': counts.testsFailed,
    'tests-flaky': counts.testsFlaky,
    conclusion,
  };
}

/** @param jobs How many the matrix is to start. GitHub refuses an empty one, so a flag guards it. */
export function planOutputsOf(jobs: number, needsGradleAfter: boolean): Record<string, string> {
  return {
    matrix: JSON.stringify({ shard: Array.from({ length: jobs }, (_, index) => index + 1) }),
    'has-shards': String(jobs > 0),
    'report-needs-gradle': String(needsGradleAfter),
  };
}
