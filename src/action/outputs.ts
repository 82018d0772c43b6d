import type { Report } from '../results/report.js';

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
