import { getOrAdd } from '../../base/collections.js';
import type { Problem, TaskResult } from '../../model/result.js';
import { SCRIPT, type Finding } from '../formats/build-output.js';

export interface ProblemPaths {
  /** The path from the repository's root, if the file is one of its own. */
  pathOf(file: string): string | undefined;
  /** Shortens the paths in a message. */
  relative(text: string): string;
  /** Whether the task takes the file as an input. */
  isInputOf(task: string, path: string): boolean;
}

const isLint = ({ tool }: { tool: string }) => ['Checkstyle', 'PMD', 'Lint'].includes(tool);

/** Problems by task. Those under `undefined` belong to the build as a whole. */
export function problemsByTask(
  findings: readonly Finding[],
  tasks: readonly TaskResult[],
  paths: ProblemPaths,
): Map<string | undefined, Problem[]> {
  const failed = tasks.filter(({ outcome }) => outcome === 'failed').map(({ id }) => id);
  const byTask = new Map<string | undefined, Map<string, Problem>>();
  for (const finding of findings) {
    const { tool, severity, file, line, column } = finding;
    const path = paths.pathOf(file);
    const task = taskOf(finding, path, failed, paths);
    // Compilers warn only when they happen to run, so their warnings count only if they fail a task.
    if (!isLint(finding) && (task === undefined ? severity === 'warning' : !failed.includes(task))) continue;
    const problem: Problem =
      path === undefined
        ? { tool, severity, message: paths.relative(`${file}:${line}: ${finding.message}`) }
        : {
            tool,
            severity,
            message: paths.relative(finding.message),
            place: { path, line, ...(column ? { column } : {}) },
          };
    getOrAdd(byTask, task, () => new Map<string, Problem>()).set(JSON.stringify(problem), problem);
  }
  return new Map(
    [...byTask].map(([task, unique]) => {
      const all = [...unique.values()];
      const errors = all.filter(({ severity }) => severity === 'error');
      const warnings = all.filter(
        (each) => each.severity === 'warning' && (isLint(each) || errors.length === 0),
      );
      return [task, [...errors, ...warnings]];
    }),
  );
}

/** In a parallel build, a finding may be printed under the heading of another task. */
function taskOf(finding: Finding, path: string | undefined, failed: readonly string[], paths: ProblemPaths) {
  const { task, tool } = finding;
  if (task !== undefined && (isLint(finding) || failed.includes(task))) return task;
  // Build logic compiles before there is any plan.
  if (tool === SCRIPT || failed.length === 0) return undefined;
  if (task !== undefined && finding.severity === 'warning') return task;
  // With --quiet there are no headings.
  const reader = failed.find((id) => path !== undefined && paths.isInputOf(id, path));
  return reader ?? task ?? (failed.length === 1 ? failed[0] : undefined);
}

/** Makes the paths and `file:` addresses in a text relative to a folder. */
export function withoutRoot(text: string, root: string): string {
  const slashed = root.replaceAll('\\', '/');
  const address = `file://${slashed.startsWith('/') ? '' : '/'}${slashed}/`;
  const prefix = root + (slashed === root ? '/' : '\\');
  return text
    .replaceAll(address, '')
    .replaceAll(encodeURI(address), '')
    .split(prefix)
    .reduce((done, rest) => done + (/[\w./-]/.test(done.slice(-1)) ? prefix : '') + rest);
}
